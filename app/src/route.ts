/** Each view has a URL: `#/`, `#/token/MINT`, `#/token/MINT/VIEW` and `#/basket/MINT`. The last two can end in a holder. */

import { type Address, isAddress } from "@solana/kit";
import { useSyncExternalStore } from "react";

export const VIEWS = {
  "": "Overview",
  events: "Events",
  verify: "Bar list",
  holding: "Holder",
  issuer: "Issuer",
  attestor: "Attestor",
  guardian: "Guardian",
  admin: "Admin",
  heir: "Heir",
} as const;

export type View = keyof typeof VIEWS;
export type Route =
  | { page: "home" }
  | { page: "token"; mint: string; view: View; owner?: Address }
  | { page: "basket"; mint: string; owner?: Address }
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
  const [, page = "", mint, ...rest] = useSyncExternalStore(subscribe, () => location.hash).split(
    "/",
  );
  if (page === "") return { page: "home" };
  const [view = "", last] = page === "basket" ? ["", ...rest] : rest;
  const owner = last && isAddress(last) ? last : undefined;
  if (!mint || (last && !owner)) return { page: "unknown" };
  if (page === "basket") return { page, mint, owner };
  return page === "token" && Object.hasOwn(VIEWS, view)
    ? { page, mint, view: view as View, owner }
    : { page: "unknown" };
}
