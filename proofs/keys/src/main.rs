//! Searches every order in which a token's keys can act, by calling `Config`'s own methods.
//!
//! It prints a line for each claim, and a shortest trace for each that fails.

mod call;
mod cast;
mod drill;
mod honest;
mod notice;
mod search;
mod token;

use std::process::ExitCode;

use cast::Slot;
use drill::{CONTROL, Drill, LOCKED, PENDING, PRELUDE_STEPS, ROUNDS, UNBACKED};
use frs_math::DAY;
use honest::{DUTIES, Duty};
use notice::{DISTURBED, Notice};
use search::{Searchable, exhaust, find, narrate, shorten};
use token::Pace;

/// Holders act in the last second of the notice, and finish a recovery just before it lapses.
const TIGHT: Pace = Pace { notice: 30 * DAY, step: 30 * DAY - 1 };
/// A lone recovery waits twice this notice, and calls fall on the very second that a wait ends.
const LONG: Pace = Pace { notice: 60 * DAY, step: 30 * DAY };

const THEFT: Drill = Drill {
    role: Slot::Admin,
    stolen: true,
    has_heir: true,
    pace: TIGHT,
    duties: DUTIES,
    errands: 2,
};
const LOSS: Drill = Drill { stolen: false, errands: 3, ..THEFT };

fn main() -> ExitCode {
    println!("bounds: notices of 30 and 60 days, in steps of 30 days less a second and of 30 days");
    let bounds = format!("2 keys, {DISTURBED} settings changed or pending at once, any length");
    let mut passed = holds("no change skips its notice", &bounds, Notice::new);

    for (drill, claim) in [
        (THEFT, "neither issues unbacked nor keeps control, if stolen"),
        (LOSS, "does not lock redemption, if lost"),
    ] {
        let bounds = format!(
            "13 keys, {PENDING} changes pending, {} honest calls in {PRELUDE_STEPS} steps before, \
             {ROUNDS} steps after",
            drill.errands
        );
        for role in Slot::ROLES {
            let claim = format!("the {}'s key {claim}", role.name());
            passed &= holds(&claim, &bounds, |pace| Drill { role, pace, ..drill });
        }
    }

    // Each of these drops one assumption, and must then meet the attack that it rules out.
    let theft = Drill { errands: 0, ..THEFT };
    let late = Drill { pace: Pace { step: TIGHT.notice, ..TIGHT }, ..theft };
    let slow = Drill { pace: Pace { step: LONG.notice - 1, ..LONG }, ..theft };
    let duties = &[Duty::Start, Duty::Second, Duty::PutRight];
    let handover = Drill { duties, errands: 1, ..THEFT };
    for (case, drill, breach, notices) in [
        ("with no heir and a stolen admin", Drill { has_heir: false, ..theft }, UNBACKED, 2),
        ("with no heir and a lost admin", Drill { has_heir: false, ..LOSS }, LOCKED, 0),
        ("if nobody vetoes a pending change of heir", handover, CONTROL, 1),
        ("if holders take the whole notice", late, CONTROL, 1),
        ("if a recovery is left for over 30 days", slow, CONTROL, 1),
    ] {
        passed &= report("found", &format!("{case}, {breach}"), attack(&drill, breach, notices));
    }
    if passed { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn holds<M: Searchable>(claim: &str, bounds: &str, model: impl Fn(Pace) -> M) -> bool {
    let states: Result<usize, _> = [TIGHT, LONG].iter().map(|&pace| exhaust(&model(pace))).sum();
    report("holds", claim, states.map(|states| format!("all {states} states; {bounds}")))
}

/// Finds a known attack. One that takes fewer `notices` than the known one is another, and fails.
fn attack(drill: &Drill, breach: &'static str, notices: u64) -> Result<String, String> {
    let (states, trace) = find(drill, breach, 0).ok_or("the search missed this known attack")?;
    if trace.last_state().token.age() < notices * drill.pace.notice {
        let trace = shorten(drill, breach, trace);
        return Err(format!("it takes under {notices} notice periods:{}", narrate(drill, trace)));
    }
    Ok(format!("after {states} states"))
}

fn report(verdict: &str, claim: &str, outcome: Result<String, String>) -> bool {
    match &outcome {
        Ok(extent) => println!("{verdict}: {claim} ({extent})"),
        Err(why) => println!("FAILED: {claim}: {why}"),
    }
    outcome.is_ok()
}
