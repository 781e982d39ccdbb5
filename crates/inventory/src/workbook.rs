//! A workbook's sheets, each as CSV text with one line for each of its rows.

use std::io::{Cursor, Read, copy, sink};

use calamine::{Data, Reader, SheetType, Xls, Xlsx};
use zip::ZipArchive;

use crate::{table::quoted, text::excerpt, xls};

const MAX_INFLATED_BYTES: u64 = 256 << 20;
/// The table of shared strings is held in memory whole; so is a sheet's text.
const MAX_HELD_BYTES: u64 = 64 << 20;

/// The name and the text of each sheet, or of the one that is wanted.
type Sheets = Result<Vec<(String, String)>, String>;

pub fn xlsx(bytes: &[u8], wanted: Option<&str>) -> Sheets {
    check_size(bytes)?;
    sheets(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, wanted, |workbook, name| {
        let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        let cells = std::iter::from_fn(|| reader.next_cell().map_err(damaged).transpose());
        text(
            name,
            cells.map(|cell| cell.map(|it| (it.get_position(), it.get_value().clone().into()))),
        )
    })
}

pub fn xls(bytes: &[u8], wanted: Option<&str>) -> Sheets {
    let bytes = &xls::checked(bytes).map_err(unreadable)?[..];
    sheets(Xls::new(Cursor::new(bytes)).map_err(unreadable)?, wanted, |workbook, name| {
        let range = workbook.worksheet_range(name).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        let cells = range.used_cells();
        text(
            name,
            cells.map(|(row, column, value)| {
                Ok(((top + row as u32, left + column as u32), value.clone()))
            }),
        )
    })
}

fn sheets<'a, Workbook: Reader<Cursor<&'a [u8]>>>(
    mut workbook: Workbook,
    wanted: Option<&str>,
    read: impl Fn(&mut Workbook, &str) -> Result<String, String>,
) -> Sheets {
    let grids = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut names: Vec<String> = grids.map(|sheet| sheet.name.clone()).collect();
    if let Some(name) = wanted {
        if !names.iter().any(|it| it == name) {
            return Err(format!(
                "there is no sheet \"{name}\". It has: {}",
                excerpt(&names.join(", "))
            ));
        }
        names = vec![name.into()];
    }
    let mut held: u64 = 0;
    let sheet = |name: String| {
        let text = read(&mut workbook, &name)?;
        held += text.len() as u64;
        if held > 2 * MAX_HELD_BYTES {
            return Err(
                "the sheets hold more than the limit of 128 MiB. Choose one with --sheet".into()
            );
        }
        Ok((name, text))
    };
    names.into_iter().map(sheet).collect()
}

/// Checks the sizes that the archive declares, which takes no time, and then that they are true.
fn check_size(bytes: &[u8]) -> Result<(), String> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut total: u64 = 0;
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        total = total.saturating_add(part.size());
        if total > MAX_INFLATED_BYTES
            || part.size() > MAX_HELD_BYTES && !part.name().contains("worksheets/")
        {
            return Err("the workbook inflates beyond the limit of 256 MiB, or 64 MiB besides its sheets. Save the list as CSV".into());
        }
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let declared = part.size();
        if copy(&mut part.take(declared + 1), &mut sink()).map_err(damaged)? > declared {
            return Err(damaged("a part of it inflates beyond the size that it declares"));
        }
    }
    Ok(())
}

fn text(
    sheet: &str,
    cells: impl Iterator<Item = Result<((u32, u32), Data), String>>,
) -> Result<String, String> {
    let (mut lines, mut last, mut width) = (Vec::<(u32, u32, String)>::new(), None, 0);
    let mut held: u64 = 0;
    for cell in cells {
        let ((row, column), value) = cell?;
        let value = match value {
            Data::Empty => continue,
            Data::String(text) => quoted(&text),
            // A workbook stores binary floats. The shortest decimal that gives the same float is the one that was typed.
            Data::Float(number) => format!("={number}"),
            Data::Int(number) => format!("={number}"),
            other => quoted(&other.to_string()),
        };
        if last.replace((row, column)) >= Some((row, column)) {
            return Err(damaged("its cells are out of order"));
        }
        if lines.last().is_none_or(|(last_row, ..)| *last_row != row) {
            lines.push((row, 0, String::new()));
        }
        width = width.max(column);
        held += value.len() as u64;
        if held + u64::from(row) + lines.len() as u64 * u64::from(width) > MAX_HELD_BYTES {
            return Err(format!("the sheet \"{sheet}\" holds more than the limit of 64 MiB"));
        }
        if let Some((_, last_column, line)) = lines.last_mut() {
            line.extend(std::iter::repeat_n(
                ',',
                (column - std::mem::replace(last_column, column)) as usize,
            ));
            line.push_str(&value);
        }
    }

    let (mut text, mut at) = (String::new(), 0);
    for (row, last_column, line) in lines {
        text.extend(std::iter::repeat_n('\n', (row - std::mem::replace(&mut at, row)) as usize));
        text.push_str(&line);
        text.extend(std::iter::repeat_n(',', (width - last_column) as usize));
    }
    Ok(text)
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("this is not a readable xlsx workbook: {cause}")
}

/// An xlsx workbook with a password is stored in the same container as an xls one.
fn unreadable(cause: impl std::fmt::Display) -> String {
    format!(
        "this Excel file is damaged, too large or locked: {cause}. Save it as xlsx or CSV, with no password"
    )
}
