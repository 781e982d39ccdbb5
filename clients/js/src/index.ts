/**
 * Tokens of the Fungible Reserve Standard.
 *
 * Amounts, q and rates are bigints with 9 decimals, and times are bigints of Unix seconds. The
 * account codecs and the bare instruction builders are in `@frs/sdk/generated`.
 *
 * @module @frs/sdk
 */

export * from "./amounts.js";
export * from "./checks/index.js";
export * from "./checks/judgement.js";
export * from "./history/epochs.js";
export * from "./history/fetch.js";
export { HistoryFileError, type PublishedHistory, readHistoryFile } from "./history/file.js";
export type * from "./history/options.js";
export type * from "./history/past.js";
export { carryIn, type Count, countsOf, removalsAt } from "./history/record.js";
export { MisfitError } from "./identity.js";
export type { AddressKind, AddressUse, Checking, Identity, Misfit } from "./identity.js";
export { openAccount } from "./instructions/acl.js";
export type { Acting, Ordering } from "./instructions/building.js";
export * from "./instructions/create.js";
export * from "./instructions/heir.js";
export * from "./instructions/token.js";
export * from "./math.js";
export * from "./requests/figures.js";
export * from "./requests/instructions.js";
export { fetchMemo } from "./requests/memo.js";
export * from "./requests/obstacles.js";
export { checkAddress } from "./rpc/identify.js";
export { type FrsRpc, isUnsupported } from "./rpc/node.js";
export * from "./rpc/read.js";
export * from "./rpc/tokens.js";
export * from "./send/fees.js";
export * from "./send/index.js";
export * from "./send/proposal.js";
export * from "./send/rehearsal.js";
export type { Unthawed } from "./send/unthawed.js";
export * from "./statement/statement.js";
export * from "./token/addresses.js";
export * from "./token/denomination.js";
export * from "./token/events.js";
export * from "./token/figures.js";
export { type MintInfo, somebody } from "./token/mint.js";
export { describePower, KEYS_CAVEAT, type Power } from "./token/powers.js";
export { type Room, roomToIssue } from "./token/room.js";
export type { Token } from "./token/snapshot.js";
export * from "./token/succession.js";
export { FRS_PROGRAM_ADDRESS, Interval, OrderKind, Rollover, Setting } from "./generated/index.js";
export type { Change, Config, Receipt, Request } from "./generated/index.js";
