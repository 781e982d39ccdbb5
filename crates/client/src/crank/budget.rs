//! A limit on fees, since anyone can create tokens for the crank to pay for.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use frs_math::DAY;

use crate::Fees;

/// The lamports that are left of one day's. It is held in memory, so a restart renews it.
#[derive(Default)]
pub struct Budget {
    day: Option<u64>,
    left: AtomicU64,
}

impl Budget {
    /// Starts again with `lamports`, if `now` is on a later day than any before.
    pub fn renew(&mut self, now: u64, lamports: u64) {
        if Some(now / DAY) > self.day {
            *self = Self { day: Some(now / DAY), left: lamports.into() };
        }
    }

    /// Takes `fee` from the budget, unless too little is left.
    pub fn spend(&self, fee: u64) -> bool {
        self.left.try_update(Relaxed, Relaxed, |left| left.checked_sub(fee)).is_ok()
    }

    pub fn left(&self) -> u64 {
        self.left.load(Relaxed)
    }

    /// The last of the budget goes to the transaction itself, and not to its priority.
    pub fn limit(&self, offer: Fees) -> Fees {
        let spare = self.left().saturating_sub(Fees::PER_SIGNATURE);
        Fees { max_priority_fee: spare.min(offer.max_priority_fee), ..offer }
    }
}
