//! Cells that have only a position, as the rows and columns of a table.

use crate::{
    claims::{Summary, is_total},
    header::{Named, TITLE_ROWS},
    table::quoted,
    text::{excerpt, has_digit},
};

pub const SEPARATOR: u8 = b'\t';
const MAX_TEXT_BYTES: usize = 128 << 20;
const MAX_COLUMNS: usize = 200;
/// A heading of two lines beside a centred one of one line makes three.
const HEADING_LINES: usize = 3;
/// Aligned text is laid out in pages of this many lines.
const PAGE_LINES: usize = 1_000;

#[derive(Clone)]
pub struct Cell {
    pub span: Span,
    pub text: String,
}

#[derive(Clone, Copy)]
pub struct Span {
    pub left: f32,
    pub right: f32,
}

/// From left to right.
pub type Line = Vec<Cell>;

#[derive(Default)]
pub struct Grid {
    /// One line for each line that was added.
    pub text: String,
    /// The offset at which each page starts.
    pub pages: Vec<usize>,
    pub warnings: Vec<String>,
    headings: Vec<Span>,
    /// Where the cells under each heading usually stand, once a row has filled them all.
    usual: Vec<Span>,
    has_header: bool,
    has_doubted: bool,
}

impl Span {
    /// Negative for a gap.
    fn overlap(self, other: Self) -> f32 {
        self.right.min(other.right) - self.left.max(other.left)
    }
}

/// Text whose columns stand two or more spaces apart.
pub fn aligned(text: &str) -> Result<Grid, String> {
    let mut grid = Grid::default();
    let ending = if text.contains('\n') { '\n' } else { '\r' };
    let mut lines = text.split(ending).map(cells).peekable();
    while lines.peek().is_some() {
        let mut page: Vec<Line> = lines.by_ref().take(PAGE_LINES).collect();
        // A heading's lines stay together.
        page.extend(std::iter::from_fn(|| lines.next_if(is_wordy)).take(TITLE_ROWS));
        grid.add(&page)?;
        if !grid.has_header {
            break;
        }
    }
    Ok(grid)
}

fn cells(line: &str) -> Line {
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
                cell.text.extend((spaces > 0).then_some(' ').into_iter().chain([c]));
                cell.span.right = column;
            }
            None => cells
                .push(Cell { span: Span { left: column - 1.0, right: column }, text: c.into() }),
        }
        spaces = 0;
    }
    // A rule under the header.
    cells.retain(|cell| cell.text.len() < 3 || !cell.text.chars().all(|c| "-=_ ".contains(c)));
    cells
}

