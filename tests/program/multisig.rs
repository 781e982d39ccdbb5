//! Every role held by a PDA that has no lamports and signs by CPI, as a multisig's vault does.

use frs::{Change, Setting, Terms};
use frs_client::NewMint;
use frs_tests::*;

#[tokio::test]
async fn vaults_run_a_tokens_whole_life() {
    let [founder, admin, issuer, attestor, guardian, beneficiary, holder, successor] = [
        "founder",
        "admin",
        "issuer",
        "attestor",
        "guardian",
        "beneficiary",
        "holder",
        "successor",
    ]
    .map(vault);
    let terms = Terms {
        admin,
        issuer,
        attestor: Some(attestor),
        guardian: Some(guardian),
        beneficiary,
        ..terms()
    };
    let token = Token::planned(Bank::with(&[("frs_probe", frs_probe::ID)]).await, "mint", terms);
    let keys = token.keys;
    token
        .send_all(NewMint::new("Gold", "XAU", admin).instructions(
            &key("payer"),
            &keys.mint,
            &founder,
            1_000_000_000,
        ))
        .await
        .unwrap();
    token.send(keys.initialize(founder, key("payer"), terms)).await.unwrap();

    token.attest("200").await.unwrap();
    token.issue("100").await.unwrap();
    token.issue_to(holder, "100").await.unwrap();
    token.redeem_asset("10").await.unwrap();
    token.redeem_tokens(tokens("10")).await.unwrap();
    token.cancel(&token.request(holder, 0, "30").await).await.unwrap();
    token.reject(&token.request(holder, 1, "30").await).await.unwrap();
    token.fulfil(&token.request(holder, 2, "30").await).await.unwrap();
    token.burn(holder, holder, tokens("5")).await.unwrap();
    token.release_surplus("5").await.unwrap();

    token.send(keys.pause(guardian)).await.unwrap();
    token.send(keys.unpause(admin)).await.unwrap();
    token.schedule_rate("1", 30).await.unwrap();
    token.send(keys.cancel_rate(guardian)).await.unwrap();
    token.propose(Change::IssueCap(0)).await.unwrap();
    token.send(keys.cancel_change(guardian, Setting::IssueCap)).await.unwrap();
    token.change(Change::Admin(successor)).await;
    token.collect_carry().await.unwrap();
    token.transfer(beneficiary, holder, "0.008").await.unwrap();

    let config = token.config().await;
    assert_eq!(
        (config.admin.key, config.reserve, config.sequence),
        (successor, asset("145").0, 22)
    );
    assert_eq!(token.balance(holder).await, tokens("65.008"));
}
