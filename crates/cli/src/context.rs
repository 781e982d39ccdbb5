//! The options that every command shares: which chain, and whose keys.

use std::{path::PathBuf, time::Duration};

use anyhow::Result;
use clap::builder::{FalseyValueParser, PossibleValuesParser, TypedValueParser};
pub use frs_client::Subject;
use frs_client::{Chain, Error, Identity, Pubkey, Snapshot, Token, Use, checks::Name};
use solana_cli_config::{CONFIG_FILE, Config};

use crate::{
    exit::Exit,
    input::{self, Key},
    output::{Format, warn},
};

const LOCALHOST: &str = "http://127.0.0.1:8899";

#[derive(clap::Args)]
#[command(next_help_heading = "Global options")]
pub struct Context {
    /// The Solana CLI's config file [default: ~/.config/solana/cli/config.yml]
    #[arg(
        short = 'C',
        long,
        global = true,
        env = "FRS_CONFIG",
        hide_env_values = true,
        value_name = "FILE"
    )]
    config: Option<PathBuf>,
    /// An RPC URL, or localhost, devnet, testnet or mainnet-beta. Give several to fail over
    /// [default: the config's, or else localhost]
    #[arg(
        short,
        long,
        global = true,
        env = "FRS_URL",
        hide_env_values = true,
        value_delimiter = ','
    )]
    url: Vec<String>,
    /// Who acts: a keypair file, stdin, prompt:// or usb://ledger; with --unsigned or --dry-run, an
    /// address [default: the config's]
    #[arg(
        short,
        long,
        global = true,
        env = "FRS_KEYPAIR",
        hide_env_values = true,
        value_name = "KEY"
    )]
    keypair: Option<String>,
    /// Who pays fees and rent [default: --keypair]
    #[arg(long, global = true, value_name = "KEY")]
    pub fee_payer: Option<String>,
    /// The deployment of the program
    #[arg(long, global = true, env = "FRS_PROGRAM_ID", hide_env_values = true, value_name = "ADDRESS", value_parser = input::address, default_value_t = frs::ID)]
    program_id: Pubkey,
    /// The deployment of the basket program
    #[arg(long, global = true, env = "FRS_BASKET_PROGRAM_ID", hide_env_values = true, value_name = "ADDRESS", value_parser = input::address, default_value_t = frs_basket::ID)]
    basket_program_id: Pubkey,
    /// The deployment of the desk program
    #[arg(long, global = true, env = "FRS_DESK_PROGRAM_ID", hide_env_values = true, value_name = "ADDRESS", value_parser = input::address, default_value_t = frs_desk::ID)]
    desk_program_id: Pubkey,
    /// How long to keep retrying one RPC request
    #[arg(long, global = true, value_name = "SPAN", value_parser = input::span, default_value = "30s")]
    rpc_timeout: u64,
    /// The form of the result
    #[arg(long, global = true, value_enum, default_value = "text")]
    pub output: Format,
    /// Make each warning final: exit 2 before anything is sent, and exit 8 from a check
    #[arg(long, global = true, env = "FRS_STRICT", hide_env_values = true, value_parser = FalseyValueParser::new())]
    pub strict: bool,
    /// Accept this check, such as `upgrade`, so that it is no warning
    #[arg(long, global = true, value_name = "NAME", value_delimiter = ',', value_parser = check_name(), hide_possible_values = true)]
    pub allow: Vec<Name>,
}

fn check_name() -> impl TypedValueParser<Value = Name> {
    PossibleValuesParser::new(Name::ALL.iter().map(|name| name.as_str())).try_map(|text| {
        Name::ALL.iter().copied().find(|name| name.as_str() == text).ok_or("no check has that name")
    })
}

