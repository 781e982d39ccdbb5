use anchor_lang::prelude::*;

use super::Govern;
use crate::{
    Change, Setting,
    emit::emit,
    events::{ChangeApplied, ChangeCancelled, ChangeProposed},
};

pub(crate) fn propose(ctx: Context<Govern>, change: Change) -> Result<()> {
    let address = ctx.accounts.config.key();
    let (header, ready_at) = ctx.accounts.run(|config, by| config.propose(&address, by, change))?;
    emit(&ctx.accounts.event_authority, ChangeProposed { header, change, ready_at })
}

pub(crate) fn cancel(ctx: Context<Govern>, setting: Setting) -> Result<()> {
    let (header, change) = ctx.accounts.run(|config, by| config.cancel_change(by, setting))?;
    emit(
        &ctx.accounts.event_authority,
        ChangeCancelled { header, by: ctx.accounts.authority.key(), change },
    )
}

pub(crate) fn apply(ctx: Context<Govern>, setting: Setting) -> Result<()> {
    let (header, change) = ctx.accounts.run(|config, by| config.apply_change(by, setting))?;
    emit(
        &ctx.accounts.event_authority,
        ChangeApplied { header, by: ctx.accounts.authority.key(), change },
    )
}
