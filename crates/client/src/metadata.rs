//! Editing the metadata that a mint holds in itself.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use anchor_spl::{
    token_2022::{
        ID as TOKEN_2022,
        spl_token_2022::{
            extension::{BaseStateWithExtensions, StateWithExtensions},
            state::Mint,
        },
    },
    token_2022_extensions::spl_token_metadata_interface::{
        instruction::{remove_key, update_field},
        state::{Field, TokenMetadata},
    },
};
use solana_system_interface::instruction::transfer;

use crate::{Chain, Error, Result, resolver::rent, rpc::MAX_MINT_BYTES};

/// One change to a mint's metadata.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edit {
    Name(String),
    Symbol(String),
    Uri(String),
    /// Sets a further field.
    Set(String, String),
    /// Removes one.
    Remove(String),
}

impl Chain {
    /// The instructions by which the metadata `authority` makes these `edits`, and the lamports that
    /// `payer` adds to the mint's rent in them. An edit that would change nothing is left out.
    pub async fn edit_metadata(
        &self,
        mint: Pubkey,
        authority: Pubkey,
        payer: Pubkey,
        edits: &[Edit],
    ) -> Result<(Vec<Instruction>, u64)> {
        let account = self.accounts(&[mint], None).await?.1.pop().flatten();
        let account = account.ok_or(Error::NotAToken(mint))?;
        let state = StateWithExtensions::<Mint>::unpack(&account.data)?;
        let mut metadata = state.get_variable_len_extension::<TokenMetadata>()?;
        let rest = account.data.len().saturating_sub(metadata.tlv_size_of()?);

        let mut all = Vec::new();
        for edit in edits.iter().cloned() {
            let before = metadata.clone();
            let mut update = |field: Field, value: String| {
                metadata.update(field.clone(), value.clone());
                update_field(&TOKEN_2022, &mint, &authority, field, value)
            };
            let instruction = match edit {
                Edit::Name(name) => update(Field::Name, name),
                Edit::Symbol(symbol) => update(Field::Symbol, symbol),
                Edit::Uri(uri) => update(Field::Uri, uri),
                Edit::Set(key, value) => update(Field::Key(key), value),
                Edit::Remove(key) => {
                    metadata.remove_key(&key);
                    remove_key(&TOKEN_2022, &mint, &authority, key, false)
                }
            };
            all.extend((metadata != before).then_some(instruction));
        }

        let size = rest + metadata.tlv_size_of()?;
        if size > MAX_MINT_BYTES.max(account.data.len()) {
            return Err(Error::MintTooLarge { size, limit: MAX_MINT_BYTES });
        }
        let due = rent(self).await?.minimum_balance(size).saturating_sub(account.lamports);
        let top_up = (due != 0).then(|| transfer(&payer, &mint, due));
        Ok((top_up.into_iter().chain(all).collect(), due))
    }
}
