//! Builds a desk's instructions from the chain's state: it creates the token accounts that are
//! missing, has Token ACL thaw them, and adds the accounts of the two mints' hooks.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use anchor_spl::associated_token::{
    get_associated_token_address_with_program_id as associated,
    spl_associated_token_account::instruction::create_associated_token_account_idempotent,
};
use frs_desk::{DeskTerms, EVERYTHING, Side};
use frs_math::Tokens;

use super::{Desk, Offer, Party, Stock};
use crate::{AccountSource, Resolver, Result, Token, Use, resolver::Movement};

/// Builds for one `party`. `payer` pays any rent.
pub struct Builder<'a, A> {
    pub accounts: &'a A,
    pub desk: Desk,
    pub party: Party,
    pub payer: Pubkey,
}

/// Which way the token or the cash moves, and how much of it.
#[derive(Clone, Copy)]
enum Flow {
    In(u64),
    Out(u64),
}

impl<A: AccountSource> Builder<'_, A> {
    /// Opens the desk and its two vaults. A gate cannot have admitted it yet, so none is asked.
    pub async fn open(&self, terms: DeskTerms) -> Result<Vec<Instruction>> {
        let Desk { token, address, .. } = self.desk;
        self.accounts.vet(&token, &terms.pricer, Use::Role, "pricer").await?;
        let mut all = vec![self.desk.open(self.payer, terms)];
        for (mint, program, vault, _) in self.legs() {
            all.extend(self.account(&address, &vault, mint, program).await?);
        }
        Ok(all)
    }

    pub async fn trade(&self, offer: Offer, deadline: u64) -> Result<Vec<Instruction>> {
        let Offer { side, deal, bound } = offer;
        let flows = match side {
            Side::Buy => [Flow::Out(deal.tokens.0), Flow::In(deal.cash)],
            Side::Sell => [Flow::In(deal.tokens.0), Flow::Out(deal.cash)],
        };
        self.moving(self.desk.trade(&self.party, side, deal.tokens, bound, deadline), flows).await
    }

    pub async fn fund(&self, tokens: Tokens, cash: u64) -> Result<Vec<Instruction>> {
        self.moving(self.desk.fund(&self.party, tokens, cash), [tokens.0, cash].map(Flow::In)).await
    }

    /// Either amount may be [`EVERYTHING`].
    pub async fn withdraw(&self, tokens: Tokens, cash: u64) -> Result<Vec<Instruction>> {
        let flows = [tokens.0, cash].map(Flow::Out);
        self.moving(self.desk.withdraw(&self.party, tokens, cash), flows).await
    }

    pub async fn close(&self, leave_tokens: bool, leave_cash: bool) -> Result<Vec<Instruction>> {
        let flows =
            [leave_tokens, leave_cash].map(|left| Flow::Out(if left { 0 } else { EVERYTHING }));
        self.moving(self.desk.close(&self.party, leave_tokens, leave_cash), flows).await
    }

    /// Of the token and then of the cash: the mint, its program, the vault and the party's account.
    fn legs(&self) -> [(Pubkey, Pubkey, Pubkey, Pubkey); 2] {
        let Self { desk, party, .. } = self;
        [
            (desk.token.mint, anchor_spl::token_2022::ID, desk.token_vault, party.token_account),
            (desk.cash_mint, desk.cash_program, desk.cash_vault, party.cash_account),
        ]
    }

    async fn moving(&self, mut call: Instruction, flows: [Flow; 2]) -> Result<Vec<Instruction>> {
        let (desk, signer, mut all) = (self.desk.address, self.party.signer, Vec::new());
        for ((mint, program, vault, account), flow) in self.legs().into_iter().zip(flows) {
            let (source, authority, destination, recipient, amount) = match flow {
                Flow::In(0) | Flow::Out(0) => continue,
                Flow::In(amount) => (account, signer, vault, desk, amount),
                Flow::Out(EVERYTHING) => {
                    let held = Stock::of(self.accounts.data(&vault).await?.as_deref());
                    (vault, desk, account, signer, held.amount)
                }
                Flow::Out(amount) => (vault, desk, account, signer, amount),
            };
            all.extend(self.account(&recipient, &destination, mint, program).await?);
            if destination == associated(&recipient, &mint, &program) {
                all.extend(self.resolver(mint).thaw(&recipient).await?);
            }
            let movement =
                Movement { source, destination, recipient, authority, tokens: Tokens(amount) };
            call = self.resolver(mint).with_hook(call, movement).await?;
        }
        all.push(call);
        Ok(all)
    }

    /// Creates the account at `address`, if it is missing and is the associated one of `owner`.
    async fn account(
        &self,
        owner: &Pubkey,
        address: &Pubkey,
        mint: Pubkey,
        program: Pubkey,
    ) -> Result<Vec<Instruction>> {
        let exists = self.accounts.data(address).await?.is_some_and(|data| !data.is_empty());
        Ok(if exists || *address != associated(owner, &mint, &program) {
            vec![]
        } else {
            vec![create_associated_token_account_idempotent(&self.payer, owner, &mint, &program)]
        })
    }

    /// It resolves the hook and the gate of any mint, whether or not that is an FRS token.
    fn resolver(&self, mint: Pubkey) -> Resolver<'_, A> {
        let token = Token::under(self.desk.token.program, mint);
        Resolver { accounts: self.accounts, token, payer: self.payer }
    }
}
