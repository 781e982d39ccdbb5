//! The desk program: one file for each instruction or story.

mod audits;
mod compute;
mod controls;
mod limit;
mod open;
mod quotes;
mod stateful;
mod stock;
mod trade;
mod wrong_accounts;

use frs_client::{
    Pubkey,
    desk::DeskEvent,
    spl_token_2022::{extension::transfer_fee::instruction::set_transfer_fee, instruction as spl},
};
use frs_desk::events::DeskTraded;
use frs_tests::{Outcome, desk::*};

use crate::compliance::{controls, officer};

/// The officer can freeze, pause and seize both the token and the cash.
async fn regulated() -> Desk {
    Desk::of(controls(), EXTENDED).await
}

#[track_caller]
fn traded(outcome: Outcome) -> DeskTraded {
    match event(outcome) {
        DeskEvent::Traded(it) => it,
        other => panic!("{other:?} is no trade"),
    }
}

/// Freezes or thaws the associated account of `holder`, for a cash of either token program.
async fn set_cash_frozen(desk: &Desk, holder: Pubkey, frozen: bool) {
    let change = if frozen { spl::freeze_account } else { spl::thaw_account };
    let account = desk.keys.party(holder).cash_account;
    let change = change(&desk.cash.program, &account, &desk.cash.mint, &officer(), &[]);
    desk.token.send(change.unwrap()).await.unwrap();
}

/// Puts a fee of 1% on an [`EXTENDED`] cash, and waits the two epochs that it takes.
async fn charge_a_fee(desk: &Desk) {
    let fee = set_transfer_fee(&desk.cash.program, &desk.cash.mint, &officer(), &[], 100, u64::MAX);
    desk.token.send(fee.unwrap()).await.unwrap();
    desk.token.bank.set_epoch(2);
}
