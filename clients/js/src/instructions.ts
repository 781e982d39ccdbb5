/** Instruction builders that resolve every account. Each result is the instructions of one transaction. */

import { AccountState } from "@solana-program/token-2022";
import type { Address, Instruction, TransactionSigner } from "@solana/kit";

import { encodeReference, findAccount, findReceipt, findRequest } from "./addresses.js";
import { qAt, quote } from "./figures.js";
import * as frs from "./generated/index.js";
import { checkAddress, checkOffline } from "./identify.js";
import type { Checking } from "./identity.js";
import { assetToTokens, tokensToAsset } from "./math.js";
import type { FrsRpc, Token } from "./read.js";
import { rolesInChange } from "./roles.js";
import { associated, findHolding, findSource, holdingAt, spend, withHook } from "./transfers.js";

/** Who acts, and who pays any rent: by default the same. */
export interface Acting {
  signer: TransactionSigner;
  payer?: TransactionSigner;
}

/** An order. Its bound defaults to what the schedule gives at its deadline. */
export interface Ordering extends Acting {
  /** A token accepts each reference once. */
  reference: string;
  /** The last second at which it may execute. Default: ten minutes after `token.time`. */
  deadline?: bigint;
}

interface Placed {
  /** Accounts and arguments that every order's instruction takes. */
  common: Token["addresses"] & { payer: TransactionSigner; receipt: Address; order: frs.Order };
  /** q at the deadline. */
  lastQ: bigint;
}

const at = (token: Token): { programAddress: Address } => ({
  programAddress: token.addresses.program,
});

async function place(token: Token, input: Ordering): Promise<Placed> {
  const { signer, payer = signer, reference, deadline = token.time + 600n } = input;
  const order = { reference: await encodeReference(reference), deadline };
  const receipt = await findReceipt(token.addresses, reference);
  return {
    common: { ...token.addresses, payer, receipt, order },
    lastQ: qAt(token, deadline > token.time ? deadline : token.time),
  };
}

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
  const [destination, create] = await associated(token, token.config.beneficiary.key, payer);
  const collect = frs.getCollectCarryInstruction({ ...token.addresses, destination }, at(token));
  const { collector: source, config: owner } = token.addresses;
  return [
    create,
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
  const { isHolding } = await checkAddress(rpc, token.addresses, {
    address: to,
    use: "recipient",
    onWarning,
  });
  const [recipient, ...setup] = isHolding ? [to] : await associated(token, to, common.payer);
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
    return spend(rpc, token, { source, owner, amount: maxTokens }, () =>
      frs.getRedeemAssetInstruction({ ...accounts, asset, maxTokens }, at(token)),
    );
  }
  if (!("tokens" in input) || input.tokens === undefined)
    throw new TypeError("A redemption needs `asset` or `tokens`");
  const tokens = input.tokens === "all" ? (await holdingAt(rpc, source)).amount : input.tokens;
  const { minAsset = tokensToAsset(tokens, lastQ) } = input;
  return spend(rpc, token, { source, owner, amount: tokens }, () =>
    frs.getRedeemTokensInstruction({ ...accounts, tokens, minAsset }, at(token)),
  );
}

/** Holder: puts `tokens`, or `"all"`, in escrow, under an `id` that none of its open requests has. */
export async function requestRedemption(
  rpc: FrsRpc,
  token: Token,
  input: Acting & { id: bigint; tokens: bigint | "all"; minAsset?: bigint; source?: Address },
): Promise<Instruction[]> {
  const { mint } = token.addresses;
  const {
    signer: holder,
    payer = holder,
    id,
    minAsset = 0n,
    source = await findSource(rpc, token, holder.address, input.tokens === "all"),
  } = input;
  const tokens = input.tokens === "all" ? (await holdingAt(rpc, source)).amount : input.tokens;
  const request = await findRequest(token.addresses, holder.address, id);
  const escrow = await findAccount(mint, request);
  const bare = frs.getRequestRedemptionInstruction(
    { ...token.addresses, holder, payer, source, request, escrow, id, tokens, minAsset },
    at(token),
  );
  return spend(rpc, token, { source, owner: holder, amount: tokens }, (owner) =>
    withHook(rpc, token, bare, { source, destination: escrow, owner, amount: tokens }),
  );
}

/** @inline */
type Returning = Acting & { request: frs.Request };

/** Tokens go back to where they came from, or else to the holder's associated token account. */
async function giveBack(
  rpc: FrsRpc,
  token: Token,
  input: Returning,
  build: typeof frs.getCancelRequestInstruction,
): Promise<Instruction[]> {
  const {
    signer: authority,
    payer = authority,
    request: { holder, id, escrow, source, payer: rentPayer },
  } = input;
  const origin = await findHolding(rpc, source);
  const usable = origin?.owner === holder && origin.state !== AccountState.Frozen;
  const [destination, ...setup] = usable ? [source] : await associated(token, holder, payer);
  const request = await findRequest(token.addresses, holder, id);
  const bare = build(
    { ...token.addresses, authority, request, escrow, rentPayer, destination },
    at(token),
  );
  const { amount } = await holdingAt(rpc, escrow);
  return [
    ...setup,
    await withHook(rpc, token, bare, { source: escrow, destination, owner: request, amount }),
  ];
}

/** Holder: takes a request's tokens back. */
export function cancelRequest(rpc: FrsRpc, token: Token, input: Returning): Promise<Instruction[]> {
  return giveBack(rpc, token, input, frs.getCancelRequestInstruction);
}

/** Issuer: sends a request's tokens back. */
export function rejectRequest(rpc: FrsRpc, token: Token, input: Returning): Promise<Instruction[]> {
  return giveBack(rpc, token, input, frs.getRejectRequestInstruction);
}

/** Issuer: burns a request's tokens. */
export async function fulfilRequest(
  token: Token,
  input: Ordering & { request: frs.Request; minAsset?: bigint },
): Promise<Instruction[]> {
  const { common, lastQ } = await place(token, input);
  const { holder, id, escrow, payer: rentPayer, sequence: requestSequence, tokens } = input.request;
  const [request, minAsset] = [
    await findRequest(token.addresses, holder, id),
    input.minAsset ?? tokensToAsset(tokens, lastQ),
  ];
  return [
    frs.getFulfilRequestInstruction(
      { ...common, issuer: input.signer, request, escrow, rentPayer, requestSequence, minAsset },
      at(token),
    ),
  ];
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

/** A builder for an instruction whose only accounts are the signer and the token's own. */
function governing<Input>(
  build: (input: Input, config: { programAddress: Address }) => Instruction,
) {
  return (
    token: Token,
    input: { signer: TransactionSigner } & Omit<Input, "authority" | keyof Token["addresses"]>,
  ): Instruction[] => [
    build({ ...input, ...token.addresses, authority: input.signer } as Input, at(token)),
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
  if (deadline === undefined) return apply(token, applying);
  // A quote for a time that has passed is refused, which makes it a deadline.
  return [
    ...apply(token, applying),
    frs.getQuoteInstruction({ ...token.addresses, at: deadline }, at(token)),
  ];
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
