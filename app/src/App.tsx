import { isAddress } from "@solana/kit";
import { type ReactNode, useEffect, useRef } from "react";

import { chosenByLink, host, program } from "./chain/connection";
import { Notice } from "./components/Notice";
import { Masthead } from "./components/Masthead";
import { keepFocus } from "./focus";
import { BasketPage } from "./pages/BasketPage";
import { Home } from "./pages/Home";
import { TokenPage } from "./pages/TokenPage";
import { type Route, useRoute, VIEWS } from "./route";

function Page({ route }: { route: Route }): ReactNode {
  if (route.page === "home") return <Home />;
  if (route.page === "token" && isAddress(route.mint))
    return <TokenPage key={route.mint} mint={route.mint} view={route.view} owner={route.owner} />;
  if (route.page === "basket" && isAddress(route.mint))
    return <BasketPage key={route.mint} mint={route.mint} owner={route.owner} />;
  return (
    <section className="message">
      <h1>{"mint" in route ? "That is not a Solana address" : "There is no such page"}</h1>
      <p>
        {"mint" in route && "A mint's address has 32 to 44 letters and digits. "}
        <a href="#/">See all tokens</a>.
      </p>
    </section>
  );
}

export function App(): ReactNode {
  const route = useRoute();
  const main = useRef<HTMLElement>(null);
  const [mint, view] =
    "mint" in route && isAddress(route.mint)
      ? [route.mint, "view" in route ? VIEWS[route.view] : "Basket"]
      : [];

  useEffect(() => {
    document.title = `${mint ? `${view} of ${mint.slice(0, 8)}… · ` : ""}FRS Reserve Monitor`;
  }, [mint, view]);
  // A new page is read from its top. Between one token's views, the focus stays on the tabs.
  const page = `${route.page} ${mint}`;
  const shown = useRef(page);
  useEffect(() => {
    if (shown.current === page) return;
    shown.current = page;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [page]);
  useEffect(keepFocus, []);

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
