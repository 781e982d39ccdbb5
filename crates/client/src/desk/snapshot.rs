//! A desk as it stands, and what a customer can do at it.

use anchor_lang::Discriminator;
use anchor_spl::token_2022::spl_token_2022::{extension::StateWithExtensions, state::Account};
use frs_desk::{DeskError, DeskTerms, Side};
use frs_math::{Asset, Deal, ONE, Rate, Tokens};

use super::{Cash, Desk};
use crate::{
    Pubkey, Result, Snapshot,
    checks::{Check, Name},
    text::{cash, short, time},
};

/// A desk's account, its token, its cash and its two vaults.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DeskSnapshot {
    pub desk: Desk,
    pub state: frs_desk::Desk,
    pub token: Snapshot,
    pub cash: Cash,
    pub token_stock: Stock,
    pub cash_stock: Stock,
}

/// What a token account holds. One that does not exist holds nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stock {
    pub amount: u64,
    pub is_frozen: bool,
}

/// How much a customer wants to trade.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Size {
    Tokens(Tokens),
    /// The tokens that are priced as just this asset.
    Asset(Asset),
    /// The most tokens that cost no more than this, or the fewest that pay no less.
    Cash(u64),
}

/// A trade that has been priced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Offer {
    pub side: Side,
    pub deal: Deal,
    /// The most cash that a buyer pays, or the least that a seller gets.
    pub bound: u64,
}

impl Offer {
    /// The seconds that a trade is given to land.
    pub const LANDING: u64 = 600;
}

impl Stock {
    /// Reads a token account's data.
    pub fn of(data: Option<&[u8]>) -> Self {
        let held = data.and_then(|data| StateWithExtensions::<Account>::unpack(data).ok());
        held.map(|it| Self { amount: it.base.amount, is_frozen: it.base.is_frozen() })
            .unwrap_or_default()
    }
}

impl DeskSnapshot {
    /// A desk's account, from its data.
    pub fn state_of(data: &[u8]) -> Option<frs_desk::Desk> {
        let rest = data.strip_prefix(frs_desk::Desk::DISCRIMINATOR)?;
        rest.get(..size_of::<frs_desk::Desk>()).map(bytemuck::pod_read_unaligned)
    }

    /// Of a desk under `program`, whose vaults hold these tokens and this cash.
    pub fn new(
        program: Pubkey,
        state: frs_desk::Desk,
        token: Snapshot,
        cash: Cash,
        [token_stock, cash_stock]: [Stock; 2],
    ) -> Self {
        let desk = Desk::under(program, token.token, &cash, state.owner, state.id);
        Self { desk, state, token, cash, token_stock, cash_stock }
    }

    /// A trade at the present quote. It may still be more than the desk can do.
    ///
    /// Its bound is its own cash, made worse by the fraction `slippage`. A seller's also allows for
    /// any step of `q` within [`Offer::LANDING`].
    pub fn offer(&self, side: Side, size: Size, slippage: Rate) -> Result<Offer> {
        frs_desk::Desk::check_token(&self.token.config)?;
        let (price, q) = (self.state.price(side, self.token.time)?, self.token.q()?);
        let later = self.token.config.q_at(self.token.time + Offer::LANDING)?;
        let tokens = match (size, side) {
            (Size::Tokens(tokens), _) => Ok(tokens),
            (Size::Asset(asset), Side::Buy) => q.tokens_down(asset),
            (Size::Asset(asset), Side::Sell) => q.tokens_up(asset),
            (Size::Cash(cash), Side::Buy) => price.tokens_costing(q, cash),
            (Size::Cash(cash), Side::Sell) => price.tokens_paying(later, cash),
        };
        let leeway = |cash: u64| {
            u64::try_from(u128::from(cash) * u128::from(slippage.0) / u128::from(ONE))
                .unwrap_or(u64::MAX)
        };
        let offer = tokens.and_then(|tokens| match side {
            Side::Buy => {
                let deal = price.buy(q, tokens)?;
                Ok(Offer { side, deal, bound: deal.cash.saturating_add(leeway(deal.cash)) })
            }
            Side::Sell => {
                let least = price.sell(later, tokens)?.cash;
                Ok(Offer {
                    side,
                    deal: price.sell(q, tokens)?,
                    bound: least.saturating_sub(leeway(least)),
                })
            }
        });
        Ok(offer.map_err(DeskError::from)?)
    }

