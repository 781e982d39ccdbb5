import { fetchHoldings, parseAmount } from "@frs/sdk";
import * as baskets from "@frs/sdk/basket";
import type { Address } from "@solana/kit";
import { type FormEvent, type ReactNode, useState } from "react";

import { rpc } from "../chain/connection";
import { Key } from "../components/Key";
import { Loaded } from "../components/Loaded";
import { Facts, Field, Form, Panel } from "../components/parts";
import { amount, plain, short } from "../format";
import { parseAddress } from "../input";
import { Lookup } from "../holder/Lookup";
import { basketUrl } from "../route";
import { Cover } from "../token/Judgement";
import { type Position, usePosition } from "./queries";
import { type Action, Review } from "./Review";
import { label, portion, quantity } from "./sentences";

interface Props {
  basket: baskets.Basket;
  position: Position;
  review: (action: Action) => void;
}

/** What stops all minting, as far as the basket's own accounts show. */
function mintingStops(basket: baskets.Basket): string[] {
  return basket.components.flatMap((component) => {
    if (component.token.mint.paused) return `${label(component)} is paused.`;
    if (component.vaultState === "frozen") return `The vault of ${label(component)} is frozen.`;
    return baskets.shortfall(basket, component) > 0n
      ? `The vault of ${label(component)} is short.`
      : [];
  });
}

/** Each component is paid from the fullest of the holder's accounts for it. */
async function sourcesOf(
  basket: baskets.Basket,
  owner: Address,
): Promise<Record<Address, Address>> {
  const sources: Record<Address, Address> = {};
  for (const { token } of basket.components) {
    const [fullest] = await fetchHoldings(rpc, token, owner);
    if (fullest) sources[token.addresses.mint] = fullest.account;
  }
  return sources;
}

/** For a holder whose usual account is frozen. */
function Accounts(): ReactNode {
  return <Field label="Other token accounts of yours to pay into (optional)" name="to" wide />;
}

function accountsIn(text: string): Address[] {
  return text.split(/[\s,]+/).flatMap((it) => (it ? parseAddress(it, "token account") : []));
}

function Mint({ review }: Props): ReactNode {
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget).get("tokens"));
    review({
      title: "Mint",
      async build(basket, { signer }) {
        const stops = mintingStops(basket);
        if (stops.length > 0) throw new Error(`${stops.join(" ")} Minting takes every component.`);
        const [tokens, sources] = [parseAmount(typed), await sourcesOf(basket, signer.address)];
        return baskets.mint(rpc, basket, { signer, tokens, sources });
      },
    });
  };
  return (
    <Panel title="Mint" note="Pay in tokens of every component, and get basket tokens.">
      <form className="fields" onSubmit={submit}>
        <Field label="Tokens to mint" name="tokens" inputMode="decimal" required />
        <button>Review minting</button>
      </form>
    </Panel>
  );
}

function Redeem({ basket, position: { holdings }, review }: Props): ReactNode {
  const [typed, setTyped] = useState("");
  const [fullest, next] = holdings.filter(({ tokens }) => tokens > 0n);
  const lacking = basket.components.filter((it) => baskets.shortfall(basket, it) > 0n);
  const submit = (field: (name: string) => string): void => {
    const order = (): Pick<baskets.Redeeming, "tokens" | "source" | "to"> => {
      if (!fullest) throw new Error("You hold none of this basket.");
      const accounts = { source: fullest.account, to: accountsIn(field("to")) };
      if (!/^all$/i.test(typed.trim())) return { tokens: parseAmount(typed), ...accounts };
      if (next)
        throw new Error(
          `Your tokens are in several accounts, and a redemption takes from one. The fullest holds ${short(fullest.tokens)}.`,
        );
      return { tokens: "all", ...accounts };
    };
    review({
      title: "Redeem",
      defer: lacking.filter((it) => field(it.vault)).map((it) => it.token.addresses.mint),
      build: (basket, acting) => baskets.redeem(rpc, basket, { ...acting, ...order() }),
      blockers: (basket, acting) => baskets.findBlockers(rpc, basket, { ...acting, ...order() }),
    });
  };
  return (
    <Panel
      title="Redeem"
      note="Burn basket tokens, and get no less of each component than the review shows. One that cannot move can be deferred."
    >
      <Form onSubmit={submit}>
        <Field
          label="Tokens to redeem"
          inputMode="decimal"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          required
        />
        <button
          type="button"
          className="quiet"
          onClick={() => setTyped(plain(fullest?.tokens ?? 0n))}
        >
          Max
        </button>
        {lacking.map((component) => (
          <label key={component.vault} className="check">
            <input type="checkbox" name={component.vault} /> Defer {label(component)}, whose vault
            is short
          </label>
        ))}
        <Accounts />
        <button>Review redemption</button>
      </Form>
    </Panel>
  );
}

