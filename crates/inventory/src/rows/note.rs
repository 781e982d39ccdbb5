//! A row with no weight: a title, a header again, or a note. A title may say that the lots under it have left.

use frs_math::ONE;

use super::{Fate, Reader};
use crate::{
    asset,
    claims::{is_count, is_total},
    date,
    header::{Header, WEIGHTS},
    layout::{Mark, Role, Rule, line},
    number::Number,
    problem::Problem,
    table::Row,
    text::{canonical, has_digit, is_in, pieces, words},
    unit::{Unit, units_in},
    words::{WORDS, mentions},
};

/// A text of more words than this is a sentence.
const TITLE_WORDS: usize = 12;

impl Reader<'_> {
    /// A row above the header.
    pub(super) fn title(&mut self, row: &Row) -> Result<Fate, Problem> {
        let serial = row.cell(self.columns.serial);
        self.listen(row);
        if self.summarizes(row)? || self.labels_totals(row)? {
            return Ok(Fate::Total);
        }
        let has_weight = Number::parse(row.cell(self.columns.counted.index), self.mark).is_some();
        if has_weight && is_count(serial) {
            return self.total(row, true);
        }
        if has_weight && has_digit(serial) && !is_total(row.texts()) {
            let problem = Problem::new(row.at, "this looks like a bar, and is above the header");
            return Err(problem.choice("rows", &row.text(), Rule::Skip, &[Rule::Lot]));
        }
        self.is_new(row);
        Ok(self.unchecked(row).unwrap_or(Fate::Heading))
    }

    /// A row that the layout calls a heading.
    pub(super) fn heading(&mut self, row: &Row) -> Result<Fate, Problem> {
        self.read.tally.mark();
        self.listen(row);
        (self.read.has_ended, self.read.titles.telling) = (false, None);
        Ok(Fate::Heading)
    }

    pub(super) fn weightless(&mut self, row: &Row) -> Result<Fate, Problem> {
        self.read.tally.mark();
        if self.repeats(row) {
            return Ok(Fate::Heading);
        }
        let (units, rest) = units_in(&words(row.cell(self.columns.counted.index)));
        let has_other_unit = rest.is_empty() && units.iter().any(|it| Some(*it) != self.read.unit);
        if has_other_unit || Header::of(row.cells(), self.options.stated()).is_whole() {
            let problem = Problem::new(row.at, "a second header, with other columns or units");
            return Err(problem.choice("rows", &row.text(), Rule::End, &[Rule::Heading]));
        }
        self.listen(row);
        if self.summarizes(row)? {
            return Ok(Fate::Total);
        }
        let serial = row.cell(self.columns.serial);
        let like = self.shape.compare(row, serial);
        if is_total(row.texts())
            && !(like.is_usual() && like.is_described && !is_total([serial].into_iter()))
        {
            return self.total(row, true);
        }
        if self.labels_totals(row)? {
            return Ok(Fate::Total);
        }

        // A bar that lost its weight, or that has another separator, must not pass for a note.
        let numbers = row
            .texts()
            .flat_map(|cell| cell.split([' ', ';', '\t', '|', ',']))
            .filter(|word| Number::parse(word, Mark::Point).is_some_and(|it| it.step < ONE));
        let is_serial = has_digit(serial) && (!serial.contains(' ') || row.filled().count() > 1);
        let is_footer =
            self.table.is_at_edge(row.at) && (like.is_odd || !like.has_peer && !like.is_described);
        if is_serial && !is_footer
            || has_digit(row.optional(self.columns.other.map(|column| column.index)))
            || has_digit(self.cell(row, Role::Assay)) && !is_footer
            || numbers.count() > 1
        {
            return Err(self.no_weight(row));
        }

        let (text, is_paged) = (row.text(), !self.table.pages.is_empty());
        let is_page = pieces(&text).all(|it| has_digit(it) || is_in(it, "page seite of von"));
        let is_new = self.is_new(row);
        if is_paged && (is_page || !is_new && self.table.is_at_edge(row.at)) {
            return Ok(Fate::Furniture);
        }
        if is_new {
            let noun = self.columns.lots.noun();
            self.warn(row.at, format!("not counted as a {noun}: {}", row.excerpt()));
        }
        if (is_new || !is_paged) && self.read.first.is_some() && !mentions(&text, &WORDS.places) {
            self.read.titles.open.push((row.at, text));
        }
        Ok(Fate::LeftOut("a note"))
    }

    /// Whether the row is one of the header's again, or a header whose columns are read alike.
    pub(super) fn repeats(&self, row: &Row) -> bool {
        let (first, again) = (&self.source.header, Header::of(row.cells(), self.options.stated()));
        let mut pairs = first.headings.iter().zip(&again.headings);
        let is_in_heading = |(at, cell): (usize, &str)| {
            let (own, all) = (words(cell), first.headings.get(at).map(|it| words(&it.text)));
            all.is_some_and(|all| all.starts_with(&own) || all.ends_with(&own))
        };
        first.at[0] != first.at[1]
            && !has_digit(row.cell(self.columns.serial))
            && row.filled().all(is_in_heading)
            || again.is_whole()
                && row.filled().count() <= first.headings.len()
                && pairs.all(|(a, b)| {
                    canonical(&a.text) == canonical(&b.text)
                        || a.role == b.role && a.role != Role::Unread && !WEIGHTS.contains(&a.role)
                })
    }

    fn is_new(&mut self, row: &Row) -> bool {
        self.read.notes.insert(row.excerpt().replace(|c: char| c.is_ascii_digit(), ""))
    }

    /// Notes the units, the assets and the date that a row speaks of, and whether it speaks of leaving.
    pub(super) fn listen(&mut self, row: &Row) {
        let (text, read) = (row.text(), &mut self.read);
        let words: Vec<String> = row.texts().take(100).flat_map(words).collect();
        // `Mt` and `pounds` mean other things too.
        let is_other = |word: &String| {
            Unit::named(word).is_some_and(|unit| unit != Unit::OZ)
                && !is_in(word, "t mt pound pounds")
        };
        read.other_unit = read.other_unit.or(words.iter().any(is_other).then_some(row.at));
        read.assets.extend(asset::named_in(&words));
        read.dates.extend(date::stated_in(&text));
        // Away from the lots there is prose, and there are figures such as `Withdrawn this month: 2`.
        let is_among_lots = read.first.is_some() && !self.table.is_at_edge(row.at);
        let is_prose = text.starts_with(char::is_lowercase) && !self.table.pages.is_empty()
            || text.ends_with('.')
            || mentions(&text, &WORDS.unsure);
        let is_figure =
            read.first.is_none() && words.last().is_some_and(|it| it.len() < 4 && has_digit(it));
        if words.len() <= TITLE_WORDS
            && (is_among_lots || !is_prose && !is_figure)
            && WORDS.speaks_of_leaving(&text)
        {
            read.titles.telling.get_or_insert((row.at, text));
        }
    }

    /// Holds the titles above a lot against it, unless it has a status of its own.
    pub(super) fn under_titles(&mut self, row: &Row) -> Result<(), Problem> {
        let has_status = !self.cell(row, Role::Status).is_empty();
        let (table, titles) = (self.table, &mut self.read.titles);
        let refuse = |at, text: &str, cause: &str| {
            Problem::new(at, cause).choice("rows", text, Rule::End, &[Rule::Heading])
        };
        if let Some((at, text)) = titles.telling.as_ref().filter(|_| !has_status) {
            let problem =
                refuse(*at, text, "this speaks of lots that have left, and lots stand under it");
            let is_all = *at < self.columns.header.at[0];
            return Err(if is_all {
                problem.way(line("rows", text, Rule::Heading))
            } else {
                problem
            });
        }
        let last_page = table.page(std::mem::replace(&mut titles.last_lot, row.at));
        for (at, text) in titles.open.drain(..) {
            let is_footer = table.page(at) == last_page && table.page(row.at) > last_page;
            let names_lots =
                |cell: &str| cell.len() > 2 && canonical(&text).contains(&canonical(cell));
            if !has_status && !is_footer && !row.texts().any(names_lots) {
                let cause = "cannot tell whether the lots under this title are held: no total takes them in with those above";
                titles.unvouched.push((refuse(at, &text, cause), self.read.tally.sums.held.count));
            }
        }
        Ok(())
    }
}
