//! A chain, reached through JSON-RPC.

mod history;
mod read;
mod send;
mod transport;

use std::{
    sync::atomic::{AtomicU64, Ordering},
    time::Duration,
};

use anchor_lang::prelude::Pubkey;
pub(crate) use send::BUDGET_INSTRUCTIONS;
pub use send::{Fees, Prepared, Unsigned};
use solana_commitment_config::CommitmentConfig;
use solana_rpc_client::{nonblocking::rpc_client::RpcClient, rpc_client::RpcClientConfig};
use transport::Transport;

use crate::{Resolver, Result, Token};

/// A connection to one chain, through one or more nodes, at `confirmed` commitment.
pub struct Chain {
    rpc: RpcClient,
    program: Pubkey,
    /// The latest slot that this connection has seen. It refuses answers from before it.
    slot: AtomicU64,
}

impl Chain {
    /// How long a request is retried for, unless told otherwise.
    pub const PATIENCE: Duration = Duration::from_secs(30);

    /// Connects to the program at [`frs::ID`]. The first URL is used until it fails, then the next.
    pub fn connect(urls: &[impl AsRef<str>]) -> Result<Self> {
        Self::connect_with(urls, frs::ID, Self::PATIENCE)
    }

    /// Connects to another deployment, retrying each request for as long as `patience`.
    pub fn connect_with(
        urls: &[impl AsRef<str>],
        program: Pubkey,
        patience: Duration,
    ) -> Result<Self> {
        let config = RpcClientConfig::with_commitment(CommitmentConfig::confirmed());
        let rpc = RpcClient::new_sender(Transport::new(urls, patience)?, config);
        Ok(Self { rpc, program, slot: AtomicU64::new(0) })
    }

    /// Solana's own client, over this connection's retries and failover.
    pub fn rpc(&self) -> &RpcClient {
        &self.rpc
    }

    /// The deployment that this connection talks to.
    pub fn program(&self) -> Pubkey {
        self.program
    }

    /// The addresses of the token of `mint`.
    pub fn token(&self, mint: Pubkey) -> Token {
        Token::under(self.program, mint)
    }

    /// A builder of `token`'s instructions that reads this chain.
    pub fn resolver(&self, token: Token, payer: Pubkey) -> Resolver<'_, Self> {
        Resolver { accounts: self, token, payer }
    }

    fn saw(&self, slot: u64) {
        self.slot.fetch_max(slot, Ordering::Relaxed);
    }

    fn min_slot(&self) -> Option<u64> {
        Some(self.slot.load(Ordering::Relaxed)).filter(|slot| *slot > 0)
    }
}
