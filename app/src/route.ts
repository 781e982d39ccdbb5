/** Each view has a URL: `#/`, `#/token/MINT`, and `#/token/MINT/VIEW`. */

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
  { page: "home" } | { page: "token"; mint: string; view: View } | { page: "unknown" };

export function tokenUrl(mint: string, view: View = ""): string {
  return `#/token/${encodeURIComponent(mint)}${view && `/${view}`}`;
}

function subscribe(changed: () => void): () => void {
  addEventListener("hashchange", changed);
  return () => removeEventListener("hashchange", changed);
}

export function useRoute(): Route {
  const [, page = "", mint, view = ""] = useSyncExternalStore(subscribe, () => location.hash).split(
    "/",
  );
  if (page === "") return { page: "home" };
  return page === "token" && mint && Object.hasOwn(VIEWS, view)
    ? { page, mint, view: view as View }
    : { page: "unknown" };
}
