//! Delivering a bar: a request for an amount of asset, and the change.

use frs::{FrsError::*, Order, OrderKind, Receipt, Request};
use frs_client::{
    Compliance, Event,
    spl_token_2022::{ID as TOKEN_2022, extension::ExtensionType, instruction as spl},
};
use frs_math::Tokens;
use frs_tests::*;

use crate::compliance::{controls, regulated, seize, set_frozen, set_mint_paused, turn_on};

const BAR: &str = "398.71";
/// What the bar takes on day 30, when q is 0.999753425.
const ESCROW: &str = "398.808336166";

/// A holder of 400 tokens asks for the bar, with enough for 30 days.
async fn ask(token: &Token) -> Request {
    token.issue_to(key("holder"), "400").await.unwrap();
    token.try_request_asset(key("holder"), 1, ESCROW, BAR).await.unwrap();
    token.read(&token.keys.request(&key("holder"), 1)).await
}

#[tokio::test]
async fn a_bar_burns_what_it_takes_that_day_and_the_change_comes_back() {
    let token = regulated().await;
    let (request, order) = (ask(&token).await, order());
    assert_eq!((request.version, request.is_for_asset()), (2, true));
    token.pass_days(1);

    let (issuer, payer) = (key("issuer"), key("payer"));
    let fulfil = |order| {
        token.send(token.keys.fulfil_asset(
            issuer,
            payer,
            &request,
            request.source,
            order,
            asset(BAR),
        ))
    };
    fulfil(Order { deadline: day(1) - 1, ..order }).await.refused(DeadlinePassed);
    let done = fulfil(order).await.unwrap();
    let [Event::AssetFulfilled(event)] = &done.events[..] else { panic!("one event") };
    // 398.71 / 0.999991781, rounded up.
    let burned = tokens("398.713277025");
    assert_eq!((event.tokens, event.change), (burned.0, tokens(ESCROW).0 - burned.0));
    assert_eq!(token.balance(key("holder")).await, tokens("1.286722975"));
    let ledger = token.ledger().await;
    assert_eq!((ledger.reserve, ledger.surplus.0), (asset("10001.29"), 0));

    let it: Receipt = token.read(&token.keys.receipt(&order.reference)).await;
    assert_eq!(
        (it.kind, it.owner, it.asset, it.tokens, it.request_sequence),
        (OrderKind::Fulfil, key("holder"), asset(BAR).0, burned.0, request.sequence)
    );
    assert_eq!(token.bank.account(&token.keys.address_of(&request)).await, None);
    assert_eq!(token.bank.account(&request.escrow).await, None);
}

#[tokio::test]
async fn a_bars_request_lapses_once_its_tokens_no_longer_cover_it() {
    let (last_day, too_late) = (regulated().await, regulated().await);
    let request = ask(&last_day).await;
    ask(&too_late).await;
    let lapses_at = last_day.snapshot().await.lapses_at(tokens(ESCROW), asset(BAR));
    assert_eq!(lapses_at.unwrap(), Some(day(31)));

    last_day.bank.set_time(day(31) - 1);
    last_day.fulfil_asset(&request, BAR).await.unwrap();
    assert_eq!(last_day.balance(key("holder")).await.0, tokens("400").0 - tokens(ESCROW).0);
    too_late.bank.set_time(day(31));
    too_late.fulfil_asset(&request, BAR).await.refused(MoreThanEscrowed);
    too_late.cancel(&request).await.unwrap();
    assert_eq!(too_late.balance(key("holder")).await, tokens("400"));
}

#[tokio::test]
async fn the_issuer_can_neither_burn_a_bars_change_nor_deliver_less() {
    let token = regulated().await;
    let request = ask(&token).await;
    token.fulfil(&request).await.refused(ChangeIsDue);
    token.fulfil_asset(&request, "398.709999999").await.refused(LessThanRequested);
    token.fulfil_asset(&request, "398.808336167").await.refused(MoreThanEscrowed);
    token.fulfil_asset(&Request { sequence: 99, ..request }, BAR).await.refused(RequestChanged);

    let issuers = token.keys.account_of(&key("issuer"));
    let divert = token.keys.fulfil_asset(
        key("issuer"),
        key("payer"),
        &request,
        issuers,
        order(),
        asset(BAR),
    );
    token.send(divert).await.refused(WrongTokenOwner);
    let (unknown, mint) = (key("an account that the holder does not know of"), token.keys.mint);
    let create = solana_system_interface::instruction::create_account;
    let strand = [
        create(&key("payer"), &unknown, 10_000_000, 170, &TOKEN_2022),
        spl::initialize_account3(&TOKEN_2022, &unknown, &mint, &key("holder")).unwrap(),
        token.keys.fulfil_asset(
            key("issuer"),
            key("payer"),
            &request,
            unknown,
            order(),
            asset(BAR),
        ),
    ];
    token.bank.send(&strand).await.refused(WrongRefundAccount);
    token.fulfil_asset(&request, "398.8").await.unwrap();
}

