/** Making a request to redeem, and each way in which it ends. */

import { AccountState } from "@solana-program/token-2022";
import type { Address, Instruction } from "@solana/kit";

import * as frs from "../generated/index.js";
import { openAccount } from "../instructions/acl.js";
import { type Acting, at, type Ordering, place, usualDeadline } from "../instructions/building.js";
import { findHolding, findSource, holdingAt, spend, withHook } from "../instructions/transfers.js";
import { assetToTokens, tokensToAsset } from "../math.js";
import type { FrsRpc } from "../rpc/node.js";
import { findAccount, findRequest } from "../token/addresses.js";
import { qAt } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";
import { moment, plain, quantity } from "../token/text.js";
import { escrowFor, isForAsset, lapsesAt } from "./figures.js";
import { memoOf } from "./memo.js";

/** @inline */
interface Asking extends Acting {
  /** One that none of the holder's open requests has. */
  id: bigint;
  source?: Address;
  /** Words for the issuer, such as a delivery reference: up to 200 bytes, public for ever. */
  memo?: string;
}

/** @inline */
type Returning = Acting & { request: frs.Request };

/** Puts `tokens` in escrow, by the instruction that `build` makes. */
async function escrowing(
  rpc: FrsRpc,
  token: Token,
  input: Asking & { tokens: bigint | "all" },
  build: (common: Omit<frs.RequestAssetInput, "asset">) => Instruction,
): Promise<Instruction[]> {
  const {
    signer: holder,
    payer = holder,
    id,
    source = await findSource(rpc, token, holder.address, input.tokens === "all"),
  } = input;
  const memo = memoOf(holder, input.memo);
  const tokens = input.tokens === "all" ? (await holdingAt(rpc, source)).amount : input.tokens;
  const request = await findRequest(token.addresses, holder.address, id);
  const escrow = await findAccount(token.addresses.mint, request);
  const bare = build({ ...token.addresses, holder, payer, source, request, escrow, id, tokens });
  return [
    // The program creates the escrow itself, which is too late if it starts frozen.
    ...(token.mint.defaultFrozen ? await openAccount(rpc, token, { owner: request, payer }) : []),
    ...(await spend(rpc, token, { source, owner: holder, amount: tokens }, async (owner) => [
      ...memo,
      await withHook(rpc, token, bare, { source, destination: escrow, owner, amount: tokens }),
    ])),
  ];
}

/** Holder: puts `tokens`, or `"all"`, in escrow, for whatever they stand for when they are burned. */
export function requestRedemption(
  rpc: FrsRpc,
  token: Token,
  input: Asking & { tokens: bigint | "all"; minAsset?: bigint },
): Promise<Instruction[]> {
  return escrowing(rpc, token, input, (common) =>
    frs.getRequestRedemptionInstruction({ ...common, minAsset: input.minAsset ?? 0n }, at(token)),
  );
}

/**
 * Holder: asks for so much `asset`, such as a bar. The `tokens` that it does not take come back.
 * They default to what {@link escrowFor} gives, which lasts 30 days.
 */
export async function requestAsset(
  rpc: FrsRpc,
  token: Token,
  input: Asking & { asset: bigint; tokens?: bigint | "all" },
): Promise<Instruction[]> {
  const { asset, tokens = escrowFor(token, asset) } = input;
  return escrowing(rpc, token, { ...input, tokens }, (common) =>
    frs.getRequestAssetInstruction({ ...common, asset }, at(token)),
  );
}

async function accountsOf(
  token: Token,
  { holder, id, escrow, payer: rentPayer }: frs.Request,
): Promise<{ request: Address; escrow: Address; rentPayer: Address }> {
  return { request: await findRequest(token.addresses, holder, id), escrow, rentPayer };
}