function Claim({ basket, position: { claim }, review }: Props): ReactNode {
  if (!claim) return null;
  const held = basket.components
    .map((component, index) => {
      const due = claim.tokens[index] ?? 0n;
      const [mint, paid] = [component.token.addresses.mint, baskets.payout(basket, component, due)];
      return { component, mint, due, paid };
    })
    .filter(({ due }) => due > 0n);
  const submit = (field: (name: string) => string): void => {
    const order = (): Pick<baskets.Claiming, "atALoss" | "to"> => ({
      atALoss: held.map(({ mint }) => mint).filter(field),
      to: accountsIn(field("to")),
    });
    review({
      title: "Claim",
      async build(basket, acting) {
        const instructions = await baskets.claim(rpc, basket, { ...acting, ...order() });
        if (instructions.length === 0) throw new Error("Nothing else is left to claim now.");
        return instructions;
      },
      blockers: (basket, acting) => baskets.findBlockers(rpc, basket, { ...acting, ...order() }),
    });
  };
  return (
    <Panel
      title="Claim"
      note="What was deferred. It waits in the vault until it is claimed, and while that is short."
    >
      <ul className="effects">
        {held.map(({ component, mint, due }) => (
          <li key={mint}>{portion(component, due)}</li>
        ))}
      </ul>
      <Form onSubmit={submit}>
        {held.map(
          ({ component, mint, due, paid }) =>
            paid < due && (
              <label key={mint} className="check">
                <input type="checkbox" name={mint} /> Take {short(paid)} tokens of{" "}
                {label(component)} from its short vault, and lose the other {short(due - paid)}
              </label>
            ),
        )}
        <Accounts />
        <button>Review claim</button>
      </Form>
    </Panel>
  );
}

function Owned({ basket, owner, review }: Omit<Props, "position"> & { owner: Address }): ReactNode {
  return (
    <Loaded query={usePosition(basket, owner)} what="your balance">
      {(position) => {
        const held = position.holdings.reduce((sum, { tokens }) => sum + tokens, 0n);
        const behind = baskets
          .contents(basket, held)
          .map(({ component, asset }): [string, ReactNode] => [
            label(component),
            <>
              {quantity(component, asset)}
              <Cover token={component.token} asset={asset} />
            </>,
          ]);
        const props = { basket, position, review };
        return (
          <>
            <Panel title="Holding" note={<Key value={owner} of="the holder" whole />}>
              <Facts rows={[["Basket tokens", amount(held)], ...behind]} />
            </Panel>
            <Claim {...props} />
            <div className="columns">
              <Mint {...props} />
              <Redeem {...props} />
            </div>
          </>
        );
      }}
    </Loaded>
  );
}

export function Holding({ basket, owner }: { basket: baskets.Basket; owner?: Address }): ReactNode {
  const [reviewed, setReviewed] = useState<{ action: Action; owner: Address } | null>(null);
  const { mint } = basket.addresses;
  return (
    <>
      <Lookup mint={mint} url={basketUrl(mint)} owner={owner} purpose="mint, redeem and claim">
        {(owner) => (
          <Owned
            basket={basket}
            owner={owner}
            review={(action) => setReviewed({ action, owner })}
          />
        )}
      </Lookup>
      {reviewed && <Review mint={mint} {...reviewed} onClose={() => setReviewed(null)} />}
    </>
  );
}
