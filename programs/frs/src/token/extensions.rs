//! Which mint extensions an FRS token may have.

use anchor_spl::token_2022::spl_token_2022::extension::ExtensionType;

use crate::error::{FrsError, Ruling};

/// Newer than the interface crate that Anchor pins.
const PERMISSIONED_BURN: u16 = 28;

/// Refuses, by name, the first extension in a mint's type-length-value data that breaks the standard.
pub fn check_extensions(mut entries: &[u8]) -> Ruling<()> {
    while let Some(([kind_low, kind_high, low, high], rest)) = entries.split_first_chunk() {
        check_extension(u16::from_le_bytes([*kind_low, *kind_high]))?;
        let length = usize::from(u16::from_le_bytes([*low, *high]));
        entries = rest.get(length..).ok_or(FrsError::NotToken2022Mint)?;
    }
    Ok(())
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
