//! Gives each column its fate: read, known not to matter, or unread.

use crate::{
    header::{Header, Heading, MAX_HEADINGS, SERIALS, WEIGHTS, heading, is_telling},
    layout::{Key, Role, Weight, line},
    options::Options,
    problem::Problem,
    text::{excerpt, has, is_in},
    unit::{Unit, is_carbon, is_label, units_in},
    words::WORDS,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lots {
    Bars,
    Warrants,
    Credits,
    Other,
}

#[derive(Clone, Copy)]
pub struct WeightColumn {
    pub index: usize,
    pub weight: Weight,
    pub unit: Option<Unit>,
    /// The column that gives each row's unit.
    pub units: Option<usize>,
    /// Whether its heading has a word that could be an unknown unit.
    pub is_vague: bool,
}

pub struct Columns {
    /// With the role that each column is read in, or `Ignored` or `Unread`.
    pub header: Header,
    pub lots: Lots,
    pub serial: usize,
    /// The weight that counts.
    pub counted: WeightColumn,
    /// The other weight, against which it is checked.
    pub other: Option<WeightColumn>,
    /// The columns that nothing was said of, and whose headings speak of a status or of leaving.
    pub telling: Vec<usize>,
}

impl Lots {
    pub fn noun(self) -> &'static str {
        if self == Self::Bars { "bar" } else { "lot" }
    }
}

impl Columns {
    pub fn read(mut header: Header, options: &Options) -> Result<Self, Problem> {
        let at = header.at[0];
        check(&header, options)?;
        settle(&mut header);
        let (counted, other) = weights(&header, options)?;
        let serial = SERIALS.iter().find_map(|role| header.with(&[*role]).next()).unwrap_or(0);
        let lots = match (header.headings[serial].role, counted.weight) {
            _ if is_carbon(options.label()) => Lots::Credits,
            (Role::Warrant, _) => Lots::Warrants,
            (Role::Bar, _) | (Role::Serial, Weight::Fine | Weight::Gross) => Lots::Bars,
            _ => Lots::Other,
        };

        let (mut seen, mut telling) = (Vec::new(), Vec::new());
        for (index, it) in header.headings.iter_mut().enumerate() {
            let is_read = [Some(serial), Some(counted.index), other.map(|it| it.index)];
            it.role = match it.role {
                role if is_read.contains(&Some(index)) => role,
                Role::Quantity | Role::Weight => Role::Unread,
                role if SERIALS.contains(&role) || WEIGHTS.contains(&role) => Role::Ignored,
                Role::Pieces if lots != Lots::Bars => Role::Ignored,
                Role::Product if lots == Lots::Credits => Role::Ignored,
                role @ (Role::Status | Role::Gone | Role::Unit | Role::Ignored) => role,
                role if seen.contains(&role) => Role::Unread,
                role => role,
            };
            seen.push(it.role);
            let is_open = it.rank == 0 && !matches!(it.role, Role::Status | Role::Gone);
            telling.extend((is_open && is_telling(&it.text)).then_some(index));
        }
        // Beside a column that says which lots are held, it is enough that these are empty for those.
        match telling.first().filter(|_| !header.has(&[Role::Status, Role::Gone])) {
            Some(index) => Err(unread(at, &header.headings[*index])),
            None => Ok(Self { header, lots, serial, counted, other, telling }),
        }
    }

    pub fn of(&self, role: Role) -> Option<usize> {
        self.header.with(&[role]).next()
    }

    pub fn weighs(&self, column: usize) -> bool {
        column == self.counted.index || self.other.is_some_and(|it| it.index == column)
    }
}

pub fn unread(at: usize, Heading { text, role, .. }: &Heading) -> Problem {
    let cause =
        format!("the column \"{}\" may say which lots have left, and is not read", excerpt(text));
    let other = if WEIGHTS.contains(role) { *role } else { Role::Ignored };
    Problem::new(at, cause).choice("columns", text, Role::Status, &[Role::Gone, other])
}

fn check(header: &Header, options: &Options) -> Result<(), Problem> {
    let refuse = |cause: &str| Problem::new(header.at[0], cause);
    let (layout, headings) = (options.stated(), &header.headings);
    let words = |index: usize| Key::from(&headings[index].text).words;
    let is_absent = |key: &&Key| (0..headings.len()).all(|index| words(index) != key.words);
    let serials = Vec::from_iter(header.with(&SERIALS).map(words));
    let way = |role| line("columns", "ITS HEADING", role);
    let absent = layout.columns.keys().filter(|_| layout.known_by.is_empty()).find(is_absent);
    Err(match (header.has(&SERIALS) && headings.len() > 1, header.has(&WEIGHTS), absent) {
        _ if headings.len() > MAX_HEADINGS => refuse("the header has more than the limit of 1,000 columns"),
        (.., Some(key)) => refuse(&format!("the layout names a column {key}, which this header lacks. Correct that line, or take it out")),
        (true, true, _) if serials.iter().skip(1).any(|it| *it == serials[0]) => refuse("two tables stand side by side, which no layout can read. Ask the custodian for one table"),
        (true, true, _) => return Ok(()),
        (true, false, _) => refuse("only the weights are missing: no header row has a column such as Fine oz, Net weight or Quantity").way(way(Role::Fine)),
        (false, true, _) if header.with(&[Role::Unread]).count() + 1 < headings.len() => refuse("only the serial numbers are missing: no header row has a column such as Serial, Bar No. or Warrant No. Without them, a lot that stands twice cannot be found").way(way(Role::Serial)),
        _ => refuse("no header row names both a serial number and a weight. Expected CSV, aligned text, xlsx, xls or PDF, with columns such as Serial and Fine oz").way(way(Role::Serial)),
    })
}

