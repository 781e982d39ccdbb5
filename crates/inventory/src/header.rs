//! Which row is the header, and what each of its headings means.

use crate::{
    layout::{self, Key, Layout, Role, Stated},
    table::{Row, Table},
    text::{has, has_digit, is_in, words},
    unit::{Unit, units_in},
    words::WORDS,
};

/// The header must be among this many first rows of a text.
pub const TITLE_ROWS: usize = 100;
pub const MAX_HEADINGS: usize = 1_000;
pub const SERIALS: [Role; 4] = [Role::Serial, Role::Bar, Role::Warrant, Role::Lot];
pub const WEIGHTS: [Role; 5] = [Role::Fine, Role::Gross, Role::Net, Role::Quantity, Role::Weight];

#[derive(Clone)]
pub struct Heading {
    pub text: String,
    pub role: Role,
    /// 2 if the user's layout states the role, 1 if a built-in one does, and 0 for a guess.
    pub rank: u8,
}

/// A row, taken for a header.
#[derive(Clone, Default)]
pub struct Header {
    /// The offsets of its first row and its last.
    pub at: [usize; 2],
    pub headings: Vec<Heading>,
    pub built_in: Option<(&'static str, &'static Layout)>,
}

impl Header {
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>, layout: &Stated) -> Self {
        let cells: Vec<&str> = cells.take(MAX_HEADINGS + 1).collect();
        let keys: Vec<Key> = cells.iter().map(Key::from).collect();
        let is_here = |key: &Key| keys.iter().any(|it| it.words == key.words);
        let built_in = Layout::built_in()
            .find(|(_, it)| it.0.known_by.iter().any(|all| all.iter().all(is_here)));
        let heading = |text: &str| {
            let (role, rank) = (layout::of(&layout.columns, text).map(|role| (role, 2)))
                .or_else(|| Some((layout::of(&built_in?.1.0.columns, text)?, 1)))
                .unwrap_or_else(|| (guess(text), 0));
            Heading { text: text.into(), role, rank }
        };
        Self { at: [0; 2], headings: cells.into_iter().map(heading).collect(), built_in }
    }

    /// The columns that have any of these roles.
    pub fn with(&self, roles: &[Role]) -> impl Iterator<Item = usize> {
        (0..self.headings.len()).filter(|index| roles.contains(&self.headings[*index].role))
    }

    pub fn has(&self, roles: &[Role]) -> bool {
        self.with(roles).next().is_some()
    }

    pub fn is_whole(&self) -> bool {
        self.has(&SERIALS) && self.has(&WEIGHTS)
    }

    /// How much it says: of columns, and of the weights, which they are and in which unit.
    pub fn score(&self) -> usize {
        let score = |it: &Heading| match it.role {
            Role::Unread | Role::Ignored | Role::Product if it.rank == 0 => 0,
            role if WEIGHTS.contains(&role) => {
                1 + usize::from(role != Role::Weight) + units_in(&heading(&it.text)).0.len()
            }
            _ => 1,
        };
        1_000_000 * usize::from(self.is_whole()) + self.headings.iter().map(score).sum::<usize>()
    }

    /// The first whole header among a table's first `rows`, or else the nearest thing to one.
    pub fn find(table: Table, rows: usize, layout: &Stated) -> Self {
        let (mut rows, mut best) = (table.rows().take(rows).peekable(), None::<(_, Self)>);
        while let Some(row) = rows.next() {
            let mut header = Self { at: [row.at; 2], ..Self::of(row.cells(), layout) };
            let stacked = rows.peek().and_then(|under| header.over(under, layout));
            header = stacked.unwrap_or(header);
            if header.is_whole() {
                return header;
            }
            let rank = (row.texts().filter(|it| !has_digit(it)).count(), header.score());
            best = best.filter(|best| best.0 >= rank).or(Some((rank, header)));
        }
        best.map(|best| best.1).unwrap_or_default()
    }

    /// With a second row, of units or of the parts of a heading that spans columns, if it is one.
    fn over(&self, under: &Row, layout: &Stated) -> Option<Self> {
        let serial = self.with(&SERIALS).next()?;
        let mut upper = "";
        let stack = |index: usize| {
            let (own, lower) =
                (self.headings.get(index).map_or("", |it| &it.text), under.cell(index));
            upper = if own.is_empty() && !lower.is_empty() { upper } else { own };
            format!("{upper} {lower}").trim().to_owned()
        };
        let width = self.headings.len().max(under.width()).min(MAX_HEADINGS + 1);
        let cells: Vec<String> = (0..width).map(stack).collect();
        let both = Self::of(cells.iter().map(String::as_str), layout);
        let is_part = !under.texts().any(|it| has_digit(&it.to_lowercase().replace("co2", "")))
            && both.with(&WEIGHTS).any(|index| !under.cell(index).is_empty())
            && both.score() + usize::from(under.cell(serial).is_empty()) > self.score();
        is_part.then_some(Self { at: [self.at[0], under.at], ..both })
    }
}

/// A heading's words, with those that were run together, such as `fineweight`, taken apart.
pub fn heading(cell: &str) -> Vec<String> {
    let mut parts = Vec::new();
    for word in words(cell) {
        let mut rest = word.as_str();
        let is_cut = |rest: &str, stem| rest.starts_with(stem) && !is_in(rest, &WORDS.whole);
        while let Some(stem) = WORDS.stems.split(' ').find(|stem| is_cut(rest, *stem)) {
            parts.push(stem.to_owned());
            rest = &rest[stem.len()..];
        }
        parts.extend((!rest.is_empty()).then(|| rest.to_owned()));
    }
    parts
}

pub fn guess(cell: &str) -> Role {
    if !cell.contains(char::is_alphabetic) {
        return Role::Unread;
    }
    let words = heading(cell);
    let (units, rest) = units_in(&words);
    let is_unit = rest.is_empty() && units.iter().any(|unit| *unit != Unit::Label);
    WORDS.role(&words).unwrap_or(if is_unit { Role::Weight } else { Role::Unread })
}

/// Whether a heading speaks of a status, a retirement, a cancellation or a withdrawal.
pub fn is_telling(cell: &str) -> bool {
    let words = words(cell);
    has(&words, &WORDS.telling) || WORDS.speaks_of_leaving(&words.join(" "))
}
