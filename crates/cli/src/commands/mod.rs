//! The commands, one to a file.

#[cfg(feature = "sandbox")]
mod demo;
mod simulate;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::output::Format;

/// Create, run and audit tokens of the Fungible Reserve Standard.
#[derive(Parser)]
#[command(name = "frs", version)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
    /// The form of the result
    #[arg(long, global = true, value_enum, default_value = "text")]
    output: Format,
}

#[derive(Subcommand)]
enum Command {
    /// Play a year of a silver token on a private sandbox
    #[cfg(feature = "sandbox")]
    Demo,
    Simulate(simulate::Simulate),
}

impl Cli {
    pub async fn run(self) -> Result<()> {
        match self.command {
            #[cfg(feature = "sandbox")]
            Command::Demo => demo::run(self.output).await,
            Command::Simulate(command) => command.run(self.output).await,
        }
    }
}
