//! The commands, one to a file.

mod action;
mod attest;
mod audit;
mod balance;
mod bars;
mod basket;
mod bridge;
mod change;
mod collect_carry;
mod crank;
mod create;
#[cfg(feature = "sandbox")]
mod demo;
mod desk;
mod events;
mod help;
mod holders;
mod issue;
mod list;
mod metadata;
mod quote;
mod rate;
mod receipt;
mod recover;
mod redeem;
mod release_surplus;
mod request;
#[cfg(feature = "sandbox")]
mod sandbox;
mod simulate;
mod statement;
mod status;

use action::Action;
use anyhow::Result;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use frs_client::{Token, checks::Name};

use crate::{
    context::Context,
    exit,
    output::{Format, cover::Cover, print, warnings},
    submit::Plan,
};

/// Create, run and audit tokens of the Fungible Reserve Standard
#[derive(Parser)]
#[command(name = "frs", version, after_help = exit::HELP)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    context: Context,
}

#[derive(Subcommand)]
enum Command {
    /// Play a year of a silver token on a private sandbox
    #[cfg(feature = "sandbox")]
    #[command(after_help = "Example:\n  frs demo")]
    Demo,
    #[cfg(feature = "sandbox")]
    Sandbox(sandbox::Sandbox),
    Simulate(simulate::Simulate),

    /// List the tokens and the baskets
    #[command(after_help = "Example:\n  frs list --url localhost")]
    List,
    Status(status::Status),
    Quote(quote::Quote),
    Balance(balance::Balance),
    Receipt(receipt::Receipt),
    Audit(audit::Audit),
    Events(events::Events),
    Statement(statement::Statement),
    Holders(holders::Holders),
    Bars(bars::Bars),

    Create(Box<create::Create>),
    Issue(issue::Issue),
    Redeem(redeem::Redeem),
    #[command(subcommand)]
    Request(request::Request),
    Attest(attest::Attest),
    ReleaseSurplus(release_surplus::ReleaseSurplus),
    #[command(subcommand)]
    Rate(rate::Rate),
    #[command(subcommand)]
    Change(change::Change),
    #[command(subcommand)]
    Recover(recover::Recover),
    #[command(subcommand)]
    Metadata(metadata::Metadata),
    /// Guardian: stop issuing and redeeming, at once
    #[command(after_help = "Example:\n  frs pause $MINT --keypair guardian.json")]
    Pause(Action),
    /// Admin: let issuing and redeeming resume
    #[command(after_help = "Example:\n  frs unpause $MINT")]
    Unpause(Action),

    #[command(subcommand)]
    Basket(basket::Basket),
    #[command(subcommand)]
    Desk(desk::Desk),
    #[command(subcommand)]
    Bridge(bridge::Bridge),

    /// Anyone: mint one token's carry to its collector
    #[command(after_help = "Example:\n  frs reconcile $MINT")]
    Reconcile(Action),
    CollectCarry(collect_carry::CollectCarry),
    Crank(crank::Crank),

    /// Print a script that completes commands in a shell
    #[command(
        after_help = "Example:\n  frs completions bash > ~/.local/share/bash-completion/completions/frs"
    )]
    Completions {
        shell: clap_complete::Shell,
    },
}

impl Command {
    /// Whether it never has the user pay a fee.
    fn is_free(&self) -> bool {
        use self::{desk::Desk, metadata::Metadata};
        match self {
            #[cfg(feature = "sandbox")]
            Self::Demo | Self::Sandbox(_) => true,
            Self::Simulate(_) | Self::Bars(_) | Self::Completions { .. } => true,
            Self::List | Self::Status(_) | Self::Quote(_) | Self::Balance(_) | Self::Receipt(_) => {
                true
            }
            Self::Audit(_) | Self::Events(_) | Self::Statement(_) | Self::Holders(_) => true,
            Self::Request(it) => matches!(it, request::Request::List { .. }),
            Self::Metadata(it) => matches!(it, Metadata::Show { .. } | Metadata::Json(_)),
            Self::Basket(it) => matches!(it, basket::Basket::Status(_)),
            Self::Desk(it) => matches!(it, Desk::List(_) | Desk::Status(_) | Desk::Trades(_)),
            Self::Bridge(it) => matches!(it, bridge::Bridge::Status(_)),
            _ => false,
        }
    }
}

impl Cli {
    pub fn from_arguments() -> Result<Self, clap::Error> {
        Self::from_arg_matches(&help::grouped(Self::command()).try_get_matches()?)
    }

