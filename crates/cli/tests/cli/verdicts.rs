//! No verdict says more than was checked.

use frs_client::Pubkey;
use serde_json::{Value, json};

use crate::support::{Act, Proxy, Ran, World};

const LIST: &str = "Serial,Refiner,Fine oz\nA1,PAMP,400.100\nA2,PAMP,399.900\nA3,PAMP,400.000\n";
const SHORTER: &str = "Serial,Refiner,Fine oz\nA1,PAMP,400.100\nA2,PAMP,399.900\n";

/// A token with nothing to say against it: 1,200 oz counted on day 0, and issued.
fn sound(world: &World, options: &str) -> Pubkey {
    let (guardian, admin) = (World::key("guardian"), World::key("holder"));
    let roles = format!("--attestor attestor.json --guardian {guardian} --admin {admin}");
    let mint = world.create(&format!("{roles} --issuer id.json --unit oz {options}"));
    world.write("march.csv", LIST);
    world.frs(&format!("attest {mint} --bars march.csv -k attestor.json -y")).ok();
    world.frs(&format!("issue {mint} 1200 --ref first -y")).ok();
    mint
}

/// Its JSON, and the state of each check that was asked for and does not hold.
pub fn against(ran: Ran, code: i32) -> (Value, Value) {
    assert_eq!(ran.code, Some(code), "{ran:#?}");
    let json: Value = serde_json::from_str(&ran.stdout).unwrap();
    let checks = json["checks"].as_array().unwrap().iter();
    let warnings = checks.filter(|it| it["asked"] == true && it["state"] != "holds");
    let states = warnings.map(|it| (it["name"].as_str().unwrap().to_owned(), it["state"].clone()));
    (states.collect(), json)
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sound_token_names_what_was_not_checked() {
    let world = World::new().await;
    let mint = sound(&world, "");
    let (doubts, status) = against(world.frs(&format!("status {mint} --strict --output json")), 0);
    assert_eq!((doubts, &status["judgement"]["level"]), (json!({}), &json!("sound")));
    let checks = status["checks"].as_array().unwrap().iter();
    let left_out = Vec::from_iter(checks.filter(|it| it["state"] == "not-checked"));
    assert_eq!((left_out.len(), &left_out[0]["name"]), (1, &json!("history")));
    assert!(
        world.frs(&format!("status {mint}")).ok().contains("Not checked           `frs audit`")
    );

    let audit = world.frs(&format!("audit {mint} --bars march.csv --strict --output json")).json();
    assert_eq!((&audit["level"], &audit["warnings"]), (&json!("sound"), &json!([])));
    let checks = audit["checks"].as_array().unwrap().iter();
    assert_eq!(checks.filter(|it| it["state"] != "holds" && it["name"] != "list-date").count(), 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn gold_that_was_redeemed_after_a_count_is_not_cleared_in_silence() {
    let world = World::new().await;
    let mint = sound(&world, "");
    world.go_to_day(109).await;
    world.frs(&format!("redeem {mint} --asset 400 --ref july -y")).ok();
    world.go_to_day(116).await;
    let june = format!("attest {mint} --amount 1200 --counted-at 2026-06-30 -k attestor.json");

    let preview = world.frs(&format!("{june} --dry-run")).ok();
    let as_of = "0.000000000 oz had been redeemed or released, not counting 400.000000000 oz since";
    assert!(preview.contains(as_of) && preview.contains("It clears 0.000000000 oz"), "{preview}");

    let twice = "the other 400.000000000 oz had already left the vault";
    world.frs(&format!("{june} --cleared 400 --strict -y")).fails(2, twice);
    assert_eq!(world.snapshot(mint).await.backing().unwrap().unwrap().count.cleared.0, 0);
    let posted = world.frs(&format!("{june} --cleared 400 -y --output json")).json();
    assert!(posted["warnings"][0].as_str().unwrap().contains(twice), "{posted}");

    world.frs(&format!("issue {mint} 400 --ref again -y")).ok();
    let (doubts, audit) = against(world.frs(&format!("audit {mint} --output json")), 0);
    assert_eq!(doubts, json!({ "cleared": "doubtful", "count-list": "doubtful" }));
    assert_eq!(audit["level"], "caution");
    let count = &audit["counts"][1];
    assert_eq!(
        (&count["cleared"], &count["removed"]),
        (&json!("400.000000000"), &json!("0.000000000"))
    );
    world.frs(&format!("audit {mint} --strict --allow count-list")).fails(8, twice);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_old_list_does_not_wipe_out_a_shortfall() {
    let world = World::new().await;
    let mint = sound(&world, "");
    let attest = |options: &str| world.frs(&format!("attest {mint} {options} -k attestor.json -y"));
    world.go_to_day(35).await;
    world.write("april.csv", SHORTER);
    attest("--bars april.csv --uri https://example.com/april.csv").ok();
    world.go_to_day(42).await;

    let before = "was attested before, as counted on 2026-03-18";
    attest("--bars march.csv --strict").fails(2, before);
    assert!(attest("--bars march.csv").stderr.contains(before));
    let (doubts, audit) = against(world.frs(&format!("audit {mint} --output json")), 0);
    assert_eq!(doubts, json!({ "list-reused": "doubtful", "past-shortfall": "doubtful" }));
    assert_eq!(audit["counts"][1]["shortfall"], "400.000000000");

    let text = world.frs(&format!("audit {mint}")).ok();
    let row = text.lines().find(|line| line.starts_with("2026-04-22")).unwrap();
    let hash = &audit["counts"][1]["sha256"].as_str().unwrap()[..12];
    for cell in ["800.000000000", "400.000000000", hash, "https://example.com/april.csv"] {
        assert!(row.contains(cell), "{cell} is not in {row}");
    }
    assert!(text.contains("The count posted on 2026-04-22 fell 400.000000000 oz short"), "{text}");

    let replaced = "Attested on 2026-04-22, and since replaced";
    world.frs(&format!("audit {mint} --bars april.csv")).fails(9, replaced);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_list_is_held_to_its_own_date() {
    let world = World::new().await;
    let mint = sound(&world, "");
    world.go_to_day(60).await;
    world.write("dated.csv", format!("Bar list as at 1 April 2026\n{LIST}"));
    let attest = format!("attest {mint} --bars dated.csv -k attestor.json");
    for (counted_at, doubt) in [
        ("2026-03-31T09:59:59Z", Some("cannot be what was counted then")),
        ("2026-03-31T10:00:00Z", None),
        ("2026-04-02T11:59:59Z", None),
        ("2026-04-02T12:00:00Z", Some("shows nothing newer than its own date")),
    ] {
        let ran = world.frs(&format!("{attest} --counted-at {counted_at} --dry-run --strict"));
        match doubt {
            Some(doubt) => drop(ran.fails(2, doubt)),
            None => drop(ran.ok()),
        }
    }
    let posted = world.frs(&format!("{attest} -y"));
    assert!(posted.stderr.contains("The list is dated 2026-04-01, and the count 2026-05-17"));
    let audit = world.frs(&format!("audit {mint} --bars dated.csv --output json"));
    assert_eq!(against(audit, 0).0, json!({ "list-date": "doubtful" }));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_old_count_and_an_ignored_request_are_cautions_wherever_a_token_is_judged() {
    let world = World::new().await;
    let mint = sound(&world, "--attestation-max-age 3650d");
    world.frs(&format!("request create {mint} 600 --min-asset 1 -y")).ok();
    world.go_to_day(3_116).await;
    let expected = json!({ "count-age": "doubtful", "requests": "doubtful" });

    let (doubts, status) = against(world.frs(&format!("status {mint} --output json")), 0);
    assert_eq!((&doubts, &status["judgement"]["level"]), (&expected, &json!("caution")));
    assert_eq!(world.frs("list --output json").json()["tokens"][0]["checks"], status["checks"]);
    assert_eq!(against(world.frs(&format!("audit {mint} --output json")), 0).0, expected);
    assert!(world.frs(&format!("status {mint}")).ok().contains("has waited 3116d"));
}

#[tokio::test(flavor = "multi_thread")]
async fn an_option_that_has_no_effect_is_accepted_with_a_warning() {
    let world = World::new().await;
    let mint = sound(&world, "");
    let attest = format!("attest {mint} --amount 1200 -k attestor.json --dry-run");
    for (command, option, code, warning) in [
        (&format!("status {mint}"), "--fee-payer id.json", 8, "pays no fee"),
        (&format!("request list {mint}"), "--fee-payer id.json", 8, "pays no fee"),
        (&format!("quote {mint}"), "--no-cache", 8, "no history is read"),
        (&attest, "--parallel 2", 2, "no history is read"),
        (&attest, "--rate-limit 5", 2, "no history is read"),
    ] {
        world.frs(&format!("{command} --strict")).ok();
        let warned = world.frs(&format!("{command} {option} --output json")).json();
        assert!(warned["warnings"][0].as_str().unwrap().contains(warning), "{command} {option}");
        world.frs(&format!("{command} {option} --strict")).fails(code, "--allow ignored");
    }
    world.frs(&format!("{attest} --fee-payer id.json --strict")).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn strict_makes_each_warning_final_unless_it_is_allowed() {
    let world = World::new().await;
    let mint = sound(&world, "--freeze-authority holder.json");
    let strictly =
        |line: &str| Ran::from(world.command(line).env("FRS_STRICT", "1").output().unwrap());
    for command in [format!("status {mint}"), format!("audit {mint}"), "list".into()] {
        world.frs(&command).ok();
        world.frs(&format!("{command} --strict")).fails(8, "pass --allow freeze");
        strictly(&command).fails(8, "can freeze any account");
        strictly(&format!("{command} --allow upgrade")).fails(8, "can freeze any account");
        strictly(&format!("{command} --allow upgrade,freeze")).ok();
    }
    let allowed = world.frs(&format!("status {mint} --allow freeze --output json")).json();
    assert_eq!(
        (&allowed["warnings"], &allowed["judgement"]["level"]),
        (&json!([]), &json!("caution"))
    );
    world.frs(&format!("status {mint} --allow freze")).fails(2, "similar value exists: 'freeze'");
    for command in [format!("audit {mint}"), format!("attest {mint} --amount 1200 -y")] {
        world.frs(&format!("{command} --unit kg")).fails(2, "Pass --bars, or leave them out");
    }
    world.frs(&format!("crank {mint} --strict")).fails(2, "neither --strict nor --allow");

    let no_unit = "create --name Silver --symbol XAG --rate 0.3% --asset silver --strict";
    for sending in ["--yes", "--dry-run"] {
        world.frs(&format!("{no_unit} {sending}")).fails(2, "nothing was sent");
    }
    let to_a_vault = format!("change propose {mint} issuer {} -k holder.json", World::vault("v"));
    assert_eq!(
        world.frs(&format!("{to_a_vault} --unsigned --strict")).fails(2, "--allow address").stdout,
        ""
    );
    assert_eq!(world.chain.mints().await.unwrap(), [mint]);

    // What fails is no mere warning.
    world.frs(&format!("attest {mint} --amount 1 -k attestor.json -y")).ok();
    world.frs(&format!("audit {mint} --allow cover")).fails(8, "SHORTFALL");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_check_whose_evidence_the_node_withholds_never_holds() {
    let world = World::new().await;
    let mint = sound(&world, "");
    world.write("again.csv", format!("{LIST}\n"));
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    let through = |line: &str| world.frs(&format!("{line} --url {} --output json", proxy.url));
    let withhold = |name: &'static str, act: fn() -> Act| {
        proxy.set_rule(move |method, _| if method == name { act() } else { Act::Forward });
    };

    withhold("getProgramAccounts", || Act::Error(-32601));
    let checks = through(&format!("status {mint}")).json()["checks"].clone();
    let requests = checks.as_array().unwrap().iter().find(|it| it["name"] == "requests").unwrap();
    assert_eq!(requests["state"], "not-checked");

    let unmade = ["cleared", "history", "list-reused", "past-shortfall", "requests"];
    let attest = format!("attest {mint} --bars again.csv -k attestor.json --no-cache --dry-run");
    for (method, act) in [
        ("getSignaturesForAddress", (|| Act::Reply(json!([]))) as fn() -> Act),
        ("getTransaction", || Act::Reply(Value::Null)),
    ] {
        withhold(method, act);
        let (doubts, _) = against(through(&format!("audit {mint} --no-cache")), 9);
        assert_eq!(doubts, Value::from_iter(unmade.map(|name| (name, "not-checked"))));
        assert_eq!(
            through(&attest).json()["warnings"],
            json!(["The check `list-reused` needs the whole history"])
        );
    }
    withhold("getSignaturesForAddress", || Act::Error(-32601));
    through(&format!("{attest} --strict")).fails(2, "needs the whole history");

    // The program's data is gone, is not understood, or is another loader's.
    for edit in [
        (|program, data| *data = program.take()) as fn(&mut Value, &mut Value),
        |_, data| *data = Value::Null,
        |_, data| data["data"] = json!(["CQAAAA==", "base64"]),
        |program, _| program["owner"] = json!("LoaderV411111111111111111111111111111111111"),
    ] {
        proxy.set_rule(move |method, params| {
            if method != "getMultipleAccounts" || params[0][0] != frs::ID.to_string() {
                return Act::Forward;
            }
            Act::Edit(Box::new(move |result| {
                let [program, data] = &mut result["value"].as_array_mut().unwrap()[..] else {
                    panic!()
                };
                edit(program, data);
            }))
        });
        for command in ["status", "audit"] {
            through(&format!("{command} {mint}")).fails(4, "who can upgrade the program");
        }
    }
}
