import {
  assetOf,
  backing,
  collectCarry,
  formatRate,
  type History,
  knownStretches,
  MAX_AMOUNT,
  quote,
  somebody,
  successionOf,
  type Token,
  tokensToAsset,
} from "@frs/sdk";
import type { Address } from "@solana/kit";
import { lazy, type ReactNode, Suspense, useState } from "react";

import { rpc } from "../chain/connection";
import { useHistory } from "../chain/history";
import { useUpgradeAuthority } from "../chain/queries";
import { Loaded } from "../components/Loaded";
import { Key } from "../components/Key";
import { Facts, Panel, Uri } from "../components/parts";
import { type Row, Table } from "../components/Table";
import { amount, date, moment, short, span } from "../format";
import { tokenUrl } from "../route";
import { asset, unit } from "./denomination";
import { EventTable } from "./Events";
import { ReconcileButton } from "./Alerts";
import { Counts } from "./Counts";
import { Cover } from "./Judgement";
import { useReview } from "./Review";
import { extent, HistoryState } from "./HistoryState";

// The chart library is most of the page's weight, and the headline figures do not wait for it.
const Charts = lazy(() => import("./Charts"));

function Books({ token }: { token: Token }): ReactNode {
  const now = quote(token);
  const proof = backing(token);
  const outstanding = now.supply + now.carryDue;
  const review = useReview();
  const collect = (): void =>
    review({
      title: "Pay the carry to the beneficiary",
      readsHistory: true,
      build: (token, { signer }) => collectCarry(rpc, token, { payer: signer }),
    });
  const actions = (
    <div className="buttons">
      <ReconcileButton className="quiet" />
      <button className="quiet" onClick={collect}>
        Collect carry
      </button>
    </div>
  );
  return (
    <Panel title="Tokens, reserve and vault" action={actions}>
      <dl className="identity">
        <div>
          <dt>Supply × q</dt>
          <dd>
            {amount(tokensToAsset(outstanding, now.q, "up"))} {unit(token)}
            <small>
              {amount(outstanding)} tokens
              {now.carryDue > 0n && `, with ${short(now.carryDue)} of carry due`}, at{" "}
              {amount(now.q)} {unit(token)} each
            </small>
          </dd>
        </div>
        <div>
          <dt>Reserve on the books</dt>
          <dd>
            {amount(now.reserve)} {unit(token)}
            <small>
              {now.surplus > 0n
                ? `Besides ${short(now.surplus)} ${unit(token)} of surplus`
                : "No surplus"}
              ; settled {moment(token.config.settledAt)}
            </small>
            <Cover token={token} asset={now.reserve} />
          </dd>
        </div>
        <div>
          <dt>Attested in the vault</dt>
          {proof ? (
            <dd>
              {amount(proof.cover)} {unit(token)}
              <small>
                Counted {span(proof.age)} ago{proof.cover < proof.amount && ", less later removals"}
                . <a href={tokenUrl(token.addresses.mint, "verify")}>Check the bar list</a>
              </small>
            </dd>
          ) : (
            <dd>
              None<small>Nothing on chain shows that the reserve exists</small>
            </dd>
          )}
        </div>
      </dl>
    </Panel>
  );
}

function Epochs({ token, history }: { token: Token; history: History }): ReactNode {
  const stretches = knownStretches(token, history, quote(token).nextChange?.checkpoint);
  const present = stretches
    .at(-1)
    ?.epochs.filter(({ start }) => start <= token.time)
    .at(-1);
  return (
    <Table
      label="Epochs"
      headings={["From", "q at its start#", "Rate#", "Status"]}
      rows={stretches.flatMap(({ from, epochs }, index) => {
        const since = stretches[index - 1]?.to ?? token.config.createdAt;
        const known = epochs.map((epoch): Row => [
          epoch.start,
          date(epoch.start),
          amount(epoch.base),
          formatRate(epoch.rate),
          epoch === present ? "In force" : epoch.start > token.time ? "Scheduled" : "Ended",
        ]);
        const unknown: Row = [`before ${from}`, date(since), null, null, "Unknown"];
        return since < from ? [unknown, ...known] : known;
      })}
    />
  );
}

