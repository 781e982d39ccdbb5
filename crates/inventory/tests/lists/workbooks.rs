//! What only a workbook can get wrong.

use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::{layouts::by, read, refused, sum};

fn book(heading: &str, change: impl FnOnce(&mut Worksheet)) -> Workbook {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Gold & more").unwrap();
    sheet.write_column(1, 0, ["Serial", "A1", "A2"]).unwrap().write(1, 1, heading).unwrap();
    change(sheet.write_column(2, 1, [400.5, 300.25]).unwrap());
    workbook
}

fn file(heading: &str, change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    book(heading, change).save_to_buffer().unwrap()
}

fn zipped(parts: impl IntoIterator<Item = (String, String)>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn what_is_hidden_is_warned_of_and_not_counted() {
    let hidden = file("Fine oz", |it| _ = it.set_row_hidden(3));
    let list = read(&hidden, "oz").unwrap();
    assert_eq!(
        (list.count, list.warnings),
        (1, vec!["line 4: hidden, and not counted: A2, 300.25".to_owned()])
    );
    assert_eq!(sum(by("hidden = 'read'", &hidden)), "2 700.75");
    assert!(by("hidden = 'skip'", &hidden).is_ok_and(|it| it.count == 1 && it.warnings.is_empty()));
    assert!(
        read(file("Fine oz", |it| _ = it.set_column_hidden(1)), "oz").unwrap().warnings[0]
            .contains("is hidden")
    );

    let mut two = book("Fine oz", |_| {});
    two.add_worksheet()
        .set_hidden(true)
        .write_row_matrix(0, 0, [["Serial", "Fine oz"], ["B1", "9.5"]])
        .unwrap();
    let list = read(two.save_to_buffer().unwrap(), "oz").unwrap();
    assert_eq!((list.count, list.warnings[0].contains("is hidden")), (2, true));
}

#[test]
fn a_cells_format_may_name_its_unit() {
    let shown = |heading, format: &str| {
        let format = Format::new().set_num_format(format);
        read(file(heading, |it| _ = it.set_range_format(2, 1, 3, 1, &format)), "g")
    };
    for format in ["0.0\" g\"", "#,##0.00\\ \\g;[Red]-0.00"] {
        assert_eq!(sum(shown("Fine weight", format)), "2 700.75");
        refused(shown("Fine oz", format), "unit is not its column's");
    }
    assert_eq!(sum(shown("Fine g", "#,##0.000_);(0.0)")), "2 700.75");
    refused(shown("Fine weight", "0.0,\" kg\""), "in thousands");
}

#[test]
fn a_date_in_a_cell_is_read_as_one() {
    let (day, format) =
        (ExcelDateTime::from_ymd(2026, 6, 30).unwrap(), Format::new().set_num_format("dd/mm/yy"));
    let list = file("Fine oz", |it| {
        _ = it.write(0, 0, "As at").unwrap().write_with_format(0, 1, day, &format)
    });
    assert_eq!(read(list, "oz").unwrap().date, Some(1_782_777_600));
}

#[test]
fn a_sheets_stated_size_may_start_at_row_zero() {
    let mut archive = ZipArchive::new(Cursor::new(file("Fine oz", |_| {}))).unwrap();
    let parts = Vec::from_iter((0..archive.len()).map(|index| {
        let (mut part, mut text) = (archive.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        (
            String::from_utf8_lossy(part.name_raw()).into_owned(),
            text.replace("ref=\"A2:", "ref=\"A0:"),
        )
    }));
    assert!(parts.iter().any(|it| it.1.contains("A0:")));
    assert_eq!(sum(read(zipped(parts), "oz")), "2 700.75");
}

#[test]
fn other_archives_are_named() {
    for (part, name) in [("content.xml", ".ods"), ("xl/workbook.bin", ".xlsb")] {
        refused(read(zipped([(part.into(), String::new())]), "oz"), name);
    }
}
