//! How a command's transaction is sent.

use frs_client::{Fees, desk::Offer};
use frs_math::DAY;

use crate::input::{self, Deadline};

#[derive(clap::Args, Clone, Copy)]
pub struct Sending {
    /// Send without asking
    #[arg(short, long, help_heading = "Sending")]
    pub yes: bool,
    /// Show what would happen, and stop
    #[arg(long, help_heading = "Sending")]
    pub dry_run: bool,
    /// Print the message in base58, for a multisig to import, and do not send it
    #[arg(long, conflicts_with = "dry_run", help_heading = "Sending")]
    pub unsigned: bool,
    /// With --unsigned: print the whole transaction in base58, and not only its message
    #[arg(long, requires = "unsigned", help_heading = "Sending")]
    pub whole_transaction: bool,
    /// How long signing and any time lock may take. It sets an order's deadline and a rate's date
    /// [default: 7d with --unsigned]
    #[arg(long, value_name = "SPAN", value_parser = input::span, help_heading = "Sending")]
    pub(super) execute_within: Option<u64>,
    #[command(flatten)]
    pub priority: Priority,
}

#[derive(clap::Args, Clone, Copy)]
pub struct Priority {
    /// The priority fee, in micro-lamports per compute unit [default: the recent median, at least
    /// 10000, and more after an expiry]
    #[arg(long, value_name = "PRICE", help_heading = "Sending")]
    with_compute_unit_price: Option<u64>,
    /// The most that one transaction pays for priority
    #[arg(long, value_name = "LAMPORTS", default_value_t = Fees::default().max_priority_fee, help_heading = "Sending")]
    max_priority_fee: u64,
}

impl Sending {
    /// The seconds that may pass before the transaction executes. None do when it is sent from here.
    pub fn time_to_execute(self) -> u64 {
        self.execute_within.unwrap_or(if self.unsigned { 7 * DAY } else { 0 })
    }

    /// The last second of an order or a trade that is made `now`, unless one is `given`.
    pub fn deadline(self, given: Option<Deadline>, now: u64) -> u64 {
        let usual = Some(self.time_to_execute()).filter(|span| *span != 0);
        given.unwrap_or(Deadline::After(usual.unwrap_or(Offer::LANDING))).given(now)
    }
}

impl Priority {
    pub fn is_given(self) -> bool {
        Fees::from(self) != Fees::default()
    }
}

impl From<Priority> for Fees {
    fn from(priority: Priority) -> Self {
        Self {
            unit_price: priority.with_compute_unit_price,
            max_priority_fee: priority.max_priority_fee,
        }
    }
}