#[tokio::test]
async fn a_request_for_tokens_can_be_met_with_a_bar_and_is_stored_as_before() {
    let token = Token::with_reserve("500").await;
    token.try_request_asset(key("issuer"), 1, "1", "0").await.refused(ZeroAmount);
    token.try_request_asset(key("issuer"), 1, "398", BAR).await.refused(TooLittleAsset);
    let request = token.request(key("issuer"), 1, "400").await;
    assert_eq!((request.version, request.spare), (1, [0; 64]));
    token.fulfil_asset(&request, "0").await.refused(ZeroAmount);
    token.fulfil_asset(&request, BAR).await.unwrap();
    assert_eq!(token.balance(key("issuer")).await, tokens("101.29"));
}

#[tokio::test]
async fn stray_tokens_go_with_the_change_and_pay_for_nothing() {
    let token = regulated().await;
    let request = ask(&token).await;
    token.transfer(key("issuer"), token.keys.address_of(&request), "5").await.unwrap();
    token.fulfil_asset(&request, "400").await.refused(MoreThanEscrowed);
    token.fulfil_asset(&request, BAR).await.unwrap();
    assert_eq!(token.balance(key("holder")).await, tokens("6.29"));
    assert_eq!(token.ledger().await.surplus.0, 0);
}

#[tokio::test]
async fn a_short_escrow_serves_while_it_covers_the_bar() {
    let token = regulated().await;
    let request = ask(&token).await;
    let change = tokens(ESCROW).0 - tokens(BAR).0;
    seize(&token, token.keys.address_of(&request), Tokens(change)).await;
    token.fulfil_asset(&request, "398.710000001").await.refused(EscrowShort);
    token.fulfil_asset(&request, BAR).await.unwrap();
}

#[tokio::test]
async fn a_pause_or_a_freeze_holds_up_a_bar_and_a_closed_account_does_not() {
    let token = regulated().await;
    let (request, holder) = (ask(&token).await, key("holder"));
    token.send(token.keys.pause(key("guardian"))).await.unwrap();
    token.fulfil_asset(&request, BAR).await.refused(Paused);
    token.send(token.keys.unpause(key("admin"))).await.unwrap();
    set_mint_paused(&token, true).await;
    token.fulfil_asset(&request, BAR).await.refused(MintPaused);
    set_mint_paused(&token, false).await;
    for owner in [holder, token.keys.address_of(&request)] {
        set_frozen(&token, owner, true).await;
        token.fulfil_asset(&request, BAR).await.refused(AccountFrozen);
        set_frozen(&token, owner, false).await;
    }

    token.burn(holder, holder, token.balance(holder).await).await.unwrap();
    let close = spl::close_account(&TOKEN_2022, &request.source, &holder, &holder, &[]);
    token.send(close.unwrap()).await.unwrap();
    token.fulfil_asset(&request, BAR).await.unwrap();
    assert_eq!(token.balance(holder).await, tokens("0.098336166"));
}

#[tokio::test]
async fn the_change_passes_a_hook_and_reaches_an_account_that_requires_memos() {
    let bank = Bank::with(&[("frs_probe", frs_probe::ID)]).await;
    let hooked = Compliance { transfer_hook: Some(frs_probe::ID), ..controls() };
    let token = Token::create(bank, "mint", terms(), hooked).await.unwrap();
    let counter = token.count_transfers(frs_probe::ID);
    turn_on(&token, key("holder"), ExtensionType::CpiGuard).await;
    turn_on(&token, key("holder"), ExtensionType::MemoTransfer).await;

    token.fulfil_asset(&ask(&token).await, BAR).await.unwrap();
    assert_eq!(token.data(&counter).await, [2]);
    assert_eq!(token.balance(key("holder")).await, tokens("1.29"));
}
