//! A workbook's sheets, each as CSV text with one line for each of its rows.

use std::{
    collections::HashMap,
    io::{self, BufReader, Cursor, Read, copy, sink},
    iter::repeat_n,
    ops::RangeInclusive,
};

use calamine::{Data, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx};
use memchr::memmem;
use quick_xml::events::Event;
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::{
    table::quoted,
    text::{excerpt, words},
    unit::{Unit, units_in},
    xls::{self, Concealed},
};

const MAX_INFLATED_BYTES: u64 = 256 << 20;
/// The table of shared strings is held in memory whole; so is a sheet's text.
const MAX_HELD_BYTES: usize = 64 << 20;
/// Each sheet of an xls file is held as a rectangle, up to its last row and column.
const MAX_XLS_CELLS: usize = 4_000_000;

#[derive(Default)]
pub struct Sheet {
    pub name: String,
    pub text: String,
    pub is_hidden: bool,
    /// The offsets of the rows that are hidden.
    pub hidden: Vec<usize>,
    pub hidden_columns: Vec<RangeInclusive<usize>>,
    /// Whether a number format that may be in use shows another unit than ounces.
    pub has_other_unit: bool,
}

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;
/// A row and a column, a value, and the unit that its format shows.
type Cell = ((u32, u32), Data, String);

/// Each sheet, or the one that is wanted.
pub fn xlsx(bytes: &[u8], wanted: Option<&str>) -> Result<Vec<Sheet>, String> {
    let mut archive = open(bytes)?;
    let mended = without_row_zero(&mut archive).map_err(damaged)?;
    let bytes = mended.as_deref().unwrap_or(bytes);
    let (mut ids, mut parts) = (HashMap::new(), HashMap::new());
    elements(&mut archive, "xl/workbook.xml", &["sheet"], |_, it| {
        drop(ids.insert(it("name"), it("id")))
    })?;
    elements(&mut archive, "xl/_rels/workbook.xml.rels", &["Relationship"], |_, it| {
        drop(parts.insert(it("Id"), it("Target")))
    })?;
    sheets(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?, wanted, |workbook, _, name| {
        let part = ids
            .get(name)
            .and_then(|id| parts.get(id))
            .ok_or_else(|| damaged("a sheet is missing"))?;
        let part = part.strip_prefix('/').map_or(format!("xl/{part}"), Into::into);
        let (mut concealed, mut row) = (Concealed::default(), 0u32);
        elements(&mut archive, &part, &["row", "col"], |name, it| {
            let is_flat = it(if name == "row" { "ht" } else { "width" })
                .parse()
                .is_ok_and(|size: f32| size < 1.0);
            let is_hidden = is_flat || ["1", "true"].contains(&&*it("hidden"));
            let column = |key| it(key).parse().unwrap_or(0usize).wrapping_sub(1);
            if name == "row" {
                row = it("r").parse().unwrap_or(row.saturating_add(1));
                concealed.rows.extend(is_hidden.then_some(row.wrapping_sub(1)));
            } else if is_hidden {
                concealed.columns.push(column("min")..=column("max"));
            }
        })?;
        let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        let formats = reader.styles().iter().map(|it| it.number_format.as_ref());
        let units = Vec::from_iter(
            formats.map(|it| it.map(|it| shown_unit(&it.format_code)).unwrap_or_default()),
        );
        let cells =
            std::iter::from_fn(|| reader.next_cell_with_style_id().map_err(damaged).transpose());
        let cell = |(it, style): (calamine::Cell<calamine::DataRef>, usize)| {
            (
                it.get_position(),
                it.get_value().clone().into(),
                units.get(style).cloned().unwrap_or_default(),
            )
        };
        text(cells.map(|it| it.map(cell)), concealed)
    })
}

