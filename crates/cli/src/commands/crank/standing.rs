//! What a pass knows of one token.

use std::rc::Rc;

use frs_client::{Error, Result, Snapshot, Token};
use frs_math::{Asset, Tokens};
use tracing::{info, warn};

use super::due::Rule;
use crate::output::{event::pending, text::plain};

pub struct Standing {
    pub token: Token,
    /// Cut down to what is safe in a log or a label.
    pub symbol: String,
    pub created_at: u64,
    /// For how long it has been due, if it still is.
    pub lag: Option<u64>,
    /// Carry that a reconcile would mint.
    mintable: Tokens,
    /// Carry that stays owed, since the collector cannot receive it.
    blocked: Tokens,
    /// The last count's age, whether that is too old, and its shortfall.
    pub attestation: Option<(u64, bool, Asset)>,
    /// As it was last read, if it could be.
    pub snapshot: Option<Snapshot>,
    /// When each open request was made, if the node has listed them.
    pub requests: Option<Vec<u64>>,
    pub reconciled: bool,
    pub failure: Option<Rc<Error>>,
}

impl Standing {
    /// A token that cannot be read stands as failed, and is not due.
    pub fn new(token: Token, snapshot: Result<Snapshot>, rule: Rule) -> Self {
        let mut standing = Self {
            token,
            symbol: String::new(),
            created_at: 0,
            lag: None,
            mintable: Tokens::ZERO,
            blocked: Tokens::ZERO,
            attestation: None,
            snapshot: None,
            requests: None,
            reconciled: false,
            failure: None,
        };
        if let Err(error) = snapshot.and_then(|snapshot| standing.read(&snapshot, rule)) {
            standing.fail(error.into());
        }
        standing
    }

    /// Carry not yet minted.
    pub fn carry_owed(&self) -> Tokens {
        self.mintable.plus(self.blocked).unwrap_or(Tokens::MAX)
    }

    /// The age of its oldest open request, or 0 if it has none.
    pub fn longest_wait(&self) -> Option<u64> {
        let (now, oldest) = (self.snapshot.as_ref()?.time, self.requests.as_ref()?.iter().min());
        Some(oldest.map_or(0, |at| now.saturating_sub(*at)))
    }

    /// Of the rate, a role or a limit.
    pub fn pending_changes(&self) -> Option<u64> {
        let snapshot = self.snapshot.as_ref()?;
        let of_rate = snapshot.schedule().ok()?.change.is_some();
        Some(pending(&snapshot.config).len() as u64 + u64::from(of_rate))
    }

    /// The recovery under way, if any; and `None` if the token could not be read.
    pub fn recovery(&self) -> Option<Option<frs::Recovery>> {
        self.snapshot.as_ref().map(|it| it.config.recovery(it.time))
    }

    pub fn succeed(&mut self, signature: &str) {
        let (mint, minted) = (self.token.mint, std::mem::take(&mut self.mintable));
        info!(%mint, symbol = self.symbol, %minted, lag = self.lag, signature, "reconciled");
        (self.reconciled, self.lag) = (true, None);
    }

    pub fn fail(&mut self, error: Rc<Error>) {
        let cause = plain(&error.to_string());
        warn!(mint = %self.token.mint, symbol = self.symbol, cause, "token failed");
        self.failure = Some(error);
    }

    fn read(&mut self, snapshot: &Snapshot, rule: Rule) -> Result<()> {
        let safe = |c: char| if c.is_ascii_alphanumeric() || ".-".contains(c) { c } else { '_' };
        self.symbol = snapshot.mint.symbol.chars().take(16).map(safe).collect();
        self.created_at = snapshot.config.created_at;
        self.attestation = snapshot.backing()?.map(|it| (it.age, it.stale, it.shortfall));

        let due = snapshot.due()?;
        (self.mintable, self.blocked) = (due.settlement.minted, due.ledger.carry_owed);
        self.lag = rule.lag(&snapshot.config, &due);
        self.snapshot = Some(snapshot.clone());
        Ok(())
    }
}
