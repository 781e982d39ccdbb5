//! What the program reads from Token-2022. Accounts are read afresh each time, since calls change them.

use anchor_lang::prelude::*;
use anchor_spl::token_2022::{
    ID as TOKEN_2022,
    spl_token_2022::{
        extension::{
            BaseStateWithExtensions, PodStateWithExtensions, cpi_guard::CpiGuard,
            memo_transfer::memo_required, pausable::PausableConfig,
        },
        pod::{PodAccount, PodMint},
    },
};
use frs_math::Tokens;

use crate::BasketError;

/// A token account as it stands.
pub struct Holding {
    pub tokens: Tokens,
    pub is_frozen: bool,
    pub needs_memo: bool,
    is_guarded: bool,
}

impl Holding {
    /// Reads `account`, if it is one of `owner`'s for `mint`.
    pub fn read(account: &AccountInfo, mint: &Pubkey, owner: &Pubkey) -> Result<Self> {
        let data = account.try_borrow_data()?;
        let state = PodStateWithExtensions::<PodAccount>::unpack(&data).ok().filter(|it| {
            *account.owner == TOKEN_2022 && it.base.mint == *mint && it.base.owner == *owner
        });
        let state = state.ok_or(BasketError::WrongTokenAccount)?;
        Ok(Self {
            tokens: Tokens(state.base.amount.into()),
            is_frozen: state.base.is_frozen(),
            needs_memo: memo_required(&state),
            is_guarded: state.get_extension::<CpiGuard>().is_ok_and(|it| it.lock_cpi.into()),
        })
    }

    /// Refuses, by name, what Token-2022 would if its owner spent `tokens` through a program.
    pub fn check_can_spend(&self, tokens: Tokens) -> Result<()> {
        require!(!self.is_guarded, BasketError::CpiGuardOn);
        require!(self.tokens >= tokens, BasketError::InsufficientTokens);
        Ok(())
    }
}

/// Of a mint whose address has been checked.
pub fn supply(mint: &AccountInfo) -> Result<Tokens> {
    let data = mint.try_borrow_data()?;
    Ok(Tokens(PodStateWithExtensions::<PodMint>::unpack(&data)?.base.supply.into()))
}

/// Of a mint whose address has been checked.
pub fn is_paused(mint: &AccountInfo) -> Result<bool> {
    let data = mint.try_borrow_data()?;
    let mint = PodStateWithExtensions::<PodMint>::unpack(&data)?;
    Ok(mint.get_extension::<PausableConfig>().is_ok_and(|it| it.paused.into()))
}
