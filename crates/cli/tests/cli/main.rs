//! End-to-end tests, which drive the built `frs` binary.
#![cfg(feature = "sandbox")]

mod demo;
mod simulate;
mod support;
