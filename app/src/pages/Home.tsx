import { isAddress } from "@solana/kit";
import type { ReactNode } from "react";

import { AllBaskets, BasketList } from "../basket/List";
import { pinned } from "../chain/connection";
import { useTokens } from "../chain/queries";
import { Loaded } from "../components/Loaded";
import { Field, Panel } from "../components/parts";
import { tokenUrl } from "../route";
import { TokenList } from "../token/List";

function open(form: FormData): void {
  const typed = String(form.get("mint")).trim();
  // Anything else may be a secret, which must stay out of the URL and the browser's history.
  location.hash = tokenUrl(isAddress(typed) ? typed : "-");
}

export function Home(): ReactNode {
  const listed = useTokens();
  return (
    <>
      <header className="title hero">
        <h1>What stands behind each token</h1>
        <p>
          An asset in storage costs money to keep. That cost is called carry, and an FRS token shows
          it in the open: the asset behind one token, called q, falls on a published schedule, and
          your balance never changes. Everything here is read from the chain.
        </p>
        {!pinned && (
          <form className="fields" action={open}>
            <Field label="A token's mint address" name="mint" required />
            <button>Open</button>
          </form>
        )}
      </header>
      <Panel
        title={pinned ? "Tokens" : "Tokens on this chain"}
        note={
          !pinned &&
          "Anyone can create a token with any name, and choose its attestor. Being listed here is no endorsement."
        }
      >
        <Loaded query={listed} what="the list of tokens">
          {({ tokens, unreadable }) => <TokenList tokens={tokens} unreadable={unreadable} />}
        </Loaded>
      </Panel>
      {listed.data && (pinned ? <BasketList mints={listed.data.others ?? []} /> : <AllBaskets />)}
    </>
  );
}
