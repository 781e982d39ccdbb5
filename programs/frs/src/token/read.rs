//! Reads mints and token accounts in place, afresh each time, since calls to Token-2022 change them.
//!
//! Callers have already checked the account's address or owner.

use anchor_lang::prelude::*;
use anchor_spl::token_2022::spl_token_2022::{
    extension::{
        BaseStateWithExtensions, PodStateWithExtensions, memo_transfer::memo_required,
        pausable::PausableConfig,
    },
    pod::{PodAccount, PodMint},
};
use frs_math::Tokens;

/// What the books need to know of a mint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MintState {
    pub supply: Tokens,
    /// Whether Token-2022's own pause holds, which stops minting, burning and transfers.
    pub paused: bool,
}

impl MintState {
    /// Reads a mint's data.
    pub fn unpack(data: &[u8]) -> std::result::Result<Self, ProgramError> {
        let mint = PodStateWithExtensions::<PodMint>::unpack(data)?;
        let paused =
            mint.get_extension::<PausableConfig>().is_ok_and(|config| config.paused.into());
        Ok(Self { supply: Tokens(mint.base.supply.into()), paused })
    }
}

pub(super) fn mint(mint: &AccountInfo) -> Result<MintState> {
    Ok(MintState::unpack(&mint.try_borrow_data()?)?)
}

pub(super) fn account<T>(
    account: &AccountInfo,
    read: impl FnOnce(&PodStateWithExtensions<PodAccount>) -> T,
) -> Result<T> {
    Ok(read(&PodStateWithExtensions::unpack(&account.try_borrow_data()?)?))
}

pub(super) fn balance(holding: &AccountInfo) -> Result<Tokens> {
    account(holding, |state| Tokens(state.base.amount.into()))
}

pub(super) fn is_frozen(holding: &AccountInfo) -> Result<bool> {
    account(holding, |state| state.base.is_frozen())
}

pub(super) fn needs_memo(holding: &AccountInfo) -> Result<bool> {
    account(holding, |state| memo_required(state))
}
