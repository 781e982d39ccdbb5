//! Reading tokens, receipts and requests.

use std::mem::offset_of;

use anchor_lang::{
    AccountDeserialize, AnchorDeserialize, Discriminator,
    prelude::{Clock, Pubkey},
    solana_program::{
        bpf_loader_upgradeable::{UpgradeableLoaderState, get_program_data_address},
        sysvar::SysvarId,
    },
};
use base64::prelude::{BASE64_STANDARD, Engine};
use frs::{Config, Quote, Receipt, Request};
use solana_account_decoder_client_types::UiDataSliceConfig;
use solana_rpc_client_api::request::MAX_MULTIPLE_ACCOUNTS;
use solana_sdk_ids::{bpf_loader, bpf_loader_upgradeable};

use super::Chain;
use crate::{AccountSource, Error, Kind, Result, Snapshot, Token, Use, error::malformed};

/// How many of a holder's first ids are looked at, where the node cannot list requests.
const PROBED_IDS: u64 = 96;

const MINT_OFFSET: usize = Config::DISCRIMINATOR.len() + offset_of!(Config, mint);

/// Anyone can make a mint of 10 MB. Metadata comes last in it, and is left unread past this size.
pub const MAX_MINT_BYTES: usize = 8_192;

impl AccountSource for Chain {
    async fn data(&self, address: &Pubkey) -> Result<Option<Vec<u8>>> {
        Ok(self.accounts(&[*address], None).await?.1.pop().flatten().map(|account| account.data))
    }

    async fn vet(
        &self,
        token: &Token,
        address: &Pubkey,
        purpose: Use,
        name: &'static str,
    ) -> Result<()> {
        self.identify(token, address).await?.check(purpose, name).map(drop)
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
            let clock = unix_time(accounts.pop().flatten().map(|clock| clock.data))?;
            snapshots.extend(tokens.iter().zip(accounts.chunks(3)).map(|(&token, accounts)| {
                let [Some(config), Some(mint), Some(collector)] = accounts else {
                    return Err(Error::NotAToken(token.mint));
                };
                let read =
                    Snapshot::unpack(token, &config.data, &mint.data, &collector.data, clock);
                Ok(Snapshot { slot, ..read? })
            }));
        }
        Ok(snapshots)
    }

    /// The mints of all of the program's tokens, in order of address.
    pub async fn mints(&self) -> Result<Vec<Pubkey>> {
        let slice = UiDataSliceConfig { offset: MINT_OFFSET, length: size_of::<Pubkey>() };
        let found =
            self.program_accounts(&self.program, Config::DISCRIMINATOR, Some(slice)).await?;
        let mut mints: Vec<Pubkey> =
            found.into_iter().filter_map(|mint| mint.try_into().ok()).collect();
        mints.sort_unstable();
        Ok(mints)
    }

    /// The key that can replace the program, or `None` if it is final.
    pub async fn upgrade_authority(&self) -> Result<Option<Pubkey>> {
        self.upgrade_authority_of(&self.program).await
    }

    /// The same, of any program. One that is not shown to be final is never taken to be.
    pub async fn upgrade_authority_of(&self, program: &Pubkey) -> Result<Option<Pubkey>> {
        let header = UpgradeableLoaderState::size_of_programdata_metadata();
        let addresses = [*program, get_program_data_address(program)];
        let (_, found) = self.accounts(&addresses, Some(header)).await?;
        let unknown =
            || malformed(format!("it does not show who can upgrade the program {program}"));
        match &found[..] {
            [Some(program), _] if program.owner == bpf_loader::ID => Ok(None),
            [Some(program), Some(data)] if program.owner == bpf_loader_upgradeable::ID => {
                match bincode::deserialize(&data.data) {
                    Ok(UpgradeableLoaderState::ProgramData {
                        upgrade_authority_address: key,
                        ..
                    }) => Ok(key.filter(|key| *key != Pubkey::default())),
                    _ => Err(unknown()),
                }
            }
            _ => Err(unknown()),
        }
    }

    /// The program's own `quote`, by simulation. `payer` must exist, and is not charged.
    pub async fn quote(&self, token: &Token, at: Option<u64>, payer: &Pubkey) -> Result<Quote> {
        let returned = self.simulate(&[token.quote(at)], payer, &[]).await?.result.return_data;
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
        self.requests_under(&[token.config.as_ref(), holder.map_or(&[], Pubkey::as_ref)].concat())
            .await
    }

    /// The open requests of all of the program's tokens, oldest first.
    pub(crate) async fn all_requests(&self) -> Result<Vec<Request>> {
        self.requests_under(&[]).await
    }

    /// The open requests whose fields start with these bytes, oldest first.
    async fn requests_under(&self, start: &[u8]) -> Result<Vec<Request>> {
        let prefix = [Request::DISCRIMINATOR, start].concat();
        let found = self.program_accounts(&self.program, &prefix, None).await?;
        let decode =
            |data: Vec<u8>| Request::try_deserialize(&mut data.as_slice()).map_err(malformed);
        let mut requests = found.into_iter().map(decode).collect::<Result<Vec<_>>>()?;
        requests.sort_by_key(|request| (request.requested_at, request.holder, request.id));
        Ok(requests)
    }

    /// One above the highest id of `holder`'s open requests.
    pub async fn next_request_id(&self, token: &Token, holder: &Pubkey) -> Result<u64> {
        let highest = match self.requests(token, Some(holder)).await {
            Err(error) if error.is_unsupported() => {
                let addresses =
                    Vec::from_iter((1..=PROBED_IDS).map(|id| token.request(holder, id)));
                let found = (1..).zip(self.accounts(&addresses, Some(1)).await?.1);
                let open =
                    found.filter(|(_, it)| it.as_ref().is_some_and(|it| !it.data.is_empty()));
                open.map(|(id, _)| id).max()
            }
            open => open?.iter().map(|request| request.id).max(),
        };
        Ok(highest.unwrap_or(0).saturating_add(1))
    }

    /// The mint that `address` belongs to, if it is a `Config` or a token account.
    pub async fn mint_of(&self, address: &Pubkey) -> Result<Option<Pubkey>> {
        let account = self.accounts(&[*address], None).await?.1.pop().flatten();
        let data = account.as_ref().map_or(&[][..], |account| &account.data);
        Ok(match Kind::of(&self.token(Pubkey::default()), address, account.as_ref()) {
            Kind::TokenAccount { mint, .. } => Some(mint),
            Kind::Record if data.starts_with(Config::DISCRIMINATOR) => data
                .get(MINT_OFFSET..MINT_OFFSET + size_of::<Pubkey>())
                .and_then(|it| it.try_into().ok()),
            _ => None,
        })
    }

    /// A stranger's lamports can make an account exist without data, so only ours is decoded.
    pub(crate) async fn program_account<T: AccountDeserialize + Discriminator>(
        &self,
        address: &Pubkey,
    ) -> Result<Option<T>> {
        let data = self.data(address).await?.filter(|data| data.starts_with(T::DISCRIMINATOR));
        data.map(|data| T::try_deserialize(&mut data.as_slice()).map_err(malformed)).transpose()
    }
}

fn unix_time(clock: Option<Vec<u8>>) -> Result<u64> {
    let clock: Clock = bincode::deserialize(&clock.unwrap_or_default()).map_err(malformed)?;
    clock.unix_timestamp.try_into().map_err(malformed)
}
