/** What one basket token holds, today and over the years. */

import { formatRate, ONE, quote, YEAR } from "@frs/sdk";
import { type Basket, type Content, contents, shortfall } from "@frs/sdk/basket";
import type { ReactNode } from "react";

import { Notice } from "../components/Notice";
import { Facts, Panel, Table } from "../components/parts";
import { amount, date, short } from "../format";
import { tokenUrl } from "../route";
import { ofAsset, unit } from "../token/denomination";
import { Alerts } from "../token/Headline";
import { ReviewProvider } from "../token/Review";
import { label } from "./sentences";

const YEARS = [0n, 1n, 2n, 5n, 10n, 20n, 30n];

function Part({
  basket,
  content: { component, asset },
}: {
  basket: Basket;
  content: Content;
}): ReactNode {
  const { token } = component;
  const missing = shortfall(basket, component);
  return (
    <Panel title={label(component)} action={<a href={tokenUrl(token.addresses.mint)}>Its page</a>}>
      <p>
        <span className="figure">{amount(asset)}</span>{" "}
        <span className="unit">{unit(token) + ofAsset(token)}</span>
      </p>
      {missing > 0n && (
        <Notice tone="danger" title={`Its vault lacks ${short(missing)} tokens.`}>
          Minting has stopped, and this component is paid pro rata. The figures here allow for that.
        </Notice>
      )}
      {component.vaultState === "frozen" && (
        <Notice tone="danger" title="Its vault is frozen.">
          Minting has stopped, and a redemption must defer this component.
        </Notice>
      )}
      {token.mint.permanentDelegate && (
        <Notice tone="info" title="It has a permanent delegate,">
          who can take tokens from the vault.
        </Notice>
      )}
      <ReviewProvider token={token}>
        <Alerts token={token} />
      </ReviewProvider>
      <Facts
        rows={[
          ["Tokens in the recipe", short(component.tokens)],
          ["Cost per year", formatRate(quote(token).rate)],
          ["Tokens in the vault", short(component.balance)],
          ["Deferred by holders", short(component.claims)],
        ]}
      />
    </Panel>
  );
}

export function Contents({ basket }: { basket: Basket }): ReactNode {
  const headings = basket.components.map((it) => `${label(it)}, ${unit(it.token)}#`);
  return (
    <>
      <h2>What one token holds today</h2>
      <div className="columns">
        {contents(basket).map((content) => (
          <Part key={content.component.vault} basket={basket} content={content} />
        ))}
      </div>
      <Panel
        title="What one token will hold"
        note="By each component's published schedule, with any announced change. The basket adds no fee."
      >
        <Table label="One token over the years" headings={["When", ...headings]}>
          {YEARS.map((years) => (
            <tr key={years}>
              <th scope="row" title={date(basket.time + years * YEAR)}>
                {years === 0n ? "Today" : `Year\u00a0${years}`}
              </th>
              {contents(basket, ONE, basket.time + years * YEAR).map(({ component, asset }) => (
                <td key={component.vault} className="number">
                  {amount(asset)}
                </td>
              ))}
            </tr>
          ))}
        </Table>
      </Panel>
    </>
  );
}
