//! An xlsx workbook's sheet of bars, as CSV text with one line for each of its rows.

use std::io::{Cursor, Read, copy, sink};

use calamine::{DataRef, Reader, Xlsx};
use zip::ZipArchive;

use super::table::{Table, excerpt};

const MAX_INFLATED_BYTES: u64 = 256 << 20;
/// The table of shared strings is held in memory whole; so is a sheet's text.
const MAX_HELD_BYTES: u64 = 64 << 20;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// The text of the one sheet that holds bars, or of the one named, and warnings of what else there is.
pub fn bar_sheet(bytes: &[u8], wanted: Option<&str>) -> Result<(String, Vec<String>), String> {
    check_size(bytes)?;
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = workbook.sheet_names();
    if let Some(name) = wanted {
        return match names.iter().any(|it| it == name) {
            true => Ok((text(&mut workbook, name)?, Vec::new())),
            false => {
                Err(format!("there is no sheet \"{name}\". It has: {}", excerpt(&names.join(", "))))
            }
        };
    }

    let (mut found, mut warnings) = (None::<(String, String)>, Vec::new());
    let is_grid = |sheet: &&calamine::Sheet| sheet.typ == calamine::SheetType::WorkSheet;
    for name in workbook
        .sheets_metadata()
        .iter()
        .filter(is_grid)
        .map(|sheet| sheet.name.clone())
        .collect::<Vec<_>>()
    {
        let text = text(&mut workbook, &name)?;
        match (Table::find(&text).is_some(), &found) {
            (true, Some((first, _))) => {
                return Err(format!(
                    "the sheets \"{first}\" and \"{name}\" both hold bars. Put them on one, or choose with --sheet"
                ));
            }
            (true, None) => found = Some((name, text)),
            (false, _) if text.is_empty() => {}
            (false, _) => warnings.push(format!(
                "the sheet \"{name}\" has no header of a bar list, and was not counted"
            )),
        }
    }
    Ok((found.unwrap_or_default().1, warnings))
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

fn text(workbook: &mut Workbook, sheet: &str) -> Result<String, String> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let (mut lines, mut last, mut width) = (Vec::<(u32, u32, String)>::new(), None, 0);
    let mut held: u64 = 0;
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let value = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::String(text) => quoted(text),
            DataRef::SharedString(text) => quoted(text),
            // A workbook stores binary floats. The shortest decimal that gives the same float is the one that was typed.
            DataRef::Float(number) => format!("={number}"),
            DataRef::Int(number) => format!("={number}"),
            other => quoted(&calamine::Data::from(other.clone()).to_string()),
        };
        let (row, column) = cell.get_position();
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

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\"").replace(['\r', '\n'], " "))
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("this is not a readable xlsx workbook: {cause}")
}
