//! A basket's lookup table, without which many components do not fit in one transaction.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use bytemuck::Zeroable;
use solana_address_lookup_table_interface::{
    instruction as table,
    state::{AddressLookupTable, LOOKUP_TABLE_META_SIZE},
};
use solana_message::AddressLookupTableAccount;

use super::{Basket, BasketSnapshot};
use crate::{
    AccountSource, Chain, Result, Token,
    error::malformed,
    resolver::{create_account, rent},
};

impl Chain {
    /// Lets this connection's transactions use the basket's lookup table, if it has one.
    pub async fn use_table_of(&self, snapshot: &BasketSnapshot) -> Result<()> {
        let Some(key) = snapshot.table() else { return Ok(()) };
        let data = self.data(&key).await?.unwrap_or_default();
        let table = AddressLookupTable::deserialize(&data).map_err(malformed)?;
        self.add_table(AddressLookupTableAccount { key, addresses: table.addresses.into() });
        Ok(())
    }

    /// The rent that a new basket of these `components` takes after its first transaction: that of
    /// its vaults and its table, in lamports. A vault's size depends on its mint, so it is simulated.
    pub async fn furnishing_rent(
        &self,
        basket: &Basket,
        components: &[Token],
        payer: &Pubkey,
    ) -> Result<u64> {
        let vaults = components.iter().map(|it| create_account(payer, &basket.address, &it.mint));
        let vaults =
            self.rehearse(&self.token(basket.mint), &Vec::from_iter(vaults), payer).await?;
        let count = components.len().try_into().map_err(malformed)?;
        let state = frs_basket::Basket { count, ..Zeroable::zeroed() };
        let addresses = state.shared_accounts(basket.address, basket.event_authority).len();
        let size = LOOKUP_TABLE_META_SIZE + addresses * size_of::<Pubkey>();
        Ok(vaults.rent.saturating_add(rent(self).await?.minimum_balance(size)))
    }

    /// One transaction that creates the table, fills it, freezes it and names it. `payer` signs.
    pub async fn new_table(
        &self,
        snapshot: &BasketSnapshot,
        payer: Pubkey,
    ) -> Result<Vec<Instruction>> {
        // A table's address comes from a slot that the chain has finished with.
        let hashes = self.accounts(&[solana_sdk_ids::sysvar::slot_hashes::ID], Some(16)).await?.1;
        let newest =
            hashes.into_iter().flatten().find_map(|it| it.data.get(8..16)?.try_into().ok());
        let slot = u64::from_le_bytes(newest.ok_or_else(|| malformed("it has no recent slot"))?);

        let (create, address) = table::create_lookup_table(payer, payer, slot);
        let accounts = snapshot
            .state
            .shared_accounts(snapshot.basket.address, snapshot.basket.event_authority);
        Ok(vec![
            create,
            table::extend_lookup_table(address, payer, Some(payer), accounts),
            table::freeze_lookup_table(address, payer),
            snapshot.basket.set_table(address),
        ])
    }
}
