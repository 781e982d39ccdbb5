//! The one list of checks from which every verdict follows.
//!
//! A check holds only where evidence says so. [`of_token`] needs a snapshot alone, and names what
//! it has not looked at. An [`Audit`](crate::audit::Audit) adds the token's history to that list.
//! `tests/judgements.json` holds the SDK to the same rules.

mod basket;
mod check;
mod counts;
mod handover;
#[cfg(feature = "inventory")]
mod list;
mod name;
mod token;

pub use basket::{basket_upgrade, claims, of_basket, of_holding};
pub use check::{Check, Checks, Outcome, State};
pub use counts::of_report;
pub(crate) use counts::{needs_history, of_counts};
#[cfg(feature = "inventory")]
pub use list::{list_date, of_attested_list, of_list};
pub use name::Name;
pub use token::{OpenRequest, cover, floor, floor_at, of_cover, of_token, requests, upgrade};
pub(crate) use token::{is_recent, of_snapshot};
