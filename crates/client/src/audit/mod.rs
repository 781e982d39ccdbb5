//! Checks a token's whole history, and its state today, against the rules.
//!
//! The events are replayed through the program's own rules, on a `Config` rebuilt from nothing.
//! So an audit shows that the chain's history is one that this release's program would have written.

mod replay;
mod timeline;
mod totals;
mod verdict;

use std::ops::RangeInclusive;

use frs_math::{Asset, HOUR, Tokens};
pub use replay::{Replay, Wrong};
use solana_signature::Signature;
pub use timeline::{Day, Period, Timeline};
pub use totals::Totals;

pub use verdict::{Fault, Verdict};

use crate::{
    Counts, Event, Landed, Result, Snapshot,
    checks::{self, Check, Checks, Name, OpenRequest, State},
};

/// How far an event's time may be from its block's. They are the same clock, which can step back a little.
const CLOCK_TOLERANCE: u64 = HOUR;

/// Tokens burned outside the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Burn {
    pub tokens: Tokens,
    /// The asset that moved, or will move, from reserve to surplus.
    pub freed: Asset,
    /// The time and the transaction of the settlement that booked it, if one has.
    pub booked: Option<(u64, Signature)>,
}

/// An audit's result.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Audit {
    /// What the `checks` come to.
    pub verdict: Verdict,
    /// Those of the token and of its history. The program's upgrade authority is left out, since it
    /// is not in a snapshot: [add](Self::add) [`checks::upgrade`].
    pub checks: Checks,
    /// The counts among the events that were found right.
    pub counts: Counts,
    /// How many events, from the first, were found right.
    pub events: u64,
    /// How many are of a kind that only a newer release can check. They count as missing.
    pub unknown_events: usize,
    pub burns: Vec<Burn>,
    /// What those events say of the past.
    pub timeline: Timeline,
    /// The verdict on the history alone.
    pub(crate) history: Verdict,
    open_requests: Vec<OpenRequest>,
}

impl Audit {
    /// Audits a token from its `snapshot` and the transactions of its `history`, found afterwards, in
    /// any order. `unavailable` are those that were looked for and could not be had.
    pub fn run(snapshot: &Snapshot, history: &[Landed], unavailable: &[Signature]) -> Result<Self> {
        let mut audit = Self::of_history(snapshot, history, unavailable)?;
        audit.finish(snapshot)?;
        Ok(audit)
    }

    /// The first half of [`Self::run`], after which more can still be held against the history.
    pub(crate) fn of_history(
        snapshot: &Snapshot,
        history: &[Landed],
        unavailable: &[Signature],
    ) -> Result<Self> {
        let (mint, last) = (snapshot.token.mint, snapshot.config.sequence);
        let events = history
            .iter()
            .flat_map(|landed| landed.events.iter().map(move |event| (event, landed)));
        let mut events: Vec<_> = events.filter(|(event, _)| event.header().mint == mint).collect();
        // What has landed since the snapshot is for the next audit.
        events.retain(|(event, landed)| {
            event.header().sequence <= last || landed.slot <= snapshot.slot
        });
        events.sort_by_key(|(event, landed)| (event.header().sequence, landed.slot));

        let unknown = |landed: &Landed| {
            landed.unknown_events.iter().filter(|event| event.concerns(&mint)).count()
        };
        let senseless = |error| {
            Checks::from_iter([Check::fails(Name::Mint, format!("Config makes no sense: {error}"))])
        };
        let mut audit = Self {
            verdict: Verdict::Pass,
            checks: checks::of_snapshot(snapshot).unwrap_or_else(senseless),
            counts: Counts::default(),
            events: 0,
            unknown_events: history.iter().map(unknown).sum(),
            burns: Vec::new(),
            timeline: Timeline::default(),
            history: Verdict::Pass,
            open_requests: Vec::new(),
        };
        let mut replay = Replay::new(snapshot.token);
        let missing = gaps(events.iter().map(|(event, _)| event.header().sequence), last);
        let fault = audit.replay(&mut replay, &events).err();
        let fault = fault.or_else(|| {
            history
                .iter()
                .filter(|landed| !landed.mintings.is_empty())
                .find_map(|landed| check_mintings(snapshot, landed).err())
        });
        let fault = fault.or_else(|| {
            missing
                .is_empty()
                .then(|| replay.compare(&snapshot.config).err().map(Fault::in_state))?
        });

        audit.counts.is_whole = missing.is_empty() && fault.is_none();
        audit.history = match fault {
            Some(fault) => Verdict::Fail(fault),
            None if missing.is_empty() && unavailable.is_empty() && audit.unknown_events == 0 => {
                Verdict::Pass
            }
            None => Verdict::Incomplete { events: missing, transactions: unavailable.to_vec() },
        };
        audit.open_requests = replay.open_requests().collect();
        Ok(audit)
    }

    /// Holds a `fault` against the history, which is then not whole.
    pub(crate) fn refute(&mut self, fault: Fault) {
        (self.history, self.counts.is_whole) = (Verdict::Fail(fault), false);
    }

