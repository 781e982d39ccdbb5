//! A transaction's form on the wire: legacy where that fits, and otherwise with lookup tables.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use solana_hash::Hash;
use solana_message::{AddressLookupTableAccount, Message, VersionedMessage, v0};
use solana_signature::Signature;
use solana_transaction::versioned::VersionedTransaction;

use super::Chain;
use crate::{Error, Result, error::malformed};

pub const MAX_BYTES: usize = 1_232;

impl Chain {
    pub(crate) fn add_table(&self, table: AddressLookupTableAccount) {
        self.tables().push(table);
    }

    /// Unsigned, and in a legacy transaction if that takes at most `room` bytes. With it come its
    /// keys, in the order in which its instructions number them.
    pub(super) fn compile(
        &self,
        instructions: &[Instruction],
        payer: &Pubkey,
        blockhash: Hash,
        room: usize,
    ) -> Result<(VersionedTransaction, Vec<Pubkey>)> {
        let legacy = Message::new_with_blockhash(instructions, Some(payer), &blockhash);
        let mut keys = legacy.account_keys.clone();
        let mut transaction = blank(VersionedMessage::Legacy(legacy));
        let tables = self.tables();
        if size(&transaction)? > room && !tables.is_empty() {
            let message = v0::Message::try_compile(payer, instructions, &tables, blockhash)
                .map_err(malformed)?;
            keys = message.account_keys.clone();
            let lookups = message.address_table_lookups.iter();
            let writable = lookups.clone().map(|it| (it.account_key, &it.writable_indexes));
            let readonly = lookups.map(|it| (it.account_key, &it.readonly_indexes));
            for (key, indexes) in writable.chain(readonly) {
                let table = tables.iter().find(|table| table.key == key);
                keys.extend(indexes.iter().filter_map(|it| table?.addresses.get(usize::from(*it))));
            }
            transaction = blank(VersionedMessage::V0(message));
        }
        match size(&transaction)? {
            bytes if bytes > MAX_BYTES => Err(Error::TooLarge(bytes)),
            _ => Ok((transaction, keys)),
        }
    }

    fn tables(&self) -> std::sync::MutexGuard<'_, Vec<AddressLookupTableAccount>> {
        self.tables.lock().unwrap_or_else(|poisoned| poisoned.into_inner())
    }
}

fn blank(message: VersionedMessage) -> VersionedTransaction {
    let signatures = vec![Signature::default(); message.header().num_required_signatures.into()];
    VersionedTransaction { signatures, message }
}

fn size(transaction: &VersionedTransaction) -> Result<usize> {
    Ok(bincode::serialize(transaction).map_err(malformed)?.len())
}
