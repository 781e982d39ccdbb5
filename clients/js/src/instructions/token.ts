/** Instruction builders that resolve every account. Each result is the instructions of one transaction. */

import type { Address, Instruction, TransactionSigner } from "@solana/kit";

import * as frs from "../generated/index.js";
import type { Checking } from "../identity.js";
import { assetToTokens, tokensToAsset } from "../math.js";
import { checkAddress, checkOffline } from "../rpc/identify.js";
import type { FrsRpc } from "../rpc/node.js";
import { findAccount } from "../token/addresses.js";
import { quote } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";
import { openAccount, thaw } from "./acl.js";
import { at, byDeadline, governing, type Ordering, place } from "./building.js";
import { rolesInChange } from "./roles.js";
import { findSource, holdingAt, spend, withHook } from "./transfers.js";

/** Anyone: mints the carry that is due. */
export function reconcile(token: Token): Instruction[] {
  return [frs.getReconcileInstruction(token.addresses, at(token))];
}

/** Anyone: pays the collector's tokens to the beneficiary. */
export async function collectCarry(
  rpc: FrsRpc,
  token: Token,
  { payer }: { payer: TransactionSigner },
): Promise<Instruction[]> {
  const beneficiary = token.config.beneficiary.key;
  const destination = await findAccount(token.addresses.mint, beneficiary);
  const collect = frs.getCollectCarryInstruction({ ...token.addresses, destination }, at(token));
  const { collector: source, config: owner } = token.addresses;
  return [
    ...(await openAccount(rpc, token, { owner: beneficiary, payer })),
    ...(await thaw(rpc, token, { account: source, owner, payer })),
    await withHook(rpc, token, collect, {
      source,
      destination,
      owner,
      amount: token.collected + quote(token).carryDue,
    }),
  ];
}

/** Issuer: mints tokens for `asset`, to a wallet or a token account. */
export async function issue(
  rpc: FrsRpc,
  token: Token,
  input: Ordering & Checking & { to: Address; asset: bigint; maxTokens?: bigint },
): Promise<Instruction[]> {
  const { common, lastQ } = await place(token, input);
  const { to, asset, maxTokens = assetToTokens(asset, lastQ), onWarning } = input;
  const identity = await checkAddress(rpc, token.addresses, {
    address: to,
    use: "recipient",
    onWarning,
  });
  const { payer } = common;
  const owner = identity.isHolding && "owner" in identity ? identity.owner : null;
  const recipient = owner ? to : await findAccount(token.addresses.mint, to);
  const setup = await (owner
    ? thaw(rpc, token, { account: to, owner, payer })
    : openAccount(rpc, token, { owner: to, payer }));
  return [
    ...setup,
    frs.getIssueInstruction(
      { ...common, issuer: input.signer, recipient, asset, maxTokens },
      at(token),
    ),
  ];
}

/** Issuer: burns its own tokens, for an exact `asset` or of an exact number, or `"all"`. */
export async function redeem(
  rpc: FrsRpc,
  token: Token,
  input: Ordering & { source?: Address } & (
      { asset: bigint; maxTokens?: bigint } | { tokens: bigint | "all"; minAsset?: bigint }
    ),
): Promise<Instruction[]> {
  const { common, lastQ } = await place(token, input);
  const everything = "tokens" in input && input.tokens === "all";
  const { signer: owner, source = await findSource(rpc, token, owner.address, everything) } = input;
  const accounts = { ...common, issuer: owner, source };
  if ("asset" in input && input.asset !== undefined) {
    const { asset, maxTokens = assetToTokens(asset, lastQ, "up") } = input;
    return spend(rpc, token, { source, owner, amount: maxTokens }, () => [
      frs.getRedeemAssetInstruction({ ...accounts, asset, maxTokens }, at(token)),
    ]);
  }
  if (!("tokens" in input) || input.tokens === undefined)
    throw new TypeError("A redemption needs `asset` or `tokens`");
  const tokens = input.tokens === "all" ? (await holdingAt(rpc, source)).amount : input.tokens;
  const { minAsset = tokensToAsset(tokens, lastQ) } = input;
  return spend(rpc, token, { source, owner, amount: tokens }, () => [
    frs.getRedeemTokensInstruction({ ...accounts, tokens, minAsset }, at(token)),
  ]);
}

