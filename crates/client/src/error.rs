//! What can go wrong. No message holds more of an RPC URL than its host.

use std::fmt;

use anchor_lang::{
    prelude::{ProgramError, Pubkey},
    solana_program::instruction::error::InstructionError,
};
use anchor_spl::token_2022::{self, spl_token_2022::error::TokenError};
use frs::FrsError;
use frs_basket::BasketError;
use frs_desk::DeskError;
use frs_math::Tokens;
use solana_rpc_client_api::{client_error, custom_error, request::RpcError};
use solana_signature::Signature;
use solana_transaction_error::TransactionError;

use crate::{Identity, Misfit, Use, address::TOKEN_ACL};

/// What a node says of a method that it does not offer, at all or for this program.
pub(crate) const UNSUPPORTED_CODES: [i64; 2] =
    [-32_601, custom_error::JSON_RPC_SERVER_ERROR_KEY_EXCLUDED_FROM_SECONDARY_INDEX];

/// The result of a call to this crate.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call failed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("an RPC URL must start with http:// or https:// and name a host")]
    InvalidUrl,
    /// No node gave an answer, after retries.
    #[error("{0}")]
    Unreachable(String),
    /// Every node turned the request away, as with HTTP 403. A retry would not help.
    #[error("{0}")]
    Denied(String),
    /// A node answered with an error that a retry would not mend.
    #[error("the RPC node answered {code}: {message}")]
    Node { code: i64, message: String },
    #[error("the RPC node's answer cannot be read: {0}")]
    Malformed(String),

    #[error(
        "{0} is not the mint of an FRS token on this chain. Check the address, the URL and the program id"
    )]
    NotAToken(Pubkey),
    #[error(
        "{0} is not the mint of a basket on this chain. Check the address, the URL and the basket program's id"
    )]
    NotABasket(Pubkey),
    #[error(
        "{0} is not an open desk on this chain. Check the address, the URL and the desk program's id"
    )]
    NotADesk(Pubkey),
    #[error("{0} cannot be the cash: it is not a mint on this chain")]
    NotCash(Pubkey),
    #[error("there is no token account at {0}")]
    NoTokenAccount(Pubkey),
    /// An address is certainly wrong for its use.
    #[error("{0}")]
    Misfit(Box<Misfit>),
    /// The holder's token accounts that are not empty.
    #[error("the tokens are in several accounts: {}", list(.0))]
    SeveralAccounts(Vec<(Pubkey, Tokens)>),
    #[error("the accounts of the mint's transfer hook {hook} cannot be resolved: {cause}")]
    Hook { hook: Pubkey, cause: String },
    #[error("the accounts of the mint's Token ACL gate {gate} cannot be resolved: {cause}")]
    Gate { gate: Pubkey, cause: String },
    #[error("an event is of a kind that this release does not know. Upgrade it")]
    UnknownEvent,
    #[error("transaction {0} is of a version that this release cannot read. Upgrade it")]
    UnknownVersion(Signature),
    /// The nodes lack history without which there is no answer.
    #[error("{0}")]
    Incomplete(String),
    #[error("the history file cannot be used: {0}")]
    HistoryFile(String),
    /// A route's description does not fit what is on its chains.
    #[error("{name}: {cause}")]
    Route { name: String, cause: String },
    #[error("Token-2022 data is not valid: {0}")]
    Token2022(ProgramError),
    /// One of the program's rules, run locally, says no.
    #[error("{0}")]
    Rule(FrsError),
    /// One of the desk program's does.
    #[error("{0}")]
    DeskRule(DeskError),

    #[error("the transaction takes {0} bytes, and 1232 is the limit. Shorten its text")]
    TooLarge(usize),
    #[error("the mint would take {size} bytes, and clients read {limit}. Remove a field")]
    MintTooLarge { size: usize, limit: usize },
    #[error(transparent)]
    Signing(#[from] solana_signer::SignerError),
    /// The chain refused the transaction. Nothing changed.
    #[error("{0}")]
    Refused(Box<Refusal>),
    #[error(
        "transaction {0} expired without landing. Nothing changed, and it is safe to try again"
    )]
    Expired(Signature),
    #[error("transaction {signature} was sent, and its outcome is unknown: {cause}")]
    Unconfirmed { signature: Signature, cause: Box<Error> },
}

