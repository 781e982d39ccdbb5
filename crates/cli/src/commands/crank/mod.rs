//! `frs crank`

mod figures;
mod metrics;

use std::{
    io::{IsTerminal, stderr},
    net::SocketAddr,
    time::{Duration, Instant},
};

use anyhow::Result;
use frs_client::{
    Error, Pubkey, Signer,
    crank::{self, Options, Pass},
};
use frs_math::Tokens;
use metrics::Metrics;
use serde_json::json;
use tracing::{Level, info, warn};
use tracing_subscriber::{filter::Targets, fmt, prelude::*};

use crate::{
    context::Context,
    exit::{Exit, Figures},
    input,
    output::{Format, mark_on_chain, text},
    submit::Priority,
};

const MAX_BACKOFF: Duration = Duration::from_secs(60);

/// Anyone: reconcile the tokens whose carry is due, once or for ever. It never asks
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs crank $MINT
  frs crank --watch --url https://rpc.example.com --url https://backup.example.com --log-format json")]
pub struct Crank {
    /// The tokens' mints [default: all of the program's]
    #[arg(value_parser = input::address)]
    mints: Vec<Pubkey>,
    /// Keep going until SIGTERM or Ctrl-C
    #[arg(long)]
    watch: bool,
    /// How often to reconcile hourly and per-second tokens. Daily ones are reconciled daily
    #[arg(long, value_name = "SPAN", value_parser = input::span, default_value = "1d")]
    period: u64,
    /// Simulate, and send nothing
    #[arg(long, conflicts_with = "watch")]
    dry_run: bool,
    #[arg(short, long, hide = true)]
    yes: bool,
    /// Also watch the tokens' supplies and feeds on other chains, by this file of routes
    #[arg(long, help_heading = "Other chains", value_name = "FILE")]
    routes: Option<std::path::PathBuf>,
    /// Keep the feeds of the routes with this name firm, from the same budget. May be repeated
    #[arg(long, help_heading = "Other chains", value_name = "NAME", requires = "routes")]
    publish: Vec<String>,
    /// How often to look for due tokens
    #[arg(long, help_heading = "With --watch", value_name = "SPAN", value_parser = input::span, default_value = "30s")]
    poll: u64,
    /// The most SOL to spend on fees in one UTC day
    #[arg(long, help_heading = "With --watch", value_name = "SOL", value_parser = input::amount::<Tokens>, default_value = "0.05")]
    daily_budget: Tokens,
    /// Where to serve /metrics, /health and /tokens/MINT
    #[arg(
        long,
        help_heading = "With --watch",
        value_name = "IP:PORT",
        default_value = "127.0.0.1:9464"
    )]
    listen: SocketAddr,
    /// The form of the log, on standard error
    #[arg(long, value_enum, default_value = "text")]
    log_format: LogFormat,
    /// error, warn, info or debug
    #[arg(long, value_name = "LEVEL", default_value = "info")]
    log_level: Level,
    #[command(flatten)]
    priority: Priority,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum LogFormat {
    Text,
    Json,
}

impl Crank {
    pub async fn run(mut self, context: &Context) -> Result<()> {
        self.start_log();
        let payer = context.fee_payer()?.map_or_else(|| context.key(), Ok)?;
        if payer.signer().is_none() && !self.dry_run {
            return Err(Exit::BadInput
                .because("the crank pays fees, so it needs a keypair file and not an address"));
        }
        self.mints.sort_unstable();
        self.mints.dedup();
        let (beacon, options) = self.options()?;
        let chain = context.chain()?.with_beacon_program(beacon);
        let signer = payer.signer().filter(|_| !self.dry_run);
        let mut crank = crank::Crank::new(&chain, payer.address(), signer, options);
        if !self.watch {
            return report(&crank.pass().await.map_err(advise)?, self.dry_run, context.output);
        }

        // A pass can be dropped at any point: whatever it has sent either lands whole or does not.
        let stop = crate::signal::stop_signal()?;
        tokio::select! {
            result = self.watch(crank, payer.address()) => result,
            () = stop => {
                info!("stopped");
                Ok(())
            }
        }
    }

