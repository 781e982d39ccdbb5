/** The review of an action on a token. */

import {
  type Check,
  checkCover,
  checksOfReport,
  decodeEvent,
  expiryOf,
  fetchToken,
  type FrsEvent,
  type History,
  openAccount,
  RefusalError,
  type Simulation,
  type Token,
} from "@frs/sdk";
import { FrsInstruction } from "@frs/sdk/generated";
import type { Address, Instruction } from "@solana/kit";
import { type QueryClient, useQueryClient } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useState } from "react";

import { program, rpc } from "../chain/connection";
import { NOTHING, readHistory } from "../chain/history";
import type { Plan, Warning } from "../chain/transactions";
import { untrusted } from "../format";
import type { Acting } from "../review/reviewing";
import { ReviewDialog } from "../review/ReviewDialog";
import { type Call, callsIn, leewayOf, noticesOf } from "./leeway";
import { effects, settling } from "./sentences";
import { faultsOf, findingOf } from "./verdict";

export interface Action {
  title: string;
  /** The one key that can do it. Without one, anyone can. */
  actor?: Address;
  /** Set if its preview needs the token's past. Any other action does not wait for that. */
  readsHistory?: true;
  /** The words that it sends along. */
  memo?: string;
  /** What it does that no event shows. */
  silently?: string[];
  /** Gets the token as it stands now. It may throw, to say what is wrong with the input. */
  build(token: Token, acting: Building): Instruction[] | Promise<Instruction[]>;
}

interface Building extends Acting {
  /** For an order, if it is to be a proposal. */
  deadline?: bigint;
  history: History;
  /** Makes a warning of a check that does not hold. */
  heed(check: Check): void;
  warn(warning: Warning): void;
}

/** The checks that bear on these calls: those of a new count, or else whether the last one fell short. */
function checksOf(token: Token, history: History, [call]: Call[]): Check[] {
  return call?.instructionType === FrsInstruction.Attest
    ? checksOfReport(token, history, call.data.report)
    : [checkCover(token)].filter(({ state }) => state === "fails");
}

async function plan(
  client: QueryClient,
  mint: Address,
  action: Action,
  acting: Acting,
): Promise<Plan> {
  const token = await fetchToken(rpc, mint, program);
  const history = action.readsHistory ? await readHistory(client, token) : NOTHING;
  const deadline = acting.within > 0n ? token.time + acting.within : undefined;
  const heeded: Check[] = [];
  const heed = (check: Check): void => void heeded.push(check);
  const warned: Warning[] = [];
  const warn = (warning: Warning): void => void warned.push(warning);
  const instructions = await action.build(token, { ...acting, deadline, history, heed, warn });

  const ours = callsIn(token, instructions);
  const faults = faultsOf({ checks: [...checksOf(token, history, ours), ...heeded] });
  const eventsIn = (calls: Simulation["calls"]): FrsEvent[] =>
    calls.flatMap((call) => (call.program === program && decodeEvent(call.data)) || []);
  return {
    instructions,
    effects: (calls) => [
      ...(action.silently ?? []),
      ...eventsIn(calls).flatMap((event) => effects(event, token, history)),
    ],
    remarks: (calls) => [
      ...(action.memo ? [`Its memo is public for ever: ${untrusted(action.memo, 200)}`] : []),
      ...leewayOf(token, ours, acting.within > 0n),
      ...eventsIn(calls).flatMap((event) => settling(event, token)),
    ],
    warnings: () => [
      ...warned,
      ...faults.map(findingOf).map(({ word, reason }): Warning => [`${word}.`, reason]),
      ...ours
        .flatMap((call) => noticesOf(token, call))
        .map((text): Warning => ["Not all is handed over.", text]),
    ],
    expiry: expiryOf(token, instructions),
    time: token.time,
  };
}

/** A transaction that fails creates nothing, and what does not exist cannot be thawed. */
function creationAfter(error: Error): Action | null {
  const missing = error instanceof RefusalError ? error.unthawed.filter((it) => it.creation) : [];
  if (missing.length === 0) return null;
  return {
    title: "Create the account",
    silently: missing.map(
      ({ account, owner, authority }) =>
        `Create ${account}, the account of ${owner}. It stays frozen until ${authority ?? "nobody"} thaws it.`,
    ),
    async build(token, { signer: payer }) {
      const each = missing.map(({ owner }) => openAccount(rpc, token, { owner, payer }));
      return (await Promise.all(each)).flat();
    },
  };
}

const ReviewContext = createContext<(action: Action) => void>(() => undefined);

/** Returns the function that opens an action's review. */
export const useReview = (): ((action: Action) => void) => use(ReviewContext);

/** Holds the dialog above the views, so that it outlives the row that opened it. */
export function ReviewProvider({
  token,
  children,
}: {
  token: Token;
  children: ReactNode;
}): ReactNode {
  const client = useQueryClient();
  const [action, setAction] = useState<Action | null>(null);
  const remedy = (error: Error): ReactNode => {
    const creation = creationAfter(error);
    return (
      creation && (
        <button className="link" onClick={() => setAction(creation)}>
          Create it first
        </button>
      )
    );
  };
  return (
    <ReviewContext value={setAction}>
      {children}
      {action && (
        <ReviewDialog
          key={action.title}
          title={action.title}
          mint={token.addresses.mint}
          actor={action.actor}
          plan={(acting) => plan(client, token.addresses.mint, action, acting)}
          remedy={remedy}
          onClose={() => setAction(null)}
        />
      )}
    </ReviewContext>
  );
}
