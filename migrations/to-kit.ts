/** Anchor's instructions and wallet, as the SDK takes them. */

import { type AnchorProvider, web3 } from "@anchor-lang/core";
import * as kit from "@solana/kit";

const addressOf = (key: web3.PublicKey): kit.Address => kit.address(key.toBase58());

export function instructionOf({
  programId,
  keys,
  data,
}: web3.TransactionInstruction): kit.Instruction {
  const accounts = keys.map(({ pubkey, isSigner, isWritable }) => {
    const role = isWritable ? kit.AccountRole.WRITABLE : kit.AccountRole.READONLY;
    return { address: addressOf(pubkey), role: isSigner ? kit.upgradeRoleToSigner(role) : role };
  });
  return { programAddress: addressOf(programId), accounts, data };
}

/** For transactions whose fee the `wallet` pays, so that its signature is the first. */
export function signerOf(wallet: AnchorProvider["wallet"]): kit.TransactionPartialSigner {
  const address = addressOf(wallet.publicKey);
  const sign = async ({ messageBytes }: kit.Transaction): Promise<kit.SignatureDictionary> => {
    const message = web3.VersionedMessage.deserialize(new Uint8Array(messageBytes));
    const { signatures } = await wallet.signTransaction(new web3.VersionedTransaction(message));
    return { [address]: signatures[0] as kit.SignatureBytes };
  };
  return { address, signTransactions: (all) => Promise.all(all.map(sign)) };
}
