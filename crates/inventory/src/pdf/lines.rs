//! Glyphs, drawn in any order, as lines of cells. Distances here are in ems.

use std::ops::Range;

use crate::grid::{Cell, Line, Span};

const MAX_PAGE_BYTES: usize = 1 << 20;
/// Kerning moves letters by less than this.
const KERNING: f32 = 0.17;
/// The widest space between the words of one cell.
const SPACE: f32 = 0.7;
/// Baselines that are closer than this are one line.
const LINE: f32 = 0.35;

#[derive(Clone, Copy)]
pub struct Glyph {
    /// The direction of the text, in degrees.
    pub turn: i16,
    pub height: f32,
    pub size: f32,
    pub left: f32,
    pub right: f32,
}

/// Glyphs that were drawn one after another, side by side.
struct Run {
    place: Glyph,
    text: Range<usize>,
}

#[derive(Default)]
pub struct Text {
    text: String,
    runs: Vec<Run>,
    has_spaces: bool,
}

impl Text {
    pub fn add(&mut self, glyph: Glyph, text: &str) -> Result<(), String> {
        if self.text.len() + self.runs.len() > MAX_PAGE_BYTES {
            return Err("this page has more than the limit of 1 MiB of text".into());
        }
        let is_space = text.starts_with(char::is_whitespace);
        let after_space = self.text.ends_with(' ');
        let start = self.text.len();
        self.text.push_str(if is_space { " " } else { text });
        self.has_spaces |= is_space;
        // A run ends at a second space, and is never only a space and a word.
        let goes_on = |run: &&mut Run| {
            (run.place.turn, run.place.height) == (glyph.turn, glyph.height)
                && (glyph.left - run.place.right).abs() < KERNING * glyph.size
                && !(after_space && (is_space || run.text.len() == 1))
        };
        match self.runs.last_mut().filter(goes_on) {
            Some(run) => {
                run.text.end = self.text.len();
                run.place.right = glyph.right;
            }
            None => self.runs.push(Run { place: glyph, text: start..self.text.len() }),
        }
        Ok(())
    }

    /// From the top down.
    pub fn lines(mut self) -> Vec<Line> {
        let mut runs = std::mem::take(&mut self.runs);
        runs.sort_by(|a, b| {
            a.place.turn.cmp(&b.place.turn).then(b.place.height.total_cmp(&a.place.height))
        });
        let lines = runs.chunk_by_mut(|Run { place: a, .. }, Run { place: b, .. }| {
            a.turn == b.turn && a.height - b.height <= LINE * a.size.min(b.size)
        });
        lines.map(|runs| self.line(runs)).filter(|line| !line.is_empty()).collect()
    }

    fn line(&self, runs: &mut [Run]) -> Line {
        runs.sort_by(|a, b| a.place.left.total_cmp(&b.place.left));
        let (mut cells, mut spaces, mut previous) = (Line::new(), 0, None::<&Run>);
        for run in runs.iter() {
            let (Glyph { left, right, size, .. }, drawn) =
                (run.place, &self.text[run.text.clone()]);
            // Text is drawn twice in one place to make it bold, and by some writers for each row.
            let is_again = |it: &Run| {
                self.text[it.text.clone()] == *drawn && left - it.place.left < 0.1 * size
            };
            if previous.replace(run).is_some_and(is_again) {
                continue;
            }
            let text = drawn.trim();
            if text.is_empty() {
                spaces += drawn.len();
                continue;
            }
            // Where spaces are drawn, a gap without one parts two cells, however narrow it is.
            let joint =
                cells.last().and_then(|cell| match ((left - cell.span.right) / size, spaces) {
                    (gap, 0) if gap.abs() < KERNING => Some(""),
                    (KERNING..SPACE, 0) if !self.has_spaces => Some(" "),
                    (gap, 1) if gap > -KERNING && gap < SPACE => Some(" "),
                    _ => None,
                });
            spaces = usize::from(drawn.ends_with(' '));
            // A trailing space is about this wide.
            let right = right - spaces as f32 * 0.28 * size;
            match cells.last_mut().zip(joint) {
                Some((cell, joint)) => {
                    cell.text.extend([joint, text]);
                    cell.span.right = right;
                }
                None => cells.push(Cell { span: Span { left, right }, text: text.into() }),
            }
        }
        cells
    }
}
