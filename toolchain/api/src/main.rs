//! Checks rustdoc's JSON against each release's listing or, given a version, writes its listing.

mod listing;

use std::{env, fs, path::Path};

use anyhow::{Context, Result, bail, ensure};

use listing::Listing;

const CRATES: [&str; 9] = [
    "frs",
    "frs_basket",
    "frs_beacon",
    "frs_client",
    "frs_desk",
    "frs_inventory",
    "frs_markets",
    "frs_math",
    "frs_sandbox",
];
/// Crates that a release did not have. Any other listing that is missing is an error.
const ABSENT: [&str; 7] = [
    "0.1.0/frs_basket.txt",
    "0.1.0/frs_beacon.txt",
    "0.1.0/frs_desk.txt",
    "0.1.0/frs_inventory.txt",
    "0.1.0/frs_markets.txt",
    "0.2.0/frs_desk.txt",
    "0.2.0/frs_markets.txt",
];

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [json, releases, version @ ..] = arguments.as_slice() else {
        bail!("usage: frs-api JSON_FOLDER RELEASES_FOLDER [VERSION]");
    };
    let mut broken = 0;
    for name in CRATES {
        let now = Listing::read(name, &Path::new(json).join(format!("{name}.json")))
            .with_context(|| format!("reading the items of {name}"))?;
        let file = format!("{name}.txt");
        match version.first() {
            Some(version) => pin(&now, &Path::new(releases).join(version), &file)?,
            None => broken += check(&now, Path::new(releases), &file)?,
        }
    }
    ensure!(broken == 0, "{broken} released items are gone or changed");
    Ok(())
}

fn pin(now: &Listing, release: &Path, file: &str) -> Result<()> {
    let path = release.join(file);
    ensure!(!path.exists(), "{} is pinned already. Raise the version first", path.display());
    fs::create_dir_all(release)?;
    Ok(fs::write(path, now.text())?)
}

/// Prints and counts the released lines that no longer hold.
fn check(now: &Listing, releases: &Path, file: &str) -> Result<usize> {
    let mut broken = 0;
    for release in fs::read_dir(releases)? {
        let path = release?.path().join(file);
        if ABSENT.iter().any(|absent| path.ends_with(absent)) {
            continue;
        }
        let then = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
        let lost = now.lacks(&then);
        lost.iter().for_each(|line| eprintln!("no longer true: {line}"));
        println!("{}: {} lines, {} broken", path.display(), then.lines().count(), lost.len());
        broken += lost.len();
    }
    Ok(broken)
}
