//! The basket program: one file for each instruction or story.

mod checks;
mod claim;
mod compute;
mod controls;
mod create;
mod minimums;
mod mint;
mod redeem;
mod shortfall;
pub mod stateful;
mod table;
pub mod wrong_accounts;

use frs_client::{Compliance, basket::BasketEvent};
use frs_math::Tokens;
use frs_tests::{
    Outcome,
    basket::{Basket, holder},
    tokens,
};

use crate::compliance;

fn plain<const N: usize>() -> [Compliance; N] {
    [Compliance::default(); N]
}

/// Four components whose officer can freeze, pause and seize, with 100 basket tokens minted.
async fn four_metals() -> Basket {
    let basket = Basket::of(&[compliance::controls(); 4]).await;
    basket.mint(holder(), "100").await.unwrap();
    basket
}

fn each<const N: usize>(amounts: [&str; N]) -> [Tokens; N] {
    amounts.map(tokens)
}

/// The one event of a transaction that must succeed.
#[track_caller]
fn event(outcome: Outcome) -> BasketEvent {
    let [event] = outcome.unwrap().basket_events.try_into().unwrap();
    event
}

/// What it says was paid, in or out.
#[track_caller]
fn paid(outcome: Outcome) -> Vec<Tokens> {
    paid_in(event(outcome))
}

fn paid_in(event: BasketEvent) -> Vec<Tokens> {
    let paid = match event {
        BasketEvent::Minted(it) => it.paid,
        BasketEvent::Redeemed(it) => it.paid,
        BasketEvent::Claimed(it) => it.paid,
        other => panic!("{other:?} pays nothing"),
    };
    paid.into_iter().map(Tokens).collect()
}
