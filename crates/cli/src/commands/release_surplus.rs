//! `frs release-surplus`

use anyhow::Result;
use frs_client::Intent;

use super::action::Action;
use crate::{
    context::Context,
    input::{self, Portion, Quantity},
    order::{OrderOptions, Priced},
    submit::Plan,
};

/// Admin: record that asset which backs no token leaves the vault
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs release-surplus $MINT 4.991234905 --reference release-1")]
pub struct ReleaseSurplus {
    #[command(flatten)]
    action: Action,
    /// The asset, or ALL
    #[arg(value_parser = input::portion(Quantity::parse))]
    asset: Portion<Quantity>,
    #[command(flatten)]
    order: OrderOptions,
}

impl ReleaseSurplus {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let unit = &actor.unit;
        let given = Quantity::optional(&self.asset.exactly(), unit)?;
        let asset = given.unwrap_or(snapshot.due()?.ledger.surplus);
        let build = async |order, _| {
            let release = actor.token.release_surplus(actor.address, actor.payer, order, asset);
            let notes = Vec::from_iter(actor.cover(&snapshot, asset)?);
            let plan = Plan { instructions: vec![release], notes, ..Plan::default() };
            Ok(Priced { plan, bound: format!("{asset} {unit}"), holds_at: Box::new(|_| true) })
        };
        self.order.place(&actor, &snapshot, Intent::release(given), build).await
    }
}