pub fn xls(bytes: &[u8], wanted: Option<&str>) -> Result<Vec<Sheet>, String> {
    let (concealed, formats) = xls::scan(bytes).map_err(unreadable)?;
    let has_other_unit = formats.iter().any(|it| !["", " oz"].contains(&&*shown_unit(it)));
    let mut options = XlsOptions::default();
    options.max_cells = MAX_XLS_CELLS;
    let workbook =
        Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            XlsError::CellLimitExceeded { .. } => {
                unreadable("its sheets span more than the limit of 4,000,000 cells")
            }
            error => unreadable(error),
        })?;
    sheets(workbook, wanted, |workbook, index, name| {
        let range = workbook.worksheet_range(name).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        let cells = range.used_cells().map(|(row, column, value)| {
            Ok(((top + row as u32, left + column as u32), value.clone(), String::new()))
        });
        Ok(Sheet {
            has_other_unit,
            ..text(cells, concealed.get(index).cloned().unwrap_or_default())?
        })
    })
}

fn sheets<'a, Workbook: Reader<Cursor<&'a [u8]>>>(
    mut workbook: Workbook,
    wanted: Option<&str>,
    mut read: impl FnMut(&mut Workbook, usize, &str) -> Result<Sheet, String>,
) -> Result<Vec<Sheet>, String> {
    let (all, mut sheets, mut held) = (workbook.sheets_metadata().to_vec(), Vec::new(), 0);
    if let Some(name) = wanted.filter(|name| !all.iter().any(|it| it.name == *name)) {
        let names = Vec::from_iter(all.iter().map(|it| it.name.as_str())).join(", ");
        return Err(format!("there is no sheet \"{name}\". It has: {}", excerpt(&names)));
    }
    for (index, it) in all.into_iter().enumerate() {
        if it.typ == SheetType::WorkSheet && wanted.is_none_or(|name| name == it.name) {
            let sheet = read(&mut workbook, index, &it.name)?;
            // Even an empty one takes time.
            held += sheet.text.len().max(128 << 10);
            if held > 2 * MAX_HELD_BYTES {
                return Err(
                    "the sheets hold more than the limit of 128 MiB. Choose one with --sheet"
                        .into(),
                );
            }
            sheets.push(Sheet {
                name: it.name,
                is_hidden: it.visible != SheetVisible::Visible,
                ..sheet
            });
        }
    }
    Ok(sheets)
}

/// Checks the sizes that the archive declares, which takes no time, and then that they are true.
fn open(bytes: &[u8]) -> Result<Archive<'_>, String> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    for (part, what) in [
        ("content.xml", "an OpenDocument file (.ods)"),
        ("xl/workbook.bin", "a binary workbook (.xlsb)"),
        ("word/document.xml", "a Word document"),
    ] {
        if archive.index_for_name(part).is_some() {
            return Err(format!(
                "this is {what}, which is not read. Ask the custodian for xlsx, PDF or CSV"
            ));
        }
    }
    let mut total: u64 = 0;
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        total = total.saturating_add(part.size());
        let is_sheet = String::from_utf8_lossy(part.name_raw()).contains("worksheets/");
        if total > MAX_INFLATED_BYTES || part.size() > MAX_HELD_BYTES as u64 && !is_sheet {
            return Err("the workbook inflates beyond the limit of 256 MiB, or 64 MiB besides its sheets. Ask the custodian for CSV".into());
        }
    }
    for index in 0..archive.len() {
        copy(&mut archive.by_index(index).map_err(damaged)?, &mut sink()).map_err(damaged)?;
    }
    Ok(archive)
}

/// A sheet may state a size that starts at row 0, which the parser refuses. This gives the workbook
/// again, with such sizes mended, if it has any.
fn without_row_zero(archive: &mut Archive) -> io::Result<Option<Vec<u8>>> {
    let (mut mended, mut is_needed) = (ZipWriter::new(Cursor::new(Vec::new())), false);
    for index in 0..archive.len() {
        let (mut part, mut head) = (archive.by_index(index)?, Vec::new());
        part.by_ref().take(4_096).read_to_end(&mut head)?;
        let Some(at) = memmem::find(&head, b"dimension ref=\"A0") else {
            drop(part);
            mended.raw_copy_file(archive.by_index_raw(index)?)?;
            continue;
        };
        (head[at + b"dimension ref=\"A".len()], is_needed) = (b'1', true);
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        mended.start_file(String::from_utf8_lossy(part.name_raw()), stored)?;
        copy(&mut head.chain(part), &mut mended)?;
    }
    Ok(is_needed.then_some(mended.finish()?.into_inner()))
}

