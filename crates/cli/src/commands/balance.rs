//! `frs balance`

use anyhow::Result;
use frs_client::Pubkey;
use serde_json::json;

use crate::{context::Context, input};

/// Show a wallet's tokens, and the asset that they stand for. Tokens in escrow are not counted
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  frs balance $MINT\n  frs balance $MINT --owner $WALLET")]
pub struct Balance {
    /// The token's mint
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// The wallet [default: --keypair]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    owner: Option<Pubkey>,
}

impl Balance {
    pub async fn run(self, context: &Context) -> Result<()> {
        let owner = self.owner.map_or_else(|| context.key().map(|key| key.address()), Ok)?;
        let (chain, snapshot) = context.open(self.mint).await?;
        let (tokens, q) = (chain.balance(&snapshot.token, &owner).await?, snapshot.q()?);
        let asset = q.asset_down(tokens)?;

        let json = json!({ "owner": owner.to_string(), "tokens": tokens.to_string(), "asset": asset.to_string(), "q": q.to_string() });
        context.output.show(format!("{tokens} tokens, standing for {asset} oz at q = {q}"), &json)
    }
}
