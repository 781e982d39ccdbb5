//! `frs request`

mod create;
mod fulfil;
mod list;
mod which;

use anyhow::Result;
use create::Create;
use frs_client::{Memo, Pubkey};
use fulfil::Fulfil;
use which::Which;

use crate::{context::Context, input, submit::Plan};

/// Holders' requests to redeem
#[derive(clap::Subcommand)]
pub enum Request {
    Create(Create),
    /// List a token's open requests
    #[command(after_help = "Example:\n  frs request list $MINT --holder $WALLET")]
    List {
        /// The token's mint
        #[arg(value_parser = input::address)]
        mint: Pubkey,
        /// Only those of this wallet, or from this token account
        #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
        holder: Option<Pubkey>,
    },
    /// Holder: take a request's tokens back
    #[command(after_help = "Example:\n  frs request cancel $MINT --id 1")]
    Cancel(Which),
    /// Issuer: send a request's tokens back
    #[command(
        after_help = "Example:\n  frs request reject $MINT --holder $WALLET --id 1 --memo 'Less than one bar'"
    )]
    Reject {
        #[command(flatten)]
        which: Which,
        /// Words for the holder, such as a reason: up to 200 bytes, public for ever
        #[arg(long, value_name = "TEXT", value_parser = input::memo)]
        memo: Option<Memo>,
    },
    #[command(visible_alias = "fulfill")]
    Fulfil(Fulfil),
}

impl Request {
    pub async fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Create(create) => create.run(context).await,
            Self::List { mint, holder } => list::run(context, mint, holder).await,
            Self::Cancel(which) => {
                let (actor, _) = which.action.open(context).await?;
                let request = which.find(&actor).await?;
                let cancel = actor.resolver().cancel_request(actor.address, &request).await?;
                actor.submit(&cancel, &[]).await
            }
            Self::Reject { which, memo } => {
                let (actor, _) = which.action.open(context).await?;
                let request = which.find(&actor).await?;
                let instructions = actor.resolver().reject_request(actor.address, &request).await?;
                actor.carry_out(&Plan::of(instructions).with_memo(&actor.token, memo)).await
            }
            Self::Fulfil(fulfil) => fulfil.run(context).await,
        }
    }
}
