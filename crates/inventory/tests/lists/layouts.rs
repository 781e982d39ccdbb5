//! Layout files: those that refusals suggest, those that are printed, and those that are built in.

use frs_inventory::{Error, Inventory, Layout, explain};

use crate::{options, read, refused, sum};

const BARS: &str = "Bar No.,Refiner,Fine oz\nA1,PAMP,400.125\nA2,Rand,399.250\n";

pub fn by(layout: &str, list: impl AsRef<[u8]>) -> Result<Inventory, Error> {
    let layout = layout.parse()?;
    frs_inventory::read(list.as_ref(), &options(|it| it.layout = Some(layout)))
}

/// Puts the line that each refusal names into a layout, until the list is read.
#[track_caller]
pub fn by_the_refusals(list: impl AsRef<[u8]>) -> String {
    let mut layout = String::new();
    assert!(by("", &list).is_err());
    while let Err(refusal) = by(&layout, &list).map_err(|it| it.to_string()) {
        let (_, line) = refusal.split_once("if it is true: ").expect(&refusal);
        assert!(!layout.contains(line), "{refusal}");
        layout += &format!("{line}\n");
    }
    sum(by(&layout, &list))
}

#[test]
fn the_line_that_a_refusal_names_gets_past_it() {
    for more in [
        "Moyenne,,399.688",
        "A3,\"Say \"\"no\"\" \\\",",
        "A3,PAMP,x1",
        "Total,,5.5",
        "Total bars: 7",
        "Bars sold\nA3,PAMP,400.5",
        "Lingots sortis\nA3,PAMP,400.5",
        "Serial,Fine kg\nA3,12.5",
    ] {
        assert_eq!(by_the_refusals(format!("{BARS}{more}\n")), "2 799.375", "{more}");
    }
    for (list, total) in [
        ("Serial,Fine oz,Status\nA1,1.5,Held\nA2,2.5,Out\n", "1 1.5"),
        ("Serial,Fine oz,Cancellation type\nA1,1.5,\nA2,2.5,Swap\n", "1 1.5"),
        ("Serial,Fine oz\nA1,1.5\nA1,1.5\n", "2 3"),
        ("Serial;Fine oz\nA1;1.002\n", "1 1.002"),
        ("Serial,Gross oz\nA1,1.5\n", "1 1.5"),
        ("Serial,Weight oz\nA1,1.5\n", "1 1.5"),
        ("Serial,Fine oz,Fine ounces\nA1,1.5,2.5\n", "1 2.5"),
        ("Serial,Fine (gramos)\nA1,31.1034768\n", "1 1"),
        ("Retired bars\nSerial,Fine oz\nA1,1.5\n", "1 1.5"),
        ("Serial,Quantity\nG-1-10,10\n", "1 10"),
    ] {
        assert_eq!(by_the_refusals(list), total, "{list}");
    }
}

#[test]
fn a_layout_reads_a_list_in_any_words() {
    let layout = "unit = 'kg'\ndecimal = 'comma'\n[columns]\n'Lingot' = 'bar'\n'Poids' = 'fine'\n'État' = 'status'\n\
        [statuses]\n'En stock' = 'held'\n'Vendu' = 'gone'\n[rows]\nSolde = 'total'\nSorties = 'end'\nCoffre = 'heading'\nSans = 'lot'";
    let rows = "LINGOT;Poids;état\nA1;31,1034768;en stock\nA2;1,0;Vendu\nSolde;31,1034768;\nSorties\nA3;1,0;?\nCoffre 2\nSans;31,1034768;\n";
    let aligned = rows
        .lines()
        .map(|row| row.split(';').map(|it| format!("{it:<14}")).collect::<String>() + "\n");
    for list in [rows.to_owned(), aligned.collect()] {
        refused(read(&list, "oz"), "columns.\"ITS HEADING\" = \"serial\"");
        let list = by(layout, list);
        assert_eq!(list.as_ref().map(|it| it.uncovered), Ok(1));
        assert_eq!(sum(list), "2 2000");
    }
}

#[test]
fn a_header_that_names_only_the_serial_numbers_asks_for_the_weights() {
    refused(read("Serial ID,TW\nA1,400.5 oz\n", "oz"), "only the weights are missing");
}

#[test]
fn a_slip_in_a_layout_is_refused() {
    for (layout, cause) in [
        ("\nunits = 'oz'", "line 2: expected one of"),
        ("columns.Refiner = 'maker'", "line 1: expected one of `serial`"),
        ("columns.Refinr = 'brand'", "which this header lacks"),
        ("rows.'*' = 'skip'", "no letter or digit"),
        ("statuses.Sold = 'gone'\nstatuses.SOLD = 'held'", "stated twice"),
        (&"#".repeat(65_537), "over the limit"),
    ] {
        refused(by(layout, BARS), cause);
    }
}

