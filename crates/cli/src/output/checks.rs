//! A list of checks, as text, as JSON and as an exit code.

use anyhow::Result;
use frs_client::checks::{Check, Checks, Outcome, State};
use serde_json::{Value, json};

use super::warnings::is_allowed;
use crate::exit::Exit;

/// A line for each check that does not hold, and one that names the rest.
pub fn lines(checks: &Checks) -> Vec<(&'static str, String)> {
    let label = |check: &Check| match check.state {
        State::Fails => "FAILS",
        State::NotChecked => "Not checked",
        _ if is_allowed(check.name) => "Allowed",
        _ => "Warning",
    };
    let mut lines = Vec::new();
    for state in [State::Fails, State::Doubtful, State::NotChecked] {
        let these = checks.iter().filter(|check| check.state == state);
        lines.extend(these.map(|check| (label(check), format!("{check} [{}]", check.name))));
    }
    // Of several subjects, a check is named only if it holds for all.
    let mut holding = Vec::new();
    for name in checks.iter().map(|check| check.name) {
        let mut same = checks.iter().filter(|check| check.name == name);
        if same.all(|check| check.state == State::Holds) && !holding.contains(&name.as_str()) {
            holding.push(name.as_str());
        }
    }
    lines.extend(holding.chunks(6).map(|names| ("Holds", names.join(", "))));
    lines
}

/// The fields `checks` and `warnings`.
pub fn json(checks: &Checks) -> Value {
    let each = checks.iter().map(|it| {
        json!({
            "name": it.name.as_str(), "subject": it.subject, "state": it.state.name(),
            "sentence": it.sentence, "asked": it.asked, "allowed": is_allowed(it.name),
        })
    });
    let warnings = checks.warnings().filter(|it| !is_allowed(it.name)).map(ToString::to_string);
    json!({ "checks": Vec::from_iter(each), "warnings": Vec::from_iter(warnings) })
}

/// The verdict, and why.
pub fn verdict(checks: &Checks) -> String {
    let reason = match (checks.verdict(), checks.warnings().count()) {
        (Outcome::Pass, 0) => "every check that was made holds".into(),
        (Outcome::Pass, 1) => "no check fails, but one is doubtful".into(),
        (Outcome::Pass, doubtful) => format!("no check fails, but {doubtful} are doubtful"),
        _ => objections(checks),
    };
    format!("{}: {reason}", checks.verdict().name())
}

/// A verdict other than `pass`, as an error with its own exit code.
pub fn conclude(checks: &Checks) -> Result<()> {
    match checks.verdict() {
        Outcome::Pass => Ok(()),
        Outcome::Fail => Err(Exit::AuditFailed.because(objections(checks))),
        Outcome::Incomplete => Err(Exit::Incomplete.because(objections(checks))),
    }
}

/// All that fail, or else the first that could not be made.
fn objections(checks: &Checks) -> String {
    let failing = checks.iter().filter(|check| check.state == State::Fails);
    match (Vec::from_iter(failing.map(ToString::to_string)), checks.objection()) {
        (failing, _) if !failing.is_empty() => failing.join(". "),
        (_, Some(check)) => check.to_string(),
        (_, None) => "nothing was checked".into(),
    }
}
