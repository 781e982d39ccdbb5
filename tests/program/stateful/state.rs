//! What the model and the chain must agree on.

use std::collections::BTreeMap;

use frs::FrsError;

use super::{
    action::{Account, Count, RequestId, SETTINGS, Wallet},
    books::{Books, Curve, Settled, Units},
};

/// One of the program's errors, or `None` for one of Token-2022's.
pub type Fault = Option<FrsError>;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Holding {
    pub tokens: Units,
    pub frozen: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Request {
    pub tokens: Units,
    pub min_asset: Units,
    pub sequence: u64,
    pub for_asset: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage {
    Started,
    Seconded,
    /// Cancelled by the admin.
    Opposed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recovery {
    pub to: Wallet,
    pub ready_at: Units,
    pub stage: Stage,
}

/// All that can be read from the chain.
#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub curve: Curve,
    pub books: Books,
    pub sequence: u64,
    pub paused: bool,
    pub notice: Units,
    pub rate_cap: Units,
    pub settings: [Units; SETTINGS],
    /// A value, and when its notice ends.
    pub pending: [Option<(Units, Units)>; SETTINGS],
    /// The last one, even if it has lapsed.
    pub recovery: Option<Recovery>,
    pub removed: Units,
    pub count: Option<Count>,
    pub requests: BTreeMap<RequestId, Request>,
    pub holdings: BTreeMap<Account, Holding>,
    pub mint_supply: Units,
    pub mint_paused: bool,
}

/// What a transaction reports.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// The sequence number and the time of its event.
    pub event: Option<(u64, Units)>,
    pub settled: Option<(Settled, Books)>,
    /// A time, the rate then, and the books with all carry owed.
    pub quote: Option<(Units, Units, Books)>,
}
