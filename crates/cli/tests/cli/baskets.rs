//! Baskets from the command line.

use frs_client::{
    Pubkey, Token,
    basket::Basket,
    spl_token_2022::{
        ID as TOKEN_2022,
        extension::{pausable, transfer_hook},
        instruction as spl,
    },
};
use serde_json::{Value, json};
use solana_message::VersionedMessage;

use crate::support::{World, frs};

fn create(world: &World, mints: &[Pubkey]) -> Pubkey {
    let components = String::from_iter(mints.iter().map(|mint| format!(" --component {mint}=0.5")));
    let created = world
        .frs(&format!("basket create --name B --symbol B{components} -y --output json"))
        .json();
    created["mint"].as_str().unwrap().parse().unwrap()
}

fn status(world: &World, basket: Pubkey) -> Value {
    world.frs(&format!("basket status {basket} --output json")).json()
}

fn column(list: &Value, key: &str) -> Vec<String> {
    list.as_array().unwrap().iter().map(|it| it[key].as_str().unwrap().to_owned()).collect()
}

/// A basket of a plain token and one whose controls are `id.json`'s, with 100 minted.
async fn regulated(world: &World) -> (Pubkey, [Pubkey; 2]) {
    let controls = "--pause-authority id.json --freeze-authority id.json --permanent-delegate id.json --hook-authority id.json";
    let mints = [world.issued(""), world.issued(controls)];
    let basket = create(world, &mints);
    world.frs(&format!("basket mint {basket} 100 -y")).ok();
    (basket, mints)
}

