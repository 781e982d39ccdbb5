//! End-to-end tests, which drive the built `frs` binary.
#![cfg(feature = "sandbox")]

mod addresses;
mod audit;
mod bars;
mod baskets;
mod commands;
mod compatibility;
mod crank;
mod delivery;
mod demo;
mod events;
mod figures;
mod history;
mod holdings;
mod judgement;
mod keys;
mod nodes;
mod pipes;
mod planted;
mod previews;
mod proposals;
mod published;
mod records;
mod recover;
mod search;
mod sending;
mod simulate;
mod stages;
mod statement;
mod support;
mod tutorial;
mod units;
mod verdicts;
