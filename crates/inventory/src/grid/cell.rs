//! Text that has a position.

use crate::text::has_digit;

#[derive(Clone)]
pub struct Cell {
    pub span: Span,
    /// The baseline, which falls down the page, and the size of the letters.
    pub height: f32,
    pub em: f32,
    pub text: String,
    /// Where two texts were joined that could be two cells: the offset of the second, and its left edge.
    pub seams: Vec<(usize, f32)>,
}

#[derive(Clone, Copy)]
pub struct Span {
    pub left: f32,
    pub right: f32,
}

/// From left to right.
pub type Line = Vec<Cell>;

impl Span {
    /// Negative for a gap.
    pub fn overlap(self, other: Self) -> f32 {
        self.right.min(other.right) - self.left.max(other.left)
    }

    /// The column that it overlaps most or is closest to, and by how much.
    pub fn nearest(self, columns: &[Self]) -> (usize, f32) {
        let overlaps = columns.iter().map(|column| column.overlap(self)).enumerate();
        overlaps.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((0, f32::MIN))
    }

    pub fn crosses(self, columns: &[Self]) -> usize {
        columns.iter().filter(|it| it.overlap(self) > 0.0).count()
    }
}

impl Cell {
    /// Whether it is digits, with at most a unit after them.
    pub fn is_number(&self) -> bool {
        let digits =
            self.text.trim_end_matches(|c: char| c.is_alphabetic() || c == ' ' || c == '.');
        has_digit(digits) && !digits.contains(|c: char| c.is_alphabetic() || c == '/' || c == ':')
    }

    /// Cuts it at each seam that has one of these columns to its left and another to its right.
    /// A heading is also cut where a capital follows a small letter.
    pub fn parted(mut self, columns: &[Span], is_heading: bool) -> Line {
        let (mut parts, mut end) = (Line::new(), self.span.right);
        while let Some((at, left)) = self.seams.pop() {
            let start = self.seams.last().map_or(self.span.left, |it| it.1);
            let (before, after) = (Span { left: start, right: left }, Span { left, right: end });
            let (rest, part) = (Span { right: left, ..self.span }, Span { left, ..self.span });
            let (last, next) = self.text.split_at(at);
            let is_new = last.ends_with(|c: char| c.is_lowercase() || c == ')')
                && next.starts_with(char::is_uppercase);
            if is_heading && is_new
                || before.nearest(columns).0 != after.nearest(columns).0
                    && rest.crosses(columns).min(part.crosses(columns)) > 0
            {
                let text = self.text.split_off(at);
                parts.push(Self { span: part, text, seams: Vec::new(), ..self });
                self.span = rest;
            }
            end = left;
        }
        parts.into_iter().chain([self]).rev().collect()
    }
}

pub fn texts(line: &[Cell]) -> impl Iterator<Item = &str> {
    line.iter().map(|cell| cell.text.as_str())
}

pub fn spans(line: &[Cell]) -> Vec<Span> {
    line.iter().map(|cell| cell.span).collect()
}

pub fn is_wordy(line: &Line) -> bool {
    !line.iter().any(Cell::is_number)
}

/// How far a line is under the one before it, in ems.
pub fn gap(lines: &[Line], at: usize) -> f32 {
    let first = |at: usize| lines.get(at)?.first();
    let pair = first(at.wrapping_sub(1)).zip(first(at));
    pair.map_or(f32::MAX, |(above, own)| (above.height - own.height).abs() / own.em)
}
