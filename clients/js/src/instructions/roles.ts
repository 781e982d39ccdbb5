/** The addresses in a token's terms and changes, and what each is for. */

import { type Address, isOption, type OptionOrNullable, unwrapOption } from "@solana/kit";

import type { ChangeArgs, TermsArgs } from "../generated/index.js";
import type { AddressUse } from "../identity.js";

const USES = {
  admin: "role",
  issuer: "role",
  attestor: "role",
  guardian: "role",
  heir: "role",
  beneficiary: "authority",
} as const;

type Name = keyof typeof USES;
type Appointment = { address: Address; use: AddressUse; name: Name };

function appoint(name: Name, key: OptionOrNullable<Address>): Appointment[] {
  const address = isOption<Address>(key) ? unwrapOption(key) : key;
  return address === null ? [] : [{ address, use: USES[name], name }];
}

export function rolesInTerms(terms: TermsArgs & { heir: Address | null }): Appointment[] {
  return (Object.keys(USES) as Name[]).flatMap((name) => appoint(name, terms[name]));
}

export function rolesInChange(change: ChangeArgs): Appointment[] {
  if (change.__kind === "IssueCap" || change.__kind === "AttestationMaxAge") return [];
  return appoint(change.__kind.toLowerCase() as Name, change.fields[0]);
}
