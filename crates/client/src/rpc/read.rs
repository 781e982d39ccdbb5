//! Reading tokens, receipts, requests and balances.

use std::mem::offset_of;

use anchor_lang::{
    AccountDeserialize, AnchorDeserialize, Discriminator,
    prelude::{Clock, Pubkey},
    solana_program::{
        bpf_loader_upgradeable::{UpgradeableLoaderState, get_program_data_address},
        sysvar::SysvarId,
    },
};
use anchor_spl::token_2022::{
    self,
    spl_token_2022::{extension::StateWithExtensions, state::Account},
};
use base64::prelude::{BASE64_STANDARD, Engine};
use frs::{Config, Quote, Receipt, Request};
use frs_math::Tokens;
use serde_json::json;
use solana_account_decoder_client_types::{UiAccount, UiAccountEncoding, UiDataSliceConfig};
use solana_rpc_client_api::{
    config::{RpcAccountInfoConfig, RpcProgramAccountsConfig},
    filter::{Memcmp, RpcFilterType},
    request::{MAX_MULTIPLE_ACCOUNTS, RpcRequest},
    response::{Response, RpcKeyedAccount},
};

use super::Chain;
use crate::{AccountSource, Error, Result, Snapshot, Token, error::malformed};

/// Anyone can make a mint of 10 MB. Metadata comes last in it, and is left unread past this size.
const MAX_MINT_BYTES: usize = 8_192;

impl AccountSource for Chain {
    async fn data(&self, address: &Pubkey) -> Result<Option<Vec<u8>>> {
        Ok(self.accounts(&[*address], None).await?.1.pop().flatten())
    }
}

impl Chain {
    /// The most tokens that [`Self::snapshots`] reads in one request.
    pub const TOKENS_PER_READ: usize = (MAX_MULTIPLE_ACCOUNTS - 1) / 3;

    /// The chain's time, from its Clock sysvar.
    pub async fn clock(&self) -> Result<u64> {
        unix_time(self.data(&Clock::id()).await?)
    }

    /// A token as it stands.
    pub async fn snapshot(&self, token: &Token) -> Result<Snapshot> {
        let read =
            async || self.snapshots(&[*token]).await?.pop().ok_or(Error::NotAToken(token.mint))?;
        let mut snapshot = read().await?;

        // Supply differs from the books after a direct burn, but also when a node behind a load
        // balancer serves the two accounts from different slots. Only the former persists.
        for _ in 0..3 {
            if snapshot.mint.supply.0 == snapshot.config.supply {
                break;
            }
            let earlier = std::mem::replace(&mut snapshot, read().await?);
            if (earlier.config, earlier.mint.supply) == (snapshot.config, snapshot.mint.supply) {
                break;
            }
        }
        Ok(snapshot)
    }

    /// Many tokens, in order. One that cannot be read does not fail the others.
    pub async fn snapshots(&self, tokens: &[Token]) -> Result<Vec<Result<Snapshot>>> {
        let mut snapshots = Vec::with_capacity(tokens.len());
        for tokens in tokens.chunks(Self::TOKENS_PER_READ) {
            let addresses =
                tokens.iter().flat_map(|token| [token.config, token.mint, token.collector]);
            let (slot, mut accounts) = self
                .accounts(&addresses.chain([Clock::id()]).collect::<Vec<_>>(), Some(MAX_MINT_BYTES))
                .await?;
            let clock = unix_time(accounts.pop().flatten())?;
            snapshots.extend(tokens.iter().zip(accounts.chunks(3)).map(|(token, accounts)| {
                match accounts {
                    [Some(config), Some(mint), Some(collector)] => Ok(Snapshot {
                        slot,
                        ..Snapshot::unpack(*token, config, mint, collector, clock)?
                    }),
                    _ => Err(Error::NotAToken(token.mint)),
                }
            }));
        }
        Ok(snapshots)
    }

    /// The mints of all of the program's tokens, in order of address.
    pub async fn mints(&self) -> Result<Vec<Pubkey>> {
        let offset = Config::DISCRIMINATOR.len() + offset_of!(Config, mint);
        let slice = UiDataSliceConfig { offset, length: size_of::<Pubkey>() };
        let found = self.program_accounts(Config::DISCRIMINATOR, Some(slice)).await?;
        let mut mints: Vec<Pubkey> =
            found.into_iter().filter_map(|mint| mint.try_into().ok()).collect();
        mints.sort_unstable();
        Ok(mints)
    }

    /// The key that can replace the program, or `None` if it is final.
    pub async fn upgrade_authority(&self) -> Result<Option<Pubkey>> {
        let header = UpgradeableLoaderState::size_of_programdata_metadata();
        let (_, mut found) =
            self.accounts(&[get_program_data_address(&self.program)], Some(header)).await?;
        Ok(
            match found
                .pop()
                .flatten()
                .map(|data| bincode::deserialize(&data))
                .transpose()
                .map_err(malformed)?
            {
                Some(UpgradeableLoaderState::ProgramData { upgrade_authority_address, .. }) => {
                    upgrade_authority_address.filter(|key| *key != Pubkey::default())
                }
                _ => None,
            },
        )
    }

