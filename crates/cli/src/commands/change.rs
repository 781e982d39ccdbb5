//! `frs change`

use anyhow::Result;

use super::Action;
use crate::{
    context::Context,
    exit::Exit,
    input::{self, Quantity, Setting},
};

/// Change a role or a limit, after notice
#[derive(clap::Subcommand)]
pub enum Change {
    /// Admin: announce a change, which starts its notice
    #[command(after_help = "Examples:
  frs change propose $MINT issuer $WALLET
  frs change propose $MINT issue-cap 5,000.0
  frs change propose $MINT attestation-max-age 14d
  frs change propose $MINT guardian none")]
    Propose {
        #[command(flatten)]
        which: Which,
        /// An address, an amount or a span; `none` for no attestor, guardian or cap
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
        match self {
            Self::Propose { which: Which { action, setting }, value } => {
                let (actor, _) = action.open(context).await?;
                let change = parse(setting, &value, &actor.unit).map_err(|cause| {
                    Exit::BadInput.because(format!("invalid value '{value}': {cause}"))
                })?;
                let propose = actor.resolver().propose_change(actor.address, change).await?;
                actor.submit(&[propose], &[]).await
            }
            Self::Cancel(Which { action, setting }) => {
                action.submit(context, |token, by| token.cancel_change(by, setting.into())).await
            }
            Self::Apply(Which { action, setting }) => {
                action.submit(context, |token, by| token.apply_change(by, setting.into())).await
            }
        }
    }
}

fn parse(setting: Setting, value: &str, unit: &str) -> Result<frs::Change, String> {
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
