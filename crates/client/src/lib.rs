//! A client for FRS tokens.
//!
//! [`Token`] knows a token's addresses and builds its instructions. [`Resolver`] adds what depends
//! on the chain's state: token accounts, transfer hooks and CPI Guard. [`Chain`] reads and sends
//! over JSON-RPC. [`history`] finds a token's events, [`audit`] replays them, and [`statement`] gives
//! a holder's account of them. Every verdict follows from one list of [`checks`]. A [`crank`]
//! keeps the carry of many tokens minted.
//!
//! ```no_run
//! use frs_client::{Chain, Fees, Pubkey, Signer, Token};
//!
//! # async fn crank(mint: Pubkey, payer: &(dyn Signer + Sync)) -> frs_client::Result<()> {
//! let chain = Chain::connect(&["http://127.0.0.1:8899"])?;
//! let token = Token::new(mint);
//! println!("q = {}", chain.snapshot(&token).await?.q()?);
//!
//! let prepared = chain.prepare(&[token.reconcile()], &payer.pubkey(), Fees::default()).await?;
//! chain.send(&prepared, &[payer]).await?;
//! # Ok(())
//! # }
//! ```

mod acl;
mod address;
pub mod audit;
pub mod basket;
pub mod bridge;
pub mod checks;
mod counts;
pub mod crank;
pub mod desk;
mod emitted;
mod error;
mod event;
pub mod history;
mod identity;
mod instructions;
mod intent;
mod judgement;
mod landed;
mod limits;
mod memo;
mod metadata;
mod mint;
mod powers;
mod reference;
mod register;
mod resolver;
mod rpc;
mod snapshot;
pub mod statement;
mod subject;
pub mod text;

pub use address::Token;
pub use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
pub use anchor_spl::token_2022::spl_token_2022;
pub use counts::{Counts, PastCount};
pub use emitted::Emitted;
pub use error::{Error, Refusal, Result};
pub use event::{Event, UnknownEvent};
pub use identity::{Identity, Kind, Misfit, Use};
pub use instructions::Redemption;
pub use intent::Intent;
pub use judgement::{Judgement, Proof};
pub use landed::{Balance, Landed, Minting};
pub use memo::Memo;
pub use metadata::Edit;
pub use mint::{Compliance, MintInfo, NewMint};
pub use powers::Power;
pub use reference::Reference;
pub use register::{Holder, Holding, Register};
pub use resolver::{AccountSource, Resolver};
pub use rpc::{Chain, Fees, Prepared, Rehearsal, Unsigned, Unthawed};
pub use snapshot::{Backing, Room, Snapshot};
pub use solana_signature::Signature;
pub use solana_signer::Signer;
pub use subject::Subject;