const holder = (key: Address | null): ReactNode => (key ? <Key value={key} whole /> : "Nobody");

function Authorities({ token }: { token: Token }): ReactNode {
  const { config, mint } = token;
  const upgrade = useUpgradeAuthority();
  const controls: [string, Address | null][] = [
    ["Freeze authority", mint.freezeAuthority],
    ["Pause authority", mint.pauseAuthority],
    ["Permanent delegate", mint.permanentDelegate],
    ["Transfer hook", mint.transferHook],
    ["Hook authority", mint.hookAuthority],
  ];
  const roles = {
    Admin: config.admin,
    Issuer: config.issuer,
    Attestor: config.attestor,
    Guardian: config.guardian,
    Beneficiary: config.beneficiary,
  };
  return (
    <Panel title="Who holds each authority">
      <Facts
        rows={[
          ...Object.entries(roles).map(([name, role]): [string, ReactNode] => [
            name,
            holder(somebody(role.key)),
          ]),
          ["Heir", holder(successionOf(token).heir)],
          ["Metadata authority", holder(mint.metadataAuthority)],
          ...controls.map(([name, key]): [string, ReactNode] => [name, holder(key)]),
          [
            "Program upgrades",
            <Loaded query={upgrade} what="the upgrade authority">
              {holder}
            </Loaded>,
          ],
        ]}
      />
    </Panel>
  );
}

function Terms({ token }: { token: Token }): ReactNode {
  const { config, mint } = token;
  return (
    <Panel title="Terms">
      <Facts
        rows={[
          ["Asset", assetOf(config) ? asset(token) : "Not stated"],
          ["Unit", unit(token)],
          ["Created", date(config.createdAt)],
          ["Cost per year, in effect today", `${amount(quote(token).effectiveRate * 100n, 4)}%`],
          ["Cap on the rate", formatRate(config.rateCap)],
          ["Notice of a new rate, role or limit", span(config.notice)],
          ["q steps", ["Daily, at 00:00 UTC", "Hourly", "Every second"][config.interval]],
          ["New epoch", config.rollover ? "Yearly, and with each rate" : "With each rate"],
          [
            "Issue cap",
            config.issueCap.value === MAX_AMOUNT
              ? "None"
              : `${short(config.issueCap.value)} ${unit(token)} in 24 hours`,
          ],
          ["A count allows issuing for", span(config.attestationMaxAge.value)],
          ["Metadata", <Uri uri={mint.uri} />],
        ]}
      />
    </Panel>
  );
}

export function Overview({ token }: { token: Token }): ReactNode {
  // q's chart needs no history, so it is drawn before the search takes the connection.
  const [isDrawn, setDrawn] = useState(false);
  const reading = useHistory(token, isDrawn);
  const { history } = reading;
  const newest = history.events.slice(-6).reverse();
  const isLatest = newest.at(-1)?.header.sequence === reading.total - BigInt(newest.length - 1);
  return (
    <>
      <Books token={token} />
      <HistoryState reading={reading} />
      <Counts token={token} history={history} />
      <Suspense fallback={<p className="loading">Loading the charts…</p>}>
        <Charts token={token} history={history} onDrawn={setDrawn} />
      </Suspense>
      <div className="columns">
        <div>
          <Panel
            title="Epochs"
            note="An epoch is a stretch of time in which q falls in a straight line."
          >
            <Epochs token={token} history={history} />
          </Panel>
          <Terms token={token} />
        </div>
        <Authorities token={token} />
      </div>
      <Panel
        title="Latest events"
        note={newest.length > 0 && !isLatest && "Of those that were read. Some are missing."}
        action={<a href={tokenUrl(token.addresses.mint, "events")}>{extent(reading)}</a>}
      >
        <EventTable token={token} events={newest} history={history} />
      </Panel>
    </>
  );
}
