//! Holders' redemption requests.

use frs::{FrsError::*, Order, Request};
use frs_client::{
    Event,
    spl_token_2022::{ID as TOKEN_2022, instruction as spl},
};
use frs_math::{Asset, Tokens};
use frs_tests::*;

/// A holder of 100 tokens has asked to redeem 40.
async fn requested() -> (Token, Request) {
    let token = Token::empty(terms()).await;
    token.issue_to(key("holder"), "100").await.unwrap();
    let request = token.request(key("holder"), 1, "40").await;
    assert_eq!(token.balance(key("holder")).await, tokens("60"));
    (token, request)
}

async fn assert_closed(token: &Token, request: &Request) {
    assert_eq!(token.bank.account(&token.keys.address_of(request)).await, None);
    assert_eq!(token.bank.account(&request.escrow).await, None);
}

#[tokio::test]
async fn cancelling_or_rejecting_returns_the_tokens_and_all_the_rent() {
    let (token, _) = requested().await;
    let before = token.bank.lamports(&key("payer")).await;
    let (cancelled, rejected) =
        (token.request(key("holder"), 2, "10").await, token.request(key("holder"), 3, "20").await);
    assert!(token.bank.lamports(&key("payer")).await < before);

    token.cancel(&cancelled).await.unwrap();
    token.reject(&rejected).await.unwrap();
    assert_eq!(token.balance(key("holder")).await, tokens("60"));
    assert_eq!(token.bank.lamports(&key("payer")).await, before);
    assert_closed(&token, &cancelled).await;
    assert_closed(&token, &rejected).await;
}

#[tokio::test]
async fn fulfilling_burns_the_tokens_at_that_days_q_and_returns_the_rent() {
    let (token, request) = requested().await;
    let rent = token.bank.lamports(&token.keys.address_of(&request)).await
        + token.bank.lamports(&request.escrow).await;
    let before = token.bank.lamports(&key("payer")).await;
    token.pass_days(1);

    let fulfil =
        token.keys.fulfil_request(key("issuer"), key("fees"), &request, order(), Asset::ZERO);
    let done = token.send(fulfil).await.unwrap();
    let [Event::RequestFulfilled(event)] = &done.events[..] else { panic!("one event") };
    assert_eq!(
        (event.holder, event.tokens, event.asset),
        (key("holder"), tokens("40").0, asset("39.99967124").0)
    );
    assert_eq!(token.ledger().await.reserve, asset("60.00032876"));
    assert_eq!(token.bank.lamports(&key("payer")).await, before + rent);
    assert_closed(&token, &request).await;
}

#[tokio::test]
async fn a_request_is_either_cancelled_or_fulfilled() {
    let gone = anchor_lang::error::ErrorCode::AccountNotInitialized;
    let (token, request) = requested().await;
    token.cancel(&request).await.unwrap();
    token.fulfil(&request).await.refused(gone);

    let request = token.request(key("holder"), 1, "40").await;
    token.fulfil(&request).await.unwrap();
    token
        .send(token.keys.cancel_request(key("holder"), &request, request.source))
        .await
        .refused(gone);
}

#[tokio::test]
async fn an_order_fits_only_the_request_that_it_was_signed_for() {
    let (token, signed_for) = requested().await;
    token.cancel(&signed_for).await.unwrap();
    token.request(key("holder"), 1, "40").await;
    token.fulfil(&signed_for).await.refused(RequestChanged);
}

#[tokio::test]
async fn fulfilling_is_an_order_like_any_other() {
    let (token, request) = requested().await;
    let second = token.request(key("holder"), 2, "40").await;
    let fulfil = |request, order, min_asset| {
        token.send(token.keys.fulfil_request(
            key("issuer"),
            key("payer"),
            request,
            order,
            asset(min_asset),
        ))
    };
    token.pass_days(1);

    fulfil(&request, Order { deadline: day(1) - 1, ..order() }, "0").await.refused(DeadlinePassed);
    fulfil(&request, order(), "40").await.refused(TooLittleAsset);
    let used = order();
    fulfil(&request, used, "39.99967124").await.unwrap();
    fulfil(&second, used, "0").await.refused(DuplicateOrder);

    let receipt: frs::Receipt = token.read(&token.keys.receipt(&used.reference)).await;
    let fulfilled = (token.keys.address_of(&request), request.sequence);
    assert_eq!((receipt.account, receipt.request_sequence), fulfilled);
}

#[tokio::test]
async fn the_holders_minimum_binds_the_issuer() {
    let (token, _) = requested().await;
    token.try_request(key("holder"), 2, "10", "10.000000001").await.refused(TooLittleAsset);
    token.try_request(key("holder"), 2, "10", "10").await.unwrap();
    token.pass_days(1);
    token
        .fulfil(&token.read(&token.keys.request(&key("holder"), 2)).await)
        .await
        .refused(BelowHolderMinimum);
}

#[tokio::test]
async fn an_impossible_request_is_refused() {
    let (token, _) = requested().await;
    token.try_request(key("holder"), 1, "1", "0").await.refused(RequestExists);
    token.try_request(key("holder"), 2, "0", "0").await.refused(ZeroAmount);
    token.try_request(key("holder"), 2, "61", "0").await.refused(InsufficientTokens);
}

#[tokio::test]
async fn a_strangers_tokens_in_the_escrow_block_nothing() {
    let (token, cancelled) = requested().await;
    let fulfilled = token.request(key("holder"), 2, "10").await;
    token.issue_to(key("stranger"), "3").await.unwrap();
    token.transfer(key("stranger"), token.keys.address_of(&cancelled), "1").await.unwrap();
    token.transfer(key("stranger"), token.keys.address_of(&fulfilled), "2").await.unwrap();

    token.cancel(&cancelled).await.unwrap();
    assert_eq!(token.balance(key("holder")).await, tokens("91"));
    token.fulfil(&fulfilled).await.unwrap();
    let ledger = token.ledger().await;
    assert_eq!(
        (ledger.reserve, ledger.surplus, token.collected().await),
        (asset("91"), asset("2"), Tokens::ZERO)
    );
}

#[tokio::test]
async fn a_rejection_reaches_the_holder_and_nowhere_else() {
    let (token, request) = requested().await;
    let (holder, unknown) = (key("holder"), key("an account that the holder does not know of"));
    let create = solana_system_interface::instruction::create_account(
        &key("payer"),
        &unknown,
        10_000_000,
        165,
        &TOKEN_2022,
    );
    let initialize =
        spl::initialize_account3(&TOKEN_2022, &unknown, &token.keys.mint, &holder).unwrap();
    token
        .bank
        .send(&[create, initialize, token.client().create_account(&key("issuer"))])
        .await
        .unwrap();

    let reject = |to| token.send(token.keys.reject_request(key("issuer"), &request, to));
    reject(token.keys.account_of(&key("issuer"))).await.refused(WrongTokenOwner);
    reject(token.keys.collector).await.refused(WrongTokenOwner);
    reject(unknown).await.refused(WrongRefundAccount);

    // The holder has since closed the account that the tokens came from.
    token.transfer(holder, key("buyer"), "60").await.unwrap();
    token
        .send(spl::close_account(&TOKEN_2022, &request.source, &holder, &holder, &[]).unwrap())
        .await
        .unwrap();
    token.reject(&request).await.unwrap();
    assert_eq!(token.balance(holder).await, tokens("40"));
}
