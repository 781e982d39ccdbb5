//! A feed, set against the token whose `q` it gives.

use frs_beacon::Message;
use frs_math::Q;

use super::{
    abi::{self, hex, number},
    evm::{FarChain, Feed},
    route::{Paymaster, Route},
    warp,
};
use crate::{
    AccountSource, Chain, Result, Snapshot,
    checks::{Check, Checks, Name, State},
    text::{span, time},
};

/// In seconds: how far two honest clocks may disagree about one message.
const SLACK: u64 = 60;

/// A route's feed, and its checks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recipient {
    pub feed: Feed,
    pub checks: Checks,
    /// Why a message to it would be paid for in vain.
    refusal: Option<String>,
}

impl Recipient {
    /// Reads the feed before a message is sent to it. The mailbox is paid whatever becomes of a
    /// message, so one that could not arrive or do any good is an [`Error::Route`](crate::Error::Route).
    pub async fn read(chain: &Chain, route: &Route) -> Result<Self> {
        route.require_feed()?;
        let inbox = warp::inbox(chain, &route.mailbox).await?.ok_or_else(|| {
            route.misfit(format!(
                "Hyperlane's mailbox {} is not on this chain. Check the URL, and `mailbox` in the routes file",
                route.mailbox
            ))
        })?;
        if let Some(Paymaster { program, account, overhead, .. }) = route.paymaster {
            for address in [program, account].into_iter().chain(overhead) {
                if chain.data(&address).await?.is_none() {
                    let cause = format!("its paymaster's {address} is not on this chain");
                    return Err(route.misfit(cause));
                }
            }
        }
        let far = chain.far_chain(route).await?;
        let mut it = Self::on(&far, chain, inbox.domain).await?;
        it.checks.extend([route.check_block(far.time, chain.clock().await?).about(&route.name)]);
        it.refusal.take().map_or(Ok(it), |cause| Err(route.misfit(cause)))
    }

    /// `home_domain` is Hyperlane's number for Solana's cluster.
    pub(super) async fn on(far: &FarChain<'_>, chain: &Chain, home_domain: u32) -> Result<Self> {
        let feed = far.feed().await?;
        let mut checks = vec![source(far, &feed, chain, home_domain).await?];
        if checks[0].state == State::Holds {
            let sender = (home_domain, feed.beacon);
            checks.push(far.check_verifier(Name::FeedVerifier, feed.verifier, sender).await?);
        }
        let failing = checks.iter().find(|check| check.state == State::Fails);
        let mut refusal = failing.map(|check| check.sentence.clone());

        match (&refusal, feed.message) {
            (Some(_), _) => {}
            (None, None) => checks.push(Check::doubtful(
                Name::FeedSchedule,
                "its feed has had no message yet. Publish one",
            )),
            (None, Some(message)) => {
                // Read after the feed, so that it knows of all that the feed does.
                let home = chain.snapshot(&chain.token(far.route.mint)).await?;
                let now = Message::of(&home.config, home.time)?;
                let bounds = far.bounds_at(home.time.max(message.schedule.now)).await?;
                let evidence = Evidence { message, bounds, far_time: far.time, home: &home, now };
                let schedule = evidence.schedule(feed.bounds);
                match schedule.state {
                    State::Fails if evidence.is_ahead() => {
                        refusal = Some(schedule.sentence.clone());
                        checks.push(schedule);
                    }
                    State::Holds => checks.extend([schedule, evidence.firmness()]),
                    _ => checks.push(schedule),
                }
            }
        }
        Ok(Self { feed, checks: Checks::from_iter(checks).about(&far.route.name), refusal })
    }
}

/// Whether the feed listens to this token's beacon, through the route's own mailbox.
async fn source(far: &FarChain<'_>, feed: &Feed, chain: &Chain, home: u32) -> Result<Check> {
    let (route, mailbox) = (far.route, hex(feed.mailbox));
    let domain = far.ask(feed.mailbox, "localDomain()", &[]).await?;
    let domain = domain.first().and_then(|word| number::<u32>(word).ok());
    let of_token = far.ask(route.token, "mailbox()", &[]).await?.first().map(abi::address);

    let cause = if (feed.mint, feed.beacon) != (route.mint, chain.beacon_program()) {
        format!(
            "its feed is for the mint {} and the beacon {}, and takes none of this token's messages",
            feed.mint, feed.beacon
        )
    } else if feed.home_domain != home {
        format!(
            "its feed's home domain is {}, and this cluster's is {home}. Deploy another, with HOME_DOMAIN={home}",
            feed.home_domain
        )
    } else if domain.is_none() {
        format!(
            "its feed's mailbox {mailbox} is not a mailbox. Were MAILBOX and ISM swapped? Deploy another feed"
        )
    } else if let Some(domain) = domain.filter(|domain| *domain != route.domain) {
        format!(
            "its feed's mailbox {mailbox} has the localDomain() {domain}, and not {}. Check the URL",
            route.domain
        )
    } else if let Some(other) = of_token.filter(|other| *other != feed.mailbox) {
        format!("its feed's mailbox {mailbox} is not its token's, {}", hex(other))
    } else {
        let evidence = format!("its feed takes this token's messages, from the mailbox {mailbox}");
        return Ok(Check::holds(Name::FeedSource, evidence));
    };
    Ok(Check::fails(Name::FeedSource, cause))
}

