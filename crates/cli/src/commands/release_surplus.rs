//! `frs release-surplus`

use anyhow::Result;
use frs::OrderKind;
use frs_client::Pubkey;
use frs_math::Asset;

use super::Action;
use crate::{
    context::Context,
    input::{self, Portion},
    order::{Intent, OrderOptions, Priced},
    submit::Plan,
};

/// Admin: record that asset which backs no token leaves the vault
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs release-surplus $MINT 4.991234905 --reference release-1")]
pub struct ReleaseSurplus {
    #[command(flatten)]
    action: Action,
    /// The asset, in ounces, or ALL
    #[arg(value_parser = input::portion::<Asset>)]
    asset: Portion<Asset>,
    #[command(flatten)]
    order: OrderOptions,
}

impl ReleaseSurplus {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let intent = Intent {
            kind: OrderKind::Release,
            accounts: vec![Pubkey::default()],
            owner: None,
            amount: self.asset.exactly().map(|asset| asset.0),
            request_sequence: None,
        };
        let asset = self.asset.exactly().unwrap_or(snapshot.due()?.ledger.surplus);
        let build = async |order, _| {
            let release = actor.token.release_surplus(actor.address, actor.payer, order, asset);
            let plan = Plan { instructions: vec![release], ..Plan::default() };
            Ok(Priced { plan, bound: format!("{asset} oz"), holds_at: Box::new(|_| true) })
        };
        self.order.place(&actor, &snapshot, intent, build).await
    }
}
