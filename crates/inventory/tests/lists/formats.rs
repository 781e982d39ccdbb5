//! Any list, in any format, reads back as it was written; and never with another total if it
//! loses a row or gains something else.

use std::io::{Cursor, Write};

use fastrand::Rng;
use frs_math::Mass;

use crate::{
    options,
    pdf_writer::{self, LETTER, Style, grouped},
};

type Rows = Vec<Vec<String>>;
const WIDTH: usize = 24;
const SEEDS: usize = 105;

/// What only some formats can have: a row that is hidden, and a footer beside each page's number.
#[derive(Clone, Copy, Default)]
struct Extra {
    hidden: Option<usize>,
    footer: Option<&'static str>,
}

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

fn xlsx(rows: &Rows, hidden: Option<usize>) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, column, cell) in cells(rows) {
        match number(cell) {
            Some(number) => sheet.write(row.into(), column, number).unwrap(),
            None => sheet.write(row.into(), column, cell).unwrap(),
        };
    }
    hidden.inspect(|row| _ = sheet.set_row_hidden(*row as u32));
    workbook.save_to_buffer().unwrap()
}

/// The fewest records of BIFF8 that make a workbook of one sheet.
fn xls(rows: &Rows, hidden: Option<usize>) -> Vec<u8> {
    let record = |kind: u16, data: &[u8]| {
        [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
    };
    let begin = |part: u8| record(0x809, &[[0, 6, part, 0], [0; 4], [0; 4], [0; 4]].concat());
    let mut book =
        [begin(5), record(0x85, b"\x25\0\0\0\0\0\x01\0S"), record(0xa, &[]), begin(16)].concat();
    if let Some(row) = hidden {
        book.extend(record(
            0x208,
            &[row as u16, 0, 0, 255, 0, 0, 0x20, 0].map(u16::to_le_bytes).concat(),
        ));
    }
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
fn pdf(rows: &Rows, style: Style, extra: Extra, rng: &mut Rng) -> Vec<u8> {
    let halves = rows[0].iter().map(|heading| heading.split_once(' ').unwrap_or(("", heading)));
    let (upper, lower): (Vec<String>, Vec<String>) =
        halves.map(|(a, b)| (a.into(), b.into())).unzip();
    let pages = (0..).zip(rows[1..].chunks(25)).map(|(index, body)| {
        let rows = [&[upper.clone(), lower.clone()], body].concat();
        let place = |(row, column, cell): (u16, u16, &str)| {
            let indent = if number(cell).is_some() { WIDTH - 4 - cell.len() } else { 0 };
            (
                (usize::from(column) * WIDTH + indent) as f32 * LETTER,
                800.0 - f32::from(row) * 9.0,
                cell.to_owned(),
            )
        };
        let is_hidden =
            |row: u16| row > 1 && extra.hidden == Some(index * 25 + usize::from(row) - 1);
        let (hidden, shown): (Vec<_>, Vec<_>) = cells(&rows).partition(|it| is_hidden(it.0));
        let [hidden, mut texts] =
            [hidden, shown].map(|it| Vec::from_iter(it.into_iter().map(place)));
        if let Some(footer) = extra.footer {
            let (number, row) = ((index + 1).to_string(), rng.u16(27..80));
            let column = |word| upper.iter().position(|it| it == word).unwrap() as u16;
            texts.extend([(row, column("Bar"), footer), (row, column("Fine"), &number)].map(place));
        }
        rng.shuffle(&mut texts);
        let [texts, hidden] = [texts, hidden].map(|it| pdf_writer::content(&it, style));
        let entries = if matches!(style, Style::Turned) { "/Subtype /Form" } else { "" };
        pdf_writer::stream(entries, format!("{texts} 1 g {hidden}").as_bytes())
    });
    pdf_writer::document(pages, "")
}

fn every_format(all: &Rows, extra: Extra, rng: &mut Rng) -> Vec<Vec<u8>> {
    // Text cannot hide a row.
    let rows =
        &(0..all.len()).filter(|it| extra.hidden != Some(*it)).map(|it| all[it].clone()).collect();
    let tabs = lines(rows, str::to_owned, "\t");
    let mut files = vec![
        lines(rows, |cell| format!("\"{cell}\""), ",").into(),
        tabs.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        lines(rows, |cell| format!("{cell:<WIDTH$}"), "").into(),
        lines(rows, |cell| format!("{cell:>WIDTH$}"), "").into(),
        xlsx(all, extra.hidden),
        xls(all, extra.hidden),
    ];
    files.extend(
        [Style::Strings, Style::Kerned, Style::Glyphs, Style::Turned]
            .map(|it| pdf(all, it, extra, rng)),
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
        for (format, file) in every_format(&rows, Extra::default(), &mut rng).iter().enumerate() {
            let list = frs_inventory::read(file, &options);
            let list = list.map(|it| (it.count, it.total.0, it.totals_checked));
            assert_eq!(
                list,
                Ok((rows.len() - 2, sum as u64 * 1_000_000, 1)),
                "seed {seed}, format {format}"
            );
        }
        rows.remove(rows.len() - 2);
        for (format, file) in every_format(&rows, Extra::default(), &mut rng).iter().enumerate() {
            let list = frs_inventory::read(file, &options);
            assert!(
                list.is_err_and(|it| it.to_string().contains("disagrees")),
                "seed {seed}, format {format}"
            );
        }
    }
}

/// Adds one thing to a list whose bars weigh `sum`, and gives what is held then.
fn add(thing: usize, rows: &mut Rows, sum: usize, rng: &mut Rng) -> (Extra, usize) {
    let header = rows[0].clone();
    let column = |word: &str| header.iter().position(|it| it.starts_with(word)).unwrap();
    let row = |cells: [&str; 4]| {
        let mut row = vec![String::new(); 4];
        for (word, cell) in ["Bar", "Refiner", "Year", "Fine"].into_iter().zip(cells) {
            row[column(word)] = cell.into();
        }
        row
    };
    let bars = rows.iter().filter(|it| it[column("Bar")].starts_with("A ")).count();
    let (bar, weight) = (rng.usize(1..=bars), grouped(sum / bars));
    let stranger = row(["A 900", "PAMP", "2019", &weight]);
    let mut pick = |all: &[&'static str]| all[rng.usize(..all.len())];
    let mut add_column = |heading: &str, usual: &str, own: &str| {
        for (index, row) in rows.iter_mut().enumerate().take(bars + 1) {
            row.push(
                [[usual, own][usize::from(index == bar)], heading][usize::from(index == 0)].into(),
            );
        }
    };
    let mut extra = Extra::default();
    match thing {
        0 => extra.footer = Some(pick(&["Example Vaults Ltd", "21/12/2026", "Form 7", "R7"])),
        1 => rows.push(row([pick(&["Page", "Example Vaults Ltd", "30.06.2026", ""]), "", "", "1"])),
        2 => {
            let label =
                pick(&["Average", "Moyenne", "Lightest", "Top 10", "Prior month", "2025", ""]);
            rows.insert(
                if bar % 2 == 0 { rows.len() } else { bar + 1 },
                row([label, "", "", &grouped(sum / bars + 1)]),
            );
        }
        3 => {
            let title =
                pick(&["Bars withdrawn", "Sold in June", "Lingots sortis", "Awaiting assay"]);
            rows.push(row([title, "", "", ""]));
            rows.extend((bar % 2 == 0).then_some(header.clone()).into_iter().chain([stranger]));
        }
        4 => {
            let heading = pick(&["Status", "Bar status", "State", "Withdrawal", "Remarks"]);
            let unknown = if heading.ends_with("tatus") { "Out" } else { "Cancelled" };
            add_column(heading, pick(&["In vault", ""]), pick(&["Sold", "Withdrawn", unknown]));
            let gone: usize = rows[bar][column("Fine")].replace([',', '.'], "").parse().unwrap();
            return (extra, sum - gone);
        }
        5 => {
            rows.insert(bar, stranger);
            extra.hidden = Some(bar);
        }
        _ => add_column(
            pick(&["Remarks", "Memo"]),
            "",
            pick(&[
                "Total",
                "Carried forward",
                "Sum insured",
                "2 bars strapped",
                "Average finish",
                "Not sold",
            ]),
        ),
    }
    (extra, sum)
}

#[test]
fn a_list_with_one_thing_added_gives_the_right_total_or_a_refusal() {
    let options = options(|it| it.decimal = Some(frs_inventory::Mark::Point));
    let mut read = [0; 7];
    for seed in 0..SEEDS {
        let (mut rng, thing) = (Rng::with_seed(seed as u64), seed % read.len());
        let (mut rows, sum) = generate(&mut rng, Mass::Ounce);
        // A stated total would catch most mistakes by itself.
        rows.truncate(rows.len() - usize::from(rng.u8(..4) > 0));
        let (extra, held) = add(thing, &mut rows, sum, &mut rng);
        for (format, file) in every_format(&rows, extra, &mut rng).iter().enumerate() {
            if let Ok(list) = frs_inventory::read(file, &options) {
                assert_eq!(list.total.0, held as u64 * 1_000_000, "seed {seed}, format {format}");
                read[thing] += 1;
            }
        }
    }
    // Refusing everything would not do.
    assert!([0, 2, 4, 5, 6].iter().all(|thing| read[*thing] > 0), "{read:?}");
}

#[test]
fn an_xls_workbook_that_spans_too_many_cells_is_refused() {
    let mut rows = vec![Vec::new(); 60_000];
    rows[0].push("Serial".to_owned());
    rows.push(vec!["A1".to_owned(); 100]);
    crate::refused(crate::read(xls(&rows, None), "oz"), "limit of 4,000,000 cells");
}