/// Hands over the name and the attributes of each such element in a part.
fn elements(
    archive: &mut Archive,
    part: &str,
    names: &[&str],
    mut take: impl FnMut(&str, &dyn Fn(&str) -> String),
) -> Result<(), String> {
    let is_it = |at: &usize| {
        archive
            .name_for_index(*at)
            .is_some_and(|it| it.is_ok_and(|it| it.replace('\\', "/").eq_ignore_ascii_case(part)))
    };
    let index = (0..archive.len()).find(is_it).ok_or_else(|| damaged("a part of it is missing"))?;
    let part = BufReader::new(archive.by_index(index).map_err(damaged)?);
    let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(part), Vec::new());
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(()),
            Event::Start(it) | Event::Empty(it) if names.contains(&it.local_name().as_ref()) => {
                take(it.local_name().as_ref(), &|key| {
                    let found = it
                        .attributes()
                        .with_checks(false)
                        .flatten()
                        .find(|it| it.key.local_name().as_ref() == key);
                    found
                        .and_then(|it| Some(quick_xml::escape::unescape(&it.value).ok()?.into()))
                        .unwrap_or_default()
                });
            }
            _ => {}
        }
        buffer.clear();
    }
}

/// What a format such as `0.0" g"` puts after a number. If it shows thousands, that is no unit.
fn shown_unit(format: &str) -> String {
    let first = format.split(';').next().unwrap_or("").replace('\\', "");
    let after = first.rfind(['0', '#']).map_or("", |at| &first[at + 1..]);
    match units_in(&words(after)).0[..] {
        [] => String::new(),
        [unit @ Unit::Mass(_)] if !after.starts_with(',') => format!(" {unit}"),
        _ => " in thousands".into(),
    }
}

fn text(
    cells: impl Iterator<Item = Result<Cell, String>>,
    mut concealed: Concealed,
) -> Result<Sheet, String> {
    let (mut lines, mut width, mut held) = (Vec::<(u32, u32, String)>::new(), 0, 0);
    for cell in cells {
        let ((row, column), value, unit) = cell?;
        let value = match value {
            Data::Empty => continue,
            // A workbook stores binary floats. The shortest decimal that gives the same float is the one that was typed.
            Data::Float(_) | Data::Int(_) => format!("={value}{unit}"),
            Data::DateTime(it) => {
                let (year, month, day, ..) = it.to_ymd_hms_milli();
                format!("{year}-{month:02}-{day:02}")
            }
            other => quoted(&other.to_string()),
        };
        let (last, mut line) = match lines.pop_if(|it| it.0 == row) {
            Some((_, last, line)) if last < column => (last, line),
            None if lines.last().is_none_or(|it| it.0 < row) => (0, String::new()),
            _ => return Err(damaged("its cells are out of order")),
        };
        (width, held) = (width.max(column), held + value.len());
        if held + row as usize + (lines.len() + 1) * width as usize > MAX_HELD_BYTES {
            return Err("a sheet holds more than the limit of 64 MiB".into());
        }
        line.extend(repeat_n(',', (column - last) as usize).chain(value.chars()));
        lines.push((row, column, line));
    }

    concealed.rows.sort_unstable();
    let (mut sheet, mut at) = (Sheet { hidden_columns: concealed.columns, ..Sheet::default() }, 0);
    for (row, last, line) in lines {
        sheet.text.extend(repeat_n('\n', (row - std::mem::replace(&mut at, row)) as usize));
        sheet.hidden.extend(concealed.rows.binary_search(&row).map(|_| sheet.text.len()));
        sheet.text.extend(line.chars().chain(repeat_n(',', (width - last) as usize)));
    }
    Ok(sheet)
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("this is not a readable xlsx workbook: {cause}")
}

/// An xlsx workbook with a password is stored in the same container as an xls one.
fn unreadable(cause: impl std::fmt::Display) -> String {
    format!(
        "this Excel file is damaged, too large or locked: {cause}. Ask the custodian for xlsx or CSV, with no password"
    )
}
