use anchor_lang::prelude::*;

use super::Govern;
use crate::{
    Change, Setting,
    events::{ChangeApplied, ChangeCancelled, ChangeProposed},
};

pub(crate) fn propose(ctx: Context<Govern>, change: Change) -> Result<()> {
    let address = ctx.accounts.config.key();
    let (header, ready_at) = ctx.accounts.run(|config, by| config.propose(&address, by, change))?;
    emit_cpi!(ChangeProposed { header, change, ready_at });
    Ok(())
}

pub(crate) fn cancel(ctx: Context<Govern>, setting: Setting) -> Result<()> {
    let (header, change) = ctx.accounts.run(|config, by| config.cancel_change(by, setting))?;
    emit_cpi!(ChangeCancelled { header, by: ctx.accounts.authority.key(), change });
    Ok(())
}

pub(crate) fn apply(ctx: Context<Govern>, setting: Setting) -> Result<()> {
    let (header, change) = ctx.accounts.run(|config, by| config.apply_change(by, setting))?;
    emit_cpi!(ChangeApplied { header, by: ctx.accounts.authority.key(), change });
    Ok(())
}
