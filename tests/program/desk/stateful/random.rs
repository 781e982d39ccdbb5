//! Steps that mostly succeed, and often sit on an edge; and a thief that has the pricer's key.

use fastrand::Rng;

use super::model::{ALL, Action, CASH, HOUR, Model, ONE, PEOPLE, TOKEN, VAULT};
use crate::basket::stateful::random::spread;

/// These keep the thief's sums within 128 bits.
pub const HIGHEST_PRICE: u64 = 10_000_000_000_000;
pub const MOST_TOKENS: u64 = 50_000_000_000_000;
/// The steps of a theft.
pub const THEFT: usize = 4;

/// Mostly `edge`, or else one to either side of it.
fn near(rng: &mut Rng, edge: u64) -> u64 {
    match rng.u8(..16) {
        0 => edge.saturating_sub(1),
        1 => edge.saturating_add(1),
        _ => edge,
    }
}

fn amount(rng: &mut Rng, most: u64) -> u64 {
    match rng.u8(..16) {
        0 => 0,
        1..4 => near(rng, most),
        4..7 => spread(rng, most),
        _ => rng.u64(..=most / 4),
    }
}

pub fn wait(rng: &mut Rng, now: u64) -> u64 {
    match rng.u8(..100) {
        0 => rng.u64(..300 * 24 * HOUR),
        1..4 => near(rng, 24 * HOUR),
        4..12 => near(rng, HOUR - now % HOUR),
        12..30 => rng.u64(..2 * HOUR),
        _ => rng.u64(..3),
    }
}

/// The tokens that use up what is left of the limit.
fn room(model: &Model, buys: bool) -> u64 {
    (model.room(buys) * ONE / model.q()) as u64
}

/// One step of a theft: the lowest ask, all that can be bought, the highest bid, all that can be sold.
pub fn theft(model: &Model, step: usize) -> (usize, Action) {
    let (it, buys, until) = (model.state, step < 2, u64::MAX);
    let action = match step {
        0 => Action::Price { bid: 0, ask: it.floor, until },
        2 => Action::Price { bid: it.ceiling, ask: 0, until },
        _ => Action::Trade {
            buys,
            tokens: room(model, buys),
            bound: if buys { ALL } else { 0 },
            deadline: until,
        },
    };
    (it.pricer, action)
}

pub fn action(rng: &mut Rng, model: &Model) -> (usize, Action) {
    let (it, now, anyone) = (model.state, model.now, rng.usize(..PEOPLE));
    let [owner, pricer] =
        [0, it.pricer].map(|usual| if rng.u8(..12) == 0 { anyone } else { usual });
    let frozen =
        (0..2 * (PEOPLE + 1)).map(|at| (at % 2, at / 2)).find(|(leg, at)| it.frozen[*leg][*at]);
    let is_stale = it.until <= now || it.bid == 0 || it.ask == 0;
    let choice = if is_stale && rng.bool() { 68 } else { rng.u8(..200) };
    match (choice, frozen) {
        (0..40, Some((leg, account))) => (0, Action::Freeze { leg, account, on: false }),
        (0..40, _) if model.is_paused => (0, Action::Pause { on: false }),
        (0..40, _) if model.is_short => (0, Action::Count { is_short: false }),
        (0..3, None) => {
            (0, Action::Freeze { leg: rng.usize(..2), account: rng.usize(..=PEOPLE), on: true })
        }
        (3, _) => (0, Action::Pause { on: true }),
        (4, _) => (0, Action::Count { is_short: true }),
        (5..8, _) => (0, Action::Crank),
        (8, _) => (owner, Action::Reopen { leave: [rng.bool(), rng.bool()] }),
        (40..50, _) => {
            let fresh = HIGHEST_PRICE >> rng.u32(2..16);
            let mut bound = |quoted: u64, fresh| match rng.u8(..4) {
                0 if quoted != 0 => Some(near(rng, quoted)),
                0 | 1 => Some(fresh),
                _ => None,
            };
            let (floor, ceiling) = (bound(it.ask, fresh), bound(it.bid, fresh * 2));
            let limit = rng.bool().then(|| amount(rng, MOST_TOKENS / 4));
            (
                owner,
                Action::Set { pricer: (rng.u8(..3) == 0).then_some(anyone), floor, ceiling, limit },
            )
        }
        (50..62, _) => {
            (owner, Action::Fund { amounts: [TOKEN, CASH].map(|leg| amount(rng, it.held[leg][0])) })
        }
        (62..68, _) => {
            let part =
                |leg: usize| if rng.u8(..8) == 0 { ALL } else { amount(rng, it.held[leg][VAULT]) };
            (owner, Action::Withdraw { amounts: [TOKEN, CASH].map(part) })
        }
        (68..80, _) => {
            let ask = it.floor + amount(rng, it.floor) * rng.u64(..2);
            let bid = ask.min(it.ceiling) - rng.u64(..=ask.min(it.ceiling)) / 16 * rng.u64(..2);
            let [bid, ask] = [bid, ask].map(|price| {
                if rng.u8(..24) == 0 { 0 } else { near(rng, price).min(HIGHEST_PRICE + 1) }
            });
            let until = now + if rng.u8(..16) == 0 { rng.u64(..3) } else { rng.u64(..100 * HOUR) };
            (pricer, Action::Price { bid, ask, until })
        }
        _ => {
            let buys = rng.bool();
            let (held, room) =
                (it.held[TOKEN][if buys { VAULT } else { anyone }], room(model, buys));
            let most = if rng.u8(..8) == 0 { held.max(room) } else { held.min(room) };
            let tokens = if rng.u8(..30) == 0 { u64::MAX } else { amount(rng, most) };
            let bound = near(rng, model.amounts(buys, tokens).1 as u64);
            (anyone, Action::Trade { buys, tokens, bound, deadline: near(rng, now) })
        }
    }
}
