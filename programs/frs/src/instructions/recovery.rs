use anchor_lang::prelude::*;

use super::Govern;
use crate::{
    emit::emit,
    events::{RecoveryCancelled, RecoveryFinished, RecoverySeconded, RecoveryStarted},
};

pub(crate) fn start(ctx: Context<Govern>, new_admin: Pubkey) -> Result<()> {
    let address = ctx.accounts.config.key();
    let (header, ready_at) =
        ctx.accounts.run(|config, by| config.start_recovery(&address, by, new_admin))?;
    emit(&ctx.accounts.event_authority, RecoveryStarted { header, new_admin, ready_at })
}

pub(crate) fn second(ctx: Context<Govern>, new_admin: Pubkey) -> Result<()> {
    let (header, ready_at) =
        ctx.accounts.run(|config, by| config.second_recovery(by, new_admin))?;
    emit(&ctx.accounts.event_authority, RecoverySeconded { header, new_admin, ready_at })
}

pub(crate) fn cancel(ctx: Context<Govern>, new_admin: Pubkey) -> Result<()> {
    let (header, ()) = ctx.accounts.run(|config, by| config.cancel_recovery(by, new_admin))?;
    let by = ctx.accounts.authority.key();
    emit(&ctx.accounts.event_authority, RecoveryCancelled { header, by, new_admin })
}

pub(crate) fn finish(ctx: Context<Govern>) -> Result<()> {
    let (header, ()) = ctx.accounts.run(|config, by| config.finish_recovery(by))?;
    let new_admin = ctx.accounts.authority.key();
    emit(&ctx.accounts.event_authority, RecoveryFinished { header, new_admin })
}