#[test]
fn a_printed_layout_reads_as_the_guess_did_and_gets_past_no_refusal() {
    let printed =
        |list: &str| explain(list.as_bytes(), &Default::default(), |_, _| {}).unwrap().layout;
    let list = "Serial,Fine kg,Status,Shelf\nA1,1.5,In vault,7\nA2,2.5,Sold,8\n";
    assert_eq!(
        Vec::from_iter(printed(list).lines()),
        [
            r#"unit = "kg""#,
            r#"weight = "fine""#,
            r#"decimal = "point""#,
            r#"columns."Serial" = "serial""#,
            r#"columns."Fine kg" = "fine""#,
            r#"columns."Status" = "status""#,
            r##"# columns."Shelf" = "ignored""##,
            r#"statuses."In vault" = "held""#,
            r#"statuses."Sold" = "gone""#,
        ]
    );
    let dated = "Credit Serial Numbers,Quantity of Credits,Status Effective,Status\nG-1-5,5,2026-01-02,Active\n";
    let credits = options(|it| it.unit = Some("tCO2e".into()));
    let layout = explain(dated.as_bytes(), &credits, |_, _| {}).unwrap().layout;
    assert_eq!(sum(by(&layout, dated)), "1 5");
    assert_eq!(sum(by(&printed(list), list)), sum(read(list, "oz")));
    for list in [
        "Serial,Fine (000 oz)\nA1,1.5\n",
        "Serial,Fine oz,Cancellation type\nA1,1.5,X\n",
        "Serial,Fine oz,Status\nA1,1.5,X\n",
    ] {
        assert!(by(&printed(list), list).is_err(), "{list}");
    }
}

#[test]
fn each_built_in_layout_knows_its_headings() {
    let verra = "Total Vintage Quantity,Quantity Issued,Serial Number,Retirement/Cancellation Date,Retirement Details\n\
        900,10,7-1-10-VCS-VCU-1-VER-BR-1-9-01012024-31122024-0,,\n900,5,7-11-15-VCS-VCU-1-VER-BR-1-9-01012024-31122024-0,2026-03-31,In total";
    let lists = [
        (
            "jpmorgan",
            "Brand,Bar No.,Assay,Fine Ounces,Vault\nAsahi,7,9990,985.7,B\nVault Name: C\nAsahi,8,9990,900,C",
            "2 1885.7",
        ),
        (
            "hsbc",
            "Bar Number,Refiner,Gross Weight,Fine Weight,Assay\n7,Rand,400.000,398.000,9950",
            "1 398",
        ),
        (
            "icbc-standard",
            "Quantity,Serial ID,Fineness,GW,Unit,TW,Unit\n1,A7,0.995,12.44139,kg,398.000,oz\nTotal,,,,,398.000,",
            "1 398",
        ),
        (
            "bundesbank",
            "Inventory number,Number of bars,Fineness,Fine weight kg,Fine weight ozf.\n7,20,995.0,247.5837,7960.000",
            "20 7960",
        ),
        ("verra", verra, "1 10"),
        (
            "verra",
            "vcsProjectId,holdingQuantity,holdingQuantityAcc,serialNo,stateCode,jurisdictionalStatusId\n9,10.0,,7-1-10-VCU-3-APX-IN-1-9-0,ISSUED,4\n9,5.0,,7-11-15-VCU-3-APX-IN-1-9-0,RETIRED,",
            "1 10",
        ),
        (
            "gold-standard",
            "Credit Status,Quantity,GSID,Retirement Date,Serial Number\nIssued,10,7,,GS1-1-KE-GS7-16-2024-3-1-10\nRetired,1,7,2026-04-10,GS1-1-KE-GS7-16-2024-3-11-11",
            "1 10",
        ),
        (
            "acr",
            "Credit Serial Numbers,Quantity of Credits,Status Effective\u{a0} (GMT)\nACR-US-9-2025-3-1 to 80,80,2026-01-22T19:12:08Z",
            "0 0",
        ),
        (
            "art",
            "Credit Serial Numbers,Quantity of Credits,Status Effective,Cancellation Reason\nART-GY-9-2021-1-1 to 80,80,02/28/2025,Other",
            "0 0",
        ),
        (
            "climate-action-reserve",
            "Offset Credit Serial Numbers,Quantity of Offset Credits,Status Effective\nCAR-1-US-9-31-9-KS-2025-9-1 to 80,80,10/27/2025",
            "0 0",
        ),
    ];
    for (name, list, total) in lists {
        let list = read(list, if list.contains("Fine") { "oz" } else { "tCO2e" });
        assert_eq!(list.as_ref().map(|it| it.built_in_layout), Ok(Some(name)));
        assert_eq!(sum(list), total, "{name}");
    }
    assert!(Layout::built_in().all(|(name, _)| lists.iter().any(|it| it.0 == name)));
}
