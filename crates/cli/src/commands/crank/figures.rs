//! `/tokens/MINT`: a token's supply, reserve and `q`, for aggregators.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use axum::{
    Router,
    extract::{Path, State},
    http::{
        StatusCode,
        header::{ACCESS_CONTROL_ALLOW_ORIGIN, CACHE_CONTROL, CONTENT_TYPE},
    },
    response::IntoResponse,
    routing::get,
};
use frs_client::{Pubkey, Snapshot, crank::Standing};
use frs_math::{Asset, Tokens};
use serde_json::{Value, json};

use crate::output::{event::units, text::time};

/// How long a pass may take, on top of the pause before it, before the last one's figures are stale.
const ALLOWANCE: Duration = Duration::from_secs(120);

type Answer<T> = Result<T, (StatusCode, &'static str)>;

#[derive(Clone)]
pub struct Figures(Arc<Mutex<Board>>);

struct Board {
    /// `None` for a token that could not be read.
    tokens: HashMap<Pubkey, Option<Value>>,
    /// The newest slot so far, and when the pass began that first saw it. So figures also grow old
    /// while a node that has stopped keeps answering.
    newest: Option<(u64, Instant)>,
    is_failing: bool,
    limit: Duration,
}

impl Figures {
    pub fn new(poll: Duration) -> Self {
        let (tokens, newest, limit) = (HashMap::new(), None, poll + ALLOWANCE);
        Self(Arc::new(Board { tokens, newest, is_failing: false, limit }.into()))
    }

    pub fn routes(&self) -> Router {
        let routes = Router::new().route("/tokens/{mint}", get(all));
        routes.route("/tokens/{mint}/{figure}", get(one)).with_state(self.clone())
    }

    /// What a pass has read, since it `began`.
    pub fn record(&self, tokens: &[Standing], began: Instant) {
        let mut board = self.board();
        let each = tokens.iter().map(|it| (it.token.mint, it.snapshot.as_ref().and_then(json)));
        (board.tokens, board.is_failing) = (each.collect(), false);
        let slots = tokens.iter().filter_map(|it| Some(it.snapshot.as_ref()?.slot));
        board.saw(slots.max().unwrap_or(0), began);
    }

    pub fn record_failure(&self) {
        self.board().is_failing = true;
    }

    fn board(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Board {
    fn saw(&mut self, slot: u64, at: Instant) {
        if self.newest.is_none_or(|(newest, _)| slot > newest) {
            self.newest = Some((slot, at));
        }
    }

    fn read(&self, mint: &str, now: Instant) -> Answer<Value> {
        let unavailable = |cause| (StatusCode::SERVICE_UNAVAILABLE, cause);
        let (_, since) = self.newest.ok_or(unavailable("no pass has ended yet"))?;
        let found = mint.parse().ok().and_then(|mint| self.tokens.get(&mint));
        let found = found.ok_or((StatusCode::NOT_FOUND, "this crank has no such token"))?;
        if self.is_failing {
            return Err(unavailable("the last pass failed, so the figures may be stale"));
        } else if now.duration_since(since) > self.limit {
            return Err(unavailable("no new block has been read lately, so the figures are stale"));
        }
        found.clone().ok_or(unavailable("the token could not be read"))
    }
}

fn json(snapshot: &Snapshot) -> Option<Value> {
    let quote = snapshot.quote(snapshot.time).ok()?;
    let count = snapshot.backing().ok()?.map(|it| (it.count.counted_at, it.shortfall));
    let (counted_at, shortfall) = count.unzip();
    let covered = snapshot.covered(Asset(quote.reserve)).ok()?;
    Some(json!({
        "mint": snapshot.token.mint.to_string(), "symbol": snapshot.mint.symbol,
        "asset": snapshot.config.asset(), "unit": snapshot.config.unit(),
        "time": time(quote.time), "slot": snapshot.slot,
        "supply": units(quote.supply), "carry_due": units(quote.carry_due),
        "reserve": units(quote.reserve), "q": units(quote.q),
        "counted_at": counted_at.map(time),
        "covered": covered.map(|it| it.to_string()), "shortfall": shortfall.map(|it| it.to_string()),
    }))
}

/// A number alone cannot say that it is short, so a reserve that is short is not given as one.
fn bare(token: &Value, figure: &str) -> Answer<String> {
    let is_short = token["shortfall"].as_str().is_some_and(|it| it != Tokens::ZERO.to_string());
    match (figure, token[figure].as_str()) {
        ("reserve", _) if is_short => {
            Err((StatusCode::CONFLICT, "the last count does not cover the reserve. See the JSON"))
        }
        ("supply" | "reserve" | "q", Some(number)) => Ok(number.into()),
        _ => Err((StatusCode::NOT_FOUND, "the figures are supply, reserve and q")),
    }
}

async fn all(State(figures): State<Figures>, Path(mint): Path<String>) -> impl IntoResponse {
    let token = figures.board().read(&mint, Instant::now());
    public(token.map(|it| ([(CONTENT_TYPE, "application/json")], it.to_string())))
}

async fn one(
    State(figures): State<Figures>,
    Path((mint, figure)): Path<(String, String)>,
) -> impl IntoResponse {
    let token = figures.board().read(&mint, Instant::now());
    public(token.and_then(|it| bare(&it, &figure)))
}

/// Any page may read it, and no proxy may keep it.
fn public(answer: impl IntoResponse) -> impl IntoResponse {
    ([(CACHE_CONTROL, "no-store"), (ACCESS_CONTROL_ALLOW_ORIGIN, "*")], answer)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_go_stale_unless_a_pass_reads_a_newer_slot() {
        let (figures, start) = (Figures::new(Duration::from_secs(30)), Instant::now());
        let at = |seconds| start + Duration::from_secs(seconds);
        let is_served = |board: &Board, time| board.read(&frs::ID.to_string(), at(time)).is_ok();
        let mut board = figures.board();
        board.tokens.insert(frs::ID, Some(json!({})));
        assert!(!is_served(&board, 0));
        board.saw(7, at(0));
        board.saw(7, at(140));
        assert!(is_served(&board, 150) && !is_served(&board, 151));
        board.saw(8, at(160));
        assert!(is_served(&board, 161));
    }
}
