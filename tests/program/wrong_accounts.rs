//! Every instruction, with each signer and each account wrong in turn.
//!
//! The accounts are taken from the IDL, so an instruction or an account that has no case here fails.

use anchor_lang::error::ErrorCode as Anchor;
use frs::{Change, FrsError::*, Request, Setting, Terms};
use frs_client::{Instruction, NewMint, Pubkey, Redemption};
use frs_math::{Asset, Tokens};
use frs_tests::*;
use serde_json::Value;

const ROLES: [&str; 8] =
    ["admin", "issuer", "attestor", "guardian", "heir", "beneficiary", "holder", "stranger"];

/// A token on which every instruction in [`calls`] can succeed, in that order.
async fn busy_token(bank: &Bank, name: &str) -> (Token, Vec<Request>) {
    let terms = Terms { attestor: Some(key("attestor")), ..terms() };
    let (token, new_mint) =
        (Token::planned(bank.clone(), name, terms), NewMint::new("Silver", "XAG", key("admin")));
    let create = token
        .client()
        .create_with_heir(&new_mint, terms, Default::default(), Some(key("heir")))
        .await;
    token.send_all(create).await.unwrap();
    token.send(token.keys.propose_heir(key("admin"), Some(key("heir")))).await.unwrap();
    token.attest("1000").await.unwrap();
    token.issue("100").await.unwrap();
    token.issue_to(key("holder"), "100").await.unwrap();
    token.burn(key("holder"), key("holder"), tokens("5")).await.unwrap();
    token.send(token.client().create_account(&key("beneficiary"))).await.unwrap();
    token.propose(Change::Admin(key("successor"))).await.unwrap();
    let mut requests = Vec::new();
    for id in 0..4 {
        requests.push(token.request(key("holder"), id, "10").await);
    }
    (token, requests)
}

