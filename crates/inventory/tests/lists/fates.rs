//! Each row and each column has one fate, and what has none is refused.

use frs_inventory::explain;

use crate::{options, read, refused, sum};

const BARS: &str = "Bar No.,Refiner,Fine oz\nA1,PAMP,400.125\nA2,Rand,399.250\n";

#[test]
fn every_row_and_column_is_explained() {
    let list = "Gold in custody\nSerial,Fine oz,Fine kg,Status,Remarks,Row\nA1,400.5,12.4,Held,,7\nA2,300.5,9.3,Sold,,8\n\nTotal,400.5\nAverage,400.5\nSigned\n";
    let explained = explain(list.as_bytes(), &Default::default(), |_, _| {}).unwrap();
    let [rows, columns] = [explained.rows, explained.columns].map(|all| {
        Vec::from_iter(
            all.iter()
                .map(|it| format!("{}: {} {}", it.place, it.fate, it.reason).trim().to_owned()),
        )
    });
    assert_eq!(
        rows,
        [
            "line 1: heading",
            "line 2: heading",
            "line 3: lot",
            "line 4: left-out no longer held",
            "line 6: total",
            "line 7: left-out an average or the like",
            "line 8: left-out a note",
        ]
    );
    assert_eq!(
        columns,
        [
            "column 1: read serial",
            "column 2: read fine",
            "column 3: ignored",
            "column 4: read status",
            "column 5: ignored",
            "column 6: unread",
        ]
    );
    let list = explained.list.unwrap();
    assert_eq!((list.left_out.len(), list.unread_columns), (3, vec!["Row".to_owned()]));

    let explained = explain(
        format!("{BARS}Mitte,,5.5\nA3,Rand,1.5").as_bytes(),
        &Default::default(),
        |_, _| {},
    )
    .unwrap();
    assert_eq!(
        Vec::from_iter(explained.rows.iter().map(|it| it.fate)),
        ["heading", "lot", "lot", "unread", "unread"]
    );
}

#[test]
fn a_row_that_is_unlike_the_lots_is_never_counted() {
    for row in
        ["Average,,399.688", ",Mean,399.688", "Heaviest bar,,400.125", "Average 2026,,399.688"]
    {
        assert_eq!(sum(read(format!("{BARS}{row}\n"), "oz")), "2 799.375", "{row}");
    }
    for row in [
        "Moyenne,,399.688",
        "Moyenne,tous,399.688",
        "Page,,1",
        "30/06/2026,,1",
        "Vault 2,,12.5",
        "17,,12.5",
        "Q2,,799.375",
    ] {
        refused(read(format!("{BARS}{row}\n"), "oz"), "line 4: ");
    }
    assert_eq!(read(format!("{BARS}2,,799.375\n"), "oz").unwrap().totals_checked, 1);
    assert_eq!(sum(read(format!("{BARS}A3,,400.5\n77,PAMP,1.5\n"), "oz")), "4 1201.375");
    refused(
        read("Serial,Refiner,Fine kg\nK1,PAMP,0.9999\n,PAMP,0.9999\n", "oz"),
        "no serial number",
    );
}

#[test]
fn a_list_of_two_columns_has_a_shape_too() {
    let bare = "Serial,Fine oz\n101,400.125\n102,399.250\n";
    for row in ["2026,1", "Q2,400", "Q2,799.375", "Moyenne,399.688"] {
        refused(read(format!("{bare}{row}\n"), "oz"), "line 4: this row holds a weight");
    }
    assert_eq!(sum(read(format!("{bare}103,400\nA4,1.5\n"), "oz")), "4 1200.875");
    let shelves = "Serial,Vault,Fine oz\nA1,X,1.5\nA2,X,1.5\nShelf 1,X,3.0\nA3,X,1.25\nA4,X,1.5\nShelf 2,X,2.75\n";
    assert_eq!(sum(read(shelves, "oz")), "4 5.75");
}

#[test]
fn a_total_covers_only_the_lots_that_it_takes_in() {
    let list = "Serial,Fine oz,Vault\nA1,1.5,London\nA2,2.5,Zurich\nA3,4.25,London\n";
    for (more, uncovered) in [
        ("", 3),
        ("Total,8.25,\n", 0),
        ("Total,8.25,\nA4,9.5,London\n", 1),
        ("Total London,5.75,\n", 1),
        ("Total London,5.75,\nTotal bars in Zurich: 1\n", 0),
    ] {
        assert_eq!(read(format!("{list}{more}"), "oz").unwrap().uncovered, uncovered, "{more}");
    }
}

