//! `frs change`

use anyhow::Result;
use frs_client::Snapshot;

use super::action::Action;
use crate::{
    context::Context,
    exit::Exit,
    input::{self, Quantity, Setting},
    output::{event::pending, text::time},
    submit::{Actor, Plan},
};

/// Change a role or a limit, after notice
#[derive(clap::Subcommand)]
pub enum Change {
    /// Admin: announce a change, which starts its notice
    #[command(after_help = "Examples:
  frs change propose $MINT issuer $WALLET
  frs change propose $MINT issue-cap 5,000.0
  frs change propose $MINT heir $WALLET
  frs change propose $MINT attestation-max-age 14d
  frs change propose $MINT guardian none")]
    Propose {
        #[command(flatten)]
        which: Which,
        /// An address, an amount or a span; `none` for no attestor, guardian, heir or cap
        value: String,
    },
    /// Admin or guardian: withdraw a pending change
    #[command(after_help = "Example:\n  frs change cancel $MINT issuer --keypair guardian.json")]
    Cancel(Which),
    /// Anyone: apply a change whose notice has ended. A new admin must do this itself
    #[command(
        visible_alias = "accept",
        after_help = "Example:\n  frs change apply $MINT admin --keypair successor.json"
    )]
    Apply(Which),
}

#[derive(clap::Args)]
pub struct Which {
    #[command(flatten)]
    action: Action,
    setting: Setting,
}

impl Change {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (Self::Propose { which, .. } | Self::Cancel(which) | Self::Apply(which)) = &self;
        let (setting, (actor, snapshot)) =
            (which.setting.in_program(), which.action.open(context).await?);
        let plan = match (&self, setting) {
            (Self::Propose { value, .. }, _) => propose(&actor, &snapshot, setting, value).await?,
            (Self::Cancel(_), Some(it)) => Plan::of([actor.token.cancel_change(actor.address, it)]),
            (Self::Cancel(_), None) => Plan::of([actor.token.cancel_heir(actor.address)]),
            (Self::Apply(_), _) => apply(&actor, &snapshot, setting).await?,
        };
        actor.carry_out(&plan).await
    }
}

/// Here and below, a `setting` of `None` is the heir.
async fn propose(
    actor: &Actor,
    snapshot: &Snapshot,
    setting: Option<frs::Setting>,
    value: &str,
) -> Result<Plan> {
    let invalid = |cause| Exit::BadInput.because(format!("invalid value '{value}': {cause}"));
    let (resolver, config) = (actor.resolver(), &snapshot.config);
    let propose = match setting {
        Some(setting) => {
            let change = parse(setting, value, &actor.unit).map_err(invalid)?;
            if let frs::Change::Admin(new) = change {
                actor.heed_all(actor.chain.check_handover(snapshot, new).await?);
            }
            resolver.propose_change(actor.address, change).await?
        }
        None => {
            let heir = input::optional_address(value).map_err(invalid)?;
            resolver.propose_heir(actor.address, heir).await?
        }
    };
    let replaced = pending(config).into_iter().filter(|it| it.setting == setting);
    let replaced = replaced.map(|it| format!("It replaces the change of {}.", it.phrase));
    let held_up = config
        .recovery(snapshot.time)
        .filter(|it| it.seconded)
        .map(|_| "A seconded recovery holds it up, and drops it if that is finished.".into());
    Ok(Plan { notes: replaced.chain(held_up).collect(), ..Plan::of([propose]) })
}

/// The instruction names a setting and no value. But a new admin signs for itself, and any other
/// value that takes the place of the one shown must first wait out the notice.
async fn apply(actor: &Actor, snapshot: &Snapshot, setting: Option<frs::Setting>) -> Result<Plan> {
    let (config, mut plan) = (&snapshot.config, Plan::default());
    plan.instructions.push(match setting {
        Some(setting) => actor.token.apply_change(actor.address, setting),
        None => actor.token.apply_heir(actor.address),
    });
    if let (None, Some(recovery)) = (setting, config.recovery(snapshot.time)) {
        plan.notes.push(format!("That ends the old heir's recovery, to {}.", recovery.new_admin));
    }
    let replaceable_at = config.policy().notice_ends(snapshot.time)?;
    match pending(config).iter().find(|it| it.setting == setting) {
        None => {}
        Some(_) if setting == Some(frs::Setting::Admin) => {
            actor.heed_all(actor.chain.check_handover(snapshot, config.admin.next).await?)
        }
        Some(_) if actor.sending.time_to_execute() > config.notice => {
            plan.notes.push(format!(
                "From {} it could apply another value, if the admin proposes one meanwhile.",
                time(replaceable_at)
            ));
        }
        Some(_) => {
            // A quote for a time that has passed is refused, which makes it a deadline.
            plan.instructions.push(actor.token.quote(Some(replaceable_at - 1)));
            plan.expiry = Some((replaceable_at - 1, "another value could then be ready"));
        }
    }
    Ok(plan)
}

fn parse(setting: frs::Setting, value: &str, unit: &str) -> Result<frs::Change, String> {
    use frs::Setting;
    Ok(match setting {
        Setting::Admin => frs::Change::Admin(input::address(value)?),
        Setting::Issuer => frs::Change::Issuer(input::address(value)?),
        Setting::Attestor => frs::Change::Attestor(input::optional_address(value)?),
        Setting::Guardian => frs::Change::Guardian(input::optional_address(value)?),
        Setting::Beneficiary => frs::Change::Beneficiary(input::address(value)?),
        Setting::IssueCap => {
            let cap = Quantity::cap(value)?.asset(unit).map_err(|error| error.to_string())?;
            frs::Change::IssueCap(cap.0)
        }
        Setting::AttestationMaxAge => frs::Change::AttestationMaxAge(input::span(value)?),
    })
}
