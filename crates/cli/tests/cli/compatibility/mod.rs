//! `frs` must honour what each release left in `tests/fixtures/VERSION/cli`. Those never change.

mod csv;
mod record;

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use serde_json::{Value, json};
use solana_keypair::write_keypair_file;

use crate::support::{Act, Proxy, World, frs};

const FIXTURES: &str = "../../tests/fixtures";
const PRICES: &str = "Date,Close\n2024-01-01,2000\n2027-01-01,2000\n";
/// The fields whose values a script branches on.
const KEYWORDS: [&str; 5] = ["status", "verdict", "event", "kind", "setting"];

fn releases() -> Vec<PathBuf> {
    let folders = fs::read_dir(FIXTURES).unwrap();
    let all: Vec<_> = folders.map(|folder| folder.unwrap().path().join("cli")).collect();
    assert!(!all.is_empty());
    all
}

fn releases_with(file: &str) -> Vec<PathBuf> {
    let all = Vec::from_iter(releases().into_iter().filter(|it| it.join(file).exists()));
    assert!(!all.is_empty(), "no release has {file}");
    all
}

fn read(release: &Path, file: &str) -> String {
    fs::read_to_string(release.join(file)).unwrap()
}

/// The flags and variables of `command` and of each command under it, as `--help` gives them.
fn options(command: &str) -> BTreeMap<String, BTreeSet<String>> {
    let help = frs(&format!("{command} --help")).ok();
    let flags = help.lines().filter(|line| line.starts_with("  -") || line.starts_with("      --"));
    let flags = flags.flat_map(|line| line.split_whitespace().take_while(|it| it.starts_with('-')));
    let variables = help.split_whitespace().filter(|word| word.starts_with("FRS_"));
    let words = flags.chain(variables).map(|it| it.trim_end_matches([',', '=', ']']).to_owned());
    let mut found = BTreeMap::from([(format!("frs{command}"), words.collect())]);

    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let listed = listed.take_while(|line| !line.is_empty()).filter(|it| !it.starts_with("   "));
    let names = listed.filter_map(|line| line.split_whitespace().next());
    for name in names.filter(|name| *name != "help") {
        found.extend(options(&format!("{command} {name}")));
    }
    found
}

/// A world whose folder has the release's files and the story's keys.
async fn stage(release: &Path) -> World {
    let world = World::new().await;
    for file in ["token.toml", "controls.toml", "bars.csv"] {
        world.write(file, read(release, file));
    }
    if release.join("prices.csv").exists() {
        world.write("prices.csv", read(release, "prices.csv"));
    }
    for name in ["mint", "part", "basket"] {
        let file = world.folder.path().join(format!("{name}.json"));
        write_keypair_file(&World::keypair(name), file).unwrap();
    }
    world
}

/// A world with the accounts and the time at which the story ended, and none of its transactions.
async fn restored(release: &Path) -> (World, Value) {
    let world = stage(release).await;
    let chain: Value = serde_json::from_str(&read(release, "chain.json")).unwrap();
    for (address, account) in chain["accounts"].as_object().unwrap() {
        world.set_account(address.parse().unwrap(), account).await;
    }
    world.go_to(chain["time"].as_u64().unwrap()).await;
    (world, chain)
}

/// A command's exit code and JSON. `burn` is no command of ours, but Token-2022's. `$DESK` is
/// the story's desk.
async fn run(world: &World, line: &str) -> Value {
    if let Some(amount) = line.strip_prefix("burn ") {
        world.burn(World::key("mint"), amount).await;
        return json!({ "line": line });
    }
    let [mint, cash, owner] = ["mint", "part", "id"].map(|name| World::key(name).to_bytes());
    let seeds = [frs_desk::DESK_SEED, &mint, &cash, &owner, &[0; 8]];
    let desk = frs_client::Pubkey::find_program_address(&seeds, &frs_desk::ID).0.to_string();
    let ran = world.frs(&format!("{} --output json", line.replace("$DESK", &desk)));
    let output: Value = serde_json::from_str(&ran.stdout).unwrap_or_default();
    json!({ "line": line, "code": ran.code, "output": output })
}

