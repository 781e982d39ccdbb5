//! The token in which a desk's prices are paid.

use anchor_lang::prelude::Pubkey;
use anchor_spl::token_2022::spl_token_2022::{
    extension::{
        BaseStateWithExtensions, ExtensionType, StateWithExtensions,
        transfer_fee::{TransferFee, TransferFeeConfig},
    },
    state::Mint,
};

use crate::{
    Compliance, Error, MintInfo, Result,
    checks::{Check, Name},
};

/// A mint of either token program. It has no name here, since any mint can call itself a dollar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cash {
    pub mint: Pubkey,
    pub program: Pubkey,
    pub decimals: u8,
    pub paused: bool,
    pub compliance: Compliance,
    /// Whether a transfer fee is in force, or announced.
    pub has_fee: bool,
    /// Whether wallets show other amounts than those that move.
    pub is_scaled: bool,
}

impl Cash {
    /// Reads the `data` of the account at `mint`, which belongs to `program`.
    pub fn unpack(mint: Pubkey, program: Pubkey, data: &[u8]) -> Result<Self> {
        let is_token_program =
            [anchor_spl::token::ID, anchor_spl::token_2022::ID].contains(&program);
        let state = StateWithExtensions::<Mint>::unpack(data).ok().filter(|_| is_token_program);
        let state = state.ok_or(Error::NotCash(mint))?;
        let MintInfo { paused, compliance, .. } = MintInfo::unpack(data)?;
        let charges = |fee: TransferFee| fee.calculate_fee(u64::MAX) != Some(0);
        let fees = state.get_extension::<TransferFeeConfig>();
        let scales = [ExtensionType::InterestBearingConfig, ExtensionType::ScaledUiAmount];
        Ok(Self {
            mint,
            program,
            decimals: state.base.decimals,
            paused,
            compliance,
            has_fee: fees
                .is_ok_and(|it| charges(it.older_transfer_fee) || charges(it.newer_transfer_fee)),
            is_scaled: state
                .get_extension_types()
                .is_ok_and(|it| it.iter().any(|it| scales.contains(it))),
        })
    }

    /// A desk's cash. Its mint may have been closed since, and the owner must still get its tokens out.
    pub(super) fn of_desk(desk: &frs_desk::Desk, data: Option<&[u8]>) -> Self {
        let (mint, program, decimals) = (desk.cash_mint, desk.cash_program, desk.cash_decimals);
        let (paused, compliance, has_fee, is_scaled) = Default::default();
        let gone = Self { mint, program, decimals, paused, compliance, has_fee, is_scaled };
        Self::unpack(mint, program, data.unwrap_or_default())
            .map_or(gone, |it| Self { decimals, ..it })
    }

    /// Whether an amount of it is what it seems, and arrives whole.
    pub fn check(&self) -> Check {
        let mint = self.mint;
        if self.has_fee {
            let cause = "has, had or will have a transfer fee. No trade works while it is charged";
            Check::doubtful(Name::Cash, format!("the cash {mint} {cause}"))
        } else if self.is_scaled {
            let cause = "is scaled for display, so wallets show other amounts than a desk does";
            Check::doubtful(Name::Cash, format!("the cash {mint} {cause}"))
        } else {
            Check::holds(Name::Cash, format!("The cash {mint} has no fee, and is not scaled"))
        }
    }

    /// Whether a vault of it is safe from its permanent delegate. That is an owner's concern.
    pub fn check_delegate(&self) -> Check {
        match self.compliance.permanent_delegate {
            Some(key) => Check::doubtful(
                Name::PermanentDelegate,
                format!("{key} can take or burn the cash in the desk's vault"),
            ),
            None => Check::holds(Name::PermanentDelegate, "The cash has no permanent delegate"),
        }
    }
}
