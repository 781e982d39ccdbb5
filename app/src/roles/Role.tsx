import { somebody, successionOf, type Token } from "@frs/sdk";
import type { ReactNode } from "react";

import { useWallets } from "../chain/wallet";
import { Key } from "../components/Key";
import { Notice } from "../components/Notice";

/** Says who holds a role, above what it can do. A role that nobody holds can do nothing. */
export function Role({
  token,
  name,
  children,
}: {
  token: Token;
  name: "admin" | "issuer" | "attestor" | "guardian" | "heir";
  children: ReactNode;
}): ReactNode {
  const { connected } = useWallets();
  const key = name === "heir" ? successionOf(token).heir : somebody(token.config[name].key);
  if (!key)
    return (
      <Notice tone="info" title={`This token has no ${name}.`}>
        The admin can propose one.
      </Notice>
    );
  return (
    <>
      <p className="note">
        The {name} is <Key value={key} of={`the ${name}`} />{" "}
        {connected?.address === key
          ? "That is your wallet."
          : "Connect its wallet to sign, or copy any action out as a Squads proposal."}
      </p>
      {children}
    </>
  );
}
