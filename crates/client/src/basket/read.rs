//! Reading baskets and claims from a chain.

use anchor_lang::{AccountDeserialize, Discriminator, prelude::Pubkey};
use frs_basket::Claim;

use super::{Basket, BasketSnapshot};
use crate::{AccountSource, Chain, Error, MintInfo, Result, error::malformed, rpc::MAX_MINT_BYTES};

impl Chain {
    /// The addresses of the basket of `mint`.
    pub fn basket(&self, mint: Pubkey) -> Basket {
        Basket::under(self.basket_program(), mint)
    }

    /// Every basket's account and mint, in order of address.
    pub async fn baskets(&self) -> Result<Vec<(frs_basket::Basket, MintInfo)>> {
        let found = self
            .program_accounts(&self.basket_program(), frs_basket::Basket::DISCRIMINATOR, None)
            .await?;
        let mut states =
            Vec::from_iter(found.iter().filter_map(|data| BasketSnapshot::state_of(data)));
        states.sort_unstable_by_key(|state| state.mint);
        let mints = Vec::from_iter(states.iter().map(|state| state.mint));
        let mints = self.accounts(&mints, Some(MAX_MINT_BYTES)).await?.1.into_iter();
        let read = states.into_iter().zip(mints).filter_map(|(state, mint)| Some((state, mint?)));
        read.map(|(state, mint)| Ok((state, MintInfo::unpack(&mint.data)?))).collect()
    }

    /// A basket as it stands.
    pub async fn basket_snapshot(&self, basket: &Basket) -> Result<BasketSnapshot> {
        let missing = || Error::NotABasket(basket.mint);
        let state = |data: Option<Vec<u8>>| {
            data.as_deref().and_then(BasketSnapshot::state_of).ok_or_else(missing)
        };
        let recipe = state(self.data(&basket.address).await?)?.recipe().to_vec();
        let tokens = Vec::from_iter(recipe.iter().map(|component| self.token(component.mint)));
        let tokens = self.snapshots(&tokens).await?.into_iter().collect::<Result<Vec<_>>>()?;

        // The claims, the supply and the vaults are read together, since they must add up.
        let vaults = recipe.iter().map(|component| component.vault);
        let addresses = Vec::from_iter([basket.address, basket.mint].into_iter().chain(vaults));
        let found = self.accounts(&addresses, Some(MAX_MINT_BYTES)).await?.1;
        let mut found = found.into_iter().map(|account| account.map(|account| account.data));
        let (state, mint) =
            (state(found.next().flatten())?, found.next().flatten().ok_or_else(missing)?);
        BasketSnapshot::unpack(*basket, state, &mint, tokens.into_iter().zip(found))
    }

    /// What `holder` has deferred, if anything.
    pub async fn claim(&self, basket: &Basket, holder: &Pubkey) -> Result<Option<Claim>> {
        self.program_account(&basket.claim_of(holder)).await
    }

    /// Every holder's.
    pub async fn claims(&self, basket: &Basket) -> Result<Vec<Claim>> {
        let prefix = [Claim::DISCRIMINATOR, basket.address.as_ref()].concat();
        let found = self.program_accounts(&basket.program, &prefix, None).await?;
        found
            .iter()
            .map(|data| Claim::try_deserialize(&mut data.as_slice()).map_err(malformed))
            .collect()
    }
}
