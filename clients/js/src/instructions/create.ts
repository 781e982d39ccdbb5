/** Creating a token, or adopting a mint. */

import { TOKEN_2022_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import type { Address, Instruction, TransactionSigner } from "@solana/kit";
import { fetchSysvarClock } from "@solana/sysvars";

import {
  getInitializeDenominatedInstruction,
  getInitializeInstruction,
  getInitializeWithHeirInstruction,
  Interval,
  Rollover,
  type TermsArgs,
} from "../generated/index.js";
import type { Checking } from "../identity.js";
import { DAY, floorAt, MAX_AMOUNT, ONE } from "../math.js";
import { checkAddress, checkOffline } from "../rpc/identify.js";
import { fetchAccounts, type FrsRpc } from "../rpc/node.js";
import { findTokenAddresses } from "../token/addresses.js";
import { parseAssetName, parseUnitName } from "../token/denomination.js";
import { secondsIn } from "../token/interval.js";
import { hasMetadata } from "../token/mint.js";
import { createMint, type NewMint } from "./new-mint.js";
import { rolesInTerms } from "./roles.js";

/** The rate and the admin are needed. The rest default as they do for `frs create`. */
export type NewTerms = Pick<TermsArgs, "rate" | "admin"> &
  Partial<TermsArgs> & {
    /** What the token holds, for ever, such as `silver`: up to 32 bytes. */
    asset?: string;
    /** The unit of its amounts, for ever: a mass, or a label such as `tCO2e`. Without one it is shown in `oz`. */
    unit?: string;
    /** A key that can replace an admin that is lost or stolen. It cannot be the guardian. */
    heir?: Address | null;
  };

/** @inline */
interface Founding extends Checking {
  payer: TransactionSigner;
  terms: NewTerms;
  program?: Address;
  /** Hears each of {@link noticesOfTerms}, and of an adopted mint that has no metadata. */
  onNotice?: (notice: string) => void;
}

/** What cannot be undone and may surprise, in the terms of a token that is created at `now`. */
export function noticesOfTerms(terms: Omit<NewTerms, "admin">, now: bigint): string[] {
  const interval = secondsIn(terms.interval ?? Interval.Day);
  const floor = floorAt({
    interval,
    yearly: terms.rollover === Rollover.Yearly,
    now,
    epoch: { start: now - (now % interval), base: ONE, rate: BigInt(terms.rate) },
    change: null,
  });
  const notices = [];
  if (floor !== null) {
    const day = new Date(Number(floor) * 1000).toISOString().slice(0, 10);
    notices.push(`At this rate q is at its floor of 0.1 from ${day}, and carry then stops`);
  }
  if (terms.asset !== undefined && terms.unit === undefined)
    notices.push("It states no unit, so it is shown in troy ounces for ever");
  return notices;
}

/**
 * Hands an existing mint over to FRS, with its supply backed one for one. Give `rpc`: without it,
 * a token account or a multisig's own account in a role cannot be told from a wallet or a vault.
 */
export async function adoptMint(
  input: Founding & { mint: Address; mintAuthority: TransactionSigner; rpc?: FrsRpc },
): Promise<Instruction[]> {
  const { payer, mintAuthority, rpc, onWarning, onNotice } = input;
  const { rate, admin, asset, unit, heir = null } = input.terms;
  const denomination = {
    asset: asset === undefined ? null : parseAssetName(asset),
    unit: unit === undefined ? null : parseUnitName(unit),
  };
  const addresses = await findTokenAddresses(input.mint, input.program);
  const defaults = {
    interval: Interval.Day,
    rollover: Rollover.Never,
    notice: 7n * DAY,
    rateCap: ONE / 50n,
    issuer: admin,
    attestor: null,
    guardian: null,
    beneficiary: admin,
    issueCap: MAX_AMOUNT,
    attestationMaxAge: 35n * DAY,
  };
  const given = Object.entries(input.terms).filter(([, value]) => value !== undefined);
  const terms = { ...defaults, ...Object.fromEntries(given), rate, admin };
  for (const role of rolesInTerms({ ...terms, heir })) {
    if (rpc) await checkAddress(rpc, addresses, { ...role, onWarning });
    else checkOffline(addresses, { ...role, onWarning });
  }
  if (onNotice) {
    const now = rpc ? (await fetchSysvarClock(rpc)).unixTimestamp : BigInt(Date.now()) / 1000n;
    for (const notice of noticesOfTerms(terms, now)) onNotice(notice);
    // A mint that is created in the same transaction is not there yet.
    const [account] = rpc ? await fetchAccounts(rpc, [addresses.mint]) : [];
    if (account?.owner === TOKEN_2022_PROGRAM_ADDRESS && !hasMetadata(account.data))
      onNotice(
        "The mint has no metadata of its own, and once it is adopted it can never be given a name",
      );
  }
  const common = { ...addresses, payer, mintAuthority, terms };
  const at = { programAddress: addresses.program };
  if (heir !== null)
    return [getInitializeWithHeirInstruction({ ...common, denomination, heir }, at)];
  // A deployment of release 0.1.0 knows only the first.
  return [
    asset === undefined && unit === undefined
      ? getInitializeInstruction(common, at)
      : getInitializeDenominatedInstruction({ ...common, denomination }, at),
  ];
}

/** Creates a mint with metadata and no controls, and hands it over to FRS, in one transaction. */
export async function createToken(rpc: FrsRpc, input: Founding & NewMint): Promise<Instruction[]> {
  const { mint, terms } = input;
  const handover = await adoptMint({ ...input, rpc, mint: mint.address, mintAuthority: mint });
  return [...(await createMint(rpc, input, terms.admin)), ...handover];
}
