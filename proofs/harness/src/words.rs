//! The types of `frs-math` as lists of numbers: a field to a word, in the order of `model.py`.

use frs_math::{
    Asset, CashPrice, Count, Deal, Epoch, Interval, IssueWindow, Ledger, Policy, Q, Rate,
    RateChange, Removals, Result, Rollover, Schedule, Settlement, Share, Tokens, Vault,
};

pub type Words = [u128; 32];

pub struct Input<'a>(&'a Words, usize);
pub struct Output<'a>(&'a mut Words, usize);

impl<'a> Input<'a> {
    pub fn new(words: &'a Words) -> Self {
        Self(words, 0)
    }
}

impl<'a> Output<'a> {
    pub fn new(words: &'a mut Words) -> Self {
        Self(words, 0)
    }

    pub fn written(&self) -> usize {
        self.1
    }
}

pub trait Read {
    fn read(input: &mut Input) -> Self;
}

pub trait Write {
    fn write(self, output: &mut Output);
}

impl Read for u128 {
    fn read(Input(words, next): &mut Input) -> Self {
        *next += 1;
        words[*next - 1]
    }
}

impl Write for u128 {
    fn write(self, Output(words, next): &mut Output) {
        words[*next] = self;
        *next += 1;
    }
}

/// A type that is one word: how it is made from the word, and the word from it.
macro_rules! word {
    ($($type:ty: $from:expr, $into:expr;)*) => {$(
        impl Read for $type {
            fn read(input: &mut Input) -> Self {
                $from(u128::read(input))
            }
        }

        impl Write for $type {
            fn write(self, output: &mut Output) {
                <u128 as Write>::write($into(self), output);
            }
        }
    )*};
}

word! {
    u64: |word| word as u64, u128::from;
    u8: |word| word as u8, u128::from;
    bool: |word| word == 1, u128::from;
    Rollover: |word| if word == 1 { Self::Yearly } else { Self::Never }, |it| (it == Self::Yearly).into();
    Interval: |word| match word { 0 => Self::Day, 1 => Self::Hour, _ => Self::Second }, |it| it as u128;
}

macro_rules! fields {
    ($($type:ident { $($field:tt),* })*) => {$(
        impl Read for $type {
            fn read(input: &mut Input) -> Self {
                Self { $($field: Read::read(input)),* }
            }
        }

        impl Write for $type {
            fn write(self, output: &mut Output) {
                $(self.$field.write(output);)*
            }
        }
    )*};
}

fields! {
    Asset { 0 } Tokens { 0 } Q { 0 } Rate { 0 } Removals { 0 } Share { 0 }
    Ledger { q, reserve, surplus, supply, carry_owed }
    Settlement { burned, freed, carry, minted }
    Epoch { start, base, rate }
    RateChange { checkpoint, rate }
    Schedule { interval, rollover, now, epoch, change }
    Policy { notice, rate_cap }
    Count { amount, counted_at, cleared }
    IssueWindow { hour, issued }
    Vault { balance, owed }
    CashPrice { price, decimals }
}

impl Write for Deal {
    fn write(self, output: &mut Output) {
        (self.tokens, (self.asset, self.cash)).write(output);
    }
}

impl Read for [Asset; 25] {
    fn read(input: &mut Input) -> Self {
        let mut slots = [Asset::ZERO; 25];
        slots.iter_mut().for_each(|slot| *slot = Asset::read(input));
        slots
    }
}

impl Write for [Asset; 25] {
    fn write(self, output: &mut Output) {
        self.iter().for_each(|slot| slot.write(output));
    }
}

impl Write for () {
    fn write(self, _: &mut Output) {}
}

impl<A: Write, B: Write> Write for (A, B) {
    fn write(self, output: &mut Output) {
        self.0.write(output);
        self.1.write(output);
    }
}

/// 0, or 1 and the value.
impl<T: Read> Read for Option<T> {
    fn read(input: &mut Input) -> Self {
        bool::read(input).then(|| T::read(input))
    }
}

impl<T: Write> Write for Option<T> {
    fn write(self, output: &mut Output) {
        match self {
            None => false.write(output),
            Some(value) => (true, value).write(output),
        }
    }
}

/// 0 and the value, or the error's place in its list, counted from 1.
impl<T: Write> Write for Result<T> {
    fn write(self, output: &mut Output) {
        match self {
            Ok(value) => (0u8, value).write(output),
            Err(error) => (error as u8 + 1).write(output),
        }
    }
}
