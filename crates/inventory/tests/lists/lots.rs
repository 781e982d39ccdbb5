//! Melts, kilobars, twins, warrants and credits.

use frs_inventory::Weight;

use crate::{options, read, refused, sum};

const CREDITS: &str = "Serial Number,Quantity,Status
700-1001-1400-VCS-VCU-263-VER-BR-14-900-01012021-31122021-0,400,Active
GS1-1-KE-GS70001-16-2023-21000-1-2500,\"2,500\",Issued
ACR-US-999-2022-1800-501 to 1000,500,Active
701-1401-1450-VCS-VCU-263-VER-BR-14-900-01012021-31122021-0,50,Retired
";

#[test]
fn credits_are_ranges_and_retired_ones_are_left_out() {
    assert_eq!(sum(read(CREDITS, "tCO2e")), "3 3400");
    assert!(read(CREDITS, "tCO2e").unwrap().warnings[0].starts_with("line 5: no longer held"));
    for total in ["3400", "3450"] {
        assert_eq!(read(format!("{CREDITS}Total,{total},\n"), "tCO2e").unwrap().totals_checked, 1);
    }
    for (from, to, cause) in [
        ("1401-1450", "1391-1440", "line 5: credits 1391 to 1400 stand twice: here, and on line 2"),
        ("to 1000", "to 1001", "the range 501 to 1001 holds 501"),
        ("501 to 1000", "X", "is not a range of credits"),
        ("Issued", "Pending", "the status \"Pending\""),
    ] {
        refused(read(CREDITS.replace(from, to), "tCO2e"), cause);
    }
    refused(read(CREDITS, "t"), "Pass --unit tCO2e");
}

#[test]
fn warrants_count_by_net_weight() {
    let list = "Warrant No.,Metal,Bundles,Gross Weight (MT),Net Weight (MT)\nW1,Copper,10,25.110,25.064\nW2,Cu,9,24.795,24.751\n";
    assert_eq!(sum(read(list, "t")), "2 49.815");
    assert_eq!(sum(read(list.replace("MT", "short tons"), "lb")), "2 99630");
    assert!(
        read(list, "t")
            .is_ok_and(|it| it.may_be_of("XCU") && !it.may_be_of("gold") && !it.may_be_of("wheat"))
    );
    refused(read(list.replace("W2", "W1"), "t"), "line 3: this lot is also on line 2");
    refused(read(list.replace("24.751", "24.851"), "t"), "cannot be 24.851 t net");
    refused(read(list, "bu"), "cannot be converted to bu");
    assert_eq!(sum(read("Receipt No.,Commodity,Bushels\nR1,Wheat,5000\n", "bu")), "1 5000");
}

#[test]
fn a_melt_is_many_bars() {
    let melt = "Bar number,Number of bars,Gross weight tr. oz.,Fineness,Fine weight tr. oz.\nM1,20,8000.000,996.5,7972.000\n";
    assert_eq!(sum(read(melt, "oz")), "20 7972");
    refused(read(melt.replace(",20,", ",1,"), "oz"), "no bar weighs");
}

#[test]
fn of_two_units_the_tokens_is_read() {
    let list = "Inventarnummer;Anzahl;Bruttogewicht kg;Bruttogewicht tr. oz.;Feinheit;Feingewicht kg;Feingewicht ozf.\n7;1;12,4414;400,000;999,0;12,4290;399,600\n";
    assert_eq!(sum(read(list, "oz")), "1 399.6");
    assert_eq!(sum(read(list, "kg")), "1 12.429");
}

#[test]
fn kilobars_may_take_londons_weights() {
    let list = "Serial,Gross kg,Fineness,Fine kg\nK1,1.0000,999.9,0.9999\nK2,1.0000,999.9,0.9999\n";
    assert_eq!(sum(read(list, "oz")), "2 64.295062987");
    assert!(read(list, "oz").unwrap().warnings[0].contains("32.148 oz"));
    let london = options(|it| it.london_weights = true);
    assert_eq!(sum(frs_inventory::read(list.as_bytes(), &london)), "2 64.296");
    refused(frs_inventory::read(format!("Silver\n{list}").as_bytes(), &london), "are for gold");
}

#[test]
fn a_refusal_names_the_way_on() {
    let twins = b"Bar No.,Fine Ounces,Vault\n12,985.700,London\n12,985.700,New York\n";
    refused(read(twins, "oz"), "pass --allow-twins");
    assert_eq!(sum(frs_inventory::read(twins, &options(|it| it.allow_twins = true))), "2 1971.4");
    refused(
        frs_inventory::read(twins, &options(|it| it.weight = Some(Weight::Gross))),
        "leave --weight out",
    );
    refused(
        read("Refiner,Assay,Fine ounces\nX,0.9958,399.440\n", "oz"),
        "only the serial numbers are missing",
    );
}

#[test]
fn a_column_may_say_yes_or_no_to_cancelled() {
    let list = |gone, held| {
        read(format!("Warrant,Net Weight (MT),Cancelled\nW1,25.0,{gone}\nW2,25.1,{held}\n"), "t")
    };
    for (gone, held) in [("Y", "N"), ("Yes", "No"), ("TRUE", "FALSE"), ("1", "0"), ("x", "")] {
        assert_eq!(sum(list(gone, held)), "1 25.1", "{gone}");
    }
    refused(list("soon", "No"), r#"statuses."soon" = "gone""#);
}

#[test]
fn a_description_names_the_metal() {
    let gold = "Serial,Product,Fine oz\nA1,Gold bar 400oz,400.25\nA2,Large bar,400.25\n";
    let list = read(gold, "oz").unwrap();
    assert!(list.may_be_of("gold") && !list.may_be_of("silver"));
    refused(read(format!("{gold}A3,Silver bar,1000.5\n"), "oz"), "another metal");
}

#[test]
fn a_long_cell_that_is_no_weight_is_not_repeated() {
    let list = format!("Serial,Fine oz\nA1,{}\n", "a1/b+".repeat(17));
    refused(read(list, "oz"), "a cell of 85 characters");
}

#[test]
fn an_asset_is_known_by_the_names_that_the_dashboard_knows() {
    let mut list = read("Bar No,Fine oz\nA1,400\n", "oz").unwrap();
    for line in std::fs::read_to_string("../../tests/assets.csv").unwrap().lines().skip(1) {
        let cells = Vec::from_iter(line.split(','));
        list.asset = Some(cells[0].into());
        assert_eq!(list.may_be_of(cells[1]), cells[2] == "yes", "{line}");
    }
}

#[test]
fn a_lists_own_date_is_taken_only_if_it_is_plain() {
    let june_30 = Some(1_782_777_600);
    for (title, date) in [
        ("Weight list as at 30 June 2026", june_30),
        ("BULLION WEIGHTLIST,As at:30-Jun-2026", june_30),
        ("As Of C.O.B: 30th June 2026", june_30),
        ("\"As of June 30, 2026\"", june_30),
        ("Date: 2026-06-30", june_30),
        ("Statement date,30/06/2026", june_30),
        ("Date: 6/30/2026\nPrinted on 2 July 2026", june_30),
        ("Stand: 01.07.2026", Some(1_782_864_000)),
        ("Date: 01/07/2026", None),
        ("Date: 30/06/26", None),
        ("As at 31 June 2026", None),
        ("Print date: 2026-06-30", None),
        ("As at 30 June 2026\nAs at 31 May 2026", None),
    ] {
        let list = read(format!("{title}\nSerial,Fine oz\nA1,400.5\n"), "oz").unwrap();
        assert_eq!(list.date, date, "{title}");
    }
}
