//! The warnings of one run, and what `--strict` and `--allow` make of them.

use std::sync::{Mutex, MutexGuard, PoisonError};

use frs_client::checks::{Check, Checks, Name};

use super::{stream::tell, text::plain};

static STATE: Mutex<State> = Mutex::new(State {
    is_strict: false,
    allowed: Vec::new(),
    given: Vec::new(),
    unlisted: Vec::new(),
});

struct State {
    is_strict: bool,
    allowed: Vec<Name>,
    /// Every warning so far, but those that are allowed.
    given: Vec<(Name, String)>,
    /// Those that went to standard error, and are not yet in the JSON.
    unlisted: Vec<String>,
}

fn state() -> MutexGuard<'static, State> {
    STATE.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn configure(is_strict: bool, allowed: &[Name]) {
    let mut state = state();
    (state.is_strict, state.allowed) = (is_strict, allowed.into());
}

/// Whether the user has accepted this check, so that it is no warning.
pub fn is_allowed(name: Name) -> bool {
    state().allowed.contains(&name)
}

/// Counts a warning that the caller shows. Returns false if it is allowed, or was given before.
pub fn note(name: Name, warning: &str) -> bool {
    let (mut state, entry) = (state(), (name, warning.to_owned()));
    let is_new = !state.allowed.contains(&name) && !state.given.contains(&entry);
    state.given.extend(is_new.then_some(entry));
    is_new
}

/// The same for the warnings among the `checks` that a command's result shows.
pub fn note_all(checks: &Checks) {
    for check in checks.warnings() {
        note(check.name, &check.to_string());
    }
}

/// Prints a warning to standard error, and adds it to the `warnings` of the JSON.
pub fn warn(name: Name, warning: impl ToString) {
    let warning = warning.to_string();
    if note(name, &warning) {
        tell_warning(&warning);
        state().unlisted.push(warning);
    }
}

/// Warns of a check, unless it holds.
pub fn heed(check: &Check) {
    if check.is_warning() {
        warn(check.name, check);
    }
}

/// Only prints it.
pub fn tell_warning(warning: impl AsRef<str>) {
    tell(format!("warning: {}\n", plain(warning.as_ref())));
}

pub(super) fn take_unlisted() -> Vec<String> {
    std::mem::take(&mut state().unlisted)
}

/// Why `--strict` stops here, if it does.
pub fn objection() -> Option<String> {
    let state = state();
    let (_, first) = state.given.first().filter(|_| state.is_strict)?;
    let names = Name::ALL.iter().filter(|name| state.given.iter().any(|(it, _)| it == *name));
    let names = Vec::from_iter(names.map(|name| name.as_str())).join(",");
    let (more, these) = if state.given.len() == 1 { ("", "it") } else { (", and more", "them") };
    Some(format!(
        "--strict makes a warning final: {first}{more}. To accept {these}, pass --allow {names}"
    ))
}
