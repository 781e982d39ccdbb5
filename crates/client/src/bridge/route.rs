//! A route to one far chain, and the beacon's instruction for it.

use std::{
    fmt,
    hash::{BuildHasher, RandomState},
};

use anchor_lang::{
    InstructionData, ToAccountMetas,
    prelude::{AccountMeta, Pubkey},
    solana_program::instruction::Instruction,
    system_program,
};
use frs_beacon::{DISPATCH_SEEDS, Delivery, MAILBOX, NOOP, UNIQUE_SEED};
use frs_math::HOUR;

use super::{abi::padded, warp::hyperlane_pda};
use crate::{
    Error, Result, Token,
    address::{derive, event_authority},
    checks::{Check, Name},
    text::span,
};

/// Where one token is on one far chain.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Route {
    pub name: String,
    pub mint: Pubkey,
    /// Hyperlane's number for the far chain.
    pub domain: u32,
    /// The far chain's JSON-RPC. It may hold an API key.
    pub url: String,
    /// Hyperlane's collateral program on Solana, which holds the escrow.
    pub warp_program: Pubkey,
    /// The token's contract on the far chain.
    pub token: [u8; 20],
    /// Zeros if there is none, as for a basket.
    pub feed: [u8; 20],
    pub paymaster: Option<Paymaster>,
    /// The most lamports that one message may cost, with its rent.
    pub max_cost: u64,
    /// The mailbox on Solana that the beacon was built for.
    pub mailbox: Pubkey,
    /// In seconds: how old the far node's newest block may be, by Solana's clock.
    pub max_block_age: u64,
}

/// Who is paid to deliver messages: one of Hyperlane's interchain gas paymasters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paymaster {
    pub program: Pubkey,
    pub account: Pubkey,
    /// Its account that adds the gas of verifying a message.
    pub overhead: Option<Pubkey>,
    pub gas: u64,
}

impl Route {
    /// With no paymaster, a limit of 0.05 SOL a message, mainnet's mailbox, and blocks up to an hour old.
    pub fn new(
        name: &str,
        mint: Pubkey,
        (domain, url): (u32, &str),
        warp_program: Pubkey,
        [token, feed]: [[u8; 20]; 2],
    ) -> Self {
        let (name, url) = (name.into(), url.into());
        Self {
            name,
            mint,
            domain,
            url,
            warp_program,
            token,
            feed,
            paymaster: None,
            max_cost: 50_000_000,
            mailbox: MAILBOX,
            max_block_age: HOUR,
        }
    }

    pub fn has_feed(&self) -> bool {
        self.feed != [0; 20]
    }

    pub(super) fn require_feed(&self) -> Result<()> {
        let missing = || self.misfit("missing field `feed`: only a basket's route has none".into());
        self.has_feed().then_some(()).ok_or_else(missing)
    }

    /// Whether a far block of `time` is of today, by Solana's clock.
    pub(super) fn check_block(&self, time: u64, home_time: u64) -> Check {
        let (name, gap) = (Name::FarBlock, time.abs_diff(home_time));
        let block = format!("the far node's newest block is {}", span(gap));
        match time > home_time {
            true if gap > HOUR => Check::unavailable(
                name,
                format!("{block} ahead of Solana's clock. Check both nodes"),
            ),
            true => Check::holds(name, format!("{block} ahead of Solana's clock")),
            false if gap > self.max_block_age => Check::unavailable(
                name,
                format!(
                    "{block} old. Use another node, or raise max-block-age if the chain makes blocks on demand"
                ),
            ),
            false => Check::holds(name, format!("{block} old")),
        }
    }

    /// Says that this description does not fit what is on its chains.
    pub(super) fn misfit(&self, cause: String) -> Error {
        Error::Route { name: self.name.clone(), cause }
    }

    /// Has the beacon at `beacon` send `token`'s schedule to this route's feed.
    pub fn publish(&self, beacon: Pubkey, token: &Token, payer: Pubkey) -> Instruction {
        let nonce = RandomState::new().hash_one(self.domain);
        let unique = derive(&beacon, &[UNIQUE_SEED, payer.as_ref(), &nonce.to_le_bytes()]);
        let accounts = frs_beacon::accounts::Publish {
            payer,
            config: token.config,
            dispatch_authority: derive(&beacon, &DISPATCH_SEEDS),
            unique,
            outbox: hyperlane_pda(&self.mailbox, &[b"hyperlane", b"outbox"]),
            message: hyperlane_pda(
                &self.mailbox,
                &[b"hyperlane", b"dispatched_message", unique.as_ref()],
            ),
            mailbox: self.mailbox,
            noop_program: NOOP,
            system_program: system_program::ID,
            event_authority: event_authority(&beacon),
            program: beacon,
        };
        let mut accounts = accounts.to_account_metas(None);
        if let Some(Paymaster { program, account, overhead, .. }) = self.paymaster {
            let data = hyperlane_pda(&program, &[b"hyperlane_igp", b"program_data"]);
            let payment =
                hyperlane_pda(&program, &[b"hyperlane_igp", b"gas_payment", unique.as_ref()]);
            accounts.push(AccountMeta::new_readonly(program, false));
            accounts.extend([data, payment, account].map(|it| AccountMeta::new(it, false)));
            accounts.extend(overhead.map(|it| AccountMeta::new_readonly(it, false)));
        }
        let (domain, max_cost, gas) =
            (self.domain, self.max_cost, self.paymaster.map_or(0, |it| it.gas));
        let delivery = Delivery { domain, feed: padded(&self.feed), gas, max_cost, nonce };
        Instruction {
            program_id: beacon,
            accounts,
            data: frs_beacon::instruction::Publish { delivery }.data(),
        }
    }
}

/// Leaves out the URL.
impl fmt::Debug for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Route")
            .field("name", &self.name)
            .field("mint", &self.mint)
            .finish_non_exhaustive()
    }
}
