//! A file of any format, as the text of a table.

use std::{
    borrow::Cow,
    panic::{AssertUnwindSafe, catch_unwind},
};

use memchr::memmem;

use crate::{
    MAX_FILE_BYTES,
    grid::{self, Grid},
    header,
    options::Options,
    pdf,
    table::Table,
    text::decode,
    workbook,
};

/// A PDF's header must be among this many first lines.
const COVER_LINES: usize = 2_000;

#[derive(Default)]
pub struct Source<'a> {
    text: Cow<'a, str>,
    /// Whether the text was made from cells that were found by position.
    is_grid: bool,
    pages: Vec<usize>,
    /// The names and the texts of a workbook's other sheets.
    pub covers: Vec<(String, String)>,
    pub warnings: Vec<String>,
}

impl<'a> Source<'a> {
    pub fn open(
        bytes: &'a [u8],
        options: &Options,
        progress: &mut dyn FnMut(usize, usize),
    ) -> Result<Self, String> {
        if bytes.len() as u64 > MAX_FILE_BYTES {
            return Err("the file is over the limit of 64 MiB".into());
        }
        let sheet = options.sheet.as_deref();
        let open = AssertUnwindSafe(|| match bytes {
            [b'P', b'K', 3, 4, ..] => Self::workbook(workbook::xlsx(bytes, sheet)?),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Self::workbook(workbook::xls(bytes, sheet)?),
            _ if memmem::find(&bytes[..bytes.len().min(1_024)], b"%PDF-").is_some() => {
                pdf::read(bytes, progress).map(Self::grid)
            }
            _ => Self::text(decode(bytes).0),
        });
        // The libraries of these formats do not promise to survive every damaged file.
        catch_unwind(open).unwrap_or_else(|_| Err("the file is damaged".into()))
    }

    fn text(text: Cow<'a, str>) -> Result<Self, String> {
        if header::find(&text).is_some() {
            return Ok(Self { text, ..Self::default() });
        }
        let aligned = Self::grid(grid::aligned(&text)?);
        if aligned.table().is_ok() {
            return Ok(aligned);
        }
        let tables = b"|\t;,".iter().map(|separator| Table::new(&text, *separator));
        Err(header::missing(tables.chain([Table::new(&aligned.text, grid::SEPARATOR)])))
    }

    fn grid(Grid { text, pages, warnings, .. }: Grid) -> Self {
        Self { text: text.into(), is_grid: true, pages, warnings, covers: Vec::new() }
    }

    fn workbook(mut sheets: Vec<(String, String)>) -> Result<Self, String> {
        sheets.retain(|(_, text)| !text.is_empty());
        let mut lists = (0..sheets.len()).filter(|index| header::find(&sheets[*index].1).is_some());
        let Some(first) = lists.next() else {
            return Err(header::missing(sheets.iter().map(|(_, text)| Table::new(text, b','))));
        };
        if let Some(second) = lists.next() {
            let (first, second) = (&sheets[first].0, &sheets[second].0);
            return Err(format!(
                "the sheets \"{first}\" and \"{second}\" both hold bars. Put them on one, or choose with --sheet"
            ));
        }
        let text = sheets.remove(first).1.into();
        let warning = |(name, _): &(String, String)| {
            format!("the sheet \"{name}\" has no header of a bar list, and was not counted")
        };
        Ok(Self {
            text,
            warnings: sheets.iter().map(warning).collect(),
            covers: sheets,
            ..Self::default()
        })
    }

    pub fn table(&self) -> Result<Table<'_>, String> {
        let mut grid = Table::new(&self.text, grid::SEPARATOR);
        grid.pages = &self.pages;
        let found = match self.is_grid {
            true => header::locate(grid, COVER_LINES).map(|(_, table)| table),
            false => header::find(&self.text),
        };
        found.ok_or_else(|| header::missing([grid].into_iter()))
    }
}
