//! A local Solana chain with FRS's programs on it: Surfpool, offline, on loopback.
//!
//! It lives in memory, and ends when the [`Sandbox`] is dropped. Talk to it over JSON-RPC, as to
//! any other chain.

mod cheat;
mod classic;
mod error;
mod node;

use std::{
    net::{Ipv4Addr, TcpListener},
    time::Duration,
};

use cheat::cheat;
pub use classic::{TEST_DOLLAR, classic_token};
pub use error::Error;
use frs_client::{Chain, Pubkey};
use node::Node;
pub use node::Options;
use serde_json::json;

/// The program's bytecode, as `scripts/build-program` last wrote it.
pub const BYTECODE: &[u8] = include_bytes!("../bundle/frs.so");

/// The same of the basket program.
pub const BASKET_BYTECODE: &[u8] = include_bytes!("../bundle/frs_basket.so");

/// The same of the beacon, which needs Hyperlane's mailbox to be put beside it.
pub const BEACON_BYTECODE: &[u8] = include_bytes!("../bundle/frs_beacon.so");

/// The same of the desk program.
pub const DESK_BYTECODE: &[u8] = include_bytes!("../bundle/frs_desk.so");

const PORT_RETRIES: usize = 100;
const START_RETRIES: usize = 4;
const INTERNAL_ERROR: i64 = -32_603;
const CLOCK_POLL: Duration = Duration::from_millis(100);
const CLOCK_POLLS: usize = 300;

/// A running sandbox.
pub struct Sandbox {
    url: String,
    _node: Node,
}

impl Sandbox {
    /// Starts a chain, and deploys the programs at their declared addresses.
    pub async fn start(options: Options) -> Result<Self, Error> {
        let started = tokio::task::spawn_blocking(move || start_node(options)).await;
        let (port, node) = started.map_err(|error| Error::Startup(error.to_string()))??;
        let sandbox = Self { url: format!("http://{}:{port}", Ipv4Addr::LOCALHOST), _node: node };
        let chain = sandbox.connect()?;
        deploy(&chain, &chain.program(), BYTECODE).await?;
        deploy(&chain, &chain.basket_program(), BASKET_BYTECODE).await?;
        deploy(&chain, &chain.beacon_program(), BEACON_BYTECODE).await?;
        deploy(&chain, &chain.desk_program(), DESK_BYTECODE).await?;
        Ok(sandbox)
    }

    /// The JSON-RPC URL.
    pub fn url(&self) -> &str {
        &self.url
    }

    /// A new connection to it.
    pub fn connect(&self) -> Result<Chain, Error> {
        Ok(Chain::connect(&[&self.url])?)
    }
}

/// Puts a program on a sandbox.
pub async fn deploy(chain: &Chain, address: &Pubkey, bytecode: &[u8]) -> frs_client::Result<()> {
    cheat(chain, "surfnet_writeProgram", json!([address.to_string(), hex::encode(bytecode), 0]))
        .await
}

/// Gives an account on a sandbox 1,000 SOL.
pub async fn fund(chain: &Chain, address: &Pubkey) -> frs_client::Result<()> {
    cheat(
        chain,
        "surfnet_setAccount",
        json!([address.to_string(), { "lamports": 1_000_000_000_000_u64 }]),
    )
    .await
}

/// Moves a sandbox's clock forward to `time`, in Unix seconds.
pub async fn travel_to(chain: &Chain, time: u64) -> frs_client::Result<()> {
    let is_ahead = chain.clock().await? < time;
    let target = json!([{ "absoluteTimestamp": time.saturating_mul(1_000) }]);
    let answer = cheat(chain, "surfnet_timeTravel", target).await;

    // A busy Surfpool reports an error after two seconds, and makes the move all the same.
    if is_ahead && matches!(answer, Err(frs_client::Error::Node { code: INTERNAL_ERROR, .. })) {
        for _ in 0..CLOCK_POLLS {
            if chain.clock().await? >= time {
                return Ok(());
            }
            tokio::time::sleep(CLOCK_POLL).await;
        }
    }
    answer
}

/// Surfpool binds its ports itself, so any connection may take one after it was found free. Where
/// the choice is ours, another pair is then tried.
fn start_node(options: Options) -> Result<(u16, Node), Error> {
    let (port, looks, starts) =
        options.port.map_or((0, PORT_RETRIES, START_RETRIES), |port| (port, 0, 0));
    retry(starts, || {
        let ports = retry(looks, || free_pair(port))?;
        Ok((ports.0, Node::start(ports, options)?))
    })
}

/// The first success, or the failure of the last of `retries` further attempts.
fn retry<T>(retries: usize, attempt: impl Fn() -> Result<T, Error>) -> Result<T, Error> {
    (0..retries).find_map(|_| attempt().ok()).map_or_else(attempt, Ok)
}

/// `port`, or any if it is 0, and the next one, if both are free.
fn free_pair(port: u16) -> Result<(u16, u16), Error> {
    let (_held, port) = listen(port)?;
    Ok((port, listen(port.wrapping_add(1))?.1))
}

fn listen(port: u16) -> Result<(TcpListener, u16), Error> {
    let bind = || {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        let port = listener.local_addr()?.port();
        Ok((listener, port))
    };
    bind().map_err(|cause| Error::Port { port, cause })
}
