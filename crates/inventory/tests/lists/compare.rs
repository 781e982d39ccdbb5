//! One list against another.

use frs_inventory::{Comparison, Lot, compare};

use crate::options;

fn compared(lists: [&str; 2], unit: &str) -> Comparison {
    let options = options(|it| (it.unit, it.keep_lots) = (Some(unit.into()), true));
    let [list, other] = lists.map(|it| frs_inventory::read(it.as_bytes(), &options).unwrap());
    compare(&list, &other).unwrap()
}

fn serials(lots: &[Lot]) -> Vec<&str> {
    lots.iter().map(|lot| lot.serial.as_str()).collect()
}

#[test]
fn bars_are_matched_however_they_are_spelled() {
    let list = "Serial,Brand,Fine oz\n001,Rand,1.5\n2,Rand,2.5\n3,PAMP,3.5\n";
    let other = "Bar No.,Refiner,Fine oz\n1,Rand Refinery,1.50\n2,RAND,2.6\n3,Asahi,9.5\n";
    let result = compared([list, other], "oz");
    assert_eq!(
        [&result.same, &result.came, &result.went].map(|it| serials(it)),
        [["001"], ["3"], ["3"]]
    );
    assert_eq!(result.changed.iter().map(|it| it.was.0).collect::<Vec<_>>(), [2_600_000_000]);
}

#[test]
fn ranges_are_compared_credit_by_credit() {
    let result = compared(
        ["Serial,Quantity\nG-1-100,100\n", "Serial,Quantity\nG-11-20,10\nG-91-120,30\nH-1-5,5\n"],
        "tCO2e",
    );
    assert_eq!(serials(&result.same), ["11 to 20 of G-1-100", "91 to 100 of G-1-100"]);
    assert_eq!(serials(&result.came), ["1 to 10 of G-1-100", "21 to 90 of G-1-100"]);
    assert_eq!(serials(&result.went), ["101 to 120 of G-91-120", "H-1-5"]);
}
