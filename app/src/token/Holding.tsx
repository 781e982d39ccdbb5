import * as sdk from "@frs/sdk";
import { FRS_ERROR__INSUFFICIENT_TOKENS } from "@frs/sdk/generated";
import type { Address } from "@solana/kit";
import { type FormEvent, type ReactNode, useState } from "react";

import { describe, rpc } from "../chain/connection";
import { useHoldings } from "../chain/queries";
import { useWallets } from "../chain/wallet";
import { Connect } from "../components/Connect";
import { Loaded } from "../components/Loaded";
import { Facts, Field, Panel } from "../components/parts";
import { amount, date, isoDate, plain, short } from "../format";
import { asset, unit, units } from "./denomination";
import { Requests } from "./Requests";
import { useReview } from "./Review";

function cost(token: sdk.Token, tokensText: string, until: string): [string, string][] {
  const tokens = sdk.parseAmount(tokensText);
  const milliseconds = Date.parse(`${until}T23:59:59Z`);
  if (Number.isNaN(milliseconds)) throw new RangeError("Choose a date");
  const end = BigInt(milliseconds / 1000);
  if (end < token.time || end > token.time + 100n * sdk.YEAR)
    throw new RangeError("Choose a date from today to 100 years ahead");

  const [now, then] = [
    sdk.tokensToAsset(tokens, sdk.qAt(token)),
    sdk.tokensToAsset(tokens, sdk.qAt(token, end)),
  ];
  return [
    [`The ${asset(token)} today`, `${amount(now)} ${unit(token)}`],
    [`The ${asset(token)} on ${date(end)}`, `${amount(then)} ${unit(token)}`],
    ["Cost of holding", `${amount(now - then)} ${unit(token)}`],
  ];
}

function Calculator({ token, held = 0n }: { token: sdk.Token; held?: bigint }): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [until, setUntil] = useState(isoDate(token.time + sdk.YEAR));
  const tokens = typed ?? (held > 0n ? plain(held) : "100");

  let [rows, problem]: [[string, string][], string] = [[], ""];
  try {
    rows = cost(token, tokens, until);
  } catch (error) {
    problem = `${describe(error)}.`;
  }
  return (
    <Panel
      title="The cost of holding"
      note="By the published schedule, with any announced change. Your number of tokens stays the same."
    >
      <div className="fields">
        <Field
          label="Tokens held"
          inputMode="decimal"
          value={tokens}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Field
          label="Until"
          type="date"
          value={until}
          min={isoDate(token.time)}
          onChange={(event) => setUntil(event.target.value)}
        />
      </div>
      <div aria-live="polite">
        {problem ? <p className="problem">{problem}</p> : <Facts rows={rows} />}
      </div>
    </Panel>
  );
}

function Redeem({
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
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    review({
      title: "Request a redemption",
      figures: (_, code) => (code === FRS_ERROR__INSUFFICIENT_TOKENS ? limit : ""),
      async build(token, signer) {
        const [tokens, minAsset] = [
          /^all$/i.test(typed.trim()) ? ("all" as const) : sdk.parseAmount(typed),
          sdk.parseQuantity(String(form.get("least") || "0"), sdk.unitOf(token.config)),
        ];
        if (!fullest) throw new Error("You hold none of this token.");
        if (tokens === "all" && next) throw new Error(limit);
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
          build: (token, signer) => sdk.cancelRequest(rpc, token, { signer, request }),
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
      <form className="fields" onSubmit={submit}>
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
      </form>
      <Requests token={token} holder={owner} actions={cancel} />
    </Panel>
  );
}

function Position({ token, owner }: { token: sdk.Token; owner: Address }): ReactNode {
  const holdings = useHoldings(token, owner);
  const held = holdings.data?.reduce((sum, { tokens }) => sum + tokens, 0n) ?? 0n;
  return (
    <>
      <div className="columns">
        <Panel title="Your holding" note={<code>{owner}</code>}>
          <Loaded query={holdings} what="your balance">
            {() => (
              <dl className="identity stacked">
                <div>
                  <dt>Tokens, outside escrow</dt>
                  <dd>{amount(held)}</dd>
                </div>
                <div>
                  <dt>The {asset(token)} behind them</dt>
                  <dd>
                    {amount(sdk.tokensToAsset(held, sdk.qAt(token)))} {unit(token)}
                  </dd>
                </div>
              </dl>
            )}
          </Loaded>
        </Panel>
        <Calculator token={token} held={held} />
      </div>
      {holdings.data && <Redeem token={token} owner={owner} holdings={holdings.data} />}
    </>
  );
}

export function Holding({ token }: { token: sdk.Token }): ReactNode {
  const { connected } = useWallets();
  if (connected)
    return <Position key={connected.address} token={token} owner={connected.address} />;
  return (
    <div className="columns">
      <Panel
        title="Your holding"
        note={`Connect a wallet to see your tokens and the ${asset(token)} behind them, and to redeem.`}
      >
        <Connect />
      </Panel>
      <Calculator token={token} />
    </div>
  );
}
