//! What a token's earlier counts say of its last one.

use frs::Report;
use frs_math::{Asset, DAY, Removals};

use super::{
    check::{Check, Checks},
    name::Name,
};
use crate::{
    counts::{Counts, PastCount},
    text::{date, time},
};

/// For how long after it is posted a bad count is held against a token.
const MEMORY: u64 = 90 * DAY;

/// The checks of a token's counts `now`, when it `is_short` or is not. In a part of the history a
/// bad count can be found, and the lack of one shows nothing.
pub(crate) fn of_counts(counts: &Counts, now: u64, is_short: bool, unit: &str) -> Checks {
    let (last, is_whole) = (counts.all().last(), counts.is_whole());
    let is_lately = |it: &&PastCount| now.saturating_sub(it.posted_at) <= MEMORY;
    let lately = || counts.all().iter().rev().filter(is_lately);

    // A shortfall that stands is the `cover` check's.
    let over =
        lately().skip((is_short && is_whole).into()).filter(|it| it.shortfall != Asset::ZERO);
    let short = Vec::from_iter(over.map(|it| {
        format!("The count posted on {} fell {} {unit} short", date(it.posted_at), it.shortfall)
    }));
    let cleared = last
        .into_iter()
        .chain(lately())
        .find_map(|it| overcleared(it.count.counted_at, it.count.cleared, it.removed, unit));
    let reused = last.and_then(|it| reused(counts, it.sha256?, it.count.counted_at));

    let short = (!short.is_empty()).then(|| short.join(". "));
    Checks::from_iter(
        [
            (Name::PastShortfall, short, "No earlier count of the last 90 days fell short"),
            (
                Name::Cleared,
                cleared,
                "No count that bears on today cleared more than had been removed",
            ),
            (Name::ListReused, reused, "The last count names no list of an earlier one"),
        ]
        .map(|(name, doubt, evidence)| finding(name, doubt, is_whole.then_some(evidence))),
    )
}

/// The same, of a `report` that is about to be posted.
pub fn of_report(report: &Report, unit: &str, counts: &Counts) -> Checks {
    let (removed, cleared) = (counts.removed_by(report.counted_at), Removals(report.cleared));
    let (mut checks, is_whole) = (Checks::default(), counts.is_whole());
    if cleared != Removals(0) {
        // What a part of the history has removed is only a least figure.
        let doubt = overcleared(report.counted_at, cleared, removed, unit);
        let evidence = doubt.is_none().then_some("It clears no more than had been removed");
        checks.extend([finding(Name::Cleared, doubt.filter(|_| is_whole), evidence)]);
    }
    if report.sha256 != [0; 32] {
        let doubt = reused(counts, report.sha256, report.counted_at);
        let evidence = is_whole.then_some("Its list is that of no earlier count");
        checks.extend([finding(Name::ListReused, doubt, evidence)]);
    }
    checks
}

fn finding(name: Name, doubt: Option<String>, evidence: Option<&str>) -> Check {
    match (doubt, evidence) {
        (Some(doubt), _) => Check::doubtful(name, doubt),
        (None, Some(evidence)) => Check::holds(name, evidence),
        (None, None) => needs_history(name),
    }
}

pub(crate) fn needs_history(name: Name) -> Check {
    Check::unavailable(name, format!("The check `{name}` needs the whole history"))
}

fn overcleared(
    counted_at: u64,
    cleared: Removals,
    removed: Removals,
    unit: &str,
) -> Option<String> {
    let excess = Removals(cleared.0.checked_sub(removed.0).filter(|it| *it != 0)?);
    Some(format!(
        "The count of {} clears {cleared} {unit}, and only {removed} {unit} had been removed by then. \
         That is right only if the other {excess} {unit} had already left the vault, or nothing is \
         delivered for them. Otherwise they can be issued a second time",
        time(counted_at)
    ))
}

/// A count that is posted again under its own date is a correction, and claims nothing newer.
fn reused(counts: &Counts, sha256: [u8; 32], counted_at: u64) -> Option<String> {
    let first = counts.of_list(sha256).find(|it| it.count.counted_at < counted_at)?;
    Some(format!(
        "The list of the count of {} was attested before, as counted on {}. It shows nothing newer than that",
        date(counted_at),
        date(first.count.counted_at)
    ))
}

#[cfg(test)]
mod tests {
    use serde_json::{Map, Value};

    use super::*;

    #[test]
    fn each_record_of_counts_is_judged_as_the_sdk_judges_it() {
        let file: Value =
            std::fs::read_to_string("../../tests/judgements.json").unwrap().parse().unwrap();
        let now = 1_000 * DAY;
        let ago = |seconds: &Value| now - seconds.as_u64().unwrap();
        let asset = |text: &Value| text.as_str().unwrap_or("0").parse::<Asset>().unwrap();
        for case in file["histories"].as_array().unwrap() {
            let mut counts = Counts::default();
            counts.is_whole = case["whole"] != false;
            for it in case["events"].as_array().unwrap() {
                if it["removed"].is_string() {
                    counts
                        .record_removals(ago(&it["ago"]), Removals(asset(&it["removed"]).0.into()));
                    continue;
                }
                let report = Report {
                    amount: 0,
                    counted_at: ago(it.get("countedAgo").unwrap_or(&it["ago"])),
                    cleared: asset(&it["cleared"]).0.into(),
                    sha256: [it["list"].as_u64().unwrap_or(0) as u8; 32],
                    uri: String::new(),
                };
                counts.record(
                    &report,
                    ago(&it["ago"]),
                    asset(&it["shortfall"]),
                    Default::default(),
                );
            }
            let checks = of_counts(&counts, now, case["short"] == true, "oz");
            let against = checks.warnings().map(|it| (it.name.to_string(), it.state.name().into()));
            assert_eq!(Value::from(Map::from_iter(against)), case["against"], "{}", case["name"]);
        }
    }
}
