//! Tokens of any asset, in any unit.

use serde_json::{Value, json};

use crate::support::World;

#[tokio::test(flavor = "multi_thread")]
async fn every_command_speaks_the_tokens_own_unit() {
    let world = World::new().await;
    world.write("token.toml", "asset = 'silver'\nunit = 'Grams'\nissue-cap = '5kg'");
    let mint = world.create("--file token.toml --attestor attestor.json");
    let status = world.frs(&format!("status {mint} --output json")).json();
    assert_eq!((&status["asset"], &status["unit"]), (&json!("silver"), &json!("g")));
    assert_eq!(status["issue_cap"], "5000.000000000");

    for line in [
        "attest MINT --amount 0.004t -k attestor.json -y",
        "issue MINT 1.5kg --ref a -y",
        "issue MINT 1500 --ref a -y",
        "issue MINT 3kg --ref b -y",
        "redeem MINT --asset 1oz --ref c -y",
        "redeem MINT --tokens 1 --min-asset 1g --ref d -y",
        "request create MINT 5 --min-asset 0.001kg -y",
        "request list MINT",
        "request fulfil MINT --id 1 --ref e -y",
        "change propose MINT issue-cap 1lb -y",
        "release-surplus MINT 1g --ref f -y",
        "receipt MINT a",
        "quote MINT",
        "balance MINT",
        "status MINT",
        "list",
        "audit MINT",
        "events MINT",
        "statement MINT",
    ] {
        let ran = world.frs(&line.replace("MINT", &mint.to_string()));
        let said = format!("{}{}", ran.stdout, ran.stderr);
        let words = Vec::from_iter(said.split(|c: char| !c.is_alphanumeric()));
        assert!(
            words.contains(&"g") && !words.contains(&"oz") && !said.contains("Ounces"),
            "{line}: {said}"
        );
    }
    assert_eq!(world.frs(&format!("audit {mint} --output json")).json()["events"], 8);
    assert_eq!(world.snapshot(mint).await.config.reserve, 1_462_896_523_200);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_amount_that_does_not_convert_exactly_is_refused() {
    let world = World::new().await;
    let (plain, carbon) = (world.create(""), world.create("--asset carbon --unit tCO2e"));
    let issue =
        |mint, amount: &str| world.frs(&format!("issue {mint} '{amount}' --ref a --dry-run"));
    issue(plain, "1kg").fails(2, "between 32.150746568 and 32.150746569 oz");
    issue(plain, "1 ton").fails(2, "does not convert");
    issue(plain, "1,250g").fails(2, "1250 or 1.250");
    issue(carbon, "1t").fails(2, "counts in tCO2e");
    assert!(issue(plain, "31.1034768 g").ok().contains("for 1.000000000 oz"));
    assert!(issue(carbon, "5tCO2e").ok().contains("for 5.000000000 tCO2e"));
    world.frs(&format!("request create {plain} 1kg")).fails(2, "Only an amount of asset");

    let status = world.frs(&format!("status {plain} --output json")).json();
    assert_eq!((&status["asset"], &status["unit"]), (&Value::Null, &json!("oz")));
    for (options, cause) in
        [("--unit ton", "several masses"), ("--asset kg", "--unit"), ("--unit 100g", "number")]
    {
        world.frs(&format!("create --name A --symbol A --rate 1% {options}")).fails(2, cause);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn creation_and_status_say_when_q_reaches_its_floor() {
    let world = World::new().await;
    let create =
        "create --name Wheat --symbol W --asset wheat --unit bu --rate 20% -y --output json";
    world.frs(create).fails(3, "--rate-cap of up to 30.00%");
    let created = world.frs(&format!("{create} --rate-cap 30%")).json();
    assert!(created["warnings"][0].as_str().unwrap().contains("from 2030-09-16"));
    let status = world.frs(&format!("status {} --output json", created["mint"])).json();
    assert_eq!(status["floor_at"], "2030-09-16T00:00:00Z");
    assert!(status["warnings"].to_string().contains("2030-09-16"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_strangers_unit_stays_text() {
    let world = World::new().await;
    let hostile = Some("=\x1b[2J\n\u{202e}".to_owned());
    let denomination = frs::Denomination { asset: hostile.clone(), unit: hostile };
    let mint = world.many_in(1, "A", denomination).await[0];
    for line in ["status", "quote", "balance", "audit", "events", "statement", "request list"] {
        let ran = world.frs(&format!("{line} {mint}"));
        assert!(ran.stdout.contains("=\\u{1b}[2J\\n\\u{202e}"), "{line}: {}", ran.stdout);
        assert!(!format!("{}{}", ran.stdout, ran.stderr).contains(['\x1b', '\u{202e}']));
    }
    assert!(world.frs(&format!("events {mint} --output csv")).stdout.contains(",'=\\u{1b}"));
}