#[test]
fn lots_under_a_title_count_only_if_it_is_understood_or_a_total_takes_them_in() {
    let under = |title: &str, foot: &str| {
        read(format!("{BARS}Total,,799.375\n{title}\nA3,Asahi,400.5\n{foot}"), "oz")
    };
    for title in ["Zurich vault", "Asahi", "Continued"] {
        assert_eq!(sum(under(title, "")), "3 1199.875", "{title}");
    }
    assert_eq!(sum(under("Second shelf", "Total,,1199.875")), "3 1199.875");
    refused(
        under("Lingots sortis", "Total,,400.5"),
        "line 5: cannot tell whether the lots under this title",
    );
    for title in ["Bars withdrawn in June", "Pending withdrawal", "Sold from the London vault"] {
        refused(under(title, "Total,,1199.875"), "line 5: this speaks of lots that have left");
    }
    refused(read(format!("Cancelled warrants\n{BARS}"), "oz"), "line 1: this speaks of lots");
    assert_eq!(
        sum(read(format!("Excludes bars that were sold\nWithdrawn in June: 2\n{BARS}"), "oz")),
        "2 799.375"
    );
}

#[test]
fn a_status_is_read_or_refused_whatever_its_column_is_called() {
    let with = |heading: &str, held: &str, other: &str| {
        read(format!("Bar No.,Fine oz,{heading}\nA1,400.125,{held}\nA2,399.250,{other}\n"), "oz")
    };
    assert_eq!(sum(with("Status", "In vault", "Sold")), "1 400.125");
    assert_eq!(sum(with("Withdrawal date", "", "2026-06-12")), "1 400.125");
    assert_eq!(sum(with("Status,Status date", "Held,2026-01-01", "Held,2026-01-01")), "2 799.375");
    for status in ["Delivered", "In delivery", "Pledged", "To be withdrawn"] {
        refused(with("Status", "Allocated", status), "line 3: cannot tell whether");
    }
    for heading in
        ["Cancellation type", "Retired on behalf of", "Status effective", "Withdrawal ref"]
    {
        refused(with(heading, "", ""), "line 1: the column");
    }
    refused(
        with("Status,Withdrawal ref", "Held,", "Held,W-7"),
        "line 3: the column \"Withdrawal ref\"",
    );
    refused(with("Retired", "0", "300"), "line 3: cannot tell whether");
    for heading in ["Movement", "Remarks", "", "Location"] {
        refused(with(heading, "", "Withdrawn"), "line 3: the column");
    }
}

#[test]
fn a_telling_word_in_a_remark_is_no_total() {
    let credits = "Serial,Quantity,Project\nG-1-10,10,Wells\nH-1-10,10,Total\nG-21-25,5,Wells\n";
    assert_eq!(sum(read(credits, "tCO2e")), "3 25");
    let list =
        read("Warrant,Metal,Net t,Remarks\n1,Tin,5.5,\n2,Tin,5.5,Sold forward\n", "t").unwrap();
    assert_eq!((list.count, list.warnings.len()), (2, 1));
    let wrapped =
        "Serial,Quantity,Project,Country,Note\nG-1-10,10,Wells,KE,\"For 2025,\nscope 1, and 2\"\n";
    assert_eq!(sum(read(wrapped, "tCO2e")), "1 10");
}

#[test]
fn a_range_may_be_two_whole_serial_numbers() {
    let list = "Serial,Quantity\nKE-5-1001-2-2-0-70 - KE-5-1100-2-2-0-70,100\n";
    assert_eq!(sum(read(list, "tCO2e")), "1 100");
    refused(
        read(format!("{list}KE-5-1100-2-2-0-70 to KE-5-1100-2-2-0-70,1\n"), "tCO2e"),
        "credits 1100 to 1100 stand twice",
    );
}

#[test]
fn only_silver_may_give_its_gross_weight_as_fine_and_only_throughout() {
    let list = "Bar No.,Assay,Gross oz,Fine oz\n1,9990,950.5,950.5\n2,9999,990.0,990.0\n";
    assert_eq!(sum(read(list, "oz")), "2 1940.5");
    refused(
        read(list.replace("990.0\n", "989.901\n"), "oz"),
        "line 2: the fine weight is the gross",
    );
    refused(read(list.replace("950.5", "400.5"), "oz"), "gross × assay gives");
    refused(read(format!("Gold\n{list}"), "oz"), "gross × assay gives");
}

#[test]
fn a_heading_may_span_columns() {
    let list = "Bar No.,Weight (kg),,Refiner\n,Gross,Fine,\nA1,12.5,12.4,PAMP\nBar No.,Weight (kg),,Refiner\n,Gross,Fine,\nA2,12.5,12.3,PAMP\n";
    assert_eq!(sum(read(list, "kg")), "2 24.7");
    refused(read(format!("{list},g,g,\nA3,12.5,12.2,PAMP\n"), "kg"), "line 7: a second header");
}

#[test]
fn what_is_not_read_is_named_for_what_it_is() {
    refused(read("Serial,Fine oz,Serial,Fine oz\nA1,1.5,A2,2.5\n", "oz"), "side by side");
    refused(read("<html><table><tr><td>Serial</td></tr></table></html>\n", "oz"), "a web page");
    let list = frs_inventory::read(BARS.as_bytes(), &options(|it| it.sheet = Some("A".into())));
    assert!(list.unwrap().warnings[0].contains("no workbook"));
}
