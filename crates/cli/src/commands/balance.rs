//! `frs balance`

use anyhow::Result;
use frs_client::{Pubkey, checks::Name};
use serde_json::json;

use super::basket::balance;
use crate::{
    context::{self, Context, Subject, subject},
    input,
    output::{cover::Cover, text::plain, warn},
};

/// Show a wallet's tokens, and the asset behind them. Tokens in escrow are not counted
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  frs balance $MINT\n  frs balance $MINT --owner $WALLET")]
pub struct Balance {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// A wallet, or one token account [default: --keypair]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    owner: Option<Pubkey>,
}

impl Balance {
    pub async fn run(self, context: &Context) -> Result<()> {
        let owner = self.owner.map_or_else(|| context.key().map(|key| key.address()), Ok)?;
        let chain = context.chain()?;
        let (token, subject) = (&chain.token(self.mint), subject(&chain, self.mint).await?);
        context::owner(&chain, token, &owner, "owner").await?;
        let tokens = match chain.balance(token, &owner).await {
            Err(error) if error.is_unsupported() => {
                let cause = format!("only the associated token account is counted, since {error}");
                warn(Name::Node, cause);
                chain.tokens_in(token, &token.account_of(&owner)).await?.unwrap_or_default()
            }
            tokens => tokens?,
        };
        let snapshot = match subject {
            Subject::Token(snapshot) => snapshot,
            Subject::Basket(basket) => {
                return balance::show(context.output, &chain, &basket, owner, tokens).await;
            }
        };
        let q = snapshot.q()?;
        let asset = q.asset_down(tokens)?;

        let unit = snapshot.config.unit();
        let cover = Cover::heeded(&snapshot, asset)?;
        let json = json!({ "owner": owner.to_string(), "tokens": tokens.to_string(), "asset": asset.to_string(), "q": q.to_string(), "unit": unit, "covered": cover.covered });
        let text = format!("{tokens} tokens, standing for {asset} {} at q = {q}", plain(unit));
        context.output.show(cover.below(text, "that"), &json)
    }
}
