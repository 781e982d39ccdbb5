//! Checks a token's whole history, and its state today, against the rules.
//!
//! The events are replayed through the program's own rules, on a `Config` rebuilt from nothing.
//! So an audit shows that the chain's history is one that this release's program would have written.

mod replay;
mod timeline;

use std::ops::RangeInclusive;

use frs_math::{Asset, HOUR, Tokens};
pub use replay::{Replay, Wrong};
use solana_signature::Signature;
pub use timeline::{Day, Timeline};

use crate::{Event, Landed, Result, Snapshot};

/// How far an event's time may be from its block's. They are the same clock, which can step back a little.
const CLOCK_TOLERANCE: u64 = HOUR;

/// What an audit found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Pass,
    /// The first thing that is wrong.
    Fail(Fault),
    /// Nothing that could be checked is wrong, and not all could be.
    Incomplete {
        /// The sequence numbers of the events that are missing.
        events: Vec<RangeInclusive<u64>>,
        /// Transactions that the node listed and could not give.
        transactions: Vec<Signature>,
    },
}

/// Something wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    pub cause: String,
    /// The event that is wrong, if it is an event.
    pub sequence: Option<u64>,
    /// The transaction that is wrong, unless it is today's state.
    pub signature: Option<Signature>,
}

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
    pub verdict: Verdict,
    /// How many events, from the first, were found right.
    pub events: u64,
    /// How many are of a kind that only a newer release can check. They count as missing.
    pub unknown_events: usize,
    pub burns: Vec<Burn>,
    /// What those events say of the past.
    pub timeline: Timeline,
    /// Whether a fault lies in the history given, and not in today's state alone.
    pub(crate) is_history_wrong: bool,
    has_all: bool,
}

impl Fault {
    /// A fault in the token's state today.
    pub fn in_state(cause: impl ToString) -> Self {
        Self { cause: cause.to_string(), sequence: None, signature: None }
    }

    pub(crate) fn in_event(event: &Event, landed: &Landed, cause: impl std::fmt::Display) -> Self {
        Self {
            cause: format!("{}: {cause}", event.name()),
            sequence: Some(event.header().sequence),
            signature: Some(landed.signature),
        }
    }
}

impl Audit {
    /// Audits a token from its `snapshot` and the transactions of its `history`, found afterwards, in
    /// any order. `unavailable` are those that were looked for and could not be had.
    pub fn run(snapshot: &Snapshot, history: &[Landed], unavailable: &[Signature]) -> Result<Self> {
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
        let mut audit = Self {
            verdict: Verdict::Pass,
            events: 0,
            unknown_events: history.iter().map(unknown).sum(),
            burns: Vec::new(),
            timeline: Timeline::default(),
            is_history_wrong: false,
            has_all: false,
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

        (audit.is_history_wrong, audit.has_all) = (fault.is_some(), missing.is_empty());
        audit.verdict = match fault.map_or_else(|| audit.check_state(snapshot), Err) {
            Err(fault) => Verdict::Fail(fault),
            Ok(()) if missing.is_empty() && unavailable.is_empty() && audit.unknown_events == 0 => {
                Verdict::Pass
            }
            Ok(()) => Verdict::Incomplete { events: missing, transactions: unavailable.to_vec() },
        };
        if audit.verdict == Verdict::Pass {
            audit.timeline.end_at(snapshot.time)?;
        }
        Ok(audit)
    }

    /// Whether every event was found, and they add up to today's `Config`. The verdict can still be
    /// a fail, as for a shortfall.
    pub fn is_whole(&self) -> bool {
        self.has_all && !self.is_history_wrong
    }

    /// Extends the verdict to the token's supplies on other chains.
    pub fn include(&mut self, bridge: &crate::bridge::Bridge) {
        match (&self.verdict, bridge.fault(), bridge.blind_spot()) {
            (Verdict::Fail(_), ..) => {}
            (_, Some(fault), _) => self.verdict = Verdict::Fail(Fault::in_state(fault)),
            (Verdict::Pass, _, Some(_)) => {
                self.verdict = Verdict::Incomplete { events: Vec::new(), transactions: Vec::new() }
            }
            _ => {}
        }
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

    /// What can be checked without any history.
    fn check_state(&mut self, snapshot: &Snapshot) -> std::result::Result<(), Fault> {
        let (mint, books) = (&snapshot.mint, Tokens(snapshot.config.supply));
        if mint.mint_authority != Some(snapshot.token.config) {
            return Err(Fault::in_state("the mint's authority is not the token's Config"));
        }
        if mint.supply > books {
            return Err(Fault::in_state(format!(
                "the mint's supply is {}, and the books account for only {books}",
                mint.supply
            )));
        }
        let due = snapshot.due().map_err(Fault::in_state)?.settlement;
        if due.burned != Tokens::ZERO {
            self.burns.push(Burn { tokens: due.burned, freed: due.freed, booked: None });
        }
        match snapshot.backing().map_err(Fault::in_state)? {
            Some(backing) if backing.shortfall != Asset::ZERO => Err(Fault::in_state(format!(
                "the attestation covers {} {}, which is {} short of the books",
                backing.cover,
                snapshot.config.unit(),
                backing.shortfall
            ))),
            _ => Ok(()),
        }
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
