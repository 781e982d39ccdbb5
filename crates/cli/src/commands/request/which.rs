//! Naming an open request.

use anyhow::Result;
use frs::Request;
use frs_client::Pubkey;

use crate::{commands::action::Action, exit::Exit, input, submit::Actor};

#[derive(clap::Args)]
pub struct Which {
    #[command(flatten)]
    pub(super) action: Action,
    /// The request's number
    #[arg(long)]
    id: u64,
    /// Who made it [default: --keypair]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    holder: Option<Pubkey>,
    /// Refuse unless it is the request that was listed with this sequence, since an id can be used again
    #[arg(long, value_name = "NUMBER")]
    pub(super) sequence: Option<u64>,
}

impl Which {
    pub(super) fn address(&self, actor: &Actor) -> Pubkey {
        actor.token.request(&self.holder.unwrap_or(actor.address), self.id)
    }

    pub(super) async fn find(&self, actor: &Actor) -> Result<Request> {
        self.check(actor, actor.chain.request(&self.address(actor)).await?)
    }

    /// What is `open` at the address, if it is the request that was meant.
    pub(super) fn check(&self, actor: &Actor, open: Option<Request>) -> Result<Request> {
        let (holder, id) = (self.holder.unwrap_or(actor.address), self.id);
        match (open, self.sequence) {
            (None, _) => Err(Exit::BadInput
                .because(format!("{holder} has no open request {id}. See `frs request list`"))),
            (Some(open), Some(sequence)) if open.sequence != sequence => {
                Err(Exit::Conflict.because(format!(
                    "request {id} of {holder} has the sequence {}, and not {sequence}. See `frs request list`",
                    open.sequence
                )))
            }
            (Some(open), _) => Ok(open),
        }
    }
}
