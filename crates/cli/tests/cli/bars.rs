//! Bar lists, as vaults export them and as they get damaged.

use std::io::{Cursor, Write};

use rust_xlsxwriter::Workbook;
use sha2::{Digest, Sha256};

use crate::support::{Ran, frs};

const GOLD: &str = "6 2397.151000000";

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("tests/bar-lists/{name}.csv")).unwrap()
}

fn gold() -> String {
    String::from_utf8(sample("gold")).unwrap()
}

fn bars(contents: impl AsRef<[u8]>, options: &str) -> Ran {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(contents.as_ref()).unwrap();
    frs(&format!("bars {} --output json {options}", file.path().display()))
}

/// The count and the total, of a list that gives no warning.
#[track_caller]
fn sum(contents: impl AsRef<[u8]>, options: &str) -> String {
    let ran = bars(contents, options);
    assert_eq!(ran.stderr, "");
    let list = ran.json();
    format!("{} {}", list["bars"], list["total"].as_str().unwrap())
}

/// A workbook of these sheets of CSV, with numbers as numbers.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for (name, csv) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (2..).zip(csv.lines()) {
            for (column, cell) in (1..).zip(line.split(',')) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, cell).unwrap(),
                };
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn the_samples_give_their_right_results() {
    for name in ["gold", "gold-vault-export", "gold-semicolons"] {
        assert_eq!(sum(sample(name), ""), GOLD);
        assert_eq!(
            bars(sample(name), "").json()["sha256"],
            hex::encode(Sha256::digest(sample(name)))
        );
    }
    assert_eq!(sum(sample("kilobars"), ""), "2 64.138000000");
    assert_eq!(sum(sample("silver"), "--weight gross"), "3 3145.800000000");
    bars(sample("silver"), "").fails(2, "pass --weight gross");
    bars(sample("bad-duplicate"), "").fails(2, "line 8: this bar is also on line 3");
    bars(sample("bad-fine-weight"), "")
        .fails(2, "line 2: the fine weight is 3994.400 oz, and gross × assay gives 399.440 oz");
}

#[test]
fn other_ways_of_saving_a_list_give_the_same_total() {
    let header = gold().lines().next().unwrap().to_owned();
    for variant in [
        gold().replace(',', "\t").replace('\n', "\r\n"),
        gold().replace(',', " | ").replace('\n', "\r"),
        format!("sep=;\n{}", gold().replace(',', ";")),
        gold().replace(&header, "bar_number,REFINER,GrossWeight (t oz),Fineness ‰,FINEOZ,year"),
        gold().replace(&header, "Serial No.,Brand,Gross,Assay,Fine,Year\n,,oz,‰,troy oz,"),
        gold().replace("\n7731", &format!("\n,,,,,\n\n{header}\n7731")),
        gold()
            .replace("995.8", "99.58%")
            .replace("399.440", "399.44000000000005 oz")
            .replace("Valcambi", "Total Metals"),
        gold().replace('\n', ",\n").replacen(",\n", "\n", 1),
        gold().replace("N 60", "Subtotal,,,,797.850,\nN 60")
            + "Subtotal,4 bars,,,1599.301,\n,,2403.625,,2397.15,\n",
    ] {
        assert_eq!(sum(&variant, ""), GOLD, "{variant}");
    }
    for mark in ["\u{feff}", ""] {
        let text = format!("{mark}{}", gold());
        assert_eq!(
            sum(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), ""),
            GOLD
        );
        assert_eq!(
            sum(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>(), ""),
            GOLD
        );
    }
    assert_eq!(sum(workbook(&[("Empty", ""), ("Bars", &gold())]), ""), GOLD);
}

#[test]
fn units_are_converted_once_and_rounded_down() {
    assert_eq!(sum("Serial;Fine (kg)\nA1;12,4413907\nA2;1,0\n", ""), "2 432.150745925");
    assert_eq!(sum("Serial,Fine weight,Unit\nA1,31.1034768,g\nA2,2,oz\n", ""), "2 3.000000000");
    assert_eq!(sum("Serial,Fine oz\nA1,10\n", "--unit g"), "1 311.034768000");
    assert_eq!(
        sum("All weights in grams\nSerial,Fine\nA1,1000\n", "--file-unit g --unit kg"),
        "1 1.000000000"
    );
}

