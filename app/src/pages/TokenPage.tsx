import { NotATokenError, type Token } from "@frs/sdk";
import type { Address } from "@solana/kit";
import { type ReactNode, useEffect } from "react";

import { useBasket } from "../basket/queries";
import { describe, host } from "../chain/connection";
import { useToken } from "../chain/queries";
import { Loaded } from "../components/Loaded";
import { Notice } from "../components/Notice";
import { Title } from "../components/Title";
import { moment } from "../format";
import { Holding } from "../holder/Holding";
import { Admin } from "../roles/Admin";
import { Attestor } from "../roles/Attestor";
import { Guardian } from "../roles/Guardian";
import { Heir } from "../roles/Heir";
import { Issuer } from "../roles/Issuer";
import { basketUrl, tokenUrl, type View, VIEWS } from "../route";
import { Alerts } from "../token/Alerts";
import { Events } from "../token/Events";
import { Headline } from "../token/Headline";
import { Badges, JudgementPanel } from "../token/Judgement";
import { Overview } from "../token/Overview";
import { ReviewProvider } from "../token/Review";
import { useAllChecks } from "../token/verdict";
import { Verify } from "../token/Verify";

const BODIES: Record<View, (props: { token: Token; owner?: Address }) => ReactNode> = {
  "": Overview,
  events: Events,
  holding: Holding,
  issuer: Issuer,
  verify: Verify,
  attestor: Attestor,
  guardian: Guardian,
  admin: Admin,
  heir: Heir,
};

/** What every view opens with. The overview searches the history itself, once its chart is drawn. */
function Summary({ token, isOverview }: { token: Token; isOverview: boolean }): ReactNode {
  const judged = useAllChecks(token, !isOverview);
  return (
    <>
      {isOverview ? <Headline token={token} judged={judged} /> : <Badges {...judged} />}
      <Alerts token={token} checks={judged.checks} />
      {isOverview && <JudgementPanel {...judged} />}
    </>
  );
}

/** A basket's mint leads on to its own page. */
function NoToken({ mint }: { mint: Address }): ReactNode {
  const isBasket = useBasket(mint, false).isSuccess;
  useEffect(() => {
    if (isBasket) location.replace(basketUrl(mint));
  }, [isBasket, mint]);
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

export function TokenPage({
  mint,
  view,
  owner,
}: {
  mint: Address;
  view: View;
  owner?: Address;
}): ReactNode {
  const query = useToken(mint);
  const Body = BODIES[view];
  if (!query.data && query.error instanceof NotATokenError) return <NoToken mint={mint} />;
  return (
    <>
      <Title kind="Token" mint={mint} info={query.data?.mint} />
      <Loaded query={query} what="the token">
        {(token) => (
          <ReviewProvider token={token}>
            {query.error && (
              <Notice tone="danger" title={`These figures are from ${moment(token.time)}.`}>
                {describe(query.error)}
              </Notice>
            )}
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
            <Summary token={token} isOverview={view === ""} />
            <Body token={token} owner={owner} />
          </ReviewProvider>
        )}
      </Loaded>
    </>
  );
}
