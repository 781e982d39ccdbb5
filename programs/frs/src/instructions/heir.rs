use anchor_lang::prelude::*;

use super::Govern;
use crate::{
    emit::emit,
    events::{HeirApplied, HeirCancelled, HeirProposed},
};

pub(crate) fn propose(ctx: Context<Govern>, heir: Option<Pubkey>) -> Result<()> {
    let address = ctx.accounts.config.key();
    let (header, ready_at) =
        ctx.accounts.run(|config, by| config.propose_heir(&address, by, heir))?;
    emit(&ctx.accounts.event_authority, HeirProposed { header, heir, ready_at })
}

pub(crate) fn cancel(ctx: Context<Govern>) -> Result<()> {
    let (header, heir) = ctx.accounts.run(|config, by| config.cancel_heir(by))?;
    let by = ctx.accounts.authority.key();
    emit(&ctx.accounts.event_authority, HeirCancelled { header, by, heir })
}

pub(crate) fn apply(ctx: Context<Govern>) -> Result<()> {
    let (header, heir) = ctx.accounts.run(|config, _| config.apply_heir())?;
    let by = ctx.accounts.authority.key();
    emit(&ctx.accounts.event_authority, HeirApplied { header, by, heir })
}
