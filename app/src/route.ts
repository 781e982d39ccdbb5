/** Each view has a URL: `#/`, `#/token/MINT`, `#/token/MINT/VIEW` and `#/basket/MINT`. */

import { useSyncExternalStore } from "react";

export const VIEWS = {
  "": "Overview",
  events: "Events",
  holding: "Your holding",
  issuer: "Issuer",
  verify: "Bar list",
} as const;

export type View = keyof typeof VIEWS;
export type Route =
  | { page: "home" }
  | { page: "token"; mint: string; view: View }
  | { page: "basket"; mint: string }
  | { page: "unknown" };

export function tokenUrl(mint: string, view: View = ""): string {
  return `#/token/${encodeURIComponent(mint)}${view && `/${view}`}`;
}

export const basketUrl = (mint: string): string => `#/basket/${encodeURIComponent(mint)}`;

function subscribe(changed: () => void): () => void {
  addEventListener("hashchange", changed);
  return () => removeEventListener("hashchange", changed);
}

export function useRoute(): Route {
  const [, page = "", mint, view = ""] = useSyncExternalStore(subscribe, () => location.hash).split(
    "/",
  );
  if (page === "") return { page: "home" };
  if (page === "basket" && mint && !view) return { page, mint };
  return page === "token" && mint && Object.hasOwn(VIEWS, view)
    ? { page, mint, view: view as View }
    : { page: "unknown" };
}
