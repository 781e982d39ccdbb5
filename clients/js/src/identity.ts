/** What an address is, and whether it fits a use. `tests/addresses.json` holds the cases. */

import { type Address, isOffCurveAddress } from "@solana/kit";

/** What stands at an address. */
export type AddressKind =
  /** No account yet; or only SOL, where a key can sign (a wallet) or only a program (a vault). */
  | { kind: "nothing" | "wallet" | "vault" }
  | { kind: "token-account" | "closed-token-account"; mint: Address; owner: Address }
  /** A Squads multisig's own account. It signs only as its `vault`. */
  | { kind: "multisig"; vault: Address }
  /** A record is a Config, a Receipt or a Request. */
  | { kind: "mint" | "program" | "token-multisig" | "record" }
  /** Data that belongs to another `program`. */
  | { kind: "other"; program: Address };

/** An address, as one token sees it. */
export type Identity = AddressKind & {
  address: Address;
  /** Whether it is one of the token's own token accounts, open or closed. */
  isHolding: boolean;
  /** Whether its associated account for the token exists. */
  hasTokenAccount: boolean;
};

/**
 * What an address is given for: to receive tokens, to sign for FRS (a role), to sign for
 * Token-2022 (an authority, or the beneficiary), to have its tokens looked up, or to be a hook.
 */
export type AddressUse = "recipient" | "role" | "authority" | "owner" | "hook";

/** An address that does not fit its use, or may not. */
export interface Misfit {
  identity: Identity;
  /** The address that was probably meant. */
  meant: Address | null;
  message: string;
}

/** For calls that check an address before they use it. */
export interface Checking {
  /** Hears of each address that is doubtful. One that is certainly wrong throws. */
  onWarning?: (doubt: Misfit) => void;
}

/** An address is certainly wrong for its use. */
export class MisfitError extends Error implements Misfit {
  readonly identity: Identity;
  readonly meant: Address | null;

  constructor({ identity, meant, message }: Misfit) {
    super(message);
    [this.name, this.identity, this.meant] = ["MisfitError", identity, meant];
  }
}

function fit(identity: Identity, use: AddressUse): "fits" | "doubtful" | "wrong" {
  const { address, kind, isHolding, hasTokenAccount } = identity;
  if (use === "hook") {
    if (kind === "program") return "fits";
    return ["nothing", "wallet", "vault"].includes(kind) ? "doubtful" : "wrong";
  }
  switch (kind) {
    case "token-account":
      return isHolding && (use === "owner" || use === "recipient") ? "fits" : "wrong";
    case "closed-token-account":
      return isHolding && use === "owner" ? "fits" : "wrong";
    case "mint":
    case "program":
    case "multisig":
      // Tokens that went there by mistake can still be looked up.
      return use === "owner" && hasTokenAccount ? "doubtful" : "wrong";
    case "record":
      return use === "owner" ? "fits" : "wrong";
    case "token-multisig":
      return use === "role" ? "wrong" : "fits";
    default:
      if (use === "owner" || hasTokenAccount) return "fits";
      return kind === "other" || isOffCurveAddress(address) ? "doubtful" : "fits";
  }
}

function reason(identity: Identity): string {
  switch (identity.kind) {
    case "token-account":
      return `it is a token account${identity.isHolding ? "" : ` of another mint, ${identity.mint}`}. Its owner is ${identity.owner}`;
    case "closed-token-account":
      return `it is a token account that has been closed. Its owner was ${identity.owner}`;
    case "multisig":
      return `it is a Squads multisig's own account, which never signs. Its vault is ${identity.vault}`;
    case "mint":
    case "program":
      return `it is a ${identity.kind}. Give a wallet's or a vault's address`;
    case "token-multisig":
      return "it is a token program's multisig, which signs only there. Use a Squads vault";
    case "record":
      return "it is one of the FRS program's own accounts";
    case "other":
      return `it holds data of the program ${identity.program}, which may never sign for it. Check it`;
    default:
      return "it is off the curve, so no key can sign for it. That is right for a multisig's vault. Check it";
  }
}

/** Throws if the address is certainly wrong for `use`, and warns if it is doubtful. */
export function judge(
  identity: Identity,
  use: AddressUse,
  name: string,
  { onWarning }: Checking,
): void {
  const verdict = fit(identity, use);
  if (verdict === "fits") return;
  const verb = verdict === "wrong" ? "cannot" : "may not be meant to";
  const why = use === "hook" ? "there is no program there" : reason(identity);
  const misfit = {
    identity,
    meant: "owner" in identity ? identity.owner : "vault" in identity ? identity.vault : null,
    message: `${identity.address} ${verb} be the ${name}: ${why}`,
  };
  if (verdict === "wrong") throw new MisfitError(misfit);
  onWarning?.(misfit);
}
