//! End-to-end tests, which drive the built `frs` binary.
#![cfg(feature = "sandbox")]

mod audit;
mod bars;
mod commands;
mod compatibility;
mod crank;
mod demo;
mod history;
mod sending;
mod simulate;
mod statement;
mod support;
mod tutorial;
