//! The crank's work on other chains: it reads each route, and publishes where the feed needs it.

use std::sync::Arc;

use frs_beacon::Message;
use frs_math::HOUR;
use tracing::{debug, info, warn};

use super::cranker::Crank;
use crate::{
    Error, Result, Signer, Snapshot, Subject,
    bridge::{Abroad, Bridge, Escrow, Feed, Recipient, Route},
    checks::{Checks, Name, State},
    text::plain,
};

/// How long a message may be on its way before another is sent.
const DELIVERY: u64 = HOUR;

/// What a pass knows of one route.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Crossing {
    pub route: Route,
    /// Of its escrow, if all its chains could be read.
    pub bridge: Option<Bridge>,
    /// The lamports that publishing took, if it was done.
    pub published: Option<u64>,
    pub(super) over_budget: bool,
    /// Why it could not be read, or published to.
    pub failure: Option<Arc<Error>>,
}

impl<S: Signer + ?Sized> Crank<'_, S> {
    /// A far chain that is down fails only the routes that share its escrow, and stops no publishing.
    pub(super) async fn relay(&mut self) -> Vec<Crossing> {
        let escrow = |route: &Route| (route.mint, route.warp_program);
        let mut routes = self.options.routes.clone();
        routes.sort_by_key(escrow);
        let mut crossings = Vec::new();
        for routes in routes.chunk_by(|a, b| escrow(a) == escrow(b)) {
            let mint = routes[0].mint;
            let (home, read) = match self.chain.subject(mint).await {
                Ok(Subject::Token(home)) => {
                    let read = Bridge::read(self.chain, &home, routes).await;
                    (Some(home), read)
                }
                Ok(Subject::Basket(it)) => {
                    (None, Bridge::read_basket(self.chain, &it, routes).await)
                }
                Err(error) => (None, Err(error)),
            };
            let read = read.map_err(Arc::new);
            for check in read.iter().flat_map(Bridge::checks).filter(|it| it.is_warning()) {
                let (name, fault) = (check.name.as_str(), plain(&check.to_string()));
                match check.state {
                    State::Doubtful => debug!(%mint, check = name, fault, "route in doubt"),
                    State::Fails if check.name == Name::Escrow => {
                        warn!(%mint, check = name, fault, "unbacked abroad")
                    }
                    _ => warn!(%mint, check = name, fault, "route's check does not hold"),
                }
            }
            for route in routes {
                let mut crossing = Crossing {
                    route: route.clone(),
                    bridge: read.clone().ok(),
                    published: None,
                    over_budget: false,
                    failure: read.clone().err(),
                };
                if self.options.publish.contains(&route.name)
                    && let Some(home) = &home
                    && let Err(error) = self.publish(home, &mut crossing).await
                {
                    crossing.failure = Some(error.into());
                }
                if let Some(error) = &crossing.failure {
                    warn!(%mint, route = route.name, cause = plain(&error.to_string()), "route failed");
                }
                crossings.push(crossing);
            }
        }
        crossings
    }

    async fn publish(&mut self, home: &Snapshot, crossing: &mut Crossing) -> Result<()> {
        let (Self { chain, payer, .. }, route) = (&*self, &crossing.route);
        let (key, now) = ((route.mint, route.name.clone()), Message::of(&home.config, home.time)?);
        let sent = self.sent.get(&key).copied();
        let needs_none = |feed: Option<Feed>, checks: &Checks| {
            // Where the feed cannot be read as it is today, what was sent is taken as delivered.
            let is_blind = feed.is_none() || checks.warnings().any(|it| it.name == Name::FarBlock);
            let awaited = sent.filter(|sent| is_blind || home.time < sent.schedule.now + DELIVERY);
            let had = feed.and_then(|feed| feed.message).filter(|_| !is_wrong(checks, route));
            [had, awaited].iter().flatten().any(|had| is_enough(had, &now))
        };
        if let (Some(abroad), Some(checks)) = (crossing.abroad(), crossing.checks())
            && !is_wrong(&checks, route)
            && needs_none(Some(abroad.feed), &checks)
        {
            return Ok(());
        }
        let (feed, checks) = match Recipient::read(chain, route).await {
            Ok(Recipient { feed, checks, .. }) => (Some(feed), checks),
            Err(error @ Error::Route { .. }) => return Err(error),
            Err(_) => (None, Checks::default()),
        };
        if needs_none(feed, &checks) {
            return Ok(());
        }

        // The limit holds on chain too, so that a price that rises after the simulation cannot pass the budget.
        let prepare = async |max_cost: u64| {
            let mut route = route.clone();
            route.max_cost = max_cost;
            let instruction = route.publish(chain.beacon_program(), &home.token, *payer);
            chain.prepare(&[instruction], payer, self.options.fees).await
        };
        let cost = prepare(route.max_cost).await?.publications.iter().map(|it| it.cost).sum();
        let prepared = prepare(cost).await?;
        let cost = prepared.fee.saturating_add(cost);
        if !self.budget.spend(cost) {
            crossing.over_budget = true;
            return Ok(());
        }
        if let Some(signer) = self.signer {
            let signature = chain.send_with(&prepared, &[signer]).await?;
            info!(mint = %route.mint, route = route.name, cost, %signature, "published");
            self.sent.insert(key, now);
        }
        crossing.published = Some(cost);
        Ok(())
    }
}

/// Whether a check of the route's feed fails.
fn is_wrong(checks: &Checks, route: &Route) -> bool {
    checks.iter().any(|it| {
        matches!(it.name, Name::FeedSource | Name::FeedVerifier | Name::FeedSchedule)
            && it.state == State::Fails
            && it.subject.as_ref() == Some(&route.name)
    })
}

/// Whether a feed that `had` one message needs none `now`: the schedule is the same, and either half
/// the notice is left of its firm period, or a new message would be firm for no longer.
fn is_enough(had: &Message, now: &Message) -> bool {
    let is_same = had.schedule.at(now.schedule.now).ok() == now.schedule.at(had.schedule.now).ok();
    let renew_at = had.firm_until().saturating_sub(now.policy.notice / 2);
    is_same && (now.schedule.now < renew_at || now.firm_until() <= had.firm_until())
}

impl Crossing {
    /// Whether its feed is false, open to anyone, or not the token's, if that could be read.
    pub fn is_feed_wrong(&self) -> Option<bool> {
        Some(is_wrong(&self.checks()?, &self.route))
    }

    /// Those of all the routes that share its escrow.
    fn checks(&self) -> Option<Checks> {
        self.bridge.as_ref().map(Bridge::checks)
    }

    /// Its own part of the `bridge`, on Solana.
    pub fn escrow(&self) -> Option<&Escrow> {
        self.bridge.as_ref()?.escrows.iter().find(|it| it.warp_program == self.route.warp_program)
    }

    /// The same on its far chain.
    pub fn abroad(&self) -> Option<&Abroad> {
        self.escrow()?.abroad.iter().find(|it| it.route.name == self.route.name)
    }
}