    /// The most tokens that a customer can trade now, by the stock and the daily limit. The error
    /// says why the desk does not trade this way at all.
    pub fn capacity(&self, side: Side) -> Result<Tokens> {
        frs_desk::Desk::check_token(&self.token.config)?;
        let (price, q) = (self.state.price(side, self.token.time)?, self.token.q()?);
        if self.token.mint.paused || self.cash.paused {
            return Err(DeskError::MintPaused.into());
        } else if self.token_stock.is_frozen || self.cash_stock.is_frozen {
            return Err(DeskError::VaultFrozen.into());
        }
        // A seller's amounts round down, so it can sell a unit less than would come to one more.
        let below = |tokens: frs_math::Result<Tokens>| tokens.map_or(u64::MAX, |it| it.0 - 1);
        let room = self.state.room(side, self.token.time)?;
        Ok(Tokens(match side {
            Side::Buy => {
                q.tokens_down(room).map_or(u64::MAX, |it| it.0).min(self.token_stock.amount)
            }
            Side::Sell => {
                let paid = below(price.tokens_paying(q, self.cash_stock.amount.saturating_add(1)));
                let most = paid.min(below(q.tokens_up(Asset(room.0.saturating_add(1)))));
                if price.sell(q, Tokens(most)).is_ok_and(|it| it.cash == 0) { 0 } else { most }
            }
        }))
    }

    /// The figures behind a refusal for this `reason`, if it has any. They quote the token's unit,
    /// which is untrusted.
    pub fn explain(&self, reason: DeskError) -> Option<String> {
        let Self { state, desk, token, token_stock, cash_stock, .. } = self;
        let (unit, room) = (token.config.unit(), |side| state.room(side, token.time).ok());
        Some(match reason {
            DeskError::NotOwner => format!("Its owner is {}", state.owner),
            DeskError::NotPricer => format!("Its pricer is {}", state.pricer),
            DeskError::AskBelowFloor => format!("The floor is {}", short(state.floor)),
            DeskError::BidAboveCeiling => format!("The ceiling is {}", short(state.ceiling)),
            DeskError::QuoteExpired if (1..=token.time).contains(&state.expires_at) => {
                format!("The last one ended at {}", time(state.expires_at))
            }
            DeskError::CountShort => {
                format!("It is {} {unit} short", token.backing().ok()??.shortfall)
            }
            DeskError::DailyLimitExceeded => {
                format!(
                    "Customers can still buy {} {unit}, and sell {}",
                    room(Side::Buy)?,
                    room(Side::Sell)?
                )
            }
            DeskError::InsufficientStock => {
                format!(
                    "It holds {} tokens and {} of cash",
                    Tokens(token_stock.amount),
                    cash(cash_stock.amount, self.cash.decimals)
                )
            }
            DeskError::VaultFrozen => {
                let vault = if cash_stock.is_frozen { desk.cash_vault } else { desk.token_vault };
                format!("That is {vault}")
            }
            _ => return None,
        })
    }

    /// Whether the token's issuer owns it. Even so, a desk says nothing about the token.
    pub fn is_issuers(&self) -> bool {
        self.state.owner == self.token.config.issuer.key
    }

    /// What a customer should know of the desk itself, given its program's `upgrade_authority`.
    pub fn checks(&self, upgrade_authority: Option<Pubkey>) -> [Check; 3] {
        let owner = self.state.owner;
        let ownership = match self.is_issuers() {
            true => {
                Check::holds(Name::DeskOwner, format!("Its owner {owner} is the token's issuer"))
            }
            false => Check::doubtful(
                Name::DeskOwner,
                format!(
                    "the desk's owner {owner} is not the token's issuer. Anyone can open a desk, at any price and against a false dollar"
                ),
            ),
        };
        let upgrade = match upgrade_authority {
            Some(key) => Check::doubtful(
                Name::DeskUpgrade,
                format!(
                    "{key} can replace the desk program, and so take its stock and what its customers hold"
                ),
            ),
            None => Check::holds(Name::DeskUpgrade, "Nobody can replace the desk program"),
        };
        [ownership, self.cash.check(), upgrade]
    }
}

/// The most that a pricer's thief takes in any 24 hours while the market is between the floor and the
/// ceiling, in whole cash, rounded up. `None` if the terms set no limit, or leave no room for a market.
pub fn exposure(terms: &DeskTerms) -> Option<u128> {
    let value =
        u128::from(terms.ceiling.saturating_sub(terms.floor)) * u128::from(terms.daily_limit);
    (terms.daily_limit != u64::MAX && terms.ceiling > terms.floor)
        .then(|| value.div_ceil(u128::from(ONE).pow(2)))
}
