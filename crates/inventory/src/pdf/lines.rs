//! Glyphs, drawn in any order, as lines of cells. Distances here are in ems.

use std::ops::Range;

use super::paint::{self, Colour, Fill, Point};
use crate::grid::{Cell, Line, Span};

const MAX_PAGE_BYTES: usize = 1 << 20;
/// Each text is held against each fill.
const MAX_COMPARISONS: usize = 200_000_000;
/// Kerning moves letters by less than this.
const KERNING: f32 = 0.17;
/// And digits by less than this.
const FIGURES: f32 = 0.05;
/// The widest space that a writer may leave undrawn, although it draws others.
const THIN_SPACE: f32 = 0.3;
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
    /// On the page.
    pub middle: Point,
    pub is_clipped: bool,
    pub ink: Ink,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Ink {
    /// How many text objects, and how many fills, came before.
    pub object: usize,
    pub fills: usize,
    pub colour: Colour,
    pub is_hidden: bool,
}

/// Glyphs that were drawn one after another, side by side.
struct Run {
    place: Glyph,
    text: Range<usize>,
    last: Point,
    /// Whether any of them is inside the clip, and any outside.
    clipping: [bool; 2],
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
        let is_digit = |c: char| c.is_ascii_digit();
        let is_figure = self.text.ends_with(is_digit) && text.starts_with(is_digit);
        let start = self.text.len();
        self.text.push_str(if is_space { " " } else { text });
        self.has_spaces |= is_space;
        // A run ends at a second space, and is never only a space and a word.
        let goes_on = |run: &&mut Run| {
            (run.place.turn, run.place.height, run.place.ink)
                == (glyph.turn, glyph.height, glyph.ink)
                && (glyph.left - run.place.right).abs()
                    < if is_figure { FIGURES } else { KERNING } * glyph.size
                && !(after_space && (is_space || run.text.len() == 1))
        };
        match self.runs.last_mut().filter(goes_on) {
            Some(run) => {
                run.text.end = self.text.len();
                (run.place.right, run.last) = (glyph.right, glyph.middle);
                run.clipping[usize::from(glyph.is_clipped)] = true;
            }
            None => {
                let (text, clipping) =
                    (start..self.text.len(), [!glyph.is_clipped, glyph.is_clipped]);
                self.runs.push(Run { place: glyph, text, last: glyph.middle, clipping });
            }
        }
        Ok(())
    }

    /// From the top down: the lines that a viewer shows, those that it does not, and those whose
    /// letters are not known. A lone sign that is not known, such as a bullet, is dropped.
    pub fn lines(mut self, fills: &[Fill], reads_hidden: bool) -> Result<[Vec<Line>; 3], String> {
        if self.runs.len() * fills.len() > MAX_COMPARISONS {
            return Err("this page has more shapes and texts than the limit".into());
        }
        let mut kinds = [Vec::new(), Vec::new(), Vec::new()];
        for mut run in std::mem::take(&mut self.runs) {
            let (text, Ink { fills: before, colour, is_hidden, .. }) =
                (&self.text[run.text.clone()], run.place.ink);
            // Words that overflow their cell are read whole. A number that is cut would show as another.
            let is_shown = reads_hidden
                || !is_hidden
                    && run.clipping[0]
                    && (!run.clipping[1] || text.contains(char::is_alphabetic))
                    && [run.place.middle, run.last]
                        .iter()
                        .any(|it| paint::shows(fills, before, *it, colour));
            let unknown = text.matches('\u{fffd}').count();
            run.text.start += if text.starts_with("\u{fffd} ") { 4 } else { 0 };
            match (is_shown, unknown) {
                (_, 1) if text.trim() == "\u{fffd}" && !is_hidden => {}
                (true, 2..) if unknown * 2 > text.chars().count() => kinds[2].push(run),
                _ => kinds[usize::from(!is_shown)].push(run),
            }
        }
        Ok(kinds.map(|runs| self.arrange(runs)))
    }

    fn arrange(&self, mut runs: Vec<Run>) -> Vec<Line> {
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
            let (Glyph { left, right, size, height, ink, .. }, drawn) =
                (run.place, &self.text[run.text.clone()]);
            // Text is drawn twice in one place to make it bold, and by some writers for each row.
            let is_again = |it: &Run| {
                self.text[it.text.clone()] == *drawn && left - it.place.left < 0.1 * size
            };
            let before = previous.replace(run);
            if before.is_some_and(is_again) {
                continue;
            }
            let text = drawn.trim();
            if text.is_empty() {
                spaces += drawn.len();
                continue;
            }
            // Where spaces are drawn, a gap without one parts two texts, however narrow it is.
            let is_one_text = before.is_some_and(|it| it.place.ink.object == ink.object);
            let joint =
                cells.last().and_then(|cell| match ((left - cell.span.right) / size, spaces) {
                    (gap, 0) if gap.abs() < KERNING => Some(""),
                    (KERNING..THIN_SPACE, 0)
                        if is_one_text && !text.starts_with(|c: char| c.is_ascii_digit()) =>
                    {
                        Some(" ")
                    }
                    (KERNING..SPACE, 0) if !self.has_spaces => Some(" "),
                    (gap, 1) if gap > -KERNING && gap < SPACE => Some(" "),
                    _ => None,
                });
            let is_seam = spaces == 0
                && before.is_some_and(|it| it.text.len().max(text.len()) > 1)
                && (joint == Some("")
                    || !is_one_text
                    || self.has_spaces
                    || !text.starts_with(char::is_alphabetic));
            spaces = usize::from(drawn.ends_with(' '));
            // A trailing space is about this wide.
            let right = right - spaces as f32 * 0.28 * size;
            match cells.last_mut().zip(joint) {
                Some((cell, joint)) => {
                    cell.seams.extend(is_seam.then_some((cell.text.len(), left)));
                    cell.text.extend([joint, text]);
                    cell.span.right = right;
                }
                None => {
                    let (span, text) = (Span { left, right }, text.into());
                    cells.push(Cell { span, height, em: size, text, seams: Vec::new() });
                }
            }
        }
        cells
    }
}
