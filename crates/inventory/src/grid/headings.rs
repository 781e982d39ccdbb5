//! Headings that are found by position, and may take several lines.

use super::cell::{Line, Span, gap, is_wordy, spans, texts};
use crate::{
    claims::Summary,
    header::{Header, WEIGHTS, guess},
    layout::Stated,
    text::has_digit,
};

/// A heading of two lines beside a centred one of one line makes three.
const HEADING_LINES: usize = 3;

/// The headings of the list, or of a table of totals, that start here; and how many lines they take.
pub fn headings(lines: &[Line], layout: &Stated) -> Option<(usize, Line)> {
    let (height, score, merged) = best(lines, layout)?;
    // A title above the header is no part of it, unless it says more about the columns.
    let without_first = (height > 1).then(|| best(&lines[1..], layout)).flatten();
    let is_title = without_first
        .is_some_and(|(_, other, _)| other > score || other == score && lines[0].len() == 1);
    (!is_title).then_some((height, merged))
}

fn best(lines: &[Line], layout: &Stated) -> Option<(usize, usize, Line)> {
    let (mut merged, mut best) = (Line::new(), None::<(usize, usize, Line)>);
    for (index, line) in lines.iter().take(HEADING_LINES).enumerate() {
        if line.is_empty() || !is_wordy(line) || texts(line).any(|it| it.contains(':')) {
            break;
        }
        // Headings that touch are told apart by the row under them.
        let row = lines.iter().take(2 * HEADING_LINES).find(|it| !is_wordy(it));
        let row = row.map(|it| spans(it)).unwrap_or_default();
        if !stack(&mut merged, line.iter().flat_map(|it| it.clone().parted(&row, true)).collect()) {
            break;
        }
        if merged.len() < 2 {
            continue;
        }
        let header = Header::of(texts(&merged), layout);
        let score = match () {
            () if header.is_whole() => header.score(),
            () if Summary::read(texts(&merged).enumerate(), layout).is_some() => 1,
            () => continue,
        };
        // A line that is nearer to the row under it is a part of that.
        let goes_on = line.len() > 1
            && !texts(line).any(has_digit)
            && gap(lines, index + 1) > 0.8 * gap(lines, index);
        if best.as_ref().is_none_or(|(_, best, _)| score > *best || score == *best && goes_on) {
            best = Some((index + 1, score, merged.clone()));
        }
    }
    best
}

/// Adds a line's words to the headings above them, unless one of either spans two of the other.
/// Only a weight's heading may, as `Weight (oz)` does over `Gross` and `Fine`.
fn stack(headings: &mut Line, line: Line) -> bool {
    let (above, below) = (spans(headings), spans(&line));
    let mut wide = headings.iter().filter(|it| it.span.crosses(&below) > 1);
    let is_shared =
        |text: &str| WEIGHTS.contains(&guess(text)) && below.len() < 2 * above.len() + 3;
    if below.iter().any(|it| it.crosses(&above) > 1) || !wide.all(|it| is_shared(&it.text)) {
        return false;
    }
    let upper = std::mem::take(headings);
    headings.extend(upper.iter().filter(|it| it.span.crosses(&below) == 0).cloned());
    for mut cell in line {
        if let Some(over) = upper.iter().find(|it| it.span.overlap(cell.span) > 0.0) {
            cell.text = format!("{} {}", over.text, cell.text);
            if over.span.crosses(&below) == 1 {
                let (a, b) = (over.span, cell.span);
                cell.span = Span { left: a.left.min(b.left), right: a.right.max(b.right) };
            }
        }
        headings.push(cell);
    }
    headings.sort_by(|a, b| a.span.left.total_cmp(&b.span.left));
    true
}
