//! Reads mints and token accounts in place, afresh each time, since calls to Token-2022 change them.
//!
//! Callers have already checked the account's address or owner.

use anchor_lang::prelude::*;
use anchor_spl::token_2022::spl_token_2022::{
    extension::{PodStateWithExtensions, memo_transfer::memo_required},
    pod::{PodAccount, PodMint},
};
use bytemuck::try_from_bytes;
use frs_math::Tokens;

use crate::FrsError;

#[inline(always)]
pub(super) fn supply(mint: &AccountInfo) -> Result<Tokens> {
    let data = mint.try_borrow_data()?;
    let base =
        data.get(..size_of::<PodMint>()).and_then(|base| try_from_bytes::<PodMint>(base).ok());
    Ok(Tokens(base.ok_or(FrsError::NotToken2022Mint)?.supply.into()))
}

#[inline(always)]
pub(super) fn is_paused(mint: &AccountInfo) -> Result<bool> {
    Ok(super::extensions::is_paused(&mint.try_borrow_data()?))
}

fn account<T>(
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