/** Admin: takes `asset` out of the surplus. */
export async function releaseSurplus(
  token: Token,
  input: Ordering & { asset: bigint },
): Promise<Instruction[]> {
  const { common } = await place(token, input);
  return [
    frs.getReleaseSurplusInstruction(
      { ...common, admin: input.signer, asset: input.asset },
      at(token),
    ),
  ];
}

/** Attestor: posts a count. `cleared` is the part of the removals that had left by then, or is owed to nobody. */
export const attest = governing<frs.AttestInput>(frs.getAttestInstruction);
/** Admin: announces a rate, effective on the date that begins at `effectiveAt`. */
export const scheduleRate = governing<frs.ScheduleRateInput>(frs.getScheduleRateInstruction);
/** Admin or guardian: withdraws the scheduled rate. */
export const cancelRate = governing<frs.CancelRateInput>(frs.getCancelRateInstruction);
/** Admin or guardian: withdraws a pending change. */
export const cancelChange = governing<frs.CancelChangeInput>(frs.getCancelChangeInstruction);
/** Guardian: stops issuing and redeeming. */
export const pause = governing<frs.PauseInput>(frs.getPauseInstruction);
/** Admin: lets them resume. */
export const unpause = governing<frs.UnpauseInput>(frs.getUnpauseInstruction);

const apply = governing<frs.ApplyChangeInput>(frs.getApplyChangeInstruction);

/**
 * Anyone, or for a handover the new admin: applies a change whose notice has ended. It names a setting
 * and no value. To be sure of the value, give a `deadline` of less than the notice after `token.time`.
 */
export function applyChange(
  token: Token,
  input: { signer: TransactionSigner; setting: frs.SettingArgs; deadline?: bigint },
): Instruction[] {
  const { deadline, ...applying } = input;
  return [...apply(token, applying), ...byDeadline(token, deadline)];
}

/** What a new admin does not get: the mint's authorities are Token-2022's, and stay where they are. */
export function noticesOfChange(
  { addresses, config, mint }: Token,
  change: frs.ChangeArgs,
): string[] {
  const old = config.admin.key;
  if (change.__kind !== "Admin" || change.fields[0] === old) return [];
  const [next] = change.fields;
  const authorize = (kind: string): string =>
    `spl-token authorize ${addresses.mint} ${kind} ${next}`;
  const authorities = [
    [
      mint.metadataAuthority,
      "metadata authority",
      `frs metadata authority ${addresses.mint} ${next}`,
    ],
    [mint.freezeAuthority, "freeze authority", authorize("freeze")],
    [mint.pauseAuthority, "pause authority", authorize("pause")],
    [mint.permanentDelegate, "permanent delegate", authorize("permanent-delegate")],
    [mint.hookAuthority, "hook authority", authorize("transfer-hook-program-id")],
  ];
  return authorities
    .filter(([key]) => key === old)
    .map(
      ([, name, command]) => `The old admin stays the ${name}. To move that, it runs: ${command}`,
    );
}

/** @inline */
type Proposing = Checking & { signer: TransactionSigner; change: frs.ChangeArgs };

const propose = governing<frs.ProposeChangeInput>(frs.getProposeChangeInstruction);

/**
 * Admin: announces a change of role or limit. It asks no node, so it cannot tell a token account or
 * a multisig's own account from a wallet or a vault: for a role, use {@link proposeCheckedChange}.
 */
export function proposeChange(token: Token, input: Proposing): Instruction[] {
  for (const role of rolesInChange(input.change))
    checkOffline(token.addresses, { ...role, onWarning: input.onWarning });
  return propose(token, input);
}

/** Admin: announces a change of role or limit, once the chain has shown that its address fits. */
export async function proposeCheckedChange(
  rpc: FrsRpc,
  token: Token,
  input: Proposing,
): Promise<Instruction[]> {
  for (const role of rolesInChange(input.change))
    await checkAddress(rpc, token.addresses, { ...role, onWarning: input.onWarning });
  return propose(token, input);
}
