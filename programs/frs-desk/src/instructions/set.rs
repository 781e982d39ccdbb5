use anchor_lang::prelude::*;

use crate::{Desk, DeskError, DeskTerms, events::DeskSet};

#[event_cpi]
#[derive(Accounts)]
pub struct Set<'info> {
    pub owner: Signer<'info>,
    #[account(mut, has_one = owner @ DeskError::NotOwner)]
    pub desk: AccountLoader<'info, Desk>,
}

/// A term that is not given stays, so a proposal that waited cannot bring back a replaced pricer.
pub(crate) fn handle(
    ctx: Context<Set>,
    pricer: Option<Pubkey>,
    floor: Option<u64>,
    ceiling: Option<u64>,
    daily_limit: Option<u64>,
) -> Result<()> {
    let event = {
        let mut desk = ctx.accounts.desk.load_mut()?;
        let terms = DeskTerms {
            pricer: pricer.unwrap_or(desk.pricer),
            floor: floor.unwrap_or(desk.floor),
            ceiling: ceiling.unwrap_or(desk.ceiling),
            daily_limit: daily_limit.unwrap_or(desk.daily_limit),
        };
        let quote_dropped = desk.set_terms(terms);
        let header = desk.next_header(ctx.accounts.desk.key(), frs::clock()?)?;
        DeskSet { header, terms, quote_dropped }
    };
    emit_cpi!(event);
    Ok(())
}
