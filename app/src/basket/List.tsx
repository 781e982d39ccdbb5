import { type Basket, contents } from "@frs/sdk/basket";
import type { Address } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { describe, pinned } from "../chain/connection";
import { Key } from "../components/Key";
import { Loaded } from "../components/Loaded";
import { Panel, Untrusted } from "../components/parts";
import { Table } from "../components/Table";
import { amount } from "../format";
import { basketUrl } from "../route";
import { Badge, Cover } from "../token/Judgement";
import { levelOf } from "../token/verdict";
import { ofComponent, useBasket, useBasketChecks, useBaskets } from "./queries";
import { quantity } from "./sentences";

/** Each basket takes up to ten calls. */
const PAGE = 5;

function Name({ mint }: { mint: Address }): ReactNode {
  const { data: basket } = useBasket(mint, false);
  const name = basket?.mint.name;
  return (
    <>
      <a className="name" href={basketUrl(mint)}>
        {name === undefined ? "Basket" : <Untrusted text={name} otherwise="Unnamed basket" />}
      </a>
      <Key value={mint} of="the mint" /> {basket && <Level basket={basket} />}
    </>
  );
}

function Portions({ basket }: { basket: Basket }): ReactNode {
  const judged = useBasketChecks(basket);
  return contents(basket).map(({ component, asset }) => (
    <div key={component.vault} className="portion">
      {quantity(component, asset)}{" "}
      <Badge finding={levelOf(ofComponent(judged, component))} strong />
      <Cover token={component.token} asset={asset} />
    </div>
  ));
}

function Holds({ mint }: { mint: Address }): ReactNode {
  const { data: basket, error } = useBasket(mint, false);
  if (!basket) return error ? describe(error) : "Loading…";
  return <Portions basket={basket} />;
}

function Level({ basket }: { basket: Basket }): ReactNode {
  return <Badge finding={levelOf(useBasketChecks(basket))} strong />;
}

function Supply({ mint }: { mint: Address }): ReactNode {
  const { data: basket } = useBasket(mint, false);
  return basket && amount(basket.mint.supply, 3);
}

export function BasketList({ mints }: { mints: Address[] }): ReactNode {
  const [shown, setShown] = useState(PAGE);
  if (mints.length === 0) return null;
  return (
    <Panel
      title={pinned ? "Baskets" : "Baskets on this chain"}
      note={`A basket is one token for fixed amounts of several.${pinned ? "" : " Anyone can create one, with any name."}`}
    >
      <Table
        label="Baskets"
        headings={["Basket", "One token, on the books", "Supply#"]}
        rows={mints
          .slice(0, shown)
          .map((mint) => [
            mint,
            <Name mint={mint} />,
            <Holds mint={mint} />,
            <Supply mint={mint} />,
          ])}
      />
      {mints.length > shown && (
        <button className="quiet" onClick={() => setShown(shown + PAGE)}>
          Show more baskets
        </button>
      )}
    </Panel>
  );
}

export function AllBaskets(): ReactNode {
  return (
    <Loaded query={useBaskets()} what="the list of baskets">
      {(mints) => <BasketList mints={mints} />}
    </Loaded>
  );
}
