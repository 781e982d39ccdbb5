//! `frs events --follow`

use std::time::Duration;

use anyhow::Result;
use frs_client::{
    Chain, Error,
    checks::Name,
    history::{Follower, Options},
};
use serde_json::json;

use super::entry::{self, Entry};
use crate::{
    context::Subject,
    exit::Exit,
    output::{self, merged, print, tell_warning, warnings},
    signal::stop_signal,
};

const PAUSE: Duration = Duration::from_secs(1);

/// Where to start.
#[derive(Clone, Copy)]
pub enum After {
    Event(u64),
    Now,
}

impl After {
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        let now = text.eq_ignore_ascii_case("now").then_some(Self::Now);
        now.or(text.parse().ok().map(Self::Event)).ok_or("expected a sequence number, or now")
    }

    /// One that is not reached yet would lose the events up to it, without a word.
    pub fn sequence(self, subject: &Subject) -> Result<u64> {
        let last = match subject {
            Subject::Token(token) => token.config.sequence,
            Subject::Basket(basket) => basket.state.sequence,
        };
        match self {
            Self::Now => Ok(last),
            Self::Event(after) if after <= last => Ok(after),
            Self::Event(after) => Err(Exit::BadInput.because(format!(
                "--after {after}: the last event is {last}. Check the mint, and that the node is not behind"
            ))),
        }
    }
}

/// Prints each event that is `wanted`, until it is stopped or nobody reads.
pub async fn run(
    chain: &Chain,
    subject: &Subject,
    after: u64,
    options: &Options,
    wanted: impl Fn(&Entry) -> bool,
) -> Result<()> {
    let (mut follower, mint) = match subject {
        Subject::Token(it) => (Follower::of_token(chain, it.token, after, options), it.token.mint),
        Subject::Basket(it) => {
            (Follower::of_basket(chain, it.basket, after, options), it.basket.mint)
        }
    };
    let mut trouble = None;
    let follow = async {
        while !output::is_closed() && warnings::objection().is_none() {
            let polled = follower.poll().await;
            for (sequence, landed) in polled.iter().flatten() {
                let entries = match subject {
                    Subject::Token(it) => entry::in_token(landed, it.config.unit(), |_| None),
                    Subject::Basket(it) => entry::in_basket(landed, it),
                };
                for entry in
                    entries.iter().filter(|it| it.sequence == Some(*sequence) && wanted(it))
                {
                    print(merged(json!({ "mint": mint.to_string() }), entry.json()).to_string());
                }
            }
            // Each spell of trouble is told once. A node's index often lags for a moment.
            trouble = match (polled, trouble) {
                (Ok(_), _) => None,
                (Err(error @ Error::UnknownVersion(_)), _) => return Err(error.into()),
                (Err(Error::Incomplete(_)), None) => Some(false),
                (Err(_), Some(true)) => Some(true),
                (Err(error), _) => {
                    warnings::note(Name::Node, "the node failed, or lacked an event");
                    if !warnings::is_allowed(Name::Node) {
                        tell_warning(format!("{error}. Still trying, and nothing is skipped"));
                    }
                    Some(true)
                }
            };
            tokio::time::sleep(PAUSE).await;
        }
        Ok(())
    };
    let stop = stop_signal()?;
    tokio::select! {
        ended = follow => ended,
        () = stop => Ok(()),
    }
}
