//! A holder's balances and movements over a period, and the carry that it bore.

mod movements;

use anchor_lang::prelude::Pubkey;
use frs_math::{Asset, Interval, Q, Tokens};
use movements::Movement;
use solana_signature::Signature;

use crate::{
    Error, Identity, Result,
    audit::Timeline,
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
}

/// One transaction that changed the holder's balance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// `issued`, `redeemed`, `carry collected`, `to escrow`, `from escrow`, `in` or `out`.
    pub kind: &'static str,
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
        let Audited { snapshot, audit, .. } = audited;
        if !audit.is_whole() {
            return Err(Error::Incomplete("the history of q is not whole".into()));
        }
        let found = movements::find(history, &snapshot.token, holder, more).await?;

        // An adopted mint's movements can be older than the token.
        let end = until.map_or(snapshot.time, |until| until.min(snapshot.time));
        let first = found.movements.first().map_or(end, |it| it.time);
        let from =
            from.unwrap_or(Interval::Day.boundary(first.min(end).min(snapshot.config.created_at)));
        let (opening, movements, carry, closing) =
            lines(&audit.timeline, &found.movements, from, end)?;
        let (accounts, warnings) = (Vec::from_iter(found.accounts), found.warnings);
        Ok(Self { accounts, opening, movements, carry, closing, warnings })
    }
}

fn lines(
    timeline: &Timeline,
    movements: &[Movement],
    from: u64,
    end: u64,
) -> Result<(Position, Vec<Entry>, Asset, Position)> {
    let position = |time: u64, tokens: Tokens| -> Result<Position> {
        let q = timeline.q_at(time)?;
        Ok(Position { time, q, tokens, asset: q.asset_down(tokens)? })
    };
    // Between movements only q changes, and what the tokens lose by that is the carry.
    let lost =
        |earlier: Position, later: Position| earlier.asset.minus(later.asset).unwrap_or_default();

    let (earlier, later) = movements.split_at(movements.partition_point(|it| it.time < from));
    let opening =
        position(from.saturating_sub(1), earlier.last().map_or(Tokens::ZERO, |it| it.balance))?;
    let (mut held, mut entries, mut carry) = (opening, Vec::new(), Asset::ZERO);
    for &Movement { time, kind, balance, signature } in later.iter().take_while(|it| it.time <= end)
    {
        let (before, after) = (position(time, held.tokens)?, position(time, balance)?);
        entries.push(Entry { kind, before, after, signature });
        (carry, held) = (carry.plus(lost(held, before))?, after);
    }
    let closing = position(end, held.tokens)?;
    Ok((opening, entries, carry.plus(lost(held, closing))?, closing))
}
