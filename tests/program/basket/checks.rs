//! A basket's checks, by the cases that the SDK shares.

use frs_basket::Claim;
use frs_client::{
    basket::BasketSnapshot,
    checks::{self, Check, State},
};
use frs_tests::{basket::*, *};
use serde_json::{Value, json};

use super::plain;

async fn with_a_claim() -> Basket {
    let basket = Basket::of(&plain::<2>()).await;
    basket.mint(holder(), "100").await.unwrap();
    basket.redeem(holder(), "10", 0b10).await.unwrap();
    basket
}

#[tokio::test]
async fn a_baskets_checks_follow_the_shared_cases() {
    let file = std::fs::read(in_checkout("tests/basket-checks.json")).unwrap();
    let (file, basket) = (serde_json::from_slice::<Value>(&file).unwrap(), with_a_claim().await);
    let (base, claim) = (basket.snapshot().await, basket.claim_of(holder()).await.unwrap());

    for case in file["cases"].as_array().unwrap() {
        let given = |name: &str| case["given"].get(name).unwrap_or(&file["base"][name]);
        let somebody = |name| (given(name) == true).then(|| key("somebody"));
        let own = |name| if given(name) == true { basket.keys.address } else { key("other") };
        let version = |name| given(name).as_u64().unwrap() as u8;
        let amount = |text: &Value| tokens(text.as_str().unwrap());

        let mut it = base.clone();
        it.state.version = version("version");
        it.mint.mint_authority = Some(own("ownMint"));
        it.mint.compliance.freeze_authority = somebody("freezeAuthority");
        it.parts[1].vault.balance = amount(given("balance"));
        it.parts[1].is_vault_frozen = given("frozen") == true;
        it.parts[1].token.mint.compliance.permanent_delegate = somebody("delegate");
        let mut all = checks::of_basket(&it, somebody("basketUpgrade"), |index| {
            checks::of_token(&it.parts[index].token, somebody("upgrade"))
        })
        .unwrap();
        let claim = |held| Claim {
            basket: own("ownClaims"),
            version: version("claimVersion"),
            tokens: [0, amount(held).0, 0, 0, 0, 0, 0, 0],
            ..claim
        };
        let claims = given("claims").as_array().map(|each| Vec::from_iter(each.iter().map(claim)));
        all.extend(claims.map(|claims| checks::claims(&it, &claims)));

        let line = |check: &Check| {
            let place = it.parts.iter().position(|it| Some(it.mint().to_string()) == check.subject);
            let place = place.map(|place| format!(" {place}")).unwrap_or_default();
            format!("{}{place}: {}", check.name, check.state.name())
        };
        let names = file["names"].as_array().unwrap();
        let is_shown =
            |it: &&Check| it.state != State::Holds && names.contains(&json!(it.name.as_str()));
        let found = Vec::from_iter(all.iter().filter(is_shown).map(line));
        assert_eq!(
            json!([all.verdict().name(), found]),
            json!([case["verdict"], case["expected"]]),
            "{case}"
        );
    }
}

#[tokio::test]
async fn a_vault_that_is_absent_foreign_or_not_understood_holds_nothing() {
    let basket = with_a_claim().await;
    let (it, token, silver) = (basket.snapshot().await, basket.token(), basket.parts[1].keys);
    let (mint, gold) = (token.data(&it.basket.mint).await, basket.parts[0].keys);
    let mut vaults = vec![(None, 1), (Some(vec![1; 100]), 1)];
    for (address, faults) in [
        (silver.account_of(&holder()), 1),
        (gold.account_of(&holder()), 1),
        (it.basket.vault(&silver.mint), 0),
    ] {
        vaults.push((Some(token.data(&address).await), faults));
    }

    let first = token.data(&it.basket.vault(&gold.mint)).await;
    for (vault, faults) in vaults {
        let parts =
            it.parts.iter().map(|part| part.token.clone()).zip([Some(first.clone()), vault]);
        let read = BasketSnapshot::unpack(it.basket, it.state, &mint, parts).unwrap();
        assert_eq!(read.faults().len(), faults);
    }
}
