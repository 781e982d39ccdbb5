//! Moving the token or the cash between its vault and the signer, under either token program.

use anchor_lang::{
    prelude::*,
    solana_program::{instruction::Instruction, program::invoke_signed},
};
use anchor_spl::token_2022::spl_token_2022::{
    extension::{
        BaseStateWithExtensions, PodStateWithExtensions, cpi_guard::CpiGuard,
        memo_transfer::memo_required, pausable::PausableConfig, transfer_fee::TransferFeeAmount,
    },
    instruction::{close_account, transfer_checked},
    pod::{PodAccount, PodMint},
};
use frs::token::Memo;

use crate::{
    error::{DeskError, ensure},
    state::Desk,
};

/// What an instruction's two legs share.
#[derive(Clone, Copy)]
pub struct Parties<'a, 'info> {
    pub signer: &'a AccountInfo<'info>,
    pub desk: &'a AccountLoader<'info, Desk>,
    pub hook_accounts: &'a [AccountInfo<'info>],
}

/// The accounts of the token, or of the cash. All but the signer's own are those that the desk names.
pub struct Leg<'a, 'info> {
    parties: Parties<'a, 'info>,
    mint: &'a AccountInfo<'info>,
    vault: &'a AccountInfo<'info>,
    account: &'a AccountInfo<'info>,
    program: Pubkey,
    decimals: u8,
}

/// A token account as it stands.
struct Holding {
    amount: u64,
    is_frozen: bool,
    is_guarded: bool,
    needs_memo: bool,
    withholds_fees: bool,
}

impl<'a, 'info> Parties<'a, 'info> {
    /// The token's leg and the cash's, each from its mint, its vault and the signer's account.
    pub fn legs(
        self,
        tokens: [&'a AccountInfo<'info>; 3],
        cash: [&'a AccountInfo<'info>; 3],
    ) -> Result<[Leg<'a, 'info>; 2]> {
        let desk = self.desk.load()?;
        let leg = |[mint, vault, account]: [&'a AccountInfo<'info>; 3], program, decimals| Leg {
            parties: self,
            mint,
            vault,
            account,
            program,
            decimals,
        };
        Ok([
            leg(tokens, anchor_spl::token_2022::ID, frs_math::DECIMALS),
            leg(cash, desk.cash_program, desk.cash_decimals),
        ])
    }
}

impl<'info> Leg<'_, 'info> {
    /// What the vault holds. One that was never created holds nothing.
    pub fn stock(&self) -> Result<u64> {
        Ok(if self.vault.data_is_empty() { 0 } else { self.vault()?.amount })
    }

    /// The signer pays `amount`, and all of it must arrive.
    pub fn pay_in(&self, amount: u64) -> Result<()> {
        let (vault, account) = self.ready()?;
        ensure(!account.is_guarded, DeskError::CpiGuardOn)?;
        ensure(account.amount >= amount, DeskError::InsufficientFunds)?;
        self.transfer([self.account, self.vault, self.parties.signer], &[], amount)?;
        let arrived = self.vault()?.amount.checked_sub(vault.amount);
        Ok(ensure(arrived == Some(amount), DeskError::ReceivedLess)?)
    }

    /// The vault pays `amount`. Returns whether all of it arrived.
    pub fn pay_out(&self, amount: u64) -> Result<bool> {
        let (vault, account) = self.ready()?;
        ensure(vault.amount >= amount, DeskError::InsufficientStock)?;
        if account.needs_memo {
            invoke_signed(&Instruction::new_with_bytes(Memo::id(), b"FRS", vec![]), &[], &[])?;
        }
        let desk = self.parties.desk;
        self.transfer([self.vault, self.account, desk.as_ref()], &[&desk.load()?.seeds()], amount)?;
        Ok(self.account()?.amount.checked_sub(account.amount) == Some(amount))
    }

    /// Gives the signer the rent of an empty vault, unless fees that it withholds keep it open.
    pub fn close(&self) -> Result<()> {
        if self.vault.data_is_empty() || self.vault()?.withholds_fees {
            return Ok(());
        }
        let Parties { signer, desk, .. } = self.parties;
        let close = close_account(&self.program, self.vault.key, signer.key, &desk.key(), &[])?;
        let accounts = [self.vault, signer, desk.as_ref()].map(AccountInfo::clone);
        Ok(invoke_signed(&close, &accounts, &[&desk.load()?.seeds()])?)
    }

    /// The vault and the signer's account. Refuses, by name, what would stop a transfer either way.
    fn ready(&self) -> Result<(Holding, Holding)> {
        let (vault, account) = (self.vault()?, self.account()?);
        let data = self.mint.try_borrow_data()?;
        let mint = PodStateWithExtensions::<PodMint>::unpack(&data)?;
        let is_paused = mint.get_extension::<PausableConfig>().is_ok_and(|it| it.paused.into());
        ensure(!is_paused, DeskError::MintPaused)?;
        ensure(!vault.is_frozen, DeskError::VaultFrozen)?;
        ensure(!account.is_frozen, DeskError::AccountFrozen)?;
        Ok((vault, account))
    }

    fn vault(&self) -> Result<Holding> {
        self.read(self.vault, &self.parties.desk.key())
    }

    fn account(&self) -> Result<Holding> {
        self.read(self.account, self.parties.signer.key)
    }

    /// Reads `account` afresh, if it is one of `owner`'s for this mint.
    fn read(&self, account: &AccountInfo, owner: &Pubkey) -> Result<Holding> {
        let data = account.try_borrow_data()?;
        let state = PodStateWithExtensions::<PodAccount>::unpack(&data).ok().filter(|it| {
            (account.owner, &it.base.mint, &it.base.owner) == (&self.program, self.mint.key, owner)
        });
        let state = state.ok_or(DeskError::WrongTokenAccount)?;
        let fees = state.get_extension::<TransferFeeAmount>();
        Ok(Holding {
            amount: state.base.amount.into(),
            is_frozen: state.base.is_frozen(),
            is_guarded: state.get_extension::<CpiGuard>().is_ok_and(|it| it.lock_cpi.into()),
            needs_memo: memo_required(&state),
            withholds_fees: fees.is_ok_and(|it| it.closable().is_err()),
        })
    }

    /// A hook gets its accounts, and never as signers.
    fn transfer(
        &self,
        [from, to, authority]: [&AccountInfo<'info>; 3],
        seeds: &[&[&[u8]]],
        amount: u64,
    ) -> Result<()> {
        let Self { mint, program, decimals, parties, .. } = self;
        let (source, signer) = (from.key, authority.key);
        let mut call =
            transfer_checked(program, source, mint.key, to.key, signer, &[], amount, *decimals)?;
        call.accounts.extend(parties.hook_accounts.iter().map(|account| AccountMeta {
            pubkey: *account.key,
            is_signer: false,
            is_writable: account.is_writable,
        }));
        let accounts = [from, mint, to, authority].into_iter().chain(parties.hook_accounts);
        Ok(invoke_signed(&call, &Vec::from_iter(accounts.cloned()), seeds)?)
    }
}
