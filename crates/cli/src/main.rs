//! `frs`: the command line of the Fungible Reserve Standard.

mod bars;
mod commands;
mod context;
mod exit;
mod history;
mod input;
mod order;
mod output;
mod signal;
#[cfg(feature = "sandbox")]
mod stage;
mod submit;

use std::process::ExitCode;

#[tokio::main]
async fn main() -> ExitCode {
    match commands::Cli::from_arguments() {
        Ok(cli) => exit::report(cli.run().await),
        Err(error) => exit::report_usage(error),
    }
}
