//! A mint's extensions, and which of them an FRS token may have.

use anchor_spl::token_2022::spl_token_2022::extension::{ExtensionType, pausable::PausableConfig};
use bytemuck::try_from_bytes;

use crate::error::{FrsError, Ruling, ensure};

/// Newer than the interface crate that Anchor pins.
const PERMISSIONED_BURN: u16 = 28;

/// Where a mint's extensions start: after as many bytes as a token account has, and one for its type.
const START: usize = 166;

/// The bytes of an extension's type and length.
const HEADER: usize = 4;

/// The type and the value of each extension in a mint's data, up to any that is cut short.
fn extensions(mint: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let mut rest = mint.get(START..).unwrap_or_default();
    std::iter::from_fn(move || {
        let (kind, after) = rest.split_first_chunk()?;
        let (length, after) = after.split_first_chunk()?;
        let value;
        (value, rest) = after.split_at_checked(u16::from_le_bytes(*length).into())?;
        Some((u16::from_le_bytes(*kind), value))
    })
}

/// Whether Token-2022's own pause holds, which stops minting, burning and transfers.
#[inline(always)]
pub(super) fn is_paused(mint: &[u8]) -> bool {
    let pausable = extensions(mint).find(|(kind, _)| *kind == ExtensionType::Pausable as u16);
    pausable.is_some_and(|(_, value)| {
        try_from_bytes(value).is_ok_and(|it: &PausableConfig| it.paused.into())
    })
}

/// Refuses, by name, the first extension of a mint that breaks the standard.
pub fn check_extensions(mint: &[u8]) -> Ruling<()> {
    let mut unread = mint.len().saturating_sub(START);
    for (kind, value) in extensions(mint) {
        check_extension(kind)?;
        unread = unread.saturating_sub(HEADER).saturating_sub(value.len());
    }
    ensure(unread < HEADER, FrsError::NotToken2022Mint)
}

fn check_extension(kind: u16) -> Ruling<()> {
    use ExtensionType::*;
    match ExtensionType::try_from(kind) {
        // Unused space, labels and groups.
        Ok(Uninitialized | MetadataPointer | TokenMetadata) => Ok(()),
        Ok(GroupPointer | TokenGroup | GroupMemberPointer | TokenGroupMember) => Ok(()),
        // Compliance and privacy: none of these can raise or hide the supply.
        Ok(DefaultAccountState | Pausable | PermanentDelegate | TransferHook) => Ok(()),
        Ok(ConfidentialTransferMint) => Ok(()),

        Ok(TransferFeeConfig | ConfidentialTransferFeeConfig) => {
            Err(FrsError::TransferFeeExtension)
        }
        Ok(InterestBearingConfig) => Err(FrsError::InterestBearingExtension),
        Ok(ScaledUiAmount) => Err(FrsError::ScaledUiAmountExtension),
        Ok(NonTransferable) => Err(FrsError::NonTransferableExtension),
        Ok(MintCloseAuthority) => Err(FrsError::CloseAuthorityExtension),
        Ok(ConfidentialMintBurn) => Err(FrsError::ConfidentialMintBurnExtension),
        _ if kind == PERMISSIONED_BURN => Err(FrsError::PermissionedBurnExtension),
        _ => Err(FrsError::UnknownExtension),
    }
}
