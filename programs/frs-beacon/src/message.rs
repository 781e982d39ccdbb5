//! What the beacon says: enough for another chain to work out `q` itself, and for how long it can be sure.

use anchor_lang::prelude::Pubkey;
use frs::{Config, Denomination, error::Ruling};
use frs_math::{DAY, Interval, Policy, Rollover, Schedule};

/// A token's schedule at one time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Message {
    pub mint: Pubkey,
    /// UTF-8, padded with zeros.
    pub unit: [u8; Denomination::UNIT_BYTES],
    /// Of the token's last event. With the schedule's time, it tells which of two messages is newer.
    pub sequence: u64,
    pub policy: Policy,
    pub schedule: Schedule,
}

impl Message {
    /// The version that this program sends. A later one only adds bytes at the end.
    pub const VERSION: u8 = 1;

    /// What `config` says at `time`, or at its last event if that is later.
    pub fn of(config: &Config, time: u64) -> Ruling<Self> {
        let mut unit = [0; Denomination::UNIT_BYTES];
        unit.iter_mut().zip(config.unit().bytes()).for_each(|(place, byte)| *place = byte);
        let (policy, schedule) = (config.policy(), config.schedule_at(time)?);
        Ok(Self { mint: config.mint, unit, sequence: config.sequence, policy, schedule })
    }

    /// The last second at which `q` is sure to be what the schedule says. A pending change can be
    /// cancelled until its checkpoint, and a new one can have its checkpoint at the first midnight
    /// after its notice.
    pub fn firm_until(&self) -> u64 {
        let notice_ends = self.schedule.now.saturating_add(self.policy.notice);
        let earliest = Interval::Day.boundary(notice_ends.saturating_add(DAY - 1));
        self.schedule.change.map_or(earliest, |change| earliest.min(change.checkpoint))
    }

    /// Packed and big-endian, as the EVM reads most cheaply.
    pub fn to_bytes(&self) -> Vec<u8> {
        let Self { mint, unit, sequence, policy, schedule } = self;
        let Schedule { interval, rollover, now, epoch, change } = schedule;
        let (checkpoint, next_rate) = change.map_or((0, 0), |it| (it.checkpoint, it.rate.0));
        let [.., a, b, c, d] = interval.seconds().to_be_bytes();

        let mut bytes = [&[Self::VERSION], mint.as_ref(), unit].concat();
        bytes.extend([*sequence, *now].into_iter().flat_map(u64::to_be_bytes));
        bytes.extend([a, b, c, d, (*rollover == Rollover::Yearly).into()]);
        let words = [
            policy.notice,
            policy.rate_cap.0,
            epoch.start,
            epoch.base.0,
            epoch.rate.0,
            checkpoint,
            next_rate,
        ];
        bytes.extend(words.into_iter().flat_map(u64::to_be_bytes));
        bytes
    }
}
