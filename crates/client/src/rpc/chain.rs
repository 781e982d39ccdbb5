//! A connection, and the deployments that it talks to.

use std::{
    sync::{
        Arc, Mutex,
        atomic::{AtomicU32, AtomicU64, AtomicUsize, Ordering},
    },
    time::Duration,
};

use anchor_lang::prelude::Pubkey;
use solana_commitment_config::CommitmentConfig;
use solana_rpc_client::{nonblocking::rpc_client::RpcClient, rpc_client::RpcClientConfig};
use solana_rpc_client_api::request::MAX_MULTIPLE_ACCOUNTS;

use super::transport::Transport;
use crate::{Resolver, Result, Token};

/// A connection to one chain, through one or more nodes, at `confirmed` commitment.
pub struct Chain {
    pub(super) rpc: RpcClient,
    /// The same nodes with little patience, for what can be done without.
    pub(super) hasty: RpcClient,
    /// Each node alone, if there are several: they may remember different parts of the past.
    pub(super) nodes: Vec<RpcClient>,
    pub(super) program: Pubkey,
    pub(super) basket_program: Pubkey,
    beacon_program: Pubkey,
    pub(super) desk_program: Pubkey,
    patience: Duration,
    /// The lookup tables that its transactions may use.
    pub(super) tables: Mutex<Vec<solana_message::AddressLookupTableAccount>>,
    /// The latest slot that this connection has seen. It refuses answers from before it.
    slot: AtomicU64,
    /// The most accounts that the nodes give in one call.
    pub(super) batch: AtomicUsize,
    /// How many times the priority bid stands raised.
    pub(super) raises: AtomicU32,
    /// Each transaction that is being waited for holds a clone.
    pub(super) waiting: Arc<()>,
}

const HASTE: Duration = Duration::from_secs(2);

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
        let transport = Transport::new(urls, patience)?;
        let client = |transport: Transport| {
            let config = RpcClientConfig::with_commitment(CommitmentConfig::confirmed());
            RpcClient::new_sender(transport, config)
        };
        Ok(Self {
            hasty: client(transport.with_patience(patience.min(HASTE))),
            nodes: transport.with_patience(patience.min(HASTE)).apart().map(client).collect(),
            rpc: client(transport),
            program,
            basket_program: frs_basket::ID,
            beacon_program: frs_beacon::ID,
            desk_program: frs_desk::ID,
            patience,
            tables: Mutex::default(),
            slot: AtomicU64::new(0),
            batch: AtomicUsize::new(MAX_MULTIPLE_ACCOUNTS),
            raises: AtomicU32::new(0),
            waiting: Arc::default(),
        })
    }

    /// Solana's own client, over this connection's retries and failover.
    pub fn rpc(&self) -> &RpcClient {
        &self.rpc
    }

    /// The deployment that this connection talks to.
    pub fn program(&self) -> Pubkey {
        self.program
    }

    /// Talks to another deployment of the basket program than the one at [`frs_basket::ID`].
    pub fn with_basket_program(self, basket_program: Pubkey) -> Self {
        Self { basket_program, ..self }
    }

    /// The deployment of the basket program that this connection talks to.
    pub fn basket_program(&self) -> Pubkey {
        self.basket_program
    }

    /// Talks to another deployment of the beacon than the one at [`frs_beacon::ID`].
    pub fn with_beacon_program(self, beacon_program: Pubkey) -> Self {
        Self { beacon_program, ..self }
    }

    /// The deployment of the beacon that this connection talks to.
    pub fn beacon_program(&self) -> Pubkey {
        self.beacon_program
    }

    /// Talks to another deployment of the desk program than the one at [`frs_desk::ID`].
    pub fn with_desk_program(self, desk_program: Pubkey) -> Self {
        Self { desk_program, ..self }
    }

    /// The deployment of the desk program that this connection talks to.
    pub fn desk_program(&self) -> Pubkey {
        self.desk_program
    }

    /// A connection to any other JSON-RPC server, with the same retries and care for API keys.
    pub(crate) fn sibling(&self, url: &str) -> Result<RpcClient> {
        Ok(RpcClient::new_sender(
            Transport::new(&[url], self.patience)?,
            RpcClientConfig::default(),
        ))
    }

    /// The addresses of the token of `mint`.
    pub fn token(&self, mint: Pubkey) -> Token {
        Token::under(self.program, mint)
    }

    /// A builder of `token`'s instructions that reads this chain.
    pub fn resolver(&self, token: Token, payer: Pubkey) -> Resolver<'_, Self> {
        Resolver { accounts: self, token, payer }
    }

    /// In the order in which [`Emitted`](crate::Emitted) takes their events.
    pub(super) fn other_programs(&self) -> [Pubkey; 3] {
        [self.basket_program, self.desk_program, self.beacon_program]
    }

    pub(crate) fn nodes(&self) -> &[RpcClient] {
        &self.nodes
    }

    pub(super) fn saw(&self, slot: u64) {
        self.slot.fetch_max(slot, Ordering::Relaxed);
    }

    pub(super) fn min_slot(&self) -> Option<u64> {
        Some(self.slot.load(Ordering::Relaxed)).filter(|slot| *slot > 0)
    }
}
