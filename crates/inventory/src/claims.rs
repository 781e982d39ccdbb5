//! Totals that stand outside the list's columns: after a label, or in a table of their own.

use frs_math::ONE;

use crate::{
    header::{Header, guess, heading},
    layout::{Mark, Stated, Weight},
    number::Number,
    table::Row,
    text::{has, has_digit, is_in, only, words},
    unit::{Unit, units_in},
    words::WORDS,
};

/// A label of more words than this is a sentence.
const LABEL_WORDS: usize = 14;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    Count,
    /// `None` if it does not say which.
    Weight(Option<Weight>),
    /// A bare `Total`.
    Any,
}

/// One figure that a list states of itself.
pub struct Claim {
    pub measure: Measure,
    pub number: Number,
    /// The row's text, which may name the vault that the figure is of.
    pub label: String,
    /// Whether it is called a total. `Gross weight: 1 kg` may be that of each bar.
    pub is_sure: bool,
}

/// The headings of a table of totals, such as `Vault, Total Bars, Total Fine Ounces`.
pub struct Summary {
    headed: Vec<usize>,
    figures: Vec<(usize, Measure, Option<Unit>)>,
}

pub fn is_total<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let is_label = |word: &str| word.len() > 2 && is_in(word, &WORDS.total);
    cells.any(|cell| cell.split(|c: char| !c.is_ascii_alphabetic()).any(is_label))
}

/// Whether a cell says something like `2 bars`.
pub fn is_count(cell: &str) -> bool {
    let counts = |pair: &[String]| has_digit(&pair[0]) && is_in(&pair[1], &WORDS.things);
    cell.contains(' ') && words(cell).windows(2).any(counts)
}

fn measure(label: &[String]) -> Option<Measure> {
    if label.len() > LABEL_WORDS || has(label, &WORDS.other_totals) {
        return None;
    }
    let weights = [Weight::Fine, Weight::Gross, Weight::Net, Weight::Quantity];
    let weight = label.iter().map(|word| guess(word));
    let weight = weight.filter_map(|role| weights.into_iter().find(|it| it.role() == role)).next();
    let is_weight =
        weight.is_some() || has(label, "weight wt gewicht") || !units_in(label).0.is_empty();
    match () {
        () if has(label, "count number anzahl") && !is_weight => Some(Measure::Count),
        () if is_weight => Some(Measure::Weight(weight)),
        () if has(label, &WORDS.things) => Some(Measure::Count),
        () => None,
    }
}

fn is_labelled(label: &[String]) -> bool {
    has(label, &WORDS.total)
        || has(label, "count anzahl")
            && (has(label, &WORDS.things) || has(label, "bar lot warrant"))
        || has(label, "number no") && has(label, "of") && has(label, &WORDS.things)
}

