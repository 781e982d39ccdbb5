/** Stand-ins for Hyperlane's validators, with test keys. Its real verifiers check what they sign. */

import { concat, type Hex, keccak256, slice, stringToHex, toHex, zeroHash } from "viem";
import { type PrivateKeyAccount, privateKeyToAccount } from "viem/accounts";

export type Validator = PrivateKeyAccount;

const validator = (key: number): Validator => privateKeyToAccount(toHex(key, { size: 32 }));

/** Signatures must come in the order of the set. */
export const VALIDATORS = [1, 2, 3, 4, 5, 6].map(validator);
export const THRESHOLD = 2;
export const QUORUM = VALIDATORS.slice(0, THRESHOLD);
export const STRANGER = validator(99);

/** What a message-id multisig verifier takes with `message`. It checks neither tree nor root. */
export async function attest(message: Hex, signers: Validator[]): Promise<Hex> {
  const [tree, root, index, origin] = [
    zeroHash,
    zeroHash,
    slice(message, 1, 5),
    slice(message, 5, 9),
  ];
  const domain = keccak256(concat([origin, tree, stringToHex("HYPERLANE")]));
  const raw = keccak256(concat([domain, root, index, keccak256(message)]));
  const signatures = await Promise.all(signers.map((it) => it.signMessage({ message: { raw } })));
  return concat([tree, root, index, ...signatures]);
}
