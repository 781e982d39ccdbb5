//! What a heading means, and which row is the header.

use crate::{
    options::Weight,
    table::Table,
    text::{self, has, is_in, only, words},
    unit::{Unit, units_in},
};

/// The header must be among this many first rows of a text.
pub const TITLE_ROWS: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Serial,
    /// `Bar No.`, which is the serial number unless a column is called that.
    BarNumber,
    Warrant,
    Lot,
    /// How many bars the row stands for.
    Pieces,
    Brand,
    Year,
    Assay,
    Metal,
    Unit,
    Vault,
    Status,
    /// Whether a lot was retired or cancelled, or on which day.
    Retired,
    /// `None` if it does not say which.
    Weight(Option<Weight>),
}

/// What a row of headings names.
#[derive(Clone, Copy, Default)]
pub struct Named {
    pub serial: bool,
    pub weight: bool,
    pub columns: usize,
    /// How much the headings of the weights say: which weight, and in which unit.
    pub detail: usize,
}

impl Named {
    pub fn by<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let mut named = Self::default();
        for (cell, kind) in cells.filter_map(|cell| Some((cell, kind(cell)?))) {
            named.columns += 1;
            match kind {
                Kind::Serial | Kind::BarNumber | Kind::Warrant | Kind::Lot => named.serial = true,
                Kind::Weight(which) => {
                    named.weight = true;
                    named.detail += usize::from(which.is_some()) + units_in(&heading(cell)).0.len();
                }
                _ => {}
            }
        }
        named
    }

    pub fn is_header(self) -> bool {
        self.serial && self.weight
    }
}

/// The text under the separator that gives it the fullest header.
pub fn find(text: &str) -> Option<Table<'_>> {
    let candidates = b"|\t;,".iter().filter_map(|&it| locate(Table::new(text, it), TITLE_ROWS));
    candidates.max_by_key(|(columns, _)| *columns).map(|(_, table)| table)
}

/// The table with its header found among its first `rows`, and how many columns that names.
pub fn locate(mut table: Table<'_>, rows: usize) -> Option<(usize, Table<'_>)> {
    let mut rows = table.rows().take(rows).map(|row| (row.at, Named::by(row.texts())));
    let (at, named) = rows.find(|(_, named)| named.is_header())?;
    table.header_at = at;
    Some((named.columns, table))
}

/// Why none of these readings of a text has a header.
pub fn missing<'a>(tables: impl Iterator<Item = Table<'a>>) -> String {
    let rows = tables.flat_map(|table| table.rows().take(TITLE_ROWS));
    let nearest = rows.map(|row| Named::by(row.texts())).max_by_key(|named| named.columns);
    match nearest.filter(|named| named.columns > 1) {
        Some(Named { weight: true, .. }) => "only the serial numbers are missing: no header row has a column such as Serial, Bar No. or Warrant No. Without them, a lot that stands twice cannot be found",
        Some(Named { serial: true, .. }) => "only the weights are missing: no header row has a column such as Fine oz, Net weight or Quantity",
        _ => "no header row names both a serial number and a weight. Expected CSV, aligned text, xlsx, xls or PDF, with columns such as Serial and Fine oz",
    }
    .into()
}

/// A heading's words, with those that were run together, such as `fineweight`, taken apart.
pub fn heading(cell: &str) -> Vec<String> {
    let apart = |word: String| {
        let stems = [
            "gross", "fine", "fein", "brutto", "serial", "bar", "weight", "troy", "netto", "gesamt",
        ]
        .into_iter();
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

pub fn kind(cell: &str) -> Option<Kind> {
    let words = heading(cell);
    let (has, only) = (|list| has(&words, list), |list| only(&words, list));
    let numbers = |things| {
        let mut rest = words.clone();
        rest.retain(|word| !is_in(word, "no nr num number id ref reference"));
        text::only(&rest, things)
    };
    let is_unit = || {
        let (units, rest) = units_in(&words);
        rest.is_empty() && units.iter().any(|unit| *unit != Unit::Label)
    };
    Some(match () {
        () if (has("bars pieces pcs anzahl stück") || has("bar") && has("count"))
            && only("number no of bar bars pieces pcs count anzahl stück") =>
        {
            Kind::Pieces
        }
        () if has("retirement retired cancellation cancelled canceled")
            && (has("date on") || only("is retired cancelled canceled y n yes no")) =>
        {
            Kind::Retired
        }
        () if has("quantity") && only("quantity of credits units") => {
            Kind::Weight(Some(Weight::Quantity))
        }
        () if has("total cumulative running value price count date of") && !has("year") => {
            return None;
        }
        () if has("assay fineness purity feinheit titre") => Kind::Assay,
        () if has("serial seriennummer inventarnummer barrennummer") || only("s n sn") => {
            Kind::Serial
        }
        () if numbers("bar ingot melt") => {
            if has("melt") && !has("bar") {
                Kind::Lot
            } else {
                Kind::BarNumber
            }
        }
        () if numbers("warrant receipt certificate")
            || has("receipt") && numbers("warehouse receipt") =>
        {
            Kind::Warrant
        }
        () if numbers("lot batch") => Kind::Lot,
        () if has("brand refiner refinery producer manufacturer hallmark hersteller") => {
            Kind::Brand
        }
        () if has("year") => Kind::Year,
        () if only("metal commodity asset type") && !only("type") => Kind::Metal,
        () if has("unit units uom") && only("unit units uom weight") => Kind::Unit,
        () if has("vault warehouse location depository")
            && only("vault warehouse location depository name") =>
        {
            Kind::Vault
        }
        () if has("status state") && only("status state credit unit warrant") && !only("state") => {
            Kind::Status
        }
        () if has("fine pure fein fin foz fto ozf") => Kind::Weight(Some(Weight::Fine)),
        () if has("gross brutto brut gto") => Kind::Weight(Some(Weight::Gross)),
        () if has("net nett netto") => Kind::Weight(Some(Weight::Net)),
        () if has("quantity qty menge")
            || only("credits volume bushels bu shares")
            || only("t co2 co2e tco2 e") && !only("t e") =>
        {
            Kind::Weight(Some(Weight::Quantity))
        }
        () if has("weight wt gewicht") || is_unit() => Kind::Weight(None),
        () => return None,
    })
}
