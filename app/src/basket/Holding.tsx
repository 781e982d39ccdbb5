import { parseAmount } from "@frs/sdk";
import * as baskets from "@frs/sdk/basket";
import type { Address } from "@solana/kit";
import { type FormEvent, type ReactNode, useState } from "react";

import { rpc } from "../chain/connection";
import { Key } from "../components/Key";
import { Loaded } from "../components/Loaded";
import { Facts, Field, Panel } from "../components/parts";
import { amount, plain, short } from "../format";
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

function Mint({ review }: Props): ReactNode {
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget).get("tokens"));
    review({
      title: "Mint",
      build(basket, { signer }) {
        const stops = mintingStops(basket);
        if (stops.length > 0) throw new Error(`${stops.join(" ")} Minting takes every component.`);
        return baskets.mint(rpc, basket, { signer, tokens: parseAmount(typed) });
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

function Redeem({ position: { holdings }, review }: Props): ReactNode {
  const [typed, setTyped] = useState("");
  const [fullest, next] = holdings.filter(({ tokens }) => tokens > 0n);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const order = (): Pick<baskets.Redeeming, "tokens" | "source"> => {
      if (!fullest) throw new Error("You hold none of this basket.");
      if (!/^all$/i.test(typed.trim()))
        return { tokens: parseAmount(typed), source: fullest.account };
      if (next)
        throw new Error(
          `Your tokens are in several accounts, and a redemption takes from one. The fullest holds ${short(fullest.tokens)}.`,
        );
      return { tokens: "all", source: fullest.account };
    };
    review({
      title: "Redeem",
      build: (basket, acting) => baskets.redeem(rpc, basket, { ...acting, ...order() }),
      blockers: (basket, acting) => baskets.findBlockers(rpc, basket, { ...acting, ...order() }),
    });
  };
  return (
    <Panel
      title="Redeem"
      note="Burn basket tokens, and get every component at once. One that cannot move can be deferred."
    >
      <form className="fields" onSubmit={submit}>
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
        <button>Review redemption</button>
      </form>
    </Panel>
  );
}

function Claim({ basket, position: { claim }, review }: Props): ReactNode {
  if (!claim) return null;
  const action: Action = {
    title: "Claim",
    async build(basket, acting) {
      const instructions = await baskets.claim(rpc, basket, acting);
      if (instructions.length === 0) throw new Error("Nothing else is left to claim now.");
      return instructions;
    },
    blockers: (basket, acting) => baskets.findBlockers(rpc, basket, acting),
  };
  return (
    <Panel
      title="Claim"
      note="What was deferred. It waits in the vault until it is claimed."
      action={<button onClick={() => review(action)}>Review claim</button>}
    >
      <ul className="effects">
        {basket.components.map((component, index) => {
          const tokens = claim.tokens[index] ?? 0n;
          return tokens > 0n && <li key={component.vault}>{portion(component, tokens)}</li>;
        })}
      </ul>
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
