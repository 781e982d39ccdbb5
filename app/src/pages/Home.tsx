import { formatRate, quote } from "@frs/sdk";
import { type Address, isAddress } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { BasketList } from "../basket/List";
import { describe } from "../chain/connection";
import { useMints, useToken } from "../chain/queries";
import { Loaded } from "../components/Loaded";
import { Field, Panel, Table, Untrusted } from "../components/parts";
import { amount } from "../format";
import { tokenUrl } from "../route";
import { ofAsset, unit } from "../token/denomination";
import { backingVerdict } from "../token/health";

const PAGE = 20;

function Row({ mint }: { mint: Address }): ReactNode {
  const { data: token, error } = useToken(mint, false);
  const name = (
    <th scope="row">
      <a href={tokenUrl(mint)}>
        {token ? <Untrusted text={token.mint.name} otherwise="Unnamed token" /> : "Token"}
      </a>
      <code>{mint}</code>
    </th>
  );
  if (!token)
    return (
      <tr>
        {name}
        <td colSpan={4}>{error ? describe(error) : "Loading…"}</td>
      </tr>
    );

  const [now, backed] = [quote(token), backingVerdict(token)];
  return (
    <tr>
      {name}
      <td className="number">
        {amount(now.q)} {unit(token)}
        {ofAsset(token)}
      </td>
      <td className="number">
        {formatRate(now.rate)}
        {now.nextChange && `, then ${formatRate(now.nextChange.rate)}`}
      </td>
      <td className="number">
        {amount(now.reserve, 3)} {unit(token)}
      </td>
      <td>
        <span className={`badge ${backed.tone}`}>
          {backed.tone === "good" ? "Attested" : backed.word}
        </span>
      </td>
    </tr>
  );
}

function open(form: FormData): void {
  const typed = String(form.get("mint")).trim();
  // Anything else may be a secret, which must stay out of the URL and the browser's history.
  location.hash = tokenUrl(isAddress(typed) ? typed : "-");
}

export function Home(): ReactNode {
  const [shown, setShown] = useState(PAGE);
  const listed = useMints();
  return (
    <>
      <header className="title hero">
        <h1>What stands behind each token</h1>
        <p>
          An asset in storage costs money to keep. An FRS token shows that cost in the open: the
          asset behind it falls on a published schedule, and your balance never changes. Everything
          here is read from the chain.
        </p>
        <form className="fields" action={open}>
          <Field label="A token's mint address" name="mint" required />
          <button>Open</button>
        </form>
      </header>
      <Panel
        title="Tokens on this chain"
        note="Anyone can create a token with any name, and choose its attestor. Being listed here is no endorsement."
      >
        <Loaded query={listed} what="the list of tokens">
          {(mints) =>
            mints.length === 0 ? (
              <p>There are no FRS tokens on this chain yet.</p>
            ) : (
              <>
                <Table
                  label="Tokens"
                  headings={["Token", "One token holds#", "Cost per year#", "Reserve#", "Backing"]}
                >
                  {mints.slice(0, shown).map((mint) => (
                    <Row key={mint} mint={mint} />
                  ))}
                </Table>
                {mints.length > shown && (
                  <button className="quiet" onClick={() => setShown(shown + PAGE)}>
                    Show more
                  </button>
                )}
              </>
            )
          }
        </Loaded>
      </Panel>
      {listed.data && <BasketList />}
    </>
  );
}
