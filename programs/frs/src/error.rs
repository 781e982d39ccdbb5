//! Every refusal of the program. Codes count up from 6000 in this order: add new ones at the end.

use anchor_lang::{error::ERROR_CODE_OFFSET, prelude::*};
use num_enum::TryFromPrimitive;

#[error_code]
#[derive(PartialEq, Eq, TryFromPrimitive)]
#[non_exhaustive]
pub enum FrsError {
    #[msg("Only the admin may do this. Sign with the admin's key")]
    NotAdmin,
    #[msg("Only the issuer may do this. Sign with the issuer's key")]
    NotIssuer,
    #[msg("Only the attestor may do this. Sign with the attestor's key")]
    NotAttestor,
    #[msg("Only the guardian may do this. Sign with the guardian's key")]
    NotGuardian,
    #[msg("Only the admin or the guardian may do this. Sign with one of their keys")]
    NotAdminOrGuardian,
    #[msg("Only the holder who made this request may cancel it. Sign with that key")]
    NotHolder,
    #[msg("A new admin must accept. Sign with the proposed admin's key")]
    NotProposedAdmin,
    #[msg("Only the mint's present authority can hand it over. Sign with that key")]
    NotMintAuthority,

    #[msg("This is not the token's mint. Pass the mint that its Config names")]
    WrongMint,
    #[msg("This is not the token's collector. Pass the account that its Config names")]
    WrongCollector,
    #[msg("This token account is for another mint. Pass one for this token")]
    WrongTokenMint,
    #[msg(
        "This token account has another owner. Pass one that belongs to the issuer or the holder"
    )]
    WrongTokenOwner,
    #[msg("Carry is paid only to the beneficiary. Pass its associated token account")]
    WrongBeneficiary,
    #[msg("This request is for another token. Pass one of this token's requests")]
    WrongRequest,
    #[msg("This is not the request's escrow. Pass the account that the request names")]
    WrongEscrow,
    #[msg("Rent goes to the request's payer. Pass the one that it names")]
    WrongRentPayer,
    #[msg(
        "Tokens go back to where they came from. Pass that account or the holder's associated one"
    )]
    WrongRefundAccount,
    #[msg("The collector holds carry only. Issue to another account")]
    CollectorAsRecipient,

    #[msg("This mint is already an FRS token. Use it as it is")]
    AlreadyInitialized,
    #[msg("This is not a Token-2022 mint. Create one, or pass one")]
    NotToken2022Mint,
    #[msg("An FRS mint has 9 decimals. Use a mint that does")]
    WrongDecimals,
    #[msg("A transfer fee charges holders outside the schedule. Use a mint without it")]
    TransferFeeExtension,
    #[msg(
        "The interest-bearing extension changes the balance that wallets show. Use a mint without it"
    )]
    InterestBearingExtension,
    #[msg(
        "The scaled UI amount extension changes the balance that wallets show. Use a mint without it"
    )]
    ScaledUiAmountExtension,
    #[msg(
        "A non-transferable token can neither pay carry nor enter escrow. Use a mint without that extension"
    )]
    NonTransferableExtension,
    #[msg("A close authority could replace the mint under its books. Use a mint without it")]
    CloseAuthorityExtension,
    #[msg("Confidential mint and burn hides the supply. Use a mint without it")]
    ConfidentialMintBurnExtension,
    #[msg("Permissioned burn lets another key block redemption. Use a mint without it")]
    PermissionedBurnExtension,
    #[msg("The mint has an extension that this program does not know. Use a mint without it")]
    UnknownExtension,
    #[msg("The rate cap is above 30%. Choose a lower one")]
    RateCapTooHigh,
    #[msg("The notice period is out of range. Choose from 1 to 365 days")]
    NoticeOutOfRange,

    #[msg("The rate is above the token's cap. Choose a lower one")]
    RateAboveCap,
    #[msg("The day before the effective date is within the notice period. Choose a later date")]
    NoticeTooShort,
    #[msg("A rate takes effect at the start of a date. Pass a time of 00:00 UTC")]
    NotMidnight,
    #[msg(
        "No rate change is waiting: none was scheduled, or its checkpoint has passed. Schedule a new one"
    )]
    NoRateChange,
    #[msg(
        "The time is out of range. Quote from now to 100 years ahead; schedule up to the year 9999"
    )]
    TimeOutOfRange,

    #[msg("The amount is zero, or converts to zero. Use a larger one")]
    ZeroAmount,
    #[msg("A vault holds at most 1,844,674,407.370955161. Use a smaller amount")]
    VaultFull,
    #[msg("That is more than the token's whole supply. Redeem less")]
    ExceedsSupply,
    #[msg("That is more than the surplus. Release less")]
    ExceedsSurplus,
    #[msg("The account holds too few tokens. Use a smaller amount, or add tokens to it")]
    InsufficientTokens,
    #[msg("The collector is empty. Collect once carry has accrued")]
    NothingToCollect,
    #[msg("The mint is paused in Token-2022. Wait for its pause authority to resume it")]
    MintPaused,
    #[msg("A token account is frozen. Ask the mint's freeze authority to thaw it")]
    AccountFrozen,
    #[msg("Issuing and redeeming are paused. Wait for the admin to unpause")]
    Paused,

    #[msg(
        "An order with this reference is already done. If its receipt shows another order, use a new reference"
    )]
    DuplicateOrder,
    #[msg("The order's deadline has passed. Price it again and sign a new one")]
    DeadlinePassed,
    #[msg("At the present q the order comes to more tokens than its bound. Price it again")]
    TooManyTokens,
    #[msg("At the present q the tokens stand for less asset than the bound. Price it again")]
    TooLittleAsset,
    #[msg("That would pass the cap on issues in 24 hours. Issue less, or wait")]
    IssueCapExceeded,

    #[msg("The vault has not been attested. Have the attestor post a count")]
    NoAttestation,
    #[msg("The attestation is too old. Have the attestor post a new count")]
    StaleAttestation,
    #[msg(
        "The attested asset does not cover this issue. Issue less, or have the attestor post a new count"
    )]
    NotCovered,
    #[msg("The count is dated after the chain's clock. Give the time when it was made")]
    CountInFuture,
    #[msg("A later count is already posted. Post one that is at least as recent")]
    CountSuperseded,
    #[msg(
        "More is said to be cleared than was ever removed. Give only the removals that had left the vault by the count, or for which no delivery is owed"
    )]
    UnknownRemovals,
    #[msg("The URI is over 200 bytes, or holds a zero byte. Use a shorter, plain one")]
    InvalidUri,

    #[msg("The holder already has an open request with this id. Use another id")]
    RequestExists,
    #[msg("The order was signed for an earlier request under this id. Read the request again")]
    RequestChanged,
    #[msg("The tokens now stand for less asset than the holder asked for. Reject the request")]
    BelowHolderMinimum,
    #[msg("Tokens were taken out of the escrow. Reject or cancel the request")]
    EscrowShort,

    #[msg("The attestor and the issuer must differ. Choose another key")]
    AttestorIsIssuer,
    #[msg("A role cannot go to the zero address or to the token's Config. Choose another key")]
    UnusableKey,
    #[msg("No change of this setting is pending. Have the admin propose one")]
    NoPendingChange,
    #[msg("The change is still within its notice period. Apply it when that ends")]
    NoticeNotOver,
    #[msg("The guardian cannot stop its own replacement. Only the admin can")]
    GuardianCannotVeto,
    #[msg("Issuing and redeeming are already paused. Nothing more is needed")]
    AlreadyPaused,
    #[msg("Issuing and redeeming are not paused. Nothing more is needed")]
    NotPaused,

    #[msg("The books would break an invariant. Report this as a fault in the program")]
    BrokenInvariant,
    #[msg("A result does not fit in 64 bits. Use a smaller amount")]
    Overflow,

    #[msg(
        "An asset takes 1 to 32 bytes and a unit 1 to 16, none of them zero. Use shorter, plain names"
    )]
    InvalidDenomination,

    #[msg("Only the heir may do this. Sign with the heir's key")]
    NotHeir,
    #[msg("Only the admin that a recovery names may finish it. Sign with that key")]
    NotNewAdmin,
    #[msg("Only the admin, the guardian or the heir may do this. Sign with one of their keys")]
    NotAdminGuardianOrHeir,
    #[msg("The heir and the guardian must differ. Choose another key")]
    HeirIsGuardian,
    #[msg("That key is the admin already. Name the key that is to replace it")]
    AlreadyAdmin,
    #[msg("A recovery is already under way. Finish or cancel it first")]
    RecoveryUnderWay,
    #[msg(
        "No recovery is under way: none was started, or it was cancelled or has lapsed. Have the heir start one"
    )]
    NoRecovery,
    #[msg("The recovery names another new admin. Read it again")]
    OtherRecovery,
    #[msg(
        "The guardian has seconded a recovery. Wait until it is finished or lapses, or the guardian or the heir cancels it"
    )]
    RecoverySeconded,
    #[msg("The recovery's wait is not over. Finish it when that ends")]
    RecoveryNotReady,

    #[msg("This request is for an amount of asset, and its change is due. Fulfil it by asset")]
    ChangeIsDue,
    #[msg("That is less asset than the holder asked for. Deliver more, or reject the request")]
    LessThanRequested,
    #[msg(
        "At the present q that asset takes more tokens than the request has. Deliver less, or reject the request"
    )]
    MoreThanEscrowed,
}

