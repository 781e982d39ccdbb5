//! What only a PDF can get wrong.

use frs_inventory::find;

use crate::{
    layouts::by_the_refusals,
    options,
    pdf_writer::{Placed, Style, content, document, page, stream, weight_list},
    read, refused, sum,
};

#[test]
fn a_weight_lists_cover_vaults_and_running_totals_are_all_checked() {
    let mut seen = Vec::new();
    let (file, pages) = weight_list(200, 0);
    let list = frs_inventory::read_with_progress(&file, &Default::default(), |page, of| {
        seen.push((page, of))
    })
    .unwrap();
    assert_eq!((list.count, list.totals_checked, list.warnings), (200, 6 + 4, vec![]));
    assert_eq!(list.asset.as_deref(), Some("silver"));
    assert_eq!((seen.len(), seen[pages - 1]), (5, (5, 5)));
    refused(
        read(weight_list(200, 1).0, "oz"),
        "page 1, line 4: the total disagrees: it counts 72 bars",
    );
}

#[test]
fn one_page_of_many_is_read_with_a_warning() {
    let texts = [
        (0, 90, "Serial"),
        (90, 90, "Fine oz"),
        (0, 80, "A1"),
        (90, 80, "399.44"),
        (90, 9, "Page 2 of 7236"),
    ];
    let texts = texts.map(|(x, y, text)| (x as f32, y as f32, text.into()));
    let list = read(document([page(&texts, Style::Strings)], ""), "oz").unwrap();
    assert_eq!(list.warnings, ["this is only 1 of the 7236 pages that the list says it has"]);
}

#[test]
fn what_cannot_be_read_is_refused_by_name() {
    let blank = || stream("", b"");
    let bomb = vec![b' '; (32 << 20) + 1];
    for (file, cause) in [
        (document([stream("/Subtype /Image", b"")], ""), "page 1: this is a scanned picture"),
        (document([blank()], "/Encrypt 3 0 R"), "encrypted"),
        (document([blank()], ""), "has no text"),
        (document([stream("/Subtype /Form", b"/Form Do")], ""), "forms nest too deeply"),
        (document([stream("", b"BT (unclosed")], ""), "cannot be read to the end"),
        (document(vec![blank(); 20_001], ""), "limit of 20,000 pages"),
        (document([stream("", &bomb)], ""), "inflates beyond the limit"),
        (document([stream("/Type /ObjStm /First 0", &bomb)], ""), "inflates beyond the limit"),
    ] {
        refused(read(file, "oz"), cause);
    }
}

#[test]
fn damage_never_changes_the_total() {
    let (file, _) = weight_list(70, 0);
    let total = read(&file, "oz").unwrap().total;
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..400 {
        let (mut damaged, at) = (file.clone(), rng.usize(..file.len()));
        match round % 3 {
            0 => damaged[at] = rng.u8(..),
            1 => drop(damaged.drain(at..file.len().min(at + rng.usize(1..200)))),
            _ => damaged.truncate(at),
        }
        assert!(read(&damaged, "oz").ok().is_none_or(|list| list.total == total), "round {round}");
    }
}

const BARS: &str = "Serial|Refiner|Fine oz\nA1|PAMP|400.125\nA2|Rand|399.250";

/// Rows of cells between bars, from this height down, in columns 100 apart.
fn table(rows: &str, top: f32) -> Vec<Placed> {
    let rows = (0u8..).zip(rows.lines());
    let cells = rows.flat_map(|(row, line)| {
        (0u8..).zip(line.split('|')).map(move |(column, it)| (row, column, it))
    });
    let place = |(row, column, it): (u8, u8, &str)| {
        (20.0 + f32::from(column) * 100.0, top - f32::from(row) * 10.0, it.to_owned())
    };
    cells.filter(|it| !it.2.is_empty()).map(place).collect()
}

fn drawn(rows: &str, top: f32) -> String {
    content(&table(rows, top), Style::Strings)
}

fn pages<const N: usize>(contents: [String; N]) -> Vec<u8> {
    document(contents.map(|it| stream("", it.as_bytes())), "")
}

#[test]
fn a_page_number_under_the_weights_is_no_bar() {
    for footer in
        ["Example Vaults||1", "21/12/2026||1", "||1", "Ref7||- 1 -", "21/12/2026|Private|1 / 1"]
    {
        let list = read(pages([drawn(BARS, 800.0) + &drawn(footer, 30.0)]), "oz");
        assert_eq!(sum(list), "2 799.375", "{footer}");
    }
    assert_eq!(sum(read(pages([drawn("Serial|Fine kg\nK1|1\nK2|1", 800.0)]), "kg")), "2 2");
}

#[test]
fn text_in_a_table_that_no_viewer_shows_is_refused() {
    for (before, after) in [
        ("0 0 1 1 re W n", ""),
        ("0 0 m 900 0 l 900 9 l W* n", ""),
        ("1 0 0 1 0 -900 cm", ""),
        ("3 Tr", ""),
        ("1 g", ""),
        ("0 760 400 16 re f", ""),
        ("", "1 g 0 760 400 16 re f"),
        ("/Clear gs", ""),
        ("/OC /Off BDC /P BMC EMC", "EMC"),
        (".1 0 0 .1 0 0 cm", ""),
    ] {
        let third = format!("q {before} {} {after} Q", drawn("A3|PAMP|400.500", 770.0));
        let file = pages([third + "\n" + &drawn(BARS, 800.0)]);
        refused(
            read(&file, "oz"),
            "page 1: the table has text that no viewer shows: \"A3 PAMP 400.500\"",
        );
        assert_eq!(by_the_refusals(file), "2 799.375", "{before}");
    }
    // A number that is cut shows as another.
    refused(
        read(pages([format!("0 0 235 900 re W n {}", drawn(BARS, 800.0))]), "oz"),
        "no viewer shows",
    );
}

