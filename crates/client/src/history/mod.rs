//! A token's history, at a cost that follows its events and not its popularity.
//!
//! ```no_run
//! use frs_client::{Chain, Token, history::{History, Options}};
//!
//! # async fn check(chain: &Chain, token: Token) -> frs_client::Result<()> {
//! let mut options = Options::default();
//! options.cache = Some("cache".into());
//! let audited = History::open(chain, token, &options).audit().await?;
//! println!("{} events: {:?}", audited.audit.events, audited.audit.verdict);
//! # Ok(())
//! # }
//! ```

mod cache;
mod file;
mod follow;
mod gaps;
mod past;
mod search;
mod store;
mod witness;

use std::{
    collections::HashMap,
    hash::{BuildHasher, RandomState},
    path::Path,
    time::Duration,
};

use anchor_lang::prelude::Pubkey;
pub use follow::Follower;
use gaps::Gaps;
use search::Search;
use solana_signature::Signature;
use store::Store;
pub use store::{Options, Progress};
use tokio::time::sleep;

use crate::{
    Chain, Error, Landed, Result, Snapshot, Token,
    audit::{Audit, Fault, Verdict},
    checks::{Check, Name},
    rpc::Listed,
};

const SECOND_LOOK: Duration = Duration::from_millis(500);
/// How many of an account's transactions are fetched between two reports of progress.
const STRIDE: usize = 64;

/// An audit, and what it read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Audited {
    pub snapshot: Snapshot,
    pub audit: Audit,
    /// The transactions that hold the token's events, oldest first.
    pub transactions: Vec<Landed>,
    /// How many of them rest on the word of a published file alone.
    pub unconfirmed: usize,
}

/// The transactions that named one account.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Found {
    pub landed: Vec<Landed>,
    /// Those that the node listed and could not give.
    pub unavailable: Vec<Signature>,
}

/// One token's history, as far as it has been read.
pub struct History<'a> {
    store: Store<'a>,
    /// What a file says, and no node has yet.
    published: HashMap<Signature, Landed>,
    /// What the node has confirmed of it.
    confirmed: Vec<Landed>,
    /// What it was asked to confirm, and lacks.
    unconfirmable: Vec<Signature>,
    /// What it has otherwise.
    disputed: Option<Signature>,
}

impl<'a> History<'a> {
    pub fn open(chain: &'a Chain, token: Token, options: &Options) -> Self {
        let (published, confirmed, unconfirmable, disputed) = Default::default();
        let store = Store::open(chain, token, options);
        Self { store, published, confirmed, unconfirmable, disputed }
    }

    /// Has `watcher` told of each step.
    pub fn watch(&mut self, watcher: impl Fn(Progress) + Send + Sync + 'a) {
        self.store.watcher = Box::new(watcher);
    }

    /// Why the cache is not being written, if it should be.
    pub fn cache_trouble(&self) -> Option<&str> {
        self.store.cache.trouble.as_deref()
    }

