/** The figures behind a refusal, read from the accounts of the instruction that was refused. */

import { AccountState, TOKEN_2022_ERROR__INSUFFICIENT_FUNDS } from "@solana-program/token-2022";
import type { Address, Instruction } from "@solana/kit";

import { formatRate } from "../amounts.js";
import { shortfall } from "../basket/figures.js";
import { type Component, fetchBasket } from "../basket/read.js";
import * as baskets from "../generated/basket/index.js";
import * as frs from "../generated/index.js";
import { findHolding, holdingAt } from "../instructions/transfers.js";
import { fetchAccounts, type FrsRpc } from "../rpc/node.js";
import { fetchToken } from "../rpc/read.js";
import { backing } from "../token/figures.js";
import { somebody } from "../token/mint.js";
import { capEasings, capRoomAt, unissued } from "../token/room.js";
import type { Token } from "../token/snapshot.js";
import { successionOf } from "../token/succession.js";
import { moment, plain, quantity } from "../token/text.js";

const ROLES = new Map<number, "admin" | "issuer" | "attestor" | "guardian">([
  [frs.FRS_ERROR__NOT_ADMIN, "admin"],
  [frs.FRS_ERROR__NOT_ISSUER, "issuer"],
  [frs.FRS_ERROR__NOT_ATTESTOR, "attestor"],
  [frs.FRS_ERROR__NOT_GUARDIAN, "guardian"],
]);

const OF_A_RECOVERY: number[] = [
  frs.FRS_ERROR__NOT_NEW_ADMIN,
  frs.FRS_ERROR__OTHER_RECOVERY,
  frs.FRS_ERROR__RECOVERY_NOT_READY,
  frs.FRS_ERROR__RECOVERY_SECONDED,
  frs.FRS_ERROR__RECOVERY_UNDER_WAY,
];

const OF_A_SHORT_VAULT: number[] = [
  baskets.FRS_BASKET_ERROR__VAULT_SHORT,
  baskets.FRS_BASKET_ERROR__BELOW_MINIMUM,
];

function cap(token: Token, asset: bigint): string {
  const ready = capEasings(token).find((time) => capRoomAt(token, time) >= asset);
  const when = ready
    ? `There is room for ${quantity(token, asset)} from ${moment(ready)}.`
    : `${quantity(token, asset)} is more than the whole cap.`;
  return `The cap is ${quantity(token, token.config.issueCap.value)}, and ${quantity(token, capRoomAt(token, token.time))} of it is free. ${when}`;
}

/** For an instruction to the FRS program that it refused with `code`. Empty if there are none. */
export async function frsFigures(rpc: FrsRpc, refused: Instruction, code: number): Promise<string> {
  const { programAddress, accounts: metas = [], data = new Uint8Array() } = refused;
  const parsed = frs.parseFrsInstruction({ programAddress, accounts: metas, data });
  if (code === frs.FRS_ERROR__INSUFFICIENT_TOKENS && "source" in parsed.accounts)
    return `It holds ${plain((await holdingAt(rpc, parsed.accounts.source.address)).amount)}.`;

  const [account] = await fetchAccounts(rpc, [parsed.accounts.config.address]);
  if (account?.owner !== programAddress) return "";
  const { mint } = frs.getConfigDecoder().decode(account.data);
  const token = await fetchToken(rpc, mint, programAddress);
  const [{ config }, proof, role] = [token, backing(token), ROLES.get(code)];
  if (role) return `The ${role} is ${somebody(config[role].key) ?? "nobody"}.`;
  const { heir, recovery } = successionOf(token);
  if (code === frs.FRS_ERROR__NOT_HEIR) return `The heir is ${heir ?? "nobody"}.`;
  if (OF_A_RECOVERY.includes(code) && recovery)
    return `${recovery.newAdmin} can take over from ${moment(recovery.readyAt)} until ${moment(recovery.deadline)}.`;
  if (code === frs.FRS_ERROR__ISSUE_CAP_EXCEEDED && "asset" in parsed.data)
    return cap(token, parsed.data.asset);
  if (code === frs.FRS_ERROR__NOT_COVERED && proof)
    return `${quantity(token, proof.amount)} is attested, and ${quantity(token, unissued(token))} of it is free to issue.`;
  if (code === frs.FRS_ERROR__STALE_ATTESTATION && proof)
    return `The count is from ${moment(proof.countedAt)}, and allowed issuing until ${moment(proof.countedAt + config.attestationMaxAge.value)}.`;
  if (code === frs.FRS_ERROR__RATE_ABOVE_CAP) return `The cap is ${formatRate(config.rateCap)}.`;
  return "";
}

/** The same for the basket program: which of the components that were to move are at fault. */
export async function basketFigures(
  rpc: FrsRpc,
  { programAddress, accounts: metas = [], data = new Uint8Array() }: Instruction,
  code: number,
  frsProgram: Address,
): Promise<string> {
  const { accounts } = baskets.parseFrsBasketInstruction({ programAddress, accounts: metas, data });
  if (!("holder" in accounts)) return "";
  const mint = accounts.mint.address;
  const basket = await fetchBasket(rpc, mint, { program: programAddress, frsProgram });

  const faultOf = async (component: Component): Promise<string[]> => {
    // The holder's account follows the vault, and a deferred component has neither.
    const at = metas.findIndex((it) => it.address === component.vault);
    const account = at < 0 ? undefined : metas[at + 1]?.address;
    if (!account) return [];
    const [name, missing] = [component.token.addresses.mint, shortfall(basket, component)];
    if (code === baskets.FRS_BASKET_ERROR__COMPONENT_PAUSED && component.token.mint.paused)
      return [`${name} is paused.`];
    if (OF_A_SHORT_VAULT.includes(code) && missing > 0n)
      return [`The vault of ${name} lacks ${plain(missing)} tokens.`];
    if (code !== baskets.FRS_BASKET_ERROR__ACCOUNT_FROZEN) return [];
    if (component.vaultState === "frozen") return [`The vault of ${name} is frozen.`];
    const isFrozen = (await findHolding(rpc, account))?.state === AccountState.Frozen;
    return isFrozen ? [`The holder's account for ${name} is frozen.`] : [];
  };
  return (await Promise.all(basket.components.map(faultOf))).flat().join(" ");
}

/** The same for Token-2022, whose transfers and burns name their source first. */
export async function tokenFigures(
  rpc: FrsRpc,
  { accounts: [source] = [] }: Instruction,
  code: number,
): Promise<string> {
  if (code !== TOKEN_2022_ERROR__INSUFFICIENT_FUNDS || !source) return "";
  const { amount } = await holdingAt(rpc, source.address);
  // The mint may be any, so its decimals are not assumed.
  return `The account ${source.address} holds ${amount} base units.`;
}
