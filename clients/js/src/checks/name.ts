/** What a check is of. The names are those of `frs`, and a later release may add more. */
export type CheckName =
  // A token.
  | "mint"
  | "cover"
  | "count-age"
  | "count-list"
  | "attestor"
  | "guardian"
  | "keys"
  | "recovery"
  | "supply"
  | "paused"
  | "collector"
  | "floor"
  | "upgrade"
  | "permanent-delegate"
  | "freeze"
  | "pause"
  | "hook-authority"
  | "hook"
  | "requests"
  | "least-redemption"
  // Its history.
  | "history"
  | "past-shortfall"
  | "cleared"
  | "list-reused"
  | "history-file"
  // A list of what the vault holds.
  | "list"
  | "list-date"
  // A basket.
  | "vault"
  | "vault-frozen"
  | "claims"
  | "basket-upgrade"
  // A desk.
  | "desk-owner"
  | "cash"
  | "desk-upgrade";
