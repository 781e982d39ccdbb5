import type { MintInfo } from "@frs/sdk";
import type { Address } from "@solana/kit";
import type { ReactNode } from "react";

import { pinned } from "../chain/connection";
import { Key } from "./Key";
import { Notice } from "./Notice";
import { Untrusted } from "./parts";

/** The head of a token's or a basket's page. `info` comes when it has been read. */
export function Title({
  kind,
  mint,
  info,
}: {
  kind: "Token" | "Basket";
  mint: Address;
  info?: MintInfo;
}): ReactNode {
  return (
    <header className="title">
      <h1>
        {info ? <Untrusted text={info.name} otherwise={`Unnamed ${kind.toLowerCase()}`} /> : kind}{" "}
        {info?.symbol && (
          <span className="symbol">
            <Untrusted text={info.symbol} />
          </span>
        )}
      </h1>
      <p>
        Mint <Key value={mint} of="the mint" whole />
      </p>
      {pinned === null && (
        <p className="note">
          Anyone can create a token with any name. Check this address with the issuer: being shown
          here is no endorsement.
        </p>
      )}
      {pinned?.includes(mint) === false && (
        <Notice tone="danger" title="This is not one of this site's tokens.">
          Anyone can create a token with any name. <a href="#/">See those that are</a>.
        </Notice>
      )}
    </header>
  );
}
