//! What a token's carry does to a holder, a pool, a range, a loan and an issuer.
//!
//! A [`Scenario`] gives `q` on each day, by the program's own arithmetic. [`Prices`] gives the
//! asset's price on each day, from a file. A [`Market`] puts the two together, in floating point.
//!
//! ```
//! use frs_markets::{Loan, Market, Options, Prices, Scenario};
//!
//! let prices = Prices::read("Date,Close\n2024-01-01,2000\n2027-01-01,2000\n", &Options::default())?;
//! let scenario = Scenario::new("0.01".parse()?, prices.first(), prices.days());
//! let market = Market::new(prices.daily(scenario.start, scenario.days)?, scenario.q()?)?;
//!
//! let loan = Loan::new("0.8".parse()?, "0.86".parse()?, "0.03".parse()?)?;
//! assert_eq!(market.loan(loan).liquidated, Some(659));
//! assert_eq!(market.without_carry().loan(loan).liquidated, Some(880));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![deny(missing_docs)]

mod error;
mod etf;
mod issuer;
mod loan;
mod market;
mod pool;
mod prices;
mod range;
mod scenario;

pub use error::{Error, Remedy, Result};
pub use loan::{Borrowed, Loan};
pub use market::Market;
pub use prices::{DateOrder, Mark, Options, Prices, Reading};
pub use range::Ranged;
pub use scenario::{Books, Scenario};
