use anchor_lang::prelude::*;

use crate::{Desk, DeskError, error::ensure, events::DeskPriced};

#[event_cpi]
#[derive(Accounts)]
pub struct Price<'info> {
    pub pricer: Signer<'info>,
    #[account(mut, has_one = pricer @ DeskError::NotPricer)]
    pub desk: AccountLoader<'info, Desk>,
}

pub(crate) fn handle(ctx: Context<Price>, bid: u64, ask: u64, expires_at: u64) -> Result<()> {
    // A quote that arrives late must not replace a live one. Turning both sides off is never late.
    let now = frs::clock()?;
    ensure(now < expires_at || (bid, ask) == (0, 0), DeskError::QuoteExpired)?;

    let header = {
        let desk = &mut *ctx.accounts.desk.load_mut()?;
        (desk.bid, desk.ask, desk.expires_at) = (bid, ask, expires_at);
        desk.check_quote()?;
        desk.next_header(ctx.accounts.desk.key(), now)?
    };
    emit_cpi!(DeskPriced { header, bid, ask, expires_at });
    Ok(())
}
