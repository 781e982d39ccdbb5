//! `frs collect-carry`

use anyhow::Result;

use super::action::Action;
use crate::{context::Context, submit::Plan};

/// Anyone: pay the collector's tokens to the beneficiary
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs collect-carry $MINT")]
pub struct CollectCarry {
    #[command(flatten)]
    action: Action,
}

impl CollectCarry {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, mut snapshot) = self.action.open(context).await?;
        if snapshot.collector_frozen {
            snapshot.collector_frozen = actor.resolver().thaw(&actor.token.config).await?.is_none();
        }
        let tokens = snapshot.collected.plus(snapshot.due()?.settlement.minted)?;
        let instructions =
            actor.resolver().collect_carry(snapshot.config.beneficiary.key, tokens).await?;
        let sent_in = actor.chain.sent_to_collector(&snapshot).await;
        let asset = snapshot.q()?.asset_down(tokens)?;
        let mut notes = vec![format!("They stand for {asset} {}.", actor.unit)];
        notes.extend(actor.cover(&snapshot, asset)?);
        notes.extend(sent_in.is_none().then(|| {
            "Some may have been sent to the collector, and not be carry: `frs events` will say."
                .into()
        }));
        actor.carry_out(&Plan { instructions, notes, sent_in, ..Plan::default() }).await
    }
}
