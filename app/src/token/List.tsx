/** The list of tokens. All are searched and sorted, and a page of them is drawn. */

import {
  assetOf,
  checksOfToken,
  formatRate,
  KEYS_CAVEAT,
  type Quote,
  quote,
  type Token,
} from "@frs/sdk";
import { type Address, isAddress } from "@solana/kit";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";

import { useUpgradeAuthority } from "../chain/queries";
import { Key } from "../components/Key";
import { Choice, Field, Untrusted } from "../components/parts";
import { type Row, Table } from "../components/Table";
import { amount } from "../format";
import { tokenUrl } from "../route";
import { ofAsset, unit } from "./denomination";
import { Badge, Cover } from "./Judgement";
import { faultsOf, type Finding, levelOf } from "./verdict";

interface Entry {
  token: Token;
  now: Quote;
  level: Finding;
  faults: number;
  /** What a search looks through, in lower case. */
  text: string;
}

const PAGE = 20;
const ORDERS = {
  oldest: "Oldest first",
  newest: "Newest first",
  name: "Name",
  cost: "Lowest cost",
  reserve: "Largest reserve",
  judgement: "Soundest first",
};
const TONES = ["good", "plain", "warning", "danger"];
const alphabet = new Intl.Collator("en", { numeric: true });
const COMPARE: Record<keyof typeof ORDERS, (a: Entry, b: Entry) => number> = {
  oldest: (a, b) => Number(a.token.config.createdAt - b.token.config.createdAt),
  newest: (a, b) => COMPARE.oldest(b, a),
  name: (a, b) => alphabet.compare(a.token.mint.name, b.token.mint.name),
  cost: (a, b) => Number(a.now.rate - b.now.rate),
  // Different assets and units have no common measure, so each is sorted apart.
  reserve: (a, b) =>
    alphabet.compare(ofAsset(a.token) + unit(a.token), ofAsset(b.token) + unit(b.token)) ||
    Number(b.now.reserve - a.now.reserve),
  judgement: (a, b) =>
    TONES.indexOf(a.level.tone) - TONES.indexOf(b.level.tone) || a.faults - b.faults,
};

/** None, if its accounts do not add up. */
function entryOf(token: Token, upgrade: Address | null | undefined, isReading: boolean): Entry[] {
  const { mint, config } = token;
  const text = [mint.name, mint.symbol, assetOf(config)].join(" ").toLowerCase();
  try {
    const judged = { checks: checksOfToken(token, upgrade), isReading };
    return [
      { token, now: quote(token), level: levelOf(judged), faults: faultsOf(judged).length, text },
    ];
  } catch {
    return [];
  }
}

function row({ token, now, level, faults }: Entry): Row {
  const { mint } = token.addresses;
  return [
    mint,
    <>
      <a className="name" href={tokenUrl(mint)}>
        <Untrusted text={token.mint.name} otherwise="Unnamed token" />
      </a>
      <Key value={mint} of="the mint" />
    </>,
    <>
      {amount(now.q)} {unit(token)}
      {ofAsset(token)}
      <Cover token={token} asset={now.q} />
    </>,
    formatRate(now.rate) + (now.nextChange ? `, then ${formatRate(now.nextChange.rate)}` : ""),
    `${amount(now.reserve, 3)} ${unit(token)}`,
    <>
      <Badge finding={level} strong />
      {faults > 0 && <small>{level.reason}</small>}
    </>,
  ];
}

export function TokenList({
  tokens,
  unreadable,
}: {
  tokens: Token[];
  unreadable: Address[];
}): ReactNode {
  const [typed, setTyped] = useState("");
  const [order, setOrder] = useState<keyof typeof ORDERS>("oldest");
  const [shown, setShown] = useState(PAGE);
  const search = useDeferredValue(typed);
  const { data: upgrade, isPending } = useUpgradeAuthority();
  const entries = useMemo(
    () => tokens.flatMap((it) => entryOf(it, upgrade, isPending)),
    [tokens, upgrade, isPending],
  );
  const sorted = useMemo(() => [...entries].sort(COMPARE[order]), [entries, order]);
  // A name can hold another token's address, so an address is looked for among the mints alone.
  const found = sorted.filter(({ token, text }) =>
    search
      .split(/\s+/)
      .every(
        (word) =>
          token.addresses.mint.startsWith(word) ||
          (!isAddress(word) && text.includes(word.toLowerCase())),
      ),
  );
  const [all, left] = [entries.length, unreadable.length + tokens.length - entries.length];

  if (all + left === 0) return <p>There are no FRS tokens on this chain yet.</p>;
  return (
    <>
      <div className="fields">
        <Field
          label="Search by name, symbol, asset or mint"
          type="search"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Choice label="Sort by" options={ORDERS} value={order} onChange={setOrder} />
      </div>
      {found.length > 0 && (
        <Table
          label="Tokens"
          headings={[
            "Token",
            "One token, on the books#",
            "Cost per year#",
            "Reserve#",
            "Judgement",
          ]}
          rows={found.slice(0, shown).map(row)}
        />
      )}
      <p className="note">
        <span role="status">
          {found.length.toLocaleString("en-GB")} of {all.toLocaleString("en-GB")} tokens match.
        </span>
        {left > 0 && ` ${left} more could not be read.`} This list judges a token by its accounts
        alone: its page also checks its past counts and its open requests. {KEYS_CAVEAT}.
      </p>
      {found.length > shown && (
        <button className="quiet" onClick={() => setShown(shown + PAGE)}>
          Show more
        </button>
      )}
    </>
  );
}
