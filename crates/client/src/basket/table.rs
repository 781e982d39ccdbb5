//! A basket's lookup table, without which many components do not fit in one transaction.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use solana_address_lookup_table_interface::{instruction as table, state::AddressLookupTable};
use solana_message::AddressLookupTableAccount;

use super::BasketSnapshot;
use crate::{AccountSource, Chain, Result, error::malformed};

impl Chain {
    /// Lets this connection's transactions use the basket's lookup table, if it has one.
    pub async fn use_table_of(&self, snapshot: &BasketSnapshot) -> Result<()> {
        let Some(key) = snapshot.table() else { return Ok(()) };
        let data = self.data(&key).await?.unwrap_or_default();
        let table = AddressLookupTable::deserialize(&data).map_err(malformed)?;
        self.add_table(AddressLookupTableAccount { key, addresses: table.addresses.into() });
        Ok(())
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
