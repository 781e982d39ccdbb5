/** What an issuer publishes in its token's metadata. */

import * as spl from "@solana-program/token-2022";
import type { Address, TransactionSigner } from "@solana/kit";

import type { Sandbox } from "./sandbox.js";

export async function publish(
  { cheat, send }: Sandbox,
  metadata: Address,
  updateAuthority: TransactionSigner,
  fields: Record<string, string>,
): Promise<void> {
  // The rent of the longer account.
  await cheat("surfnet_setAccount", metadata, { lamports: 1e9 });
  await send(
    Object.entries(fields).map(([key, value]) =>
      spl.getUpdateTokenMetadataFieldInstruction({
        metadata,
        updateAuthority,
        field: spl.tokenMetadataField("Key", [key]),
        value,
      }),
    ),
  );
}
