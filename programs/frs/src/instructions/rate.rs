use anchor_lang::prelude::*;
use frs_math::Rate;

use super::Govern;
use crate::{
    emit::emit,
    events::{RateCancelled, RateScheduled},
};

pub(crate) fn schedule(ctx: Context<Govern>, rate: u64, effective_at: u64) -> Result<()> {
    let (header, ()) =
        ctx.accounts.run(|config, by| config.schedule_rate(by, Rate(rate), effective_at))?;
    emit(&ctx.accounts.event_authority, RateScheduled { header, rate, effective_at })
}

pub(crate) fn cancel(ctx: Context<Govern>) -> Result<()> {
    let (header, change) = ctx.accounts.run(|config, by| config.cancel_rate(by))?;
    let by = ctx.accounts.authority.key();
    emit(
        &ctx.accounts.event_authority,
        RateCancelled { header, by, rate: change.rate.0, effective_at: change.effective_at() },
    )
}
