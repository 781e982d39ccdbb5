//! A custodian's list, by itself and against a token's counts.

use frs_inventory::Inventory;

use super::{
    check::{Check, Checks},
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
    Ok(Checks::from_iter([check]))
}