/// Each field of `then` is in `now`, with the same type. Figures may be corrected, keywords not.
fn assert_keeps(then: &Value, now: Option<&Value>, path: &str) {
    let now = now.unwrap_or_else(|| panic!("{path} is gone"));
    let same_type = std::mem::discriminant(then) == std::mem::discriminant(now);
    assert!(same_type, "{path} was {then}, and is {now}");
    match then {
        Value::Object(fields) => fields
            .iter()
            .for_each(|(key, it)| assert_keeps(it, now.get(key), &format!("{path}.{key}"))),
        Value::Array(items) => (items.iter().enumerate())
            .for_each(|(at, it)| assert_keeps(it, now.get(at), &format!("{path}[{at}]"))),
        _ if KEYWORDS.iter().any(|key| path.ends_with(&format!(".{key}"))) => {
            assert_eq!(then, now, "{path}")
        }
        _ => {}
    }
}

#[test]
fn released_commands_flags_and_variables_are_all_still_there() {
    let now = options("");
    for release in releases() {
        for line in read(&release, "options.txt").lines() {
            let (command, words) = line.split_once(": ").unwrap();
            for word in words.split(' ') {
                let kept = now.get(command).is_some_and(|words| words.contains(word));
                assert!(kept, "`{command} {word}` is gone");
            }
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_released_script_gets_the_same_exit_codes_and_json_fields() {
    for release in releases() {
        let world = stage(&release).await;
        for then in read(&release, "story.jsonl").lines() {
            let then: Value = serde_json::from_str(then).unwrap();
            let line = then["line"].as_str().unwrap();
            let now = run(&world, line).await;
            assert_eq!(then["code"], now["code"], "{line}");
            if !then["output"].is_null() {
                assert_keeps(&then["output"], now.get("output"), &format!("`{line}`"));
            }
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_released_cache_is_enough_for_an_audit() {
    for release in releases() {
        let ((world, chain), mint) = (restored(&release).await, World::key("mint"));
        fs::create_dir(world.folder.path().join("cache")).unwrap();
        world.write(&format!("cache/{mint}.jsonl"), read(&release, "cache.jsonl"));
        if release.join("cache.index").exists() {
            world.write(&format!("cache/{mint}.index"), read(&release, "cache.index"));
        }

        // The first release kept one list of signatures, in which every transaction has an event.
        let (lists, only) = (chain["lists"].clone(), chain["signatures"].clone());
        let list = move |method: &str, params: &Value| match method {
            "getSignaturesForAddress" if params[1]["before"].is_null() => {
                Act::Reply(lists.get(params[0].as_str().unwrap()).unwrap_or(&only).clone())
            }
            "getSignaturesForAddress" => Act::Reply(json!([])),
            _ => Act::Forward,
        };
        let proxy = Proxy::start(&world.url, list).await;
        let audit = world.frs(&format!("audit {mint} --url {} --output json", proxy.url)).json();
        assert_eq!((&audit["verdict"], &audit["events"]), (&json!("pass"), &chain["events"]));
        assert!(proxy.calls("getTransaction").is_empty());
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_released_history_is_enough_for_an_audit() {
    for release in releases_with("history.jsonl") {
        let (world, chain) = restored(&release).await;
        world.write("history.jsonl", read(&release, "history.jsonl"));
        let audit = world.frs("audit mint.json --history history.jsonl --output json").json();
        assert_eq!((&audit["verdict"], &audit["events"]), (&json!("pass"), &chain["events"]));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_released_routes_file_is_still_read() {
    for release in releases_with("routes.toml") {
        let (world, _) = restored(&release).await;
        world.write("routes.toml", read(&release, "routes.toml"));
        // Its one route is another token's, which shows only once all of it has been read.
        let refusal = world.frs("audit mint.json --routes routes.toml").stderr;
        assert!(refusal.contains("the routes file has no route for"), "{refusal}");
    }
}
