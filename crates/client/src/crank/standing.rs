//! What a pass knows of one token.

use std::sync::Arc;

use frs::Request;
use frs_math::Tokens;
use tracing::{info, warn};

use super::options::Options;
use crate::{Backing, Error, Result, Snapshot, Token, text::plain};

/// One token, after a pass.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Standing {
    pub token: Token,
    /// Cut down to what is safe in a log or a label.
    pub symbol: String,
    pub(super) created_at: u64,
    /// For how many seconds it has been due, if it still is.
    pub lag: Option<u64>,
    /// Carry that a reconcile would mint.
    mintable: Tokens,
    /// Carry that stays owed, since the collector cannot receive it.
    blocked: Tokens,
    /// Its last count, which may be known even of a token that fails.
    pub backing: Option<Backing>,
    /// As it was last read, if it could be.
    pub snapshot: Option<Snapshot>,
    /// Its open requests, oldest first, once they have been [observed](super::Crank::observe).
    pub requests: Option<Vec<Request>>,
    pub reconciled: bool,
    pub failure: Option<Arc<Error>>,
}

impl Standing {
    /// A token that cannot be read stands as failed, and is not due.
    pub(super) fn new(token: Token, snapshot: Result<Snapshot>, options: &Options) -> Self {
        let mut standing = Self {
            token,
            symbol: String::new(),
            created_at: 0,
            lag: None,
            mintable: Tokens::ZERO,
            blocked: Tokens::ZERO,
            backing: None,
            snapshot: None,
            requests: None,
            reconciled: false,
            failure: None,
        };
        if let Err(error) = snapshot.and_then(|snapshot| standing.read(&snapshot, options)) {
            standing.fail(error.into());
        }
        standing
    }

    /// Carry not yet minted.
    pub fn carry_owed(&self) -> Tokens {
        self.mintable.plus(self.blocked).unwrap_or(Tokens::MAX)
    }

    pub(super) fn succeed(&mut self, signature: &str) {
        let (mint, minted) = (self.token.mint, std::mem::take(&mut self.mintable));
        info!(%mint, symbol = self.symbol, %minted, lag = self.lag, signature, "reconciled");
        (self.reconciled, self.lag) = (true, None);
    }

    pub(super) fn fail(&mut self, error: Arc<Error>) {
        let cause = plain(&error.to_string());
        warn!(mint = %self.token.mint, symbol = self.symbol, cause, "token failed");
        self.failure = Some(error);
    }

    fn read(&mut self, snapshot: &Snapshot, options: &Options) -> Result<()> {
        let safe = |c: char| if c.is_ascii_alphanumeric() || ".-".contains(c) { c } else { '_' };
        self.symbol = snapshot.mint.symbol.chars().take(16).map(safe).collect();
        self.created_at = snapshot.config.created_at;
        self.backing = snapshot.backing()?;

        let due = snapshot.due()?;
        (self.mintable, self.blocked) = (due.settlement.minted, due.ledger.carry_owed);
        self.lag = options.lag(&snapshot.config, &due);
        self.snapshot = Some(snapshot.clone());
        Ok(())
    }
}
