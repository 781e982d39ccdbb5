//! What the thief of each key can do, as `docs/security.md` claims. What each cannot do is mostly
//! in `wrong_accounts`.

use anchor_lang::solana_program::bpf_loader_upgradeable::{
    self as loader, UpgradeableLoaderState as State,
};
use frs::{Change, FrsError::*, OrderKind, Receipt, Setting, Terms};
use frs_client::spl_token_2022::{ID as TOKEN_2022, error::TokenError, instruction as spl};
use frs_math::Tokens;
use frs_tests::*;

use crate::compliance::{regulated, set_frozen, set_mint_paused};

/// 1,000 attested, 900 issued to a holder, and at most 950 issued in a day.
async fn guarded() -> Token {
    let token = Token::empty(Terms {
        attestor: Some(key("attestor")),
        issue_cap: asset("950").0,
        ..terms()
    })
    .await;
    token.attest("1000").await.unwrap();
    token.issue_to(key("holder"), "900").await.unwrap();
    token.pass_days(2);
    token
}

#[tokio::test]
async fn the_issuers_thief_takes_only_what_is_attested_and_not_yet_issued() {
    let token = guarded().await;
    token.issue_to(key("thief"), "100.000000001").await.refused(NotCovered);
    token.issue_to(key("thief"), "100").await.unwrap();
}

#[tokio::test]
async fn the_issuers_thief_can_burn_an_open_request_but_no_tokens_in_a_wallet() {
    let token = guarded().await;
    token.fulfil(&token.request(key("holder"), 0, "100").await).await.unwrap();
    token
        .burn(key("issuer"), key("holder"), Tokens(1))
        .await
        .refused(TokenError::OwnerMismatch as u32);
    assert_eq!(token.balance(key("holder")).await, tokens("800"));
}

#[tokio::test]
async fn the_thief_of_issuer_and_attestor_both_is_held_by_the_cap_and_the_pause() {
    let token = guarded().await;
    token.attest("1000000").await.unwrap();
    token.issue_to(key("thief"), "950").await.unwrap();
    token.issue_to(key("thief"), "1").await.refused(IssueCapExceeded);

    token.send(token.keys.pause(key("guardian"))).await.unwrap();
    token.pass_days(2);
    token.issue_to(key("thief"), "1").await.refused(Paused);
}

#[tokio::test]
async fn without_an_attestor_only_the_cap_holds_the_issuer() {
    let token = Token::empty(Terms { issue_cap: asset("950").0, ..terms() }).await;
    token.issue_to(key("thief"), "950").await.unwrap();
    token.issue_to(key("thief"), "1").await.refused(IssueCapExceeded);
}

#[tokio::test]
async fn the_admins_thief_needs_two_notice_periods_to_get_past_a_watchful_guardian() {
    let token = guarded().await;
    let takeover = [Change::Issuer(key("thief")), Change::Attestor(None)];
    for change in takeover {
        token.propose(change).await.unwrap();
        token.send(token.keys.cancel_change(key("guardian"), change.setting())).await.unwrap();
    }
    token.change(Change::Guardian(Some(key("thief")))).await;
    token.send(token.keys.pause(key("thief"))).await.unwrap();
    token.try_request(key("holder"), 0, "1", "0").await.refused(Paused);
    for change in takeover {
        token.propose(change).await.unwrap();
    }

    token.bank.set_time(day(2 + 14) - 1);
    token.send(token.keys.apply_change(key("thief"), Setting::Issuer)).await.refused(NoticeNotOver);
    token.bank.set_time(day(2 + 14));
    for change in takeover {
        token.send(token.keys.apply_change(key("thief"), change.setting())).await.unwrap();
    }
    token.send(token.keys.unpause(key("admin"))).await.unwrap();
    let unbacked =
        token.client().issue(key("thief"), key("thief"), order(), asset("950"), Tokens::MAX).await;
    token.send_all(unbacked).await.unwrap();
}

