//! `frs issue`

use anyhow::Result;
use frs_client::{Intent, Pubkey};
use frs_math::Tokens;

use super::action::Action;
use crate::{
    context::Context,
    input::{self, Quantity},
    order::{OrderOptions, Priced},
    submit::Plan,
};

/// Issuer: mint tokens for asset that has entered the vault
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs issue $MINT 1,250.5 --reference deposit-1 --to $WALLET
  frs issue $MINT 400 --reference deposit-2 --keypair $VAULT --unsigned")]
pub struct Issue {
    #[command(flatten)]
    action: Action,
    /// The asset added, in the token's unit or with another, as in 1.5kg
    #[arg(value_parser = Quantity::parse)]
    asset: Quantity,
    /// A wallet, or a token account [default: the issuer]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    to: Option<Pubkey>,
    /// Refuse if it comes to more tokens [default: what it comes to at the deadline]
    #[arg(long, value_name = "AMOUNT", value_parser = input::amount::<Tokens>)]
    max_tokens: Option<Tokens>,
    #[command(flatten)]
    order: OrderOptions,
}

impl Issue {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let asset = self.asset.asset(&actor.unit)?;
        let to = self.to.unwrap_or(actor.address);
        let intent = Intent::issue(&actor.token, to, asset);

        let build = async |order, last_q: frs_math::Q| {
            let max_tokens =
                self.max_tokens.unwrap_or(last_q.tokens_down(asset).unwrap_or(Tokens::MAX));
            let instructions =
                actor.resolver().issue(actor.address, to, order, asset, max_tokens).await?;
            Ok(Priced {
                plan: Plan { instructions, issuing: Some(asset), ..Plan::default() },
                bound: format!("at most {max_tokens} tokens, to {to}"),
                holds_at: Box::new(move |q| q.tokens_down(asset).is_ok_and(|it| it <= max_tokens)),
            })
        };
        self.order.place(&actor, &snapshot, intent, build).await
    }
}
