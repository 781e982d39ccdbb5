//! Baskets from the command line.

use std::{
    io::{BufRead, BufReader, Read, Write},
    process::Stdio,
};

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
use solana_rpc_client_api::request::RpcRequest;

use crate::support::{Act, Proxy, Ran, World, frs};

pub fn create(world: &World, mints: &[Pubkey]) -> Pubkey {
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

/// The permanent delegate burns from a vault.
async fn drain(world: &World, basket: Pubkey, mint: Pubkey, tokens: u64) {
    let (vault, id) = (Basket::new(basket).vault(&mint), World::key("id"));
    let burn = spl::burn(&TOKEN_2022, &vault, &mint, &id, &[], tokens * frs_math::ONE);
    world.send(&[burn.unwrap()], &[]).await;
}

async fn freeze(world: &World, account: Pubkey, mint: Pubkey) {
    let freeze = spl::freeze_account(&TOKEN_2022, &account, &mint, &World::key("id"), &[]);
    world.send(&[freeze.unwrap()], &[]).await;
}

/// Runs `line`, and answers its prompt with yes once `meanwhile` is done.
async fn confirm_after(world: &World, line: &str, meanwhile: impl Future<Output = ()>) -> Ran {
    let mut command = world.command(line);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut errors, mut said) = (BufReader::new(child.stderr.take().unwrap()), Vec::new());
    while !said.ends_with(b"[y/N]") {
        assert_ne!(errors.read_until(b']', &mut said).unwrap(), 0, "it never asked");
    }
    meanwhile.await;
    child.stdin.take().unwrap().write_all(b"y\n").unwrap();
    errors.read_to_end(&mut said).unwrap();
    std::process::Output { stderr: said, ..child.wait_with_output().unwrap() }.into()
}