/// Each instruction's name, the roles that may sign it, and the instruction.
async fn calls(
    token: &Token,
    requests: &[Request],
    unadopted: &[Token; 3],
) -> Vec<(&'static str, &'static [&'static str], Instruction)> {
    let (keys, [admin, issuer, holder, payer]) =
        (token.keys, ["admin", "issuer", "holder", "payer"].map(key));
    let [guardian, heir, new_admin] = ["guardian", "heir", "new admin"].map(key);
    let (issuers, holders) = (keys.account_of(&issuer), keys.account_of(&holder));
    let by_asset = Redemption::Asset { asset: asset("1"), max_tokens: Tokens::MAX };
    let by_tokens = Redemption::Tokens { tokens: tokens("1"), min_asset: Asset::ZERO };
    let grams = frs::Denomination { asset: None, unit: Some("g".into()) };
    vec![
        ("initialize", &[], unadopted[0].keys.initialize(key("founder"), payer, terms())),
        (
            "initialize_denominated",
            &[],
            unadopted[1].keys.initialize_denominated(key("founder"), payer, terms(), grams),
        ),
        (
            "initialize_with_heir",
            &[],
            unadopted[2].keys.initialize_with_heir(
                key("founder"),
                payer,
                terms(),
                Default::default(),
                heir,
            ),
        ),
        ("reconcile", &[], keys.reconcile()),
        ("quote", &[], keys.quote(None)),
        ("collect_carry", &[], keys.collect_carry(&key("beneficiary"))),
        (
            "issue",
            &["issuer"],
            keys.issue(issuer, payer, issuers, order(), asset("1"), Tokens::MAX),
        ),
        ("redeem_asset", &["issuer"], keys.redeem(issuer, payer, issuers, order(), by_asset)),
        ("redeem_tokens", &["issuer"], keys.redeem(issuer, payer, issuers, order(), by_tokens)),
        (
            "request_redemption",
            &["holder"],
            keys.request_redemption(holder, payer, holders, 9, tokens("1"), Asset::ZERO),
        ),
        ("cancel_request", &["holder"], keys.cancel_request(holder, &requests[0], holders)),
        ("reject_request", &["issuer"], keys.reject_request(issuer, &requests[1], holders)),
        (
            "fulfil_request",
            &["issuer"],
            keys.fulfil_request(issuer, payer, &requests[2], order(), Asset::ZERO),
        ),
        (
            "request_asset",
            &["holder"],
            keys.request_asset(holder, payer, holders, 8, tokens("2"), asset("1")),
        ),
        (
            "fulfil_asset",
            &["issuer"],
            keys.fulfil_asset(issuer, payer, &requests[3], holders, order(), asset("1")),
        ),
        ("attest", &["attestor"], keys.attest(key("attestor"), token.report("1000").await)),
        ("release_surplus", &["admin"], keys.release_surplus(admin, payer, order(), asset("1"))),
        ("schedule_rate", &["admin"], keys.schedule_rate(admin, percent("1"), day(30))),
        ("cancel_rate", &["admin", "guardian"], keys.cancel_rate(admin)),
        ("propose_change", &["admin"], keys.propose_change(admin, Change::IssueCap(1))),
        ("cancel_change", &["admin", "guardian"], keys.cancel_change(admin, Setting::IssueCap)),
        ("pause", &["guardian"], keys.pause(guardian)),
        ("unpause", &["admin"], keys.unpause(admin)),
        ("apply_heir", &ROLES, keys.apply_heir(admin)),
        ("propose_heir", &["admin"], keys.propose_heir(admin, None)),
        ("cancel_heir", &["admin", "guardian"], keys.cancel_heir(admin)),
        ("apply_change", &[], keys.apply_change(key("successor"), Setting::Admin)),
        ("start_recovery", &["heir"], keys.start_recovery(heir, new_admin)),
        // The first admin has handed over by now.
        (
            "cancel_recovery",
            &["guardian", "heir"],
            keys.cancel_recovery(key("successor"), new_admin),
        ),
        ("second_recovery", &["guardian"], keys.second_recovery(guardian, new_admin)),
        ("finish_recovery", &[], keys.finish_recovery(new_admin)),
    ]
}

fn wrong_signer(instruction: &str) -> u32 {
    match instruction {
        "initialize" => NotMintAuthority.into(),
        "issue" | "redeem_asset" | "redeem_tokens" | "reject_request" | "fulfil_request"
        | "fulfil_asset" => NotIssuer.into(),
        "request_redemption" => Anchor::ConstraintSeeds.into(),
        "cancel_request" => NotHolder.into(),
        "attest" => NotAttestor.into(),
        "release_surplus" | "schedule_rate" | "propose_change" | "propose_heir" | "unpause" => {
            NotAdmin.into()
        }
        "cancel_rate" | "cancel_change" | "cancel_heir" => NotAdminOrGuardian.into(),
        "pause" | "second_recovery" => NotGuardian.into(),
        "start_recovery" => NotHeir.into(),
        "cancel_recovery" => NotAdminGuardianOrHeir.into(),
        "finish_recovery" => NotNewAdmin.into(),
        "apply_change" => NotProposedAdmin.into(),
        _ => panic!("no case for the signer of {instruction}"),
    }
}

/// What to put in an account's place, mostly its twin from another token, and the error that follows.
fn wrong_account(
    instruction: &str,
    account: &str,
    other: &Token,
    request: &Request,
) -> Vec<(Pubkey, u32)> {
    let (keys, stranger) = (other.keys, key("stranger"));
    let seeds: u32 = Anchor::ConstraintSeeds.into();
    let not_a_config = (keys.address_of(request), Anchor::AccountDiscriminatorMismatch.into());
    let not_ours = (keys.mint, Anchor::AccountOwnedByWrongProgram.into());
    let moves_no_value = [
        "attest",
        "schedule_rate",
        "cancel_rate",
        "propose_change",
        "cancel_change",
        "apply_change",
        "pause",
        "unpause",
        "propose_heir",
        "cancel_heir",
        "apply_heir",
        "start_recovery",
        "second_recovery",
        "cancel_recovery",
        "finish_recovery",
    ];
    match (instruction, account) {
        ("initialize", "config") => vec![(keys.config, seeds)],
        ("initialize", "mint") => vec![(keys.mint, seeds)],
        ("initialize", "collector") => vec![(keys.collector, seeds)],
        ("request_redemption", "request") => vec![(keys.address_of(request), seeds)],
        ("request_redemption", "escrow") => vec![(request.escrow, seeds)],
        (_, "config") if moves_no_value.contains(&instruction) => vec![not_a_config, not_ours],
        (
            "issue" | "redeem_asset" | "redeem_tokens" | "fulfil_request" | "release_surplus"
            | "fulfil_asset" | "request_redemption",
            "config",
        ) => {
            vec![(keys.config, seeds), not_a_config, not_ours]
        }
        (_, "config") => vec![(keys.config, WrongMint.into()), not_a_config, not_ours],
        (_, "mint") => vec![(keys.mint, WrongMint.into())],
        (_, "collector") => vec![(keys.collector, WrongCollector.into())],
        ("collect_carry", "destination") => {
            vec![(keys.account_of(&key("beneficiary")), WrongBeneficiary.into())]
        }
        (_, "recipient" | "source" | "destination") => {
            vec![(keys.account_of(&key("issuer")), WrongTokenMint.into())]
        }
        (_, "receipt") => vec![(keys.receipt(&order().reference), seeds)],
        (_, "request") => vec![(keys.address_of(request), WrongRequest.into())],
        (_, "escrow") => vec![(request.escrow, WrongEscrow.into())],
        (_, "rent_payer") => vec![(stranger, WrongRentPayer.into())],
        (_, "event_authority") => vec![(stranger, Anchor::ConstraintAddress.into())],
        (_, "token_program" | "system_program" | "associated_token_program" | "memo_program") => {
            vec![(anchor_spl::token::ID, Anchor::InvalidProgramId.into())]
        }
        // Anyone may pay; and the runtime finds the program for a self-CPI by its address, not its place.
        (_, "payer" | "program") => vec![],
        _ => panic!("no case for {account} in {instruction}"),
    }
}

#[tokio::test]
async fn each_instruction_refuses_each_wrong_signer_and_each_wrong_account() {
    let bank = Bank::new().await;
    let (token, requests) = busy_token(&bank, "mint").await;
    let (other, others_requests) = busy_token(&bank, "other mint").await;
    let unadopted =
        ["plain", "grams", "with an heir"].map(|name| Token::planned(bank.clone(), name, terms()));
    for planned in &unadopted {
        let (new_mint, mint) = (NewMint::new("Gold", "XAU", key("admin")), planned.keys.mint);
        let create = new_mint.instructions(&key("payer"), &mint, &key("founder"), 1_000_000_000);
        planned.send_all(create).await.unwrap();
    }
    token.pass_days(7);

    let idl: Value =
        serde_json::from_slice(&std::fs::read(in_checkout("idl/frs.json")).unwrap()).unwrap();
    let declared = idl["instructions"].as_array().unwrap();
    let calls = calls(&token, &requests, &unadopted).await;
    assert_eq!(calls.len(), declared.len());

    for (name, allowed, call) in calls {
        let accounts =
            declared.iter().find(|it| it["name"] == name).unwrap()["accounts"].as_array().unwrap();
        assert_eq!(accounts.len(), call.accounts.len());
        let name = match name {
            "initialize_denominated" | "initialize_with_heir" => "initialize",
            "request_asset" => "request_redemption",
            name => name,
        };
        if name == "finish_recovery" {
            token.pass_days(7);
        }
        let with = |index: usize, pubkey: Pubkey, is_signer: bool| {
            let mut call = call.clone();
            (call.accounts[index].pubkey, call.accounts[index].is_signer) = (pubkey, is_signer);
            token.send(call)
        };

        for (index, meta) in call.accounts.iter().enumerate() {
            let account = accounts[index]["name"].as_str().unwrap();
            println!("{name}: {account}");
            if meta.is_signer {
                with(index, meta.pubkey, false).await.refused(Anchor::AccountNotSigner);
            }
            if meta.is_signer && index == 0 {
                for role in ROLES.iter().filter(|role| !allowed.contains(role)) {
                    with(index, key(role), true).await.refused(wrong_signer(name));
                }
                continue;
            }
            for (wrong, error) in wrong_account(name, account, &other, &others_requests[0]) {
                with(index, wrong, false).await.refused(error);
            }
        }
        // So each refusal above was for the one thing that was changed.
        token.send(call).await.unwrap();
    }
}

#[tokio::test]
async fn nobody_can_emit_an_event_in_the_programs_name() {
    let token = Token::empty(terms()).await;
    let data = anchor_lang::event::EVENT_IX_TAG_LE;
    let forge = |account| token.send(Instruction::new_with_bytes(frs::ID, data, vec![account]));
    let meta = anchor_lang::prelude::AccountMeta::new_readonly;

    forge(meta(token.keys.event_authority, false)).await.refused(Anchor::ConstraintSigner);
    forge(meta(key("stranger"), true)).await.refused(Anchor::ConstraintSeeds);
}
