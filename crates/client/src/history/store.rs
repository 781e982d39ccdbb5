//! Getting transactions: from the cache, or else from the node, in parallel and at a set pace.

use std::{collections::HashMap, num::NonZeroU32, path::PathBuf, time::Duration};

use futures::{StreamExt, stream};
use serde_json::Value;
use solana_signature::Signature;
use tokio::time::{Instant, sleep_until};

use super::cache::Cache;
use crate::{
    Chain, Error, Landed, Result, Token,
    rpc::{Listed, Listing},
};

/// How history is fetched.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The folder in which fetched transactions are kept. By default they are not.
    pub cache: Option<PathBuf>,
    /// How many requests to have in flight.
    pub parallel: usize,
    /// The most transactions to ask for in a second.
    pub rate_limit: Option<NonZeroU32>,
    /// Keeps the node's own JSON in memory, which [`History::export`](super::History::export) needs.
    pub exportable: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { cache: None, parallel: 8, rate_limit: None, exportable: false }
    }
}

/// How far the work has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    Listed {
        signatures: u64,
    },
    /// Of the events, or the transactions, that are looked for.
    Found {
        found: u64,
        of: u64,
    },
}

/// A transaction, or `None` if no node has it, or the error that this release cannot read it.
pub type Fetched = Result<Option<Landed>>;

pub struct Store<'a> {
    pub chain: &'a Chain,
    pub token: Token,
    pub cache: Cache,
    /// What has been read, less all that concerns other mints.
    pub held: HashMap<Signature, Landed>,
    /// The node's own JSON of the transactions with events, if they are to be exported.
    pub texts: Option<HashMap<Signature, String>>,
    /// Whether what is held must be fetched again before it is believed.
    pub is_suspect: bool,
    pub watcher: Box<dyn Fn(Progress) + Send + Sync + 'a>,
    parallel: usize,
    pause: Duration,
    next_turn: Instant,
    listed: u64,
}

impl<'a> Store<'a> {
    pub fn open(chain: &'a Chain, token: Token, options: &Options) -> Self {
        let mut store = Self {
            chain,
            token,
            cache: Cache::open(options.cache.as_deref(), &token.mint),
            held: HashMap::new(),
            texts: options.exportable.then(HashMap::new),
            is_suspect: false,
            watcher: Box::new(drop),
            parallel: options.parallel.max(1),
            pause: options
                .rate_limit
                .map_or(Duration::ZERO, |it| Duration::from_secs(1) / it.get()),
            next_turn: Instant::now(),
            listed: 0,
        };
        for json in store.cache.transactions() {
            if let Ok(landed) = store.parse(&json) {
                store.held.insert(landed.signature, landed);
            }
        }
        store
    }

    pub fn report(&self, progress: Progress) {
        (self.watcher)(progress);
    }

    pub async fn list(&mut self, listing: &mut Listing<'_>) -> Result<Vec<Listed>> {
        let page = listing.next().await?;
        self.listed += page.len() as u64;
        self.report(Progress::Listed { signatures: self.listed });
        Ok(page)
    }

    /// What is held counts only in the slot in which the node now lists it.
    pub async fn get(&mut self, wanted: Vec<Listed>) -> Result<Vec<(Listed, Fetched)>> {
        let (mut found, mut absent) = (Vec::new(), Vec::new());
        for listed in wanted {
            match self.held.get(&listed.signature) {
                Some(landed) if landed.slot == listed.slot && !self.is_suspect => {
                    found.push((listed, Ok(Some(landed.clone()))))
                }
                _ => absent.push(listed),
            }
        }
        found.extend(self.fetch(absent).await?);
        Ok(found)
    }

    /// Asks the node, whatever is held.
    pub async fn fetch(&mut self, wanted: Vec<Listed>) -> Result<Vec<(Listed, Fetched)>> {
        let (chain, pause, mut next_turn) = (self.chain, self.pause, self.next_turn);
        let paced = stream::iter(wanted).map(|listed| {
            let turn = next_turn.max(Instant::now());
            next_turn = turn + pause;
            async move {
                if !pause.is_zero() {
                    sleep_until(turn).await;
                }
                (listed, chain.transaction_json(&listed.signature).await)
            }
        });
        let (mut fetches, mut found) = (paced.buffer_unordered(self.parallel), Vec::new());
        while let Some((listed, json)) = fetches.next().await {
            match json.and_then(|json| json.map(|json| self.keep(json)).transpose()) {
                Err(error) if !matches!(error, Error::UnknownVersion(_)) => return Err(error),
                fetched => found.push((listed, fetched)),
            }
        }
        drop(fetches);
        self.next_turn = next_turn;
        Ok(found)
    }

    pub fn parse(&mut self, json: &Value) -> Result<Landed> {
        let landed = Landed::parse(&self.token.program, json)?.only(&self.token.mint);
        if let Some(texts) = self.texts.as_mut().filter(|_| landed.sequences().next().is_some()) {
            texts.insert(landed.signature, json.to_string());
        }
        Ok(landed)
    }

    fn keep(&mut self, mut json: Value) -> Result<Landed> {
        json.pointer_mut("/meta/logMessages").map(Value::take);
        let landed = self.parse(&json)?;
        if self.held.insert(landed.signature, landed.clone()).as_ref() != Some(&landed) {
            self.cache.add(&json);
        }
        Ok(landed)
    }
}