/// The figures of a row such as `Total bar count:, 2` or `Total: 2 bars, 797.850 oz`.
pub fn in_row(row: &Row, mark: Mark) -> Vec<Claim> {
    let number = |token: &str| Number::parse(token.trim_end_matches([',', ';', '.']), mark);
    let mut tokens: Vec<&str> = Vec::new();
    for part in row.texts().flat_map(|cell| cell.split([':', '(', ')'])).map(str::trim).take(100) {
        // A number may have spaces between its thousands.
        match number(part) {
            Some(_) => tokens.push(part),
            None => tokens.extend(part.split_whitespace().take(100)),
        }
    }
    let (mut claims, mut label, mut is_claim, mut used) = (Vec::new(), Vec::new(), false, 0);
    for (index, token) in tokens.iter().enumerate() {
        let beside =
            [index.wrapping_sub(1), index + 1].map(|at| tokens.get(at).copied().unwrap_or(""));
        let Some(mut number) = number(token) else {
            label.extend(heading(token).into_iter().filter(|_| index >= used));
            continue;
        };
        let is_whole = number.step >= ONE && number.unit.is_none();
        let is_year = token.len() == 4 && index > 1 && is_in(tokens[index - 2], &WORDS.months);
        if is_whole
            && (is_year
                || beside.iter().any(|word| is_in(word, &WORDS.months))
                || is_in(beside[0], "vault page"))
        {
            continue;
        }
        is_claim |= is_labelled(&label) || only(&label, &WORDS.things) && tokens.len() == 2;
        // What follows names the number, unless it is the next one's label.
        let following = tokens[index + 1..]
            .iter()
            .take_while(|it| !it.starts_with(|c: char| c.is_ascii_digit() || c == '='));
        let after: Vec<String> = following.take(3).flat_map(|it| heading(it)).collect();
        let describes =
            |word: &&String| Unit::named(word).is_some() || is_in(word, "fine gross net credits");
        let mut own: Vec<String> = after.iter().take_while(describes).cloned().collect();
        let before = measure(&label);
        if before.is_some() && units_in(&own).0.is_empty() || before == Some(Measure::Count) {
            own.clear();
        }
        let is_counted = before.is_none_or(|it| it == Measure::Count || is_whole)
            && after
                .first()
                .is_some_and(|word| is_in(word, &WORDS.things) || is_in(word, "bar lot"))
            && (before.is_none() || after.len() == 1);
        let label_len = label.len();
        label.extend(own.iter().cloned());
        let found = match measure(&label) {
            _ if is_counted => Some(Measure::Count),
            Some(Measure::Count) | None if number.unit.is_some() => Some(Measure::Weight(None)),
            None if only(&label, "total totals grand sub subtotal running sum summe gesamt") => {
                Some(Measure::Any)
            }
            found => found,
        };
        used = index + 1 + own.len() + usize::from(is_counted);
        number.unit =
            number.unit.or(units_in(&own).0.pop()).or(units_in(&label[..label_len]).0.pop());
        let is_sure = is_claim || has(&after, &WORDS.total) && is_counted;
        let is_bare = is_counted && tokens.len() == 2
            || label_len > 0
                && only(&label, "fine gross net weight troy ounces oz kg quantity credits");
        if let Some(measure) = found.filter(|_| is_sure || is_bare) {
            claims.push(Claim { measure, number, label: text(row), is_sure });
        }
        label.clear();
    }
    claims
}

fn text(row: &Row) -> String {
    row.texts().take(8).collect::<Vec<_>>().join(" ")
}

impl Summary {
    pub fn read<'a>(
        cells: impl Iterator<Item = (usize, &'a str)>,
        layout: &Stated,
    ) -> Option<Self> {
        let cells: Vec<(usize, &str)> = cells.collect();
        if cells.iter().any(|(_, cell)| has_digit(cell) || cells.len() > 1 && cell.contains(':')) {
            return None;
        }
        let headings: Vec<_> = cells.iter().map(|(index, cell)| (*index, heading(cell))).collect();
        let columns = headings.iter().filter(|(_, words)| words.len() < 6);
        let columns = columns
            .filter_map(|(index, words)| Some((*index, measure(words)?, units_in(words).0.pop())));
        let columns: Vec<_> = columns.collect();
        let is_summary =
            headings.iter().any(|(_, words)| is_labelled(words) || only(words, &WORDS.things));
        let is_summary = is_summary
            && !columns.is_empty()
            && !Header::of(cells.iter().map(|it| it.1), layout).is_whole();
        is_summary.then(|| Self { headed: cells.iter().map(|it| it.0).collect(), figures: columns })
    }

    /// The figures of a row under these headings.
    pub fn claims(&self, row: &Row, mark: Mark) -> Vec<Claim> {
        let claim = |&(index, measure, unit): &(usize, Measure, Option<Unit>)| {
            let number = Number::parse(row.cell(index), mark)?;
            let number = Number { unit: number.unit.or(unit), ..number };
            Some(Claim { measure, number, label: text(row), is_sure: true })
        };
        // Only a row's label may stand under no heading.
        let unheaded = row.filled().filter(|(index, _)| self.headed.binary_search(index).is_err());
        if unheaded.count() > usize::from(self.headed.len() > 1) {
            Vec::new()
        } else {
            self.figures.iter().filter_map(claim).collect()
        }
    }
}
