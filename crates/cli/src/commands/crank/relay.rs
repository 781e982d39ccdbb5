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
use crate::output::text::plain;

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
    /// Of its token, if both chains could be read.
    pub bridge: Option<Bridge>,
    /// The lamports that publishing took, if it was done.
    pub published: Option<u64>,
    pub over_budget: bool,
    /// Why it could not be read, or published to.
    pub failure: Option<String>,
}

impl Relay {
    pub fn new(routes: Vec<Route>, destinations: Vec<String>) -> Self {
        Self { routes, destinations, ..Self::default() }
    }

    /// A far chain that is down fails only its own routes, and does not stop their publishing.
    pub async fn pass(&self, cranker: &Cranker) -> Result<Vec<Crossing>> {
        let mut routes = self.routes.clone();
        routes.sort_by_key(|route| route.mint);
        let mut crossings = Vec::new();
        for routes in routes.chunk_by(|a, b| a.mint == b.mint) {
            let home = cranker.chain.snapshot(&cranker.chain.token(routes[0].mint)).await?;
            let read = Bridge::read(&cranker.chain, &home, routes).await;
            read.iter()
                .flat_map(Bridge::fault)
                .for_each(|fault| warn!(mint = %home.token.mint, fault, "unbacked abroad"));
            for route in routes {
                let (bridge, failure) =
                    (read.as_ref().ok().cloned(), read.as_ref().err().map(ToString::to_string));
                let mut crossing = Crossing {
                    route: route.clone(),
                    bridge,
                    published: None,
                    over_budget: false,
                    failure,
                };
                if self.destinations.contains(&route.name)
                    && let Err(error) = self.publish(cranker, &home, &mut crossing).await
                {
                    crossing.failure = Some(error.to_string());
                }
                if let Some(cause) = &crossing.failure {
                    warn!(mint = %route.mint, route = route.name, cause = plain(cause), "route failed");
                }
                crossings.push(crossing);
            }
        }
        Ok(crossings)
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
        let feed = crossing.abroad().map(|abroad| abroad.feed);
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
