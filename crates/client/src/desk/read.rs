//! Reading desks from a chain.

use anchor_lang::{Discriminator, prelude::Pubkey};

use super::{Cash, Desk, DeskSnapshot, Stock};
use crate::{Chain, Error, Result, Token, rpc::MAX_MINT_BYTES};

impl Chain {
    /// The mint at this address, as a desk's cash.
    pub async fn cash(&self, mint: Pubkey) -> Result<Cash> {
        let found = self.accounts(&[mint], Some(MAX_MINT_BYTES)).await?.1.pop().flatten();
        let account = found.ok_or(Error::NotCash(mint))?;
        Cash::unpack(mint, account.owner, &account.data)
    }

    /// A desk that `owner` could open. Its id is the chain's time, or the first after it that is
    /// free, so that it does not take the address of one that was closed earlier.
    pub async fn new_desk(&self, token: Token, cash: &Cash, owner: Pubkey) -> Result<Desk> {
        let mut id = self.clock().await?;
        loop {
            let desk = Desk::under(self.desk_program(), token, cash, owner, id);
            if self.desk_state(&desk.address).await?.is_none() {
                return Ok(desk);
            }
            id += 1;
        }
    }

    /// The desk at `address`, as it stands.
    pub async fn desk(&self, address: &Pubkey) -> Result<DeskSnapshot> {
        let state = self.desk_state(address).await?.ok_or(Error::NotADesk(*address))?;
        self.desks_of(vec![state]).await?.pop().ok_or(Error::NotADesk(*address))
    }

    /// Every desk, or every desk of one token, in order of mint, owner and id.
    pub async fn desks(&self, mint: Option<Pubkey>) -> Result<Vec<DeskSnapshot>> {
        let prefix = [frs_desk::Desk::DISCRIMINATOR, mint.as_ref().map_or(&[], AsRef::as_ref)];
        let found = self.program_accounts(&self.desk_program(), &prefix.concat(), None).await?;
        let mut states = Vec::from_iter(found.iter().filter_map(|it| DeskSnapshot::state_of(it)));
        states.sort_unstable_by_key(|it| (it.mint, it.owner, it.id, it.cash_mint));
        self.desks_of(states).await
    }

    pub(super) async fn desk_state(&self, address: &Pubkey) -> Result<Option<frs_desk::Desk>> {
        let found =
            self.accounts(&[*address], Some(frs_desk::Desk::SPACE)).await?.1.pop().flatten();
        let ours = found.filter(|account| account.owner == self.desk_program());
        Ok(ours.and_then(|account| DeskSnapshot::state_of(&account.data)))
    }

    async fn desks_of(&self, states: Vec<frs_desk::Desk>) -> Result<Vec<DeskSnapshot>> {
        let mut tokens = Vec::from_iter(states.iter().map(|it| self.token(it.mint)));
        tokens.dedup();
        // A desk of a token that this deployment of FRS does not have is left out.
        let tokens = Vec::from_iter(self.snapshots(&tokens).await?.into_iter().flatten());
        let named = states.iter().flat_map(|it| [it.cash_mint, it.token_vault, it.cash_vault]);
        let accounts = self.accounts(&Vec::from_iter(named), Some(MAX_MINT_BYTES)).await?.1;

        let read = states.into_iter().zip(accounts.chunks(3)).filter_map(|(state, accounts)| {
            let token = tokens.iter().find(|it| it.token.config == state.config)?.clone();
            let data = |index: usize| accounts[index].as_ref().map(|it| it.data.as_slice());
            let cash = Cash::of_desk(&state, data(0));
            let stocks = [1, 2].map(|index| Stock::of(data(index)));
            Some(DeskSnapshot::new(self.desk_program(), state, token, cash, stocks))
        });
        Ok(read.collect())
    }
}
