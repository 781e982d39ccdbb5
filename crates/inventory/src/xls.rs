//! Makes an xls file safe to parse. The parser reserves as much memory as the file tells it to.

use std::{
    collections::HashSet,
    io::{self, Cursor, Read, Write},
};

use cfb::{CompoundFile, Version};

/// Each sheet is held as a rectangle, up to its last row and column.
const MAX_CELLS: usize = 4_000_000;

const BEGIN: usize = 0x809;
const SHEET: usize = 0x85;
const DIMENSIONS: usize = 0x200;
/// The records that start with a row and a column.
const CELLS: [usize; 8] = [0x6, RUN, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e];
/// Several numbers, of six bytes each.
const RUN: usize = 0xbd;

/// The workbook alone, in a new container, and without the sizes that its sheets declare.
pub fn checked(bytes: &[u8]) -> io::Result<Vec<u8>> {
    let mut file = CompoundFile::open(Cursor::new(bytes))?;
    let name = if file.exists("Book") && !file.exists("Workbook") { "Book" } else { "Workbook" };
    let mut book = Vec::new();
    file.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut book)?;
    check_records(&mut book).map_err(io::Error::other)?;

    // A shorter stream would be stored in another way.
    book.resize(book.len().max(4_096), 0);
    let mut file = CompoundFile::create_with_version(Version::V3, Cursor::new(Vec::new()))?;
    let mut stream = file.create_stream(name)?;
    stream.write_all(&book)?;
    stream.flush()?;
    drop(stream);
    Ok(file.into_inner().into_inner())
}

fn check_records(mut book: &mut [u8]) -> Result<(), &'static str> {
    let number = |bytes: &[u8], at: usize, size: usize| {
        bytes.iter().skip(at).take(size).rev().fold(0, |all, byte| all << 8 | usize::from(*byte))
    };
    let (length, mut starts, mut sheets) = (book.len(), HashSet::new(), Vec::new());
    let (mut cells, mut rows, mut columns) = (0, 0, 0);
    while book.len() >= 4 {
        let (at, kind, size) = (length - book.len(), number(book, 0, 2), number(book, 2, 2));
        let (record, rest) = book.split_at_mut_checked(4 + size).ok_or("it is cut short")?;
        let data = &mut record[4..];
        book = rest;
        match kind {
            BEGIN => {
                starts.insert(at);
                cells += std::mem::take(&mut rows) * std::mem::take(&mut columns);
            }
            SHEET => sheets.push(number(data, 0, 4)),
            DIMENSIONS => data.fill(0),
            _ if CELLS.contains(&kind) => {
                rows = rows.max(number(data, 0, 2) + 1);
                columns = columns.max(number(data, 2, 2) + if kind == RUN { size / 6 } else { 1 });
            }
            _ => {}
        }
        if cells + rows * columns > MAX_CELLS {
            return Err("its sheets span more than the limit of 4,000,000 cells");
        }
    }
    sheets.iter().all(|start| starts.remove(start)).then_some(()).ok_or("a sheet is missing")
}