impl Context {
    pub fn chain(&self) -> Result<Chain> {
        let urls = match &self.url[..] {
            [] => vec![self.config()?.map_or(LOCALHOST.into(), |config| config.json_rpc_url)],
            urls => urls.to_vec(),
        };
        let urls: Vec<_> = urls.iter().map(|url| expand(url.trim())).collect();
        let chain =
            Chain::connect_with(&urls, self.program_id, Duration::from_secs(self.rpc_timeout))?;
        Ok(chain
            .with_basket_program(self.basket_program_id)
            .with_desk_program(self.desk_program_id))
    }

    /// The chain, and the token of `mint` as it stands there.
    pub async fn open(&self, mint: Pubkey) -> Result<(Chain, Snapshot)> {
        let chain = self.chain()?;
        let snapshot = snapshot(&chain, mint).await?;
        Ok((chain, snapshot))
    }

    /// Who acts.
    pub fn key(&self) -> Result<Key> {
        let key = Key::load(&self.key_source()?);
        key.map_err(|cause| Exit::BadInput.because(format!("--keypair: {cause}")))
    }

    /// Where that key comes from.
    pub fn key_source(&self) -> Result<String> {
        let default = || {
            dirs::home_dir()
                .unwrap_or_default()
                .join(".config/solana/id.json")
                .display()
                .to_string()
        };
        Ok(match &self.keypair {
            Some(path) => path.clone(),
            None => self.config()?.map_or_else(default, |config| config.keypair_path),
        })
    }

    /// Who pays, if it is not who acts.
    pub fn fee_payer(&self) -> Result<Option<Key>> {
        let payer = self.fee_payer.as_deref().map(Key::load).transpose();
        payer.map_err(|cause| Exit::BadInput.because(format!("--fee-payer: {cause}")))
    }

    fn config(&self) -> Result<Option<Config>> {
        let usual = || CONFIG_FILE.as_ref().map(PathBuf::from).filter(|path| path.exists());
        let Some(path) = self.config.clone().or_else(usual) else { return Ok(None) };
        // The parser's own message could quote the URL, and so an API key.
        Config::load(&path.to_string_lossy()).map(Some).map_err(|error| {
            let cause = match error.kind() {
                std::io::ErrorKind::Other => {
                    "expected YAML with json_rpc_url, websocket_url and keypair_path".into()
                }
                kind => kind.to_string(),
            };
            Exit::BadInput.because(format!("cannot read the config {}: {cause}", path.display()))
        })
    }
}

/// The token or the basket of `mint`, as it stands. An address that only belongs to a mint is told which.
pub async fn subject(chain: &Chain, mint: Pubkey) -> Result<Subject> {
    let missing = match chain.subject(mint).await {
        Err(missing @ Error::NotAToken(it)) if it == mint => missing,
        found => return Ok(found?),
    };
    Err(match chain.mint_of(&mint).await {
        Ok(Some(meant)) => Exit::BadInput.because(format!(
            "{mint} is not a mint, but an account of the mint {meant}. Give that"
        )),
        _ => missing.into(),
    })
}

/// The same, where a basket will not do.
pub async fn snapshot(chain: &Chain, mint: Pubkey) -> Result<Snapshot> {
    match subject(chain, mint).await? {
        Subject::Token(snapshot) => Ok(*snapshot),
        Subject::Basket(_) => Err(Exit::BadInput
            .because(format!("{mint} is a basket, and not an FRS token. See `frs basket --help`"))),
    }
}

/// What stands at an `address` whose tokens are to be looked up. Any doubt is a warning.
pub async fn owner(
    chain: &Chain,
    token: &Token,
    address: &Pubkey,
    name: &'static str,
) -> Result<Identity> {
    let identity = chain.identify(token, address).await?;
    identity.check(Use::Owner, name)?.into_iter().for_each(|doubt| warn(Name::Address, doubt));
    Ok(identity)
}

fn expand(url: &str) -> &str {
    match url {
        "l" | "localhost" => LOCALHOST,
        "d" | "devnet" => "https://api.devnet.solana.com",
        "t" | "testnet" => "https://api.testnet.solana.com",
        "m" | "mainnet-beta" => "https://api.mainnet-beta.solana.com",
        url => url,
    }
}