struct Evidence<'a> {
    /// The feed's.
    message: Message,
    /// What the feed says of `q` at Solana's time, or at its message's if that is later.
    bounds: (Q, Q),
    far_time: u64,
    home: &'a Snapshot,
    /// What the beacon would send now.
    now: Message,
}

impl Evidence<'_> {
    /// Whether the feed would keep its message, and ignore a new one.
    fn is_ahead(&self) -> bool {
        let rank = |it: &Message| (it.sequence, it.schedule.now);
        rank(&self.message) > rank(&self.now)
    }

    /// `shown` is what the feed says of `q` at its own chain's time.
    fn schedule(&self, shown: Option<(Q, Q)>) -> Check {
        let (name, sent) = (Name::FeedSchedule, self.message.schedule.now);
        let is_newer_than_the_node = sent > self.home.time;
        if is_newer_than_the_node && sent <= self.home.time.max(self.far_time).saturating_add(SLACK)
        {
            let cause = format!(
                "its feed's schedule of {} is newer than all that Solana's node knows. Try again, or use another node",
                time(sent)
            );
            return Check::unavailable(name, cause);
        }
        match self.falsehood(shown) {
            Some(cause) if self.is_ahead() => Check::fails(
                name,
                format!(
                    "its feed is WRONG: {cause}. It ignores true messages until the token's events pass {}, so it may have to be replaced",
                    self.message.sequence
                ),
            ),
            Some(cause) => Check::fails(
                name,
                format!("its feed is WRONG: {cause}. Publish again, and find out who signed it"),
            ),
            None => Check::holds(
                name,
                format!(
                    "its feed's schedule, sent {} ago, fits the token's",
                    span(self.home.time - sent)
                ),
            ),
        }
    }

    /// How the message differs from any that the beacon can have sent. `Config` keeps no history, so
    /// an epoch that has ended is judged only by the bounds that follow from it.
    fn falsehood(&self, shown: Option<(Q, Q)>) -> Option<String> {
        let Self { message: it, now, home, .. } = self;
        let (sent, config) = (it.schedule.now, &home.config);
        let terms = [
            ("unit", it.unit == now.unit),
            ("notice", it.policy.notice == now.policy.notice),
            ("rate cap", it.policy.rate_cap == now.policy.rate_cap),
            ("interval", it.schedule.interval == now.schedule.interval),
            ("rollover", it.schedule.rollover == now.schedule.rollover),
        ];
        if let Some((term, _)) = terms.into_iter().find(|(_, is_true)| !is_true) {
            return Some(format!("its {term} is not the token's"));
        }
        if !(config.created_at..=home.time).contains(&sent) {
            return Some(format!("it is dated {}, and it is {}", time(sent), time(home.time)));
        }

        let is_last = it.sequence == now.sequence;
        let fits_the_events = match is_last {
            true => sent >= config.updated_at,
            false => (1..now.sequence).contains(&it.sequence) && sent <= config.updated_at + SLACK,
        };
        if !fits_the_events {
            return Some(format!(
                "its sequence is {} at {}, and the token's has been {} since {}",
                it.sequence,
                time(sent),
                now.sequence,
                time(config.updated_at)
            ));
        }

        let (q, (lower, upper)) = (now.schedule.q().ok(), self.bounds);
        if let Some(q) = q.filter(|q| !(lower..=upper).contains(q)) {
            return Some(format!("q is {q}, and it says from {lower} to {upper}"));
        }
        let is_the_tokens = if is_last {
            config.schedule_at(sent).ok() == Some(it.schedule)
        } else {
            (now.schedule.epoch.start > sent || now.schedule.epoch == it.schedule.epoch)
                && now.schedule.change.is_none_or(|change| change.checkpoint >= it.firm_until())
        };
        if !is_the_tokens {
            return Some("its rate, or its change of rate, was not the token's".into());
        }

        let there = self.far_time.max(sent);
        let exact = it.schedule.at(there).and_then(|it| it.q()).ok().map(|q| (q, q));
        (there <= it.firm_until() && shown != exact)
            .then(|| "the q that it gives does not follow from its own schedule".into())
    }

    fn firmness(&self) -> Check {
        let (name, until) = (Name::FeedFirm, self.message.firm_until());
        if self.home.time.max(self.far_time) > until {
            Check::doubtful(
                name,
                "its feed is no longer firm, and gives only bounds. Publish again",
            )
        } else if self.message.schedule.at(self.home.time).ok() != Some(self.now.schedule) {
            Check::doubtful(
                name,
                "a change of rate, or its cancellation, has not reached its feed. Publish again",
            )
        } else {
            Check::holds(name, format!("its feed is firm until {}", time(until)))
        }
    }
}
