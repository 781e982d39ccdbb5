import { isAddress } from "@solana/kit";
import { type ReactNode, useEffect, useRef } from "react";

import { chosenByLink, host, program } from "./chain/connection";
import { Notice } from "./components/Notice";
import { Masthead } from "./components/Masthead";
import { Home } from "./pages/Home";
import { TokenPage } from "./pages/TokenPage";
import { type Route, useRoute, VIEWS } from "./route";

function Page({ route }: { route: Route }): ReactNode {
  if (route.page === "home") return <Home />;
  if (route.page === "token" && isAddress(route.mint))
    return <TokenPage key={route.mint} mint={route.mint} view={route.view} />;
  return (
    <section className="message">
      <h1>{route.page === "token" ? "That is not a Solana address" : "There is no such page"}</h1>
      <p>
        {route.page === "token" && "A mint's address has 32 to 44 letters and digits. "}
        <a href="#/">See all tokens</a>.
      </p>
    </section>
  );
}

export function App(): ReactNode {
  const route = useRoute();
  const main = useRef<HTMLElement>(null);
  const [mint, view] =
    route.page === "token" && isAddress(route.mint) ? [route.mint, VIEWS[route.view]] : [];

  useEffect(() => {
    document.title = `${mint ? `${view} of ${mint.slice(0, 8)}… · ` : ""}FRS Reserve Monitor`;
  }, [mint, view]);
  useEffect(() => {
    scrollTo(0, 0);
  }, [mint]);

  return (
    <>
      <button className="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <Masthead />
      <main ref={main} tabIndex={-1}>
        {chosenByLink && (
          <Notice tone="warning" title="This link chose the RPC node">
            Every figure here comes from {host}, which could say anything. Change it above unless
            you trust it.
          </Notice>
        )}
        <Page route={route} />
      </main>
      <footer>
        Read from {host}. Program <code>{program}</code>. A token that states no unit is shown in
        troy ounces.
      </footer>
    </>
  );
}
