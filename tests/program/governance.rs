//! Changes of role and limit, and the guardian's pause and veto.

use frs::{Change, FrsError::*, Setting, Terms};
use frs_math::DAY;
use frs_tests::*;

fn every_change() -> [Change; 7] {
    [
        Change::Issuer(key("new issuer")),
        Change::Attestor(Some(key("new attestor"))),
        Change::Guardian(Some(key("new guardian"))),
        Change::Beneficiary(key("new beneficiary")),
        Change::IssueCap(5),
        Change::AttestationMaxAge(DAY),
        Change::Admin(key("successor")),
    ]
}

#[tokio::test]
async fn every_change_waits_out_its_notice_in_public() {
    let token = Token::empty(terms()).await;
    let apply =
        |change: Change| token.send(token.keys.apply_change(key("successor"), change.setting()));
    for change in every_change() {
        apply(change).await.refused(NoPendingChange);
        token.propose(change).await.unwrap();
        assert_eq!(token.config().await.pending(change.setting()), Some((change, day(7))));
    }

    token.bank.set_time(day(7) - 1);
    for change in every_change() {
        apply(change).await.refused(NoticeNotOver);
    }
    token.bank.set_time(day(7));
    for change in every_change() {
        apply(change).await.unwrap();
        apply(change).await.refused(NoPendingChange);
    }

    let config = token.config().await;
    let roles = [config.admin, config.issuer, config.attestor, config.guardian, config.beneficiary];
    let expected = ["successor", "new issuer", "new attestor", "new guardian", "new beneficiary"];
    assert_eq!(roles.map(|role| role.key), expected.map(key));
    assert_eq!((config.issue_cap.value, config.attestation_max_age.value), (5, DAY));
}

#[tokio::test]
async fn proposing_again_starts_the_notice_again() {
    let token = Token::empty(terms()).await;
    token.propose(Change::IssueCap(1)).await.unwrap();
    token.pass_days(7);
    token.propose(Change::IssueCap(u64::MAX)).await.unwrap();
    token
        .send(token.keys.apply_change(key("admin"), Setting::IssueCap))
        .await
        .refused(NoticeNotOver);
}

#[tokio::test]
async fn the_old_admin_rules_until_the_new_one_accepts() {
    let token = Token::empty(terms()).await;
    token.propose(Change::Admin(key("successor"))).await.unwrap();
    token.pass_days(30);
    token.schedule_rate("1", 60).await.unwrap();

    token.send(token.keys.apply_change(key("successor"), Setting::Admin)).await.unwrap();
    token.schedule_rate("1", 60).await.refused(NotAdmin);
    token.send(token.keys.cancel_rate(key("successor"))).await.unwrap();
}

#[tokio::test]
async fn a_replaced_key_can_do_nothing_more() {
    let token = Token::with_reserve("10000").await;
    token.change(Change::Issuer(key("new issuer"))).await;
    token.change(Change::Guardian(None)).await;
    token.change(Change::Beneficiary(key("new beneficiary"))).await;

    token.issue("1").await.refused(NotIssuer);
    token.send(token.keys.pause(key("guardian"))).await.refused(NotGuardian);
    token
        .send_all(token.client().collect_carry(key("beneficiary"), tokens("1")).await)
        .await
        .refused(WrongBeneficiary);
    token.collect_carry().await.unwrap();
}

#[tokio::test]
async fn the_guardian_vetoes_everything_but_its_own_replacement() {
    let token = Token::empty(terms()).await;
    let cancel =
        |by, change: Change| token.send(token.keys.cancel_change(key(by), change.setting()));
    token.schedule_rate("2", 8).await.unwrap();
    token.send(token.keys.cancel_rate(key("guardian"))).await.unwrap();

    for change in every_change() {
        token.propose(change).await.unwrap();
        if change.setting() == Setting::Guardian {
            cancel("guardian", change).await.refused(GuardianCannotVeto);
            cancel("admin", change).await.unwrap();
        } else {
            cancel("guardian", change).await.unwrap();
        }
        cancel("admin", change).await.refused(NoPendingChange);
    }
}

#[tokio::test]
async fn no_order_of_changes_makes_the_issuer_the_attestor() {
    let token = Token::empty(Terms { attestor: Some(key("attestor")), ..terms() }).await;
    token.propose(Change::Attestor(Some(key("issuer")))).await.refused(AttestorIsIssuer);
    token.propose(Change::Issuer(key("attestor"))).await.refused(AttestorIsIssuer);
    token.propose(Change::Issuer(Default::default())).await.refused(UnusableKey);

    token.propose(Change::Attestor(Some(key("both")))).await.unwrap();
    token.change(Change::Issuer(key("both"))).await;
    token
        .send(token.keys.apply_change(key("both"), Setting::Attestor))
        .await
        .refused(AttestorIsIssuer);
}

#[tokio::test]
async fn a_pause_stops_issuing_and_redeeming_and_nothing_else() {
    let token = Token::with_reserve("10000").await;
    let issuer = key("issuer");
    let (cancelled, rejected) =
        (token.request(issuer, 1, "1").await, token.request(issuer, 2, "1").await);
    let (pause, unpause) = (token.keys.pause(key("guardian")), token.keys.unpause(key("admin")));
    token.send(unpause.clone()).await.refused(NotPaused);
    token.send(pause.clone()).await.unwrap();
    token.send(pause).await.refused(AlreadyPaused);
    token.pass_days(1);

    token.issue("1").await.refused(Paused);
    token.redeem_asset("1").await.refused(Paused);
    token.redeem_tokens(tokens("1")).await.refused(Paused);
    token.try_request(issuer, 3, "1", "0").await.refused(Paused);
    token.fulfil(&cancelled).await.refused(Paused);

    token.collect_carry().await.unwrap();
    assert_eq!(token.balance(key("beneficiary")).await, tokens("0.082190675"));
    token.transfer(issuer, key("holder"), "1").await.unwrap();
    token.cancel(&cancelled).await.unwrap();
    token.reject(&rejected).await.unwrap();

    token.send(unpause).await.unwrap();
    token.issue("1").await.unwrap();
}
