//! The names of the checks. Scripts rely on them: never rename one.

use std::fmt;

macro_rules! names {
    ($($(#[$doc:meta])* $variant:ident = $text:literal,)*) => {
        /// What a check is about.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Name {
            $($(#[$doc])* $variant,)*
        }

        impl Name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// As JSON and `--allow` have it.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }
        }
    };
}

names! {
    /// The program alone can mint, and accounts for the whole supply.
    Mint = "mint",
    /// The last count covers the books.
    Cover = "cover",
    /// It is within the token's own limit, and at most 100 days old.
    CountAge = "count-age",
    /// It names a list.
    CountList = "count-list",
    /// There is an attestor, whose key has no stake in the token.
    Attestor = "attestor",
    /// Somebody can pause and veto.
    Guardian = "guardian",
    /// No key holds two roles.
    Keys = "keys",
    /// No recovery is under way to replace the admin.
    Recovery = "recovery",
    /// There are tokens to vouch for.
    Supply = "supply",
    /// Neither orders nor transfers are stopped.
    Paused = "paused",
    /// The collector can receive carry.
    Collector = "collector",
    /// `q` stays above its floor for 30 years.
    Floor = "floor",
    /// Nobody can replace the program.
    Upgrade = "upgrade",
    /// Nobody can take a holder's tokens.
    PermanentDelegate = "permanent-delegate",
    /// Nobody can freeze an account.
    Freeze = "freeze",
    /// Nobody can stop every transfer.
    Pause = "pause",
    /// Nobody can set a transfer hook.
    HookAuthority = "hook-authority",
    /// No hook can refuse a transfer.
    Hook = "hook",
    /// No request that could be fulfilled has waited 30 days.
    Requests = "requests",
    /// A request is for no less than the issuer's least redemption.
    LeastRedemption = "least-redemption",
    /// A request for asset is fulfilled for just that much.
    MoreThanAsked = "more-than-asked",

    /// Every event is there, follows the rules, and adds up to today's accounts.
    History = "history",
    /// No transaction rests on a published file's word.
    HistoryFile = "history-file",
    /// No count has fallen short in the last 90 days.
    PastShortfall = "past-shortfall",
    /// No count cleared asset that was removed only after it.
    Cleared = "cleared",
    /// The last count's list was not that of an earlier count.
    ListReused = "list-reused",

    /// A list is the last count's, and adds up to it.
    List = "list",
    /// Its own date is the count's.
    ListDate = "list-date",
    /// Nothing in it was doubtful to read.
    ListReading = "list-reading",

    /// A basket's vaults hold what it owes.
    Vault = "vault",
    /// The holders' claims add up to what a basket counts.
    Claims = "claims",
    /// None of its vaults is frozen.
    VaultFrozen = "vault-frozen",
    /// Nobody can replace the basket program.
    BasketUpgrade = "basket-upgrade",
    /// A redemption or a claim is paid all that is due.
    Loss = "loss",
    /// It leaves no component deferred that the holder asked for.
    Deferred = "deferred",
    /// A basket that is to be valued has a price for each component.
    Price = "price",

    /// A route's escrow holds all that is abroad.
    Escrow = "escrow",
    /// It is not frozen.
    EscrowOpen = "escrow-open",
    /// The route can pay for a new holder's account.
    AtaPayer = "ata-payer",
    /// No tokens were sent home to an address that cannot spend them.
    Stranded = "stranded",
    /// No recipient's account keeps tokens in flight.
    Deliveries = "deliveries",
    /// The far node's newest block is recent.
    FarBlock = "far-block",
    /// The far token accepts the escrow's transfers, in their decimals.
    FarToken = "far-token",
    /// Minting it needs validators' signatures.
    FarVerifier = "far-verifier",
    /// So does unlocking, and they fit in a transaction.
    HomeVerifier = "home-verifier",
    /// The feed listens to this token's beacon, through the route's mailbox.
    FeedSource = "feed-source",
    /// Its messages need validators' signatures.
    FeedVerifier = "feed-verifier",
    /// Its schedule is one that the token had.
    FeedSchedule = "feed-schedule",
    /// It is exact today, and knows of every change of rate.
    FeedFirm = "feed-firm",

    /// A desk's owner is the token's issuer.
    DeskOwner = "desk-owner",
    /// Its cash has no transfer fee, and is not scaled for display.
    Cash = "cash",
    /// Nobody can replace the desk program.
    DeskUpgrade = "desk-upgrade",
    /// A desk that is closed leaves no stock behind.
    Stock = "stock",

    /// An address is fit for its use.
    Address = "address",
    /// The node gave all that was asked of it.
    Node = "node",
    /// What was fetched is kept for the next time.
    Cache = "cache",
    /// A multisig can execute the proposal, and in time.
    Proposal = "proposal",
    /// A new token states its unit.
    Unit = "unit",
    /// An adopted mint has a name, or can be given one.
    Metadata = "metadata",
    /// An admin that leaves keeps none of the mint's authorities.
    Handover = "handover",
    /// Token ACL's gate admits the collector, or a new basket's vault.
    Gate = "gate",
    /// Every option that was given has an effect.
    Ignored = "ignored",
    /// What landed is what the preview showed.
    Outcome = "outcome",
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_manual_has_every_name() {
        let page = std::fs::read_to_string("../../docs/reference/checks.md").unwrap();
        let first_cells = Vec::from_iter(page.lines().filter_map(|line| line.split('|').nth(1)));
        for name in super::Name::ALL {
            assert!(first_cells.iter().any(|cell| cell.contains(&format!("`{name}`"))), "{name}");
        }
    }
}
