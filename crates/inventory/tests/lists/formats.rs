//! Any list, in any format, reads back as it was written; and not if it loses a row.

use std::io::{Cursor, Write};

use fastrand::Rng;
use frs_math::Mass;

use crate::{
    options,
    pdf_writer::{self, LETTER, Style, grouped},
};

type Rows = Vec<Vec<String>>;
const WIDTH: usize = 24;

/// A header, bars and a total, with the columns in any order; and the sum in thousandths.
fn generate(rng: &mut Rng, unit: Mass) -> (Rows, usize) {
    let heaviest = (150_000 * Mass::Gram.size() * 1_000 / unit.size()) as usize;
    let header = ["Bar Number", "Refiner", "Year", &format!("Fine {unit}")].map(String::from);
    let (mut rows, mut sum) = (vec![header.to_vec()], 0);
    for bar in 0..rng.usize(2..70) {
        let weight = rng.usize(1..heaviest);
        sum += weight;
        // The first bar fills every column.
        let mut pick = |all: [&str; 3]| all[rng.usize(..3) * bar.min(1)].to_owned();
        rows.push(vec![
            format!("A {bar}"),
            pick(["Rand Refinery", "PAMP", ""]),
            pick(["2019", "1987", ""]),
            grouped(weight),
        ]);
    }
    rows.push(vec!["Total".into(), String::new(), String::new(), grouped(sum)]);
    let mut order = [0, 1, 2, 3];
    rng.shuffle(&mut order);
    (rows.iter().map(|row| order.map(|column| row[column].clone()).to_vec()).collect(), sum)
}

fn lines(rows: &Rows, cell: impl Fn(&str) -> String, separator: &str) -> String {
    rows.iter()
        .map(|row| row.iter().map(|it| cell(it)).collect::<Vec<_>>().join(separator) + "\r\n")
        .collect()
}

fn number(cell: &str) -> Option<f64> {
    cell.replace(',', "").parse().ok()
}

fn cells(rows: &[Vec<String>]) -> impl Iterator<Item = (u16, u16, &str)> {
    (0..)
        .zip(rows)
        .flat_map(|(row, cells)| {
            (0..).zip(cells).map(move |(column, it)| (row, column, it.as_str()))
        })
        .filter(|it| !it.2.is_empty())
}

fn xlsx(rows: &Rows) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, column, cell) in cells(rows) {
        match number(cell) {
            Some(number) => sheet.write(row.into(), column, number).unwrap(),
            None => sheet.write(row.into(), column, cell).unwrap(),
        };
    }
    workbook.save_to_buffer().unwrap()
}

/// The fewest records of BIFF8 that make a workbook of one sheet.
fn xls(rows: &Rows) -> Vec<u8> {
    let record = |kind: u16, data: &[u8]| {
        [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
    };
    let begin = |part: u8| record(0x809, &[[0, 6, part, 0], [0; 4], [0; 4], [0; 4]].concat());
    let mut book =
        [begin(5), record(0x85, b"\x25\0\0\0\0\0\x01\0S"), record(0xa, &[]), begin(16)].concat();
    for (row, column, cell) in cells(rows) {
        let place = [row, column, 0].map(u16::to_le_bytes).concat();
        book.extend(match number(cell) {
            Some(number) => record(0x203, &[&place[..], &number.to_le_bytes()].concat()),
            None => {
                record(0x204, &[&place[..], &[cell.len() as u8, 0, 0], cell.as_bytes()].concat())
            }
        });
    }
    book.extend(record(0xa, &[]));
    book.resize(book.len().max(4_096), 0);
    let mut file =
        cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&book).unwrap();
    file.into_inner().into_inner()
}

/// With headings on two lines on each page, numbers to the right, and cells drawn in any order.
fn pdf(rows: &Rows, style: Style, rng: &mut Rng) -> Vec<u8> {
    let halves = rows[0].iter().map(|heading| heading.split_once(' ').unwrap_or(("", heading)));
    let (upper, lower): (Vec<String>, Vec<String>) =
        halves.map(|(a, b)| (a.into(), b.into())).unzip();
    let pages = rows[1..].chunks(25).map(|body| {
        let rows = [&[upper.clone(), lower.clone()], body].concat();
        let place = |(row, column, cell): (u16, u16, &str)| {
            let indent = if number(cell).is_some() { WIDTH - 4 - cell.len() } else { 0 };
            (
                (usize::from(column) * WIDTH + indent) as f32 * LETTER,
                800.0 - f32::from(row) * 9.0,
                cell.to_owned(),
            )
        };
        let mut texts: Vec<_> = cells(&rows).map(place).collect();
        rng.shuffle(&mut texts);
        pdf_writer::page(&texts, style)
    });
    pdf_writer::document(pages, "")
}

fn every_format(rows: &Rows, rng: &mut Rng) -> Vec<Vec<u8>> {
    let tabs = lines(rows, str::to_owned, "\t");
    let mut files = vec![
        lines(rows, |cell| format!("\"{cell}\""), ",").into(),
        tabs.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        lines(rows, |cell| format!("{cell:<WIDTH$}"), "").into(),
        lines(rows, |cell| format!("{cell:>WIDTH$}"), "").into(),
        xlsx(rows),
        xls(rows),
    ];
    files.extend(
        [Style::Strings, Style::Kerned, Style::Glyphs, Style::Turned].map(|it| pdf(rows, it, rng)),
    );
    files
}

#[test]
fn generated_lists_read_back_and_a_lost_row_is_refused() {
    for seed in 0..12 {
        let mut rng = Rng::with_seed(seed);
        let unit = Mass::ALL[seed as usize % Mass::ALL.len()];
        let options = options(|it| {
            it.unit = Some(unit.name().into());
            it.decimal = Some(frs_inventory::Mark::Point);
        });
        let (mut rows, sum) = generate(&mut rng, unit);
        for (format, file) in every_format(&rows, &mut rng).iter().enumerate() {
            let list = frs_inventory::read(file, &options);
            let list = list.map(|it| (it.count, it.total.0, it.totals_checked));
            assert_eq!(
                list,
                Ok((rows.len() - 2, sum as u64 * 1_000_000, 1)),
                "seed {seed}, format {format}"
            );
        }
        rows.remove(rows.len() - 2);
        for (format, file) in every_format(&rows, &mut rng).iter().enumerate() {
            let list = frs_inventory::read(file, &options);
            assert!(
                list.is_err_and(|it| it.to_string().contains("disagrees")),
                "seed {seed}, format {format}"
            );
        }
    }
}

#[test]
fn an_xls_workbook_that_spans_too_many_cells_is_refused() {
    let mut rows = vec![Vec::new(); 60_000];
    rows.push(vec!["A1".to_owned(); 100]);
    crate::refused(crate::read(xls(&rows), "oz"), "limit of 4,000,000 cells");
}
