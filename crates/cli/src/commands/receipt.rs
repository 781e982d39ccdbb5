//! `frs receipt`

use anyhow::Result;
use frs_client::{Pubkey, Reference, checks};
use serde_json::json;

use crate::{context::Context, input, order, output::heed};

/// Show whether an order was executed, and for what
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs receipt $MINT deposit-1")]
pub struct Receipt {
    /// The token's mint
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// The order's reference
    #[arg(value_parser = order::reference)]
    reference: Reference,
}

impl Receipt {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (chain, snapshot) = context.open(self.mint).await?;
        let receipt = chain.receipt(&snapshot.token, &self.reference.0).await?;
        if receipt.is_some() {
            checks::of_cover(&snapshot)?.iter().for_each(heed);
        }
        let unit = snapshot.config.unit();
        let text = receipt
            .as_ref()
            .map_or_else(|| "No order has this reference.".into(), |it| order::describe(it, unit));
        context.output.show(
            text,
            &json!({ "unit": unit, "receipt": receipt.as_ref().map(order::receipt_json) }),
        )
    }
}
