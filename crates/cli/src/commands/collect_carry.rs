//! `frs collect-carry`

use anyhow::Result;

use super::Action;
use crate::context::Context;

/// Anyone: pay the collector's tokens to the beneficiary
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs collect-carry $MINT")]
pub struct CollectCarry {
    #[command(flatten)]
    action: Action,
}

impl CollectCarry {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let tokens = snapshot.collected.plus(snapshot.due()?.settlement.minted)?;
        let instructions =
            actor.resolver().collect_carry(snapshot.config.beneficiary.key, tokens).await?;
        let unit = &actor.unit;
        let note = format!("The carry stands for {} {unit}.", snapshot.q()?.asset_down(tokens)?);
        actor.submit(&instructions, &[note]).await
    }
}
