//! A statement, as rows and as JSON.

use frs_client::statement::{Entry, Position, Statement};
use frs_math::Tokens;
use serde::Serialize;
use serde_json::{Value, json};

use super::{table::table, text};

/// One line of the statement. In each column, the lines above the closing one add up to it.
#[derive(Serialize)]
pub struct Line {
    pub time: String,
    pub entry: &'static str,
    pub tokens: String,
    pub asset: Option<String>,
    pub q: Option<String>,
    pub signature: Option<String>,
    /// Only in a basket's CSV, which has lines of several mints.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mint: Option<String>,
}

impl Line {
    /// The lines of a basket's own tokens, which have no one asset, and so no carry.
    pub fn in_tokens(drawn: &Statement) -> Vec<Self> {
        let lines = lines(drawn).into_iter().filter(|line| line.entry != CARRY);
        lines.map(|line| Self { asset: None, q: None, ..line }).collect()
    }
}

const CARRY: &str = "carry";

pub fn lines(drawn: &Statement) -> Vec<Line> {
    let balance = |entry: &'static str, it: &Position| Line {
        time: text::time(it.time),
        entry,
        tokens: it.tokens.to_string(),
        asset: Some(it.asset.to_string()),
        q: Some(it.q.to_string()),
        signature: None,
        mint: None,
    };
    let movements =
        drawn.movements.iter().map(|Entry { kind, before, after, signature, .. }| Line {
            tokens: change(before.tokens.0, after.tokens.0),
            asset: Some(change(before.asset.0, after.asset.0)),
            signature: Some(signature.to_string()),
            ..balance(kind, after)
        });
    let carry = Line {
        tokens: change(0, 0),
        asset: Some(change(drawn.carry.0, 0)),
        q: None,
        ..balance(CARRY, &drawn.closing)
    };
    let last = [carry, balance("closing", &drawn.closing)];
    [balance("opening", &drawn.opening)].into_iter().chain(movements).chain(last).collect()
}

/// Without a `unit` it is of basket tokens.
pub fn json(drawn: &Statement, unit: Option<&str>) -> Value {
    let mut lines = if unit.is_some() { lines(drawn) } else { Line::in_tokens(drawn) };
    let (closing, carry, opening) = (lines.pop(), unit.and_then(|_| lines.pop()), lines.remove(0));
    json!({ "unit": unit, "opening": opening, "movements": lines, "carry": carry, "closing": closing })
}

pub fn table_of(lines: Vec<Line>, unit: Option<&str>) -> String {
    let cells = |it: Line| {
        let [asset, q, signature] = [it.asset, it.q, it.signature].map(Option::unwrap_or_default);
        [it.time, it.entry.into(), it.tokens, asset, q, signature]
    };
    let (asset, q) = unit.map(|unit| (text::asset_heading(unit), "q")).unwrap_or_default();
    table(["Time", "Entry", "Tokens", &asset, q, "Transaction"], lines.into_iter().map(cells))
}

fn change(from: u64, to: u64) -> String {
    format!("{}{}", if to < from { "-" } else { "" }, Tokens(to.abs_diff(from)))
}