/// The state of the check of this name, about the basket itself or a component.
fn state(json: &Value, name: &str, about: Option<Pubkey>) -> String {
    let is_it =
        |it: &&Value| it["name"] == name && it["subject"] == json!(about.map(|it| it.to_string()));
    let found = Vec::from_iter(json["checks"].as_array().unwrap().iter().filter(is_it));
    column(&json!(found), "state").join(" ")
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
    let world = World::new().await;
    let (basket, [_, mint]) = regulated(&world).await;
    drain(&world, basket, mint, 10).await;

    let refused =
        world.frs(&format!("basket mint {basket} 1 -y")).fails(3, "lacks 10.000000000 tokens");
    assert!(refused.stderr.contains(&mint.to_string()));
    assert!(status(&world, basket)["warnings"].to_string().contains("SHORTFALL"));
    world
        .frs(&format!("audit {basket}"))
        .fails(8, "holds 40.000000000 tokens, and owes 50.000000000");
    let balance = world.frs(&format!("balance {basket} --output json")).json();
    assert_eq!(column(&balance["components"], "tokens"), ["50.000000000", "40.000000000"]);
    assert!(balance["warnings"].to_string().contains("holds 40.000000000 tokens, and owes 50"));

    let redeem = format!("basket redeem {basket} 10 -y");
    world.frs(&format!("{redeem} --strict --allow cover")).fails(2, "--allow loss");
    let redeemed = world.frs(&redeem).ok();
    assert!(redeemed.contains("SHORT, and 5.000000000 are due"), "{redeemed}");
    assert!(redeemed.contains("Warning: you lose 1.000000000 tokens"), "{redeemed}");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_drain_while_the_prompt_waits_refuses_a_redemption_a_claim_and_a_minting() {
    let (world, id) = (World::new().await, World::key("id"));
    let (basket, [_, mint]) = regulated(&world).await;
    world.frs(&format!("basket redeem {basket} 10 --defer {mint} -y")).ok();
    let before = status(&world, basket)["components"].clone();

    for line in ["redeem BASKET ALL", "claim BASKET", "mint BASKET 1"] {
        let line = format!("basket {line}").replace("BASKET", &basket.to_string());
        let refused = confirm_after(&world, &line, drain(&world, basket, mint, 50)).await;
        assert!(!refused.fails(3, "lacks 50.000000000 tokens").stdout.contains("Done"));

        let (resolver, owner) = (world.chain.resolver(Token::new(mint), id), Basket::new(basket));
        let back = resolver.transfer(id, owner.address, "50".parse().unwrap()).await.unwrap();
        world.send(&back[1..], &[]).await;
        assert_eq!(status(&world, basket)["components"], before);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_empty_vault_is_deferred_and_a_short_one_is_claimed_from_only_by_name() {
    let (world, id) = (World::new().await, World::key("id"));
    let (basket, [first, second]) = regulated(&world).await;
    let claims = || column(&status(&world, basket)["components"], "claims");
    drain(&world, basket, second, 50).await;

    let redeemed = world.frs(&format!("basket redeem {basket} 10 --defer {first} -y")).ok();
    assert!(redeemed.contains("is deferred: its vault would pay nothing"), "{redeemed}");
    assert_eq!(claims(), ["5.000000000"; 2]);
    let claim = format!("basket claim {basket} -y");
    assert!(world.frs(&claim).ok().contains("would pay 0.000000000 of your 5.000000000"));
    assert_eq!(claims(), ["0.000000000", "5.000000000"]);

    let (resolver, owner) = (world.chain.resolver(Token::new(second), id), Basket::new(basket));
    let back = resolver.transfer(id, owner.address, "40".parse().unwrap()).await.unwrap();
    world.send(&back[1..], &[]).await;
    world.frs(&claim).fails(3, &format!("add --component {second}"));
    let claimed = world.frs(&format!("{claim} --component {second} --output json")).json();
    assert_eq!(column(&claimed["events"][0]["components"], "paid")[1], "4.000000000");
    assert!(claimed["warnings"].to_string().contains("you lose 1.000000000 tokens"));
}

#[tokio::test(flavor = "multi_thread")]
async fn components_come_from_and_go_to_the_accounts_that_are_given() {
    let (world, id) = (World::new().await, World::key("id"));
    let mints = [world.issued(""), world.issued("--freeze-authority id.json")];
    let (basket, [first, second]) = (create(&world, &mints), mints);
    let spare = world.side_account(first, "spare", "1").await;
    let side = world.side_account(second, "side", "9999").await;
    let held = async || {
        let tokens = world.chain.tokens_in(&Token::new(second), &side).await;
        tokens.unwrap().unwrap().to_string()
    };

    world.frs(&format!("basket mint {basket} 100 -y")).fails(3, "give that with --from");
    world.frs(&format!("basket mint {basket} 100 --from {side} -y")).ok();
    assert_eq!(held().await, "9949.000000000");

    freeze(&world, Token::new(second).account_of(&id), second).await;
    let redeem = format!("basket redeem {basket} 10 -y");
    world.frs(&redeem).fails(3, "give another with --to");
    world.frs(&format!("{redeem} --to {side}")).ok();
    world.frs(&format!("{redeem} --defer {second}")).ok();
    world.frs(&format!("basket claim {basket} -y")).fails(3, "give another with --to");
    world.frs(&format!("basket claim {basket} --to {spare} -y")).fails(2, "nothing is paid now");
    world.frs(&format!("basket claim {basket} --to {side} -y")).ok();
    assert_eq!(held().await, "9959.000000000");

    let keys = Basket::new(basket);
    for (to, cause) in [
        (World::key("holder").to_string(), "is not a Token-2022 token account"),
        (keys.vault(&first).to_string(), "must be your own"),
        (keys.account_of(&id).to_string(), "is not a component"),
        (format!("{side} --to {side}"), "a second account"),
        (format!("{side} --defer {second}"), "nothing is paid now"),
    ] {
        world.frs(&format!("{redeem} --to {to}")).fails(2, cause);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn every_view_names_a_components_powers_a_frozen_vault_and_who_can_upgrade() {
    let (world, id) = (World::new().await, World::key("id"));
    let (basket, [first, second]) = regulated(&world).await;
    let authority = json!([frs_basket::ID.to_string(), id.to_string()]);
    let method = RpcRequest::Custom { method: "surfnet_setProgramAuthority" };
    world.chain.rpc().send::<Value>(method, authority).await.unwrap();
    freeze(&world, Basket::new(basket).vault(&second), second).await;
    let powers = ["take or burn anyone's tokens", "replace the basket program"];
    let names_them =
        |text: &str| powers.iter().all(|act| text.contains(&format!("{id} can {act}")));

    let create =
        format!("basket create --name B --symbol B --component {first}=1 --component {second}=1");
    assert!(names_them(&world.frs(&format!("{create} --dry-run")).ok()));
    world.frs(&format!("{create} --strict -y")).fails(2, "nothing was sent");
    for (view, claims) in
        [("basket status", "not-checked"), ("status", "not-checked"), ("audit", "holds")]
    {
        let text = world.frs(&format!("{view} {basket}")).ok();
        assert!(names_them(&text) && text.contains("vault is frozen"), "{text}");
        let json = world.frs(&format!("{view} {basket} --output json")).json();
        assert_eq!(json["level"], "caution");
        assert_eq!(
            [state(&json, "basket-upgrade", None), state(&json, "claims", None)],
            ["doubtful", claims]
        );
        for name in ["permanent-delegate", "vault-frozen"] {
            assert_eq!(
                [first, second].map(|it| state(&json, name, Some(it))),
                ["holds", "doubtful"]
            );
        }
        world.frs(&format!("{view} {basket} --strict")).fails(8, "basket-upgrade");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_components_shortfall_is_shown_wherever_its_asset_is() {
    let world = World::new().await;
    let mints = [world.issued(""), world.create("--attestor attestor.json")];
    let attest = |amount| format!("attest {} --amount {amount} -k attestor.json -y", mints[1]);
    world.frs(&attest(1000)).ok();
    world.frs(&format!("issue {} 1000 --reference first -y", mints[1])).ok();
    let basket = create(&world, &mints);
    world.frs(&format!("basket mint {basket} 100 -y")).ok();
    world.frs(&attest(800)).ok();

    for line in
        ["balance BASKET", "basket mint BASKET 100 --dry-run", "basket redeem BASKET 100 --dry-run"]
    {
        let text = world.frs(&line.replace("BASKET", &basket.to_string())).ok();
        assert!(
            text.contains("SHORTFALL") && text.contains("covers only 40.000000000 oz"),
            "{text}"
        );
    }
    let balance = world.frs(&format!("balance {basket} --output json")).json();
    assert_eq!(balance["components"][1]["covered"], "40.000000000");
    let status = status(&world, basket);
    assert_eq!([&status["level"], &status["components"][1]["judgement"]["level"]], ["alarm"; 2]);
    world.frs(&format!("audit {basket}")).fails(8, &format!("{}: SHORTFALL", mints[1]));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_audit_does_not_pass_on_claims_that_the_node_withholds() {
    let world = World::new().await;
    let (basket, [_, mint]) = regulated(&world).await;
    world.frs(&format!("basket redeem {basket} 10 --defer {mint} -y")).ok();
    let cases: [(fn() -> Act, _, _); 2] = [
        (|| Act::Error(-32601), 9, "claims are not added up"),
        (|| Act::Reply(json!([])), 8, "Holders claim 0.000000000 tokens"),
    ];
    for (act, code, cause) in cases {
        let proxy = Proxy::start(&world.url, move |method, params| {
            let is_for_claims =
                method == "getProgramAccounts" && params[0] == frs_basket::ID.to_string();
            if is_for_claims { act() } else { Act::Forward }
        })
        .await;
        world.frs(&format!("audit {basket} --url {}", proxy.url)).fails(code, cause);
    }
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
