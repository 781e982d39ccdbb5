import * as sdk from "@frs/sdk";
import type { Address } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { rpc } from "../chain/connection";
import { Choice, Facts, Field, Form, Panel } from "../components/parts";
import { moment, plain, short, untrusted } from "../format";
import { parseDays } from "../input";
import { unit, units, unitsTitle } from "../token/denomination";
import { Requests } from "../token/Requests";
import { useReview } from "../token/Review";

/** What the issuer has published for holders. The program enforces none of it. */
function IssuersTerms({ token }: { token: sdk.Token }): ReactNode {
  const [least, contact] = [sdk.leastRedemptionOf(token), sdk.contactOf(token)];
  const rows: [string, ReactNode][] = [];
  if (least !== null)
    rows.push(["The issuer's least redemption", `${short(least)} ${unit(token)}`]);
  if (contact)
    rows.push(["The issuer's contact", <bdi className="wrap">{untrusted(contact, 200)}</bdi>]);
  return rows.length > 0 && <Facts rows={rows} />;
}

async function nextId(token: sdk.Token, owner: Address): Promise<bigint> {
  const open = await sdk.fetchRequests(rpc, token, owner);
  return open.reduce((highest, { id }) => (id > highest ? id : highest), 0n) + 1n;
}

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
  const [measure, setMeasure] = useState<"tokens" | "asset">("tokens");
  const [fullest, next] = holdings.filter(({ tokens }) => tokens > 0n);
  const most = fullest?.tokens ?? 0n;
  const limit = next
    ? `Your tokens are in several accounts, and a request takes from one. The fullest holds ${short(most)}.`
    : `You hold ${short(most)}.`;

  const typedTokens = (): bigint => {
    const isAll = /^all$/i.test(typed.trim());
    const tokens = isAll ? most : sdk.parseAmount(typed);
    if (isAll && next) throw new Error(limit);
    if (tokens > most) throw new Error(`The account holds too few tokens. ${limit}`);
    return tokens;
  };
  const escrowFor = (token: sdk.Token, asset: bigint, within: bigint): bigint => {
    const tokens = sdk.escrowFor(token, asset, within);
    if (tokens <= most) return tokens;
    const lapse = sdk.lapsesAt(token, { tokens: most, minAsset: asset }) ?? token.time;
    const way = lapse > token.time ? ` They last until ${moment(lapse)}: give fewer days.` : "";
    throw new Error(`To last that long it takes ${short(tokens)} tokens. ${limit}${way}`);
  };
  const submit = (field: (name: string) => string): void => {
    const memo = field("memo") || undefined;
    review({
      title: "Request a redemption",
      actor: owner,
      memo,
      async build(token, { signer, within, heed }) {
        if (!fullest) throw new Error("You hold none of this token.");
        const minAsset = sdk.parseQuantity(
          field(measure === "asset" ? "asset" : "least") || "0",
          sdk.unitOf(token.config),
        );
        const tokens =
          measure === "asset"
            ? escrowFor(token, minAsset, within + parseDays(field("days")))
            : typedTokens();
        const asset = measure === "asset" ? minAsset : sdk.tokensToAsset(tokens, sdk.qAt(token));
        heed(sdk.checkLeastRedemption(token, asset));
        const asking = {
          signer,
          id: await nextId(token, owner),
          tokens,
          source: fullest.account,
          memo,
        };
        return measure === "asset"
          ? sdk.requestAsset(rpc, token, { ...asking, asset })
          : sdk.requestRedemption(rpc, token, { ...asking, minAsset });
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
      <IssuersTerms token={token} />
      <Form onSubmit={submit}>
        <Choice
          label="Ask for"
          options={{ tokens: "What tokens come to", asset: "An exact amount, such as a bar" }}
          value={measure}
          onChange={setMeasure}
        />
        {measure === "tokens" ? (
          <>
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
          </>
        ) : (
          <>
            <Field key="asset" label={`${unitsTitle(token)} to deliver`} name="asset" required />
            <Field
              key="days"
              label="Days that it can wait"
              name="days"
              defaultValue="30"
              inputMode="numeric"
              required
            />
          </>
        )}
        <Field label="Memo, public for ever (optional)" name="memo" />
        <button>Review request</button>
      </Form>
      <Requests token={token} holder={owner} actions={cancel} />
    </Panel>
  );
}
