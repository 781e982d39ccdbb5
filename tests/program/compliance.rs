//! The books under Token-2022's controls: freeze, pause, permanent delegate, hook, CPI Guard and memos.

use frs::FrsError::*;
use frs_client::{
    Compliance, Instruction, Pubkey,
    spl_token_2022::{
        ID as TOKEN_2022,
        extension::{ExtensionType, cpi_guard, memo_transfer, pausable},
        instruction as spl,
    },
};
use frs_math::{Asset, Tokens};
use frs_tests::*;

pub fn officer() -> Pubkey {
    key("officer")
}

pub fn controls() -> Compliance {
    let officer = Some(officer());
    Compliance {
        freeze_authority: officer,
        pause_authority: officer,
        permanent_delegate: officer,
        ..Compliance::default()
    }
}

/// A token whose officer can freeze, pause and seize, with 10,000 issued.
pub async fn regulated() -> Token {
    let token = Token::create(Bank::new().await, "mint", terms(), controls()).await.unwrap();
    token.issue("10000").await.unwrap();
    token
}

pub async fn set_frozen(token: &Token, owner: Pubkey, frozen: bool) {
    let change = if frozen { spl::freeze_account } else { spl::thaw_account };
    let change =
        change(&TOKEN_2022, &token.keys.account_of(&owner), &token.keys.mint, &officer(), &[])
            .unwrap();
    token.bank.send(&[token.client().create_account(&owner), change]).await.unwrap();
}

pub async fn set_mint_paused(token: &Token, paused: bool) {
    let change = if paused { pausable::instruction::pause } else { pausable::instruction::resume };
    token.send(change(&TOKEN_2022, &token.keys.mint, &officer(), &[]).unwrap()).await.unwrap();
}

pub async fn seize(token: &Token, owner: Pubkey, tokens: Tokens) {
    let (from, to) = (token.keys.account_of(&owner), token.keys.account_of(&officer()));
    let transfer = spl::transfer_checked(
        &TOKEN_2022,
        &from,
        &token.keys.mint,
        &to,
        &officer(),
        &[],
        tokens.0,
        9,
    );
    token.bank.send(&[token.client().create_account(&officer()), transfer.unwrap()]).await.unwrap();
}

pub async fn turn_on(token: &Token, owner: Pubkey, extension: ExtensionType) {
    let account = token.keys.account_of(&owner);
    let grow = spl::reallocate(&TOKEN_2022, &account, &key("payer"), &owner, &[], &[extension]);
    let enable = match extension {
        ExtensionType::CpiGuard => cpi_guard::instruction::enable_cpi_guard,
        _ => memo_transfer::instruction::enable_required_transfer_memos,
    };
    let enable = enable(&TOKEN_2022, &account, &owner, &[]);
    token
        .bank
        .send(&[token.client().create_account(&owner), grow.unwrap(), enable.unwrap()])
        .await
        .unwrap();
}

#[tokio::test]
async fn a_frozen_collector_is_owed_its_carry_and_blocks_nobody() {
    let (frozen, free) = (regulated().await, regulated().await);
    set_frozen(&frozen, frozen.keys.config, true).await;
    for token in [&frozen, &free] {
        token.pass_days(30);
        token.issue("2500").await.unwrap();
        token.pass_days(30);
        token.redeem_asset("1000").await.unwrap();
    }
    assert_eq!(
        (frozen.collected().await, frozen.ledger().await.carry_owed),
        (Tokens::ZERO, free.collected().await)
    );
    frozen.collect_carry().await.refused(AccountFrozen);

    set_frozen(&frozen, frozen.keys.config, false).await;
    frozen.reconcile().await.unwrap();
    free.reconcile().await.unwrap();
    assert_eq!(
        (frozen.collected().await, frozen.ledger().await),
        (free.collected().await, free.ledger().await)
    );
}

