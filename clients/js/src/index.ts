/**
 * Tokens of the Fungible Reserve Standard.
 *
 * Amounts, q and rates are bigints with 9 decimals, and times are bigints of Unix seconds. The
 * account codecs and the bare instruction builders are in `@frs/sdk/generated`.
 *
 * @module @frs/sdk
 */

export * from "./addresses.js";
export { openAccount } from "./admission/acl.js";
export type { Unthawed } from "./admission/unthawed.js";
export * from "./amounts.js";
export type { Acting, Ordering } from "./building.js";
export * from "./checks/index.js";
export * from "./create.js";
export * from "./denomination.js";
export * from "./epochs.js";
export * from "./events.js";
export * from "./fees.js";
export * from "./figures.js";
export * from "./heir/instructions.js";
export * from "./heir/succession.js";
export * from "./history.js";
export { checkAddress } from "./identify.js";
export { MisfitError } from "./identity.js";
export type { AddressKind, AddressUse, Checking, Identity, Misfit } from "./identity.js";
export * from "./instructions.js";
export * from "./judgement.js";
export * from "./math.js";
export { type MintInfo, somebody } from "./mint.js";
export { isUnsupported } from "./node.js";
export { describePower, KEYS_CAVEAT, type Power } from "./powers.js";
export * from "./proposal.js";
export * from "./read.js";
export { carryIn, type Count, countsOf, removalsAt } from "./record.js";
export * from "./rehearsal.js";
export * from "./requests/figures.js";
export * from "./requests/instructions.js";
export { fetchMemo } from "./requests/memo.js";
export * from "./requests/obstacles.js";
export { type Room, roomToIssue } from "./room.js";
export { HistoryFileError, type PublishedHistory, readHistoryFile } from "./search/file.js";
export * from "./send/index.js";
export * from "./statement.js";
export * from "./tokens.js";
export { FRS_PROGRAM_ADDRESS, Interval, OrderKind, Rollover, Setting } from "./generated/index.js";
export type { Change, Config, Receipt, Request } from "./generated/index.js";
