//! How a failure is reported: one message on standard error, and an exit code that names its kind.

use std::{io, process::ExitCode};

use frs_client::Error;

use crate::output::text::plain;

/// The exit codes, other than 0. Scripts rely on them: never renumber one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Other = 1,
    BadInput = 2,
    Refused = 3,
    Rpc = 4,
    Unconfirmed = 5,
    Conflict = 6,
    Declined = 7,
    AuditFailed = 8,
    Incomplete = 9,
}

/// The codes, for `--help`.
pub const HELP: &str = "Exit codes:
   0  Done, or done already
   1  Any other failure
   2  Bad input
   3  The chain refused; nothing changed
   4  The RPC failed; nothing changed
   5  Sent, and the outcome is unknown; an order is safe to run again
   6  The reference was used for a different order
   7  Not confirmed at the prompt
   8  The audit failed
   9  The node lacks some of the history";

/// A failure whose kind the command itself knows.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Failure {
    exit: Exit,
    message: String,
}

impl Exit {
    /// An error that ends the process with this code.
    pub fn because(self, message: impl ToString) -> anyhow::Error {
        Failure { exit: self, message: message.to_string() }.into()
    }

    fn of(error: &anyhow::Error) -> Self {
        if let Some(failure) = error.downcast_ref::<Failure>() {
            return failure.exit;
        }
        error.downcast_ref().map_or(Self::Other, Self::of_client)
    }

    pub fn of_client(error: &Error) -> Self {
        use Error::*;
        match error {
            Refused(_) | Rule(_) => Self::Refused,
            Unreachable(_) | Denied(_) | Node { .. } | Malformed(_) | Expired(_) => Self::Rpc,
            Unconfirmed { .. } => Self::Unconfirmed,
            InvalidUrl | NotAToken(_) | NoTokenAccount(_) | TooLarge(_) => Self::BadInput,
            _ => Self::Other,
        }
    }
}

/// Prints the error, and returns its code. A reader that has left, as `head` does, is no error.
pub fn report(error: &anyhow::Error) -> ExitCode {
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    eprintln!("error: {}", plain(&format!("{error:#}")));
    ExitCode::from(Exit::of(error) as u8)
}
