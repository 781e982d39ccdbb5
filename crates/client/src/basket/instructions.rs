//! A basket's addresses, and one builder for each instruction. None of them reads the chain.

use anchor_lang::{
    Id, InstructionData, ToAccountMetas,
    prelude::{AccountMeta, Pubkey},
    solana_program::instruction::Instruction,
    system_program,
};
use anchor_spl::token_2022::ID as TOKEN_2022;
use frs::token::Memo;
use frs_basket::{BASKET_SEED, CLAIM_SEED, Claim, accounts, instruction as data};
use frs_math::Tokens;

use crate::{
    Token,
    address::{associated, derive, event_authority},
};

/// The addresses of one basket.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Basket {
    /// The deployment of the basket program.
    pub program: Pubkey,
    pub mint: Pubkey,
    /// Its account, which owns the vaults.
    pub address: Pubkey,
    pub event_authority: Pubkey,
}

impl Basket {
    /// The basket of `mint`, under the program at [`frs_basket::ID`].
    pub fn new(mint: Pubkey) -> Self {
        Self::under(frs_basket::ID, mint)
    }

    /// The basket of `mint`, under another deployment.
    pub fn under(program: Pubkey, mint: Pubkey) -> Self {
        let address = derive(&program, &[BASKET_SEED, mint.as_ref()]);
        Self { program, mint, address, event_authority: event_authority(&program) }
    }

    /// The associated account of `owner` for the basket's own tokens.
    pub fn account_of(&self, owner: &Pubkey) -> Pubkey {
        associated(owner, &self.mint)
    }

    /// The vault of the component whose mint is `component`.
    pub fn vault(&self, component: &Pubkey) -> Pubkey {
        associated(&self.address, component)
    }

    /// Where what `holder` has deferred is kept.
    pub fn claim_of(&self, holder: &Pubkey) -> Pubkey {
        derive(&self.program, &[CLAIM_SEED, self.address.as_ref(), holder.as_ref()])
    }

    /// Makes the mint a basket of so many tokens of each component.
    pub fn create(
        &self,
        mint_authority: Pubkey,
        payer: Pubkey,
        recipe: &[(Token, Tokens)],
    ) -> Instruction {
        let Self { program, mint, address: basket, event_authority } = *self;
        let accounts = accounts::Create {
            mint_authority,
            payer,
            basket,
            mint,
            token_program: TOKEN_2022,
            system_program: system_program::ID,
            event_authority,
            program,
        };
        let amounts = recipe.iter().map(|(_, tokens)| tokens.0).collect();
        let mut create = self.call(accounts, data::Create { recipe: amounts }, &[]);
        let configs =
            recipe.iter().map(|(token, _)| AccountMeta::new_readonly(token.config, false));
        create.accounts.extend(configs);
        create
    }

    /// Mints to the holder's `account`. `legs` are each component's mint, and the holder's account for it.
    pub fn mint(
        &self,
        holder: Pubkey,
        account: Pubkey,
        tokens: Tokens,
        legs: &[(Pubkey, Pubkey)],
    ) -> Instruction {
        let Self { program, mint, address: basket, event_authority } = *self;
        let token_program = TOKEN_2022;
        let accounts = accounts::MintBasket {
            holder,
            basket,
            mint,
            account,
            token_program,
            event_authority,
            program,
        };
        self.call(accounts, data::Mint { tokens: tokens.0 }, legs)
    }

    /// Redeems from the holder's `account`. `legs` are those of the components that are not `deferred`.
    /// It takes whatever a short vault pays, so prefer [`Self::redeem_at_least`].
    pub fn redeem(
        &self,
        holder: Pubkey,
        payer: Pubkey,
        account: Pubkey,
        tokens: Tokens,
        deferred: u8,
        legs: &[(Pubkey, Pubkey)],
    ) -> Instruction {
        let Self { program, mint, address: basket, event_authority } = *self;
        let accounts = accounts::Redeem {
            holder,
            payer,
            basket,
            mint,
            account,
            // Anchor would fill a gap with the declared address, and not this deployment's.
            claim: Some(if deferred == 0 { program } else { self.claim_of(&holder) }),
            token_program: TOKEN_2022,
            memo_program: Memo::id(),
            system_program: system_program::ID,
            event_authority,
            program,
        };
        let mut redeem = self.call(accounts, data::Redeem { tokens: tokens.0, deferred }, legs);
        redeem.accounts.iter_mut().for_each(|it| it.is_writable &= it.pubkey != program);
        redeem
    }

    /// The same, refused if a component pays less than its entry in `minimums`, which are in the
    /// recipe's order. One that has no entry must pay in full, unless it is deferred.
    #[expect(clippy::too_many_arguments, reason = "they are those of `redeem`, and one more")]
    pub fn redeem_at_least(
        &self,
        holder: Pubkey,
        payer: Pubkey,
        account: Pubkey,
        tokens: Tokens,
        deferred: u8,
        minimums: &[Tokens],
        legs: &[(Pubkey, Pubkey)],
    ) -> Instruction {
        let minimums = minimums.iter().map(|it| it.0).collect();
        let data = data::RedeemAtLeast { tokens: tokens.0, deferred, minimums }.data();
        Instruction { data, ..self.redeem(holder, payer, account, tokens, deferred, legs) }
    }

    /// Withdraws the `chosen` components of a claim. `legs` are theirs. It takes whatever a short
    /// vault pays, so prefer [`Self::claim_at_least`].
    pub fn claim(&self, claim: &Claim, chosen: u8, legs: &[(Pubkey, Pubkey)]) -> Instruction {
        let Self { program, mint, address: basket, event_authority } = *self;
        let accounts = accounts::Withdraw {
            holder: claim.holder,
            payer: claim.payer,
            basket,
            mint,
            claim: self.claim_of(&claim.holder),
            token_program: TOKEN_2022,
            memo_program: Memo::id(),
            event_authority,
            program,
        };
        self.call(accounts, data::Claim { chosen }, legs)
    }

    /// The same, with `minimums` as [`Self::redeem_at_least`] takes them.
    pub fn claim_at_least(
        &self,
        claim: &Claim,
        chosen: u8,
        minimums: &[Tokens],
        legs: &[(Pubkey, Pubkey)],
    ) -> Instruction {
        let minimums = minimums.iter().map(|it| it.0).collect();
        let data = data::ClaimAtLeast { chosen, minimums }.data();
        Instruction { data, ..self.claim(claim, chosen, legs) }
    }

    /// Names the basket's lookup table.
    pub fn set_table(&self, table: Pubkey) -> Instruction {
        let Self { program, address: basket, event_authority, .. } = *self;
        self.call(
            accounts::SetTable { basket, table, event_authority, program },
            data::SetTable {},
            &[],
        )
    }

    fn call(
        &self,
        accounts: impl ToAccountMetas,
        data: impl InstructionData,
        legs: &[(Pubkey, Pubkey)],
    ) -> Instruction {
        let mut accounts = accounts.to_account_metas(None);
        for &(mint, account) in legs {
            accounts.push(AccountMeta::new_readonly(mint, false));
            accounts.extend([self.vault(&mint), account].map(|it| AccountMeta::new(it, false)));
        }
        Instruction { program_id: self.program, accounts, data: data.data() }
    }
}