impl Error {
    /// The program's reason, if it is the program that refused.
    pub fn program_error(&self) -> Option<FrsError> {
        match self {
            Self::Refused(refusal) => refusal.reason,
            Self::Rule(reason) => Some(*reason),
            _ => None,
        }
    }

    /// The desk program's reason, if it is that program that refused.
    pub fn desk_error(&self) -> Option<DeskError> {
        match self {
            Self::Refused(refusal) => refusal.desk_reason,
            Self::DeskRule(reason) => Some(*reason),
            _ => None,
        }
    }

    /// Whether no node offers the method that was called, so that a retry would not help.
    pub fn is_unsupported(&self) -> bool {
        match self {
            Self::Node { code, .. } => UNSUPPORTED_CODES.contains(code),
            other => matches!(other, Self::Denied(_)),
        }
    }
}

impl Identity {
    /// Refuses it if it is certainly wrong for this `purpose`, and returns any doubt.
    pub fn check(&self, purpose: Use, name: &'static str) -> Result<Option<Misfit>> {
        match self.misfit(purpose, name) {
            Some(misfit) if misfit.is_wrong => Err(Error::Misfit(misfit.into())),
            doubt => Ok(doubt),
        }
    }
}

fn list(holdings: &[(Pubkey, Tokens)]) -> String {
    let each = holdings.iter().map(|(account, tokens)| format!("{account} holds {tokens}"));
    each.collect::<Vec<_>>().join(", ")
}

impl From<ProgramError> for Error {
    fn from(error: ProgramError) -> Self {
        Self::Token2022(error)
    }
}

impl From<FrsError> for Error {
    fn from(reason: FrsError) -> Self {
        Self::Rule(reason)
    }
}

impl From<DeskError> for Error {
    fn from(reason: DeskError) -> Self {
        Self::DeskRule(reason)
    }
}

impl From<frs_math::Error> for Error {
    fn from(reason: frs_math::Error) -> Self {
        Self::Rule(reason.into())
    }
}

impl From<client_error::Error> for Error {
    fn from(error: client_error::Error) -> Self {
        use client_error::ErrorKind;
        match *error.kind {
            ErrorKind::Custom(cause) => Self::Unreachable(cause),
            ErrorKind::Io(cause) => Self::Denied(cause.to_string()),
            ErrorKind::RpcError(RpcError::RpcResponseError { code, message, .. }) => {
                Self::Node { code, message }
            }
            other => Self::Malformed(other.to_string()),
        }
    }
}

/// A transaction that failed, in simulation or on chain.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Refusal {
    pub error: TransactionError,
    /// The program in which the failure began.
    pub program: Option<Pubkey>,
    /// The reason, if that program is FRS.
    pub reason: Option<FrsError>,
    /// The reason, if that program is the basket program.
    pub basket_reason: Option<BasketError>,
    /// The reason, if that program is the desk program.
    pub desk_reason: Option<DeskError>,
    /// Set if the transaction landed, and so paid its fee.
    pub signature: Option<Signature>,
    pub logs: Vec<String>,
}

impl Refusal {
    /// Explains `error` by the transaction's `logs`. Error codes overlap between programs, so one
    /// counts as FRS's only if the deployment `frs` is where the failure began.
    pub fn new(frs: &Pubkey, error: TransactionError, logs: Vec<String>) -> Self {
        let failed =
            |line: &String| line.strip_prefix("Program ")?.split_once(" failed: ")?.0.parse().ok();
        let program = logs.iter().find_map(failed);
        let reason =
            custom_code(&error).filter(|_| program == Some(*frs)).and_then(FrsError::from_code);
        Self {
            error,
            program,
            reason,
            basket_reason: None,
            desk_reason: None,
            signature: None,
            logs,
        }
    }

