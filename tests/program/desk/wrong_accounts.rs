//! Each account of each instruction, replaced by the nearest wrong one.

use anchor_lang::{Id, error::ErrorCode as Anchor, event::EVENT_IX_TAG_LE, prelude::AccountMeta};
use frs_client::{
    Compliance, Instruction,
    desk::{Amendment, Side},
};
use frs_desk::DeskError::*;
use frs_tests::{desk::*, *};

use crate::basket::wrong_accounts::{program, refuses};

#[tokio::test]
async fn a_desk_refuses_each_wrong_signer_and_each_wrong_account() {
    let (desk, rival) = (Desk::new().await, key("rival"));
    let (bank, keys) = (&desk.token.bank, desk.keys);
    let silver =
        Token::create(bank.clone(), "silver", terms(), Compliance::default()).await.unwrap().keys;
    let other = frs_client::desk::Desk::new(keys.token, &desk.cash, owner(), 1);
    desk.token.issue_to(rival, "10").await.unwrap();
    bank.send(&give_cash(&keys, &key("payer"), rival, dollars("10000"))).await.unwrap();
    let copy = async |address| {
        let forged = key(&format!("false {address}"));
        bank.put(forged, frs_probe::ID, desk.token.data(&address).await);
        forged
    };
    let foreign = u32::from(Anchor::AccountOwnedByWrongProgram);
    let events = (keys.event_authority, silver.event_authority, Anchor::ConstraintAddress.into());
    let config = [
        (keys.token.config, silver.config, WrongAccount.into()),
        (keys.token.config, copy(keys.token.config).await, foreign),
    ];
    let opening = [
        (other.address, key("elsewhere"), Anchor::ConstraintSeeds.into()),
        program(anchor_lang::system_program::ID),
        events,
    ];
    refuses(bank, other.open(key("payer"), desk_terms()), &[&opening[..], &config].concat()).await;

    let always = [(keys.address, copy(keys.address).await, foreign), events];
    refuses(bank, keys.set(owner(), Amendment::default()), &always).await;
    refuses(bank, keys.price(pricer(), price("2640"), price("2660"), u64::MAX), &always).await;

    let (buyer, dealer, one) = (keys.party(customer()), keys.party(owner()), tokens("1"));
    for (party, call, more) in [
        (buyer, desk.trading(Side::Buy, "1"), &config[..]),
        (buyer, desk.trading(Side::Sell, "1"), &config),
        (dealer, keys.fund(&dealer, one, 1), &[]),
        (dealer, keys.withdraw(&dealer, one, 1), &[]),
        (dealer, keys.close(&dealer, false, false), &[]),
    ] {
        let moving = [
            (keys.token.mint, silver.mint, WrongAccount.into()),
            (keys.cash_mint, silver.mint, WrongAccount.into()),
            (keys.token_vault, other.token_vault, WrongAccount.into()),
            (keys.token_vault, party.token_account, WrongAccount.into()),
            (keys.cash_vault, other.cash_vault, WrongAccount.into()),
            (keys.cash_vault, party.cash_account, WrongAccount.into()),
            (keys.cash_program, frs_probe::ID, WrongAccount.into()),
            (party.token_account, keys.party(rival).token_account, WrongTokenAccount.into()),
            (party.token_account, keys.token_vault, WrongTokenAccount.into()),
            (party.token_account, party.cash_account, WrongTokenAccount.into()),
            (party.token_account, copy(party.token_account).await, WrongTokenAccount.into()),
            (party.cash_account, keys.party(rival).cash_account, WrongTokenAccount.into()),
            (party.cash_account, keys.cash_vault, WrongTokenAccount.into()),
            (party.cash_account, copy(party.cash_account).await, WrongTokenAccount.into()),
            program(anchor_spl::token_2022::ID),
            program(frs::token::Memo::id()),
        ];
        refuses(bank, call, &[&always[..], &moving, more].concat()).await;
    }
}

#[tokio::test]
async fn nobody_can_emit_an_event_in_a_desks_name() {
    let desk = Desk::new().await;
    for (authority, signs, error) in [
        (desk.keys.event_authority, false, Anchor::ConstraintSigner),
        (key("stranger"), true, Anchor::ConstraintSeeds),
    ] {
        let accounts = vec![AccountMeta::new_readonly(authority, signs)];
        let forged = Instruction::new_with_bytes(frs_desk::ID, EVENT_IX_TAG_LE, accounts);
        desk.token.send(forged).await.refused(error);
    }
}
