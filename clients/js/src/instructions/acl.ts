/**
 * Token ACL (sRFC 37), by which a mint whose accounts start frozen admits holders.
 *
 * The issuer hands the mint's freeze authority to Token ACL, and names a gate: a program that says
 * yes or no to an owner. Anyone can then have an account thawed, if the gate says yes.
 */

import { SYSTEM_PROGRAM_ADDRESS } from "@solana-program/system";
import {
  AccountState,
  getExtraAccountMetasDecoder,
  resolveExtraAccountMeta,
  type Token as Holding,
  TOKEN_2022_PROGRAM_ADDRESS,
} from "@solana-program/token-2022";
import * as kit from "@solana/kit";

import { addressBytes, derive } from "../keys.js";
import { fetchAccounts, type FrsRpc } from "../rpc/node.js";
import { type Minted, type MintInfo, somebody } from "../token/mint.js";
import type { Token } from "../token/snapshot.js";
import { associated, findHolding } from "./transfers.js";

export const TOKEN_ACL: kit.Address = kit.address("TACLkU6CiCdkQN2MjoyDkVg2yAH9zkxiHDsiztQ52TP");

/** The thaw that anyone may ask for. It does nothing to an account that is thawed already. */
const THAW = 9;
/** The hash of this opens the question that Token ACL puts to a gate. */
const CAN_THAW = "efficient-allow-block-list-standard:can-thaw-permissionless";
const { READONLY, WRITABLE, WRITABLE_SIGNER } = kit.AccountRole;

interface Settings {
  address: kit.Address;
  /** Can freeze and thaw any account, and replace the gate. */
  authority: kit.Address;
  /** Null if only the authority can thaw. */
  gate: kit.Address | null;
}

interface Thawing {
  account: kit.Address;
  owner: kit.Address;
}

/** An account that is frozen with tokens in it was frozen on purpose, and is left so. */
export const awaitsThaw = ({ state, amount }: Holding): boolean =>
  state === AccountState.Frozen && amount === 0n;

/** Token ACL's settings for `mint`, if that is what holds its freeze authority. */
export async function fetchSettings(
  rpc: FrsRpc,
  mint: kit.Address,
  { freezeAuthority }: MintInfo,
): Promise<Settings | null> {
  const address = await derive(TOKEN_ACL, "MINT_CONFIG", addressBytes(mint));
  const [account] = freezeAuthority === address ? await fetchAccounts(rpc, [address]) : [];
  if (account?.owner !== TOKEN_ACL) return null;
  // A kind, a bump and two switches, of which the first lets anyone thaw; then the mint.
  const key = (offset: number): kit.Address => kit.getAddressDecoder().decode(account.data, offset);
  return { address, authority: key(36), gate: account.data[2] ? somebody(key(68)) : null };
}

/** A node on which `account` opens with its mint and its owner, although it may not exist yet. */
function foreseeing(
  rpc: FrsRpc,
  mint: kit.Address,
  { account, owner }: Thawing,
): kit.Rpc<kit.GetAccountInfoApi> {
  const start = Uint8Array.from([...addressBytes(mint), ...addressBytes(owner)]);
  const planned = { data: [kit.getBase64Decoder().decode(start), "base64"] };
  const getAccountInfo = (address: kit.Address): unknown => ({
    async send(): Promise<unknown> {
      const config = { commitment: "confirmed", encoding: "base64" } as const;
      const { value } = await rpc.getAccountInfo(address, config).send();
      return { value: address === account && !value?.data[0] ? planned : value };
    },
  });
  return { getAccountInfo } as kit.Rpc<kit.GetAccountInfoApi>;
}

/** A gate lists what else it needs as a transfer hook does, and none of that can be a signer. */
async function accountsOfGate(
  rpc: FrsRpc,
  gate: kit.Address,
  given: Thawing & Record<"payer" | "mint" | "flag", kit.Address>,
): Promise<kit.AccountMeta[]> {
  const { payer, account, mint, owner, flag } = given;
  const list = await derive(gate, "thaw_extra_account_metas", addressBytes(mint));
  const [listed] = await fetchAccounts(rpc, [list]);
  if (!listed?.data.length) return [];
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(CAN_THAW));
  const [question, node] = [new Uint8Array(hash, 0, 8), foreseeing(rpc, mint, given)];
  if (!kit.containsBytes(listed.data, question, 0))
    throw new Error(`The mint's Token ACL gate ${gate} has a list of accounts of another kind`);

  const metas: kit.AccountMeta[] = [{ address: list, role: READONLY }];
  for (const extra of getExtraAccountMetasDecoder().decode(listed.data)) {
    const known = [payer, account, mint, owner, flag, ...metas.map((it) => it.address)];
    const { address, isWritable } = await resolveExtraAccountMeta(
      extra,
      known,
      question,
      gate,
      node,
    );
    metas.push({ address, role: isWritable && !known.includes(address) ? WRITABLE : READONLY });
  }
  return metas;
}

/** Asks the gate to thaw `account`. Empty unless the mint has one, and the account is new or awaits a thaw. */
export async function thaw(
  rpc: FrsRpc,
  token: Minted,
  { account, owner, payer }: Thawing & { payer: kit.TransactionSigner },
): Promise<kit.Instruction[]> {
  const { mint } = token.addresses;
  const settings = token.mint.defaultFrozen ? await fetchSettings(rpc, mint, token.mint) : null;
  if (!settings?.gate) return [];
  const holding = await findHolding(rpc, account);
  if (holding && !awaitsThaw(holding)) return [];

  const { gate } = settings;
  const flag = await derive(TOKEN_ACL, "FLAG_ACCOUNT", addressBytes(account));
  const named = [owner, settings.address, TOKEN_2022_PROGRAM_ADDRESS, SYSTEM_PROGRAM_ADDRESS, gate];
  const accounts = [
    // It is paid any lamports that a stranger has sent to the flag.
    { address: payer.address, role: WRITABLE_SIGNER, signer: payer },
    { address: mint, role: READONLY },
    ...[account, flag].map((address) => ({ address, role: WRITABLE })),
    ...named.map((address) => ({ address, role: READONLY })),
    ...(await accountsOfGate(rpc, gate, { payer: payer.address, account, mint, owner, flag })),
  ];
  return [{ programAddress: TOKEN_ACL, accounts, data: Uint8Array.of(THAW) }];
}

/** Whose account `instruction` thaws, and by which gate, if it is such a thaw. */
export function thawIn(instruction: kit.Instruction): (Thawing & { gate: kit.Address }) | null {
  const { programAddress, accounts = [], data } = instruction;
  const [, , account, , owner, , , , gate] = accounts.map((it) => it.address);
  const isThaw = programAddress === TOKEN_ACL && data?.[0] === THAW;
  return isThaw && account && owner && gate ? { account, owner, gate } : null;
}

/**
 * Anyone: creates the associated token account of `owner` if it is missing, and has Token ACL thaw it
 * if the mint has a gate. The collector's owner is the token's `config`.
 */
export async function openAccount(
  rpc: FrsRpc,
  token: Token,
  { owner, payer }: { owner: kit.Address; payer: kit.TransactionSigner },
): Promise<kit.Instruction[]> {
  const [account, create] = await associated(token, owner, payer);
  return [create, ...(await thaw(rpc, token, { account, owner, payer }))];
}
