use anchor_lang::prelude::*;

use super::Govern;
use crate::events::PauseSet;

pub(crate) fn set(ctx: Context<Govern>, paused: bool) -> Result<()> {
    let (header, ()) = ctx.accounts.run(|config, by| config.set_paused(by, paused))?;
    emit_cpi!(PauseSet { header, by: ctx.accounts.authority.key(), paused });
    Ok(())
}
