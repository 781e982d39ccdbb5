//! A file of any format, as the text of a table.

use std::borrow::Cow;

use memchr::memmem;

use crate::{
    grid::{self, Grid},
    header::{Header, TITLE_ROWS},
    layout::{Stated, quote},
    options::Options,
    pdf,
    problem::with_way,
    table::Table,
    text::{decode, excerpt},
    workbook::{self, Sheet},
};

/// The largest file that is read.
pub const MAX_FILE_BYTES: u64 = 64 << 20;
/// A PDF's header must be among this many first lines.
const COVER_LINES: usize = 2_000;

#[derive(Default)]
pub struct Source<'a> {
    text: Cow<'a, str>,
    separator: u8,
    pages: Vec<usize>,
    pub header: Header,
    /// A workbook's sheet, without its text.
    pub sheet: Sheet,
    /// Its other sheets.
    pub covers: Vec<Sheet>,
    pub warnings: Vec<String>,
}

impl<'a> Source<'a> {
    pub fn open(
        bytes: &'a [u8],
        options: &Options,
        progress: &mut dyn FnMut(usize, usize),
    ) -> Result<Self, String> {
        let (sheet, layout) = (options.sheet.as_deref(), options.stated());
        match bytes {
            _ if bytes.len() as u64 > MAX_FILE_BYTES => {
                Err("the file is over the limit of 64 MiB".into())
            }
            [b'P', b'K', 3, 4, ..] => Self::workbook(workbook::xlsx(bytes, sheet)?, options),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Self::workbook(workbook::xls(bytes, sheet)?, options),
            _ if memmem::find(&bytes[..bytes.len().min(1_024)], b"%PDF-").is_some() => {
                Ok(Self::grid(pdf::read(bytes, layout, progress)?, layout))
            }
            _ => Self::text(decode(bytes).0, layout),
        }
    }

    /// Under the separator that gives it the fullest header, or else by the cells' positions.
    fn text(text: Cow<'a, str>, layout: &Stated) -> Result<Self, String> {
        let find = |it: u8| (Header::find(Table::new(&text, it), TITLE_ROWS, layout), it);
        let rank = |it: &Header| (it.is_whole().then(|| it.score()), it.headings.len());
        let fullest = b"|\t;,".map(find).into_iter().max_by_key(|(header, _)| rank(header));
        let (header, separator) = fullest.unwrap_or_default();
        if text.trim_start().starts_with('<') && text.trim_end().ends_with('>') {
            return Err("this is a web page or XML, whatever its name. Ask the custodian for xlsx, PDF or CSV".into());
        }
        if !header.is_whole() {
            let aligned = Self::grid(grid::aligned(&text, layout)?, layout);
            if rank(&aligned.header) > rank(&header) {
                return Ok(aligned);
            }
        }
        Ok(Self { text, separator, header, ..Self::default() })
    }

    fn grid(Grid { text, pages, warnings, .. }: Grid<'_>, layout: &Stated) -> Self {
        let separator = grid::SEPARATOR;
        let header = Header::find(Table::new(&text, separator), COVER_LINES, layout);
        Self { text: text.into(), separator, pages, header, warnings, ..Self::default() }
    }

    fn workbook(mut covers: Vec<Sheet>, options: &Options) -> Result<Self, String> {
        covers.retain(|sheet| !sheet.text.is_empty());
        let find =
            |it: &Sheet| Header::find(Table::new(&it.text, b','), TITLE_ROWS, options.stated());
        let is_shown = |it: &Sheet| !it.is_hidden || options.sheet.is_some();
        let mut found: Vec<(usize, Header)> =
            (0..).zip(&covers).filter(|it| is_shown(it.1)).map(|(at, it)| (at, find(it))).collect();
        found.sort_by_key(|(_, it)| {
            std::cmp::Reverse((it.is_whole(), it.is_whole() as usize + it.headings.len()))
        });
        if let [(first, _), (second, header), ..] = &found[..]
            && header.is_whole()
        {
            let [first, second] =
                [first.min(second), first.max(second)].map(|it| &covers[*it].name);
            let cause = format!(
                "the sheets \"{first}\" and \"{second}\" both hold bars: choose with --sheet"
            );
            return Err(with_way(&cause, &format!("sheet = {}", quote(first))));
        }
        let (first, header) = found.into_iter().next().ok_or("the workbook shows no cell")?;
        let mut sheet = covers.remove(first);
        let warning = |it: &Sheet| {
            let why = if it.is_hidden { "is hidden" } else { "has no header of a bar list" };
            format!("the sheet \"{}\" {why}, and was not counted", excerpt(&it.name))
        };
        let warnings = covers.iter().map(warning).collect();
        covers.retain(is_shown);
        let text = std::mem::take(&mut sheet.text).into();
        Ok(Self { text, separator: b',', pages: Vec::new(), header, sheet, covers, warnings })
    }

    pub fn table(&self) -> Table<'_> {
        let mut table = Table::new(&self.text, self.separator);
        table.pages = &self.pages;
        table
    }
}
