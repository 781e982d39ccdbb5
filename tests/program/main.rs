//! One file for each instruction or story, in one binary.

mod accounting;
mod attestation;
mod basket;
mod bundle;
mod collateral;
mod collect_carry;
mod compatibility;
mod compliance;
mod compute;
mod delivery;
mod denomination;
mod deploying;
mod governance;
mod initialize;
mod multisig;
mod orders;
mod quote;
mod rate;
mod reconcile;
mod recovery;
mod requests;
mod security;
mod standard;
mod stateful;
mod vectors;
mod wrong_accounts;