#[tokio::test]
async fn the_admins_thief_can_cancel_what_is_pending_at_once() {
    let token = guarded().await;
    token.propose(Change::Issuer(key("new issuer"))).await.unwrap();
    token.schedule_rate("0.1", 20).await.unwrap();
    token.send(token.keys.cancel_change(key("admin"), Setting::Issuer)).await.unwrap();
    token.send(token.keys.cancel_rate(key("admin"))).await.unwrap();

    token.bank.set_time(day(20));
    let config = token.config().await;
    assert_eq!(config.pending(Setting::Issuer), None);
    assert_eq!(token.quote(None).await.rate, terms().rate);
}

#[tokio::test]
async fn the_admins_thief_can_use_up_a_reference_and_its_receipt_says_so() {
    let (token, planned) = (guarded().await, order());
    token.burn(key("holder"), key("holder"), tokens("1")).await.unwrap();
    let release = token.keys.release_surplus(key("admin"), key("payer"), planned, asset("0.5"));
    token.send(release).await.unwrap();

    token.issue_order(key("holder"), planned, "1", Tokens::MAX).await.refused(DuplicateOrder);
    let receipt: Receipt = token.read(&token.keys.receipt(&planned.reference)).await;
    assert_eq!(receipt.kind, OrderKind::Release);
    token.issue("1").await.unwrap();
}

#[tokio::test]
async fn the_issuers_thief_can_turn_down_every_request_until_it_is_replaced() {
    let token = guarded().await;
    token.reject(&token.request(key("holder"), 0, "100").await).await.unwrap();
    assert_eq!(token.balance(key("holder")).await, tokens("900"));

    let request = token.request(key("holder"), 0, "100").await;
    let fulfil = |by| token.keys.fulfil_request(by, key("payer"), &request, order(), asset("0"));
    token.send(fulfil(key("admin"))).await.refused(NotIssuer);
    token.change(Change::Issuer(key("new issuer"))).await;
    token.send(fulfil(key("new issuer"))).await.unwrap();
}

#[tokio::test]
async fn the_guardians_thief_stalls_the_token_for_one_notice_period() {
    let token = guarded().await;
    token.send(token.keys.pause(key("guardian"))).await.unwrap();
    token.change(Change::Guardian(Some(key("new guardian")))).await;
    token.send(token.keys.unpause(key("admin"))).await.unwrap();
    token.send(token.keys.pause(key("guardian"))).await.refused(NotGuardian);
}

#[tokio::test]
async fn what_is_not_an_order_acts_on_the_token_as_it_then_is() {
    let (token, [admin, guardian, holder]) =
        (guarded().await, ["admin", "guardian", "holder"].map(key));
    let first = token.request(holder, 0, "1").await;
    token.cancel(&first).await.unwrap();
    token.propose(Change::Admin(key("heir"))).await.unwrap();
    let signed_long_ago = [
        token.keys.unpause(admin),
        token.keys.cancel_change(guardian, Setting::IssueCap),
        token.keys.reject_request(key("issuer"), &first, token.keys.account_of(&holder)),
        token.keys.apply_change(key("heir"), Setting::Admin),
    ];

    token.pass_days(1_000);
    token.request(holder, 0, "2").await;
    token.propose(Change::IssueCap(1)).await.unwrap();
    token.send(token.keys.pause(guardian)).await.unwrap();
    for instruction in signed_long_ago {
        token.send(instruction).await.unwrap();
    }

    let config = token.config().await;
    assert_eq!((config.paused, config.pending(Setting::IssueCap)), (0, None));
    assert_eq!((config.admin.key, token.balance(holder).await), (key("heir"), tokens("900")));
}

#[tokio::test]
async fn no_role_can_mint_or_touch_the_collector_through_token_2022() {
    let token = guarded().await;
    token.collect_carry().await.unwrap();
    let (mint, collector, wallet) =
        (token.keys.mint, token.keys.collector, token.keys.account_of(&key("holder")));

    for thief in ["admin", "issuer", "attestor", "guardian", "beneficiary"].map(key) {
        for attempt in [
            spl::mint_to(&TOKEN_2022, &mint, &wallet, &thief, &[], 1),
            spl::set_authority(
                &TOKEN_2022,
                &mint,
                Some(&thief),
                spl::AuthorityType::MintTokens,
                &thief,
                &[],
            ),
            spl::transfer_checked(&TOKEN_2022, &collector, &mint, &wallet, &thief, &[], 0, 9),
            spl::close_account(&TOKEN_2022, &collector, &thief, &thief, &[]),
        ] {
            token.send(attempt.unwrap()).await.refused(TokenError::OwnerMismatch as u32);
        }
    }
}

