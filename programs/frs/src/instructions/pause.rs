use anchor_lang::prelude::*;

use super::Govern;
use crate::{emit::emit, events::PauseSet};

pub(crate) fn set(ctx: Context<Govern>, paused: bool) -> Result<()> {
    let (header, ()) = ctx.accounts.run(|config, by| config.set_paused(by, paused))?;
    emit(
        &ctx.accounts.event_authority,
        PauseSet { header, by: ctx.accounts.authority.key(), paused },
    )
}
