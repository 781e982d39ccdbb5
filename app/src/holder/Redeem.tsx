import * as sdk from "@frs/sdk";
import type { Address } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { rpc } from "../chain/connection";
import { Field, Form, Panel } from "../components/parts";
import { plain, short } from "../format";
import { units } from "../token/denomination";
import { Requests } from "../token/Requests";
import { useReview } from "../token/Review";

export function Redeem({
  token,
  owner,
  holdings,
}: {
  token: sdk.Token;
  owner: Address;
  /** The fullest first. A request takes from that one. */
  holdings: { account: Address; tokens: bigint }[];
}): ReactNode {
  const review = useReview();
  const [typed, setTyped] = useState("");
  const [fullest, next] = holdings.filter(({ tokens }) => tokens > 0n);
  const most = fullest?.tokens ?? 0n;
  const limit = next
    ? `Your tokens are in several accounts, and a request takes from one. The fullest holds ${short(most)}.`
    : `You hold ${short(most)}.`;
  const submit = (field: (name: string) => string): void => {
    review({
      title: "Request a redemption",
      actor: owner,
      async build(token, { signer }) {
        const [tokens, minAsset] = [
          /^all$/i.test(typed.trim()) ? ("all" as const) : sdk.parseAmount(typed),
          sdk.parseQuantity(field("least") || "0", sdk.unitOf(token.config)),
        ];
        if (!fullest) throw new Error("You hold none of this token.");
        if (tokens === "all" && next) throw new Error(limit);
        if (tokens !== "all" && tokens > most)
          throw new Error(`The account holds too few tokens. ${limit}`);
        const id =
          (await sdk.fetchRequests(rpc, token, owner)).reduce(
            (highest, open) => (open.id > highest ? open.id : highest),
            0n,
          ) + 1n;
        return sdk.requestRedemption(rpc, token, {
          signer,
          id,
          tokens,
          minAsset,
          source: fullest.account,
        });
      },
    });
  };
  const cancel = (request: sdk.Request): ReactNode => (
    <button
      className="quiet"
      onClick={() =>
        review({
          title: `Cancel request ${request.id}`,
          actor: owner,
          build: (token, { signer }) => sdk.cancelRequest(rpc, token, { signer, request }),
        })
      }
    >
      Cancel
    </button>
  );
  return (
    <Panel
      title="Redeem"
      note="Your tokens wait in escrow until the issuer fulfils or rejects the request, and you can cancel until then. Agree the delivery with the issuer first: the chain cannot enforce it."
    >
      <Form onSubmit={submit}>
        <Field
          label="Tokens to redeem"
          inputMode="decimal"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          required
        />
        <button type="button" className="quiet" onClick={() => setTyped(plain(most))}>
          Max
        </button>
        <Field label={`For at least, in ${units(token)} (optional)`} name="least" />
        <button>Review request</button>
      </Form>
      <Requests token={token} holder={owner} actions={cancel} />
    </Panel>
  );
}
