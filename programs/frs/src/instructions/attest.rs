use anchor_lang::prelude::*;

use super::Govern;
use crate::{Report, events::Attested};

pub(crate) fn handle(ctx: Context<Govern>, report: Report) -> Result<()> {
    let (header, shortfall) = ctx.accounts.run(|config, by| config.attest(by, &report))?;
    emit_cpi!(Attested { header, report, shortfall: shortfall.0 });
    Ok(())
}
