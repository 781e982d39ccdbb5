use frs::FrsError::*;
use frs_client::spl_token_2022::{self, instruction::close_account};
use frs_math::Tokens;
use frs_tests::*;

#[tokio::test]
async fn it_settles_and_pays_everything_to_the_beneficiary() {
    let token = Token::with_reserve("10000").await;
    token.collect_carry().await.refused(NothingToCollect);
    token.pass_days(30);
    token.collect_carry().await.unwrap();

    assert_eq!(token.balance(key("beneficiary")).await, tokens("2.466358142"));
    assert_eq!(token.collected().await, Tokens::ZERO);
}

#[tokio::test]
async fn it_pays_nobody_else() {
    let token = Token::with_reserve("10000").await;
    token.pass_days(30);
    token.send(token.keys.collect_carry(&key("issuer"))).await.refused(WrongBeneficiary);
    token.send(token.keys.collect_carry(&token.keys.config)).await.refused(WrongBeneficiary);
}

#[tokio::test]
async fn a_closed_beneficiary_account_fails_only_the_collection() {
    let token = Token::with_reserve("10000").await;
    let beneficiary = key("beneficiary");
    let account = token.keys.account_of(&beneficiary);
    let close =
        close_account(&spl_token_2022::ID, &account, &key("payer"), &beneficiary, &[]).unwrap();
    token.bank.send(&[token.client().create_account(&beneficiary), close]).await.unwrap();
    token.pass_days(30);

    token
        .send(token.keys.collect_carry(&beneficiary))
        .await
        .refused(anchor_lang::error::ErrorCode::AccountNotInitialized);
    token.reconcile().await.unwrap();
    token.issue("1").await.unwrap();
    token.redeem_asset("1").await.unwrap();
    token.collect_carry().await.unwrap();
}
