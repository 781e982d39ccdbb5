/** What one basket token holds, today and over the years. */

import { formatRate, ONE, quote, YEAR } from "@frs/sdk";
import { type Basket, type Content, contents, shortfall } from "@frs/sdk/basket";
import type { ReactNode } from "react";

import { Notice } from "../components/Notice";
import { basketProgram } from "../chain/connection";
import { useUpgradeAuthority } from "../chain/queries";
import { Key } from "../components/Key";
import { Loaded } from "../components/Loaded";
import { Facts, Panel } from "../components/parts";
import { Table } from "../components/Table";
import { amount, date, short } from "../format";
import { tokenUrl } from "../route";
import { ofAsset, unit } from "../token/denomination";
import { Alerts } from "../token/Alerts";
import { Cover, Standing } from "../token/Judgement";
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
        <Cover token={token} asset={asset} />
      </p>
      <Standing token={token} />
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
      <ReviewProvider token={token}>
        <Alerts token={token} />
      </ReviewProvider>
      <Facts
        rows={[
          ["Mint", <Key value={token.addresses.mint} of="the component's mint" />],
          ["Vault", <Key value={component.vault} of="the vault" />],
          ["Tokens in the recipe", short(component.tokens)],
          ["Cost per year", formatRate(quote(token).rate)],
          ["Tokens in the vault", short(component.balance)],
          ["Deferred by holders", short(component.claims)],
        ]}
      />
    </Panel>
  );
}

/** The vaults belong to the basket program, of which no component's judgement knows. */
function Upgrades(): ReactNode {
  return (
    <Loaded
      query={useUpgradeAuthority(basketProgram)}
      what="the basket program's upgrade authority"
    >
      {(key) =>
        key && (
          <Notice tone="warning" title="One key can replace the basket program without notice,">
            and so empty the vaults: <Key value={key} />
          </Notice>
        )
      }
    </Loaded>
  );
}

export function Contents({ basket }: { basket: Basket }): ReactNode {
  const headings = basket.components.map((it) => `${label(it)}, ${unit(it.token)}#`);
  return (
    <>
      <Upgrades />
      <h2>What one token holds today, on the books</h2>
      <div className="columns">
        {contents(basket).map((content) => (
          <Part key={content.component.vault} basket={basket} content={content} />
        ))}
      </div>
      <Panel
        title="What one token will hold"
        note="By each component's published schedule, with any announced change. The basket adds no fee."
      >
        <Table
          label="One token over the years"
          headings={["When", ...headings]}
          rows={YEARS.map((years) => [
            years,
            <span title={date(basket.time + years * YEAR)}>
              {years === 0n ? "Today" : `Year\u00a0${years}`}
            </span>,
            ...contents(basket, ONE, basket.time + years * YEAR).map(({ asset }) => amount(asset)),
          ])}
        />
      </Panel>
    </>
  );
}
