//! The options for fetching a token's history, and its progress bar.

use std::{num::NonZeroU32, path::PathBuf, time::Duration};

use anyhow::Result;
use frs_client::{
    Chain, Error, Token,
    checks::Name,
    history::{Audited, History, Options, Progress},
};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::{
    exit::Exit,
    output::{checks::conclude, heed, secret, warn},
};

#[derive(clap::Args)]
pub struct Fetching {
    /// Start from a file that `frs audit --export` wrote, and fetch only what it lacks
    #[arg(long, help_heading = "Fetching", value_name = "FILE")]
    history: Option<PathBuf>,
    /// Check so many of that file's transactions, picked at random, against the node; or `all`
    #[arg(long, help_heading = "Fetching", value_name = "COUNT", requires = "history", value_parser = count)]
    check: Option<usize>,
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
    #[arg(long, help_heading = "Fetching", value_name = "COUNT")]
    rate_limit: Option<NonZeroU32>,
}

/// A history that is being read. Its progress bar goes when it does.
pub struct Reading<'a> {
    pub history: History<'a>,
    pub audited: Audited,
    bar: ProgressBar,
}

impl Fetching {
    pub fn has_file(&self) -> bool {
        self.history.is_some()
    }

    /// What to warn of if no history is read after all, and it was said how to fetch it.
    pub fn idle(&self) -> Option<&'static str> {
        let is_paced =
            self.rate_limit.is_some() || usize::from(self.parallel) != Options::default().parallel;
        let cause = "no history is read here, so the options for fetching it have no effect";
        (self.no_cache || is_paced).then_some(cause)
    }

    /// Refuses a history file, which is one token's.
    pub fn check_for_basket(&self) -> Result<()> {
        match self.history {
            Some(_) => Err(Exit::BadInput
                .because("--history is one token's. Give it with that component's mint")),
            None => Ok(()),
        }
    }

    pub fn options(&self) -> Options {
        let folder =
            self.cache_dir.clone().or_else(|| Some(dirs::cache_dir()?.join("frs/history")));
        let mut options = Options::default();
        options.cache = folder.filter(|_| !self.no_cache);
        (options.parallel, options.rate_limit) = (self.parallel.into(), self.rate_limit);
        options
    }

    /// Audits `token`. If it is to be exported, that takes more memory.
    pub async fn audit<'a>(
        &self,
        chain: &'a Chain,
        token: Token,
        exportable: bool,
    ) -> Result<Reading<'a>> {
        let mut options = self.options();
        options.exportable = exportable;
        let mut history = History::open(chain, token, &options);
        if let Some(path) = &self.history {
            history.start_from(path).map_err(|error| in_file(path, error))?;
        }

        let style =
            ProgressStyle::with_template("{spinner} Reading history {wide_bar} {pos}/{len} {msg}")?;
        let bar = ProgressBar::new(0).with_style(style).with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(Duration::from_millis(200));
        let shown = bar.clone();
        history.watch(move |progress| match progress {
            Progress::Listed { signatures } => shown.set_message(format!("{signatures} listed")),
            Progress::Found { found, of } => {
                shown.set_length(of);
                shown.set_position(found);
            }
            _ => {}
        });
        history.check(self.check.unwrap_or(0)).await?;
        let audited = history.audit().await?;
        Ok(Reading { history, audited, bar })
    }
}

impl Reading<'_> {
    /// A history that is not whole, as an error with its verdict's exit code.
    pub fn require_whole(&self) -> Result<()> {
        let audit = &self.audited.audit;
        if audit.is_whole() { Ok(()) } else { conclude(&audit.checks) }
    }

    /// Clears the progress bar, and warns of what the result rests on.
    pub fn finish(&self) {
        self.bar.finish_and_clear();
        self.history.cache_trouble().iter().for_each(|it| warn(Name::Cache, secret::hide(it)));
        self.audited.audit.checks.iter().filter(|it| it.name == Name::HistoryFile).for_each(heed);
    }
}

/// An error in the history file at `path`.
pub fn in_file(path: &std::path::Path, error: Error) -> anyhow::Error {
    match error {
        Error::HistoryFile(cause) => Exit::BadInput.because(format!("{}: {cause}", path.display())),
        other => other.into(),
    }
}

fn count(text: &str) -> Result<usize, &'static str> {
    let all = text.eq_ignore_ascii_case("all").then_some(usize::MAX);
    all.or(text.parse().ok()).filter(|count| *count > 0).ok_or("expected a count, or all")
}