    /// The program's own `quote`, by simulation. `payer` must exist, and is not charged.
    pub async fn quote(&self, token: &Token, at: Option<u64>, payer: &Pubkey) -> Result<Quote> {
        let returned = self.simulate(&[token.quote(at)], payer).await?.return_data;
        let mut bytes =
            returned.and_then(|it| BASE64_STANDARD.decode(it.data.0).ok()).unwrap_or_default();
        // Some nodes trim the zeros from the end of return data.
        bytes.extend([0; size_of::<Quote>()]);
        Quote::deserialize(&mut bytes.as_slice()).map_err(malformed)
    }

    /// The receipt of the order with this reference, if it has been executed.
    pub async fn receipt(&self, token: &Token, reference: &[u8; 32]) -> Result<Option<Receipt>> {
        self.program_account(&token.receipt(reference)).await
    }

    /// The request at `address`, if it is open.
    pub async fn request(&self, address: &Pubkey) -> Result<Option<Request>> {
        self.program_account(address).await
    }

    /// A token's open requests, or those of one `holder`, oldest first.
    pub async fn requests(&self, token: &Token, holder: Option<&Pubkey>) -> Result<Vec<Request>> {
        let prefix =
            [Request::DISCRIMINATOR, token.config.as_ref(), holder.map_or(&[], Pubkey::as_ref)]
                .concat();
        let found = self.program_accounts(&prefix, None).await?;
        let decode =
            |data: Vec<u8>| Request::try_deserialize(&mut data.as_slice()).map_err(malformed);
        let mut requests = found.into_iter().map(decode).collect::<Result<Vec<_>>>()?;
        requests.sort_by_key(|request| (request.requested_at, request.holder, request.id));
        Ok(requests)
    }

    /// Each of `owner`'s token accounts, with its balance.
    pub async fn holdings(&self, token: &Token, owner: &Pubkey) -> Result<Vec<(Pubkey, Tokens)>> {
        let params = json!([owner.to_string(), { "mint": token.mint.to_string() }, self.account_config(None)]);
        let found: Response<Vec<RpcKeyedAccount>> =
            self.rpc.send(RpcRequest::GetTokenAccountsByOwner, params).await?;
        let ours =
            found.value.into_iter().filter(|it| it.account.owner == token_2022::ID.to_string());
        ours.map(|it| {
            let amount = StateWithExtensions::<Account>::unpack(&decode(&it.account)?)?.base.amount;
            Ok((it.pubkey.parse().map_err(malformed)?, Tokens(amount)))
        })
        .collect()
    }

    /// The tokens in all of `owner`'s token accounts.
    pub async fn balance(&self, token: &Token, owner: &Pubkey) -> Result<Tokens> {
        let holdings = self.holdings(token, owner).await?;
        Ok(holdings.into_iter().try_fold(Tokens::ZERO, |sum, (_, tokens)| sum.plus(tokens))?)
    }

    /// A stranger's lamports can make an account exist without data, so only ours is decoded.
    async fn program_account<T: AccountDeserialize + Discriminator>(
        &self,
        address: &Pubkey,
    ) -> Result<Option<T>> {
        let data = self.data(address).await?.filter(|data| data.starts_with(T::DISCRIMINATOR));
        data.map(|data| T::try_deserialize(&mut data.as_slice()).map_err(malformed)).transpose()
    }

    /// The slot of the reading, and the data of each account or its first `length` bytes.
    async fn accounts(
        &self,
        addresses: &[Pubkey],
        length: Option<usize>,
    ) -> Result<(u64, Vec<Option<Vec<u8>>>)> {
        let slice = length.map(|length| UiDataSliceConfig { offset: 0, length });
        let found = self
            .rpc
            .get_multiple_ui_accounts_with_config(addresses, self.account_config(slice))
            .await?;
        if found.value.len() != addresses.len() {
            return Err(malformed("it has the wrong number of accounts"));
        }
        self.saw(found.context.slot);
        let data = found.value.iter().map(|account| account.as_ref().map(decode).transpose());
        Ok((found.context.slot, data.collect::<Result<_>>()?))
    }

    async fn program_accounts(
        &self,
        prefix: &[u8],
        slice: Option<UiDataSliceConfig>,
    ) -> Result<Vec<Vec<u8>>> {
        let config = RpcProgramAccountsConfig {
            filters: Some(vec![RpcFilterType::Memcmp(Memcmp::new_base58_encoded(0, prefix))]),
            account_config: self.account_config(slice),
            ..RpcProgramAccountsConfig::default()
        };
        let found = self.rpc.get_program_ui_accounts_with_config(&self.program, config).await?;
        found.iter().map(|(_, account)| decode(account)).collect()
    }

    fn account_config(&self, data_slice: Option<UiDataSliceConfig>) -> RpcAccountInfoConfig {
        RpcAccountInfoConfig {
            encoding: Some(UiAccountEncoding::Base64),
            data_slice,
            commitment: Some(self.rpc.commitment()),
            min_context_slot: self.min_slot(),
        }
    }
}

fn decode(account: &UiAccount) -> Result<Vec<u8>> {
    account.data.decode().ok_or_else(|| malformed("an account's data is not base64"))
}

fn unix_time(clock: Option<Vec<u8>>) -> Result<u64> {
    let clock: Clock = bincode::deserialize(&clock.unwrap_or_default()).map_err(malformed)?;
    clock.unix_timestamp.try_into().map_err(malformed)
}
