//! What a key can ask of a token, and the method of `Config` that answers.

use frs::{Change, Config, FrsError, Report, Setting, error::Ruling};
use frs_math::{Asset, DAY, ONE, Rate, Tokens};

use crate::{
    cast::{NOBODY, Slot, Value, address, key_at, name},
    token::{CONFIG, LIMIT, RATE, Token},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    Propose(Slot, Value),
    /// Schedules a rate for the day before the first that its notice allows.
    RushRate(Value),
    Cancel(Slot),
    Apply(Slot),
    Start(Value),
    Second(Value),
    CancelRecovery(Value),
    Finish,
    Pause,
    Unpause,
    Attest(u64),
    Issue,
    Redeem,
}

/// A call, and the key that signs it.
pub type Signed = (Value, Call);

impl Token {
    /// The token after a call, or `None` if the program refuses it.
    pub fn after(&self, (by, call): Signed) -> Option<Self> {
        let mut next = *self;
        run(&mut next.config, by, call).ok().map(|()| next)
    }

    /// Every call on roles, limits and the rate that `signers` can make, for the keys in `named`.
    /// Only a setting that `is_open` gets a proposal, and never of the value that it has. Anyone's
    /// recovery can be seconded or cancelled.
    pub fn calls(
        &self,
        signers: &[Value],
        named: &[Value],
        is_open: impl Fn(Slot) -> bool,
    ) -> impl Iterator<Item = Signed> {
        let mut calls = vec![Call::Finish, Call::Pause, Call::Unpause];
        calls.extend(named.iter().map(|&key| Call::Start(key)));
        let claimant = self.claim().map(|claim| key_at(claim.new_admin));
        for key in named.iter().copied().chain(claimant.filter(|key| !named.contains(key))) {
            calls.extend([Call::Second(key), Call::CancelRecovery(key)]);
        }
        for slot in Slot::ALL {
            calls.extend([Call::Cancel(slot), Call::Apply(slot)]);
            if is_open(slot) {
                let values = if slot.is_role() { named } else { &[1] };
                let values = values.iter().chain(&[0]).filter(|&&value| value != self.value(slot));
                calls.extend(values.map(|&value| Call::Propose(slot, value)));
            }
        }
        if is_open(Slot::Rate) {
            calls.push(Call::RushRate(1 - self.value(Slot::Rate)));
        }
        calls.into_iter().flat_map(move |call| signers.iter().map(move |&by| (by, call)))
    }
}

/// TRUSTED: the signer checks that are in an instruction's account constraints, and in no method.
/// `tests/program` tests them on the bytecode.
fn check_constraints(config: &Config, by: Value, call: Call) -> Ruling<()> {
    match call {
        Call::Issue | Call::Redeem => config.issuer.check(&address(by), FrsError::NotIssuer),
        _ => Ok(()),
    }
}

fn run(config: &mut Config, by: Value, call: Call) -> Ruling<()> {
    check_constraints(config, by, call)?;
    let (here, by) = (&address(CONFIG), &address(by));
    let first_date = (config.updated_at + config.notice).next_multiple_of(DAY) + DAY;
    let rate = |level: Value| Rate(RATE * u64::from(level));
    match call {
        Call::Propose(slot, value) => match change(slot, value) {
            Some(change) => config.propose(here, by, change).map(drop),
            None if slot == Slot::Rate => config.schedule_rate(by, rate(value), first_date),
            None => {
                config.propose_heir(here, by, (value != NOBODY).then(|| address(value))).map(drop)
            }
        },
        Call::RushRate(level) => config.schedule_rate(by, rate(level), first_date - DAY),
        Call::Cancel(slot) => match setting(slot) {
            Some(setting) => config.cancel_change(by, setting).map(drop),
            None if slot == Slot::Rate => config.cancel_rate(by).map(drop),
            None => config.cancel_heir(by).map(drop),
        },
        Call::Apply(slot) => match setting(slot) {
            Some(setting) => config.apply_change(by, setting).map(drop),
            // Nobody applies a rate: the clock does.
            None if slot == Slot::Rate => Err(FrsError::NoPendingChange),
            None => config.apply_heir().map(drop),
        },
        Call::Start(key) => config.start_recovery(here, by, address(key)).map(drop),
        Call::Second(key) => config.second_recovery(by, address(key)).map(drop),
        Call::CancelRecovery(key) => config.cancel_recovery(by, address(key)),
        Call::Finish => config.finish_recovery(by),
        Call::Pause => config.set_paused(by, true),
        Call::Unpause => config.set_paused(by, false),
        Call::Attest(amount) => {
            let (counted_at, uri) = (config.updated_at, String::new());
            let report = Report { amount, counted_at, cleared: 0, sha256: [0; 32], uri };
            config.attest(by, &report).map(drop)
        }
        Call::Issue => settled(config)?.issue(Asset(ONE)).map(drop),
        Call::Redeem => settled(config)?.redeem_asset(Asset(ONE)).map(drop),
    }
}

fn settled(config: &mut Config) -> Ruling<&mut Config> {
    config.settle(&config.due(config.updated_at, Tokens(config.supply), true)?);
    Ok(config)
}

/// The heir and the rate are no `Change`: they have methods of their own.
fn change(slot: Slot, value: Value) -> Option<Change> {
    let (key, limit) = (address(value), LIMIT + u64::from(value));
    let somebody = (value != NOBODY).then_some(key);
    match slot {
        Slot::Admin => Some(Change::Admin(key)),
        Slot::Issuer => Some(Change::Issuer(key)),
        Slot::Attestor => Some(Change::Attestor(somebody)),
        Slot::Guardian => Some(Change::Guardian(somebody)),
        Slot::Beneficiary => Some(Change::Beneficiary(key)),
        Slot::IssueCap => Some(Change::IssueCap(limit)),
        Slot::MaxAge => Some(Change::AttestationMaxAge(limit)),
        Slot::Heir | Slot::Rate => None,
    }
}

fn setting(slot: Slot) -> Option<Setting> {
    change(slot, NOBODY).map(|change| change.setting())
}

/// A line of a trace.
pub fn tell(token: &Token, (by, call): Signed) -> String {
    let deed = match call {
        Call::Propose(slot, key) if slot.is_role() => {
            format!("proposes {} as {}", name(key), slot.name())
        }
        Call::Propose(slot, _) => format!("proposes another {}", slot.name()),
        Call::RushRate(_) => "schedules a rate a day too early".into(),
        Call::Cancel(slot) => format!("cancels the change of {}", slot.name()),
        Call::Apply(slot) => format!("applies the change of {}", slot.name()),
        Call::Start(key) => format!("starts a recovery to {}", name(key)),
        Call::Second(key) => format!("seconds the recovery to {}", name(key)),
        Call::CancelRecovery(key) => format!("cancels the recovery to {}", name(key)),
        Call::Finish => "finishes the recovery".into(),
        Call::Pause => "pauses".into(),
        Call::Unpause => "unpauses".into(),
        Call::Attest(amount) => format!("attests {} units", amount / ONE),
        Call::Issue => "issues a unit".into(),
        Call::Redeem => "redeems a unit".into(),
    };
    format!("{}  {} {deed}", date(token), name(by))
}

/// The time since creation.
pub fn date(token: &Token) -> String {
    let (days, time) = (token.age() / DAY, token.age() % DAY);
    format!("day {days:3} {:02}:{:02}:{:02}", time / 3600, time / 60 % 60, time % 60)
}
