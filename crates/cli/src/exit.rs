//! How a failure is reported: one message on standard error, and an exit code that names its kind.

use std::{env, fmt, process::ExitCode};

use clap::error::{ContextKind, ContextValue, ErrorKind};
use frs_client::Error;

use crate::output::{self, secret, tell, text::plain};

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
   2  Bad input, or a warning under --strict; nothing was sent
   3  The chain refused; nothing changed
   4  The RPC failed; nothing changed
   5  Sent, and the outcome is unknown; an order is safe to run again
   6  The reference was used for a different order
   7  Not confirmed at the prompt
   8  A check failed, or is a warning under --strict
   9  A check could not be made, as when some of the history is missing";

/// A failure whose kind the command itself knows.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Failure {
    exit: Exit,
    message: String,
}

/// The figures behind an error, as its context. They are printed after it.
#[derive(Debug)]
pub struct Figures(pub String);

impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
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
            Refused(_) | Rule(_) | DeskRule(_) => Self::Refused,
            Unreachable(_) | Denied(_) | Node { .. } | Malformed(_) | Expired(_) => Self::Rpc,
            Incomplete(_) => Self::Incomplete,
            Unconfirmed { .. } => Self::Unconfirmed,
            InvalidUrl
            | NotAToken(_)
            | NotABasket(_)
            | NotADesk(_)
            | NotCash(_)
            | Route { .. }
            | NoTokenAccount(_)
            | TooLarge(_)
            | MintTooLarge { .. }
            | Misfit(_)
            | SeveralAccounts(_) => Self::BadInput,
            _ => Self::Other,
        }
    }
}

/// Prints a command's error, if it has one, and returns its exit code.
pub fn report(outcome: anyhow::Result<()>) -> ExitCode {
    // What has landed is done, whatever was said of it afterwards.
    let objection = output::warnings::objection().filter(|_| !output::is_on_chain());
    let outcome =
        outcome.and_then(|()| objection.map_or(Ok(()), |it| Err(Exit::AuditFailed.because(it))));
    let error = match (outcome, output::lost()) {
        (Err(error), _) => error,
        (Ok(()), Some((cause, true))) => Exit::Other.because(cause),
        (Ok(()), lost) => {
            lost.iter().for_each(|(cause, _)| output::tell_warning(format!("done, but {cause}")));
            return ExitCode::SUCCESS;
        }
    };
    let figures = error.downcast_ref::<Figures>().map(ToString::to_string);
    let causes = error.chain().map(ToString::to_string).filter(|it| Some(it) != figures.as_ref());
    let message = Vec::from_iter(causes).join(": ");
    let message = Vec::from_iter([message].into_iter().chain(figures)).join(". ");

    // The other kinds quote no input, and do quote signatures and hashes, which look like keys.
    let exit = Exit::of(&error);
    let may_quote_input = matches!(exit, Exit::BadInput | Exit::Other) && !error.is::<Error>();
    let message = if may_quote_input { secret::hide(&message) } else { message };
    tell(format!("error: {}\n", plain(&message)));
    ExitCode::from(exit as u8)
}

/// Prints help, or what is wrong with the arguments.
pub fn report_usage(mut error: clap::Error) -> ExitCode {
    if !error.use_stderr() {
        let _ = error.print();
        return ExitCode::SUCCESS;
    }
    // Without quotes a secret is many arguments, and the one that is blamed looks harmless.
    let typed =
        Vec::from_iter(env::args_os().map(|it| it.to_string_lossy().into_owned())).join(" ");
    let harmless = format!("{} ", secret::hide(&typed).replace('=', " "));
    let blamed = match error.kind() {
        ErrorKind::UnknownArgument => ContextKind::InvalidArg,
        ErrorKind::InvalidSubcommand => ContextKind::InvalidSubcommand,
        _ => ContextKind::InvalidValue,
    };
    if let Some(ContextValue::String(word)) = error.get(blamed).cloned()
        && !(word.starts_with("--") && error.get(ContextKind::SuggestedArg).is_some())
        && secret::is_in(&typed)
        && !harmless.contains(&format!(" {word} "))
    {
        error.insert(blamed, ContextValue::String(secret::HIDDEN.into()));
        error.remove(ContextKind::Suggested);
        return usage(&error, &error.to_string().replace(&format!(" {word}:"), ""));
    }
    usage(&error, &error.to_string())
}

/// Our options are common words, and a row of them looks like a seed phrase. So what is ours is not
/// searched: the usage line, and a list of options that are missing or in conflict.
fn usage(error: &clap::Error, message: &str) -> ExitCode {
    let ours = error.get(ContextKind::Usage).map(ToString::to_string).unwrap_or_default();
    let shown = match (error.kind(), message.rsplit_once(&ours)) {
        (ErrorKind::MissingRequiredArgument | ErrorKind::ArgumentConflict, _)
            if error.get(ContextKind::InvalidSubcommand).is_none() =>
        {
            message.into()
        }
        (_, Some((before, after))) => secret::hide(before) + &ours + &secret::hide(after),
        (_, None) => secret::hide(message),
    };
    shown.lines().for_each(|line| tell(plain(line) + "\n"));
    ExitCode::from(Exit::BadInput as u8)
}
