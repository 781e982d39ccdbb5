//! Addresses that are not what they were taken for.

use base64::prelude::{BASE64_STANDARD, Engine};
use frs_client::{Error, Identity, Kind, Pubkey, Token, Use, spl_token_2022};
use frs_math::{Asset, Tokens};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::support::World;

/// A Squads multisig's own account, as far as `frs` reads it, and its vault.
async fn multisig(world: &World) -> (Pubkey, Pubkey) {
    let squads: Pubkey = "SQDS4ep65T869zMMBKyuUq6aD6EgTu8psMjkvj52pCf".parse().unwrap();
    let address = World::vault("multisig");
    let data = hex::encode([&Sha256::digest("account:Multisig")[..8], &[1; 200]].concat());
    let account = json!({ "lamports": 9_000_000, "data": data, "owner": squads.to_string() });
    world.set_account(address, &account).await;
    let seeds = [b"multisig", address.as_ref(), b"vault", &[0]];
    (address, Pubkey::find_program_address(&seeds, &squads).0)
}

#[tokio::test(flavor = "multi_thread")]
async fn a_recipient_that_nobody_can_sign_for_is_refused_with_the_one_meant() {
    let (world, id) = (World::new().await, World::key("id"));
    let (mint, other) = (world.issued(""), world.issued(""));
    let (multisig, vault) = multisig(&world).await;
    let closed = world.side_account(mint, "closed", "0").await;
    let close =
        spl_token_2022::instruction::close_account(&spl_token_2022::ID, &closed, &id, &id, &[]);
    world.send(&[close.unwrap()], &[]).await;

    for (to, saying) in [
        (mint, "it is a mint".into()),
        (other, "it is a mint".into()),
        (frs::ID, "it is a program".into()),
        (Token::new(mint).config, "the FRS program's own accounts".into()),
        (multisig, format!("Its vault is {vault}")),
        (closed, format!("closed. Its owner was {id}")),
        (Token::new(other).account_of(&id), format!("another mint, {other}. Its owner is {id}")),
    ] {
        world.frs(&format!("issue {mint} 1 --ref a --to {to} --yes")).fails(2, &saying);
    }
    assert_eq!(world.snapshot(mint).await.config.sequence, 2);

    let order = frs::Order { reference: [2; 32], deadline: u64::MAX };
    let resolver = world.chain.resolver(Token::new(mint), id);
    for refused in [
        resolver.issue(id, multisig, order, Asset(1), Tokens::MAX).await,
        resolver.transfer(id, multisig, Tokens(1)).await,
    ] {
        assert!(matches!(refused, Err(Error::Misfit(it)) if it.meant() == Some(vault)));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_role_or_an_authority_must_be_able_to_sign() {
    let (world, id) = (World::new().await, World::key("id"));
    let mint = world.issued("");
    let ((multisig, vault), account) = (multisig(&world).await, Token::new(mint).account_of(&id));
    let create = "create --name A --symbol A --rate 1% --yes";

    for (wrong, meant) in [(multisig, vault), (account, id)] {
        let meant = meant.to_string();
        for role in ["admin", "issuer", "attestor", "guardian", "beneficiary"] {
            let ran = world.frs(&format!("{create} --{role} {wrong}")).fails(2, &meant);
            assert!(ran.stderr.contains(&format!("cannot be the {role}")));
            world.frs(&format!("change propose {mint} {role} {wrong} --yes")).fails(2, &meant);
        }
        for control in ["freeze-authority", "pause-authority", "permanent-delegate"] {
            world.frs(&format!("{create} --{control} {wrong}")).fails(2, &meant);
        }
        world.frs(&format!("unpause {mint} --keypair {wrong} --unsigned")).fails(2, &meant);
    }
    world.frs(&format!("{create} --transfer-hook {account}")).fails(2, "not a program");
    assert_eq!(world.chain.mints().await.unwrap(), [mint]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_address_off_the_curve_goes_on_with_a_warning_until_it_has_a_token_account() {
    let world = World::new().await;
    let (mint, vault) = (world.create(""), World::vault("vault"));
    let issue = |reference: &str, to: Pubkey, options: &str| {
        world.frs(&format!("issue {mint} 1 --ref {reference} --to {to} {options}"))
    };
    assert!(issue("a", vault, "--dry-run").ok().contains("off the curve"));

    let first = issue("a", vault, "--yes --output json");
    assert!(first.stderr.contains("off the curve"));
    assert!(first.json()["warnings"][0].as_str().unwrap().contains(&vault.to_string()));
    assert_eq!(issue("b", vault, "--yes --output json").json()["warnings"], json!([]));
    assert_eq!(issue("c", World::key("new"), "--yes --output json").json()["warnings"], json!([]));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_account_given_for_its_mint_names_the_mint() {
    let world = World::new().await;
    let token = Token::new(world.issued(""));
    for wrong in [token.config, token.account_of(&World::key("id"))] {
        world.frs(&format!("status {wrong}")).fails(2, &format!("of the mint {}", token.mint));
    }
}

#[test]
fn each_address_is_judged_as_the_sdk_judges_it() {
    let file = std::fs::read_to_string("../../tests/addresses.json").unwrap();
    let file: Value = serde_json::from_str(&file).unwrap();
    let key = |value: &Value| value.as_str().map(|text| text.parse::<Pubkey>().unwrap());
    let token = Token::new(key(&file["mint"]).unwrap());

    for case in file["cases"].as_array().unwrap() {
        let (address, given, was) =
            (key(&case["address"]).unwrap(), &case["account"], &case["was"]);
        let account = key(&given["owner"]).map(|owner| solana_account::Account {
            data: BASE64_STANDARD.decode(given["data"].as_str().unwrap()).unwrap(),
            executable: given["executable"] == true,
            owner,
            ..Default::default()
        });
        let kind = match key(&was["mint"]).zip(key(&was["owner"])) {
            Some((mint, owner)) => Kind::ClosedTokenAccount { mint, owner },
            None => Kind::of(&token, &address, account.as_ref()),
        };
        let name = format!("{kind:?}").split(' ').next().unwrap().to_lowercase();
        assert_eq!(name, case["kind"].as_str().unwrap().replace('-', ""), "{}", case["name"]);

        let identity = Identity::new(&token, address, kind, case["associated"] == true);
        for purpose in [Use::Recipient, Use::Role, Use::Authority, Use::Owner, Use::Hook] {
            let misfit = identity.misfit(purpose, "address");
            let fit = misfit.map_or("fits", |it| if it.is_wrong { "wrong" } else { "doubtful" });
            let purpose = format!("{purpose:?}").to_lowercase();
            assert_eq!(fit, case["uses"][&purpose], "{} as {purpose}", case["name"]);
            assert!(misfit.is_none_or(|it| it.meant() == key(&case["meant"])));
        }
    }
}
