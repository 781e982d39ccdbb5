import { NotABasketError } from "@frs/sdk/basket";
import type { Address } from "@solana/kit";
import { type ReactNode, useRef } from "react";

import { Contents } from "../basket/Contents";
import { Holding } from "../basket/Holding";
import { useBasket } from "../basket/queries";
import { describe, host } from "../chain/connection";
import { Loaded } from "../components/Loaded";
import { Notice } from "../components/Notice";
import { Title } from "../components/Title";
import { moment } from "../format";

export function BasketPage({ mint, owner }: { mint: Address; owner?: Address }): ReactNode {
  const query = useBasket(mint, true);
  const holding = useRef<HTMLDivElement>(null);
  if (!query.data && query.error instanceof NotABasketError) {
    return (
      <section className="message">
        <h1>There is no basket at this address</h1>
        <p>
          The chain at {host} has none at <code>{mint}</code>. <a href="#/">See all baskets</a>.
        </p>
      </section>
    );
  }
  return (
    <>
      <Title kind="Basket" mint={mint} info={query.data?.mint} />
      <Loaded query={query} what="the basket">
        {(basket) => (
          <>
            {query.error && (
              <Notice tone="danger" title={`These figures are from ${moment(basket.time)}.`}>
                {describe(query.error)}
              </Notice>
            )}
            <div className="buttons">
              <button className="quiet" onClick={() => holding.current?.focus()}>
                Mint, redeem or claim
              </button>
            </div>
            <Contents basket={basket} />
            <div className="stack" ref={holding} tabIndex={-1}>
              <Holding basket={basket} owner={owner} />
            </div>
          </>
        )}
      </Loaded>
    </>
  );
}