impl FrsError {
    /// The refusal that a transaction's custom error code stands for.
    pub fn from_code(code: u32) -> Option<Self> {
        Self::try_from_primitive(code.checked_sub(ERROR_CODE_OFFSET)?).ok()
    }
}

impl From<frs_math::Error> for FrsError {
    fn from(error: frs_math::Error) -> Self {
        use frs_math::Error as Math;
        match error {
            Math::ZeroAmount => Self::ZeroAmount,
            Math::VaultFull => Self::VaultFull,
            Math::ExceedsSupply => Self::ExceedsSupply,
            Math::ExceedsSurplus => Self::ExceedsSurplus,
            Math::RateAboveCap => Self::RateAboveCap,
            Math::RateCapTooHigh => Self::RateCapTooHigh,
            Math::NoticeOutOfRange => Self::NoticeOutOfRange,
            Math::NoticeTooShort => Self::NoticeTooShort,
            Math::NotMidnight => Self::NotMidnight,
            Math::NoRateChange => Self::NoRateChange,
            Math::TimeOutOfRange => Self::TimeOutOfRange,
            Math::IssueCapExceeded => Self::IssueCapExceeded,
            Math::UnknownRemovals => Self::UnknownRemovals,
            Math::Overflow => Self::Overflow,
            _ => Self::BrokenInvariant,
        }
    }
}

/// The result of one of the token's rules. In a handler, `?` turns its error into Anchor's.
pub type Ruling<T> = std::result::Result<T, FrsError>;

/// Refuses with `error` unless `condition` holds.
pub(crate) fn ensure(condition: bool, error: FrsError) -> Ruling<()> {
    if condition { Ok(()) } else { Err(error) }
}
