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
/// The fields whose values a script branches on.
const KEYWORDS: [&str; 5] = ["status", "verdict", "event", "kind", "setting"];

fn releases() -> Vec<PathBuf> {
    let folders = fs::read_dir(FIXTURES).unwrap();
    let all: Vec<_> = folders.map(|folder| folder.unwrap().path().join("cli")).collect();
    assert!(!all.is_empty());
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
    write_keypair_file(&World::keypair("mint"), world.folder.path().join("mint.json")).unwrap();
    world
}

/// A command's exit code and JSON. `burn` is no command of ours, but Token-2022's.
async fn run(world: &World, line: &str) -> Value {
    if let Some(amount) = line.strip_prefix("burn ") {
        world.burn(World::key("mint"), amount).await;
        return json!({ "line": line });
    }
    let ran = world.frs(&format!("{line} --output json"));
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
        let (world, mint) = (stage(&release).await, World::key("mint"));
        let chain: Value = serde_json::from_str(&read(&release, "chain.json")).unwrap();
        for (address, account) in chain["accounts"].as_object().unwrap() {
            world.set_account(address.parse().unwrap(), account).await;
        }
        world.go_to(chain["time"].as_u64().unwrap()).await;
        fs::create_dir(world.folder.path().join("cache")).unwrap();
        world.write(&format!("cache/{mint}.jsonl"), read(&release, "cache.jsonl"));

        let listed = chain["signatures"].clone();
        let list = move |method: &str, params: &Value| match method {
            "getSignaturesForAddress" if params[1]["before"].is_null() => {
                Act::Reply(listed.clone())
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
