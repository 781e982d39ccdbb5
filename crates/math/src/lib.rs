//! The arithmetic of the Fungible Reserve Standard.
//!
//! A [`Schedule`] says how much asset stands behind one token (`q`) at any time, and a [`Ledger`]
//! keeps `supply × q` equal to the reserve. Everything is integer arithmetic, checked, and rounded
//! in favour of the reserve. Times are Unix seconds.
//!
//! ```
//! use frs_math::{DAY, Interval, Ledger, Rollover, Schedule, Tokens};
//!
//! let schedule = Schedule::new(Interval::Day, Rollover::Never, "0.003".parse()?, 0)?;
//! let mut ledger = Ledger::adopt(Tokens::ZERO)?;
//! ledger.issue("10000".parse()?)?;
//!
//! let q = schedule.at(DAY)?.q()?;
//! let settlement = ledger.settle(ledger.supply, q, true)?;
//! assert_eq!(q.to_string(), "0.999991781");
//! assert_eq!(settlement.carry.to_string(), "0.082190675");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![no_std]
#![deny(
    missing_docs,
    clippy::arithmetic_side_effects,
    clippy::expect_used,
    clippy::float_arithmetic,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::unwrap_used
)]

mod basket;
mod cover;
mod decimal;
mod desk;
mod error;
mod ledger;
mod mass;
mod policy;
mod price;
mod schedule;
mod time;
mod units;
mod window;

pub use basket::{Share, Vault};
pub use cover::{Count, Removals};
pub use decimal::ParseError;
pub use desk::{CashPrice, Deal};
pub use error::{Error, Result};
pub use ledger::{Ledger, Settlement};
pub use mass::Mass;
pub use policy::Policy;
pub use price::{Price, Priced, basket_value, blended_rate};
pub use schedule::{Epoch, RateChange, Rollover, Schedule};
pub use time::{DAY, HOUR, Interval, MAX_TIME, YEAR};
pub use units::{Asset, DECIMALS, ONE, Q, Rate, Tokens};
pub use window::IssueWindow;
