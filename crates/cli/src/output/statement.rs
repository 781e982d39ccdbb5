//! A statement, as rows and as JSON.

use anyhow::Result;
use frs_client::{
    Pubkey,
    statement::{Entry, Position, Statement},
};
use frs_math::Tokens;
use serde::Serialize;
use serde_json::{Value, json};

use super::{
    csv::{print_csv_under, text_cell},
    table::table,
    text,
};

/// One line of the statement. In each column, the lines above the closing one add up to it.
#[derive(Serialize)]
struct Line {
    time: String,
    entry: &'static str,
    tokens: String,
    asset: Option<String>,
    q: Option<String>,
    signature: Option<String>,
    reference: Option<String>,
    counterparty: Option<String>,
    /// Only for a basket's component: its tokens that then wait to be claimed.
    #[serde(skip_serializing_if = "Option::is_none")]
    deferred: Option<String>,
}

/// What a statement counts, with the unit of its asset.
#[derive(Clone, Copy)]
pub enum Of<'a> {
    Token(&'a str),
    /// A basket's own tokens, which have no one asset, and so no carry.
    Basket,
    Component(&'a str),
}

impl<'a> Of<'a> {
    fn unit(self) -> Option<&'a str> {
        match self {
            Self::Token(unit) | Self::Component(unit) => Some(unit),
            Self::Basket => None,
        }
    }
}

impl Line {
    /// The cells that every statement has, with two more before the counterparty.
    fn cells(self, [first, second]: [Option<String>; 2]) -> [String; 9] {
        let optional = [self.asset, self.q, self.signature, first, second, self.counterparty];
        let [asset, q, signature, first, second, other] = optional.map(Option::unwrap_or_default);
        [self.time, self.entry.into(), self.tokens, asset, q, signature, first, second, other]
    }
}

fn lines(drawn: &Statement, of: Of) -> Vec<Line> {
    let has_asset = of.unit().is_some();
    let balance = |entry: &'static str, it: &Position| Line {
        time: text::time(it.time),
        entry,
        tokens: it.tokens.to_string(),
        asset: has_asset.then(|| it.asset.to_string()),
        q: has_asset.then(|| it.q.to_string()),
        signature: None,
        reference: None,
        counterparty: None,
        deferred: matches!(of, Of::Component(_)).then(|| it.deferred.to_string()),
    };
    let movement =
        |Entry { kind, reference, counterparty, before, after, signature, .. }: &Entry| Line {
            tokens: change(before.tokens.0, after.tokens.0),
            asset: has_asset.then(|| change(before.asset.0, after.asset.0)),
            signature: Some(signature.to_string()),
            reference: reference.map(|it| it.to_string()),
            counterparty: counterparty.map(|it| it.to_string()),
            ..balance(kind, after)
        };
    let carry = has_asset.then(|| Line {
        tokens: change(0, 0),
        asset: Some(change(drawn.carry.0, 0)),
        q: None,
        ..balance("carry", &drawn.closing)
    });
    let (opening, closing) =
        (balance("opening", &drawn.opening), balance("closing", &drawn.closing));
    let between = drawn.movements.iter().map(movement).chain(carry);
    [opening].into_iter().chain(between).chain([closing]).collect()
}

pub fn json(drawn: &Statement, of: Of) -> Value {
    let (mut lines, unit) = (lines(drawn, of), of.unit());
    let (closing, carry, opening) = (lines.pop(), unit.and_then(|_| lines.pop()), lines.remove(0));
    json!({ "unit": unit, "opening": opening, "movements": lines, "carry": carry, "closing": closing })
}

pub fn table_of(drawn: &Statement, of: Of) -> String {
    let (asset, q) = of.unit().map(|unit| (text::asset_heading(unit), "q")).unwrap_or_default();
    let last = match of {
        Of::Token(_) => "Reference",
        Of::Basket => "",
        Of::Component(_) => "To claim",
    };
    let cells = |it: Line| {
        let more = it.reference.clone().or(it.deferred.clone());
        let [time, entry, tokens, asset, q, signature, more, _, other] = it.cells([more, None]);
        [time, entry, tokens, asset, q, more, other, signature]
    };
    let header = ["Time", "Entry", "Tokens", &asset, q, last, "Counterparty", "Transaction"];
    table(header, lines(drawn, of).into_iter().map(cells))
}

pub fn print_token_csv(drawn: &Statement, of: Of) -> Result<()> {
    let cells = |it: Line| {
        let reference = it.reference.as_deref().map(text_cell);
        let counterparty = it.counterparty.clone();
        let [cells @ .., _] = it.cells([reference, counterparty]);
        cells
    };
    let header =
        ["time", "entry", "tokens", "asset", "q", "signature", "reference", "counterparty"];
    print_csv_under(header, lines(drawn, of).into_iter().map(cells))
}

/// The statements of a basket and of its components, each under its mint.
pub fn print_basket_csv<'a>(
    all: impl Iterator<Item = (Pubkey, &'a Statement, Of<'a>)>,
) -> Result<()> {
    let rows = all.flat_map(|(mint, drawn, of)| {
        lines(drawn, of).into_iter().map(move |it| {
            let deferred = it.deferred.clone();
            it.cells([Some(mint.to_string()), deferred])
        })
    });
    print_csv_under(
        ["time", "entry", "tokens", "asset", "q", "signature", "mint", "deferred", "counterparty"],
        rows,
    )
}

fn change(from: u64, to: u64) -> String {
    format!("{}{}", if to < from { "-" } else { "" }, Tokens(to.abs_diff(from)))
}
