//! Puts a cell that wrapped back into its row.

use super::{
    Grid,
    cell::{Cell, Line, gap, texts},
};
use crate::{claims::is_total, text::has_digit, words::WORDS};

/// The lines of one cell are no further apart than this many ems.
const LEADING: f32 = 1.9;
/// A shorter text is not taken to have filled its cell.
const FULL_CELL: usize = 20;

impl Grid<'_> {
    /// A line with no weight goes to the nearer of the rows around it, if it reads on from that.
    pub(super) fn unwrap(&self, body: &mut [Line]) {
        let weighs = |it: &Cell| has_digit(&it.text) && self.weights.contains(&self.place(it).0);
        let rows = Vec::from_iter((0..body.len()).filter(|at| body[*at].iter().rev().any(weighs)));
        let gaps = Vec::from_iter((0..=body.len()).map(|at| gap(body, at)));
        let mut pitches =
            Vec::from_iter(rows.iter().map(|at| gaps[*at]).filter(|it| *it < f32::MAX));
        pitches.sort_by(f32::total_cmp);
        let pitch = pitches.get(pitches.len() / 2).copied().unwrap_or(0.0);

        for index in 0..=rows.len() {
            let (above, below) = (rows.get(index.wrapping_sub(1)), rows.get(index));
            let (start, end) = (above.map_or(0, |it| it + 1), below.map_or(body.len(), |it| *it));
            let is_cut = start < end && texts(&body[end - 1]).any(|it| it.ends_with('-'));
            let wider = |a: usize, b: usize| gaps[a] - gaps[b] > if is_cut { -0.02 } else { 0.02 };
            let cut = (start..=end).reduce(|a, b| if wider(a, b) { a } else { b }).unwrap_or(end);
            let mut join = |row: usize, at: usize| {
                let gap = gaps[at + usize::from(at < row)];
                gap < LEADING && self.join(body, row, at, gap < 0.85 * pitch || gap < 1.0)
            };
            above.map(|row| (start..cut).all(|at| join(*row, at)));
            below.map(|row| (cut..end).rev().all(|at| join(*row, at)));
        }
    }

    /// `is_tight` if the line is nearer to its row than rows are to each other.
    fn join(&self, body: &mut [Line], row: usize, at: usize, is_tight: bool) -> bool {
        // The last word of a justified line may be nearer to the next column than to its own.
        let mut parts = body[at].clone();
        parts.dedup_by(|word, part| {
            let is_astray = self.place(word).1 <= 0.0 || self.place(word).0 == self.place(part).0;
            part.text.extend(is_astray.then(|| format!(" {}", word.text)));
            is_astray
        });
        let own = |line: &Line, part: &Cell| {
            line.iter().position(|it| self.place(it).0 == self.place(part).0)
        };
        let reads_on = |part: &Cell| {
            // A title of a section starts at the left.
            let is_first = [0, self.serial].contains(&self.place(part).0);
            let fills = |cell: &Cell| {
                let upper = if at < row { &part.text } else { &cell.text };
                let is_long = upper.len() >= if is_first { FULL_CELL } else { FULL_CELL / 2 };
                (cell.span.left - part.span.left).abs() < cell.em
                    && (upper.ends_with('-') || is_long && (at > row || !is_first))
            };
            part.span.crosses(&self.headings) < 2
                && !(is_first && (part.text.contains(':') || WORDS.speaks_of_leaving(&part.text)))
                && (is_tight || own(&body[row], part).is_some_and(|it| fills(&body[row][it])))
        };
        let is_label = |line: &Line| is_total(texts(line).take(1));
        if parts.is_empty()
            || is_label(&body[row])
            || is_label(&parts)
            || !parts.iter().all(reads_on)
        {
            return false;
        }
        body[at].clear();
        for part in parts {
            let Some(index) = own(&body[row], &part) else {
                body[row].push(part);
                continue;
            };
            let text = &mut body[row][index].text;
            let [upper, lower] =
                if at < row { [&*part.text, &**text] } else { [&**text, &*part.text] };
            *text = [upper, if upper.ends_with('-') { "" } else { " " }, lower].concat();
        }
        true
    }
}
