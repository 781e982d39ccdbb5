//! What became of each row and column, and the layout that would say the same.

use std::{collections::HashSet, iter::repeat};

use crate::{
    columns::{Columns, unit_of},
    header::{Header, WEIGHTS, is_telling},
    layout::{Key, Mark, Role, line, name, quote},
    options::Options,
    rows::{Fate, OTHER_SHEET, Reading},
    source::Source,
    table::Table,
    text::excerpt,
};

/// A row or a column, and what became of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// Such as `page 2, line 7` or `column 3`.
    pub place: String,
    /// The start of the row, or the heading.
    pub text: String,
    /// Of a row, `lot`, `total`, `heading`, `furniture` or `left-out`; or `unread`, from the row at
    /// which the list was refused. Of a column, `read`, `ignored` or `unread`.
    pub fate: &'static str,
    /// Why a row was left out, or what a column was read as.
    pub reason: String,
}

/// The list's, and then those of a workbook's other sheets.
pub fn rows(source: &Source, fates: &[Fate]) -> Vec<Entry> {
    let mut all = entries(source.table(), "", fates.iter().copied());
    for sheet in &source.covers {
        let (table, name) = (Table::new(&sheet.text, b','), format!("{}, ", excerpt(&sheet.name)));
        all.extend(entries(table, &name, repeat(Fate::LeftOut(OTHER_SHEET))));
    }
    all
}

fn entries(table: Table, sheet: &str, mut fates: impl Iterator<Item = Fate>) -> Vec<Entry> {
    let mut place = table.places();
    let entries = table.rows().map(|row| {
        let (fate, reason) = match fates.next() {
            Some(Fate::Lot) => ("lot", ""),
            Some(Fate::Total) => ("total", ""),
            Some(Fate::Heading) => ("heading", ""),
            Some(Fate::Furniture) => ("furniture", ""),
            Some(Fate::LeftOut(reason)) => ("left-out", reason),
            None => ("unread", ""),
        };
        Entry {
            place: sheet.to_owned() + &place(row.at),
            text: row.excerpt(),
            fate,
            reason: reason.into(),
        }
    });
    entries.collect()
}

/// Those that have a heading, or that lots fill.
pub fn columns(header: &Header, filled: &[usize]) -> Vec<Entry> {
    let all = header.headings.iter().enumerate();
    let used =
        all.filter(|(at, it)| !it.text.is_empty() || filled.get(*at).is_some_and(|it| *it > 0));
    let entries = used.map(|(index, heading)| {
        let (fate, reason) = match heading.role {
            Role::Ignored => ("ignored", String::new()),
            Role::Unread => ("unread", String::new()),
            role => ("read", name(role).replace('"', "")),
        };
        Entry { place: format!("column {}", index + 1), text: excerpt(&heading.text), fate, reason }
    });
    entries.collect()
}

/// What is in doubt is left as a comment, so that the guess gets past no refusal by itself.
pub fn layout(
    header: &Header,
    options: &Options,
    read: Option<(&Columns, &Reading, Mark)>,
) -> String {
    let stated = options.stated();
    let unit =
        read.and_then(|(columns, it, _)| it.unit.filter(|_| columns.counted.units.is_none()));
    let unit = unit.map(|it| options.spell(it)).or(options.file_unit.clone());
    let settings = [
        ("unit", unit.as_deref().map(quote)),
        ("weight", read.map(|it| it.0.counted.weight).or(options.weight).map(name)),
        ("decimal", options.decimal.or(read.map(|it| it.2)).map(name)),
        ("sheet", options.sheet.as_deref().map(quote)),
        ("hidden", stated.hidden.map(name)),
        ("allow-twins", options.allow_twins.then(|| "true".into())),
        ("london-weights", options.london_weights.then(|| "true".into())),
        ("skip-pictures", stated.skip_pictures.then(|| "true".into())),
    ];
    let mut lines = Vec::from_iter(
        settings.into_iter().filter_map(|(key, it)| Some(format!("{key} = {}", it?))),
    );
    for it in header.headings.iter().filter(|it| !it.text.is_empty() || it.rank > 0) {
        let is_doubtful = match it.role {
            _ if it.rank == 2 => false,
            Role::Status | Role::Gone => false,
            role if WEIGHTS.contains(&role) => {
                it.rank == 0 && unit_of(&it.text, options.label()).1.is_some()
            }
            Role::Unread | Role::Ignored | Role::Vault => true,
            _ => is_telling(&it.text),
        };
        let role = if it.role == Role::Unread { Role::Ignored } else { it.role };
        lines.push(format!(
            "{}{}",
            if is_doubtful { "# " } else { "" },
            line("columns", &it.text, role)
        ));
    }
    let seen = read.iter().flat_map(|it| &it.1.statuses).map(|(text, it)| (text.into(), *it));
    lines.extend(
        stated.statuses.clone().into_iter().chain(seen).map(|(key, it)| line("statuses", key, it)),
    );
    lines.extend(stated.rows.iter().map(|(key, rule)| line("rows", key.clone(), rule)));

    let mut keys = HashSet::new();
    lines.retain(|it| keys.insert(Key::from(it.rsplit_once(" = ").map_or("", |it| it.0)).words));
    lines.join("\n")
}
