//! The model's arithmetic: the paper's formulas in exact rationals, sharing no code with `frs-math`.
//!
//! Amounts are counts of 10⁻⁹, wide and signed so that nothing here can overflow.

use num_rational::BigRational;

pub type Units = i128;

pub const ONE: Units = 1_000_000_000;
pub const Q_FLOOR: Units = ONE / 10;
pub const VAULT_MAX: Units = u64::MAX as Units / 10;
pub const DAY: Units = 86_400;
pub const YEAR: Units = 365 * DAY;

fn ratio(above: Units, below: Units) -> BigRational {
    BigRational::new_raw(above.into(), below.into())
}

fn floor(value: BigRational) -> Units {
    value.floor().to_integer().try_into().unwrap()
}

/// The schedule of q, at the time `now`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve {
    /// Seconds between steps.
    pub step: Units,
    pub yearly: bool,
    pub now: Units,
    pub start: Units,
    pub base: Units,
    pub rate: Units,
    /// A checkpoint, and the rate from then on.
    pub change: Option<(Units, Units)>,
}

impl Curve {
    pub fn q(&self) -> Units {
        self.q_at(self.now)
    }

    fn q_at(&self, time: Units) -> Units {
        let years = ratio((time - self.start) / self.step * self.step, YEAR);
        Q_FLOOR.max(self.base - floor(ratio(self.base, 1) * ratio(self.rate, ONE) * years))
    }

    pub fn advance(&mut self, clock: Units) {
        self.now = self.now.max(clock);
        loop {
            let birthday = self.yearly.then_some(self.start + YEAR);
            let checkpoint = self.change.map(|(checkpoint, _)| checkpoint);
            let end = birthday.into_iter().chain(checkpoint).min();
            let Some(end) = end.filter(|end| *end <= self.now) else { return };
            (self.base, self.start) = (self.q_at(end), end);
            if checkpoint == Some(end) {
                self.rate = self.change.take().unwrap().1;
            }
        }
    }
}

pub fn asset_down(q: Units, tokens: Units) -> Units {
    floor(ratio(tokens, 1) * ratio(q, ONE))
}

pub fn tokens_down(q: Units, asset: Units) -> Units {
    floor(ratio(asset, 1) / ratio(q, ONE))
}

pub fn tokens_up(q: Units, asset: Units) -> Units {
    -tokens_down(q, -asset)
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Books {
    pub q: Units,
    pub reserve: Units,
    pub surplus: Units,
    pub supply: Units,
    pub owed: Units,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settled {
    pub burned: Units,
    pub freed: Units,
    pub carry: Units,
    pub minted: Units,
}

impl Books {
    pub fn vault(&self) -> Units {
        self.reserve + self.surplus
    }

    pub fn is_backed(&self) -> bool {
        ratio(self.supply + self.owed, 1) * ratio(self.q, ONE) <= ratio(self.reserve, 1)
    }

    pub fn settle(&mut self, mint_supply: Units, q: Units, can_mint: bool) -> Settled {
        let (burned, claims) = (self.supply - mint_supply, mint_supply + self.owed);
        let freed = if claims == 0 { self.reserve } else { asset_down(self.q, burned) };
        self.reserve -= freed;
        self.surplus += freed;

        let carry = tokens_down(q, self.reserve) - claims;
        let minted = if can_mint { self.owed + carry } else { 0 };
        (self.q, self.supply, self.owed) = (q, mint_supply + minted, self.owed + carry - minted);
        Settled { burned, freed, carry, minted }
    }
}
