//! `frs`: the command line of the Fungible Reserve Standard.

mod commands;
mod exit;
mod input;
mod output;
#[cfg(feature = "sandbox")]
mod stage;

use std::process::ExitCode;

use clap::Parser;

#[tokio::main]
async fn main() -> ExitCode {
    match commands::Cli::parse().run().await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => exit::report(&error),
    }
}
