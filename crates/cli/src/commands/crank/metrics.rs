//! `/metrics`, for Prometheus, and `/health`.

use std::{
    net::SocketAddr,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use anyhow::Result;
use axum::{
    Router,
    extract::State,
    http::{StatusCode, header::CONTENT_TYPE},
    response::IntoResponse,
    routing::get,
};
use frs_client::{
    checks,
    crank::{Crossing, Pass, Standing},
};
use prometheus_client::{
    encoding::text::encode,
    metrics::{counter::Counter, family::Family, gauge::Gauge},
    registry::Registry,
};
use tokio::net::TcpListener;

use crate::{exit::Exit, output::event::pending};

/// How long a pass may take, on top of the pause before it, before the crank counts as stuck.
const PASS_ALLOWANCE: Duration = Duration::from_secs(600);

/// A metric's name, its help, and how it is read.
type Metric<T> = (&'static str, &'static str, fn(&T) -> Option<u64>);
type Labels = [(&'static str, String); 2];
type Gauges = Family<Labels, Gauge>;

const PER_TOKEN: [Metric<Standing>; 12] = [
    ("lag_seconds", "For how long the token has been due, by the chain's clock", |it| {
        Some(it.lag.unwrap_or(0))
    }),
    ("carry_owed_units", "Carry not yet minted, in billionths of a token", |it| {
        Some(it.carry_owed().0)
    }),
    ("token_failing", "1 if the token could not be read or reconciled", |it| {
        Some(it.failure.is_some().into())
    }),
    ("attestation_age_seconds", "The age of the last count", |it| Some(it.backing.as_ref()?.age)),
    ("attestation_stale", "1 if the last count is too old to allow issuing", |it| {
        Some(it.backing.as_ref()?.stale.into())
    }),
    ("shortfall_units", "What the last count lacks, in billionths of the token's unit", |it| {
        Some(it.backing.as_ref()?.shortfall.0)
    }),
    ("open_requests", "How many requests to redeem are open", |it| {
        Some(it.requests.as_ref()?.len() as u64)
    }),
    ("oldest_request_age_seconds", "For how long the oldest has waited", |it| {
        let (now, oldest) = (it.snapshot.as_ref()?.time, it.requests.as_ref()?.first());
        Some(oldest.map_or(0, |it| now.saturating_sub(it.requested_at)))
    }),
    ("requests_unread", "1 if the node did not list the requests", |it| {
        Some(it.requests.is_none().into())
    }),
    ("pending_changes", "Announced changes of the rate, a role or a limit", |it| {
        let snapshot = it.snapshot.as_ref()?;
        let of_rate = snapshot.schedule().ok()?.change.is_some();
        Some(pending(&snapshot.config).len() as u64 + u64::from(of_rate))
    }),
    ("recovery_under_way", "1 if the heir is replacing the admin", |it| {
        it.snapshot.as_ref().map(|it| it.config.recovery(it.time).is_some().into())
    }),
    ("recovery_wait_seconds", "For how much longer that recovery must wait", |it| {
        let it = it.snapshot.as_ref()?;
        Some(it.config.recovery(it.time)?.ready_at.saturating_sub(it.time))
    }),
];

/// Routes that share an escrow each report the whole of it.
const PER_ROUTE: [Metric<Crossing>; 11] = [
    ("bridge_failing", "1 if the route could not be read, or published to", |it| {
        Some(it.failure.is_some().into())
    }),
    ("bridge_escrow_units", "The route's escrow, in billionths of a token", |it| {
        Some(it.escrow()?.tokens.0)
    }),
    ("bridge_supply_units", "The supply on its far chain", |it| Some(it.abroad()?.supply.0)),
    ("bridge_in_flight_units", "In the escrow, and on no far chain", |it| {
        Some(it.escrow()?.in_flight().0)
    }),
    ("bridge_unbacked_units", "Abroad, and not in the escrow", |it| {
        Some(it.escrow()?.unbacked().0)
    }),
    ("bridge_firm_seconds", "For how much longer the feed is exact", |it| {
        let abroad = it.abroad().filter(|abroad| abroad.route.has_feed())?;
        Some(it.bridge.as_ref()?.firm_for(abroad).unwrap_or(0))
    }),
    ("bridge_ata_payer_lamports", "What pays for new holders' accounts", |it| {
        Some(it.escrow()?.account_payer.1)
    }),
    ("bridge_feed_wrong", "1 if its feed is false, open to anyone, or not the token's", |it| {
        it.is_feed_wrong().map(Into::into)
    }),
    ("bridge_warnings", "How many checks of its escrow's routes do not hold", |it| {
        count(it, |_| true)
    }),
    ("bridge_checks_failed", "How many of those fail", |it| {
        count(it, |state| state == checks::State::Fails)
    }),
    ("bridge_checks_unmade", "How many of those could not be made", |it| {
        count(it, |state| state == checks::State::NotChecked)
    }),
];

fn count(crossing: &Crossing, counts: fn(checks::State) -> bool) -> Option<u64> {
    let checks = crossing.bridge.as_ref()?.checks();
    checks.warnings().filter(|check| counts(check.state)).count().try_into().ok()
}

#[derive(Clone)]
pub struct Metrics(Arc<Mutex<Readings>>);

#[derive(Default)]
struct Readings {
    registry: Registry,
    per_token: [Gauges; PER_TOKEN.len()],
    per_route: [Gauges; PER_ROUTE.len()],
    payer_balance: Gauge,
    budget_left: Gauge,
    healthy: Gauge,
    transactions: Counter,
    fees: Counter,
    failed_passes: Counter,
    /// When the last pass ended, and what was wrong with it.
    last_pass: Option<(Instant, Option<&'static str>)>,
    patience: Duration,
}

impl Metrics {
    pub fn new(poll: Duration) -> Self {
        let mut it = Readings {
            registry: Registry::with_prefix("frs"),
            patience: poll + PASS_ALLOWANCE,
            ..Readings::default()
        };
        for ((name, help, _), family) in PER_TOKEN.iter().zip(&it.per_token) {
            it.registry.register(*name, *help, family.clone());
        }
        for ((name, help, _), family) in PER_ROUTE.iter().zip(&it.per_route) {
            it.registry.register(*name, *help, family.clone());
        }
        for (name, help, gauge) in [
            ("payer_balance_lamports", "The fee payer's balance", &it.payer_balance),
            ("budget_left_lamports", "What is left of the day's fee budget", &it.budget_left),
            ("healthy", "1 if /health answers 200", &it.healthy),
        ] {
            it.registry.register(name, help, gauge.clone());
        }
        let cut_short = "Passes that the RPC or the payer's funds cut short";
        for (name, help, counter) in [
            ("transactions", "Transactions sent in passes that ended", &it.transactions),
            ("fees_lamports", "Their fees", &it.fees),
            ("failed_passes", cut_short, &it.failed_passes),
        ] {
            it.registry.register(name, help, counter.clone());
        }
        Self(Arc::new(it.into()))
    }

    /// Starts serving these and `more`, and returns the address that it took.
    pub async fn serve(&self, address: SocketAddr, more: Router) -> Result<SocketAddr> {
        let listener = TcpListener::bind(address).await;
        let listener = listener.map_err(|error| {
            Exit::BadInput.because(format!(
                "cannot listen on {address}: {error}. Choose another with --listen"
            ))
        })?;
        let address = listener.local_addr()?;
        let routes = Router::new().route("/metrics", get(metrics)).route("/health", get(health));
        tokio::spawn(
            axum::serve(listener, more.merge(routes.with_state(self.clone()))).into_future(),
        );
        Ok(address)
    }

    pub fn record(&self, pass: &Pass) {
        let mut it = self.readings();
        fill(&it.per_token, &PER_TOKEN, &pass.tokens, |it| {
            [("mint", it.token.mint.to_string()), ("symbol", it.symbol.clone())]
        });
        fill(&it.per_route, &PER_ROUTE, &pass.crossings, |it| {
            [("mint", it.route.mint.to_string()), ("route", it.route.name.clone())]
        });
        it.payer_balance.set(gauge(pass.payer_balance));
        it.budget_left.set(gauge(pass.budget_left));
        it.transactions.inc_by(pass.transactions);
        it.fees.inc_by(pass.fees);
        it.last_pass =
            Some((Instant::now(), pass.over_budget.then_some("the day's fee budget is spent")));
    }

    pub fn record_failure(&self) {
        let mut it = self.readings();
        it.failed_passes.inc();
        it.last_pass = Some((Instant::now(), Some("the last pass failed; see the log")));
    }

    fn readings(&self) -> MutexGuard<'_, Readings> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Readings {
    /// One failing token is no ailment, since anyone can make one.
    fn ailment(&self) -> Option<&'static str> {
        match self.last_pass {
            None => Some("no pass has ended yet"),
            Some((ended, _)) if ended.elapsed() > self.patience => Some("no pass has ended lately"),
            Some((_, fault)) => fault,
        }
    }
}

fn fill<T>(families: &[Gauges], metrics: &[Metric<T>], all: &[T], labels: fn(&T) -> Labels) {
    for (family, (.., read)) in families.iter().zip(metrics) {
        family.clear();
        for (it, value) in all.iter().filter_map(|it| Some((it, read(it)?))) {
            family.get_or_create(&labels(it)).set(gauge(value));
        }
    }
}

fn gauge(value: u64) -> i64 {
    value.try_into().unwrap_or(i64::MAX)
}

async fn metrics(State(metrics): State<Metrics>) -> impl IntoResponse {
    let (it, mut text) = (metrics.readings(), String::new());
    it.healthy.set(it.ailment().is_none().into());
    let encoded = encode(&mut text, &it.registry).map_err(|_| StatusCode::INTERNAL_SERVER_ERROR);
    encoded.map(|()| {
        ([(CONTENT_TYPE, "application/openmetrics-text; version=1.0.0; charset=utf-8")], text)
    })
}

async fn health(State(metrics): State<Metrics>) -> impl IntoResponse {
    metrics
        .readings()
        .ailment()
        .map_or((StatusCode::OK, "ok"), |ailment| (StatusCode::SERVICE_UNAVAILABLE, ailment))
}
