//! A desk's one account, and its rules. They touch no account, so clients run the same code.

use anchor_lang::prelude::*;
use frs_math::{Asset, CashPrice, Deal, IssueWindow, Q, Tokens};

use crate::{
    error::{DeskError, Ruling, ensure},
    events::{DeskHeader, DeskTerms, Side},
};

/// A [`Desk`] lives at the seeds `[DESK_SEED, mint, cash, owner, id]`. So if an address is closed and
/// opened again, it has the same two mints and the same owner.
#[constant]
pub const DESK_SEED: &[u8] = b"desk";
/// As an amount to withdraw: all that the vault holds.
#[constant]
pub const EVERYTHING: u64 = u64::MAX;

/// A desk's terms and quote, and the owner of its two vaults.
///
/// No field ever moves. A later version only gives meaning to spare bytes.
#[account(zero_copy)]
#[derive(Debug, PartialEq, Eq)]
pub struct Desk {
    pub mint: Pubkey,
    pub cash_mint: Pubkey,
    pub owner: Pubkey,
    pub id: u64,
    pub version: u8,
    pub bump: u8,
    pub cash_decimals: u8,
    pub padding: [u8; 5],
    /// The token's.
    pub config: Pubkey,
    pub cash_program: Pubkey,
    pub token_vault: Pubkey,
    pub cash_vault: Pubkey,
    /// The sequence number of the last event.
    pub sequence: u64,
    /// How many it has made.
    pub trades: u64,

    pub pricer: Pubkey,
    /// The lowest ask.
    pub floor: u64,
    /// The highest bid.
    pub ceiling: u64,
    /// The most asset that customers may buy in any 24 hours, and likewise sell.
    pub daily_limit: u64,

    /// What it pays for one unit of the asset, or 0 if it does not buy.
    pub bid: u64,
    /// What it takes for one, or 0 if it does not sell.
    pub ask: u64,
    /// The first second at which the quote no longer holds.
    pub expires_at: u64,

    /// What customers have bought.
    pub buys: Turnover,
    /// What they have sold.
    pub sells: Turnover,
    pub spare: [u8; 64],
}

/// The asset traded one way in each of 25 clock hours, which are all that any 24 hours can touch.
#[zero_copy]
#[derive(Debug, PartialEq, Eq)]
pub struct Turnover {
    /// The hour of the first entry, counted from the Unix epoch.
    pub hour: u64,
    /// Newest first.
    pub asset: [u64; 25],
}

impl Turnover {
    fn window(&self) -> IssueWindow {
        IssueWindow { hour: self.hour, issued: self.asset.map(Asset) }
    }
}

impl Desk {
    /// The version that this program writes.
    pub const VERSION: u8 = 1;
    /// The account's size in bytes, with its discriminator.
    pub const SPACE: usize = Self::DISCRIMINATOR.len().saturating_add(size_of::<Self>());

    pub fn terms(&self) -> DeskTerms {
        let Self { pricer, floor, ceiling, daily_limit, .. } = *self;
        DeskTerms { pricer, floor, ceiling, daily_limit }
    }

    /// The price at which a customer can trade at `now`.
    pub fn price(&self, side: Side, now: u64) -> Ruling<CashPrice> {
        let (price, off) = match side {
            Side::Buy => (self.ask, DeskError::NoAsk),
            Side::Sell => (self.bid, DeskError::NoBid),
        };
        ensure(price != 0, off)?;
        ensure(now < self.expires_at, DeskError::QuoteExpired)?;
        Ok(CashPrice { price, decimals: self.cash_decimals })
    }

    /// The asset that the daily limit still allows at `now`.
    pub fn room(&self, side: Side, now: u64) -> Ruling<Asset> {
        let turnover = if side == Side::Buy { &self.buys } else { &self.sells };
        Ok(Asset(self.daily_limit).minus(turnover.window().used(now)?).unwrap_or_default())
    }

    /// Refuses while the token is paused, or its last count is short of its books.
    pub fn check_token(config: &frs::Config) -> Ruling<()> {
        config.check_unpaused().map_err(|_| DeskError::TokenPaused)?;
        let Some(count) = config.attestation.count() else { return Ok(()) };
        let shortfall = count.shortfall(config.removals(), config.ledger().vault()?)?;
        ensure(shortfall == Asset::ZERO, DeskError::CountShort)
    }

    /// Prices a trade, holds it to the customer's `bound`, and counts it against the daily limit.
    pub fn trade(
        &mut self,
        side: Side,
        tokens: Tokens,
        bound: u64,
        q: Q,
        now: u64,
    ) -> Ruling<Deal> {
        let price = self.price(side, now)?;
        let (deal, turnover) = match side {
            Side::Buy => (price.buy(q, tokens)?, &mut self.buys),
            Side::Sell => (price.sell(q, tokens)?, &mut self.sells),
        };
        ensure(deal.cash != 0, DeskError::ZeroAmount)?;
        let is_within = if side == Side::Buy { deal.cash <= bound } else { deal.cash >= bound };
        ensure(is_within, DeskError::PastBound)?;

        let mut window = turnover.window();
        window.record(deal.asset, Asset(self.daily_limit), now)?;
        *turnover = Turnover { hour: window.hour, asset: window.issued.map(|asset| asset.0) };
        self.trades = self.trades.checked_add(1).ok_or(DeskError::Overflow)?;
        Ok(deal)
    }

    /// Takes new terms, and returns whether that ended a quote.
    pub(crate) fn set_terms(&mut self, terms: DeskTerms) -> bool {
        let is_new_pricer = terms.pricer != self.pricer;
        DeskTerms {
            pricer: self.pricer,
            floor: self.floor,
            ceiling: self.ceiling,
            daily_limit: self.daily_limit,
        } = terms;
        // A quote must outlive neither the key that posted it nor the bounds that allowed it.
        let ends = (self.bid, self.ask) != (0, 0) && (is_new_pricer || self.check_quote().is_err());
        if ends {
            (self.bid, self.ask, self.expires_at) = (0, 0, 0);
        }
        ends
    }

    /// The invariant: the quote is within the owner's bounds, and no round trip at it gains.
    pub(crate) fn check_quote(&self) -> Ruling<()> {
        let is_selling = self.ask != 0;
        ensure(!is_selling || self.bid <= self.ask, DeskError::BidAboveAsk)?;
        ensure(!is_selling || self.ask >= self.floor, DeskError::AskBelowFloor)?;
        ensure(self.bid <= self.ceiling, DeskError::BidAboveCeiling)
    }

    pub(crate) fn next_header(&mut self, desk: Pubkey, time: u64) -> Ruling<DeskHeader> {
        self.sequence = self.sequence.checked_add(1).ok_or(DeskError::Overflow)?;
        Ok(DeskHeader { desk, sequence: self.sequence, time, cash_decimals: self.cash_decimals })
    }

    pub(crate) fn seeds(&self) -> [&[u8]; 6] {
        let Self { mint, cash_mint, owner, id, bump, .. } = self;
        let (id, bump) = (bytemuck::bytes_of(id), std::slice::from_ref(bump));
        [DESK_SEED, mint.as_ref(), cash_mint.as_ref(), owner.as_ref(), id, bump]
    }
}
