//! Steps that mostly succeed, and often sit on an edge.

use fastrand::Rng;

use super::model::{Action, HOLDERS, Minimums, Model, Part, VAULT};

/// From 1 to `most`, evenly over orders of magnitude.
pub fn spread(rng: &mut Rng, most: u64) -> u64 {
    (rng.u64(..=most) >> rng.u32(..most.max(2).ilog2())).max(1)
}

fn amount(rng: &mut Rng, most: u64) -> u64 {
    match rng.u8(..24) {
        0 => 0,
        1 => 1,
        2 => most.saturating_add(1),
        3 => u64::MAX,
        4..8 => most,
        _ => spread(rng, most),
    }
}

/// The components that are `wanted`: all, some, or now and then any bits at all.
fn mask(rng: &mut Rng, model: &Model, wanted: impl Fn(&Part) -> bool) -> u8 {
    let bits = model.parts.iter().enumerate().map(|(index, part)| u8::from(wanted(part)) << index);
    match rng.u8(..12) {
        0 => rng.u8(..),
        1..4 => rng.u8(..) >> (8 - model.parts.len()),
        _ => bits.sum(),
    }
}

/// None, or what the `action` would pay: as a list of any length, and now and then one unit out.
fn minimums(rng: &mut Rng, model: &Model, by: usize, action: Action) -> Option<Minimums> {
    let mut amounts = [0; 9];
    let paid = model.clone().step(by, action).ok().flatten().unwrap_or_default();
    amounts[..paid.len()].copy_from_slice(&paid);
    let changed = &mut amounts[rng.usize(..=model.parts.len())];
    match rng.u8(..12) {
        0..4 => return None,
        4 => *changed += 1,
        5 => *changed = changed.saturating_sub(1),
        _ => {}
    }
    Some(Minimums { amounts, listed: rng.usize(..=model.parts.len() + 1) })
}

pub fn action(rng: &mut Rng, model: &Model, by: usize) -> Action {
    let (part, held, supply) = (rng.usize(..model.parts.len()), model.baskets[by], model.supply());
    let it = &model.parts[part];
    match rng.u8(..100) {
        0..22 => {
            let affordable =
                |it: &Part| u128::from(it.tokens[by]) * 1_000_000_000 / u128::from(it.share);
            let most = model.parts.iter().map(affordable).min().unwrap();
            Action::Mint { baskets: amount(rng, most.try_into().unwrap_or(u64::MAX)) }
        }
        22..47 => {
            let deferred = mask(rng, model, |it| it.paused || it.frozen[by] || it.frozen[VAULT]);
            let baskets = amount(rng, held);
            let redeem = |minimums| Action::Redeem { baskets, deferred, minimums };
            redeem(minimums(rng, model, by, redeem(None)))
        }
        47..60 => {
            let chosen = mask(rng, model, |it| it.claims[by] > 0);
            let claim = |minimums| Action::Claim { chosen, minimums };
            claim(minimums(rng, model, by, claim(None)))
        }
        60..65 => Action::Send { baskets: amount(rng, held), to: rng.usize(..HOLDERS) },
        65..67 => Action::Burn { baskets: spread(rng, held / 16) },
        67..69 => Action::Give { part, tokens: spread(rng, it.tokens[by] / 16) },
        69..72 => Action::Drain { part, tokens: amount(rng, it.tokens[VAULT]) },
        72..74 => Action::Pause { part, on: true },
        74..77 => Action::Freeze { part, account: rng.usize(..=VAULT), on: true },
        _ => mend(model, supply).unwrap_or(Action::Pause { part, on: false }),
    }
}

/// Undoes one thing that stops minting.
fn mend(model: &Model, supply: u64) -> Option<Action> {
    model.parts.iter().enumerate().find_map(|(part, it)| {
        let frozen = it.frozen.iter().position(|frozen| *frozen);
        let tokens = it.shortfall(supply) as u64;
        (it.paused.then_some(Action::Pause { part, on: false }))
            .or(frozen.map(|account| Action::Freeze { part, account, on: false }))
            .or((tokens > 0).then_some(Action::Give { part, tokens }))
    })
}
