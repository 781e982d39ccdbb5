/** Addresses as callers give them. Kit's own errors quote their input, which may be a secret. */

import {
  type Address,
  getAddressEncoder,
  getProgramDerivedAddress,
  isAddress,
  type ReadonlyUint8Array,
} from "@solana/kit";

export function asAddress(text: unknown, name: string): Address {
  if (typeof text === "string" && isAddress(text)) return text;
  throw new RangeError(`The ${name} is not a Solana address`);
}

export function addressBytes(address: Address, name = "key"): ReadonlyUint8Array {
  return getAddressEncoder().encode(asAddress(address, name));
}

export async function derive(
  program: Address,
  ...seeds: (string | ReadonlyUint8Array)[]
): Promise<Address> {
  const programAddress = asAddress(program, "program");
  return (await getProgramDerivedAddress({ programAddress, seeds }))[0];
}