#[test]
fn what_is_ambiguous_or_inconsistent_is_refused_by_its_line() {
    let vault = String::from_utf8_lossy(&sample("gold-vault-export")).into_owned();
    for (list, cause) in [
        (
            "Serial;Fine oz\nA1;1,002\n".to_owned(),
            "line 2: the weights make sense with a decimal point and with a decimal comma",
        ),
        ("Serial,Fine oz\nA1,399.440\nA2,\"398,41\"\n".into(), "line 3: \"398,41\" is not"),
        ("Serial,Fine oz\nA1,1,164.900\n".into(), "line 2: this row has 3 cells"),
        ("Serial,Fine oz\nA1,399440\n".into(), "line 2: no bar weighs"),
        ("Serial,Fine oz\nA1,-399.440\n".into(), "line 2: \"-399.440\" is not a positive number"),
        ("Serial,Fine oz\nA1,12.5 kg\n".into(), "line 2: this weight's unit is not its column's"),
        ("Serial,Fine (tola)\nA1,27.4\n".into(), "line 1: cannot tell what \"tola\" means"),
        ("Serial,Fine oz,Fine ounces\nA1,1.5,2.5\n".into(), "line 1: several columns"),
        ("Serial,Weight\nA1,12.5\n".into(), "line 1: the weight is called neither fine nor gross"),
        (
            "Weights in kg\nSerial,Fine\nA1,12.5\n".into(),
            "line 1: this speaks of grams or kilograms",
        ),
        (
            "Serial,Metal,Fine oz\nA1,Gold,1.5\nA2,Silver,2.5\n".into(),
            "line 3: this bar is of another metal",
        ),
        (
            "Serial,Fine oz,Vault\nA1,1.5,\"London\nA2,2.5,Zurich\n".into(),
            "line 2: a quote is not closed",
        ),
        (
            format!("A1,Valcambi,401.125,995.8,399.440,2019\n{}", gold()),
            "line 1: this looks like a bar",
        ),
        (gold().replace("398.410", ""), "line 3: the fine weight is zero or missing"),
        (gold().replace("A10418", ""), "line 3: this row has a weight and no serial number"),
        (gold().replace("398.410", "398.413"), "line 3: the fine weight is 398.413 oz"),
        (gold().replace("396.245,2023\n", "396.2"), "line 7: the fine weight is 396.200 oz"),
        (
            gold() + "A9;Valcambi;401.125;995.8;399.440;2019\n",
            "line 8: the fine weight is zero or missing",
        ),
        (
            gold() + "4512,ARGOR HERAEUS,396.325,999.8,396.245,\n",
            "line 8: this bar is also on line 7",
        ),
        (gold() + "Serial,Brand,Fine oz,Assay,Gross oz,Year\n", "line 8: a second header"),
        (
            vault.replace("1,202.042", "1,202.043"),
            "line 8: the total disagrees: it says 1202.043 oz",
        ),
        (vault.replace("6 bars", "7 bars"), "line 12: the total disagrees: it counts 7 bars"),
        (String::new(), "no header row"),
    ] {
        bars(list, "").fails(2, cause);
    }
    assert_eq!(sum("Serial;Fine oz\nA1;1,002\n", "--decimal comma"), "1 1.002000000");
}

#[test]
fn whatever_is_left_out_or_doubtful_gets_a_warning() {
    for (list, warning) in [
        (
            (gold() + "Page 1 of 2\x1b[2J\n").into_bytes(),
            r"line 8: not counted as a bar: Page 1 of 2\u{1b}[2J",
        ),
        (gold().replace("2011", "2008").into_bytes(), "line 6: line 5 has this serial number too"),
        (
            workbook(&[("Bars", &gold()), ("More", "A1,Valcambi,401.125")]),
            "the sheet \"More\" has no header",
        ),
    ] {
        let ran = bars(list, "");
        assert!(ran.stderr.contains(warning), "{ran:?}");
        assert_eq!(ran.json()["total"], "2397.151000000");
    }
}

#[test]
fn a_workbooks_faults_are_named_by_sheet_and_row() {
    let two = workbook(&[("London", &gold()), ("Zurich", "Serial,Fine oz\nA1,1.002")]);
    bars(&two, "").fails(2, "choose with --sheet");
    assert_eq!(sum(&two, "--sheet Zurich"), "1 1.002000000");
    bars(workbook(&[("Bars", &gold().replace("398.410", "39.841"))]), "")
        .fails(2, "line 5: the fine weight");
    bars(&two[..two.len() / 2], "").fails(2, "not a readable xlsx");
}

#[test]
fn the_result_names_its_unit_and_the_totals_that_were_checked() {
    let list = bars(sample("gold-vault-export"), "--unit Grams").json();
    assert_eq!((&list["unit"], &list["asset"]), (&"g".into(), &"gold".into()));
    assert_eq!(list["totals_checked"], 2);
    assert_eq!(list["totals"][1], "line 12: 2397.151 oz, 2403.625 oz, a count of 6");
    assert!(frs("inventory tests/bar-lists/gold.csv").ok().contains("none was found in the list"));
    assert_eq!(sum("Serial,Fine (lb)\nA1,2.5\n", "--unit kg"), "1 1.133980925");
}