/// A column whose role is stated takes it from those that were only guessed to have it.
fn settle(header: &mut Header) {
    let (all, has_status) = (header.headings.clone(), header.has(&[Role::Status]));
    for it in &mut header.headings {
        let family = if SERIALS.contains(&it.role) { &SERIALS[..] } else { &[it.role][..] };
        let words = heading(&it.text);
        if it.rank < 2 && has_status && has(&words, "status") && has(&words, "date effective") {
            (it.role, it.rank) = (Role::Ignored, 1);
        } else if all.iter().any(|other| family.contains(&other.role) && other.rank > it.rank)
            && !matches!(it.role, Role::Status | Role::Gone | Role::Ignored)
        {
            it.role = Role::Unread;
        }
    }
}

/// The column that counts, and the one that it is checked against.
fn weights(
    header: &Header,
    options: &Options,
) -> Result<(WeightColumn, Option<WeightColumn>), Problem> {
    let refuse = |cause: &str| Problem::new(header.at[0], cause);
    let has = |weight: &Weight| header.has(&[weight.role()]);
    let by_default = [Weight::Fine, Weight::Net].into_iter().find(has);
    let weight = match options.weight.or(by_default) {
        Some(weight) => weight,
        None if has(&Weight::Gross) => return Err(refuse("there is no column of fine weight. If gross weight counts, as it may for silver, pass --weight gross").way("weight = \"gross\"")),
        None if header.has(&[Role::Weight]) => return Err(refuse("the weight is called neither fine nor gross. Pass --weight to say which it is").way("weight = \"fine\"  # or \"gross\" or \"net\"")),
        None => Weight::Quantity,
    };
    let other = if weight == Weight::Gross { by_default } else { Some(Weight::Gross) };
    let other = other.map(|it| column(header, it.role(), it, options)).transpose()?.flatten();
    let called = if has(&weight) { weight.role() } else { Role::Weight };
    let counted = column(header, called, weight, options)?.ok_or_else(|| {
        let way_on = by_default.map(|it| format!(". To count its {it} weight, leave --weight out"));
        refuse(&format!("there is no column of {weight} weight{}", way_on.unwrap_or_default()))
            .way(line("columns", "ITS HEADING", weight))
    })?;
    Ok((counted, other))
}

/// Of the same weight in several units, the one in the token's unit is read, or else the one in ounces.
fn column(
    header: &Header,
    called: Role,
    weight: Weight,
    options: &Options,
) -> Result<Option<WeightColumn>, Problem> {
    let refuse = |cause: &str, index: usize, role| {
        Problem::new(header.at[0], cause).way(line("columns", &header.headings[index].text, role))
    };
    let read = |index: usize| {
        let Heading { text, rank, .. } = &header.headings[index];
        let (unit, doubt) = unit_of(text, options.label());
        let units = header.with(&[Role::Unit]).min_by_key(|at| (*at != index + 1, *at));
        match doubt {
            Some(cause) if *rank == 0 => Err(refuse(&cause, index, called)),
            _ => Ok(WeightColumn { index, weight, unit, units, is_vague: doubt.is_some() }),
        }
    };
    let mut all = header.with(&[called]).map(read).collect::<Result<Vec<_>, _>>()?;
    if let [first, _, ..] = all[..] {
        let has_target = all.iter().any(|column| column.unit == Some(options.target()));
        all.retain(|it| it.unit == Some(if has_target { options.target() } else { Unit::OZ }));
        if all.len() != 1 {
            return Err(refuse("several columns could be the weight", first.index, Role::Ignored));
        }
    }
    Ok(all.pop())
}

/// The unit that a weight's heading names, and what in it is not understood.
pub fn unit_of(cell: &str, label: &str) -> (Option<Unit>, Option<String>) {
    let (units, mut rest) = units_in(&heading(cell));
    rest.retain(|word| !is_in(word, &WORDS.weight));
    // A credit is a tonne of carbon dioxide.
    let is_credits = is_carbon(label) && units == [Unit::TONNE];
    if is_label(&rest.concat(), label) && units.is_empty()
        || is_credits && (rest.is_empty() || is_carbon(cell))
    {
        return (Some(Unit::Label), None);
    }
    let doubt = match rest.first() {
        Some(_) if is_carbon(cell) => Some("these are carbon credits. Pass --unit tCO2e".into()),
        Some(word) => Some(format!(
            "cannot tell what \"{word}\" means in the heading \"{}\". Weights are read in oz, g, kg, t, lb or short tons; for any other unit, pass it as --unit",
            excerpt(cell)
        )),
        None => units.get(1).map(|_| format!("the heading \"{}\" names two units", excerpt(cell))),
    };
    (units.first().copied().filter(|_| units.len() == 1 && !is_carbon(cell)), doubt)
}
