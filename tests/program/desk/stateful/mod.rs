//! Random histories of a desk on the bytecode, compared after every step with a model. Now and then a
//! thief uses the pricer's key as well as it can.
//!
//! `FRS_SEEDS=0..1000` runs other histories, or more: each is 1,000 steps on a desk of its own.

mod chain;
mod model;
mod random;

use std::collections::BTreeMap;

use fastrand::Rng;
use frs_client::desk::DeskEvent;
use frs_tests::{
    START,
    desk::{CLASSIC, Currency, EXTENDED},
};

use self::{
    chain::Chain,
    model::{CASH, HOUR, Model, ONE, State, TOKEN, VAULT},
    random::{HIGHEST_PRICE, MOST_TOKENS, THEFT},
};
use crate::{
    basket::stateful::random::spread,
    stateful::{STEPS, chosen_seeds},
};

/// How often each thing happened.
type Tally = BTreeMap<String, u64>;

/// What a trade took from the vaults, by their balances, and the terms that then held.
struct Loss {
    time: u64,
    terms: State,
    /// Tokens × q, and the cash as asset × price × ONE.
    asset: i128,
    value: i128,
}

fn new_desk(rng: &mut Rng, seed: u64) -> Model {
    let floor = spread(rng, HIGHEST_PRICE / 4);
    let held = [MOST_TOKENS, u64::MAX / 4].map(|each| [each, each, each >> rng.u32(..24), 0]);
    let (ceiling, limit) = (floor + spread(rng, floor), rng.u64(..MOST_TOKENS / 4));
    Model {
        state: State { pricer: 1, floor, ceiling, limit, sequence: 1, held, ..State::default() },
        decimals: [6, 9, 0, 2, 8][seed as usize % 5],
        rate: spread(rng, 300_000_000).max(3_000_000),
        interval: [24 * HOUR, HOUR, 1][seed as usize % 3],
        start: START,
        now: START,
        ..Model::default()
    }
}

/// The most that all customers together have gained in these trades at any market price between the
/// floor and the ceiling, and the bound on that. Where the terms changed, it takes the widest.
fn gain_and_bound(losses: &[Loss]) -> Option<(i128, i128)> {
    let terms = || losses.iter().map(|it| it.terms);
    let floor = i128::from(terms().map(|it| it.floor).min()?);
    let ceiling = i128::from(terms().map(|it| it.ceiling).max()?).max(floor);
    let limit = i128::from(terms().map(|it| it.limit).max()?);
    let gain = |market: i128| losses.iter().map(|it| it.asset * market + it.value).sum::<i128>();
    Some((gain(floor).max(gain(ceiling)), (ceiling - floor) * limit * ONE as i128))
}

async fn run(seed: u64, tally: &mut Tally) {
    let mut rng = Rng::with_seed(seed);
    let mut model = new_desk(&mut rng, seed);
    let currency = if seed.is_multiple_of(2) { CLASSIC } else { EXTENDED };
    let mut chain = Chain::new(&model, Currency { decimals: model.decimals, ..currency }).await;
    let (mut losses, mut theft) = (Vec::<Loss>::new(), THEFT);

    for step in 0..STEPS {
        model.now += random::wait(&mut rng, model.now);
        chain.set_time(model.now);
        theft = if theft >= THEFT && rng.u8(..30) == 0 { 0 } else { theft + 1 };
        let (by, action) = if theft < THEFT {
            random::theft(&model, theft)
        } else {
            random::action(&mut rng, &model)
        };
        let before = model.state;
        let at = || format!("seed {seed}, step {step}: person {by}, {action:?}\n{before:#?}");

        let name =
            match (chain.send(&chain.instructions(&model, by, action)), model.step(by, action)) {
                (Ok(events), Ok(expected)) => {
                    let figures = events.iter().find_map(|event| match event {
                        DeskEvent::Traded(it) => Some([it.q, it.asset, it.cash].map(u128::from)),
                        _ => None,
                    });
                    assert_eq!(figures, expected, "{}", at());
                    format!("done: {}", format!("{action:?}").split(' ').next().unwrap())
                }
                (Err(reason), Err(expected)) if expected.contains(&reason) => {
                    format!("refused: {}", reason.name())
                }
                (got, expected) => panic!("{}\n{got:?}\nand not {expected:?}", at()),
            };
        let after = chain.state();
        assert_eq!(after, model.state, "{}", at());

        // Only the owner can start the day afresh, by opening a new desk.
        losses.retain(|it| it.time + 24 * HOUR >= model.now && name != "done: Reopen");
        if name == "done: Trade" {
            let lost = |leg: usize| {
                i128::from(before.held[leg][VAULT]) - i128::from(after.held[leg][VAULT])
            };
            let (asset, value) =
                (lost(TOKEN) * model.q() as i128, lost(CASH) * (model.scale() * ONE) as i128);
            losses.push(Loss { time: model.now, terms: before, asset, value });
            let (gain, bound) = gain_and_bound(&losses).unwrap();
            assert!(gain <= bound, "{}\n{gain} is past {bound}", at());
            if bound > 0 && gain >= bound - bound / 100 {
                *tally.entry("a thief within 1% of the bound".into()).or_default() += 1;
            }
        }
        *tally.entry(name).or_default() += 1;
    }
}

#[tokio::test]
async fn the_desks_bytecode_does_what_its_model_does_and_holds_a_thief() {
    let (seeds, mut tally) = (chosen_seeds().unwrap_or(0..6), Tally::new());
    for seed in seeds.clone() {
        run(seed, &mut tally).await;
    }
    println!("{} steps: {tally:#?}", seeds.count() * STEPS);

    // The usual run must reach all ten actions, nineteen refusals, and a thief at the bound.
    if chosen_seeds().is_none() {
        assert_eq!(tally.len(), 10 + 19 + 1);
    }
}
