//! A column of prices. All of them have one decimal mark, which the file or the caller must settle.

use super::row::Cell;
use crate::{
    error::{Error, Remedy, Result},
    market::PRICES,
};

/// What stands before the decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// `1,234.5`.
    Point,
    /// `1.234,5`.
    Comma,
}

/// What stands for a day with no price.
const MISSING: [&str; 14] =
    ["", ".", "..", "-", "--", "–", "—", "null", "none", "nan", "na", "n/a", "#n/a", "nd"];
const SIGNS: &str = "$€£¥₹₽₺₩₪฿";
const CURRENCIES: [&str; 6] = ["zł", "kr", "kr.", "Kč", "Fr.", "Rs"];

pub fn is_number(text: &str) -> bool {
    [Mark::Point, Mark::Comma].into_iter().any(|mark| parse(text, mark).is_some())
}

/// Each cell's price, if it has one. The `usual` mark settles only what is plain under it.
pub fn read(cells: &[Cell], stated: Option<Mark>, usual: Option<Mark>) -> Result<Vec<Option<f64>>> {
    let is_missing = |cell: &Cell| MISSING.iter().any(|it| it.eq_ignore_ascii_case(&cell.text));
    let filled = Vec::from_iter(cells.iter().filter(|cell| !is_missing(cell)));
    if let Some(cell) = filled.iter().find(|cell| !is_number(&cell.text)) {
        return Err(Error::new(format!("{cell} is not a price. Mend it, or leave the cell empty")));
    }
    let mut signed = filled.iter().filter(|cell| !split(&cell.text).1.is_empty());
    if let Some(first) = signed.next()
        && let Some(other) = signed.find(|cell| split(&cell.text).1 != split(&first.text).1)
    {
        return Err(Error::new(format!("{first} and {other} name different currencies")));
    }

    let mark = settle(&filled, stated, usual)?;
    let price = |cell: &Cell| match parse(&cell.text, mark) {
        Some(price) if price <= 0.0 => Err(Error::new(format!(
            "the price {cell} is not above 0. Leave the cell empty if the day has none"
        ))),
        Some(price) if !PRICES.contains(&price) => {
            Err(Error::new(format!("the price {cell} is not from 1e-15 to 1e15")))
        }
        price => Ok(price),
    };
    cells.iter().map(price).collect()
}

fn settle(cells: &[&Cell], stated: Option<Mark>, usual: Option<Mark>) -> Result<Mark> {
    let against = |mark| cells.iter().find(|cell| parse(&cell.text, mark).is_none());
    if let Some(mark) = stated {
        let refuse = |cell| Err(Remedy::Decimal.of(format!("{cell} has the other decimal mark")));
        return against(mark).map_or(Ok(mark), refuse);
    }
    match (against(Mark::Point), against(Mark::Comma)) {
        (Some(comma), Some(point)) => {
            Err(Error::new(format!("{point} has a decimal point, and {comma} a decimal comma")))
        }
        (Some(_), None) => Ok(Mark::Comma),
        (None, Some(_)) => Ok(Mark::Point),
        (None, None) => {
            let doubtful: &[char] = match usual {
                Some(Mark::Point) => &[','],
                Some(Mark::Comma) => &['.'],
                None => &[',', '.'],
            };
            let Some(cell) = cells.iter().find(|cell| split(&cell.text).0.contains(doubtful))
            else {
                return Ok(usual.unwrap_or(Mark::Point));
            };
            let [point, comma] =
                [Mark::Point, Mark::Comma].map(|mark| parse(&cell.text, mark).unwrap_or_default());
            Err(Remedy::Decimal.of(format!(
                "the price {cell} is ambiguous: it could be {point} or {comma}, and no other line settles it"
            )))
        }
    }
}

/// A cell's number, and the currency before or after it.
fn split(text: &str) -> (&str, &str) {
    let is_figure = |c: char| c.is_ascii_digit() || "+-".contains(c);
    let before = &text[..text.find(is_figure).unwrap_or(0)];
    // In `$.50` the point belongs to the number.
    let before = if is_currency(before.trim()) { before } else { before.trim_end_matches('.') };
    let after = &text[text.rfind(|c: char| c.is_ascii_digit()).map_or(text.len(), |at| at + 1)..];
    if is_currency(before.trim()) {
        (text[before.len()..].trim(), before.trim())
    } else if is_currency(after.trim()) {
        (&text[..text.len() - after.len()], after.trim())
    } else {
        (text, "")
    }
}

/// Such as `€`, `US$` and `CHF`. Not `K` or `%`, which change the number.
fn is_currency(text: &str) -> bool {
    let code = text.trim_matches(|c| SIGNS.contains(c));
    let is_code = code.len() <= 3 && code.bytes().all(|it| it.is_ascii_uppercase());
    is_code && (code.len() == 3 || code.len() < text.len()) || CURRENCIES.contains(&text)
}

fn parse(text: &str, mark: Mark) -> Option<f64> {
    if text.len() > 64 {
        return None;
    }
    let (decimal, group) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
    let text = split(text).0;
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    let is_group = |c: char| c == group || " '’\u{a0}\u{2009}\u{202f}".contains(c);
    let mut plain = String::with_capacity(text.len());
    match whole.trim_start_matches(['+', '-']).split_once(is_group) {
        None => plain.push_str(whole),
        Some((first, rest)) => {
            // Thousands are in threes, though India's higher groups are in twos.
            let mut groups = rest.rsplit(is_group).map(str::len);
            let is_grouped = matches!(first.len(), 1..=3)
                && !first.starts_with('0')
                && groups.next() == Some(3)
                && groups.all(|length| matches!(length, 2 | 3));
            is_grouped.then(|| plain.extend(whole.split(is_group)))?;
        }
    }
    if !fraction.is_empty() {
        plain.extend([".", fraction]);
    }
    plain.parse().ok().filter(|_| plain.ends_with(|c: char| c.is_ascii_digit()))
}
