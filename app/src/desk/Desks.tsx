/** Buy and Sell, on a holder's page. */

import * as sdk from "@frs/sdk";
import * as desks from "@frs/sdk/desk";
import type { Address } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { describe } from "../chain/connection";
import { Key } from "../components/Key";
import { Loaded } from "../components/Loaded";
import { Choice, Facts, Field, Panel } from "../components/parts";
import { moment, short } from "../format";
import { ReviewDialog } from "../review/ReviewDialog";
import { unit, unitsTitle } from "../token/denomination";
import { type Order, planTrade, shortCash } from "./plan";
import { useCashBalance, useDesks } from "./queries";

type Measure = "tokens" | "asset" | "cash";

const VERBS = { [desks.Side.Buy]: "Buy", [desks.Side.Sell]: "Sell" };

function sizeOf({ token, cash }: desks.Desk, measure: Measure, text: string): desks.Size {
  if (measure === "tokens") return { tokens: sdk.parseAmount(text) };
  return measure === "cash"
    ? { cash: desks.parseCash(text, cash) }
    : { asset: sdk.parseQuantity(text, sdk.unitOf(token.config)) };
}

function Counter({
  desk,
  owner,
  onOrder,
}: {
  desk: desks.Desk;
  owner: Address;
  onOrder: (order: Order) => void;
}): ReactNode {
  const [typed, setTyped] = useState("");
  const [measure, setMeasure] = useState<Measure>("tokens");
  const balance = useCashBalance(desk, owner);
  const { addresses, state, token, cash } = desk;
  const quote = (side: desks.Side, price: bigint): ReactNode =>
    desks.stoppage(desk, side) ?? (
      <>
        {short(price)} for 1 {unit(token)}
        <small>
          Up to {short(desks.capacity(desk, side))} tokens, before {moment(state.expiresAt)}
        </small>
      </>
    );
  const isIssuers = state.owner === token.config.issuer.key;
  return (
    <div className="answer" role="group" aria-label={`Desk ${addresses.desk}`}>
      <Facts
        rows={[
          [
            "The desk's owner",
            <>
              <Key value={state.owner} of="the desk's owner" whole />
              <small>
                {isIssuers ? "The token's issuer" : "Not the issuer. This site lists its desk"}
              </small>
            </>,
          ],
          ["Its cash", <Key value={cash.mint} of="the cash" whole />],
          [
            "Your cash",
            <Loaded query={balance} what="the balance">
              {(held) => shortCash(held, cash)}
            </Loaded>,
          ],
          ["You buy at", quote(desks.Side.Buy, state.ask)],
          ["You sell at", quote(desks.Side.Sell, state.bid)],
        ]}
      />
      <div className="fields">
        <Field label="How much" value={typed} onChange={({ target }) => setTyped(target.value)} />
        <Choice
          label="Counted in"
          options={{ tokens: "Tokens", asset: unitsTitle(token), cash: "Cash" }}
          value={measure}
          onChange={setMeasure}
        />
        {[desks.Side.Buy, desks.Side.Sell].map((side) => (
          <button
            key={side}
            disabled={desks.capacity(desk, side) === 0n}
            onClick={() =>
              onOrder({ desk: addresses.desk, side, size: (now) => sizeOf(now, measure, typed) })
            }
          >
            {VERBS[side]}
          </button>
        ))}
      </div>
    </div>
  );
}

/** A sale takes from the token account `source`. */
export function Desks({
  token,
  owner,
  source,
}: {
  token: sdk.Token;
  owner: Address;
  source?: Address;
}): ReactNode {
  const { data: offered = [], error } = useDesks(token);
  const [order, setOrder] = useState<Order | null>(null);
  return (
    <>
      {error && <p className="note">The desks could not be read. {describe(error)}</p>}
      {offered.length > 0 && (
        <Panel
          title="Buy and sell"
          note="A desk deals from its owner's stock, and says nothing about the token. Any mint can call itself a dollar, so check the cash by its address."
        >
          {offered.map((desk) => (
            <Counter
              key={desk.addresses.desk}
              desk={{ ...desk, token }}
              owner={owner}
              onOrder={setOrder}
            />
          ))}
        </Panel>
      )}
      {order && (
        <ReviewDialog
          title={`${VERBS[order.side]} at the desk`}
          mint={token.addresses.mint}
          actor={owner}
          plan={(acting) => planTrade({ ...order, source }, acting)}
          onClose={() => setOrder(null)}
        />
      )}
    </>
  );
}
