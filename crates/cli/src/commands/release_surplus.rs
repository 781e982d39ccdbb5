//! `frs release-surplus`

use anyhow::Result;
use frs::OrderKind;
use frs_client::Pubkey;
use frs_math::Asset;

use super::Action;
use crate::{
    context::Context,
    input,
    order::{Intent, OrderOptions},
};

/// Admin: record that asset which backs no token leaves the vault
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs release-surplus $MINT 4.991234905 --reference release-1")]
pub struct ReleaseSurplus {
    #[command(flatten)]
    action: Action,
    /// The asset, in ounces
    #[arg(value_parser = input::amount::<Asset>)]
    asset: Asset,
    #[command(flatten)]
    order: OrderOptions,
}

impl ReleaseSurplus {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let intent = Intent {
            kind: OrderKind::Release,
            accounts: vec![Pubkey::default()],
            amount: Some(self.asset.0),
            request_sequence: None,
        };
        let build = async |order, _| {
            let release =
                actor.token.release_surplus(actor.address, actor.payer, order, self.asset);
            Ok((vec![release], format!("{} oz", self.asset)))
        };
        self.order.place(&actor, &snapshot, intent, build).await
    }
}