#[test]
fn against_shows_what_came_went_and_changed() {
    let later = "Serial,Brand,Fine oz\nA10417,Valcambi,399.440\nA10418,Valcambi,398.000\nZ1\x1b[2J,PAMP,1.5\n";
    let json = bars(later, "--against tests/bar-lists/gold.csv").json();
    assert_eq!(json["against"]["bars"], 6);
    assert_eq!(json["came"][0]["amount"], "1.500000000");
    assert_eq!(json["went"].as_array().unwrap().len(), 4);
    assert_eq!(json["changed"][0]["was"], "398.410000000");
    assert_eq!(json["same"][0]["serial"], "A10417");
    let near = bars("Serial,Fine oz\n10417,399.440\n", "--against tests/bar-lists/gold.csv").json();
    assert_eq!(near["near"][0]["went"]["serial"], "A10417");

    let text =
        frs("bars tests/bar-lists/gold.csv --against tests/bar-lists/gold-semicolons.csv").ok();
    assert!(text.contains("In both lists         6, of 2397.151000000 oz"), "{text}");
}

const SOLD: &str = "Serial,Fine oz,Status,Shelf\nA1,400.5,In vault,7\nA2,300.25,Out\x1b[2J,8\n";

fn layout(text: impl AsRef<[u8]>) -> (tempfile::NamedTempFile, String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    let option = format!("--layout {}", file.path().display());
    (file, option)
}

#[test]
fn a_refusal_is_explained_and_a_printed_layout_with_its_line_gets_past_it() {
    let refused = bars(SOLD, "--explain");
    let explained: serde_json::Value = serde_json::from_str(&refused.stdout).unwrap();
    assert_eq!(explained["rows"][1]["fate"], "lot");
    assert_eq!(explained["rows"][2]["fate"], "unread");
    assert_eq!(explained["columns"][2]["reason"], "status");
    assert!(explained["total"].is_null() && refused.code == Some(2), "{refused:?}");

    let (_, line) = refused.stderr.split_once("if it is true: ").unwrap();
    let printed = bars(SOLD, "--print-layout").json();
    let (_file, option) =
        layout(format!("\u{feff}{}\r\n{line}", printed["layout"].as_str().unwrap()));
    let list = bars(SOLD, &option).json();
    assert_eq!((&list["total"], &list["uncovered"]), (&"400.500000000".into(), &1.into()));
    assert_eq!(list["left_out"], serde_json::json!([{ "reason": "no longer held", "rows": 1 }]));
    assert_eq!(list["unread_columns"], serde_json::json!(["Shelf"]));
}

#[test]
fn the_summary_says_what_was_left_out_and_what_no_total_covers() {
    let text = frs("bars tests/bar-lists/gold.csv").ok();
    assert!(
        text.contains("Left out              nothing")
            && text.contains("no total covers its 6 bars"),
        "{text}"
    );
    let text = frs("bars tests/bar-lists/gold-vault-export.csv --explain").ok();
    assert!(
        text.contains("Date                  2026-06-30") && text.contains("line 8   total"),
        "{text}"
    );
}

#[test]
fn a_layout_is_a_file_or_a_built_in_name() {
    let list = "Serial ID,TW\nA1,400.5 oz\n";
    bars(list, "").fails(2, "only the weights are missing");
    assert_eq!(sum(list, "--layout icbc-standard"), "1 400.500000000");
    bars(list, "--layout icbc").fails(2, "the built-in layouts are jpmorgan, hsbc");
    let (_file, option) = layout("wieght = 'fine'");
    bars(list, &option).fails(2, "line 1: expected one of");
}

#[test]
fn find_says_whether_a_bar_is_there() {
    assert_eq!(bars(gold(), "--find 7731").json()["found"].as_array().unwrap().len(), 2);
    assert!(frs("bars tests/bar-lists/gold.csv --find n60131a").ok().contains("404.192"));
    let missing = bars(gold(), "--find A1041");
    assert!(
        missing.code == Some(8) && missing.stderr.contains("A1041 is not among the list's 6 bars"),
        "{missing:?}"
    );
    bars(gold(), "--find A1 --explain").fails(2, "cannot be used with");
}

#[test]
fn files_and_workbooks_past_their_limits_are_refused() {
    let sparse = tempfile::NamedTempFile::new().unwrap();
    sparse.as_file().set_len((64 << 20) + 1).unwrap();
    frs(&format!("bars {}", sparse.path().display())).fails(2, "over the limit of 64.00 MiB");

    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive
        .start_file("xl/worksheets/sheet1.xml", zip::write::SimpleFileOptions::default())
        .unwrap();
    archive.write_all(&[b' '; 100_000]).unwrap();
    let honest = archive.finish().unwrap().into_inner();
    let directory = honest.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    for (declared, cause) in
        [(300u32 << 20, "inflates beyond the limit"), (10, "larger than its declared")]
    {
        let mut lying = honest.clone();
        lying[directory + 24..][..4].copy_from_slice(&declared.to_le_bytes());
        bars(lying, "").fails(2, cause);
    }
}
