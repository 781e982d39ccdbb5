//! What the parser of xls files does not tell: the rows and columns that are hidden, and the formats.

use std::io::{self, Cursor, Read};

use cfb::CompoundFile;

const BEGIN: usize = 0x809;
const SHEET: usize = 0x85;
const ROW: usize = 0x208;
const COLUMNS: usize = 0x7d;
const FORMAT: usize = 0x41e;

/// Of a sheet, from 0.
#[derive(Clone, Default)]
pub struct Concealed {
    pub rows: Vec<u32>,
    pub columns: Vec<std::ops::RangeInclusive<usize>>,
}

/// Each sheet's, in the workbook's order; and the number formats.
pub fn scan(bytes: &[u8]) -> io::Result<(Vec<Concealed>, Vec<String>)> {
    let mut file = CompoundFile::open(Cursor::new(bytes))?;
    let name = if file.exists("Book") && !file.exists("Workbook") { "Book" } else { "Workbook" };
    let mut book = Vec::new();
    file.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut book)?;

    let number = |at: usize, size: usize| {
        book.iter().skip(at).take(size).rev().fold(0, |all, byte| all << 8 | usize::from(*byte))
    };
    let (mut sheets, mut formats) = (Vec::<Concealed>::new(), Vec::new());
    let (mut starts, mut sheet, mut at) = (std::collections::HashMap::new(), None, 0);
    while let Some(data) = book.get(at + 4..at + 4 + number(at + 2, 2)) {
        match (number(at, 2), sheet.and_then(|index: usize| sheets.get_mut(index))) {
            (SHEET, _) => {
                starts.insert(number(at + 4, 4), sheets.len());
                sheets.push(Concealed::default());
            }
            (BEGIN, _) => sheet = starts.get(&at).copied().or(sheet),
            (ROW, Some(it)) if number(at + 16, 1) & 0x20 != 0 => {
                it.rows.push(number(at + 4, 2) as u32)
            }
            (COLUMNS, Some(it)) if number(at + 12, 1) & 1 != 0 => {
                it.columns.push(number(at + 4, 2)..=number(at + 6, 2))
            }
            (FORMAT, _) => formats.push(
                data.iter().skip(5).filter(|it| **it != 0).map(|it| char::from(*it)).collect(),
            ),
            _ => {}
        }
        at += 4 + data.len();
    }
    Ok((sheets, formats))
}
