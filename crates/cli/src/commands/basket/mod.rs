//! `frs basket`, and what the other commands do with a basket.

mod action;
pub mod audit;
pub mod balance;
mod create;
mod mint;
mod payout;
pub mod status;

use action::Action;
use anyhow::Result;

use crate::{context::Context, exit::Exit};

/// One token for fixed amounts of several FRS tokens
#[derive(clap::Subcommand)]
pub enum Basket {
    Create(create::Create),
    Mint(mint::Mint),
    Redeem(payout::Redeem),
    Claim(payout::Claim),
    Status(status::Status),
    /// Anyone: create a basket's lookup table, if creating the basket stopped short of that
    #[command(after_help = "Example:\n  frs basket table $BASKET")]
    Table(Action),
}

impl Basket {
    pub async fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Create(command) => command.run(context).await,
            Self::Mint(command) => command.run(context).await,
            Self::Redeem(command) => command.run(context).await,
            Self::Claim(command) => command.run(context).await,
            Self::Status(command) => command.run(context).await,
            Self::Table(action) => {
                let (actor, snapshot) = action.open(context).await?;
                if snapshot.table().is_some() {
                    return actor.nothing_due();
                } else if actor.sending.unsigned {
                    return Err(Exit::BadInput.because("a table must be made within minutes, and any key can make it. Leave out --unsigned"));
                }
                actor.submit(&actor.chain.new_table(&snapshot, actor.payer).await?, &[]).await
            }
        }
    }
}