    /// The beacon of its routes, and all else that it was told.
    fn options(&self) -> Result<(Pubkey, Options)> {
        let mut options = Options::default();
        (options.mints, options.publish) = (self.mints.clone(), self.publish.clone());
        (options.period, options.eager, options.fees) =
            (self.period, !self.watch, self.priority.into());
        // Lamports have 9 decimals too.
        options.daily_budget = if self.watch { self.daily_budget.0 } else { u64::MAX };

        let Some(path) = &self.routes else { return Ok((frs_beacon::ID, options)) };
        let input::Routes { beacon, mut routes } = input::Routes::read(path)?;
        routes.retain(|route| self.mints.is_empty() || self.mints.contains(&route.mint));
        if let Some(name) = self
            .publish
            .iter()
            .find(|name| !routes.iter().any(|it| it.name == **name && it.has_feed()))
        {
            return Err(Exit::BadInput.because(format!(
                "--publish: no route of these tokens with a feed is named {name}"
            )));
        }
        options.routes = routes;
        Ok((beacon, options))
    }

    async fn watch(
        &self,
        mut crank: crank::Crank<'_, dyn Signer + '_>,
        payer: Pubkey,
    ) -> Result<()> {
        let poll = Duration::from_secs(self.poll);
        let (metrics, figures) = (Metrics::new(poll), figures::Figures::new(poll));
        let address = metrics.serve(self.listen, figures.routes()).await?;
        info!(%address, %payer, "watching");

        let mut backoff = Duration::from_secs(1);
        loop {
            let began = Instant::now();
            let pause = match crank.pass().await {
                Ok(mut pass) => {
                    crank.observe(&mut pass).await;
                    figures.record(&pass.tokens, began);
                    metrics.record(&pass);
                    backoff = Duration::from_secs(1);
                    poll
                }
                Err(error) if error.is_unsupported() => return Err(advise(error)),
                Err(error) => {
                    warn!(
                        cause = text::plain(&error.to_string()),
                        retry_in = backoff.as_secs(),
                        "pass failed"
                    );
                    figures.record_failure();
                    metrics.record_failure();
                    let next = MAX_BACKOFF.min(backoff * 2);
                    std::mem::replace(&mut backoff, next)
                }
            };
            tokio::time::sleep(pause).await;
        }
    }

    /// Only our own crates log: those below them would print URLs.
    fn start_log(&self) {
        let log = fmt::layer().with_writer(stderr).with_target(false).log_internal_errors(false);
        let log = match self.log_format {
            LogFormat::Text => log.with_ansi(stderr().is_terminal()).boxed(),
            LogFormat::Json => log.json().flatten_event(true).boxed(),
        };
        tracing_subscriber::registry()
            .with(log.with_filter(Targets::new().with_target("frs", self.log_level)))
            .init();
    }
}

fn advise(error: Error) -> anyhow::Error {
    if error.is_unsupported() && error.to_string().contains("getProgramAccounts") {
        return anyhow::Error::new(error).context(Figures("Or name the mints to crank".into()));
    }
    error.into()
}

fn report(pass: &Pass, dry_run: bool, output: Format) -> Result<()> {
    let reconciled: Vec<_> =
        pass.tokens.iter().filter(|it| it.reconciled).map(|it| it.token.mint.to_string()).collect();
    let failed: Vec<_> =
        pass.tokens.iter().filter_map(|it| Some((it.token.mint, it.failure.as_ref()?))).collect();
    let verb = if dry_run { "Would reconcile" } else { "Reconciled" };
    let text = format!(
        "{verb} {} of {} tokens in {} transactions, for {}.",
        reconciled.len(),
        pass.tokens.len(),
        pass.transactions,
        text::sol(pass.fees),
    );
    let published = pass.crossings.iter().filter(|it| it.published.is_some());
    let published = Vec::from_iter(
        published.map(|it| json!({ "mint": it.route.mint.to_string(), "route": it.route.name })),
    );
    let text = match published.len() {
        0 => text,
        count => format!("{text} Of those, {count} publish a schedule."),
    };
    let failures: Vec<_> = failed
        .iter()
        .map(|(mint, cause)| json!({ "mint": mint.to_string(), "error": cause.to_string() }))
        .collect();
    let json = json!({
        "tokens": pass.tokens.len(), "reconciled": reconciled, "failed": failures,
        "transactions": pass.transactions, "fee_lamports": pass.fees, "dry_run": dry_run, "published": published,
    });
    if !dry_run {
        mark_on_chain();
    }
    output.show(text, &json)?;

    match failed.first() {
        None => match pass.crossings.iter().find_map(|it| it.failure.as_ref()) {
            Some(cause) => Err(Exit::of_client(cause).because(format!("a route failed: {cause}"))),
            None => Ok(()),
        },
        Some((mint, cause)) => Err(Exit::of_client(cause).because(format!(
            "{} of the tokens failed. The first is {mint}: {cause}",
            failed.len()
        ))),
    }
}
