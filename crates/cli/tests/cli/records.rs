//! What `events`, `statement` and `quote` say has happened, and what a count leaves uncovered.

use frs_client::{
    Pubkey, Token,
    basket::Basket,
    spl_token_2022::{ID as TOKEN_2022, instruction as spl},
};
use serde_json::{Value, json};

use crate::{
    statement::assert_adds_up,
    support::{Act, Proxy, World},
};

/// These fields of each item, with a space between them and no zeros after a point.
pub fn rows(list: &Value, keys: &[&str]) -> Vec<String> {
    let cell = |it: &Value| Some(it.as_str()?.replace(".000000000", ""));
    let row = |it: &Value| Vec::from_iter(keys.iter().filter_map(|key| cell(&it[key]))).join(" ");
    list.as_array().unwrap().iter().map(row).collect()
}

pub fn read(world: &World, line: &str) -> Value {
    world.frs(&format!("{line} --output json")).json()
}

pub async fn transfer(world: &World, mint: Pubkey, to: Pubkey, tokens: &str) {
    let (id, tokens) = (World::key("id"), tokens.parse().unwrap());
    let resolver = world.chain.resolver(Token::new(mint), id);
    world.send(&resolver.transfer(id, to, tokens).await.unwrap(), &[]).await;
}

/// Hides the transaction `signature` from every list.
fn without(signature: Value) -> impl FnMut(&str, &Value) -> Act + Send {
    move |method, _| {
        let signature = signature.clone();
        match method {
            "getSignaturesForAddress" => Act::Edit(Box::new(move |page| {
                page.as_array_mut().unwrap().retain(|it| it["signature"] != signature)
            })),
            _ => Act::Forward,
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn each_end_of_a_request_is_named_and_a_fulfilment_is_a_redemption() {
    let world = World::new().await;
    let (mint, holder) = (world.issued(""), World::key("holder"));
    for line in [
        "issue MINT 100 --to holder.json --ref deposit",
        "request create MINT 10 -k holder.json",
        "request reject MINT --holder holder.json --id 1",
        "request create MINT 20 -k holder.json",
        "request cancel MINT --id 1 -k holder.json",
        "request create MINT 30 -k holder.json",
    ] {
        world.frs(&format!("{} -y", line.replace("MINT", &mint.to_string()))).ok();
    }
    world.go_to_day(365).await;
    world.frs(&format!("request fulfil {mint} --holder holder.json --id 1 --ref =bar,7 -y")).ok();

    let returned = read(&world, &format!("events {mint} --kind request-returned"));
    assert_eq!(
        rows(&returned["events"], &["description"]),
        [
            format!("Reject request 1 of {holder}, and return 10 tokens from escrow."),
            format!("Cancel request 1 of {holder}, and return 20 tokens from escrow."),
        ]
    );
    let redeemed = format!("events {mint} --kind redeemed");
    assert_eq!(rows(&read(&world, &redeemed)["events"], &["event"]), ["RequestFulfilled"]);
    assert!(world.frs(&redeemed).ok().contains("Reference: =bar,7"));

    for owner in [holder, Token::new(mint).account_of(&holder)] {
        let statement = read(&world, &format!("statement {mint} --owner {owner}"));
        let lines = rows(&statement["movements"], &["entry", "tokens", "asset", "reference"]);
        assert_eq!(lines[0], "issued 100 100 deposit");
        assert_eq!(
            lines[5..],
            [
                "to escrow -30 -30",
                "from escrow 30 29.910000000",
                "redeemed -30 -29.910000000 =bar,7"
            ]
        );
        assert_adds_up(&statement);
    }
    let csv = world.frs(&format!("statement {mint} --owner {holder} --output csv")).ok();
    assert!(csv.contains(",\"'=bar,7\",\n"), "{csv}");
    assert_eq!(
        rows(&read(&world, &format!("statement {mint}"))["movements"], &["entry"]),
        ["issued"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn tokens_that_were_sent_to_the_collector_are_not_called_carry() {
    let world = World::new().await;
    let mint = world.issued("--beneficiary holder.json");
    let collect = format!("collect-carry {mint}");
    world.go_to_day(1).await;
    let crank = read(&world, &format!("reconcile {mint} -y"))["signature"].clone();

    // Neither a node with no history nor one that lags may turn carry into a gift, or the reverse.
    let proxy = Proxy::start(&world.url, without(crank)).await;
    let doubtful = || world.frs(&format!("{collect} --dry-run --url {}", proxy.url)).ok();
    assert!(doubtful().contains("Pay the collector's 0.082190675 tokens"));
    transfer(&world, mint, Token::new(mint).collector, "3").await;
    assert!(doubtful().contains("Pay the collector's 3.082190675 tokens"));
    proxy.set_rule(crate::support::first(9, "getSignaturesForAddress", || Act::Error(-32601)));
    assert!(doubtful().contains("Pay the collector's 3.082190675 tokens"));

    let split = "Pay 0.082190675 tokens of carry, and 3.000000000 that were sent in, to";
    assert!(world.frs(&format!("{collect} -y")).ok().contains(split));
    world.go_to_day(2).await;
    world.frs(&format!("reconcile {mint} -y")).ok();
    assert_eq!(read(&world, &format!("{collect} -y"))["events"][0]["sent_in"], "0.000000000");

    assert!(world.frs(&format!("events {mint}")).ok().contains(split));
    let events = read(&world, &format!("events {mint} --kind carry"));
    assert_eq!(rows(&events["events"], &["carry", "sent_in"]), ["0.082190675 3", "0.082192027 0"]);
    let statement = read(&world, &format!("statement {mint} --owner holder.json"));
    assert_eq!(
        rows(&statement["movements"], &["entry", "tokens"]),
        ["carry collected 0.082190675", "in 3", "carry collected 0.082192027"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn whatever_shows_an_amount_of_asset_shows_a_shortfall() {
    let world = World::new().await;
    let mint = world.create("--attestor attestor.json");
    let run = |line: &str| world.frs(&line.replace("MINT", &mint.to_string()));
    run("attest MINT --amount 1000 -k attestor.json -y").ok();
    run("issue MINT 1000 --ref a -y").ok();
    run("request create MINT 100 -y").ok();
    world.burn(mint, "100").await;
    transfer(&world, mint, Token::new(mint).collector, "100").await;
    let shown = [
        ("quote MINT", "0.9"),
        ("balance MINT", "630.0"),
        ("statement MINT", "630.0"),
        ("request list MINT", "90.0"),
        ("request create MINT 10 --dry-run", "9.0"),
        ("request fulfil MINT --id 1 --ref b --dry-run", "90.0"),
        ("redeem MINT --asset 20 --ref b --dry-run", "18.0"),
        ("redeem MINT --tokens 30 --ref b --unsigned", "27.0"),
        ("release-surplus MINT 40 --ref b --dry-run", "36.0"),
        ("collect-carry MINT --dry-run", "90.0"),
    ];
    for (line, _) in shown {
        run(&format!("{line} --strict")).ok();
    }

    run("attest MINT --amount 900 -k attestor.json -y").ok();
    for (line, covered) in shown {
        let ran = run(line);
        let said = format!("{}{}", ran.stdout, ran.stderr);
        assert!(
            said.contains(&format!("count covers only {covered}00000000 oz")),
            "{line}: {said}"
        );
        let warnings = &run(&format!("{line} --output json")).json()["warnings"];
        assert!(warnings.to_string().contains("SHORTFALL"), "{line}: {warnings}");
        run(&format!("{line} --strict")).fails(if line.contains(" --") { 2 } else { 8 }, "cover");
    }
    for line in ["receipt MINT a", "events MINT", "statement MINT --output csv"] {
        assert!(run(line).stderr.contains("SHORTFALL"), "{line}");
    }
    assert!(run("reconcile MINT --strict --dry-run").ok().contains("SHORTFALL"));
}

/// 100 basket tokens, each of half a token of two components. `id.json` can drain the second.
async fn basket(world: &World) -> (Pubkey, [Pubkey; 2]) {
    let mints = [world.issued("--asset gold"), world.issued("--permanent-delegate id.json")];
    let recipe = String::from_iter(mints.map(|mint| format!(" --component {mint}=0.5")));
    let created = read(world, &format!("basket create --name B --symbol B{recipe} -y"));
    let basket = created["mint"].as_str().unwrap().parse().unwrap();
    world.frs(&format!("basket mint {basket} 100 -y")).ok();
    (basket, mints)
}

async fn drain(world: &World, basket: Pubkey, mint: Pubkey, tokens: u64) {
    let (vault, units) = (Basket::new(basket).vault(&mint), tokens * frs_math::ONE);
    let burn = spl::burn(&TOKEN_2022, &vault, &mint, &World::key("id"), &[], units);
    world.send(&[burn.unwrap()], &[]).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_baskets_statement_keeps_a_waiting_claim_and_shows_only_what_was_paid_as_paid() {
    let world = World::new().await;
    let (basket, [_, mint]) = basket(&world).await;
    world.frs(&format!("basket redeem {basket} 60 --defer {mint} -y")).ok();
    world.go_to_day(365).await;
    let statement = format!("statement {basket}");
    let waiting = &read(&world, &statement)["components"][1];
    let last = json!([waiting["carry"], waiting["closing"]]);
    assert_eq!(
        rows(&last, &["tokens", "asset", "deferred"]),
        ["0 -0.150000000 30", "50 49.850000000 30"]
    );

    drain(&world, basket, mint, 10).await;
    world.frs(&format!("basket redeem {basket} 10 -y")).ok();
    let claimed = read(&world, &format!("basket claim {basket} --component {mint} -y"));
    let drawn = read(&world, &statement);
    let lines = |it: &Value| rows(&it["movements"], &["entry", "tokens", "deferred"]);
    assert_eq!(lines(&drawn), ["minted 100", "redeemed -60", "redeemed -10"]);
    assert_eq!(lines(&drawn["components"][0]), ["minted 50 0", "redeemed -30 0", "redeemed -5 0"]);
    assert_eq!(
        lines(&drawn["components"][1]),
        [
            "minted 50 0",
            "deferred 0 30",
            "redeemed -4 30",
            "lost -1 30",
            "claimed -24 0",
            "lost -6 0"
        ]
    );
    drawn["components"].as_array().unwrap().iter().for_each(assert_adds_up);
    let csv = world.frs(&format!("{statement} --output csv")).ok();
    assert!(csv.starts_with("time,entry,tokens,asset,q,signature,mint,deferred,counterparty\n"));

    // A claim is its holder's, and not a token account's.
    let account = Token::new(basket).account_of(&World::key("id"));
    let alone = read(&world, &format!("{statement} --owner {account}"));
    assert_eq!(
        lines(&alone["components"][1]),
        ["minted 50 0", "deferred -30 0", "redeemed -4 0", "lost -1 0"]
    );
    let proxy = Proxy::start(&world.url, without(claimed["signature"].clone())).await;
    world.frs(&format!("{statement} --url {}", proxy.url)).fails(9, "claim does not lead");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_drain_that_was_made_good_stays_in_a_baskets_events() {
    let world = World::new().await;
    let (basket, [gold, mint]) = basket(&world).await;
    drain(&world, basket, mint, 10).await;

    let quote = format!("quote {basket} --at 2027-03-18 --price gold=100");
    let quoted = read(&world, &format!("{quote} --price {mint}=10"));
    let each = rows(&quoted["components"], &["tokens", "asset"]);
    assert_eq!(each, ["0.500000000 0.498500000", "0.400000000 0.398800000"]);
    assert_eq!(quoted["value"], "53.838000000");
    assert!(quoted["warnings"].to_string().contains("owes 50.000000000"));
    assert!(world.frs(&quote).stderr.contains("no total"));
    world.frs(&format!("quote {basket} --price 100")).fails(2, "names a component");
    world.frs(&format!("quote {gold} --price 1 --price 2")).fails(2, "one --price");

    let redeemed = read(&world, &format!("basket redeem {basket} 10 -y"));
    transfer(&world, mint, Basket::new(basket).vault(&mint), "9").await;
    let kinds = |filter: &str| {
        rows(&read(&world, &format!("events {basket} {filter}"))["events"], &["event"]).join(" ")
    };
    assert_eq!(
        kinds(""),
        "BasketCreated BasketTableSet BasketMinted VaultDrained BasketRedeemed VaultRefilled"
    );
    assert_eq!(kinds("--kind drained,redeemed"), "VaultDrained BasketRedeemed");
    assert_eq!(kinds("--holder id.json"), "BasketMinted BasketRedeemed");
    assert_eq!(kinds("--from 2026-03-19"), "");
    let text = world.frs(&format!("events {basket}")).ok();
    assert!(text.contains(&format!("10.000000000 tokens of XAG ({mint}) were TAKEN")), "{text}");
    assert!(text.contains("SHORT"), "{text}");
    world.frs(&format!("events {basket} --kind issued")).fails(2, "one of: BasketCreated");
    world.frs(&format!("events {basket} --history x")).fails(2, "one token's");

    let drained = read(&world, &format!("events {basket} --kind drained"));
    for lost in [&redeemed["signature"], &drained["events"][0]["signature"]] {
        let proxy = Proxy::start(&world.url, without(lost.clone())).await;
        world.frs(&format!("events {basket} --url {}", proxy.url)).fails(9, "the node lacks");
    }
}
