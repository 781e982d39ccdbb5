//! `frs metadata`

use anyhow::Result;
use frs_client::Pubkey;

use crate::{
    context::{Context, Subject, subject},
    exit::Exit,
    input,
    output::text::holder,
    submit::{Plan, Sending},
};

/// Hand over the right to rename a token or a basket
#[derive(clap::Subcommand)]
pub enum Metadata {
    Authority(Authority),
}

/// Metadata authority: pass that role to another key, at once
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs metadata authority $MINT $WALLET")]
pub struct Authority {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// An address, or `none` to fix the name, the symbol and the URI for ever
    #[arg(value_name = "ADDRESS", value_parser = input::optional_address)]
    successor: std::option::Option<Pubkey>,
    #[command(flatten)]
    sending: Sending,
}

impl Metadata {
    pub async fn run(self, context: &Context) -> Result<()> {
        let Self::Authority(Authority { mint, successor, sending }) = self;
        let actor = sending.actor(context, mint, Vec::new()).await?;
        let present = match subject(&actor.chain, mint).await? {
            Subject::Token(token) => token.mint.metadata_authority,
            Subject::Basket(basket) => basket.mint.metadata_authority,
        };
        if present == successor {
            return actor.nothing_due();
        } else if present != Some(actor.address) {
            return Err(Exit::Refused.because(format!(
                "only the metadata authority may do this, and that is {}",
                holder(present)
            )));
        }
        let note = match successor {
            Some(key) => format!("Make {key} the metadata authority, which can rename {mint}."),
            None => format!("Give up the metadata authority. Nobody can ever rename {mint}."),
        };
        let instructions =
            vec![actor.resolver().set_metadata_authority(actor.address, successor).await?];
        let plan = Plan { instructions, notes: vec![note], is_silent: true, ..Plan::default() };
        actor.carry_out(&plan).await
    }
}