#[test]
fn text_that_a_viewer_shows_is_read() {
    let (header, rows) = BARS.split_once('\n').unwrap();
    let [header, rows] = [drawn(header, 800.0), drawn(rows, 790.0)];
    for page in [
        format!("0 797 400 10 re f 1 g {header} 0 g {rows}"),
        format!("10 w 0 802 m 400 802 l S 1 g {header} 0 g {rows}"),
        format!("{header} .9 g 0 797 400 10 re f 0 g {header} {rows}"),
        format!("{header} {rows} /Clear gs 0 0 842 842 re f"),
        format!("{header} {rows} 0 0 842 842 re 5 5 830 830 re f*"),
        format!("{header} {rows} BT /F2 6 Tf 10 790 Td <0fff> Tj ET"),
    ] {
        let list = read(pages([page.clone()]), "oz").map(|it| (it.count, it.warnings));
        assert_eq!(list, Ok((2, vec![])), "{page}");
    }
    let unmapped = "BT /F2 6 Tf 20 770 Td <0fff0fff> Tj 200 0 Td <0fff0fff0fff> Tj ET";
    refused(read(pages([header + &rows + unmapped]), "oz"), "which letters it draws");
}

#[test]
fn a_scanned_page_is_refused_under_a_stamp_and_a_letterhead_is_not() {
    let picture = |at| format!("q 500 0 0 60 20 {at} cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n");
    let file =
        |at| pages([picture(760) + &drawn(BARS, 700.0), picture(at) + &drawn("Envelope", 830.0)]);
    refused(read(file(600), "oz"), "page 2: this is a scanned picture");
    assert_eq!(by_the_refusals(file(600)), "2 799.375");
    assert_eq!(sum(read(file(760), "oz")), "2 799.375");
}

#[test]
fn a_cell_that_wrapped_is_put_together() {
    let (start, end) = ("7-1001-1400-VCS-VCU-", "263-VER-BR-14-0");
    let header = drawn("Serial|Project|Quantity", 800.0);
    for heights in [
        [790.0, 783.0, 790.0],
        [790.0, 783.0, 786.5],
        [790.0, 783.0, 783.0],
        [790.0, 780.0, 790.0],
        [790.0, 780.0, 780.0],
    ] {
        let parts =
            [start, end, "|Wells|400"].into_iter().zip(heights).map(|(text, top)| drawn(text, top));
        let file = pages([header.clone()
            + &parts.collect::<String>()
            + &drawn("G-1-5|Wells|5", heights[1] - 10.0)]);
        let list = frs_inventory::read(
            &file,
            &options(|it| (it.unit, it.keep_lots) = (Some("tCO2e".into()), true)),
        )
        .unwrap();
        assert_eq!(
            (find(&list, &format!("{start}{end}")).len(), list.count, list.warnings),
            (1, 2, vec![]),
            "{heights:?}"
        );
    }
    let again = drawn("Serial|Refiner|Fine oz\n|Johnson", 800.0)
        + &drawn("A3||400.500", 786.0)
        + &drawn("|Matthey", 782.0);
    assert_eq!(sum(read(pages([drawn(BARS, 800.0), again]), "oz")), "3 1199.875");
    // A bar that lost its weight is no part of the one above.
    refused(read(pages([drawn(&format!("{BARS}\nA3|PAMP\nA4|PAMP|1.5"), 800.0)]), "oz"), "line 4");
}

#[test]
fn columns_that_touch_are_parted_or_refused() {
    let at = |x: f32, y: f32, text: &str| (x, y, text.to_owned());
    let header =
        [at(20.0, 800.0, "Warrant"), at(45.2, 800.0, "Bundles"), at(70.4, 800.0, "Net kg")];
    let file = |row: &[Placed]| document([page(&[&header, row].concat(), Style::Strings)], "");
    let serial = at(20.0, 790.0, "W1");
    assert_eq!(
        sum(read(file(&[serial.clone(), at(63.2, 790.0, "12"), at(70.4, 790.0, "250.5")]), "kg")),
        "1 250.5"
    );
    refused(read(file(&[serial, at(63.2, 790.0, "12250.5")]), "kg"), "runs across two columns");
    assert_eq!(sum(read("Warrant  Bundles  Net kg\nW1             12 250.5\n", "kg")), "1 250.5");
}

#[test]
fn a_list_that_is_too_wide_for_its_page_is_refused_as_that() {
    for (left, right) in
        [("Serial|Refiner\nA1|PAMP", "Assay|Fine oz\n9950|398.000"), (BARS, "Status\nHeld\nOut")]
    {
        refused(
            read(pages([drawn(left, 800.0), drawn(right, 800.0)]), "oz"),
            "page 2: the list is too wide",
        );
    }
    refused(
        read(pages([drawn("Serial|Fine oz|Serial|Fine oz\nA1|1.5|A2|2.5", 800.0)]), "oz"),
        "side by side",
    );
}
