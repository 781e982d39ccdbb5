//! What a list's lots have in common, by which one is told from a row that only holds a number.

use std::collections::HashMap;

use crate::{
    claims::is_total,
    columns::Columns,
    header::WEIGHTS,
    table::{Row, Table},
    text::{has_digit, is_in, pieces},
    words::WORDS,
};

/// Of a serial number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Code,
    /// With no digit.
    Word,
    /// Such as `Vault 2` or `30/06/2026`.
    Phrase,
}

#[derive(Default)]
pub struct Shape {
    rows: usize,
    /// How many rows fill each column, have a serial number of each kind and of each pattern, and
    /// have a weight with decimals.
    pub filled: Vec<usize>,
    kinds: [usize; 3],
    patterns: HashMap<u64, usize>,
    fractions: usize,
    /// The columns that describe most lots.
    usual: Vec<usize>,
}

/// How a row compares with the others.
pub struct Likeness {
    pub kind: Kind,
    /// Its serial number is neither a code nor of the usual kind.
    pub is_odd: bool,
    /// Another row has a serial number of the same pattern.
    pub has_peer: bool,
    /// It fills all the columns that describe most lots, if there are any.
    pub is_complete: bool,
    /// It fills one of them.
    pub is_described: bool,
}

impl Likeness {
    pub fn is_usual(&self) -> bool {
        self.kind == Kind::Code && self.is_complete && (self.has_peer || self.is_described)
    }
}

impl Shape {
    /// Of the rows that have a serial number and a figure under the weights.
    pub fn survey(table: Table, columns: &Columns) -> Self {
        let mut shape = Self { filled: vec![0; columns.header.headings.len()], ..Self::default() };
        for row in table.rows().filter(|row| row.at > columns.header.at[1]) {
            let (serial, weight) = (row.cell(columns.serial), row.cell(columns.counted.index));
            if serial.is_empty() || !has_digit(weight) || is_total([serial].into_iter()) {
                continue;
            }
            shape.rows += 1;
            let cells = row.cells().zip(&mut shape.filled);
            cells.for_each(|(cell, count)| *count += usize::from(!cell.is_empty()));
            shape.kinds[kind(serial) as usize] += 1;
            *shape.patterns.entry(pattern(serial)).or_default() += 1;
            shape.fractions += usize::from(weight.contains(['.', ',']));
        }
        let describes = |index: &usize| {
            *index != columns.serial
                && !WEIGHTS.contains(&columns.header.headings[*index].role)
                && shape.filled[*index] * 2 >= shape.rows
        };
        shape.usual = (0..shape.filled.len()).filter(describes).collect();
        shape
    }

    pub fn compare(&self, row: &Row, serial: &str) -> Likeness {
        let kind = kind(serial);
        let filled = self.usual.iter().filter(|it| !row.cell(**it).is_empty()).count();
        let alike = self.kinds[kind as usize];
        Likeness {
            kind,
            is_odd: kind != Kind::Code && alike * 2 <= self.rows
                || kind == Kind::Word && alike < self.rows,
            has_peer: self.patterns.get(&pattern(serial)).is_some_and(|count| *count > 1),
            is_complete: filled == self.usual.len(),
            is_described: filled > 0,
        }
    }

    pub fn has_fractions(&self) -> bool {
        self.fractions * 2 >= self.rows
    }
}

fn kind(serial: &str) -> Kind {
    let is_word = |it: &str| it.len() > 2 && !has_digit(it) && it.contains(char::is_lowercase);
    let is_date = || {
        let mut parts = pieces(serial).map(|it| (it.len(), it.parse::<u16>().is_ok(), it));
        match [parts.next(), parts.next(), parts.next()] {
            _ if parts.next().is_some() => serial.contains(':'),
            [Some((..=2, true, _)), Some((..=2, true, _)), Some((2 | 4, true, _))]
            | [Some((4, true, _)), Some((2, true, _)), Some((2, true, _))] => true,
            [Some((..=2, true, _)), Some((.., month)), Some(_)] => is_in(month, &WORDS.months),
            _ => serial.contains(':'),
        }
    };
    match has_digit(serial) {
        false => Kind::Word,
        true if serial.split(' ').any(is_word) || is_date() => Kind::Phrase,
        true => Kind::Code,
    }
}

/// The runs of digits, of letters and of anything else.
fn pattern(serial: &str) -> u64 {
    let classes = serial
        .bytes()
        .map(|it| 1 + u64::from(it.is_ascii_digit()) + u64::from(it.is_ascii_alphanumeric()));
    classes.fold(0, |all, class| if all & 3 == class { all } else { all << 2 | class })
}
