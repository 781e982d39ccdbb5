//! Cells that have only a position, as the rows and columns of a table.

mod cell;
mod headings;
mod wrap;

pub use cell::{Cell, Line, Span, is_wordy, texts};
use headings::headings;

use crate::{
    claims::is_total,
    header::{Header, SERIALS, TITLE_ROWS, WEIGHTS},
    layout::Stated,
    table::quoted,
    text::{excerpt, has_digit},
};

pub const SEPARATOR: u8 = b'\t';
const MAX_TEXT_BYTES: usize = 128 << 20;
const MAX_COLUMNS: usize = 200;
/// Aligned text is laid out in pages of this many lines.
const PAGE_LINES: usize = 1_000;

pub struct Grid<'a> {
    layout: &'a Stated,
    /// One line for each line that was added.
    pub text: String,
    /// The offset at which each page starts.
    pub pages: Vec<usize>,
    pub warnings: Vec<String>,
    headings: Vec<Span>,
    /// Where the cells under each heading usually stand, once a row has filled them all.
    usual: Vec<Span>,
    /// The columns of the list's serial number and weights. There are none in a table of totals.
    serial: usize,
    weights: Vec<usize>,
    has_doubted: bool,
}

/// Text whose columns stand two or more spaces apart.
pub fn aligned<'a>(text: &str, layout: &'a Stated) -> Result<Grid<'a>, String> {
    let (mut grid, mut has_header) = (Grid::new(layout), false);
    let ending = if text.contains('\n') { '\n' } else { '\r' };
    let mut lines = text.split(ending).enumerate().map(cells).peekable();
    while lines.peek().is_some() {
        let mut page: Vec<Line> = lines.by_ref().take(PAGE_LINES).collect();
        // A heading's lines stay together.
        page.extend(std::iter::from_fn(|| lines.next_if(is_wordy)).take(TITLE_ROWS));
        has_header |= grid.add(page)?;
        if !has_header {
            break;
        }
    }
    Ok(grid)
}

fn cells((number, line): (usize, &str)) -> Line {
    let (mut cells, mut column, mut spaces) = (Line::new(), 0.0_f32, 2);
    for c in line.chars() {
        if c == '\t' {
            (column, spaces) = ((column / 8.0).floor() * 8.0 + 8.0, 2);
            continue;
        }
        column += 1.0;
        if c.is_whitespace() {
            spaces += 1;
            continue;
        }
        let is_full = cells.len() > MAX_COLUMNS;
        match cells.last_mut().filter(|_| spaces < 2 || is_full) {
            Some(cell) => {
                let is_seam = spaces > 0
                    && c.is_ascii_digit()
                    && cell.text.ends_with(|c: char| c.is_ascii_digit());
                cell.seams.extend(is_seam.then_some((cell.text.len(), column - 1.0)));
                cell.text.extend((spaces > 0).then_some(' ').into_iter().chain([c]));
                cell.span.right = column;
            }
            None => {
                let (span, height) =
                    (Span { left: column - 1.0, right: column }, number as f32 * -3.0);
                cells.push(Cell { span, height, em: 2.0, text: c.into(), seams: Vec::new() });
            }
        }
        spaces = 0;
    }
    // A rule under the header.
    cells.retain(|cell| cell.text.len() < 3 || !cell.text.chars().all(|c| "-=_ ".contains(c)));
    cells
}

impl<'a> Grid<'a> {
    pub fn new(layout: &'a Stated) -> Self {
        let (text, pages, warnings, headings, usual, serial, weights, has_doubted) =
            Default::default();
        Self { layout, text, pages, warnings, headings, usual, serial, weights, has_doubted }
    }

    /// Says whether the list's header is among these lines.
    pub fn add(&mut self, mut lines: Vec<Line>) -> Result<bool, String> {
        if lines.iter().any(|line| line.len() > MAX_COLUMNS) {
            return Err(format!("a line has more than the limit of {MAX_COLUMNS} columns"));
        }
        let (mut rest, mut has_header) = (&mut lines[..], false);
        loop {
            let next =
                (0..rest.len()).find_map(|at| Some((at, headings(&rest[at..], self.layout)?)));
            let end = next.as_ref().map_or(rest.len(), |(start, _)| *start);
            let body = &mut rest[..end];
            body.iter_mut().try_for_each(|line| self.part(line))?;
            self.learn(body);
            self.unwrap(body);
            body.iter().try_for_each(|line| self.row(line))?;
            let Some((start, (height, headings))) = next else { return Ok(has_header) };

            let header = Header::of(texts(&headings), self.layout);
            has_header |= header.is_whole();
            self.serial = header.with(&SERIALS).next().unwrap_or(0);
            self.weights = header.with(&WEIGHTS).filter(|_| header.is_whole()).collect();
            let spans = cell::spans(&headings);
            if !spans.iter().map(|it| it.left).eq(self.headings.iter().map(|it| it.left)) {
                (self.headings, self.usual) = (spans, Vec::new());
            }
            self.write(headings.iter().enumerate(), 0)?;
            self.text.extend(std::iter::repeat_n('\n', height - 1));
            rest = &mut rest[start + height..];
        }
    }

