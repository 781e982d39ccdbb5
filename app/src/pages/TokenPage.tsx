import { NotATokenError, type Token } from "@frs/sdk";
import type { Address } from "@solana/kit";
import type { ReactNode } from "react";

import { describe, host } from "../chain/connection";
import { useToken } from "../chain/queries";
import { Loaded } from "../components/Loaded";
import { Notice } from "../components/Notice";
import { Untrusted } from "../components/parts";
import { moment } from "../format";
import { tokenUrl, type View, VIEWS } from "../route";
import { Events } from "../token/Events";
import { Alerts, Headline } from "../token/Headline";
import { Holding } from "../token/Holding";
import { Issuer } from "../token/Issuer";
import { Overview } from "../token/Overview";
import { ReviewProvider } from "../token/Review";
import { Verify } from "../token/Verify";

const BODIES: Record<View, (props: { token: Token }) => ReactNode> = {
  "": Overview,
  events: Events,
  holding: Holding,
  issuer: Issuer,
  verify: Verify,
};

export function TokenPage({ mint, view }: { mint: Address; view: View }): ReactNode {
  const query = useToken(mint, true);
  const Body = BODIES[view];
  if (!query.data && query.error instanceof NotATokenError) {
    return (
      <section className="message">
        <h1>There is no FRS token at this address</h1>
        <p>
          On the chain at {host}, <code>{mint}</code> is not the mint of one. Check the address and
          the node, or <a href="#/">see all tokens</a>.
        </p>
      </section>
    );
  }
  return (
    <>
      <header className="title">
        <h1>
          {query.data ? (
            <Untrusted text={query.data.mint.name} otherwise="Unnamed token" />
          ) : (
            "Token"
          )}{" "}
          {query.data?.mint.symbol && (
            <span className="symbol">
              <Untrusted text={query.data.mint.symbol} />
            </span>
          )}
        </h1>
        <p>
          Mint <code>{mint}</code>
        </p>
        <p className="note">
          Anyone can create a token with any name. Check this address with the issuer: being shown
          here is no endorsement.
        </p>
      </header>
      <Loaded query={query} what="the token">
        {(token) => (
          <ReviewProvider token={token}>
            {query.error && (
              <Notice tone="danger" title={`These figures are from ${moment(token.time)}.`}>
                {describe(query.error)}
              </Notice>
            )}
            <Alerts token={token} />
            <Headline token={token} />
            <nav className="tabs" aria-label="Views of this token">
              {Object.entries(VIEWS).map(([name, label]) => (
                <a
                  key={name}
                  href={tokenUrl(mint, name as View)}
                  aria-current={name === view ? "page" : undefined}
                >
                  {label}
                </a>
              ))}
            </nav>
            <Body token={token} />
          </ReviewProvider>
        )}
      </Loaded>
    </>
  );
}
