/** Asking the chain what an address is. */

import { SYSTEM_PROGRAM_ADDRESS } from "@solana-program/system";
import { TOKEN_2022_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import {
  type Address,
  containsBytes,
  getAddressDecoder,
  isOffCurveAddress,
  type ReadonlyUint8Array,
} from "@solana/kit";

import {
  type AddressKind,
  type AddressUse,
  type Checking,
  type Identity,
  judge,
} from "../identity.js";
import { addressBytes, asAddress, derive } from "../keys.js";
import { findAccount, type TokenAddresses } from "../token/addresses.js";
import { type Account, fetchAccounts, fetchLanded, type FrsRpc } from "./node.js";

export const TOKEN_PROGRAMS: readonly string[] = [
  TOKEN_2022_PROGRAM_ADDRESS,
  "TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA",
];
const LOADERS = [
  "NativeLoader1111111111111111111111111111111",
  "BPFLoader1111111111111111111111111111111111",
  "BPFLoader2111111111111111111111111111111111",
  "BPFLoaderUpgradeab1e11111111111111111111111",
  "LoaderV411111111111111111111111111111111111",
];
const SQUADS_V3 = "SMPLecH534NA9acpos4G6x7uf3LWbCAwZQE9e8ZekMu";
const SQUADS_V4 = "SQDS4ep65T869zMMBKyuUq6aD6EgTu8psMjkvj52pCf";
/** Anchor's discriminators of the accounts `Ms` and `Multisig`. */
const MULTISIG_V3 = Uint8Array.of(70, 118, 9, 108, 254, 215, 31, 120);
const MULTISIG_V4 = Uint8Array.of(224, 116, 121, 186, 68, 161, 79, 236);

const [MINT_BYTES, ACCOUNT_BYTES, TOKEN_MULTISIG_BYTES] = [82, 165, 355];
const [MINT_TYPE, ACCOUNT_TYPE] = [1, 2];
const STATE_OFFSET = 108;
/** How many of an address's latest transactions are read, to see whether it was a token account. */
const LOOK_BACK = 3;

export function inTokenProgram(data: ReadonlyUint8Array): AddressKind | null {
  if (data.length === TOKEN_MULTISIG_BYTES) return { kind: "token-multisig" };
  // With extensions, both are padded to an account's size, and the next byte says which it is.
  const type = data[ACCOUNT_BYTES];
  if (data.length === MINT_BYTES || type === MINT_TYPE) return { kind: "mint" };
  if ((data.length !== ACCOUNT_BYTES && type !== ACCOUNT_TYPE) || !data[STATE_OFFSET]) return null;
  const at = (offset: number): Address => getAddressDecoder().decode(data, offset);
  return { kind: "token-account", mint: at(0), owner: at(32) };
}

async function inSquads(address: Address, { owner, data }: Account): Promise<AddressKind | null> {
  const key = addressBytes(address);
  const vault =
    owner === SQUADS_V4 && containsBytes(data, MULTISIG_V4, 0)
      ? await derive(owner, "multisig", key, "vault", Uint8Array.of(0))
      : owner === SQUADS_V3 && containsBytes(data, MULTISIG_V3, 0)
        ? await derive(owner, "squad", key, Uint8Array.of(1, 0, 0, 0), "authority")
        : null;
  return vault && { kind: "multisig", vault };
}

async function formerKind(rpc: FrsRpc, address: Address): Promise<AddressKind | null> {
  const latest = await rpc
    .getSignaturesForAddress(address, { commitment: "confirmed", limit: LOOK_BACK })
    .send();
  for (const { signature } of latest.slice(0, LOOK_BACK)) {
    const landed = await fetchLanded(rpc, signature).catch(() => null);
    if (!landed) continue;
    // An address that pays a fee is a wallet, whatever it once was.
    if (landed.keys[0] === address) return null;
    const was = landed.balances.find(({ accountIndex }) => landed.keys[accountIndex] === address);
    if (was?.owner) return { kind: "closed-token-account", mint: was.mint, owner: was.owner };
  }
  return null;
}

async function kindOf(
  rpc: FrsRpc,
  token: TokenAddresses,
  address: Address,
  account: Account | null,
): Promise<AddressKind> {
  if (address === token.mint) return { kind: "mint" };
  if (!account || (account.owner === SYSTEM_PROGRAM_ADDRESS && account.data.length === 0)) {
    const kind = !account ? "nothing" : isOffCurveAddress(address) ? "vault" : "wallet";
    // Not every node keeps history.
    return (await formerKind(rpc, address).catch(() => null)) ?? { kind };
  }
  const { owner, executable, data } = account;
  if (executable || LOADERS.includes(owner)) return { kind: "program" };
  if (owner === token.program) return { kind: "record" };
  const known = TOKEN_PROGRAMS.includes(owner) ? inTokenProgram(data) : inSquads(address, account);
  return (await known) ?? { kind: "other", program: owner };
}

/**
 * What `address` is. Throws a `MisfitError` if it is certainly wrong for `use`, and warns if it is
 * doubtful. `name` is what messages call it. A closed token account is known only while the node
 * remembers it.
 */
export async function checkAddress(
  rpc: FrsRpc,
  token: TokenAddresses,
  input: Checking & { address: Address; use: AddressUse; name?: string },
): Promise<Identity> {
  const { use, name = use } = input;
  const address = asAddress(input.address, name);
  const keys = [address, await findAccount(token.mint, address)];
  const [account = null, associated] = await fetchAccounts(rpc, keys);
  const kind = await kindOf(rpc, token, address, account);
  const identity = {
    ...kind,
    address,
    isHolding: "mint" in kind && kind.mint === token.mint,
    hasTokenAccount: Boolean(associated?.data.length),
  };
  judge(identity, use, name, input);
  return identity;
}

/** As `checkAddress`, by what can be known without a node: the token's own addresses, and the curve. */
export function checkOffline(
  token: TokenAddresses,
  input: Checking & { address: Address; use: AddressUse; name: string },
): void {
  const address = asAddress(input.address, input.name);
  const kinds = new Map<string, AddressKind>([
    ...[token.program, ...TOKEN_PROGRAMS].map((key) => [key, { kind: "program" }] as const),
    [token.mint, { kind: "mint" }],
    [token.config, { kind: "record" }],
    [token.collector, { kind: "token-account", mint: token.mint, owner: token.config }],
  ]);
  const kind = kinds.get(address) ?? { kind: "nothing" };
  const isHolding = address === token.collector;
  judge({ ...kind, address, isHolding, hasTokenAccount: false }, input.use, input.name, input);
}