    /// Adds the reason of the basket program at `baskets`, if the failure began there.
    pub fn or_of_baskets(self, baskets: &Pubkey) -> Self {
        let code = custom_code(&self.error).filter(|_| self.program == Some(*baskets));
        Self { basket_reason: code.and_then(BasketError::from_code), ..self }
    }

    /// The same for the desk program at `desks`.
    pub(crate) fn or_of_desks(self, desks: &Pubkey) -> Self {
        let code = custom_code(&self.error).filter(|_| self.program == Some(*desks));
        Self { desk_reason: code.and_then(DeskError::from_code), ..self }
    }

    /// Whether the fee payer could not pay the fee.
    pub fn is_unfunded(&self) -> bool {
        use TransactionError::*;
        matches!(
            self.error,
            AccountNotFound
                | InsufficientFundsForFee
                | InsufficientFundsForRent { account_index: 0 }
        )
    }

    /// Whether a payer had too little SOL, for the fee or for rent.
    pub fn lacks_sol(&self) -> bool {
        let in_system_program = self.program == Some(anchor_lang::system_program::ID);
        self.is_unfunded()
            || matches!(self.error, TransactionError::InsufficientFundsForRent { .. })
            || (in_system_program && custom_code(&self.error) == Some(1))
    }

    /// Token ACL's gate, if it is that which refused to have an account thawed.
    pub fn gate(&self) -> Option<Pubkey> {
        let failed = format!("Program {} failed", TOKEN_ACL);
        let own = [TOKEN_ACL, token_2022::ID, anchor_lang::system_program::ID];
        let in_acl = self.logs.iter().any(|line| line.starts_with(&failed));
        self.program.filter(|program| in_acl && !own.contains(program))
    }

    /// Whether a token account was frozen, as Token-2022 or an Anchor program says it.
    pub fn is_for_frozen(&self) -> bool {
        let says = |line: &String| line.contains("AccountFrozen") || line.contains("is frozen");
        self.reason == Some(FrsError::AccountFrozen) || self.logs.iter().any(says)
    }
}

fn custom_code(error: &TransactionError) -> Option<u32> {
    match error {
        TransactionError::InstructionError(_, InstructionError::Custom(code)) => Some(*code),
        _ => None,
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let code = custom_code(&self.error);
        let anchor = self.logs.iter().find_map(|line| line.split_once("Error Message: "));
        match (self.reason, self.program, &self.error) {
            (Some(reason), ..) => write!(f, "{reason}"),
            _ if let Some(reason) = self.basket_reason => write!(f, "{reason}"),
            _ if let Some(gate) = self.gate() => {
                write!(f, "The mint's Token ACL gate {gate} does not admit an account's owner")
            }
            _ if let Some(reason) = self.desk_reason => write!(f, "{reason}"),
            (_, Some(token_2022::ID), _)
                if let Some(error) = code.and_then(|code| TokenError::try_from(code).ok()) =>
            {
                write!(f, "Token-2022 refused: {error}")
            }
            _ if self.lacks_sol() => {
                f.write_str("The fee payer has too little SOL. Fund it, or pay with another key")
            }
            (_, Some(program), _) if let Some((_, message)) = anchor => {
                write!(f, "Program {program} refused: {message}")
            }
            (_, Some(program), error) => write!(f, "Program {program} refused: {error}"),
            (
                ..,
                TransactionError::ProgramAccountNotFound
                | TransactionError::InvalidProgramForExecution,
            ) => f.write_str(
                "The program is not deployed on this chain. Check the URL and the program id",
            ),
            (.., error) => write!(f, "{error}"),
        }
    }
}

pub(crate) fn malformed(cause: impl ToString) -> Error {
    Error::Malformed(cause.to_string())
}