impl Grid {
    pub fn add(&mut self, lines: &[Line]) -> Result<(), String> {
        if lines.iter().any(|line| line.len() > MAX_COLUMNS) {
            return Err(format!("a line has more than the limit of {MAX_COLUMNS} columns"));
        }
        let mut rest = lines;
        while !rest.is_empty() {
            let next = (0..rest.len()).find_map(|start| Some((start, headings(&rest[start..])?)));
            let body = &rest[..next.as_ref().map_or(rest.len(), |(start, _)| *start)];
            self.learn(body);
            body.iter().try_for_each(|line| self.row(line))?;
            let Some((start, (height, headings))) = next else { break };

            self.has_header |= Named::by(texts(&headings)).is_header();
            let spans: Vec<Span> = headings.iter().map(|cell| cell.span).collect();
            if spans.len() != self.headings.len()
                || spans.iter().zip(&self.headings).any(|(a, b)| a.left != b.left)
            {
                (self.headings, self.usual) = (spans, Vec::new());
            }
            self.write(headings.iter().enumerate(), 0)?;
            self.text.extend(std::iter::repeat_n('\n', height - 1));
            rest = &rest[start + height..];
        }
        Ok(())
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
            let (nearest, overlap) = nearest(&self.headings, *span);
            nearest != column && overlap > 0.0 && span.overlap(self.headings[column]) <= 0.0
        };
        if !usual.iter().enumerate().any(is_astray) {
            self.usual = usual;
        }
    }

    fn row(&mut self, line: &Line) -> Result<(), String> {
        let width = self.headings.len();
        let is_note = line.len() <= 2 && line.len() < width && is_wordy(line);
        if width == 0 || is_note || line.len() == 1 && line[0].text.contains(':') {
            // Past the columns, where it cannot be taken for a serial number or a weight.
            return self.write(line.iter().enumerate(), width);
        }
        let place = |cell: &Cell| {
            let (by_rows, by_heading) =
                (nearest(&self.usual, cell.span), nearest(&self.headings, cell.span));
            if by_rows.1 > 0.0 || by_rows.1 > by_heading.1 { by_rows } else { by_heading }
        };
        let places: Vec<(usize, f32)> = line.iter().map(place).collect();
        let astray =
            line.iter().zip(&places).find(|(cell, place)| place.1 <= 0.0 && is_number(cell));
        if let Some((cell, _)) =
            astray.filter(|_| !self.has_doubted && self.has_header && !is_total(texts(line)))
        {
            self.has_doubted = true;
            self.warnings.push(format!(
                "\"{}\" stands under no heading, and was read as in the nearest column",
                excerpt(&cell.text)
            ));
        }
        self.write(places.iter().map(|place| place.0).zip(line), 0)
    }

    /// Cells that share a column are set two spaces apart, so that they never read as one number.
    fn write<'a>(
        &mut self,
        cells: impl Iterator<Item = (usize, &'a Cell)>,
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

/// The column that a span overlaps most or is closest to, and by how much.
fn nearest(columns: &[Span], span: Span) -> (usize, f32) {
    let overlaps = columns.iter().map(|column| column.overlap(span)).enumerate();
    overlaps.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((0, f32::MIN))
}

fn texts(line: &Line) -> impl Iterator<Item = &str> {
    line.iter().map(|cell| cell.text.as_str())
}

/// Whether it is digits, with at most a unit after them.
fn is_number(cell: &Cell) -> bool {
    let digits = cell.text.trim_end_matches(|c: char| c.is_alphabetic() || c == ' ' || c == '.');
    has_digit(digits) && !digits.contains(|c: char| c.is_alphabetic() || c == '/' || c == ':')
}

fn is_wordy(line: &Line) -> bool {
    !line.iter().any(is_number)
}

/// The headings of the list, or of a table of totals, that start here; and how many lines they take.
fn headings(lines: &[Line]) -> Option<(usize, Line)> {
    let (height, score, merged) = best_headings(lines)?;
    // A title above the header is no part of it, unless it says more about the columns.
    let without_first = best_headings(&lines[1..]).filter(|_| height > 1);
    let is_title = without_first
        .is_some_and(|(_, other, _)| other > score || other == score && lines[0].len() == 1);
    (!is_title).then_some((height, merged))
}

fn best_headings(lines: &[Line]) -> Option<(usize, usize, Line)> {
    let (mut merged, mut best) = (Line::new(), None::<(usize, usize, Line)>);
    for (index, line) in lines.iter().take(HEADING_LINES).enumerate() {
        let is_heading =
            !line.is_empty() && is_wordy(line) && !texts(line).any(|it| it.contains(':'));
        if !is_heading || !stack(&mut merged, line) {
            break;
        }
        if merged.len() < 2 {
            continue;
        }
        let named = Named::by(texts(&merged));
        let score = match () {
            () if named.is_header() => 1_000 + named.columns + named.detail,
            () if Summary::read(texts(&merged).enumerate()).is_some() => 1,
            () => continue,
        };
        let goes_on = line.len() > 1 && !texts(line).any(has_digit);
        if best.as_ref().is_none_or(|(_, best, _)| score > *best || score == *best && goes_on) {
            best = Some((index + 1, score, merged.clone()));
        }
    }
    best
}

/// Adds a line's words to the headings above them, unless one of either spans two of the other.
fn stack(headings: &mut Line, line: &Line) -> bool {
    let spans_two = |a: &Line, b: &Line| {
        a.iter().any(|cell| b.iter().filter(|it| it.span.overlap(cell.span) > 0.0).count() > 1)
    };
    if spans_two(headings, line) || spans_two(line, headings) {
        return false;
    }
    let above = headings.len();
    for cell in line {
        match headings[..above].iter_mut().find(|it| it.span.overlap(cell.span) > 0.0) {
            Some(Cell { span, text }) => {
                text.extend([" ", &cell.text]);
                *span = Span {
                    left: span.left.min(cell.span.left),
                    right: span.right.max(cell.span.right),
                };
            }
            None => headings.push(cell.clone()),
        }
    }
    headings.sort_by(|a, b| a.span.left.total_cmp(&b.span.left));
    true
}
