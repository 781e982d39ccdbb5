//! Which accounts keep a transaction from working, where a mint's accounts start frozen.

use anchor_lang::{Discriminator, prelude::Pubkey, solana_program::instruction::Instruction};
use anchor_spl::{
    associated_token,
    token_2022::spl_token_2022::{extension::StateWithExtensions, state::Account},
};

use super::Chain;
use crate::{
    AccountSource, Compliance, MintInfo, Refusal, Result, acl, address::TOKEN_ACL,
    resolver::awaits_thaw,
};

/// A token account that has to be thawed before its first use.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unthawed {
    pub account: Pubkey,
    pub owner: Pubkey,
    pub mint: Pubkey,
    /// Who can thaw it: the freeze authority, or under Token ACL the key behind that.
    pub authority: Option<Pubkey>,
    /// What creates it, if it does not exist. Until then it cannot be thawed.
    pub creation: Option<Instruction>,
}

impl Refusal {
    /// The owner that Token ACL's gate did not admit, if that is why `instructions` were refused.
    pub fn unadmitted(&self, instructions: &[Instruction]) -> Option<Pubkey> {
        self.gate()?;
        let admitted = format!("Program {} success", TOKEN_ACL);
        let earlier = self.logs.iter().filter(|line| **line == admitted).count();
        acl::thaws(instructions).nth(earlier).map(|(_, owner)| owner)
    }
}

impl Chain {
    /// Who can freeze and thaw the accounts of `mint`: its freeze authority, or under Token ACL the key behind that.
    pub(crate) async fn freezer(
        &self,
        mint: &Pubkey,
        controls: &Compliance,
    ) -> Result<Option<Pubkey>> {
        let settings = acl::Settings::address(mint);
        if controls.freeze_authority != Some(settings) {
            return Ok(controls.freeze_authority);
        }
        let data = self.data(&settings).await?.unwrap_or_default();
        Ok(acl::Settings::unpack(&data).map(|it| it.authority))
    }

    /// The accounts of `instructions` that start frozen, and that they do not thaw themselves. A
    /// frozen collector holds up only a collection, so only there does it count.
    pub async fn unthawed(&self, instructions: &[Instruction]) -> Result<Vec<Unthawed>> {
        let metas = instructions.iter().flat_map(|it| &it.accounts).filter(|it| it.is_writable);
        let mut written = Vec::from_iter(metas.map(|it| it.pubkey));
        written.retain(|key| acl::thaws(instructions).all(|(account, _)| account != *key));
        written.sort_unstable();
        written.dedup();

        let collects = instructions.iter().any(|it| {
            it.program_id == self.program
                && it.data == frs::instruction::CollectCarry::DISCRIMINATOR
        });
        let mut found = Vec::new();
        for (&account, held) in written.iter().zip(self.accounts(&written, None).await?.1) {
            let data = held.map(|it| it.data).unwrap_or_default();
            let (owner, mint, creation) = match StateWithExtensions::<Account>::unpack(&data) {
                Ok(held) if awaits_thaw(&held.base) => (held.base.owner, held.base.mint, None),
                Err(_) if let Some(planned) = creation(instructions, account) => planned,
                _ => continue,
            };
            if account == self.token(mint).collector && !collects {
                continue;
            }
            let controls = self.data(&mint).await?.and_then(|it| MintInfo::unpack(&it).ok());
            let Some(controls) = controls.map(|it| it.compliance).filter(|it| it.default_frozen)
            else {
                continue;
            };
            let authority = self.freezer(&mint, &controls).await?;
            found.push(Unthawed { account, owner, mint, authority, creation });
        }
        Ok(found)
    }
}

/// The owner and the mint of `account`, and the instruction that creates it, if one does.
fn creation(
    instructions: &[Instruction],
    account: Pubkey,
) -> Option<(Pubkey, Pubkey, Option<Instruction>)> {
    let mut creations = instructions.iter().filter(|it| it.program_id == associated_token::ID);
    creations.find_map(|it| match &it.accounts[..] {
        [_, created, owner, mint, ..] if created.pubkey == account => {
            Some((owner.pubkey, mint.pubkey, Some(it.clone())))
        }
        _ => None,
    })
}
