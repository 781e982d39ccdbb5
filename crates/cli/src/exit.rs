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
}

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
        match error.downcast_ref::<Error>() {
            Some(Error::Refused(_) | Error::Rule(_)) => Self::Refused,
            Some(
                Error::Unreachable(_)
                | Error::Node { .. }
                | Error::Malformed(_)
                | Error::Expired(_),
            ) => Self::Rpc,
            Some(Error::Unconfirmed { .. }) => Self::Unconfirmed,
            Some(
                Error::InvalidUrl
                | Error::NotAToken(_)
                | Error::NoTokenAccount(_)
                | Error::TooLarge(_),
            ) => Self::BadInput,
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
