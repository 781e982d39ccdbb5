//! Each release's CSV columns, in `tests/api/VERSION/csv.txt`. New ones go at the end of a row.

use std::{fs, path::Path};

use frs_client::Pubkey;

use crate::support::World;

const RELEASES: &str = "../../tests/api";
const FILE: &str = "csv.txt";
const COMMANDS: [&str; 8] = [
    "simulate --rate 0.3% --days 1",
    "simulate --rate 0.3% --days 1 --compare-etf",
    "simulate --rate 1% --prices prices.csv --range 1% --vault-bill 8 --loan 80% --liquidate-at 86%",
    "audit $MINT",
    "statement $MINT --owner id.json --from 2026-03-18 --to 2026-03-18",
    "events $MINT",
    "desk trades $DESK",
    "holders $MINT",
];

fn header(world: &World, mint: Pubkey, command: &str) -> String {
    world.write("prices.csv", super::PRICES);
    let mut line = format!("{} --output csv", command.replace("$MINT", &mint.to_string()));
    if line.contains("$DESK") {
        let terms =
            "--pricer holder.json --floor 1 --ceiling 1 --daily-limit 1 --yes --output json";
        let opened =
            world.frs(&format!("desk open {mint} --cash {} {terms}", world.create(""))).json();
        line = line.replace("$DESK", opened["desk"].as_str().unwrap());
    }
    world.frs(&line).ok().lines().next().unwrap().to_owned()
}

#[tokio::test(flavor = "multi_thread")]
async fn released_csv_columns_keep_their_names_and_places() {
    let world = World::new().await;
    let mint = world.issued("");
    for release in fs::read_dir(RELEASES).unwrap() {
        for line in fs::read_to_string(release.unwrap().path().join(FILE)).unwrap().lines() {
            let (command, then) = line.split_once(": ").unwrap();
            let now = header(&world, mint, command);
            let is_kept = format!("{now},").starts_with(&format!("{then},"));
            assert!(is_kept, "`{command}` had the columns {then}, and has {now}");
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "run once for each release"]
async fn write_the_fixtures_of_this_version() {
    let folder = Path::new(RELEASES).join(env!("CARGO_PKG_VERSION"));
    assert!(!folder.join(FILE).exists(), "a release's columns are never written again");
    let world = World::new().await;
    let mint = world.issued("");
    let lines = COMMANDS.map(|command| format!("{command}: {}\n", header(&world, mint, command)));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join(FILE), lines.concat()).unwrap();
}
