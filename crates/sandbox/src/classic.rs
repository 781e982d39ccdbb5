//! Classic SPL tokens to try a desk with.

use anchor_lang::solana_program::program_pack::Pack;
use anchor_spl::{associated_token::get_associated_token_address, token};
use frs_client::{
    Chain, Pubkey,
    spl_token_2022::state::{Account, AccountState, Mint},
};
use serde_json::json;

use crate::cheat::cheat;

/// Where `frs sandbox` puts its test dollar. Nobody has this address's key, so no other chain has it.
pub const TEST_DOLLAR: Pubkey =
    Pubkey::from_str_const("FRSTestDo11ar111111111111111111111111111111");

/// Writes a classic token of six decimals at `mint`, with no authorities. Each of the distinct
/// `holders` has `amount` of its smallest unit.
pub async fn classic_token(
    chain: &Chain,
    mint: &Pubkey,
    holders: &[Pubkey],
    amount: u64,
) -> frs_client::Result<()> {
    let supply = amount.saturating_mul(holders.len() as u64);
    put(chain, mint, Mint { supply, decimals: 6, is_initialized: true, ..Mint::default() }).await?;
    for &owner in holders {
        let state = AccountState::Initialized;
        let account = Account { mint: *mint, owner, amount, state, ..Account::default() };
        put(chain, &get_associated_token_address(&owner, mint), account).await?;
    }
    Ok(())
}

async fn put<T: Pack>(chain: &Chain, address: &Pubkey, state: T) -> frs_client::Result<()> {
    let mut data = vec![0; T::LEN];
    state.pack_into_slice(&mut data);
    let lamports = anchor_lang::prelude::Rent::default().minimum_balance(T::LEN);
    let account =
        json!({ "lamports": lamports, "owner": token::ID.to_string(), "data": hex::encode(data) });
    cheat(chain, "surfnet_setAccount", json!([address.to_string(), account])).await
}