    /// The second half.
    pub(crate) fn finish(&mut self, snapshot: &Snapshot) -> Result<()> {
        self.add([self.history.of_history(self.events, self.unknown_events)]);
        self.add([match self.is_whole() {
            true => checks::requests(snapshot, self.open_requests.iter().copied())?,
            false => checks::needs_history(Name::Requests),
        }]);
        let is_short = checks::cover(snapshot).is_ok_and(|it| it.state == State::Fails);
        self.add(checks::of_counts(&self.counts, snapshot.time, is_short, snapshot.config.unit()));
        if let Ok(frs::Due { settlement: due, .. }) = snapshot.due()
            && due.burned != Tokens::ZERO
        {
            self.burns.push(Burn { tokens: due.burned, freed: due.freed, booked: None });
        }
        if self.history == Verdict::Pass {
            self.timeline.end_at(snapshot.time)?;
        }
        Ok(())
    }

    /// Whether every event was found, and they add up to today's `Config`. The verdict can still be
    /// a fail, as for a shortfall.
    pub fn is_whole(&self) -> bool {
        self.counts.is_whole()
    }

    pub(crate) fn is_history_wrong(&self) -> bool {
        matches!(self.history, Verdict::Fail(_))
    }

    /// Adds to its checks, and draws the verdict again.
    pub fn add(&mut self, checks: impl IntoIterator<Item = Check>) {
        self.checks.extend(checks);
        self.verdict = match (self.checks.objection(), &self.history) {
            (None, _) => Verdict::Pass,
            (_, Verdict::Fail(_)) => self.history.clone(),
            (Some(check), _) if check.state == State::Fails => {
                Verdict::Fail(Fault::in_state(check))
            }
            (_, Verdict::Incomplete { .. }) => self.history.clone(),
            _ => Verdict::Incomplete { events: Vec::new(), transactions: Vec::new() },
        };
    }

    /// Extends the verdict to the token's supplies on other chains.
    pub fn include(&mut self, bridge: &crate::bridge::Bridge) {
        self.add(bridge.checks());
    }

    /// Replays up to the first gap.
    fn replay(
        &mut self,
        replay: &mut Replay,
        events: &[(&Event, &Landed)],
    ) -> std::result::Result<(), Fault> {
        for (event, landed) in events.iter().copied() {
            let header = event.header();
            if header.sequence > self.events + 1 {
                break;
            }
            let fault = |cause: String| Fault::in_event(event, landed, cause);
            if landed.time.is_some_and(|time| time.abs_diff(header.time) > CLOCK_TOLERANCE) {
                return Err(fault("its time is not its block's".into()));
            }
            replay.apply(event).map_err(|cause| fault(cause.0))?;
            check_mintings_of(replay.token(), landed).map_err(fault)?;

            self.events = header.sequence;
            self.counts.record_removals(header.time, replay.config().removals());
            if let Event::Attested(it) = event {
                self.counts.record(&it.report, header.time, Asset(it.shortfall), landed.signature);
            }
            self.timeline
                .record(replay.config(), event, landed.signature)
                .map_err(|error| fault(error.to_string()))?;
            if let Some((settled, _)) = event.settled().filter(|(settled, _)| settled.burned != 0) {
                let booked = Some((header.time, landed.signature));
                self.burns.push(Burn {
                    tokens: Tokens(settled.burned),
                    freed: Asset(settled.freed),
                    booked,
                });
            }
        }
        Ok(())
    }
}

fn check_mintings(snapshot: &Snapshot, landed: &Landed) -> std::result::Result<(), Fault> {
    check_mintings_of(&snapshot.token, landed)
        .map_err(|cause| Fault { signature: Some(landed.signature), ..Fault::in_state(cause) })
}

/// Token-2022 minted in `Config`'s name what the transaction's events say, and nothing else. What
/// an unknown event says cannot be read.
fn check_mintings_of(token: &crate::Token, landed: &Landed) -> std::result::Result<(), String> {
    if landed.unknown_events.iter().any(|event| event.concerns(&token.mint)) {
        return Ok(());
    }
    let declared =
        landed.events.iter().filter(|event| event.header().mint == token.mint).flat_map(|event| {
            let carry = event.settled().map(|(settled, _)| (token.collector, settled.minted));
            let issue =
                if let Event::Issued(it) = event { Some((it.recipient, it.tokens)) } else { None };
            carry.into_iter().chain(issue).filter(|(_, tokens)| *tokens != 0)
        });
    let real =
        landed.mintings.iter().filter(|it| it.mint == token.mint && it.authority == token.config);
    match real.map(|it| (it.to, it.tokens.0)).eq(declared) {
        true => Ok(()),
        false => {
            Err("Token-2022 minted other amounts, or to other accounts, than the events say".into())
        }
    }
}

/// The numbers from 1 to `last` that the ascending `present` lacks.
fn gaps(present: impl Iterator<Item = u64>, last: u64) -> Vec<RangeInclusive<u64>> {
    let (mut next, mut gaps) = (1, Vec::new());
    for sequence in present.filter(|sequence| *sequence <= last).chain([last.saturating_add(1)]) {
        if sequence > next {
            gaps.push(next..=sequence - 1);
        }
        next = sequence.saturating_add(1);
    }
    gaps
}
