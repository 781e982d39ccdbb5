//! One file for each instruction or story, in one binary.

mod accounting;
mod attestation;
mod bundle;
mod collateral;
mod collect_carry;
mod compliance;
mod governance;
mod initialize;
mod multisig;
mod orders;
mod quote;
mod rate;
mod reconcile;
mod requests;
mod security;
mod standard;
mod vectors;
mod wrong_accounts;
