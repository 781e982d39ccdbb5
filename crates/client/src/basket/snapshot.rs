//! A basket at one moment, and the figures that follow from it.

use anchor_lang::{Discriminator, prelude::Pubkey};
use anchor_spl::token_2022::spl_token_2022::{extension::StateWithExtensions, state::Account};
use frs_math::{Asset, Share, Tokens, Vault};

use super::Basket;
use crate::{Error, MintInfo, Result, Snapshot};

/// A basket's account, its mint and its components.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BasketSnapshot {
    pub basket: Basket,
    pub state: frs_basket::Basket,
    pub mint: MintInfo,
    /// In the recipe's order.
    pub parts: Vec<Part>,
}

/// One component.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    pub token: Snapshot,
    pub share: Share,
    pub vault: Vault,
    /// What holders have deferred. It is part of what the vault owes.
    pub claims: Tokens,
    /// Whether the vault's token account has been created.
    pub has_vault: bool,
    pub is_vault_frozen: bool,
}

impl BasketSnapshot {
    /// Reads the data of a basket's account.
    pub fn state_of(data: &[u8]) -> Option<frs_basket::Basket> {
        let rest = data.strip_prefix(frs_basket::Basket::DISCRIMINATOR);
        let layout = rest.and_then(|rest| rest.get(..size_of::<frs_basket::Basket>()));
        layout.map(bytemuck::pod_read_unaligned)
    }

    /// Puts it together with its mint's data, and each component's snapshot and vault's data.
    pub fn unpack(
        basket: Basket,
        state: frs_basket::Basket,
        mint: &[u8],
        components: impl IntoIterator<Item = (Snapshot, Option<Vec<u8>>)>,
    ) -> Result<Self> {
        let mint = MintInfo::unpack(mint)?;
        let parts = state.recipe().iter().zip(components).map(|(component, (token, vault))| {
            let vault = vault
                .and_then(|data| Some(StateWithExtensions::<Account>::unpack(&data).ok()?.base))
                .filter(|it| it.mint == component.mint && it.owner == basket.address);
            let (share, claims) = (component.share(), Tokens(component.claims));
            let balance = Tokens(vault.map_or(0, |it| it.amount));
            Ok(Part {
                token,
                share,
                vault: share.vault(balance, mint.supply, claims)?,
                claims,
                has_vault: vault.is_some(),
                is_vault_frozen: vault.is_some_and(|it| it.is_frozen()),
            })
        });
        Ok(Self { basket, state, parts: parts.collect::<Result<_>>()?, mint })
    }

    /// The latest of its components' times.
    pub fn time(&self) -> u64 {
        self.parts.iter().map(|part| part.token.time).max().unwrap_or(0)
    }

    /// Its lookup table, if it has one.
    pub fn table(&self) -> Option<Pubkey> {
        Some(self.state.table).filter(|table| *table != Pubkey::default())
    }

    /// The component at which a minting was refused, by the calls to Token-2022 that came before.
    pub fn refused_in_mint(&self, error: &Error) -> Option<&Part> {
        let Error::Refused(refusal) = error else { return None };
        let start = format!("Program {} invoke", self.basket.program);
        let ours =
            &refusal.logs[refusal.logs.iter().position(|line| line.starts_with(&start))?..];
        let done = format!("Program {} success", anchor_spl::token_2022::ID);
        // The first mints the basket tokens.
        self.parts.get(ours.iter().filter(|line| **line == done).count().checked_sub(1)?)
    }

    /// One bit for each component that is `wanted`, as the program takes a choice of them.
    pub fn mask(&self, wanted: impl Fn(&Part) -> bool) -> u8 {
        let chosen = self.parts.iter().enumerate().filter(|(_, part)| wanted(part));
        chosen.fold(0, |mask, (index, _)| mask | 1 << index)
    }

    /// The components in a [`mask`](Self::mask), each after its place in the recipe.
    pub fn parts_in(&self, mask: u8) -> impl Iterator<Item = (usize, &Part)> {
        self.parts.iter().enumerate().filter(move |(index, _)| mask >> index & 1 == 1)
    }

    /// The components whose vaults hold less than they owe, as a [mask](Self::mask).
    pub fn short(&self) -> u8 {
        self.mask(|part| part.vault.shortfall() != Tokens::ZERO)
    }

    /// Those of which something is due for so many `baskets`, and whose vaults would pay none of it.
    pub fn paying_nothing(&self, baskets: Tokens) -> u8 {
        self.mask(|part| {
            part.share.withdrawal(baskets).is_ok_and(|due| due != Tokens::ZERO)
                && part.payout(baskets).is_ok_and(|paid| paid == Tokens::ZERO)
        })
    }
}

impl Part {
    pub fn mint(&self) -> Pubkey {
        self.token.token.mint
    }

    /// What redeeming so many `baskets` would pay of it now.
    pub fn payout(&self, baskets: Tokens) -> Result<Tokens> {
        Ok(self.vault.payout(self.share.withdrawal(baskets)?)?)
    }

    /// The asset behind that at `time`, by the component's present schedule.
    pub fn asset(&self, baskets: Tokens, time: u64) -> Result<Asset> {
        Ok(self.token.config.q_at(time)?.asset_down(self.payout(baskets)?)?)
    }
}
