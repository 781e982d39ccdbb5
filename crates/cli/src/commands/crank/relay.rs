//! The crank's work on other chains: it reads each route, and publishes where the feed needs it.

use std::{cell::RefCell, collections::HashMap};

use frs_beacon::Message;
use frs_client::{
    Chain, Error, Pubkey, Result, Snapshot,
    bridge::{Abroad, Bridge, Escrow, Feed, Recipient, Route},
    checks::{Checks, Name, State},
};
use frs_math::HOUR;
use tracing::{debug, info, warn};

use super::cranker::Cranker;
use crate::{exit::Exit, output::text::plain};

/// How long a message may be on its way before another is sent.
const DELIVERY: u64 = HOUR;

#[derive(Default)]
pub struct Relay {
    routes: Vec<Route>,
    /// The names of those to publish to.
    destinations: Vec<String>,
    /// What this process last sent on each route.
    sent: RefCell<HashMap<(Pubkey, String), Message>>,
}

/// What a pass knows of one route.
pub struct Crossing {
    pub route: Route,
    /// Of its escrow, if all its chains could be read.
    pub bridge: Option<Bridge>,
    /// The lamports that publishing took, if it was done.
    pub published: Option<u64>,
    pub over_budget: bool,
    /// Why it could not be read, or published to.
    pub failure: Option<(Exit, String)>,
}

impl Relay {
    pub fn new(routes: Vec<Route>, destinations: Vec<String>) -> Self {
        Self { routes, destinations, ..Self::default() }
    }

    /// A far chain that is down fails only the routes that share its escrow, and stops no publishing.
    pub async fn pass(&self, cranker: &Cranker) -> Vec<Crossing> {
        let escrow = |route: &Route| (route.mint, route.warp_program);
        let mut routes = self.routes.clone();
        routes.sort_by_key(escrow);
        let mut crossings = Vec::new();
        for routes in routes.chunk_by(|a, b| escrow(a) == escrow(b)) {
            let (chain, mint) = (&cranker.chain, routes[0].mint);
            let (home, read) = match chain.snapshot(&chain.token(mint)).await {
                Ok(home) => {
                    let read = Bridge::read(chain, &home, routes).await;
                    (Some(home), read)
                }
                Err(missing @ Error::NotAToken(_)) => {
                    (None, of_basket(chain, routes, missing).await)
                }
                Err(error) => (None, Err(error)),
            };
            let read = read.map_err(failure);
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
                if self.destinations.contains(&route.name)
                    && let Some(home) = &home
                    && let Err(error) = self.publish(cranker, home, &mut crossing).await
                {
                    crossing.failure = Some(failure(error));
                }
                if let Some((_, cause)) = &crossing.failure {
                    warn!(%mint, route = route.name, cause = plain(cause), "route failed");
                }
                crossings.push(crossing);
            }
        }
        crossings
    }

    async fn publish(
        &self,
        cranker: &Cranker,
        home: &Snapshot,
        crossing: &mut Crossing,
    ) -> Result<()> {
        let (Cranker { chain, payer, budget, .. }, route) = (cranker, &crossing.route);
        let (key, now) = ((route.mint, route.name.clone()), Message::of(&home.config, home.time)?);
        let sent = self.sent.borrow().get(&key).copied();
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
            let instruction = route.publish(chain.beacon_program(), &home.token, payer.address());
            chain.prepare(&[instruction], &payer.address(), cranker.fees).await
        };
        let cost = prepare(route.max_cost).await?.publications.iter().map(|it| it.cost).sum();
        let prepared = prepare(cost).await?;
        let cost = prepared.fee.saturating_add(cost);
        if !budget.spend(cost) {
            crossing.over_budget = true;
            return Ok(());
        }
        if let Some(signer) = payer.signer().filter(|_| !cranker.dry_run) {
            let signature = chain.send_with(&prepared, &[signer]).await?;
            info!(mint = %route.mint, route = route.name, cost, %signature, "published");
            self.sent.borrow_mut().insert(key, now);
        }
        crossing.published = Some(cost);
        Ok(())
    }
}

/// `missing` is the error if the routes' mint is no basket's either.
async fn of_basket(chain: &Chain, routes: &[Route], missing: Error) -> Result<Bridge> {
    match chain.basket_snapshot(&chain.basket(routes[0].mint)).await {
        Err(Error::NotABasket(_)) => Err(missing),
        basket => Bridge::read_basket(chain, &basket?, routes).await,
    }
}

/// Whether a check of the route's feed fails.
pub fn is_wrong(checks: &Checks, route: &Route) -> bool {
    checks.iter().any(|it| {
        matches!(it.name, Name::FeedSource | Name::FeedVerifier | Name::FeedSchedule)
            && it.state == State::Fails
            && it.subject.as_ref() == Some(&route.name)
    })
}

fn failure(error: Error) -> (Exit, String) {
    (Exit::of_client(&error), error.to_string())
}

/// Whether a feed that `had` one message needs none `now`: the schedule is the same, and either half
/// the notice is left of its firm period, or a new message would be firm for no longer.
fn is_enough(had: &Message, now: &Message) -> bool {
    let is_same = had.schedule.at(now.schedule.now).ok() == now.schedule.at(had.schedule.now).ok();
    let renew_at = had.firm_until().saturating_sub(now.policy.notice / 2);
    is_same && (now.schedule.now < renew_at || now.firm_until() <= had.firm_until())
}

impl Crossing {
    /// Those of all the routes that share its escrow.
    pub fn checks(&self) -> Option<Checks> {
        self.bridge.as_ref().map(Bridge::checks)
    }

    pub fn escrow(&self) -> Option<&Escrow> {
        self.bridge.as_ref()?.escrows.iter().find(|it| it.warp_program == self.route.warp_program)
    }

    pub fn abroad(&self) -> Option<&Abroad> {
        self.escrow()?.abroad.iter().find(|it| it.route.name == self.route.name)
    }
}
