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

import type { FrsRpc } from "../rpc/node.js";

/** @inline */
export interface NewMint {
  payer: TransactionSigner;
  mint: TransactionSigner;
  name: string;
  symbol: string;
  uri?: string;
}

/**
 * Creates a mint with metadata and no controls. It is its own authority until it is handed over, so
 * that no third key has to sign.
 */
export async function createMint(
  rpc: FrsRpc,
  input: NewMint,
  updateAuthority: Address,
): Promise<Instruction[]> {
  const { payer, mint: signer, name, symbol, uri = "" } = input;
  const mint = signer.address;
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
  ];
}