#[tokio::test]
async fn a_freeze_or_the_mints_pause_holds_up_even_a_holders_cancel() {
    let token = regulated().await;
    let request = token.request(key("issuer"), 0, "10").await;
    set_mint_paused(&token, true).await;
    token.cancel(&request).await.refused(MintPaused);
    set_mint_paused(&token, false).await;

    let escrow_owner = token.keys.address_of(&request);
    set_frozen(&token, escrow_owner, true).await;
    token.cancel(&request).await.refused(AccountFrozen);
    set_frozen(&token, escrow_owner, false).await;
    token.cancel(&request).await.unwrap();
}

#[tokio::test]
async fn the_metadata_authority_can_rename_the_token_and_no_more() {
    use anchor_spl::token_2022_extensions::spl_token_metadata_interface::{
        instruction::update_field, state::Field,
    };
    let token = guarded().await;
    let before = token.config().await;
    token
        .send(update_field(
            &TOKEN_2022,
            &token.keys.mint,
            &key("admin"),
            Field::Name,
            "Gold".into(),
        ))
        .await
        .unwrap();
    assert_eq!((token.snapshot().await.mint.name.as_str(), token.config().await), ("Gold", before));
    token.collect_carry().await.unwrap();
}

#[tokio::test]
async fn the_upgrade_authoritys_thief_can_do_anything_at_once() {
    let token = guarded().await;
    let (thief, buffer, program_data) =
        (key("thief"), key("buffer"), loader::get_program_data_address(&frs::ID));
    let header =
        bincode::serialize(&State::ProgramData { slot: 0, upgrade_authority_address: Some(thief) })
            .unwrap();
    token.bank.put(program_data, loader::ID, [header, bytecode("frs")].concat());
    let header = bincode::serialize(&State::Buffer { authority_address: Some(thief) }).unwrap();
    token.bank.put(buffer, loader::ID, [header, bytecode("frs_probe")].concat());

    token.send(loader::upgrade(&frs::ID, &buffer, &thief, &key("payer"))).await.unwrap();
    token.bank.warp_to_slot(2);

    let (keys, unbacked) = (token.keys, tokens("1000000"));
    let mint_to = spl::mint_to(
        &TOKEN_2022,
        &keys.mint,
        &keys.account_of(&thief),
        &keys.config,
        &[],
        unbacked.0,
    )
    .unwrap();
    let as_config = frs_probe::relay(frs::ID, &[frs::CONFIG_SEED, keys.mint.as_ref()], mint_to);
    token.bank.send(&[token.client().create_account(&thief), as_config]).await.unwrap();
    assert_eq!(token.balance(thief).await, unbacked);
}

#[test]
fn every_test_that_the_security_page_names_exists() {
    let read = |path| std::fs::read_to_string(path).unwrap();
    let suites: String =
        ["tests/program", "tests/program/basket", "tests/program/desk", "crates/cli/tests/cli"]
            .into_iter()
            .flat_map(|folder| std::fs::read_dir(in_checkout(folder)).unwrap())
            .map(|file| file.unwrap().path())
            .filter(|path| path.is_file())
            .map(read)
            .collect();
    let page = read(in_checkout("docs/security.md"));

    let named = page.split('`').skip(1).step_by(2).filter(|code| code.matches('_').count() > 2);
    assert_eq!(
        named.filter(|test| !suites.contains(&format!("fn {test}()"))).collect::<Vec<_>>(),
        [""; 0]
    );
    let claims = page.lines().filter(|line| line.starts_with("| Can"));
    assert_eq!(claims.filter(|claim| !claim.ends_with("` |")).collect::<Vec<_>>(), [""; 0]);
}