    /// Parts the cells of columns that touch, in a line that is short of cells.
    fn part(&self, line: &mut Line) -> Result<(), String> {
        let width = self.headings.len();
        if self.weights.is_empty()
            || line.len() >= width
            || line.len() == 1 && width > 2
            || !texts(line).any(has_digit)
            || is_total(texts(line))
        {
            return Ok(());
        }
        *line = line.drain(..).flat_map(|cell| cell.parted(&self.headings, false)).collect();
        let is_joined = |it: &&Cell| {
            line.len() + 1 == width && it.is_number() && it.span.crosses(&self.headings) > 1
        };
        match line.iter().find(is_joined) {
            Some(it) => Err(format!(
                "\"{}\" runs across two columns, and no layout can part it. Ask the custodian for CSV",
                excerpt(&it.text)
            )),
            None => Ok(()),
        }
    }

    /// A cell's column, and by how much it overlaps that.
    fn place(&self, cell: &Cell) -> (usize, f32) {
        let (by_rows, by_heading) =
            (cell.span.nearest(&self.usual), cell.span.nearest(&self.headings));
        if by_rows.1 > 0.0 || by_rows.1 > by_heading.1 { by_rows } else { by_heading }
    }

    /// A number may be aligned to the right under a heading that is aligned to the left, so the rows
    /// that fill every column show where the columns are.
    fn learn(&mut self, body: &[Line]) {
        let full: Vec<&Line> = body
            .iter()
            .filter(|line| {
                line.len() == self.headings.len() && !is_wordy(line) && !is_total(texts(line))
            })
            .collect();
        let median = |column: usize, edge: fn(Span) -> f32| {
            let mut edges: Vec<f32> = full.iter().map(|line| edge(line[column].span)).collect();
            *edges.select_nth_unstable_by(full.len() / 2, f32::total_cmp).1
        };
        if full.is_empty() {
            return;
        }
        let span = |column| Span {
            left: median(column, |it| it.left),
            right: median(column, |it| it.right),
        };
        let usual: Vec<Span> = (0..self.headings.len()).map(span).collect();
        // Rows with a cell split in two and another empty only seem to be full.
        let is_astray = |(column, span): (usize, &Span)| {
            let (nearest, overlap) = span.nearest(&self.headings);
            nearest != column && overlap > 0.0 && span.overlap(self.headings[column]) <= 0.0
        };
        if !usual.iter().enumerate().any(is_astray) {
            self.usual = usual;
        }
    }

    fn row(&mut self, line: &Line) -> Result<(), String> {
        let width = self.headings.len();
        let is_serial = |it: &Cell| {
            has_digit(&it.text) && !it.text.contains(' ') && self.place(it).0 == self.serial
        };
        let is_note =
            line.len() <= 2 && line.len() < width && is_wordy(line) && !line.iter().any(is_serial);
        if width == 0 || is_note || line.len() == 1 && line[0].text.contains(':') {
            // Past the columns, where it cannot be taken for a serial number or a weight.
            return self.write(line.iter().enumerate(), width);
        }
        let places: Vec<(usize, f32)> = line.iter().map(|cell| self.place(cell)).collect();
        let astray =
            line.iter().zip(&places).find(|(cell, place)| place.1 <= 0.0 && cell.is_number());
        if let Some((cell, _)) = astray.filter(|_| {
            !self.has_doubted
                && !self.weights.is_empty()
                && line.len() > 2
                && !is_total(texts(line))
        }) {
            self.has_doubted = true;
            self.warnings.push(format!(
                "\"{}\" stands under no heading, and was read as in the nearest column",
                excerpt(&cell.text)
            ));
        }
        self.write(places.iter().map(|place| place.0).zip(line), 0)
    }

    /// Cells that share a column are set two spaces apart, so that they never read as one number.
    fn write<'c>(
        &mut self,
        cells: impl Iterator<Item = (usize, &'c Cell)>,
        indent: usize,
    ) -> Result<(), String> {
        let mut row = vec![String::new(); self.headings.len()];
        for (column, cell) in cells {
            row.resize(row.len().max(indent + column + 1), String::new());
            let text = &mut row[indent + column];
            text.extend([if text.is_empty() { "" } else { "  " }, &cell.text]);
        }
        for (column, cell) in row.iter().enumerate() {
            self.text.extend((column > 0).then_some(char::from(SEPARATOR)));
            match cell.contains(['"', '\t', '\r', '\n']) {
                true => self.text.push_str(&quoted(cell)),
                false => self.text.push_str(cell),
            }
        }
        self.text.push('\n');
        match self.text.len() > MAX_TEXT_BYTES {
            true => Err("the list holds more than the limit of 128 MiB of text".into()),
            false => Ok(()),
        }
    }
}