#[tokio::test(flavor = "multi_thread")]
async fn eight_components_mint_and_redeem_in_one_transaction_each_into_new_accounts() {
    let (world, id) = (World::new().await, World::key("id"));
    let mints = world.many(8, "M").await;
    let basket = create(&world, &mints);
    let minted = world.frs(&format!("basket mint {basket} 10 -y --output json")).json();
    assert_eq!(column(&minted["events"][0]["components"], "paid"), ["5.000000000"; 8]);
    assert_eq!(minted["simulated"], false);

    let resolver = world.chain.resolver(Token::new(basket), id);
    world
        .send(
            &resolver.transfer(id, World::key("holder"), "4".parse().unwrap()).await.unwrap(),
            &[],
        )
        .await;
    let redeem = format!("basket redeem {basket} ALL -k holder.json");
    let proposal =
        bs58::decode(world.frs(&format!("{redeem} --unsigned")).ok().trim()).into_vec().unwrap();
    assert!(matches!(bincode::deserialize(&proposal).unwrap(), VersionedMessage::V0(_)));
    world.frs(&format!("{redeem} -y")).ok();

    let after = status(&world, basket);
    assert_eq!(after["supply"], "6.000000000");
    assert_eq!(column(&after["components"], "vault"), ["3.000000000"; 8]);
    assert_eq!(
        world.frs(&format!("basket table {basket} --output json")).json()["status"],
        "nothing-due"
    );
    assert_eq!(world.frs("list --output json").json()["baskets"][0]["supply"], "6.000000000");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_component_that_cannot_move_is_named_deferred_and_claimed_later() {
    let (world, id) = (World::new().await, World::key("id"));
    let (basket, [_, mint]) = regulated(&world).await;
    let vault = Basket::new(basket).vault(&mint);
    let hook = |program| transfer_hook::instruction::update(&TOKEN_2022, &mint, &id, &[], program);
    for (block, unblock, cause) in [
        (
            pausable::instruction::pause(&TOKEN_2022, &mint, &id, &[]),
            pausable::instruction::resume(&TOKEN_2022, &mint, &id, &[]),
            "paused",
        ),
        (
            spl::freeze_account(&TOKEN_2022, &vault, &mint, &id, &[]),
            spl::thaw_account(&TOKEN_2022, &vault, &mint, &id, &[]),
            "frozen",
        ),
        (hook(Some(frs_probe::ID)), hook(None), "hook"),
    ] {
        world.send(&[block.unwrap()], &[]).await;
        let minting = world.frs(&format!("basket mint {basket} 1 -y"));
        assert!(minting.code != Some(0) && minting.stderr.contains(cause), "{minting:?}");
        let refused = world.frs(&format!("basket redeem {basket} 10 -y")).fails(3, cause);
        assert!(refused.stderr.ends_with(&format!("add --defer {mint}\n")), "{}", refused.stderr);

        world.frs(&format!("basket redeem {basket} 10 --defer {mint} -y")).ok();
        assert_eq!(
            column(&status(&world, basket)["components"], "claims"),
            ["0.000000000", "5.000000000"]
        );
        world.frs(&format!("basket claim {basket} -y")).fails(3, "stays deferred");

        world.send(&[unblock.unwrap()], &[]).await;
        let claimed = world.frs(&format!("basket claim {basket} -y --output json")).json();
        assert_eq!(
            column(&claimed["events"][0]["components"], "paid"),
            ["0.000000000", "5.000000000"]
        );
        assert_eq!(
            world.frs(&format!("basket claim {basket} --output json")).json()["status"],
            "nothing-due"
        );
    }
    world.frs(&format!("audit {basket}")).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_drained_vault_stops_minting_pays_pro_rata_and_fails_the_audit() {
    let (world, id) = (World::new().await, World::key("id"));
    let (basket, [_, mint]) = regulated(&world).await;
    let burn =
        spl::burn(&TOKEN_2022, &Basket::new(basket).vault(&mint), &mint, &id, &[], 10_000_000_000);
    world.send(&[burn.unwrap()], &[]).await;

    let refused =
        world.frs(&format!("basket mint {basket} 1 -y")).fails(3, "lacks 10.000000000 tokens");
    assert!(refused.stderr.contains(&mint.to_string()));
    assert!(status(&world, basket)["warnings"].to_string().contains("SHORTFALL"));
    world
        .frs(&format!("audit {basket}"))
        .fails(8, "holds 40.000000000 tokens, and owes 50.000000000");
    let balance = world.frs(&format!("balance {basket} --output json")).json();
    assert_eq!(column(&balance["components"], "tokens"), ["50.000000000", "40.000000000"]);
    assert!(
        world
            .frs(&format!("basket redeem {basket} 10 -y"))
            .ok()
            .contains("SHORT, and 5.000000000 are due")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn slips_in_making_and_using_a_basket_are_named() {
    let world = World::new().await;
    let (basket, [first, second]) = regulated(&world).await;
    let create = |components: String| {
        world.frs(&format!("basket create --name B --symbol B -y --component {components}"))
    };
    create(format!("{first}=1")).fails(2, "two to eight");
    create(format!("{first}=1 --component {first}=2")).fails(2, "given twice");
    create(format!("{first}=1 --component {second}=0")).fails(2, "is zero");
    create(format!("{first}=1 --component {second}=1g")).fails(2, "between");
    create(format!("{first}=1 --component {basket}=1")).fails(2, "is a basket");
    create(format!("{first}=1 --component {second}")).fails(2, "MINT=0.03");

    world.frs(&format!("basket mint {basket} 20000 -y")).fails(3, "and you have 9950.000000000");
    world.frs(&format!("basket mint {first} 1 -y")).fails(2, "not the mint of a basket");
    world.frs(&format!("basket redeem {basket} 101 -y")).fails(3, "holds 100.000000000");
    world.frs(&format!("basket redeem {basket} 1 --defer XAG -y")).fails(2, "just one of");
    world.frs(&format!("basket redeem {basket} 0.000000001 -y")).fails(3, "comes to nothing");
    world.frs(&format!("issue {basket} 1 --ref a")).fails(2, "frs basket");
    world.frs(&format!("basket status {basket} --price {first}=1/bu")).fails(2, "does not convert");
    let partly =
        world.frs(&format!("basket status {basket} --price {first}=10 --output json")).json();
    assert_eq!(
        (&partly["value"], &partly["components"][0]["value"]),
        (&Value::Null, &json!("5.000000000"))
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_token_is_valued_at_a_price_in_any_mass() {
    let world = World::new().await;
    let mint = world.issued("--unit g");
    world.go_to_day(365).await;
    let value = |price: &str| {
        world.frs(&format!("quote {mint} --price {price} --output json")).json()["value"].clone()
    };
    assert_eq!(
        [value("100"), value("3110.34768/oz"), value("100000/kg")],
        [(); 3].map(|()| json!("99.700000000"))
    );
}

#[test]
fn a_basket_that_does_not_exist_can_be_simulated() {
    let line = "simulate --component gold=0.03@0.4% --component =silver=1.1@50bps --start 2026-03-18 --years 10";
    let csv = frs(&format!("{line} --output csv")).ok();
    assert!(csv.starts_with("year,date,component,asset,unit,q\n"));
    assert!(csv.ends_with("10,2036-03-15,gold,0.028800000,,0.960000000\n10,2036-03-15,'=silver,1.045000000,,0.950000000\n"));
    frs("simulate --component gold=0.03@0.4%").fails(2, "two to eight");
    frs(&format!("{line} --rate 1%")).fails(2, "cannot be used with");
}
