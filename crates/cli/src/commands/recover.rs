//! `frs recover`

use anyhow::Result;
use frs::{FrsError, Recovery};
use frs_client::{Error, Pubkey, Snapshot, checks::Name};
use frs_math::Policy;

use super::action::Action;
use crate::{
    context::Context,
    exit::Exit,
    input,
    output::{
        event::pending,
        text::{date, percent, span, time},
    },
    submit::{Actor, Plan},
};

const LAPSES: &str = "the recovery then lapses";

/// Replace an admin that is lost or stolen
#[derive(clap::Subcommand)]
pub enum Recover {
    /// Heir: start a recovery. Alone it waits 90 days, or twice the notice if that is longer
    #[command(
        after_help = "Example:\n  frs recover start $MINT --admin $WALLET --keypair heir.json"
    )]
    Start {
        #[command(flatten)]
        action: Action,
        /// The key that is to be the admin
        #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
        admin: Pubkey,
    },
    /// Guardian: second it. It then waits one notice period, and the admin cannot cancel it
    #[command(
        after_help = "Example:\n  frs recover second $MINT --admin $WALLET --keypair guardian.json"
    )]
    Second(Which),
    /// Heir or guardian, or the admin unless it is seconded: cancel it
    #[command(after_help = "Example:\n  frs recover cancel $MINT")]
    Cancel(Which),
    /// New admin: take over, within 30 days of the wait's end
    #[command(after_help = "Example:\n  frs recover finish $MINT --keypair new-admin.json")]
    Finish(Action),
}

#[derive(clap::Args)]
pub struct Which {
    #[command(flatten)]
    action: Action,
    /// Refuse unless the recovery is to this new admin [default: that of the one under way]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    admin: Option<Pubkey>,
}

impl Recover {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (Self::Start { action, .. }
        | Self::Second(Which { action, .. })
        | Self::Cancel(Which { action, .. })
        | Self::Finish(action)) = &self;
        let (actor, snapshot) = action.open(context).await?;
        let plan = match self {
            Self::Start { admin, .. } => start(&actor, &snapshot, admin).await?,
            Self::Second(which) => second(&actor, &snapshot, which.admin)?,
            Self::Cancel(which) => cancel(&actor, &snapshot, which.admin)?,
            Self::Finish(_) => finish(&actor, &snapshot).await?,
        };
        actor.carry_out(&plan).await
    }
}

async fn start(actor: &Actor, snapshot: &Snapshot, new_admin: Pubkey) -> Result<Plan> {
    let instructions = vec![actor.resolver().start_recovery(actor.address, new_admin).await?];
    let notes = vec![
        "The admin, the guardian or the heir can cancel it. If the guardian seconds it, it waits only one notice period.".into(),
        then_finish(),
    ];
    Ok(Plan { instructions, notes, expiry: outrun(snapshot), ..Plan::default() })
}

fn second(actor: &Actor, snapshot: &Snapshot, named: Option<Pubkey>) -> Result<Plan> {
    let opposed = snapshot.config.opposed_recovery(snapshot.time);
    if let (Some(Recovery { new_admin, .. }), None) = (opposed, named) {
        return Err(Exit::Refused.because(format!(
            "no recovery is under way: the admin has cancelled the one to {new_admin}. If the admin's key is stolen, second it even so, with --admin"
        )));
    }
    let recovery = standing(snapshot)?;
    let second = actor.token.second_recovery(actor.address, named.unwrap_or(recovery.new_admin));
    let mut notes = Vec::from_iter(opposed.map(|_| "This overrules the admin's cancel.".into()));
    notes.push("Until it ends, the admin cannot cancel it, and no change of a role or a limit can be applied.".into());
    notes.push(then_finish());
    let expiry = outrun(snapshot).into_iter().chain([(recovery.deadline, LAPSES)]).min();
    Ok(Plan { instructions: vec![second], notes, expiry, ..Plan::default() })
}

fn cancel(actor: &Actor, snapshot: &Snapshot, named: Option<Pubkey>) -> Result<Plan> {
    let (config, recovery) = (&snapshot.config, standing(snapshot)?);
    let cancel = actor.token.cancel_recovery(actor.address, named.unwrap_or(recovery.new_admin));
    for it in pending(config).into_iter().filter(|_| recovery.seconded) {
        let from = time(it.ready_at.max(snapshot.time));
        let cause = format!("the change of {} can then be applied, from {from}", it.phrase);
        actor.warn(Name::Recovery, cause);
    }
    let is_final = [config.guardian, config.heir()].iter().any(|it| it.key == actor.address);
    let notes = Vec::from_iter((!is_final).then(|| {
        format!(
            "A guardian can still second it until {}, and the heir can start another. If the heir's key is stolen, replace it with `frs change propose`.",
            time(recovery.deadline)
        )
    }));
    let expiry = (recovery.ready_at > snapshot.time)
        .then(|| (recovery.ready_at - 1, "the recovery can then be finished"));
    Ok(Plan { instructions: vec![cancel], notes, expiry, ..Plan::default() })
}

async fn finish(actor: &Actor, snapshot: &Snapshot) -> Result<Plan> {
    let changes = pending(&snapshot.config).into_iter().map(|it| it.phrase);
    let rate = snapshot.schedule()?.change;
    let rate =
        rate.map(|it| format!("rate to {} on {}", percent(it.rate), date(it.effective_at())));
    let dropped = changes.chain(rate).map(|it| format!("It drops the change of {it}."));
    let paused = (snapshot.config.paused != 0)
        .then(|| "Issuing and redeeming stay paused, until you run `frs unpause`.".into());
    actor.heed_all(actor.chain.check_recovery(snapshot, actor.address).await?);
    Ok(Plan {
        instructions: vec![actor.token.finish_recovery(actor.address)],
        notes: dropped.chain(paused).collect(),
        expiry: snapshot.config.recovery(snapshot.time).map(|it| (it.deadline, LAPSES)),
        ..Plan::default()
    })
}

/// The last second before a pending change can replace the guardian or the heir, and so defeat a
/// recovery that has not been seconded.
fn outrun(Snapshot { config, time, .. }: &Snapshot) -> Option<(u64, &'static str)> {
    let roles = [
        (config.guardian, "the guardian can then be replaced"),
        (config.heir(), "the heir can then be replaced"),
    ];
    let changing =
        roles.into_iter().filter(|(role, _)| role.ready_at != 0 && role.holder().is_some());
    changing.map(|(role, cause)| ((role.ready_at - 1).max(*time), cause)).min()
}

/// The recovery that is under way, or that the guardian can still second.
fn standing(Snapshot { config, time, .. }: &Snapshot) -> Result<Recovery> {
    let recovery = config.recovery(*time).or(config.opposed_recovery(*time));
    Ok(recovery.ok_or(Error::from(FrsError::NoRecovery))?)
}

fn then_finish() -> String {
    let window = span(Policy::RECOVERY_WINDOW);
    format!("After its wait, the new admin has {window} to run `frs recover finish`, or it lapses.")
}
