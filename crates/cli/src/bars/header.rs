//! Which column holds what.

use super::{
    Options, Problem, Weight,
    number::Unit,
    table::{Row, excerpt, words},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Serial,
    /// `Bar No.`, which is the serial number unless a column is called that.
    BarNumber,
    Brand,
    Year,
    Assay,
    Metal,
    Unit,
    /// `None` if it does not say which.
    Weight(Option<Weight>),
}

/// Words that a weight's heading may have besides its unit. Any other could change what its numbers mean.
const WEIGHT_WORDS: &[&str] = &[
    "fine",
    "gross",
    "pure",
    "weight",
    "weights",
    "wt",
    "wgt",
    "mass",
    "content",
    "bar",
    "gold",
    "silver",
    "platinum",
    "palladium",
    "metal",
    "au",
    "ag",
    "in",
    "of",
    "tr",
    "fein",
    "brutto",
    "gewicht",
    "poids",
    "fin",
    "brut",
];

#[derive(Clone, Copy)]
pub struct WeightColumn {
    pub index: usize,
    pub unit: Option<Unit>,
}

pub struct Layout {
    pub width: usize,
    pub serial: usize,
    pub brand: Option<usize>,
    pub year: Option<usize>,
    pub assay: Option<usize>,
    pub metal: Option<usize>,
    /// A column that gives each row's unit.
    pub unit: Option<usize>,
    /// The weight that counts.
    pub weight: Weight,
    pub counted: WeightColumn,
    /// The other weight, against which it is checked.
    pub other: Option<WeightColumn>,
}

/// How many columns the row names, if it is a header.
pub fn recognized(row: &Row) -> Option<usize> {
    let kinds: Vec<Kind> = row.filled().filter_map(|(_, cell)| kind(cell)).collect();
    let has_serial = kinds.iter().any(|kind| matches!(kind, Kind::Serial | Kind::BarNumber));
    (has_serial && kinds.iter().any(|kind| matches!(kind, Kind::Weight(_)))).then_some(kinds.len())
}

/// A heading's words, with those that were run together, such as `fineweight`, taken apart.
fn heading(cell: &str) -> Vec<String> {
    let apart = |word: String| {
        let stems =
            ["gross", "fine", "fein", "brutto", "serial", "bar", "weight", "troy"].into_iter();
        let mut parts = Vec::new();
        let mut rest = word.as_str();
        while let Some(stem) = stems.clone().find(|stem| {
            rest.starts_with(stem) && !["fineness", "feinheit", "bars", "weights"].contains(&rest)
        }) {
            parts.push(stem.to_owned());
            rest = &rest[stem.len()..];
        }
        parts.into_iter().chain((!rest.is_empty()).then(|| rest.to_owned()))
    };
    words(cell).into_iter().flat_map(apart).collect()
}

fn kind(cell: &str) -> Option<Kind> {
    let words = heading(cell);
    let has = |any: &[&str]| words.iter().any(|word| any.contains(&word.as_str()));
    let only =
        |all: &[&str]| !words.is_empty() && words.iter().all(|word| all.contains(&word.as_str()));
    Some(match () {
        () if has(&["total", "cumulative", "running", "value", "price", "count", "date", "of"])
            && !has(&["year"]) =>
        {
            return None;
        }
        () if has(&["assay", "fineness", "purity", "feinheit", "titre"]) => Kind::Assay,
        () if has(&["serial", "seriennummer"]) || only(&["s", "n", "sn"]) => Kind::Serial,
        () if has(&["bar", "ingot"])
            && only(&["bar", "ingot", "no", "nr", "num", "number", "id", "ref", "reference"]) =>
        {
            Kind::BarNumber
        }
        () if has(&["brand", "refiner", "refinery", "producer", "manufacturer", "hallmark"]) => {
            Kind::Brand
        }
        () if has(&["year"]) => Kind::Year,
        () if only(&["metal", "commodity", "type"]) && !only(&["type"]) => Kind::Metal,
        () if has(&["unit", "units", "uom"]) && only(&["unit", "units", "uom", "weight"]) => {
            Kind::Unit
        }
        () if has(&["fine", "pure", "fein", "fin", "foz", "fto"]) => {
            Kind::Weight(Some(Weight::Fine))
        }
        () if has(&["gross", "brutto", "brut", "gto"]) => Kind::Weight(Some(Weight::Gross)),
        () if has(&["weight", "wt"])
            || !words.is_empty() && words.iter().all(|word| Unit::named(word).is_some()) =>
        {
            Kind::Weight(None)
        }
        () => return None,
    })
}

impl Layout {
    pub fn read(row: &Row, options: &Options) -> Result<Self, Problem> {
        let refuse = |cause: String| Problem::new(row.at, cause);
        let all = |wanted: Kind| row.filled().filter(move |(_, cell)| kind(cell) == Some(wanted));
        let first = |wanted: Kind| all(wanted).next().map(|(index, _)| index);

        // Of the same weight in several units, the one in the token's unit is read.
        let column = |weight: Option<Weight>| -> Result<Option<WeightColumn>, Problem> {
            let columns = all(Kind::Weight(weight)).map(|(index, cell)| {
                Ok(WeightColumn { index, unit: unit_of(cell).map_err(refuse)? })
            });
            let mut columns = columns.collect::<Result<Vec<_>, Problem>>()?;
            if columns.len() > 1 {
                columns.retain(|column| column.unit == options.unit.or(Some(Unit::Oz)));
                if columns.len() != 1 {
                    return Err(refuse("several columns could be the weight. Keep one".into()));
                }
            }
            Ok(columns.pop())
        };
        let weight = options.weight.unwrap_or(Weight::Fine);
        let other =
            column(Some(if weight == Weight::Fine { Weight::Gross } else { Weight::Fine }))?;
        let counted = match (column(Some(weight))?, options.weight) {
            (Some(column), _) => Some(column),
            (None, Some(_)) => column(None)?,
            (None, None) if other.is_some() => return Err(refuse("there is no column of fine weight. If gross weight counts, as for silver, pass --weight gross".into())),
            (None, None) => return Err(refuse("the weight is called neither fine nor gross. Pass --weight to say which it is".into())),
        };

        Ok(Self {
            width: row.width(),
            serial: first(Kind::Serial).or(first(Kind::BarNumber)).unwrap_or(0),
            brand: first(Kind::Brand),
            year: first(Kind::Year),
            assay: first(Kind::Assay),
            metal: first(Kind::Metal),
            unit: first(Kind::Unit),
            weight,
            counted: counted
                .ok_or_else(|| refuse(format!("there is no column of {weight} weight")))?,
            other,
        })
    }
}

fn unit_of(cell: &str) -> Result<Option<Unit>, String> {
    let words = heading(cell);
    let units: Vec<Unit> = words.iter().filter_map(|word| Unit::named(word)).collect();
    // `t oz` is troy; `t` alone would be tonnes.
    let is_known = |word: &str| {
        Unit::named(word).is_some()
            || WEIGHT_WORDS.contains(&word)
            || word == "t" && units.contains(&Unit::Oz)
    };
    if let Some(word) = words.iter().find(|word| !is_known(word)) {
        return Err(format!(
            "cannot tell what \"{word}\" means in the heading \"{}\". Weights are read in oz, g or kg",
            excerpt(cell)
        ));
    }
    match units.iter().all(|unit| *unit == units[0]) {
        true => Ok(units.first().copied()),
        false => Err(format!("the heading \"{}\" names two units", excerpt(cell))),
    }
}
