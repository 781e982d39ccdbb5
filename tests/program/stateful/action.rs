//! What can happen to a token: every instruction of FRS, and what Token-2022 lets others do.

use super::books::Units;

/// One of a few wallets, which hold both the tokens and the roles.
pub type Wallet = usize;
pub const WALLETS: usize = 4;

/// A holder, and its number for a request.
pub type RequestId = (Wallet, u64);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Account {
    Of(Wallet),
    Collector,
    Escrow(RequestId),
}

/// The settings, in the program's order, and then the heir. A role's value is a wallet, or [`NOBODY`].
pub const ADMIN: usize = 0;
pub const ISSUER: usize = 1;
pub const ATTESTOR: usize = 2;
pub const GUARDIAN: usize = 3;
pub const BENEFICIARY: usize = 4;
pub const ISSUE_CAP: usize = 5;
pub const MAX_AGE: usize = 6;
pub const HEIR: usize = 7;
pub const SETTINGS: usize = 8;
pub const NOBODY: Units = -1;

#[derive(Clone, Copy, Debug)]
pub struct Order {
    pub reference: u64,
    pub deadline: Units,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Count {
    pub amount: Units,
    pub counted_at: Units,
    pub cleared: Units,
}

#[derive(Clone, Copy, Debug)]
pub enum Action {
    Reconcile,
    Quote { at: Option<Units> },
    Collect { to: Wallet },
    InitializeAgain,
    Issue { order: Order, to: Account, asset: Units, max_tokens: Units },
    RedeemAsset { order: Order, from: Wallet, asset: Units, max_tokens: Units },
    RedeemTokens { order: Order, from: Wallet, tokens: Units, min_asset: Units },
    Release { order: Order, asset: Units },
    Request { id: u64, from: Wallet, tokens: Units, min_asset: Units },
    RequestAsset { id: u64, from: Wallet, tokens: Units, asset: Units },
    Cancel { request: RequestId, to: Wallet },
    Reject { request: RequestId, to: Wallet },
    Fulfil { order: Order, request: RequestId, sequence: u64, min_asset: Units },
    FulfilAsset { order: Order, request: RequestId, sequence: u64, to: Wallet, asset: Units },
    Attest { count: Count, uri_length: usize },
    ScheduleRate { rate: Units, effective_at: Units },
    CancelRate,
    Propose { setting: usize, value: Units },
    CancelChange { setting: usize },
    Apply { setting: usize },
    Start { to: Wallet },
    Second { to: Wallet },
    CancelRecovery { to: Wallet },
    Finish,
    Pause,
    Unpause,
    Transfer { to: Account, tokens: Units },
    Burn { from: Account, tokens: Units },
    Freeze { account: Account, frozen: bool },
    PauseMint { paused: bool },
}

impl Action {
    /// How many variants there are, counting again the three that have instructions for the heir.
    pub const KINDS: usize = 33;

    pub fn kind(&self) -> String {
        let of_heir = matches!(
            self,
            Self::Propose { setting: HEIR, .. }
                | Self::CancelChange { setting: HEIR }
                | Self::Apply { setting: HEIR }
        );
        format!("{self:?}").split(' ').next().unwrap().to_owned()
            + if of_heir { "Heir" } else { "" }
    }
}
