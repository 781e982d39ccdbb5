//! Every refusal of the program. Codes count up from 6000 in this order: add new ones at the end.

use anchor_lang::{error::ERROR_CODE_OFFSET, prelude::*};
use num_enum::TryFromPrimitive;

#[error_code]
#[derive(PartialEq, Eq, TryFromPrimitive)]
#[non_exhaustive]
pub enum BasketError {
    #[msg("Only the mint's present authority can make it a basket. Sign with that key")]
    NotMintAuthority,
    #[msg(
        "A basket's mint has 9 decimals, no supply, no freeze authority and no extension but metadata. Use a new one"
    )]
    NotPlainMint,
    #[msg("A basket has two to eight components. Give a Config and an amount for each")]
    ComponentCount,
    #[msg("A component is not an FRS token. Pass the Config of one")]
    NotFrsToken,
    #[msg("A component is given twice. Give each once")]
    DuplicateComponent,

    #[msg("This is not the basket's mint. Pass the mint that it names")]
    WrongMint,
    #[msg(
        "A component's accounts are missing or out of order. Pass its mint, its vault and the holder's account, in the recipe's order"
    )]
    WrongComponent,
    #[msg("A token account has another owner or mint. Pass the holder's")]
    WrongTokenAccount,
    #[msg("Rent goes to the claim's payer. Pass the one that it names")]
    WrongRentPayer,
    #[msg(
        "The claim's account goes with deferring. Pass it if a component is deferred, and only then"
    )]
    ClaimAccountMismatch,
    #[msg("The basket has no such component. Set only its components' bits")]
    NoSuchComponent,

    #[msg("The amount is zero, or comes to nothing. Use a larger one")]
    ZeroAmount,
    #[msg("An account holds too few tokens. Use a smaller amount, or add tokens to it")]
    InsufficientTokens,
    #[msg("A component's mint is paused. Wait for it to resume; a redemption can defer it")]
    ComponentPaused,
    #[msg(
        "A component's vault, or the holder's account, is frozen. Have it thawed; a redemption can defer it"
    )]
    AccountFrozen,
    #[msg(
        "CPI Guard stops a program from spending this account. Turn it off, or use another account"
    )]
    CpiGuardOn,
    #[msg("A vault holds less than it owes, so minting has stopped. Send it what is missing")]
    VaultShort,
    #[msg("Nothing of this component is deferred. Choose only those that are")]
    NothingToClaim,

    #[msg("The basket has a lookup table already. Use that one")]
    TableAlreadySet,
    #[msg(
        "The lookup table is not frozen, or lacks one of the basket's accounts. Complete it and freeze it"
    )]
    UnfitTable,

    #[msg("A vault would be left less sound than it was. Report this as a fault in the program")]
    BrokenInvariant,
    #[msg("A result does not fit in 64 bits. Use a smaller amount")]
    Overflow,

    #[msg(
        "A component would pay less than its minimum. Review what its vault pays now, or defer it"
    )]
    BelowMinimum,
}

impl BasketError {
    /// The refusal that a transaction's custom error code stands for.
    pub fn from_code(code: u32) -> Option<Self> {
        Self::try_from_primitive(code.checked_sub(ERROR_CODE_OFFSET)?).ok()
    }
}

/// A basket's arithmetic can fail in one way only.
pub(crate) fn fitting<T>(result: frs_math::Result<T>) -> Result<T> {
    result.map_err(|_| BasketError::Overflow.into())
}
