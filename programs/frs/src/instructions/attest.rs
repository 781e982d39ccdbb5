use anchor_lang::prelude::*;

use super::Govern;
use crate::{Report, emit::emit, events::Attested};

pub(crate) fn handle(ctx: Context<Govern>, report: Report) -> Result<()> {
    let (header, shortfall) = ctx.accounts.run(|config, by| config.attest(by, &report))?;
    emit(&ctx.accounts.event_authority, Attested { header, report, shortfall: shortfall.0 })
}
