import { contents } from "@frs/sdk/basket";
import type { Address } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { describe } from "../chain/connection";
import { Loaded } from "../components/Loaded";
import { Panel, Table, Untrusted } from "../components/parts";
import { amount } from "../format";
import { basketUrl } from "../route";
import { useBasket, useBaskets } from "./queries";
import { quantity } from "./sentences";

/** Each basket takes up to ten calls. */
const PAGE = 5;

function Row({ mint }: { mint: Address }): ReactNode {
  const { data: basket, error } = useBasket(mint, false);
  return (
    <tr>
      <th scope="row">
        <a href={basketUrl(mint)}>
          {basket ? <Untrusted text={basket.mint.name} otherwise="Unnamed basket" /> : "Basket"}
        </a>
        <code>{mint}</code>
      </th>
      {basket ? (
        <>
          <td>
            {contents(basket).map(({ component, asset }) => (
              <div key={component.vault}>{quantity(component, asset)}</div>
            ))}
          </td>
          <td className="number">{amount(basket.mint.supply, 3)}</td>
        </>
      ) : (
        <td colSpan={2}>{error ? describe(error) : "Loading…"}</td>
      )}
    </tr>
  );
}

export function BasketList(): ReactNode {
  const [shown, setShown] = useState(PAGE);
  return (
    <Loaded query={useBaskets()} what="the list of baskets">
      {(mints) =>
        mints.length > 0 && (
          <Panel
            title="Baskets on this chain"
            note="A basket is one token for fixed amounts of several. Anyone can create one, with any name."
          >
            <Table label="Baskets" headings={["Basket", "One token holds", "Supply#"]}>
              {mints.slice(0, shown).map((mint) => (
                <Row key={mint} mint={mint} />
              ))}
            </Table>
            {mints.length > shown && (
              <button className="quiet" onClick={() => setShown(shown + PAGE)}>
                Show more baskets
              </button>
            )}
          </Panel>
        )
      }
    </Loaded>
  );
}
