//! `frs redeem`

use anyhow::Result;
use frs_client::{Intent, Pubkey, Redemption};
use frs_math::{Q, Tokens};

use super::action::Action;
use crate::{
    context::Context,
    exit::Exit,
    input::{self, Portion, Quantity},
    order::{OrderOptions, Priced},
    submit::Plan,
};

/// Issuer: burn your own tokens for asset that leaves the vault
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("amount").required(true))]
#[command(after_help = "Examples:
  frs redeem $MINT --asset 400 --reference withdrawal-1
  frs redeem $MINT --tokens 100 --min-asset 99.5 --reference withdrawal-2 --deadline 2h")]
pub struct Redeem {
    #[command(flatten)]
    action: Action,
    /// Take out exactly this much asset
    #[arg(long, group = "amount", value_name = "AMOUNT", value_parser = input::portion(Quantity::parse))]
    asset: Option<Portion<Quantity>>,
    /// Burn exactly this many tokens, or ALL
    #[arg(long, group = "amount", value_name = "AMOUNT", value_parser = input::portion(input::amount::<Tokens>))]
    tokens: Option<Portion<Tokens>>,
    /// With --asset: refuse if it takes more tokens [default: what it takes at the deadline]
    #[arg(long, conflicts_with = "tokens", value_name = "AMOUNT", value_parser = input::amount::<Tokens>)]
    max_tokens: Option<Tokens>,
    /// With --tokens: refuse if they give less asset [default: what they give at the deadline]
    #[arg(long, conflicts_with = "asset", value_name = "AMOUNT", value_parser = Quantity::parse)]
    min_asset: Option<Quantity>,
    /// The token account to burn from [default: the issuer's associated one, or its only one]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    from: Option<Pubkey>,
    #[command(flatten)]
    order: OrderOptions,
}

impl Redeem {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        // All the asset is what all the tokens stand for.
        let unit = &actor.unit;
        let asset = Quantity::optional(&self.asset.and_then(Portion::exactly), unit)?;
        let tokens = self.tokens.and_then(Portion::exactly);
        let min_asset = Quantity::optional(&self.min_asset, unit)?;
        let from = self.from.unwrap_or(actor.address);
        let intent =
            asset.map_or(Intent::redeem_tokens(from, tokens), |it| Intent::redeem_asset(from, it));
        let everything = asset.is_none() && tokens.is_none();

        let build = async |order, last_q: Q| {
            let (source, held) = super::action::source(&actor, self.from, everything).await?;
            let (redemption, bound) = if let Some(asset) = asset {
                let max_tokens =
                    self.max_tokens.unwrap_or(last_q.tokens_up(asset).unwrap_or(Tokens::MAX));
                (Redemption::Asset { asset, max_tokens }, format!("at most {max_tokens} tokens"))
            } else {
                let tokens = tokens.unwrap_or(held);
                if let Some(most) = self.max_tokens.filter(|most| tokens > *most) {
                    return Err(Exit::Refused.because(format!(
                        "ALL takes {tokens} tokens, and --max-tokens is {most}"
                    )));
                }
                let min_asset = min_asset.unwrap_or(last_q.asset_down(tokens)?);
                (Redemption::Tokens { tokens, min_asset }, format!("at least {min_asset} {unit}"))
            };
            let holds_at = Box::new(move |q: Q| match redemption {
                Redemption::Asset { asset, max_tokens } => {
                    q.tokens_up(asset).is_ok_and(|tokens| tokens <= max_tokens.min(held))
                }
                Redemption::Tokens { tokens, min_asset } => {
                    q.asset_down(tokens).is_ok_and(|asset| asset >= min_asset)
                }
            });
            let instructions =
                actor.resolver().redeem(actor.address, source, order, redemption).await?;
            let taken = asset.map_or(snapshot.q()?.asset_down(tokens.unwrap_or(held)), Ok)?;
            let notes = Vec::from_iter(actor.cover(&snapshot, taken)?);
            let plan =
                Plan { instructions, notes, source: Some((source, held)), ..Plan::default() };
            Ok(Priced { plan, bound, holds_at })
        };
        self.order.place(&actor, &snapshot, intent, build).await
    }
}
