//! Every refusal of the program. Codes count up from 6000 in this order: add new ones at the end.

use anchor_lang::{error::ERROR_CODE_OFFSET, prelude::*};
use num_enum::TryFromPrimitive;

#[error_code]
#[derive(PartialEq, Eq, TryFromPrimitive)]
#[non_exhaustive]
pub enum DeskError {
    #[msg("Only the desk's owner can do this. Sign with that key")]
    NotOwner,
    #[msg("Only the desk's pricer can post a quote. Sign with that key")]
    NotPricer,
    #[msg("A mint, vault, Config or token program is not the desk's. Pass those that it names")]
    WrongAccount,
    #[msg("A token account is missing, or has another owner or mint. Pass the signer's")]
    WrongTokenAccount,

    #[msg("The cash is not a mint of either token program. Give its mint's address")]
    CashNotMint,
    #[msg("The cash is the token itself. Give another mint")]
    CashIsToken,
    #[msg("The cash has more than 9 decimals. Use another")]
    CashTooFine,

    #[msg("The ask is below the desk's floor. Ask more, or have the owner lower the floor")]
    AskBelowFloor,
    #[msg("The bid is above the desk's ceiling. Bid less, or have the owner raise the ceiling")]
    BidAboveCeiling,
    #[msg("The bid is above the ask. Check their order")]
    BidAboveAsk,
    #[msg("The quote has expired. The pricer must post a new one")]
    QuoteExpired,
    #[msg("The desk has no ask, so it sells nothing. Wait for its pricer to post one")]
    NoAsk,
    #[msg("The desk has no bid, so it buys nothing. Wait for its pricer to post one")]
    NoBid,

    #[msg("The token is paused, and nothing trades meanwhile. Wait for its admin to unpause it")]
    TokenPaused,
    #[msg("The token's last count is short, and nothing trades meanwhile. Wait for a full count")]
    CountShort,
    #[msg("The trade's deadline has passed. Make a new one")]
    DeadlinePassed,
    #[msg("The amount is zero, or comes to nothing. Use a larger one")]
    ZeroAmount,
    #[msg("The price is worse than the trade's bound allows. Look at it again")]
    PastBound,
    #[msg("That would pass the desk's limit on any 24 hours. Trade less, or wait")]
    DailyLimitExceeded,

    #[msg("The signer's account holds too little. Use a smaller amount, or add to it")]
    InsufficientFunds,
    #[msg("The desk holds too little. Use a smaller amount")]
    InsufficientStock,
    #[msg("The mint of the token or of the cash is paused. Wait for it to resume")]
    MintPaused,
    #[msg("A vault of the desk is frozen. Have it thawed")]
    VaultFrozen,
    #[msg("The signer's account is frozen. Have it thawed, or use another")]
    AccountFrozen,
    #[msg(
        "CPI Guard stops a program from spending this account. Turn it off, or use another account"
    )]
    CpiGuardOn,
    #[msg("Less arrived than was sent, as under a transfer fee. A desk needs cash that has none")]
    ReceivedLess,
    #[msg("A result does not fit in 64 bits. Use a smaller amount")]
    Overflow,
}

impl DeskError {
    /// The refusal that a transaction's custom error code stands for.
    pub fn from_code(code: u32) -> Option<Self> {
        Self::try_from_primitive(code.checked_sub(ERROR_CODE_OFFSET)?).ok()
    }
}

impl From<frs_math::Error> for DeskError {
    fn from(error: frs_math::Error) -> Self {
        match error {
            frs_math::Error::IssueCapExceeded => Self::DailyLimitExceeded,
            _ => Self::Overflow,
        }
    }
}

/// The result of a rule, which touches no account.
pub(crate) type Ruling<T> = std::result::Result<T, DeskError>;

pub(crate) fn ensure(condition: bool, error: DeskError) -> Ruling<()> {
    if condition { Ok(()) } else { Err(error) }
}
