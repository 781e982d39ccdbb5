//! No command flatters a token, and the rules are the SDK's.

use frs_client::{Judgement, Proof, checks};
use frs_math::{Asset, Tokens};
use serde_json::{Map, Value, json};

use crate::support::World;

#[tokio::test(flavor = "multi_thread")]
async fn each_token_is_judged_as_the_sdk_judges_it() {
    let world = World::new().await;
    let plain = world.snapshot(world.issued("")).await;
    let file: Value =
        std::fs::read_to_string("../../tests/judgements.json").unwrap().parse().unwrap();
    for case in file["cases"].as_array().unwrap() {
        let given = |name: &str| case["given"].get(name).unwrap_or(&file["base"][name]);
        let key = |value: &Value| value.as_str().map(World::key);
        let asset = |value: &Value| value.as_str().unwrap().parse::<Asset>().unwrap().0;
        let (mut it, powers) = (plain.clone(), given("powers"));

        let config = &mut it.config;
        let roles = [
            &mut config.admin,
            &mut config.issuer,
            &mut config.attestor,
            &mut config.guardian,
            &mut config.beneficiary,
        ];
        for (role, name) in
            roles.into_iter().zip(["admin", "issuer", "attestor", "guardian", "beneficiary"])
        {
            role.key = key(given(name)).unwrap_or_default();
        }
        config.spare[48..80].copy_from_slice(key(given("heir")).unwrap_or_default().as_ref());
        if let Some(ready_in) = given("recovery")["readyIn"].as_i64() {
            let stages = ["none", "started", "seconded", "opposed"];
            let stage = stages.iter().position(|it| given("recovery")["stage"] == *it).unwrap();
            config.spare[120..152].copy_from_slice(World::key("n").as_ref());
            config.spare[152..160].copy_from_slice(&(it.time as i64 + ready_in).to_le_bytes());
            config.spare[160] = stage as u8;
        }
        (config.reserve, config.surplus) = (asset(given("reserve")), asset(given("surplus")));
        (config.paused, it.mint.paused) =
            ((given("paused") == true).into(), given("mintPaused") == true);
        config.attestation_max_age.value = given("maxAge").as_u64().unwrap();
        if let Some(age) = given("count")["age"].as_u64() {
            let count = &mut config.attestation;
            (count.posted_at, count.counted_at, count.amount) =
                (it.time, it.time - age, asset(&given("count")["amount"]));
            count.sha256 = [(given("count")["list"] != false).into(); 32];
        }
        (config.supply, config.epoch_rate) = (asset(given("supply")), asset(given("rate")));
        it.mint.supply.0 =
            if given("mintSupply").is_null() { config.supply } else { asset(given("mintSupply")) };
        it.mint.mint_authority.take_if(|_| given("mintAuthority") == false);
        it.collector_frozen = given("collectorFrozen") == true;
        it.mint.metadata_authority = key(&powers["metadata"]);
        it.mint.compliance = frs_client::Compliance {
            freeze_authority: key(&powers["freeze"]),
            pause_authority: key(&powers["pause"]),
            permanent_delegate: key(&powers["permanent-delegate"]),
            transfer_hook: key(&powers["hook"]),
            hook_authority: key(&powers["hook-authority"]),
            default_frozen: false,
        };

        let mut judged = Judgement::of(&it, key(&powers["upgrade"])).unwrap();
        if let Some(requests) = given("requests").as_array() {
            let open = requests.iter().map(|open| {
                let mut request = checks::OpenRequest::default();
                request.requested_at = it.time - open["waited"].as_u64().unwrap();
                request.tokens = Tokens(asset(&open["tokens"]));
                request.min_asset = Asset(asset(&open["minAsset"]));
                request.is_for_asset = open["forAsset"] == true;
                request
            });
            judged.checks.extend([checks::requests(&it, open).unwrap()]);
        }
        let against =
            judged.checks.warnings().map(|it| (it.name.to_string(), json!(it.state.name())));
        let found = json!({
            "against": Map::from_iter(against),
            "level": judged.level(), "backing": judged.proof.name(), "shared": judged.shared, "stopped": judged.stopped,
            "withoutNotice": Vec::from_iter(judged.without_notice.iter().map(|(power, _)| power.describe().0)),
            "covered": it.covered("90".parse().unwrap()).unwrap().map(|it| it.to_string()),
        });
        assert_eq!(found, case["expected"], "{}", case["name"]);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn status_list_and_balance_say_what_counts_against_a_token() {
    let world = World::new().await;
    let mint =
        world.create("--issuer holder.json --attestor id.json --freeze-authority attestor.json");
    world.frs(&format!("attest {mint} --amount 10000 -y")).ok();
    world.frs(&format!("issue {mint} 10000 --ref a -k holder.json -y")).ok();

    let status = world.frs(&format!("status {mint}")).ok();
    let freezes = format!("{} can freeze any account", World::key("attestor"));
    for line in [
        "caution",
        Proof::SelfAttested.sentence(),
        "One key is the admin and the attestor",
        &freezes,
    ] {
        assert!(status.contains(line), "{line} is not in:\n{status}");
    }
    assert!(world.frs(&format!("audit {mint}")).ok().contains(Proof::SelfAttested.sentence()));

    world.frs(&format!("attest {mint} --amount 9100 -y")).ok();
    let judged = &world.frs(&format!("status {mint} --output json")).json()["judgement"];
    assert_eq!((&judged["level"], &judged["backing"]), (&json!("alarm"), &json!("short")));
    assert_eq!(&world.frs("list --output json").json()["tokens"][0]["judgement"], judged);
    let balance = format!("balance {mint} --owner holder.json");
    assert!(world.frs(&balance).ok().contains("covers only 9100.000000000 oz"));
    assert_eq!(world.frs(&format!("{balance} --output json")).json()["covered"], "9100.000000000");
}
