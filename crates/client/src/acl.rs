//! Token ACL (sRFC 37), by which a mint whose accounts start frozen admits holders.
//!
//! The issuer hands the mint's freeze authority to Token ACL, and names a gate: a program that says
//! yes or no to an owner. Anyone can then have an account thawed, if the gate says yes.

use std::sync::OnceLock;

use anchor_lang::{
    AnchorDeserialize,
    prelude::{AccountMeta, Pubkey},
    solana_program::instruction::Instruction,
    system_program,
};
use anchor_spl::token_2022::ID as TOKEN_2022;
use spl_discriminator::SplDiscriminate;
use spl_tlv_account_resolution::state::ExtraAccountMetaList;

use crate::{
    Error, Result,
    address::{TOKEN_ACL, derive},
};

/// The thaw that anyone may ask for. It does nothing to an account that is thawed already.
const THAW: u8 = 9;
/// Where that instruction has the token account, and its owner.
const ACCOUNT: usize = 2;
const OWNER: usize = 4;

/// The question that Token ACL puts to a gate.
#[derive(SplDiscriminate)]
#[discriminator_hash_input("efficient-allow-block-list-standard:can-thaw-permissionless")]
struct CanThaw;

/// Token ACL's settings for one mint.
#[derive(AnchorDeserialize)]
pub struct Settings {
    _kind_and_bump: [u8; 2],
    anyone_thaws: bool,
    _anyone_freezes: bool,
    mint: Pubkey,
    /// Can freeze and thaw any account, and replace the gate.
    pub authority: Pubkey,
    gate: Pubkey,
}

impl Settings {
    /// Where they are. A mint uses Token ACL if this is its freeze authority.
    pub fn address(mint: &Pubkey) -> Pubkey {
        derive(&TOKEN_ACL, &[b"MINT_CONFIG", mint.as_ref()])
    }

    pub fn unpack(mut data: &[u8]) -> Option<Self> {
        Self::deserialize(&mut data).ok()
    }

    /// Asks the gate to thaw `account`, which may be about to be created. `None` if only the
    /// authority can thaw. `read` gives an account's data.
    pub async fn thaw<F: Future<Output = Result<Option<Vec<u8>>>>>(
        &self,
        payer: Pubkey,
        (account, owner): (Pubkey, Pubkey),
        read: impl Fn(Pubkey) -> F,
    ) -> Result<Option<Instruction>> {
        let Self { mint, gate, .. } = *self;
        if !self.anyone_thaws || gate == Pubkey::default() {
            return Ok(None);
        }
        let named = |key| AccountMeta::new_readonly(key, false);
        let flag = derive(&TOKEN_ACL, &[b"FLAG_ACCOUNT", account.as_ref()]);
        // The payer is writable because it is paid any lamports that a stranger has sent to the flag.
        let mut accounts = vec![AccountMeta::new(payer, true), named(mint)];
        accounts.extend([account, flag].map(|key| AccountMeta::new(key, false)));
        let settings = Self::address(&mint);
        accounts.extend([owner, settings, TOKEN_2022, system_program::ID, gate].map(named));

        // A gate lists what else it needs as a transfer hook does, and none of that can be a signer.
        let list = derive(&gate, &[b"thaw_extra_account_metas", mint.as_ref()]);
        if let Some(data) = read(list).await?.filter(|data| !data.is_empty()) {
            let given = [payer, account, mint, owner, flag].map(named);
            let metas = [&given[..], &[named(list)]].concat();
            let mut question =
                Instruction::new_with_bytes(gate, CanThaw::SPL_DISCRIMINATOR_SLICE, metas);
            // The library drops the cause of a read that fails.
            let failure = OnceLock::new();
            let fetch = |address: Pubkey| {
                let (found, failure) = (read(address), &failure);
                async move {
                    let planned =
                        (address == account).then(|| [mint, owner].map(|it| it.to_bytes()));
                    let found =
                        found.await.map_err(|error| failure.get_or_init(|| error).to_string())?;
                    Ok(found.filter(|it| !it.is_empty()).or(planned.map(|it| it.concat())))
                }
            };
            let added = ExtraAccountMetaList::add_to_instruction::<CanThaw, _, _>(
                &mut question,
                fetch,
                &data,
            )
            .await;
            added.map_err(|cause| {
                failure.into_inner().unwrap_or(Error::Gate { gate, cause: cause.to_string() })
            })?;
            accounts.extend(question.accounts.drain(given.len()..));
        }
        Ok(Some(Instruction::new_with_bytes(TOKEN_ACL, &[THAW], accounts)))
    }
}

/// The token account and the owner of each thaw among `instructions`.
pub fn thaws(instructions: &[Instruction]) -> impl Iterator<Item = (Pubkey, Pubkey)> {
    let ours = instructions.iter().filter(|it| it.program_id == TOKEN_ACL && it.data == [THAW]);
    ours.filter_map(|it| Some((it.accounts.get(ACCOUNT)?.pubkey, it.accounts.get(OWNER)?.pubkey)))
}
