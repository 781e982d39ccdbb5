//! Whether a lot is still held.

use super::Reader;
use crate::{
    columns::{self, Lots},
    layout::{self, Hidden, Mark, Role, Status, line},
    number::Number,
    problem::Problem,
    table::Row,
    text::{excerpt, has, has_digit, is_in, only, pieces, words},
    words::{WORDS, mentions},
};

/// More statuses than this are not printed in a layout.
const MAX_STATUSES: usize = 50;

impl Reader<'_> {
    /// Why a lot is not counted, if it is not. Whatever could mean either is refused.
    pub(super) fn absence(&mut self, row: &Row) -> Result<Option<&'static str>, Problem> {
        let (layout, header) = (self.options.stated(), &self.columns.header);
        if self.source.sheet.hidden.binary_search(&row.at).is_ok()
            && layout.hidden != Some(Hidden::Read)
        {
            if layout.hidden.is_none() {
                self.warn(row.at, format!("hidden, and not counted: {}", row.excerpt()));
            }
            return Ok(Some("hidden"));
        }
        let mut unknown = None;
        for index in header.with(&[Role::Status, Role::Gone]) {
            let (cell, is_status) = (
                row.cell(index).trim_start_matches('='),
                header.headings[index].role == Role::Status,
            );
            let guess = || if is_status { status(cell, self.columns.lots) } else { answer(cell) };
            let status = layout::of(&layout.statuses, cell).or_else(guess);
            if let Some(status) =
                status.filter(|_| is_status && self.read.statuses.len() < MAX_STATUSES)
            {
                self.read.statuses.insert(cell.into(), status);
            }
            if status == Some(Status::Gone) {
                self.warn(row.at, format!("no longer held, and not counted: {}", row.excerpt()));
                return Ok(Some("no longer held"));
            }
            unknown = unknown.or(status.is_none().then_some(cell));
        }
        if let Some(cell) = unknown {
            let cause =
                format!("cannot tell whether a lot with the status \"{}\" is held", excerpt(cell));
            return Err(Problem::new(row.at, cause).choice(
                "statuses",
                cell,
                Status::Gone,
                &[Status::Held],
            ));
        }

        if let Some(index) =
            self.columns.telling.iter().find(|it| answer(row.cell(**it)) != Some(Status::Held))
        {
            return Err(columns::unread(row.at, &header.headings[*index]));
        }
        // A status may stand in a column that is called anything, or nothing.
        for index in header.with(&[Role::Unread, Role::Ignored, Role::Vault]) {
            let (cell, heading) = (row.cell(index), &header.headings[index]);
            if heading.rank > 0 || !mentions(cell, &WORDS.gone) {
                continue;
            }
            if pieces(cell)
                .all(|word| has_digit(word) || is_in(word, &WORDS.gone) || is_in(word, "on to out"))
            {
                let problem = columns::unread(row.at, heading);
                return Err(if heading.role == Role::Vault {
                    problem.way(line("rows", row.text(), layout::Rule::Skip))
                } else {
                    problem
                });
            }
            self.warn(row.at, format!("counted, though it says \"{}\"", excerpt(cell)));
        }
        self.under_titles(row).map(|()| None)
    }
}

fn status(cell: &str, lots: Lots) -> Option<Status> {
    let said = words(cell);
    let has_left = has(&said, &WORDS.gone) || lots != Lots::Bars && has(&said, &WORDS.moved);
    match has_left && !has(&said, &WORDS.unsure) {
        true => Some(Status::Gone),
        false => {
            let is_held = |it: &String| is_in(it, &WORDS.held) || is_in(it, &WORDS.places);
            (said.iter().all(is_held) || said == ["good", "delivery"]).then_some(Status::Held)
        }
    }
}

/// Reads a yes, a no, or the day on which a lot left. Any other number could be a part of the lot.
fn answer(cell: &str) -> Option<Status> {
    let said = words(cell);
    let is_zero = said.iter().all(|word| word.bytes().all(|digit| digit == b'0'));
    let is_day =
        has_digit(cell) && (Number::parse(cell, Mark::Point).is_none() || said[0].len() == 8);
    match is_zero || said.len() < 3 && has(&said, &WORDS.no) || only(&said, "n a na") {
        true => Some(Status::Held),
        false => {
            (is_day || only(&said, &WORDS.yes) || only(&said, &WORDS.gone)).then_some(Status::Gone)
        }
    }
}
