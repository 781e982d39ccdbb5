//! The crank's work on other chains: it reads each route, and publishes where the feed needs it.

use std::{cell::RefCell, collections::HashMap};

use frs_beacon::Message;
use frs_client::{
    Error, Pubkey, Result, Snapshot,
    bridge::{Abroad, Bridge, Escrow, Route},
};
use frs_math::HOUR;
use tracing::{info, warn};

use super::pass::Cranker;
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
            let home = chain.snapshot(&chain.token(mint)).await.map_err(failure);
            let read = match &home {
                Ok(home) => Bridge::read(chain, home, routes).await.map_err(failure),
                Err(failure) => Err(failure.clone()),
            };
            read.iter()
                .flat_map(Bridge::fault)
                .for_each(|fault| warn!(%mint, fault, "unbacked abroad"));
            for route in routes {
                let mut crossing = Crossing {
                    route: route.clone(),
                    bridge: read.clone().ok(),
                    published: None,
                    over_budget: false,
                    failure: read.clone().err(),
                };
                if self.destinations.contains(&route.name)
                    && let Ok(home) = &home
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
        let feed = match crossing.abroad() {
            Some(abroad) => Some(abroad.feed),
            None => match async { chain.far_chain(route).await?.feed().await }.await {
                Err(error @ Error::Route { .. }) => return Err(error),
                feed => feed.ok(),
            },
        };
        if feed.is_some_and(|feed| (feed.mint, feed.beacon) != (route.mint, chain.beacon_program()))
        {
            return Err(Error::Route {
                name: route.name.clone(),
                cause: "its feed would turn the message down".into(),
            });
        }
        // Where the feed cannot be read, what was sent is taken as delivered.
        let awaited =
            sent.filter(|sent| feed.is_none() || home.time < sent.schedule.now + DELIVERY);
        if [feed.and_then(|feed| feed.message), awaited]
            .iter()
            .flatten()
            .any(|had| is_enough(had, &now))
        {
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
    pub fn escrow(&self) -> Option<&Escrow> {
        self.bridge.as_ref()?.escrows.iter().find(|it| it.warp_program == self.route.warp_program)
    }

    pub fn abroad(&self) -> Option<&Abroad> {
        self.escrow()?.abroad.iter().find(|it| it.route.name == self.route.name)
    }
}
