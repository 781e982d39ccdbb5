//! Reading accounts, in batches as large as the node takes.

use std::{io, sync::atomic::Ordering};

use anchor_lang::prelude::Pubkey;
use solana_account::Account;
use solana_account_decoder_client_types::{UiAccount, UiAccountEncoding, UiDataSliceConfig};
use solana_rpc_client_api::{
    client_error::{self, ErrorKind},
    config::{RpcAccountInfoConfig, RpcProgramAccountsConfig},
    filter::{Memcmp, RpcFilterType},
    request::RpcError,
};

use super::Chain;
use crate::{Result, error::malformed};

impl Chain {
    /// The earliest slot of the reading, and each account, with no more than `length` bytes of its data.
    pub(crate) async fn accounts(
        &self,
        addresses: &[Pubkey],
        length: Option<usize>,
    ) -> Result<(u64, Vec<Option<Account>>)> {
        let slice = length.map(|length| UiDataSliceConfig { offset: 0, length });
        let (mut slot, mut accounts) = (u64::MAX, Vec::with_capacity(addresses.len()));
        while accounts.len() < addresses.len() {
            let rest = &addresses[accounts.len()..];
            let batch = &rest[..rest.len().min(self.batch.load(Ordering::Relaxed))];
            let config = self.account_config(slice);
            let found = match self.rpc.get_multiple_ui_accounts_with_config(batch, config).await {
                Err(error) if batch.len() > 1 && is_too_many(&error) => {
                    self.batch.fetch_min(smaller(batch.len()), Ordering::Relaxed);
                    continue;
                }
                found => found?,
            };
            if found.value.len() != batch.len() {
                return Err(malformed("it has the wrong number of accounts"));
            }
            self.saw(found.context.slot);
            slot = slot.min(found.context.slot);
            for account in &found.value {
                accounts.push(account.as_ref().map(decode).transpose()?);
            }
        }
        Ok((slot, accounts))
    }

    /// The data of `program`'s accounts that start with `prefix`.
    pub(crate) async fn program_accounts(
        &self,
        program: &Pubkey,
        prefix: &[u8],
        slice: Option<UiDataSliceConfig>,
    ) -> Result<Vec<Vec<u8>>> {
        let filters = vec![RpcFilterType::Memcmp(Memcmp::new_base58_encoded(0, prefix))];
        let found = self.accounts_where(program, filters, slice).await?;
        Ok(found.into_iter().map(|(_, data)| data).collect())
    }

    /// The address and the data of each of `program`'s accounts that passes the `filters`.
    pub(crate) async fn accounts_where(
        &self,
        program: &Pubkey,
        filters: Vec<RpcFilterType>,
        slice: Option<UiDataSliceConfig>,
    ) -> Result<Vec<(Pubkey, Vec<u8>)>> {
        let config = RpcProgramAccountsConfig {
            filters: Some(filters),
            account_config: self.account_config(slice),
            ..RpcProgramAccountsConfig::default()
        };
        let found = self.rpc.get_program_ui_accounts_with_config(program, config).await?;
        found.iter().map(|(address, account)| Ok((*address, decode(account)?.data))).collect()
    }

    pub(super) fn account_config(
        &self,
        data_slice: Option<UiDataSliceConfig>,
    ) -> RpcAccountInfoConfig {
        RpcAccountInfoConfig {
            encoding: Some(UiAccountEncoding::Base64),
            data_slice,
            commitment: Some(self.rpc.commitment()),
            min_context_slot: self.min_slot(),
        }
    }
}

pub(super) fn decode(account: &UiAccount) -> Result<Account> {
    Ok(Account {
        lamports: account.lamports,
        data: account.data.decode().ok_or_else(|| malformed("an account's data is not base64"))?,
        owner: account.owner.parse().map_err(malformed)?,
        executable: account.executable,
        rent_epoch: account.rent_epoch,
    })
}

/// Providers answer HTTP 413, and Agave with a lowered limit says so in words.
pub(super) fn is_too_many(error: &client_error::Error) -> bool {
    match error.kind() {
        ErrorKind::Io(cause) => cause.kind() == io::ErrorKind::FileTooLarge,
        ErrorKind::RpcError(RpcError::RpcResponseError { message, .. }) => {
            message.contains("Too many inputs") || message.contains("Invalid limit")
        }
        _ => false,
    }
}

/// About half, in threes while it can be, so that a token's three accounts are read at one slot.
fn smaller(batch: usize) -> usize {
    if batch > 3 { (batch / 6 * 3).max(3) } else { 1 }
}
