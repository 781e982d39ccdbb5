/** Finding and fetching tokens, balances, requests and receipts. */

import { getTokenDecoder } from "@solana-program/token-2022";
import {
  type Address,
  address,
  containsBytes,
  getAddressDecoder,
  getProgramDerivedAddress,
  mergeBytes,
} from "@solana/kit";
import { getSysvarClockDecoder, SYSVAR_CLOCK_ADDRESS } from "@solana/sysvars";

import * as frs from "../generated/index.js";
import type { Checking } from "../identity.js";
import { addressBytes } from "../keys.js";
import { findReceipt, findTokenAddresses } from "../token/addresses.js";
import { somebody } from "../token/mint.js";
import { type Token, tokenOf } from "../token/snapshot.js";
import { checkAddress } from "./identify.js";
import { fetchAccounts, type FrsRpc } from "./node.js";
import { bytes, mintsIn, programAccounts, READ, tokenAccounts } from "./scan.js";

/** There is no FRS token with this mint on the node's chain. */
export class NotATokenError extends Error {
  constructor(readonly mint: Address) {
    super(`${mint} is not the mint of an FRS token on this chain`);
    this.name = "NotATokenError";
  }
}

const UPGRADEABLE_LOADER = address("BPFLoaderUpgradeab1e11111111111111111111111");

/** The mints of all of the program's tokens, in order of address. Anyone can create one. */
export async function findMints(
  rpc: FrsRpc,
  program: Address = frs.FRS_PROGRAM_ADDRESS,
): Promise<Address[]> {
  return mintsIn(rpc, program, frs.CONFIG_DISCRIMINATOR);
}

/** Throws {@link NotATokenError} if `mint` is not an FRS token's. */
export async function fetchToken(
  rpc: FrsRpc,
  mint: Address,
  program: Address = frs.FRS_PROGRAM_ADDRESS,
): Promise<Token> {
  const addresses = await findTokenAddresses(mint, program);
  const read = async (): Promise<Token> => {
    const keys = [addresses.config, mint, addresses.collector, SYSVAR_CLOCK_ADDRESS];
    const [configAccount, mintAccount, collectorAccount, clock] = await fetchAccounts(rpc, keys);
    if (configAccount?.owner !== program || !mintAccount || !collectorAccount || !clock)
      throw new NotATokenError(mint);

    const config = frs.getConfigDecoder().decode(configAccount.data);
    const data = { mint: mintAccount.data, collector: collectorAccount.data };
    const now = getSysvarClockDecoder().decode(clock.data).unixTimestamp;
    return tokenOf(addresses, config, data, now);
  };
  // Behind a load balancer, or in smaller batches, the two accounts can come from different slots.
  const token = await read();
  return token.mint.supply === token.config.supply ? token : read();
}

/**
 * Each of `owner`'s token accounts, with its tokens, the fullest first. One of the token's own
 * token accounts stands for itself.
 */
export async function fetchHoldings(
  rpc: FrsRpc,
  token: Token,
  owner: Address,
  { onWarning }: Checking = {},
): Promise<{ account: Address; tokens: bigint }[]> {
  const identity = await checkAddress(rpc, token.addresses, {
    address: owner,
    use: "owner",
    onWarning,
  });
  if (identity.isHolding) {
    const [account] = identity.kind === "token-account" ? await fetchAccounts(rpc, [owner]) : [];
    return [
      { account: owner, tokens: account ? getTokenDecoder().decode(account.data).amount : 0n },
    ];
  }
  return tokenAccounts(rpc, token.addresses.mint, owner);
}

/** A token's open requests, or those of one `holder`, oldest first. */
export async function fetchRequests(
  rpc: FrsRpc,
  token: Token,
  holder?: Address,
): Promise<frs.Request[]> {
  const keys = [token.addresses.config, ...(holder ? [holder] : [])].map((key) =>
    addressBytes(key, "holder"),
  );
  const prefix = mergeBytes(
    [frs.REQUEST_DISCRIMINATOR, ...keys].map((part) => new Uint8Array(part)),
  );
  const found = await programAccounts(rpc, token.addresses.program, prefix);
  return found
    .map(({ data }) => frs.getRequestDecoder().decode(data))
    .sort((a, b) => Number(a.sequence - b.sequence));
}

/** The receipt of the order with this reference, or null if none has been executed. */
export async function fetchReceipt(
  rpc: FrsRpc,
  token: Token,
  reference: string,
): Promise<frs.Receipt | null> {
  const { value } = await rpc
    .getAccountInfo(await findReceipt(token.addresses, reference), READ)
    .send();
  return value && containsBytes(bytes(value), frs.RECEIPT_DISCRIMINATOR, 0)
    ? frs.getReceiptDecoder().decode(bytes(value))
    : null;
}

/** The key that can replace the program, or null if it is final. */
export async function fetchUpgradeAuthority(
  rpc: FrsRpc,
  program: Address = frs.FRS_PROGRAM_ADDRESS,
): Promise<Address | null> {
  const seeds = [addressBytes(program, "program")];
  const [programData] = await getProgramDerivedAddress({
    programAddress: UPGRADEABLE_LOADER,
    seeds,
  });
  // After a 4-byte tag and an 8-byte slot comes an optional address.
  const { value } = await rpc
    .getAccountInfo(programData, { ...READ, dataSlice: { offset: 12, length: 33 } })
    .send();
  return value && bytes(value)[0] === 1
    ? somebody(getAddressDecoder().decode(bytes(value), 1))
    : null;
}
