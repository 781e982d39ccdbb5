//! `frs sandbox`

use std::{
    collections::BTreeSet,
    path::{Path, PathBuf, absolute},
};

use anyhow::{Context as _, Result};
use frs_client::{Chain, Error, Pubkey, Signer, checks::Name};
use frs_math::DAY;
use frs_sandbox::{Options, TEST_DOLLAR};
use serde_json::json;
use solana_cli_config::Config;
use solana_keypair::{Keypair, write_keypair_file};

use crate::{
    context::Context,
    exit::Exit,
    input::{self, Key, Money},
    output::{table::fields, text::time, warn},
};

const KEYS: [&str; 9] =
    ["id", "admin", "attestor", "guardian", "heir", "holder", "pricer", "spare-1", "spare-2"];
const METHOD_NOT_FOUND: i64 = -32601;
/// What each key starts with: a million test dollars.
const DOLLARS: u64 = 1_000_000_000_000;

/// Run a local chain, with the program and funded keys, until it is stopped. It starts empty each time
#[derive(clap::Args)]
#[command(
    args_conflicts_with_subcommands = true,
    after_help = "Examples:\n  frs sandbox --port 8899\n  frs sandbox advance 30"
)]
pub struct Sandbox {
    #[command(subcommand)]
    command: Option<Command>,
    /// The JSON-RPC port on 127.0.0.1. WebSocket takes the next one. 0 takes any that are free
    #[arg(long, env = "FRS_SANDBOX_PORT", hide_env_values = true, default_value_t = 8899, value_parser = clap::value_parser!(u16).range(..65_535))]
    port: u16,
    /// Where its keys and a config for it are kept. Keys that are there already are used again
    #[arg(long, value_name = "FOLDER", default_value = "frs-sandbox")]
    dir: PathBuf,
    /// The chain's first date or time [default: now]
    #[arg(long, env = "FRS_SANDBOX_START", hide_env_values = true, value_name = "WHEN", value_parser = input::time)]
    start: Option<u64>,
    /// Keep the clock all but still between calls of `advance`, as a test wants it
    #[arg(long, env = "FRS_SANDBOX_STILL", hide_env_values = true, value_parser = clap::builder::BoolishValueParser::new())]
    still: bool,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Move a running sandbox's clock forward
    #[command(after_help = "Example:\n  frs sandbox advance 30")]
    Advance {
        /// By how many days, up to 36500
        #[arg(value_parser = clap::value_parser!(u64).range(1..=36_500))]
        days: u64,
    },
    /// Put a new classic SPL token of six decimals on a running sandbox, and print its mint
    #[command(after_help = "Example:\n  frs sandbox classic 250 --to $HOLDER")]
    Classic {
        /// How much of it there is
        #[arg(value_parser = Money::parse)]
        amount: Money,
        /// The wallet that holds it all
        #[arg(long, value_name = "KEY", value_parser = input::address)]
        to: Pubkey,
    },
}

impl Sandbox {
    pub async fn run(self, context: &Context) -> Result<()> {
        match self.command {
            Some(Command::Advance { days }) => return advance(context, days).await,
            Some(Command::Classic { amount, to }) => return classic(context, amount, to).await,
            None => {}
        }
        let elsewhere = |it: Chain| {
            [it.program(), it.basket_program(), it.desk_program()]
                != [frs::ID, frs_basket::ID, frs_desk::ID]
        };
        if context.chain().is_ok_and(elsewhere) {
            warn(
                Name::Ignored,
                "a sandbox has the programs at their own addresses, whatever --program-id, --basket-program-id or --desk-program-id says",
            );
        }
        let stop = crate::signal::stop_signal()?;
        let options = Options {
            port: Some(self.port).filter(|port| *port != 0),
            time: self.start,
            still: self.still,
        };
        let sandbox = frs_sandbox::Sandbox::start(options).await?;
        let (chain, folder) = (sandbox.connect()?, absolute(&self.dir)?);

        // The user's own key works here too, if there is one.
        let is_at_hand = context.key_source().is_ok_and(|source| Key::is_at_hand(&source));
        let own = is_at_hand.then(|| context.key().ok()).flatten().map(|key| key.address());
        let config = furnish(&chain, &folder, sandbox.url(), own)
            .await
            .with_context(|| format!("cannot set up {}", folder.display()))?;

        let summary = fields([
            ("RPC URL", sandbox.url().into()),
            ("Program", frs::ID.to_string()),
            ("Test dollar", TEST_DOLLAR.to_string()),
            ("Funded keys", format!("{}/{{{}}}.json", folder.display(), KEYS.join(","))),
        ]);
        let text = format!(
            "{summary}\n\nReady. Stop it with Ctrl-C. To use it, in another terminal:\n  export FRS_CONFIG='{config}'"
        );
        let json = json!({ "url": sandbox.url(), "program": frs::ID.to_string(), "dollar": TEST_DOLLAR.to_string(), "config": config, "keypair": folder.join("id.json") });
        context.output.show(text, &json)?;
        stop.await;
        Ok(())
    }
}

/// Writes the keys that are missing, funds them and the user's `own`, and returns the path of a config that uses the first.
async fn furnish(chain: &Chain, folder: &Path, url: &str, own: Option<Pubkey>) -> Result<String> {
    let mut funded = BTreeSet::from_iter(own);
    let path = |name: &str| folder.join(name).display().to_string();
    for file in KEYS.map(|name| path(&format!("{name}.json"))) {
        let address = if Path::new(&file).exists() {
            Key::load(&file).map_err(|cause| Exit::BadInput.because(cause))?.address()
        } else {
            let keypair = Keypair::new();
            write_keypair_file(&keypair, &file).map_err(|error| anyhow::anyhow!("{error}"))?;
            keypair.pubkey()
        };
        funded.insert(address);
    }
    for address in &funded {
        frs_sandbox::fund(chain, address).await?;
    }
    frs_sandbox::classic_token(chain, &TEST_DOLLAR, &Vec::from_iter(funded), DOLLARS).await?;

    // Not `config.yml`, so that no choice of folder can overwrite the Solana CLI's own.
    let config = Config {
        json_rpc_url: url.into(),
        websocket_url: String::new(),
        keypair_path: path("id.json"),
        address_labels: Default::default(),
        commitment: "confirmed".into(),
    };
    config.save(&path("sandbox.yml"))?;
    Ok(path("sandbox.yml"))
}

async fn advance(context: &Context, days: u64) -> Result<()> {
    let chain = context.chain()?;
    on_a_sandbox(frs_sandbox::travel_to(&chain, chain.clock().await? + days * DAY).await)?;
    let now = time(chain.clock().await?);
    context.output.show(format!("The chain's time is {now}."), &json!({ "time": now }))
}

async fn classic(context: &Context, amount: Money, to: Pubkey) -> Result<()> {
    let (chain, mint) = (context.chain()?, Keypair::new().pubkey());
    on_a_sandbox(frs_sandbox::classic_token(&chain, &mint, &[to], amount.units(6)?).await)?;
    context.output.show(mint.to_string(), &json!({ "mint": mint.to_string() }))
}

fn on_a_sandbox(outcome: frs_client::Result<()>) -> Result<()> {
    match outcome {
        Err(Error::Node { code: METHOD_NOT_FOUND, .. }) => {
            Err(Exit::BadInput.because("this chain is not a sandbox. Check --url"))
        }
        other => Ok(other?),
    }
}
