//! A holder's balances and movements over a period, and the carry that it bore.

mod accounts;
mod basket;
mod movements;
mod token;

use accounts::Found;
use anchor_lang::prelude::Pubkey;
use frs_math::{Asset, Interval, Q, Tokens};
use movements::{Movement, in_order};
use solana_signature::Signature;

use crate::{
    Error, Identity, Reference, Result, Token,
    audit::Timeline,
    basket::{BasketEvent, BasketSnapshot},
    history::{Audited, History},
};

/// In tokens and in asset, the opening, the movements and the carry add up to the closing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statement {
    /// The token accounts that it covers.
    pub accounts: Vec<Pubkey>,
    /// At the close of the second before the period, so that statements join up.
    pub opening: Position,
    pub movements: Vec<Entry>,
    /// The asset that the tokens lost as `q` fell.
    pub carry: Asset,
    pub closing: Position,
    /// What it could not see.
    pub warnings: Vec<String>,
}

/// The holder's tokens at one time, and the asset behind them, rounded down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    pub time: u64,
    pub q: Q,
    pub tokens: Tokens,
    pub asset: Asset,
    /// Of a basket's component: the part of `tokens` that waits to be claimed.
    pub deferred: Tokens,
}

/// What one transaction did to the holder's balance, or one part of that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// `issued`, `minted`, `redeemed`, `carry collected`, `to escrow`, `from escrow`, `in` or `out`.
    /// A fulfilled request is `from escrow` and then `redeemed`. A basket's component also has
    /// `deferred`, `claimed`, and `lost` for what a short vault did not pay.
    pub kind: &'static str,
    /// The order's, if it was one.
    pub reference: Option<Reference>,
    /// Of an `in` or an `out`: the wallet at the other end, if the transaction shows just one.
    pub counterparty: Option<Pubkey>,
    pub before: Position,
    pub after: Position,
    pub signature: Signature,
}

impl Statement {
    /// For a wallet or one token account, `from` a time or from its first day, `until` a time or
    /// until now. `more` are accounts that the wallet no longer has.
    ///
    /// All of the token's events must have been found, and add up, for `q` comes from them.
    pub async fn draw_up(
        history: &mut History<'_>,
        audited: &Audited,
        holder: &Identity,
        more: &[Pubkey],
        from: Option<u64>,
        until: Option<u64>,
    ) -> Result<Self> {
        let (snapshot, timeline) = (&audited.snapshot, timeline(audited)?);
        let found = accounts::find(history, &snapshot.token, holder, more).await?;
        let movements = in_order(token::changes(&found, audited, holder), &holder.address)?;
        let movements = Vec::from_iter(movements.into_iter().map(|(movement, _)| movement));
        let period = period(&movements, (snapshot.config.created_at, snapshot.time), from, until);
        Self::of(timeline, &found, &movements, period)
    }

    /// The same for a basket, whose `history` is opened for [`Token::under`] the basket program.
    /// The first statement is in basket tokens, with a `q` of 1. One for each of the `components`
    /// follows: its tokens behind the holder's by the recipe, with any that wait to be claimed,
    /// and their asset.
    pub async fn draw_up_basket(
        history: &mut History<'_>,
        (basket, components): (&BasketSnapshot, &[Audited]),
        holder: &Identity,
        more: &[Pubkey],
        from: Option<u64>,
        until: Option<u64>,
    ) -> Result<Vec<Self>> {
        let token = Token::under(basket.basket.program, basket.basket.mint);
        let mut found = accounts::find(history, &token, holder, more).await?;
        let claim = basket::add_claims(history, &basket.basket, holder, &mut found).await?;
        let movements = in_order(basket::changes(&found, holder), &holder.address)?;
        let own = movements.iter().filter(|it| !matches!(it.1, Some(BasketEvent::Claimed(_))));
        let own = Vec::from_iter(own.map(|(movement, _)| *movement));
        let period = period(&own, (basket.state.created_at, basket.time()), from, until);
        let mut all = vec![Self::of(&Timeline::default(), &found, &own, period)?];
        for (index, (part, audited)) in basket.parts.iter().zip(components).enumerate() {
            let owed = claim.map(|claim| Tokens(claim[index]));
            let behind = basket::of_component(&movements, (index, part.share), owed)?;
            all.push(Self::of(timeline(audited)?, &found, &behind, period)?);
        }
        Ok(all)
    }

    fn of(
        timeline: &Timeline,
        found: &Found,
        movements: &[Movement],
        (from, end): (u64, u64),
    ) -> Result<Self> {
        let (opening, movements, carry, closing) = lines(timeline, movements, from, end)?;
        let (accounts, warnings) = (Vec::from_iter(found.accounts.clone()), found.warnings.clone());
        Ok(Self { accounts, opening, movements, carry, closing, warnings })
    }
}

fn timeline(audited: &Audited) -> Result<&Timeline> {
    let whole = audited.audit.is_whole().then_some(&audited.audit.timeline);
    whole.ok_or_else(|| Error::Incomplete("the history of q is not whole".into()))
}

/// The first and the last second. An adopted mint's movements can be older than its token.
fn period(
    movements: &[Movement],
    (created_at, now): (u64, u64),
    from: Option<u64>,
    until: Option<u64>,
) -> (u64, u64) {
    let end = until.map_or(now, |until| until.min(now));
    let first = movements.first().map_or(end, |it| it.time);
    (from.unwrap_or(Interval::Day.boundary(first.min(end).min(created_at))), end)
}

fn lines(
    timeline: &Timeline,
    movements: &[Movement],
    from: u64,
    end: u64,
) -> Result<(Position, Vec<Entry>, Asset, Position)> {
    let position = |time: u64, (tokens, deferred): (Tokens, Tokens)| -> Result<Position> {
        let q = timeline.q_at(time)?;
        Ok(Position { time, q, tokens, asset: q.asset_down(tokens)?, deferred })
    };
    // Between movements only q changes, and what the tokens lose by that is the carry.
    let lost =
        |earlier: Position, later: Position| earlier.asset.minus(later.asset).unwrap_or_default();

    let (earlier, later) = movements.split_at(movements.partition_point(|it| it.time < from));
    let at_first = earlier.last().map(|it| (it.balance, it.deferred)).unwrap_or_default();
    let opening = position(from.saturating_sub(1), at_first)?;
    let (mut held, mut entries, mut carry) = (opening, Vec::new(), Asset::ZERO);
    for movement in later.iter().take_while(|it| it.time <= end) {
        let Movement { time, kind, balance, deferred, reference, counterparty, signature } =
            *movement;
        let before = position(time, (held.tokens, held.deferred))?;
        let after = position(time, (balance, deferred))?;
        entries.push(Entry { kind, reference, counterparty, before, after, signature });
        (carry, held) = (carry.plus(lost(held, before))?, after);
    }
    let closing = position(end, (held.tokens, held.deferred))?;
    Ok((opening, entries, carry.plus(lost(held, closing))?, closing))
}