#[tokio::test]
async fn where_accounts_start_frozen_each_works_once_it_is_thawed() {
    let token = Token::create(
        Bank::new().await,
        "mint",
        terms(),
        Compliance { default_frozen: true, ..controls() },
    )
    .await
    .unwrap();
    let holder = key("holder");
    token.issue_to(holder, "10000").await.refused(AccountFrozen);
    set_frozen(&token, holder, false).await;
    token.issue_to(holder, "10000").await.unwrap();

    token.pass_days(30);
    token.reconcile().await.unwrap();
    assert_eq!(token.ledger().await.carry_owed, tokens("2.466358142"));
    set_frozen(&token, token.keys.config, false).await;
    token.reconcile().await.unwrap();
    assert_eq!(token.collected().await, tokens("2.466358142"));

    token.try_request(holder, 0, "5", "0").await.refused(AccountFrozen);
    set_frozen(&token, token.keys.request(&holder, 0), false).await;
    token.fulfil(&token.request(holder, 0, "5").await).await.unwrap();
}

#[tokio::test]
async fn a_mint_paused_over_three_midnights_catches_up_exactly() {
    let token = regulated().await;
    set_mint_paused(&token, true).await;
    for _ in 0..3 {
        token.pass_days(1);
        token.reconcile().await.unwrap();
    }
    assert_eq!(token.supply().await, tokens("10000"));
    token.issue("1").await.refused(MintPaused);
    token.redeem_asset("1").await.refused(MintPaused);
    token.collect_carry().await.refused(MintPaused);

    set_mint_paused(&token, false).await;
    token.reconcile().await.unwrap();
    assert_eq!(
        (token.collected().await, token.ledger().await.carry_owed),
        (tokens("0.246576079"), Tokens::ZERO)
    );
}

#[tokio::test]
async fn a_frozen_beneficiary_fails_only_the_collection() {
    let token = regulated().await;
    set_frozen(&token, key("beneficiary"), true).await;
    token.pass_days(30);

    token.collect_carry().await.refused(AccountFrozen);
    token.reconcile().await.unwrap();
    assert_eq!(token.collected().await, tokens("2.466358142"));
    token.issue("1").await.unwrap();
    token.redeem_asset("1").await.unwrap();
}

#[tokio::test]
async fn a_delegate_that_empties_the_collector_leaves_the_books_right() {
    let token = regulated().await;
    token.pass_days(30);
    token.reconcile().await.unwrap();
    token.burn(officer(), token.keys.config, tokens("2")).await.unwrap();
    seize(&token, token.keys.config, tokens("0.466358142")).await;

    token.collect_carry().await.refused(NothingToCollect);
    token.reconcile().await.unwrap();
    assert_eq!(
        (token.ledger().await.surplus, token.collected().await),
        (asset("1.99950685"), Tokens::ZERO)
    );
    token.pass_days(1);
    token.collect_carry().await.unwrap();
}

#[tokio::test]
async fn a_delegate_that_empties_an_escrow_leaves_nothing_stuck() {
    let token = regulated().await;
    let holder = key("holder");
    token.issue_to(holder, "30").await.unwrap();
    let (burned, drained, untouched) = (
        token.request(holder, 1, "10").await,
        token.request(holder, 2, "10").await,
        token.request(holder, 3, "10").await,
    );
    token.burn(officer(), token.keys.address_of(&burned), tokens("4")).await.unwrap();
    seize(&token, token.keys.address_of(&drained), tokens("10")).await;

    token.fulfil(&burned).await.refused(EscrowShort);
    token.fulfil(&drained).await.refused(EscrowShort);
    token.fulfil(&untouched).await.unwrap();
    token.cancel(&burned).await.unwrap();
    token.reject(&drained).await.unwrap();

    let ledger = token.ledger().await;
    assert_eq!(
        (ledger.reserve, ledger.surplus, token.balance(holder).await),
        (asset("10016"), asset("4"), tokens("6"))
    );
}

