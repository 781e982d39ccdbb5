/** What one basket token holds, today and over the years. */

import { formatRate, ONE, quote, YEAR } from "@frs/sdk";
import { type Basket, type Content, contents } from "@frs/sdk/basket";
import type { ReactNode } from "react";

import { Key } from "../components/Key";
import { Facts, Panel } from "../components/parts";
import { Table } from "../components/Table";
import { amount, date, short } from "../format";
import { tokenUrl } from "../route";
import { ofAsset, unit } from "../token/denomination";
import { Alerts } from "../token/Alerts";
import { Badges, CheckList, Cover } from "../token/Judgement";
import { ReviewProvider } from "../token/Review";
import type { Judged } from "../token/verdict";
import { ofComponent, useBasketChecks } from "./queries";
import { label } from "./sentences";

const YEARS = [0n, 1n, 2n, 5n, 10n, 20n, 30n];

function Part({
  judged,
  content: { component, asset },
}: {
  judged: Judged;
  content: Content;
}): ReactNode {
  const { token } = component;
  return (
    <Panel title={label(component)} action={<a href={tokenUrl(token.addresses.mint)}>Its page</a>}>
      <p>
        <span className="figure">{amount(asset)}</span>{" "}
        <span className="unit">{unit(token) + ofAsset(token)}</span>
        <Cover token={token} asset={asset} />
      </p>
      <Badges {...judged} />
      <ReviewProvider token={token}>
        <Alerts token={token} checks={judged.checks} />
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

/** The whole list's level. Its lines are the basket's own checks, and its vaults'. */
function Judgement({ basket, judged }: { basket: Basket; judged: Judged }): ReactNode {
  const labels = new Map<string, string>(
    basket.components.map((it) => [it.token.addresses.mint, label(it)]),
  );
  const own = judged.checks
    .filter(({ name, subject }) => !subject || name === "vault" || name === "vault-frozen")
    .map((check) => ({ ...check, subject: labels.get(check.subject ?? "") ?? null }));
  return (
    <Panel title="Judgement" note="Of the basket, with each of its components.">
      <Badges {...judged} />
      <CheckList {...judged} checks={own} />
    </Panel>
  );
}

export function Contents({ basket }: { basket: Basket }): ReactNode {
  const headings = basket.components.map((it) => `${label(it)}, ${unit(it.token)}#`);
  const judged = useBasketChecks(basket);
  return (
    <>
      <Judgement basket={basket} judged={judged} />
      <h2>What one token holds today, on the books</h2>
      <div className="columns">
        {contents(basket).map((content) => (
          <Part
            key={content.component.vault}
            judged={ofComponent(judged, content.component)}
            content={content}
          />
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