    pub(crate) fn chain(&self) -> &'a Chain {
        self.store.chain
    }

    /// Takes the events in a published file as found. Nothing of it goes into the cache.
    pub fn start_from(&mut self, path: &Path) -> Result<()> {
        let (token, mut published) = (self.store.token, HashMap::new());
        file::read(path, &token, |json| {
            let landed = self.store.parse(json)?;
            published.insert(landed.signature, landed);
            Ok(())
        })?;
        self.published = published;
        Ok(())
    }

    /// Asks the node for up to `count` of the file's transactions, picked at random. The audit then
    /// fails if one differs, and is incomplete if the node lacks one.
    pub async fn check(&mut self, count: usize) -> Result<()> {
        let listed = |it: &Landed| Listed { signature: it.signature, slot: it.slot, time: None };
        let (mut sample, random) =
            (Vec::from_iter(self.published.values().map(listed)), RandomState::new());
        sample.sort_by_cached_key(|entry| random.hash_one(entry.signature));
        sample.truncate(count);
        for (index, entries) in sample.chunks(STRIDE).enumerate() {
            let (found, of) = ((index * STRIDE) as u64, sample.len() as u64);
            self.store.report(Progress::Found { found, of });
            for (listed, fetched) in self.store.fetch(entries.to_vec()).await? {
                match fetched? {
                    Some(landed) => self.confirmed.push(landed),
                    None => self.unconfirmable.push(listed.signature),
                }
            }
        }
        Ok(())
    }

    /// Finds the token's events, and audits it.
    ///
    /// A node's index can lag its accounts, and its accounts each other, and a cache can be of a
    /// chain that was reset. So anything short of a pass gets a second look.
    pub async fn audit(&mut self) -> Result<Audited> {
        let had_cache = !self.store.held.is_empty();
        let first = self.audit_once().await?;
        if first.audit.verdict == Verdict::Pass {
            return Ok(first);
        }
        sleep(SECOND_LOOK).await;
        self.store.is_suspect = had_cache && first.audit.is_history_wrong();
        let second = self.audit_once().await;
        self.store.is_suspect = false;
        second
    }

    /// Refuses a `path` to which [`Self::export`] would not write, before any work is done.
    pub fn check_export(path: &Path, mint: &crate::Pubkey) -> Result<()> {
        file::check_replaceable(path, mint)
    }

    /// Writes what was `audited` as one file. It replaces only an earlier export of the same token.
    pub fn export(&self, audited: &Audited, path: &Path) -> Result<()> {
        let not_kept = || Error::HistoryFile("the history was not opened as exportable".into());
        let texts = self.store.texts.as_ref().ok_or_else(not_kept)?;
        let texts = audited.transactions.iter().filter_map(|it| texts.get(&it.signature));
        file::write(path, &self.store.token, &Vec::from_iter(texts.map(String::as_str)))
    }

    /// Every transaction that named `address`. The nodes' lists say what exists, and the cache only
    /// saves fetching it again.
    pub async fn of(&mut self, address: &Pubkey) -> Result<Found> {
        let listed = self.store.chain.signatures(address).await?.into_iter();
        let listed =
            Vec::from_iter(listed.map(|(signature, slot)| Listed { signature, slot, time: None }));
        let mut found = Found::default();
        for entries in listed.chunks(STRIDE) {
            for (entry, fetched) in self.store.get(entries.to_vec()).await? {
                match fetched? {
                    Some(landed) => found.landed.push(landed),
                    None => found.unavailable.push(entry.signature),
                }
            }
            self.store.report(Progress::Found {
                found: found.landed.len() as u64,
                of: listed.len() as u64,
            });
        }
        found.unavailable.sort_unstable();
        Ok(found)
    }

    async fn audit_once(&mut self) -> Result<Audited> {
        let chain = self.store.chain;
        let snapshot = chain.snapshot(&self.store.token).await?;
        let known = self.known().await;
        let mut search =
            Search::new(&mut self.store, Gaps::between(0, snapshot.config.sequence, 0), known);
        let mut unavailable = search.run().await?;
        let mut transactions = search.found;
        transactions.sort_by_key(|landed| (landed.slot, landed.sequences().next()));

        let is_unconfirmed = |landed: &Landed| self.published.contains_key(&landed.signature);
        let confirmed = transactions.iter().filter(|landed| !is_unconfirmed(landed));
        let index = Vec::from_iter(confirmed.map(|landed| (landed.signature, landed.slot)));
        let unconfirmed = transactions.len() - index.len();
        if !index.is_empty() {
            self.store.cache.set_index(&index);
        }

        unavailable.extend(self.unconfirmable.iter().filter(|it| self.published.contains_key(it)));
        let mut audit = Audit::of_history(&snapshot, &transactions, &unavailable)?;
        let disputed = self.disputed.map(|signature| Fault {
            signature: Some(signature),
            ..Fault::in_state("the node has this transaction otherwise")
        });
        let blamed = match (disputed, &audit.history) {
            (Some(fault), _) => Some(fault),
            _ if unconfirmed == 0 => None,
            (_, Verdict::Fail(fault)) => Some(fault.clone()),
            _ => witness::contradiction(chain, &snapshot, &transactions, is_unconfirmed).await?,
        };
        if let Some(Fault { cause, sequence, signature }) = blamed {
            let cause = format!(
                "{cause}. That is with the history file: audit without it, to see whether the file or the token is at fault"
            );
            audit.refute(Fault { cause, sequence, signature });
        }
        audit.finish(&snapshot)?;
        audit.add((unconfirmed != 0).then(|| {
            let cause = format!(
                "{unconfirmed} of the {} transactions rest on the history file's word. `--check all` asks the node for them",
                transactions.len()
            );
            Check::doubtful(Name::HistoryFile, cause)
        }));
        Ok(Audited { snapshot, audit, transactions, unconfirmed })
    }

    /// What need not be searched for: the last search's finds, up to the newest that is still on
    /// the chain, and then the file's.
    async fn known(&mut self) -> Vec<Landed> {
        let index = if self.store.is_suspect { Vec::new() } else { self.store.cache.index() };
        let anchor = self.store.chain.newest_standing(&index).await;
        let standing = index.iter().filter(|(_, slot)| Some(*slot) <= anchor);
        let held = standing.filter_map(|(signature, slot)| {
            self.store.held.get(signature).filter(|landed| landed.slot == *slot)
        });
        let mut known: HashMap<_, _> =
            held.chain(&self.confirmed).map(|landed| (landed.signature, landed.clone())).collect();

        for landed in known.values() {
            // Not every node knows a block's time.
            let differs = |theirs: Landed| {
                Landed { time: landed.time.and(theirs.time.or(landed.time)), ..theirs } != *landed
            };
            if self.published.remove(&landed.signature).is_some_and(differs) {
                self.disputed = Some(landed.signature);
            }
        }
        known.extend(self.published.clone());
        known.into_values().collect()
    }
}
