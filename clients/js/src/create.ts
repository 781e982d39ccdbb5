/** Creating a token, or adopting a mint. */

import { getCreateAccountInstruction } from "@solana-program/system";
import {
  extension,
  getInitializeMetadataPointerInstruction,
  getInitializeMint2Instruction,
  getInitializeTokenMetadataInstruction,
  getMintSize,
  TOKEN_2022_PROGRAM_ADDRESS,
} from "@solana-program/token-2022";
import type { Address, Instruction, TransactionSigner } from "@solana/kit";

import { findTokenAddresses } from "./addresses.js";
import { getInitializeInstruction, Interval, Rollover, type TermsArgs } from "./generated/index.js";
import { checkAddress, checkOffline } from "./identify.js";
import type { Checking } from "./identity.js";
import { DAY, MAX_AMOUNT, ONE } from "./math.js";
import type { FrsRpc } from "./read.js";
import { rolesInTerms } from "./roles.js";

/** The rate and the admin are needed. The rest default as they do for `frs create`. */
export type NewTerms = Pick<TermsArgs, "rate" | "admin"> & Partial<TermsArgs>;

interface Founding extends Checking {
  payer: TransactionSigner;
  terms: NewTerms;
  program?: Address;
}

/**
 * Hands an existing mint over to FRS, with its supply backed one for one. Give `rpc`: without it,
 * a token account or a multisig's own account in a role cannot be told from a wallet or a vault.
 */
export async function adoptMint(
  input: Founding & { mint: Address; mintAuthority: TransactionSigner; rpc?: FrsRpc },
): Promise<Instruction[]> {
  const { payer, mintAuthority, rpc, onWarning } = input;
  const { rate, admin } = input.terms;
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
  for (const role of rolesInTerms(terms)) {
    if (rpc) await checkAddress(rpc, addresses, { ...role, onWarning });
    else checkOffline(addresses, { ...role, onWarning });
  }
  return [
    getInitializeInstruction(
      { ...addresses, payer, mintAuthority, terms },
      { programAddress: addresses.program },
    ),
  ];
}

/** Creates a mint with metadata and no controls, and hands it over to FRS, in one transaction. */
export async function createToken(
  rpc: FrsRpc,
  input: Founding & { mint: TransactionSigner; name: string; symbol: string; uri?: string },
): Promise<Instruction[]> {
  const { payer, mint: signer, name, symbol, uri = "" } = input;
  const [mint, updateAuthority] = [signer.address, input.terms.admin];
  // The mint is its own authority until it is handed over, so that no third key has to sign.
  const handover = await adoptMint({ ...input, rpc, mint, mintAuthority: signer });
  const pointer = extension("MetadataPointer", { authority: null, metadataAddress: mint });
  const metadata = extension("TokenMetadata", {
    updateAuthority,
    mint,
    name,
    symbol,
    uri,
    additionalMetadata: new Map(),
  });
  const lamports = await rpc
    .getMinimumBalanceForRentExemption(BigInt(getMintSize([pointer, metadata])))
    .send();

  return [
    getCreateAccountInstruction({
      payer,
      newAccount: signer,
      lamports,
      space: getMintSize([pointer]),
      programAddress: TOKEN_2022_PROGRAM_ADDRESS,
    }),
    getInitializeMetadataPointerInstruction({ mint, authority: null, metadataAddress: mint }),
    getInitializeMint2Instruction({ mint, decimals: 9, mintAuthority: mint }),
    getInitializeTokenMetadataInstruction({
      metadata: mint,
      updateAuthority,
      mint,
      mintAuthority: signer,
      name,
      symbol,
      uri,
    }),
    ...handover,
  ];
}
