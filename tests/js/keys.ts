/** Keys that are the same in every run, so that no test's result depends on chance. */

import { createHash } from "node:crypto";

import { createKeyPairSignerFromPrivateKeyBytes, type KeyPairSigner } from "@solana/kit";

let drawn = 0;

/** 32 bytes that follow from `name` alone. */
export const seedOf = (name: string): Buffer => createHash("sha256").update(name).digest();

/** 32 bytes that this process has not had before. */
export const nextSeed = (): Buffer => seedOf(`key ${++drawn}`);

export const newSigner = (): Promise<KeyPairSigner> =>
  createKeyPairSignerFromPrivateKeyBytes(nextSeed());
