use anchor_lang::prelude::*;

use crate::{Config, FrsError, QUOTE_HORIZON, Quote, clock, token::Token};

#[derive(Accounts)]
pub struct GetQuote<'info> {
    #[account(has_one = mint @ FrsError::WrongMint)]
    pub config: AccountLoader<'info, Config>,
    /// CHECK: `config` names it.
    pub mint: UncheckedAccount<'info>,
}

pub(crate) fn handle(ctx: Context<GetQuote>, at: Option<u64>) -> Result<Quote> {
    let GetQuote { config, mint } = &*ctx.accounts;

    // The past is in the events. The horizon bounds the rollovers to be worked through.
    let now = clock()?;
    let time = at.unwrap_or(now);
    require!((now..=now.saturating_add(QUOTE_HORIZON)).contains(&time), FrsError::TimeOutOfRange);

    Ok(config.load()?.quote(time, Token { config, mint }.supply()?)?)
}
