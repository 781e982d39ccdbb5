//! A custodian's list, by itself and against a token's counts.

use frs_inventory::Inventory;
use frs_math::{DAY, HOUR};

use super::{
    check::{Check, Checks, State},
    name::Name,
};
use crate::{Result, Snapshot, counts::Counts, text::date};

/// How a list was read.
pub fn of_list(list: &Inventory) -> Checks {
    if list.warnings.is_empty() {
        let evidence = format!("It adds up to {} {}, with nothing in doubt", list.total, list.unit);
        return Checks::from_iter([Check::holds(Name::ListReading, evidence)]);
    }
    list.warnings.iter().map(|warning| Check::doubtful(Name::ListReading, warning)).collect()
}

/// Whether a list is the one behind the token's last count.
pub fn of_attested_list(list: &Inventory, snapshot: &Snapshot, counts: &Counts) -> Result<Checks> {
    let (backing, earlier) = (snapshot.backing()?, counts.of_list(list.sha256).next_back());
    let counted_at = backing.as_ref().map(|it| it.count.counted_at);
    let check = match (backing, earlier) {
        (Some(last), _) if last.sha256 == list.sha256 => {
            let (total, counted) = (list.total, last.count.amount);
            let sum = format!("The attested bar list adds up to {total}");
            match total == counted {
                true => Check::holds(
                    Name::List,
                    format!("{sum}, as counted on {}", date(last.count.counted_at)),
                ),
                false => {
                    Check::fails(Name::List, format!("{sum}, and the attestation says {counted}"))
                }
            }
        }
        (_, Some(earlier)) if earlier.count.amount != list.total => Check::fails(
            Name::List,
            format!(
                "The bar list adds up to {}, and was attested on {} as {}",
                list.total,
                date(earlier.posted_at),
                earlier.count.amount
            ),
        ),
        (_, Some(earlier)) => Check::unavailable(
            Name::List,
            format!(
                "Attested on {}, and since replaced. Give the last count's list to check that",
                date(earlier.posted_at)
            ),
        ),
        (Some(last), None) => Check::fails(
            Name::List,
            format!(
                "The bar list is not the attested one: its SHA-256 is {}, not {}",
                hex::encode(list.sha256),
                hex::encode(last.sha256)
            ),
        ),
        (None, None) => {
            Check::fails(Name::List, "There is no attestation to check the bar list against")
        }
    };
    // A list of another count says nothing of when the last one was made.
    let dated = counted_at.filter(|_| check.state == State::Holds).map(|at| list_date(list, at));
    Ok([check].into_iter().chain(dated).collect())
}

/// Whether the date that a list states is that of a count at `counted_at`, somewhere on Earth.
pub fn list_date(list: &Inventory, counted_at: u64) -> Check {
    let Some(day) = list.date else {
        return Check::not_asked(Name::ListDate, "The list states no date of its own");
    };
    let dates = format!("The list is dated {}, and the count {}", date(day), date(counted_at));
    if counted_at >= day.saturating_add(DAY + 12 * HOUR) {
        Check::doubtful(
            Name::ListDate,
            format!("{dates}. It shows nothing newer than its own date"),
        )
    } else if counted_at.saturating_add(14 * HOUR) < day {
        Check::doubtful(Name::ListDate, format!("{dates}. It cannot be what was counted then"))
    } else {
        Check::holds(Name::ListDate, dates)
    }
}
