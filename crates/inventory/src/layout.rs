//! Which column holds what.

use crate::{
    header::{Kind, heading, kind},
    options::{Options, Weight},
    problem::Problem,
    table::Row,
    text::{excerpt, has, is_in},
    unit::{Unit, is_carbon, is_label, units_in},
};

/// Words that a weight's heading may have besides its unit. Any other could change what its numbers mean.
const WEIGHT_WORDS: &str = "fine gross pure net nett weight weights wt wgt mass content bar gold \
    silver platinum palladium copper metal au ag in of tr fein brutto netto gewicht poids fin brut \
    quantity qty menge volume credits units issued";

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
}

pub struct Layout {
    pub width: usize,
    pub lots: Lots,
    pub serial: usize,
    pub pieces: Option<usize>,
    pub brand: Option<usize>,
    pub year: Option<usize>,
    pub assay: Option<usize>,
    pub metal: Option<usize>,
    /// A description, which may name the metal.
    pub product: Option<usize>,
    pub vault: Option<usize>,
    pub status: Option<usize>,
    pub retired: Option<usize>,
    /// A column that gives each row's unit.
    pub unit: Option<usize>,
    /// The weight that counts.
    pub counted: WeightColumn,
    /// The other weight, against which it is checked.
    pub other: Option<WeightColumn>,
}

impl Lots {
    pub fn noun(self) -> &'static str {
        if self == Self::Bars { "bar" } else { "lot" }
    }
}

impl Layout {
    pub fn read(row: &Row, options: &Options) -> Result<Self, Problem> {
        let first = |wanted: Kind| columns(row, wanted).next().map(|(index, _)| index);
        let (counted, other) =
            weights(row, options).map_err(|cause| Problem::new(row.at, cause))?;
        let serials = [Kind::Serial, Kind::BarNumber, Kind::Warrant, Kind::Lot];
        let serial = serials.into_iter().find_map(|kind| Some((kind, first(kind)?)));
        let (named, serial) = serial.unwrap_or((Kind::Serial, 0));
        let lots = match (named, counted.weight) {
            _ if is_carbon(options.label()) => Lots::Credits,
            (Kind::Warrant, _) => Lots::Warrants,
            (Kind::BarNumber, _) | (Kind::Serial, Weight::Fine | Weight::Gross) => Lots::Bars,
            _ => Lots::Other,
        };
        let is_product = |(_, cell): &(usize, &str)| {
            lots != Lots::Credits && has(&heading(cell), "product description item produkt artikel")
        };
        Ok(Self {
            width: row.width(),
            lots,
            serial,
            pieces: first(Kind::Pieces).filter(|_| lots == Lots::Bars),
            brand: first(Kind::Brand),
            year: first(Kind::Year),
            assay: first(Kind::Assay),
            metal: first(Kind::Metal),
            product: row.filled().find(is_product).map(|(index, _)| index),
            vault: first(Kind::Vault),
            status: first(Kind::Status),
            retired: first(Kind::Retired),
            unit: first(Kind::Unit),
            counted,
            other,
        })
    }

    /// The unit that the headings give to weights which have none of their own.
    pub fn heading_unit(&self) -> Option<Unit> {
        self.counted.unit.or(self.other.and_then(|other| other.unit))
    }
}

fn columns(row: &Row, wanted: Kind) -> impl Iterator<Item = (usize, &str)> {
    row.filled().filter(move |(_, cell)| kind(cell) == Some(wanted))
}

/// The column that counts, and the one that it is checked against.
fn weights(row: &Row, options: &Options) -> Result<(WeightColumn, Option<WeightColumn>), String> {
    let has = |weight: Option<Weight>| columns(row, Kind::Weight(weight)).next().is_some();
    let by_default = [Weight::Fine, Weight::Net].into_iter().find(|it| has(Some(*it)));
    let weight = match options.weight.or(by_default) {
        Some(weight) => weight,
        None if has(Some(Weight::Gross)) => return Err("there is no column of fine weight. If gross weight counts, as it may for silver, pass --weight gross".into()),
        None if has(None) => return Err("the weight is called neither fine nor gross. Pass --weight to say which it is".into()),
        None => Weight::Quantity,
    };
    let other = if weight == Weight::Gross { by_default } else { Some(Weight::Gross) };
    let other = other.map(|it| column(row, Some(it), it, options)).transpose()?.flatten();
    let called = Some(weight).filter(|it| has(Some(*it)));
    let counted = column(row, called, weight, options)?.ok_or_else(|| {
        let way_on = by_default.map(|it| format!(". To count its {it} weight, leave --weight out"));
        format!("there is no column of {weight} weight{}", way_on.unwrap_or_default())
    })?;
    Ok((counted, other))
}

/// Of the same weight in several units, the one in the token's unit is read, or else the one in ounces.
fn column(
    row: &Row,
    called: Option<Weight>,
    weight: Weight,
    options: &Options,
) -> Result<Option<WeightColumn>, String> {
    let read =
        |(index, cell)| Ok(WeightColumn { index, weight, unit: unit_of(cell, options.label())? });
    let mut all =
        columns(row, Kind::Weight(called)).map(read).collect::<Result<Vec<_>, String>>()?;
    if all.len() > 1 {
        let has_target = all.iter().any(|column| column.unit == Some(options.target()));
        all.retain(|column| {
            column.unit == Some(if has_target { options.target() } else { Unit::OZ })
        });
        if all.len() != 1 {
            return Err("several columns could be the weight. Keep one".into());
        }
    }
    Ok(all.pop())
}

fn unit_of(cell: &str, label: &str) -> Result<Option<Unit>, String> {
    let (units, mut rest) = units_in(&heading(cell));
    rest.retain(|word| !is_in(word, WEIGHT_WORDS));
    // A credit is a tonne of carbon dioxide.
    let is_credits = is_carbon(label) && units == [Unit::TONNE];
    if is_label(&rest.concat(), label) && units.is_empty()
        || is_credits && (rest.is_empty() || is_carbon(cell))
    {
        return Ok(Some(Unit::Label));
    }
    match (rest.first(), units.as_slice()) {
        (Some(_), _) if is_carbon(cell) => {
            Err("these are carbon credits. Pass --unit tCO2e".into())
        }
        (Some(word), _) => Err(format!(
            "cannot tell what \"{word}\" means in the heading \"{}\". Weights are read in oz, g, kg, t, lb or short tons; for any other unit, pass it as --unit",
            excerpt(cell)
        )),
        (None, [] | [_]) => Ok(units.first().copied()),
        (None, _) => Err(format!("the heading \"{}\" names two units", excerpt(cell))),
    }
}
