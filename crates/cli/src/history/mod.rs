//! Fetching a token's history: in parallel, with progress, and only what is not cached.

mod cache;

use std::{collections::HashMap, path::PathBuf, time::Duration};

use anyhow::Result;
use cache::Cache;
use frs_client::{
    Chain, Landed, Pubkey, Signature, Snapshot, Token,
    audit::{Audit, Verdict},
};
use futures::{StreamExt, stream};
use indicatif::{ProgressBar, ProgressStyle};
use tokio::time::{Instant, sleep, sleep_until};

const SECOND_LOOK: Duration = Duration::from_millis(500);

#[derive(clap::Args)]
pub struct Fetching {
    /// Where fetched transactions are kept [default: frs/history in the user's cache folder]
    #[arg(
        long,
        help_heading = "Fetching",
        env = "FRS_CACHE_DIR",
        hide_env_values = true,
        value_name = "FOLDER"
    )]
    cache_dir: Option<PathBuf>,
    /// Neither read nor write the cache
    #[arg(long, help_heading = "Fetching")]
    no_cache: bool,
    /// How many requests to have in flight
    #[arg(long, help_heading = "Fetching", value_name = "COUNT", value_parser = clap::value_parser!(u8).range(1..=32), default_value = "8")]
    parallel: u8,
    /// The most transactions to ask for in a second [default: as many as the node allows]
    #[arg(long, help_heading = "Fetching", value_name = "COUNT", value_parser = clap::value_parser!(u32).range(1..))]
    rate_limit: Option<u32>,
}

/// The transactions of one token that have been read.
pub struct History<'a> {
    chain: &'a Chain,
    token: Token,
    options: &'a Fetching,
    cache: Option<Cache>,
}

/// The transactions that named one account.
#[derive(Default)]
pub struct Found {
    pub landed: Vec<Landed>,
    /// Those that the node listed and could not give.
    pub unavailable: Vec<Signature>,
}

impl Fetching {
    /// For a chain that will not outlive the command.
    #[cfg(feature = "sandbox")]
    pub const UNCACHED: Self =
        Self { cache_dir: None, no_cache: true, parallel: 8, rate_limit: None };

    pub fn open<'a>(&'a self, chain: &'a Chain, token: Token) -> History<'a> {
        let folder =
            self.cache_dir.clone().or_else(|| Some(dirs::cache_dir()?.join("frs/history")));
        let cache =
            folder.filter(|_| !self.no_cache).and_then(|folder| Cache::open(&folder, &token.mint));
        History { chain, token, options: self, cache }
    }
}

impl History<'_> {
    /// A node's index can lag its accounts, and its accounts each other, so anything short of a
    /// pass or a wrong transaction gets a second look.
    pub async fn audit(&mut self) -> Result<(Snapshot, Audit, Found)> {
        let first = self.audit_once().await?;
        match &first.1.verdict {
            Verdict::Pass => Ok(first),
            Verdict::Fail(fault) if fault.signature.is_some() => Ok(first),
            _ => {
                sleep(SECOND_LOOK).await;
                self.audit_once().await
            }
        }
    }

    async fn audit_once(&mut self) -> Result<(Snapshot, Audit, Found)> {
        let (snapshot, config) = (self.chain.snapshot(&self.token).await?, self.token.config);
        let found = self.of(&config).await?;
        let audit = Audit::run(&snapshot, &found.landed, &found.unavailable)?;
        Ok((snapshot, audit, found))
    }

    /// The node's list says what exists. The cache only saves fetching it again.
    pub async fn of(&mut self, address: &Pubkey) -> Result<Found> {
        let progress = ProgressBar::no_length()
            .with_style(ProgressStyle::with_template("{spinner} Listing transactions")?);
        progress.enable_steady_tick(Duration::from_millis(200));
        let mut wanted: HashMap<Signature, u64> =
            self.chain.signatures(address).await?.into_iter().collect();
        let (chain, mint, mut found) = (self.chain, self.token.mint, Found::default());

        for json in self.cache.iter().flat_map(Cache::transactions) {
            let Ok(landed) = Landed::parse(&chain.program(), &json) else { continue };
            if wanted.get(&landed.signature) == Some(&landed.slot) {
                wanted.remove(&landed.signature);
                found.landed.push(landed.only(&mint));
            }
        }

        progress.set_length(wanted.len() as u64);
        progress.set_style(ProgressStyle::with_template(
            "Fetching transactions {wide_bar} {pos}/{len}, {eta} left",
        )?);
        let gap = self.options.rate_limit.map(|limit| Duration::from_secs(1) / limit);
        let mut next = Instant::now();
        let paced = stream::iter(wanted.into_keys()).map(|signature| {
            let turn = gap.map(|gap| {
                let turn = next.max(Instant::now());
                next = turn + gap;
                turn
            });
            async move {
                if let Some(turn) = turn {
                    sleep_until(turn).await;
                }
                (signature, chain.transaction_json(&signature).await)
            }
        });
        let mut fetches = paced.buffer_unordered(self.options.parallel.into());
        while let Some((signature, json)) = fetches.next().await {
            match json? {
                Some(json) => {
                    found.landed.push(Landed::parse(&chain.program(), &json)?.only(&mint));
                    self.cache = self.cache.take().and_then(|cache| cache.add(json));
                }
                None => found.unavailable.push(signature),
            }
            progress.inc(1);
        }
        progress.finish_and_clear();
        found.unavailable.sort_unstable();
        Ok(found)
    }
}
