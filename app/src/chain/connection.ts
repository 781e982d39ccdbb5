/** The node that the page reads from. */

import { FRS_PROGRAM_ADDRESS, type FrsRpc, isUnsupported } from "@frs/sdk";
import { FRS_BASKET_PROGRAM_ADDRESS } from "@frs/sdk/basket";
import { FRS_DESK_PROGRAM_ADDRESS } from "@frs/sdk/desk";
import * as kit from "@solana/kit";

type Request = Parameters<kit.RpcTransport>[0];

const STORED = "frs.rpcUrl";
const RATE_LIMIT_TRIES = 6;
const TIMEOUT_MS = 30_000;

/** Set when the site is built, and never by a link: a wallet signs calls to it. */
export const program: kit.Address = kit.address(
  import.meta.env.VITE_PROGRAM_ID ?? FRS_PROGRAM_ADDRESS,
);

/** The same for baskets. */
export const basketProgram: kit.Address = kit.address(
  import.meta.env.VITE_BASKET_PROGRAM_ID ?? FRS_BASKET_PROGRAM_ADDRESS,
);

/** The same for desks. */
export const deskProgram: kit.Address = kit.address(
  import.meta.env.VITE_DESK_PROGRAM_ID ?? FRS_DESK_PROGRAM_ADDRESS,
);

const addressesIn = (list = ""): kit.Address[] =>
  [...new Set(list.match(/[^\s,]+/g))].map((it) => kit.address(it));

/** The desks that the site offers beside those of each token's issuer. */
export const pinnedDesks: kit.Address[] = addressesIn(import.meta.env.VITE_DESKS);

/** If the site is built for one issuer, the mints of its tokens and baskets. */
export const pinned: kit.Address[] | null = import.meta.env.VITE_MINTS?.trim()
  ? addressesIn(import.meta.env.VITE_MINTS)
  : null;

export function httpUrl(text: string | null | undefined): URL | null {
  try {
    const url = new URL(text ?? "");
    return ["http:", "https:"].includes(url.protocol) ? url : null;
  } catch {
    return null;
  }
}

function stored(): string | null {
  try {
    return localStorage.getItem(STORED);
  } catch {
    return null;
  }
}

const linked = httpUrl(new URLSearchParams(location.search).get("rpc"));
const usual =
  httpUrl(stored()) ?? httpUrl(import.meta.env.VITE_RPC_URL) ?? new URL("http://127.0.0.1:8899");
const url = linked ?? usual;

/** All that is shown of the URL, which may hold an API key. */
export const host: string = url.host;
/** The node's origin, if it runs on this machine. */
export const localNode: string | null = ["127.0.0.1", "localhost", "[::1]"].includes(url.hostname)
  ? url.origin
  : null;
/** Names the node in this browser's storage. */
export const nodeKey: string = url.href;
/** The most calls a second that history may make, if the site was built with a limit. */
export const rateLimit: number | undefined = import.meta.env.VITE_RATE_LIMIT
  ? Number(import.meta.env.VITE_RATE_LIMIT)
  : undefined;
/** Whether the link that was followed chose another node than the visitor's own. */
export const chosenByLink: boolean = url.href !== usual.href;

/** Keeps the choice in this browser, and out of the page's URL. */
export function switchTo(next: URL | null): void {
  if (next) localStorage.setItem(STORED, next.href);
  else localStorage.removeItem(STORED);
  history.replaceState(null, "", location.pathname + location.hash);
  location.reload();
}

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

const http = kit.createDefaultRpcTransport({ url: url.href });

const notServed = (method: string, how: string): string =>
  `The RPC node at ${host} does not serve ${method} to this page (${how}). Choose another node.`;

/** Waits out rate limits, and says which node failed and how. */
async function patiently<Response>(request: Request, method: string): Promise<Response> {
  for (let attempt = 1; ; attempt++) {
    const signal = AbortSignal.any([
      AbortSignal.timeout(TIMEOUT_MS),
      ...(request.signal ? [request.signal] : []),
    ]);
    try {
      return await http<Response>({ ...request, signal });
    } catch (cause) {
      request.signal?.throwIfAborted();
      const refusal = kit.isSolanaError(cause, kit.SOLANA_ERROR__RPC__TRANSPORT_HTTP_ERROR)
        ? cause.context
        : null;
      if (refusal && isUnsupported(cause))
        throw new Error(notServed(method, `HTTP ${refusal.statusCode}`), { cause });
      if (refusal?.statusCode !== 429 || attempt === RATE_LIMIT_TRIES) {
        throw new Error(
          `The RPC node at ${host} ${refusal ? `answered HTTP ${refusal.statusCode}` : "did not answer"}.`,
          { cause },
        );
      }
      await sleep(
        1000 * Math.min(Number(refusal.headers.get("retry-after")) || 2 ** (attempt - 1), 30),
      );
    }
  }
}

/** Also names a method that the node turns down within a reply. */
async function transport<Response>(request: Request): Promise<Response> {
  const { method } = request.payload as { method: string };
  const response = await patiently<Response & { error?: unknown }>(request, method);
  const cause = response.error ? kit.getSolanaErrorFromJsonRpcError(response.error) : null;
  if (cause && isUnsupported(cause))
    throw new Error(notServed(method, `code ${cause.context.__code}`), { cause });
  return response;
}

export const rpc: FrsRpc = kit.createSolanaRpcFromTransport(transport);

/** Kit's own errors have no text in a production build. */
export function describe(error: unknown): string {
  if (!kit.isSolanaError(error)) return error instanceof Error ? error.message : String(error);
  const { __code: code } = error.context;
  return code < 0
    ? `The RPC node at ${host} refused the request (code ${code}).`
    : `The chain's answer could not be read (code ${code}).`;
}
