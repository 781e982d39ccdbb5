//! A limit on fees, since anyone can create tokens for the crank to pay for.

use std::cell::Cell;

use frs_math::DAY;

/// Lamports for each UTC day of the chain's clock. It is held in memory, so a restart renews it.
pub struct Budget {
    daily: u64,
    day: Cell<u64>,
    left: Cell<u64>,
}

impl Budget {
    pub fn new(daily: u64) -> Self {
        Self { daily, day: Cell::new(0), left: Cell::new(daily) }
    }

    /// Renews the budget if `now` is on a later day than any before.
    pub fn renew(&self, now: u64) {
        if now / DAY > self.day.get() {
            self.day.set(now / DAY);
            self.left.set(self.daily);
        }
    }

    /// Takes `fee` from the budget, unless too little is left.
    pub fn spend(&self, fee: u64) -> bool {
        self.left.get().checked_sub(fee).map(|left| self.left.set(left)).is_some()
    }

    pub fn left(&self) -> u64 {
        self.left.get()
    }
}