    pub async fn run(self) -> Result<()> {
        let context = &self.context;
        let has_rows = matches!(
            self.command,
            Command::Simulate(_)
                | Command::Audit(_)
                | Command::Events(_)
                | Command::Statement(_)
                | Command::Holders(_)
                | Command::Desk(desk::Desk::Trades(_))
        );
        if context.output == Format::Csv && !has_rows {
            return Err(exit::Exit::BadInput.because(
                "only simulate, audit, events, statement, holders and desk trades print CSV. Use --output json",
            ));
        }
        // FRS_STRICT is for a whole shell, in which a crank must still run.
        let is_asked = context.strict && std::env::var_os("FRS_STRICT").is_none();
        if matches!(self.command, Command::Crank(_)) && (is_asked || !context.allow.is_empty()) {
            return Err(exit::Exit::BadInput.because(
                "the crank goes on past a warning, and takes neither --strict nor --allow. Use its metrics and alerts",
            ));
        }
        warnings::configure(context.strict, &context.allow);
        if context.fee_payer.is_some() && self.command.is_free() {
            warnings::warn(Name::Ignored, "--fee-payer has no effect, since this pays no fee");
        }
        match self.command {
            #[cfg(feature = "sandbox")]
            Command::Demo => demo::run(context.output).await,
            #[cfg(feature = "sandbox")]
            Command::Sandbox(command) => command.run(context).await,
            Command::Simulate(command) => command.run(context).await,
            Command::List => list::run(context).await,
            Command::Status(command) => command.run(context).await,
            Command::Quote(command) => command.run(context).await,
            Command::Balance(command) => command.run(context).await,
            Command::Receipt(command) => command.run(context).await,
            Command::Audit(command) => command.run(context).await,
            Command::Events(command) => command.run(context).await,
            Command::Statement(command) => command.run(context).await,
            Command::Holders(command) => command.run(context).await,
            Command::Bars(command) => command.run(context.output),
            Command::Create(command) => command.run(context).await,
            Command::Issue(command) => command.run(context).await,
            Command::Redeem(command) => command.run(context).await,
            Command::Request(command) => command.run(context).await,
            Command::Attest(command) => command.run(context).await,
            Command::ReleaseSurplus(command) => command.run(context).await,
            Command::Rate(command) => command.run(context).await,
            Command::Change(command) => command.run(context).await,
            Command::Recover(command) => command.run(context).await,
            Command::Metadata(command) => command.run(context).await,
            Command::Pause(action) => action.submit(context, Token::pause).await,
            Command::Unpause(action) => action.submit(context, Token::unpause).await,
            Command::Reconcile(action) => {
                let (actor, snapshot) = action.open(context).await?;
                // Carry accrues whatever the count says, so a shortfall is no reason to stop.
                let cover = Cover::of(&snapshot, snapshot.config.ledger().reserve)?;
                let thaw = actor.try_thaw(actor.token, actor.token.config).await?;
                let notes = thaw.iter().map(|_| "The collector is thawed first.".to_owned());
                let notes = notes.chain(cover.sentence("the reserve")).collect();
                let is_silent = thaw.is_some();
                let instructions = thaw.into_iter().chain([actor.token.reconcile()]).collect();
                actor.carry_out(&Plan { instructions, notes, is_silent, ..Plan::default() }).await
            }
            Command::Basket(command) => command.run(context).await,
            Command::Desk(command) => command.run(context).await,
            Command::Bridge(command) => command.run(context).await,
            Command::CollectCarry(command) => command.run(context).await,
            Command::Crank(command) => command.run(context).await,
            Command::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Self::command(), "frs", &mut script);
                print(String::from_utf8(script)?);
                Ok(())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_has_an_example_that_parses() {
        fn check(command: &clap::Command) {
            command.get_subcommands().for_each(check);
            if command.has_subcommands() {
                return;
            }
            let help = command
                .get_after_help()
                .unwrap_or_else(|| panic!("{} has no example", command.get_name()))
                .to_string();
            let examples: Vec<_> = help
                .lines()
                .filter_map(|line| line.strip_prefix("  "))
                .filter(|line| line.starts_with("frs "))
                .collect();
            assert!(!examples.is_empty(), "{} has no example", command.get_name());
            for example in examples {
                let words = shlex::split(example.split(" > ").next().unwrap()).unwrap();
                let words = words.into_iter().map(|word| {
                    match word.split_once('=').unwrap_or((&word, "")) {
                        (name, _) if name.starts_with('$') => {
                            word.replacen(name, &frs::ID.to_string(), 1)
                        }
                        _ => word,
                    }
                });
                Cli::try_parse_from(words)
                    .map(drop)
                    .unwrap_or_else(|error| panic!("{example}: {error}"));
            }
        }
        check(&Cli::command());
    }
}
