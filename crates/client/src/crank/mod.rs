//! Reconciling the tokens whose carry is due, and keeping their feeds on other chains firm.
//!
//! A [`Crank`] reads all that it knows from the chain, so several may run at once, and one may be
//! stopped at any point. It logs through `tracing`.
//!
//! ```no_run
//! use frs_client::{Chain, Signer, crank::{Crank, Options}};
//!
//! # async fn once(chain: &Chain, payer: &(dyn Signer + Sync)) -> frs_client::Result<()> {
//! let pass = Crank::new(chain, payer.pubkey(), Some(payer), Options::default()).pass().await?;
//! println!("{} transactions, for {} lamports", pass.transactions, pass.fees);
//! # Ok(())
//! # }
//! ```

mod budget;
mod cranker;
mod observe;
mod options;
mod pass;
mod relay;
mod standing;
mod thaw;

pub use cranker::Crank;
pub use options::Options;
pub use pass::Pass;
pub use relay::Crossing;
pub use standing::Standing;