#[tokio::test]
async fn cpi_guard_is_passed_by_delegation_which_ends_with_the_transaction() {
    let token = Token::with_reserve("100").await;
    let (issuer, account) = (key("issuer"), token.keys.account_of(&key("issuer")));
    turn_on(&token, issuer, ExtensionType::CpiGuard).await;
    let blocked = frs_client::spl_token_2022::error::TokenError::CpiGuardTransferBlocked as u32;
    token
        .send(token.keys.request_redemption(
            issuer,
            key("payer"),
            account,
            0,
            tokens("1"),
            Asset::ZERO,
        ))
        .await
        .refused(blocked);

    token.redeem_asset("10").await.unwrap();
    assert!(token.holding(&account).await.delegate.is_none());
    token
        .send(spl::approve(&TOKEN_2022, &account, &key("broker"), &issuer, &[], 7).unwrap())
        .await
        .unwrap();
    token.request(issuer, 0, "10").await;

    let holding = token.holding(&account).await;
    assert_eq!(
        (holding.amount, holding.delegate.unwrap(), holding.delegated_amount),
        (tokens("80").0, key("broker"), 7)
    );
}

#[tokio::test]
async fn an_approval_of_config_serves_only_the_owner() {
    let token = Token::with_reserve("100").await;
    let (holder, issuer, payer) = (key("holder"), key("issuer"), key("payer"));
    let account = token.keys.account_of(&holder);
    token.issue_to(holder, "100").await.unwrap();
    token
        .send(
            spl::approve(&TOKEN_2022, &account, &token.keys.config, &holder, &[], u64::MAX)
                .unwrap(),
        )
        .await
        .unwrap();

    let one = frs_client::Redemption::Tokens { tokens: tokens("1"), min_asset: Asset::ZERO };
    token
        .send(token.keys.redeem(issuer, payer, account, order(), one))
        .await
        .refused(WrongTokenOwner);
    token
        .send(token.keys.request_redemption(issuer, payer, account, 0, tokens("1"), Asset::ZERO))
        .await
        .refused(WrongTokenOwner);
}

/// Every path that moves tokens, for a holder with CPI Guard and recipients that require memos.
#[tokio::test]
async fn a_hook_sees_every_transfer_and_no_signature() {
    let bank = Bank::with(&[("frs_probe", frs_probe::ID)]).await;
    let hooked = Compliance { transfer_hook: Some(frs_probe::ID), ..controls() };
    let token = Token::create(bank, "mint", terms(), hooked).await.unwrap();
    let (holder, counter) = (key("holder"), token.count_transfers(frs_probe::ID));
    turn_on(&token, holder, ExtensionType::CpiGuard).await;
    turn_on(&token, holder, ExtensionType::MemoTransfer).await;
    turn_on(&token, key("beneficiary"), ExtensionType::MemoTransfer).await;

    token.issue_to(holder, "9000").await.unwrap();
    token.issue("1000").await.unwrap();
    token.transfer(key("issuer"), holder, "1000").await.unwrap();
    token.pass_days(30);
    token.collect_carry().await.unwrap();
    token.cancel(&token.request(holder, 0, "10").await).await.unwrap();
    token.reject(&token.request(holder, 0, "10").await).await.unwrap();
    token.fulfil(&token.request(holder, 0, "10").await).await.unwrap();

    assert_eq!(token.data(&counter).await, [7]);
    assert_eq!(token.balance(holder).await, tokens("9990"));
    assert_eq!(token.balance(key("beneficiary")).await, tokens("2.466358142"));
}

#[tokio::test]
async fn a_hook_that_stops_every_transfer_does_not_stop_the_books() {
    let broken = Compliance { hook_authority: Some(officer()), ..Compliance::default() };
    let token = Token::create(Bank::new().await, "mint", terms(), broken).await.unwrap();
    token.issue("10000").await.unwrap();
    let request = token.request(key("issuer"), 0, "10").await;
    let update = frs_client::spl_token_2022::extension::transfer_hook::instruction::update;
    let update: Instruction =
        update(&TOKEN_2022, &token.keys.mint, &officer(), &[], Some(key("no program"))).unwrap();
    token.send(update).await.unwrap();
    token.pass_days(30);

    let collect = [
        token.client().create_account(&key("beneficiary")),
        token.keys.collect_carry(&key("beneficiary")),
    ];
    assert_eq!(token.bank.send(&collect).await.unwrap_err().program, Some(TOKEN_2022));
    let cancel = token.keys.cancel_request(key("issuer"), &request, request.source);
    assert_eq!(token.send(cancel).await.unwrap_err().program, Some(TOKEN_2022));
    token.fulfil(&request).await.unwrap();
    assert_eq!(token.collected().await, tokens("2.466358142"));
}
