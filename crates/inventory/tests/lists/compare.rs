//! One list against another.

use frs_inventory::{Comparison, Lot, compare, find};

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

#[test]
fn a_bar_is_matched_across_units_and_roundings() {
    let ounces = "Bar No.,Refiner,Fine oz\n7,PAMP,405.825\n";
    for (other, is_same) in [
        ("kg\n7,PAMP SA,12.6226", true),
        ("oz\n7,PAMP,405.83", true),
        ("g\n7,X,12623", true),
        ("oz\n7,PAMP,405.826", false),
        ("kg\n7,PAMP,12.6231", false),
    ] {
        let result = compared([ounces, &format!("Bar No.,Refiner,Fine {other}\n")], "oz");
        assert_eq!(
            [result.same.len(), result.changed.len()],
            [usize::from(is_same), usize::from(!is_same)],
            "{other}"
        );
    }
}

#[test]
fn a_near_match_is_reported() {
    let list = "Serial,Brand,Fine oz\n7,PAMP,1.5\nAB12,Rand,2.5\nC3,Rand,3.5\n";
    let result =
        compared([list, "Serial,Brand,Fine oz\n7,PAMP SA,1.6\n12,Rand,2.5\nD3,Rand,9.5\n"], "oz");
    let near =
        Vec::from_iter(result.near.iter().map(|(a, b)| [a.serial.as_str(), b.serial.as_str()]));
    assert_eq!(
        (near, result.came.len(), result.went.len()),
        (vec![["7", "7"], ["AB12", "12"]], 3, 3)
    );

    let whole = "Serial,Quantity\n7-1-10-VCS-VCU-15-VER-ET-0,10\n";
    assert_eq!(compared([whole, &whole.replace("-VER-ET-0", "")], "tCO2e").near.len(), 1);
    assert_eq!(
        compared([whole, "Serial,Quantity\n\"7-1-10-VCS-VCU-1\n5-VER-ET-0\",10\n"], "tCO2e")
            .same
            .len(),
        1
    );
}

#[test]
fn a_lot_is_found_only_if_it_is_held() {
    let found = |list: &str, unit: &str, serial| {
        let options = options(|it| (it.unit, it.keep_lots) = (Some(unit.into()), true));
        serials(&find(&frs_inventory::read(list.as_bytes(), &options).unwrap(), serial)).join("; ")
    };
    let bars = "Serial,Fine oz,Status\nN 601 A,1.5,Held\n0042,2.5,Held\nB7,3.5,Sold\n";
    assert_eq!(
        ["n601a", "42", "601", "B7"].map(|it| found(bars, "oz", it)),
        ["N 601 A", "0042", "", ""]
    );
    assert_eq!(
        ["G-7-11-20", "G-7-15", "G-7-19 to 30", "G-7-21", "H-7-15"].map(|it| found(
            "Serial,Quantity\nG-7-11-20,10\n",
            "tCO2e",
            it
        )),
        ["G-7-11-20", "15 to 15 of G-7-11-20", "19 to 20 of G-7-11-20", "", ""]
    );
}
