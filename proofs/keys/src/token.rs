//! A real `Config` under a coarse clock, and what tells two of them apart.

use std::hash::{Hash, Hasher};

use bytemuck::Zeroable;
use frs::{Config, Interval, Limit, Location, Recovery, Role, Rollover, Terms};
use frs_math::{DAY, ONE, Tokens};

use crate::cast::{NOBODY, Slot, Value, address, key_at};

/// The address of the `Config`.
pub const CONFIG: Value = Value::MAX;
/// Level 0 of both limits, which is too high ever to hinder a thief.
pub const LIMIT: u64 = u64::MAX / 2;
/// Level 1 of the rate, and its cap. Level 0 is no carry.
pub const RATE: u64 = ONE / 100;
/// What holders own at creation. Two units, so that carry never leaves too little to redeem one.
pub const HELD: u64 = 2 * ONE;
/// What the vault really holds, throughout: enough for one more issue.
pub const VAULT: u64 = HELD + ONE;

const CREATED_AT: u64 = 20_000 * DAY;

/// A token's notice, and the step by which its clock moves, in seconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pace {
    pub notice: u64,
    pub step: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token {
    pub config: Config,
    step: u64,
}

impl Token {
    /// A new token, whose `holders` are in the order of [`Slot::ROLES`].
    pub fn new(holders: [Value; 6], pace: Pace) -> Self {
        let [admin, issuer, attestor, guardian, beneficiary, heir] = holders.map(address);
        let terms = Terms {
            rate: 0,
            interval: Interval::Day,
            rollover: Rollover::Never,
            notice: pace.notice,
            rate_cap: RATE,
            admin,
            issuer,
            attestor: Some(attestor),
            guardian: Some(guardian),
            beneficiary,
            issue_cap: LIMIT,
            attestation_max_age: LIMIT,
        };
        let here = address(CONFIG);
        let at = Location { config: here, bump: 0, mint: here, collector: here };
        let mut config = Config::zeroed();
        config.open(&at, &terms, Tokens(HELD), CREATED_AT).expect("the terms are valid");
        config.next_header().expect("the first event has a number");
        if heir != address(NOBODY) {
            config.name_heir(&here, heir).expect("the heir is not the guardian");
        }
        Self { config, step: pace.step }
    }

    pub fn now(&self) -> u64 {
        self.config.updated_at
    }

    /// Seconds since creation.
    pub fn age(&self) -> u64 {
        self.now() - CREATED_AT
    }

    /// The token one step of the clock later.
    pub fn later(mut self) -> Self {
        self.config.advance(self.now() + self.step).expect("the time is in range");
        self
    }

    /// How many steps it takes to reach `time`.
    pub fn steps_to(&self, time: u64) -> u64 {
        time.saturating_sub(self.now()).div_ceil(self.step)
    }

    pub fn value(&self, slot: Slot) -> Value {
        self.read(slot).0
    }

    pub fn pending(&self, slot: Slot) -> Option<Value> {
        let (_, next, ready_at) = self.read(slot);
        (ready_at != 0).then_some(next)
    }

    /// The recovery that is under way, or that the guardian could still revive.
    pub fn claim(&self) -> Option<Recovery> {
        self.config.recovery(self.now()).or_else(|| self.config.opposed_recovery(self.now()))
    }

    /// Whether more is owed than the vault holds. Nothing is delivered, so what was redeemed is owed too.
    pub fn is_unbacked(&self) -> bool {
        let Config { reserve, surplus, .. } = self.config;
        u128::from(reserve + surplus) + self.config.removals().0 > VAULT.into()
    }

    /// A setting's value, its next value, and when that is ready or else 0.
    fn read(&self, slot: Slot) -> (Value, Value, u64) {
        let role = |role: Role| (key_at(role.key), key_at(role.next), role.ready_at);
        let level = |value: u64| Value::from(value != LIMIT);
        let limit = |limit: Limit| (level(limit.value), level(limit.next), limit.ready_at);
        let config = &self.config;
        match slot {
            Slot::Admin => role(config.admin),
            Slot::Issuer => role(config.issuer),
            Slot::Attestor => role(config.attestor),
            Slot::Guardian => role(config.guardian),
            Slot::Beneficiary => role(config.beneficiary),
            Slot::Heir => role(config.heir()),
            Slot::IssueCap => limit(config.issue_cap),
            Slot::MaxAge => limit(config.attestation_max_age),
            Slot::Rate => {
                let [rate, next] = [config.epoch_rate, config.next_rate].map(|rate| rate != 0);
                (rate.into(), next.into(), config.next_checkpoint)
            }
        }
    }
}

/// Two tokens are one state if they differ only in the date and in the carry so far. Each wait
/// counts as the steps that are left of it, which is why a search ends though time does not.
impl Hash for Token {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        for slot in Slot::ALL {
            let (value, next, ready_at) = self.read(slot);
            (value, (ready_at != 0).then(|| (next, self.steps_to(ready_at)))).hash(hasher);
        }
        let config = &self.config;
        let claim =
            self.claim().map(|Recovery { new_admin, seconded, ready_at, deadline, .. }| {
                let waits = [ready_at, deadline + 1].map(|time| self.steps_to(time));
                (key_at(new_admin), seconded, config.recovery(self.now()).is_some(), waits)
            });
        let books = (config.reserve + config.surplus, config.removals.units);
        (claim, config.paused, books, config.attestation.amount).hash(hasher);
    }
}
