//! Random histories of a basket on the bytecode, compared after every step with a model.
//!
//! `FRS_SEEDS=0..1000` runs other histories, or more: each is 1,000 steps on a basket of its own.

mod chain;
mod model;
pub mod random;

use std::collections::BTreeMap;

use fastrand::Rng;
use frs_client::basket::BasketEvent;

use self::{
    chain::Chain,
    model::{Action, HOLDERS, Model, Part, VAULT},
    random::spread,
};
use crate::stateful::{STEPS, chosen_seeds};

/// How often each thing happened.
type Tally = BTreeMap<String, u64>;

fn paid(event: BasketEvent) -> Vec<u64> {
    super::paid_in(event).into_iter().map(|tokens| tokens.0).collect()
}

/// Two to eight components, in amounts from one unit to a thousand tokens.
fn new_basket(rng: &mut Rng, count: usize) -> Model {
    let mut part = || {
        let mut tokens = [600_000_000_000_000_000 >> rng.u32(..20); HOLDERS + 1];
        tokens[VAULT] = 0;
        Part { share: spread(rng, 1_000_000_000_000), tokens, ..Part::default() }
    };
    Model { parts: (0..count).map(|_| part()).collect(), sequence: 1, ..Model::default() }
}

/// Only a drain may leave a vault short, or covering a smaller part of what it owes.
fn no_vault_is_worse(before: &Model, after: &Model) -> bool {
    before.parts.iter().zip(&after.parts).all(|(was, is)| {
        let (owed, owes) = (was.owed(before.supply()), is.owed(after.supply()));
        let (held, holds) = (u128::from(was.tokens[VAULT]), u128::from(is.tokens[VAULT]));
        holds >= owes || (held < owed && holds * owed >= held * owes)
    })
}

async fn run(seed: u64, tally: &mut Tally) {
    let mut rng = Rng::with_seed(seed);
    let mut model = new_basket(&mut rng, 2 + seed as usize % 7);
    let mut chain = Chain::new(&model).await;

    for step in 0..STEPS {
        let (by, before) = (rng.usize(..HOLDERS), model.clone());
        let action = random::action(&mut rng, &model, by);
        let at = || format!("seed {seed}, step {step}: holder {by}, {action:?}\n{before:#?}");

        let name = match (chain.send(&[chain.instruction(by, action)]), model.step(by, action)) {
            (Ok(events), Ok(expected)) => {
                let is_short = before.parts.iter().any(|it| it.shortfall(before.supply()) > 0);
                let state = if is_short && expected.is_some() { " while short" } else { "" };
                assert_eq!(
                    Vec::from_iter(events.into_iter().map(paid)),
                    Vec::from_iter(expected),
                    "{}",
                    at()
                );
                let action = format!("{action:?}");
                let bound = if action.contains("Minimums") { " at least" } else { "" };
                format!("done: {}{bound}{state}", action.split(' ').next().unwrap())
            }
            (Err(fault), Err(expected)) if expected.contains(&fault) => {
                format!("refused: {}", fault.map_or("by another".into(), |error| error.name()))
            }
            (got, expected) => panic!("{}\n{got:?}\nand not {expected:?}", at()),
        };
        *tally.entry(name).or_default() += 1;
        assert_eq!(chain.state(), model, "{}", at());
        assert!(
            matches!(action, Action::Drain { .. }) || no_vault_is_worse(&before, &model),
            "{}",
            at()
        );
    }
}

#[tokio::test]
async fn the_baskets_bytecode_does_what_its_model_does() {
    let (seeds, mut tally) = (chosen_seeds().unwrap_or(0..7), Tally::new());
    for seed in seeds.clone() {
        run(seed, &mut tally).await;
    }
    println!("{} steps: {tally:#?}", seeds.count() * STEPS);

    // The usual run must reach all eleven actions, four ways out of a short vault, and ten refusals.
    if chosen_seeds().is_none() {
        assert_eq!(tally.len(), 11 + 4 + 10);
    }
}
