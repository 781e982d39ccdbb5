//! End-to-end tests, which drive the built `frs` binary.
#![cfg(feature = "sandbox")]

mod commands;
mod crank;
mod demo;
mod sending;
mod simulate;
mod support;
mod tutorial;
