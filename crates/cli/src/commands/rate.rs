//! `frs rate`

use anyhow::Result;
use frs_client::Token;
use frs_math::{DAY, Interval, RateChange};

use super::action::Action;
use crate::{
    context::Context,
    exit::Exit,
    input,
    output::text::{date, percent, time},
};

/// Change the yearly cost of carry, after notice
#[derive(clap::Subcommand)]
pub enum Rate {
    Schedule(Schedule),
    Cancel(Cancel),
}

/// Admin: announce a new rate
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  frs rate schedule $MINT 0.5% --effective 2040-01-01\n  frs rate schedule $MINT 25bps"
)]
pub struct Schedule {
    #[command(flatten)]
    action: Action,
    /// The new rate, such as 0.5% or 50bps
    #[arg(value_parser = input::rate)]
    rate: frs_math::Rate,
    /// The date of its first daily step. The day before must be a whole notice period ahead [default: the earliest that leaves --execute-within]
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    effective: Option<u64>,
}

/// Admin or guardian: withdraw the announced rate, before its checkpoint
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs rate cancel $MINT")]
pub struct Cancel {
    #[command(flatten)]
    action: Action,
}

impl Rate {
    pub async fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Schedule(schedule) => schedule.run(context).await,
            Self::Cancel(Cancel { action }) => action.submit(context, Token::cancel_rate).await,
        }
    }
}

impl Schedule {
    async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let first_date = |announced: u64| -> Result<u64> {
            Ok(Interval::Day.boundary(snapshot.config.policy().notice_ends(announced)?) + 2 * DAY)
        };
        let earliest = first_date(snapshot.time)?;
        let in_time = first_date(snapshot.time + actor.sending.time_to_execute())?;
        let effective_at = self.effective.unwrap_or(in_time);
        if effective_at < earliest {
            return Err(Exit::Refused.because(format!(
                "that is within the notice period. The earliest effective date is {}",
                date(earliest)
            )));
        }

        let mut schedule = snapshot.schedule()?;
        let change = RateChange { checkpoint: effective_at - DAY, rate: self.rate };
        let replaced = schedule.change.replace(change);
        actor.heed(&frs_client::checks::floor(&schedule));
        let mut notes = Vec::from_iter(replaced.map(|it| {
            let (rate, day) = (percent(it.rate), date(it.effective_at()));
            format!("It replaces the change to {rate} on {day}.")
        }));
        notes.push(format!("It is final from {}.", time(effective_at - DAY)));
        let announce = actor.token.schedule_rate(actor.address, self.rate, effective_at);
        actor.submit(&[announce], &notes).await
    }
}
