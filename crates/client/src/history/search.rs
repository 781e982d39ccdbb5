//! Finding a token's events without fetching the transactions of its readers or of other tokens.
//!
//! Most events settle, and so name the collector, which little else does: its list is read first.
//! Sequence numbers then tell which events are missing, and between which slots. Only there are two
//! more lists read: `Config`'s, which readers are in, and the event authority's, which other
//! tokens are in. An event is in both.

use std::collections::{HashMap, HashSet};

use frs_math::DAY;
use solana_rpc_client::nonblocking::rpc_client::RpcClient;
use solana_signature::Signature;

use super::{
    gaps::{Gap, Gaps},
    store::{Progress, Store},
};
use crate::{
    Error, Landed, Result,
    rpc::{Listed, Listing},
};

/// How many fetches may find nothing before a cheaper way is looked for.
const SPARE: usize = 16;

pub struct Search<'s, 'a> {
    store: &'s mut Store<'a>,
    gaps: Gaps,
    events: u64,
    tried: HashSet<Signature>,
    /// The transactions that hold an event, or minted.
    pub found: Vec<Landed>,
    /// Those that could not be had, and why, if it is not that the node lacks them.
    lacking: Vec<(Listed, Option<Error>)>,
}

/// One of the two lists, and what it holds that may yet be an event.
struct Side<'a> {
    listing: Listing<'a>,
    entries: HashMap<Signature, Listed>,
    is_blank: bool,
}

impl<'s, 'a> Search<'s, 'a> {
    /// For the events in `gaps`, of which some are `known`.
    pub fn new(store: &'s mut Store<'a>, gaps: Gaps, known: Vec<Landed>) -> Self {
        let (tried, found, lacking) = Default::default();
        let mut search = Self { store, events: gaps.missing(), gaps, tried, found, lacking };
        known.into_iter().for_each(|landed| search.accept(landed));
        search
    }

    /// Searches, and returns the transactions that might hold a missing event and could not be had.
    pub async fn run(&mut self) -> Result<Vec<Signature>> {
        let chain = self.store.chain;
        self.by_collector(chain.rpc()).await?;
        self.between_events(chain.rpc()).await?;
        if self.gaps.missing() == 0 {
            // Every event is found, so a node that cannot do this costs nothing.
            let _ = self.beyond_the_last(chain.rpc()).await;
        }
        for node in chain.nodes() {
            // One node has answered, so the failure of another only leaves the gaps open.
            if self.by_collector(node).await.is_ok() {
                let _ = self.between_events(node).await;
            }
        }

        let mut unavailable = Vec::new();
        for (listed, error) in self.lacking.drain(..).filter(|(it, _)| self.gaps.span(it.slot)) {
            unavailable.push(error.map_or(Ok(listed.signature), Err)?);
        }
        unavailable.sort_unstable();
        Ok(unavailable)
    }

