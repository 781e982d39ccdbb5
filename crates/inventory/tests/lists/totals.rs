//! Totals, wherever they stand.

use crate::{read, refused, sum};

const LIST: &str = "Serial,Gross oz,Fine oz,Vault\nA1,401.125,399.440,London\nA2,398.450,398.410,London\nA3,400.000,399.000,Zurich\n";

/// Each `right` figure is checked, and the `wrong` one in its place is refused.
#[test]
fn a_total_is_checked_above_the_list_and_below_it() {
    for (rows, right, wrong) in [
        ("Total Allocated Bar Count:,#,,", "3", "2"),
        ("Number of bars: #", "3", "4"),
        ("Total bars,,#,", "3", "4"),
        ("Bars: #", "3", "4"),
        ("Total fine ounces:\n#", "1196.850", "1196.950"),
        ("Gesamtgewicht: #", "1196.850", "1196.950"),
        ("Total: #", "3", "4"),
        ("Total Allocated Fine Weight:,#,,", "1196.850", "797.851"),
        ("Total gross weight (oz),#", "1199.575", "1196.850"),
        ("Total fine weight as at 30 June 2026: # troy ounces", "1196.85", "1196.80"),
        ("\"Total: 3 bars, # oz\"", "1,196.850", "1,196.950"),
        ("\"Total: # bars, 1196.850 oz\"", "3", "5"),
        ("Total fine kg,#", "37.226", "37.326"),
        ("Total bars in Zurich,#", "1", "2"),
        ("Vault,Bars,Fine ounces\nLondon,2,797.850\nZurich,1,#", "399.000", "399.100"),
        ("Refiner,Total bars\nPAMP,#\nRand,1", "2", "3"),
    ] {
        let lists = |figure| {
            [
                format!("{}\n{LIST}", rows.replace('#', figure)),
                format!("{LIST}{}\n", rows.replace('#', figure)),
            ]
        };
        for list in lists(right) {
            let read = read(&list, "oz").map(|it| (it.count, it.totals_checked > 0, it.warnings));
            assert_eq!(read, Ok((3, true, vec![])), "{list}");
        }
        for list in lists(wrong) {
            assert!(
                read(&list, "oz").is_err_and(|it| it.to_string().contains("the total disagrees")),
                "{list}"
            );
        }
    }
}

#[test]
fn each_section_may_start_with_its_own_total() {
    let list = format!("Total bars: 2\n{}", LIST.replace("A3", "Total bars: 1\nA3"));
    assert_eq!(read(&list, "oz").unwrap().totals_checked, 2);
    refused(read(list.replace("Total bars: 1\n", ""), "oz"), "line 1: the total disagrees");
    refused(read(list.replace("bars: 1", "bars: 4"), "oz"), "the total disagrees");
}

#[test]
fn a_total_that_cannot_be_checked_is_reported() {
    let list = read(format!("Total net weight: 5.5\n{LIST}"), "oz").unwrap();
    assert_eq!(list.totals_checked, 0);
    assert!(list.warnings[0].contains("was not checked"));
}

#[test]
fn a_figure_that_may_be_no_total_is_a_warning_if_it_disagrees() {
    for (title, checked) in
        [("3 bars", 1), ("4 bars", 0), ("Fine weight: 1196.85 oz", 1), ("Gross weight: 400 oz", 0)]
    {
        let list = read(format!("{title}\n{LIST}"), "oz").unwrap();
        assert_eq!((list.totals_checked, list.warnings.len()), (checked, 1 - checked), "{title}");
    }
}

#[test]
fn a_refiner_called_total_is_never_taken_for_one() {
    let list = "Serial,Brand,Fine oz\nA1,Total Metals,399.4\nA2,PAMP,399.4\n";
    assert_eq!(read(list, "oz").unwrap().count, 2);
    refused(read(list.replace("A1", "17"), "oz"), "line 2");
}

#[test]
fn a_cover_sheet_is_checked() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Total bars").unwrap().write(0, 1, 2).unwrap();
    workbook
        .add_worksheet()
        .write_row_matrix(0, 0, [["Serial", "Fine oz"], ["A1", "399.44"]])
        .unwrap();
    refused(
        read(workbook.save_to_buffer().unwrap(), "oz"),
        "on the sheet \"Sheet1\", the total disagrees",
    );
}

#[test]
fn a_total_by_any_name_is_checked_and_never_counted_as_a_bar() {
    let bars = "Serial,Refiner,Fine oz\nA1,PAMP,400.125\nA2,PAMP,399.250\n";
    for label in ["2 bars", "Balance", "Closing stock", "Insgesamt", "Totale", "合计"] {
        let list = read(format!("{bars}{label},,799.375\n"), "oz");
        assert_eq!(list.as_ref().unwrap().totals_checked, 1, "{label}");
        assert_eq!(sum(list), "2 799.375");
        refused(read(format!("{bars}{label},,1199.375\n"), "oz"), "the total disagrees");
    }
    // A serial number need not have a digit.
    assert_eq!(sum(read(format!("{bars}ABC,PAMP,400.000\n"), "oz")), "3 1199.375");
    assert_eq!(sum(read("Serial,Fine oz\nA,100.5\nB,100.5\nC,201\n", "oz")), "3 402");
}

#[test]
fn a_title_that_falls_in_the_columns_is_checked() {
    let titled = |title| read(format!("{title}\nSerial,Fine oz\nA1,400.125\nA2,400.125\n"), "oz");
    assert_eq!(titled("Bar list: 2 bars, 800.25 oz").unwrap().totals_checked, 2);
    refused(titled("Bar list: 3 bars, 1200.25 oz"), "the total disagrees");
}
