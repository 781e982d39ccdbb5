//! Random histories on the bytecode, compared after every step with a model in exact rationals.
//!
//! `FRS_SEEDS=0..1000` runs other histories, or more: each is 1,000 steps on three tokens.

mod action;
mod books;
pub mod chain;
mod model;
mod random;
mod state;
mod token;

use std::{collections::BTreeMap, ops::Range};

use frs_client::Pubkey;
use frs_tests::START;

use self::{
    action::Action,
    books::{Q_FLOOR, Units, VAULT_MAX},
    chain::Chain,
    model::Model,
    random::Random,
    state::State,
    token::Token,
};

pub const STEPS: usize = 1_000;

type Reached = fn(&State, Action) -> bool;

/// States that a run must reach, by an instruction that settled.
const EXTREMES: [(&str, Reached); 7] = [
    ("the largest reserve", |it, _| it.books.reserve == VAULT_MAX),
    ("q at its floor", |it, _| it.books.q == Q_FLOOR),
    ("over 2⁶³ tokens", |it, _| it.books.supply > 1 << 63),
    ("carry owed", |it, _| it.books.owed > 0),
    ("no tokens left", |it, _| it.books.supply == 0 && it.removed > 0),
    ("an issue of one unit", |_, action| matches!(action, Action::Issue { asset: 1, .. })),
    ("a redemption of one unit", |_, action| {
        matches!(action, Action::RedeemAsset { asset: 1, .. })
    }),
];

/// How often each thing happened, under a heading.
type Tally = BTreeMap<&'static str, BTreeMap<String, u64>>;

fn run(seed: u64, tally: &mut Tally, chain: &mut Chain) {
    let mut count =
        |heading, name| *tally.entry(heading).or_default().entry(name).or_default() += 1;
    let mut random = Random(fastrand::Rng::with_seed(seed));
    let mut clock = Units::from(START + random.0.u64(..86_400));
    chain.set_time(clock);
    let mut tokens = [1, 2, 3].map(|number| {
        let mint = Pubkey::new_from_array(bytemuck::cast([seed, number, 0, 0]));
        let state = random.token(clock);
        (Token::create(chain, mint, &state), Model::new(state))
    });

    for step in 0..STEPS {
        let (token, model) = &mut tokens[random.0.usize(..3)];
        clock = random.clock(clock, &model.state);
        chain.set_time(clock);
        let (by, action) = random.action(clock, model);
        let at = || format!("seed {seed}, step {step}, time {clock}: wallet {by}, {action:?}");

        match (chain.send(&[token.instruction(chain, by, action)]), model.step(clock, by, action)) {
            (Ok(report), Ok(expected)) => {
                assert_eq!(report, expected, "{}", at());
                count("done", action.kind());
                let reached = EXTREMES.iter().filter(|(_, is)| is(&model.state, action));
                for (name, _) in reached.filter(|_| report.settled.is_some()) {
                    count("reached", (*name).into());
                }
            }
            (Err(fault), Err(expected)) if expected.contains(&fault) => {
                count("refused", fault.map_or("by Token-2022".into(), |error| error.name()));
            }
            (got, expected) => panic!("{}\n{got:?}\nand not {expected:?}\n{model:#?}", at()),
        }
        assert_eq!(token.state(chain), model.state, "{}", at());
        assert!(model.state.books.is_backed(), "{}", at());
    }
}

/// The histories that `FRS_SEEDS` asks for.
pub fn chosen_seeds() -> Option<Range<u64>> {
    let chosen = std::env::var("FRS_SEEDS").ok()?;
    let (first, end) = chosen.split_once("..").expect("such as 0..20");
    Some(first.parse().unwrap()..end.parse().unwrap())
}

#[test]
fn the_bytecode_does_what_the_model_does() {
    let seeds = chosen_seeds().unwrap_or(0..20);
    let (mut tally, mut chain) = (Tally::new(), Chain::new());
    seeds.clone().for_each(|seed| run(seed, &mut tally, &mut chain));
    println!("{} steps: {tally:#?}", seeds.count() * STEPS);

    // The usual run must cover everything. A chosen one may be a single history.
    if chosen_seeds().is_none() {
        assert_eq!(tally["reached"].len(), EXTREMES.len());
        assert_eq!(tally["done"].len(), Action::KINDS - 1, "all but a second `initialize`");
        assert!(tally["refused"].len() >= 58);
    }
}
