//! What a page may hold that its lines do not show: hidden text, a picture, the rest of a wide table.

use std::collections::HashSet;

use super::paint::Area;
use crate::{
    claims::is_total,
    grid::{Cell, Line, is_wordy, texts},
    header::{Header, SERIALS},
    layout::{Role, Stated},
    problem::with_way,
    text::{excerpt, has_digit},
};

/// A page of fewer lines than this is no cover or glossary.
const PROSE_LINES: usize = 5;

/// What the pages so far have shown.
#[derive(Default)]
pub struct Pages {
    /// The most that their numbers say that there are.
    pub numbered: usize,
    /// The pictures on the last page that had rows.
    letterhead: Vec<Area>,
    /// The first line that names a serial number.
    header: Line,
}

fn is_row(line: &Line) -> bool {
    line.len() > 1 && !is_wordy(line)
}

/// Refuses text that cannot be read if it is in a table, and otherwise says whether there is any.
pub fn outside_table(unread: &[Line], shown: &[Line], cause: &str) -> Result<bool, String> {
    if unread.is_empty() {
        return Ok(false);
    }
    // Text that is drawn again over itself hides nothing.
    let key = |it: &Cell| ((it.height / 2.0) as i32, it.text.clone());
    let seen: HashSet<_> = shown.iter().flatten().map(key).collect();
    let unread =
        Vec::from_iter(unread.iter().filter(|line| !line.iter().all(|it| seen.contains(&key(it)))));
    let heights = || {
        shown.iter().filter(|it| it.len() > 1 && texts(it).any(has_digit)).map(|it| it[0].height)
    };
    let [low, high] = [heights().fold(f32::MAX, f32::min), heights().fold(f32::MIN, f32::max)];
    let is_inside = |line: &&&Line| {
        line.len() > 1 && texts(line).any(|it| has_digit(it) || it.contains('\u{fffd}'))
            || (low - line[0].em..high + line[0].em).contains(&line[0].height)
    };
    match unread.iter().find(is_inside) {
        Some(line) => Err(cause.replace("{}", &excerpt(&Vec::from_iter(texts(line)).join(" ")))),
        None => Ok(!unread.is_empty()),
    }
}

impl Pages {
    /// A page that has a picture and no rows is a scan, whatever is stamped on it. Says whether
    /// there is another picture that could hold rows.
    pub fn pictures(
        &mut self,
        mut pictures: Vec<Area>,
        page: Area,
        lines: &[Line],
    ) -> Result<bool, String> {
        let (rows, [width, height]) =
            (Vec::from_iter(lines.iter().filter(|it| is_row(it))), page.size());
        let all = pictures.clone();
        pictures.retain(|it| {
            lines.is_empty() || !self.letterhead.contains(it) || it.size()[1] > height / 4.0
        });
        let area: f32 =
            pictures.iter().map(|it| it.size()[0] * it.size()[1] / (width * height)).sum();
        let mut wide = pictures.iter().filter(|it| it.size()[0] > 0.35 * width);
        let has_wide = wide.clone().next().is_some();
        if lines.len() < 2 && (area > 0.25 || has_wide)
            || rows.is_empty() && (area > 0.25 || lines.len() < PROSE_LINES && has_wide)
            || lines.iter().all(|it| it[0].text.to_lowercase().starts_with("page "))
                && !pictures.is_empty()
        {
            let cause = "this is a scanned picture, not text. Ask the custodian for the original PDF, or for CSV";
            return Err(with_way(cause, "skip-pictures = true"));
        }
        if !rows.is_empty() {
            self.letterhead = all;
        }
        Ok(wide.any(|it| {
            rows.first().is_none_or(|row| it.1[1] < row[0].height) && it.size()[1] > 30.0
        }))
    }

    /// Columns that did not fit are printed on later pages, with their headings at the header's height.
    pub fn check_width(&mut self, lines: &[Line], layout: &Stated) -> Result<(), String> {
        let mut wordy = lines.iter().filter(|it| is_wordy(it));
        let Some(first) = self.header.first() else {
            let names_serial =
                |it: &&Line| it.len() > 1 && Header::of(texts(it), layout).has(&SERIALS);
            self.header = wordy.find(names_serial).cloned().unwrap_or_default();
            return Ok(());
        };
        let is_rest = |line: &Line| {
            (line[0].height - first.height).abs() < 0.5
                && texts(line).all(|it| it.len() < 30 && !texts(&self.header).any(|own| own == it))
                && !is_total(texts(line))
                && Some(Header::of(texts(line), layout)).is_some_and(|it| {
                    !it.has(&SERIALS) && it.with(&[Role::Unread]).count() * 2 <= line.len()
                })
                && lines
                    .iter()
                    .all(|it| it.len() <= line.len() || it[0].height > first.height || is_wordy(it))
        };
        match wordy.any(is_rest) {
            true => Err("the list is too wide for its page, and its other columns are here. No layout can join them: ask the custodian for CSV, or for a PDF that fits".into()),
            false => Ok(()),
        }
    }

    /// Notes each `Page 2 of 7236`, and takes it out of a line that it shares.
    pub fn take_numbers(&mut self, line: &mut Line) {
        let is_alone = line.len() == 1;
        line.retain(|cell| {
            let labels = ["Page ", "page ", "PAGE ", "Seite "];
            let Some(rest) = labels.iter().find_map(|it| cell.text.strip_prefix(it)) else {
                return true;
            };
            let numbers = rest.split([' ', '/']).filter(|it| !["", "of", "OF", "von"].contains(it));
            let numbers: Result<Vec<usize>, _> =
                numbers.map(|it| it.replace(',', "").parse()).collect();
            if let Ok([_, pages]) = numbers.as_deref() {
                self.numbered = self.numbered.max(*pages);
            }
            is_alone || numbers.is_err()
        });
    }
}
