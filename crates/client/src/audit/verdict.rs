//! An audit's verdict, with where the fault lies or what is missing.

use std::ops::RangeInclusive;

use solana_signature::Signature;

use crate::{
    Event, Landed,
    checks::{Check, Name},
};

/// How many gaps or transactions a sentence names.
const SHOWN: usize = 10;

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

impl Verdict {
    /// As the check of a history of `events`, of which `unknown` need a newer release.
    pub(super) fn of_history(&self, events: u64, unknown: usize) -> Check {
        match self {
            Self::Pass => Check::holds(
                Name::History,
                format!("All {events} events follow the rules, and add up to today's accounts"),
            ),
            Self::Fail(Fault { cause, sequence, signature }) => {
                let event = sequence.map(|it| format!("event {it}, ")).unwrap_or_default();
                let place = signature.map(|it| format!("transaction {it}: ")).unwrap_or_default();
                Check::fails(Name::History, format!("{event}{place}{cause}"))
            }
            Self::Incomplete { .. } if unknown != 0 => Check::unavailable(
                Name::History,
                format!(
                    "this audit needs a newer release: {unknown} of the events are of a kind that this one does not know. Upgrade it"
                ),
            ),
            Self::Incomplete { events, transactions } => {
                let range = |it: &RangeInclusive<u64>| match it.start() == it.end() {
                    true => it.start().to_string(),
                    false => format!("{} to {}", it.start(), it.end()),
                };
                let lacks = [
                    some("events", events.iter().map(range)),
                    some("transactions", transactions.iter().map(ToString::to_string)),
                ];
                let lacks = Vec::from_iter(lacks.into_iter().flatten()).join("; and ");
                Check::unavailable(
                    Name::History,
                    format!(
                        "the node lacks {lacks}. Use a node that keeps all history, or a published one with --history"
                    ),
                )
            }
        }
    }
}

fn some(what: &str, items: impl ExactSizeIterator<Item = String>) -> Option<String> {
    let more = match items.len() {
        0 => return None,
        1..=SHOWN => String::new(),
        all => format!(" and {} more", all - SHOWN),
    };
    Some(format!("{what} {}{more}", Vec::from_iter(items.take(SHOWN)).join(", ")))
}
