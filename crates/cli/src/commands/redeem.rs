//! `frs redeem`

use anyhow::Result;
use frs::OrderKind;
use frs_client::{Pubkey, Redemption};
use frs_math::{Asset, Q, Tokens};

use super::Action;
use crate::{
    context::Context,
    input,
    order::{Intent, OrderOptions},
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
    /// Take out exactly this many ounces
    #[arg(long, group = "amount", value_name = "AMOUNT", value_parser = input::amount::<Asset>)]
    asset: Option<Asset>,
    /// Burn exactly this many tokens
    #[arg(long, group = "amount", value_name = "AMOUNT", value_parser = input::amount::<Tokens>)]
    tokens: Option<Tokens>,
    /// With --asset: refuse if it takes more tokens [default: what it takes at the deadline]
    #[arg(long, conflicts_with = "tokens", value_name = "AMOUNT", value_parser = input::amount::<Tokens>)]
    max_tokens: Option<Tokens>,
    /// With --tokens: refuse if they give less asset [default: what they give at the deadline]
    #[arg(long, conflicts_with = "asset", value_name = "AMOUNT", value_parser = input::amount::<Asset>)]
    min_asset: Option<Asset>,
    /// The token account to burn from [default: the issuer's associated one]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    from: Option<Pubkey>,
    #[command(flatten)]
    order: OrderOptions,
}

impl Redeem {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let source = self.from.unwrap_or_else(|| actor.token.account_of(&actor.address));
        let tokens = self.tokens.unwrap_or_default();
        let (kind, amount) = self
            .asset
            .map_or((OrderKind::RedeemTokens, tokens.0), |asset| (OrderKind::RedeemAsset, asset.0));

        let build = async |order, last_q: Q| {
            let (redemption, bound) = if let Some(asset) = self.asset {
                let max_tokens =
                    self.max_tokens.unwrap_or(last_q.tokens_up(asset).unwrap_or(Tokens::MAX));
                (Redemption::Asset { asset, max_tokens }, format!("at most {max_tokens} tokens"))
            } else {
                let min_asset = self.min_asset.unwrap_or(last_q.asset_down(tokens)?);
                (Redemption::Tokens { tokens, min_asset }, format!("at least {min_asset} oz"))
            };
            Ok((actor.resolver().redeem(actor.address, source, order, redemption).await?, bound))
        };
        self.order
            .place(
                &actor,
                &snapshot,
                Intent {
                    kind,
                    accounts: vec![source],
                    amount: Some(amount),
                    request_sequence: None,
                },
                build,
            )
            .await
    }
}