    /// Gives up once most of what it fetches holds no event, since anyone can name the collector.
    async fn by_collector(&mut self, node: &RpcClient) -> Result<()> {
        let mut listing = Listing::new(self.store.chain, node, self.store.token.collector);
        let (tried, found) = (self.tried.len(), self.found.len());
        while self.gaps.oldest().is_some_and(|gap| !listing.is_past(gap.low)) {
            for entries in self.store.list(&mut listing).await?.chunks(2 * SPARE) {
                let wanted = entries.iter().filter(|entry| self.gaps.span(entry.slot));
                self.fetch(wanted.copied().collect()).await?;
                if self.tried.len() - tried > SPARE + 2 * (self.found.len() - found) {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    async fn between_events(&mut self, node: &RpcClient) -> Result<()> {
        let token = self.store.token;
        let [mut config, mut authority] = [token.config, token.event_authority].map(|address| {
            let listing = Listing::new(self.store.chain, node, address);
            Side { listing, entries: HashMap::new(), is_blank: true }
        });
        let mut ceiling = u64::MAX;
        while let Some(gap) = self.gaps.newest_below(ceiling) {
            for side in [&mut config, &mut authority] {
                side.entries.retain(|key, it| it.slot <= gap.high && !self.tried.contains(key));
                if let Some((signature, slot)) = self.gaps.above(&gap) {
                    side.listing.skip_to(&signature, slot);
                }
            }
            config.drop_what_is_not_in(&authority);
            authority.drop_what_is_not_in(&config);

            let is_listed = config.covers(&gap) && authority.covers(&gap);
            let candidates = candidates(&gap, &config, &authority);
            let enough = gap.size().saturating_add(SPARE);
            if !candidates.is_empty() && (is_listed || candidates.len() <= enough) {
                self.fetch(likeliest(candidates, enough)).await?;
            } else if is_listed || (config.covers(&gap) && config.within(&gap).next().is_none()) {
                ceiling = gap.first;
            } else {
                let is_behind = authority.listing.frontier() > config.listing.frontier();
                let side = if is_behind { &mut authority } else { &mut config };
                let page = self.store.list(&mut side.listing).await?;
                side.is_blank &= page.is_empty();
                side.entries.extend(page.into_iter().map(|entry| (entry.signature, entry)));
            }
        }
        Ok(())
    }

    /// A glance at the newest transactions, for events that a stale or altered `Config` does not count.
    async fn beyond_the_last(&mut self, node: &RpcClient) -> Result<()> {
        let (chain, token) = (self.store.chain, self.store.token);
        let since = self.found.iter().map(|landed| landed.slot).max().unwrap_or(0);
        let mut newest = self.store.list(&mut Listing::new(chain, node, token.config)).await?;
        newest.retain(|entry| entry.slot >= since && !self.tried.contains(&entry.signature));
        if !newest.is_empty() {
            let page =
                self.store.list(&mut Listing::new(chain, node, token.event_authority)).await?;
            let named: HashSet<_> = page.iter().map(|entry| entry.signature).collect();
            newest.retain(|entry| named.contains(&entry.signature));
        }
        self.fetch(likeliest(newest, SPARE / 2)).await
    }

    async fn fetch(&mut self, mut wanted: Vec<Listed>) -> Result<()> {
        wanted.retain(|entry| self.tried.insert(entry.signature));
        for (listed, fetched) in self.store.get(wanted).await? {
            match fetched {
                Ok(Some(landed)) => self.accept(landed),
                other => self.lacking.push((listed, other.err())),
            }
        }
        let found = self.events - self.gaps.missing();
        self.store.report(Progress::Found { found, of: self.events });
        Ok(())
    }

    fn accept(&mut self, landed: Landed) {
        self.tried.insert(landed.signature);
        self.gaps.close(&landed);
        if !(landed.events.is_empty()
            && landed.unknown_events.is_empty()
            && landed.mintings.is_empty())
        {
            self.found.push(landed);
        }
    }
}

impl Side<'_> {
    fn covers(&self, gap: &Gap) -> bool {
        self.listing.is_past(gap.low)
    }

    fn within(&self, gap: &Gap) -> impl Iterator<Item = Listed> {
        self.entries.values().filter(|entry| gap.spans(entry.slot)).copied()
    }

    /// Some nodes keep no list for a busy address, so a blank one rules nothing out.
    fn drop_what_is_not_in(&mut self, other: &Self) {
        self.entries.retain(|signature, entry| {
            other.is_blank
                || !other.listing.is_past(entry.slot)
                || other.entries.contains_key(signature)
        });
    }
}

/// What both lists hold in `gap`. One list will do if it holds just as many as are missing.
fn candidates(gap: &Gap, config: &Side, authority: &Side) -> Vec<Listed> {
    let is_exact = |side: &&Side| side.covers(gap) && side.within(gap).count() == gap.size();
    if let Some(side) = [config, authority].into_iter().find(is_exact) {
        return side.within(gap).collect();
    }
    let is_unlisted = authority.is_blank && authority.covers(gap);
    config
        .within(gap)
        .filter(|it| is_unlisted || authority.entries.contains_key(&it.signature))
        .collect()
}

/// The `count` that are nearest to the start or the end of their day's run. Of many `reconcile`s
/// in a day it is the first that mints.
fn likeliest(mut candidates: Vec<Listed>, count: usize) -> Vec<Listed> {
    candidates.sort_unstable_by_key(|entry| (entry.slot, entry.signature));
    let day = |entry: &Listed| entry.time.map(|time| time / DAY as i64);
    let days = candidates.chunk_by(|a, b| day(a) == day(b));
    let ranked = days.flat_map(|run| {
        run.iter().enumerate().map(|(index, entry)| (index.min(run.len() - 1 - index), *entry))
    });
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked.into_iter().take(count).map(|(_, entry)| entry).collect()
}