/** What is not `burned` goes back to where it came from, or else to the holder's associated token account. */
async function giveBack(
  rpc: FrsRpc,
  token: Token,
  input: Returning & { memo?: string; burned?: bigint },
  build: (common: frs.CancelRequestInput) => Instruction,
): Promise<Instruction[]> {
  const { signer: authority, payer = authority, burned = 0n } = input;
  const { holder: owner, escrow, source } = input.request;
  const memo = memoOf(authority, input.memo);
  const origin = await findHolding(rpc, source);
  const usable = origin?.owner === owner && origin.state !== AccountState.Frozen;
  const destination = usable ? source : await findAccount(token.addresses.mint, owner);
  const accounts = await accountsOf(token, input.request);
  const bare = build({ ...token.addresses, ...accounts, authority, destination });
  const held = (await holdingAt(rpc, escrow)).amount;
  const amount = held > burned ? held - burned : 0n;
  const transfer = { source: escrow, destination, owner: accounts.request, amount };
  return [
    ...(usable ? [] : await openAccount(rpc, token, { owner, payer })),
    ...memo,
    await withHook(rpc, token, bare, transfer),
  ];
}

/** Holder: takes a request's tokens back. */
export function cancelRequest(rpc: FrsRpc, token: Token, input: Returning): Promise<Instruction[]> {
  return giveBack(rpc, token, input, (it) => frs.getCancelRequestInstruction(it, at(token)));
}

/** Issuer: sends a request's tokens back. A `memo` gives the reason: up to 200 bytes, public for ever. */
export function rejectRequest(
  rpc: FrsRpc,
  token: Token,
  input: Returning & { memo?: string },
): Promise<Instruction[]> {
  return giveBack(rpc, token, input, (it) => frs.getRejectRequestInstruction(it, at(token)));
}

/**
 * Issuer: fulfils any request for exactly `asset`, which defaults to what a request for asset asks.
 * It burns what that takes, and returns the change. The deadline is brought forward to the last
 * second at which the request's tokens are enough.
 */
export async function fulfilAsset(
  rpc: FrsRpc,
  token: Token,
  input: Ordering & { request: frs.Request; asset?: bigint },
): Promise<Instruction[]> {
  const { request, signer: issuer, deadline: wanted = usualDeadline(token) } = input;
  if (input.asset === undefined && !isForAsset(request))
    throw new TypeError("The request is not for asset, so give `asset`, or use fulfilRequest");
  const [asset, q] = [input.asset ?? request.minAsset, qAt(token)];
  const lapse = lapsesAt(token, { tokens: request.tokens, minAsset: asset });
  if (asset < request.minAsset)
    throw new RangeError(`The request is for at least ${quantity(token, request.minAsset)}`);
  if (lapse === token.time) {
    const worth = quantity(token, tokensToAsset(request.tokens, q));
    throw new RangeError(
      `The request's ${plain(request.tokens)} tokens stand for only ${worth} at ${moment(lapse)}`,
    );
  }
  const deadline = lapse !== null && lapse <= wanted ? lapse - 1n : wanted;
  const { common } = await place(token, { ...input, deadline });
  const order = { ...common, issuer, requestSequence: request.sequence, asset };
  const { payer } = common;
  const burned = assetToTokens(asset, q, "up");
  return giveBack(rpc, token, { signer: issuer, payer, request, burned }, (it) =>
    frs.getFulfilAssetInstruction({ ...it, ...order }, at(token)),
  );
}

/**
 * Issuer: burns a request's tokens. A request for asset gets just what it asks, and its change goes
 * to its source. If that may be closed or frozen, or the mint has a hook, use {@link fulfilAsset}.
 */
export async function fulfilRequest(
  token: Token,
  input: Ordering & { request: frs.Request; minAsset?: bigint },
): Promise<Instruction[]> {
  const { common, lastQ } = await place(token, input);
  const { request, signer: issuer } = input;
  const accounts = await accountsOf(token, request);
  const order = { ...common, ...accounts, issuer, requestSequence: request.sequence };
  if (!isForAsset(request)) {
    const { minAsset = tokensToAsset(request.tokens, lastQ) } = input;
    return [frs.getFulfilRequestInstruction({ ...order, minAsset }, at(token))];
  }
  const { minAsset: asset, source: destination } = request;
  if (input.minAsset !== undefined && input.minAsset > asset)
    throw new RangeError(`The request is for ${quantity(token, asset)}, which is below minAsset`);
  return [frs.getFulfilAssetInstruction({ ...order, destination, asset }, at(token))];
}
