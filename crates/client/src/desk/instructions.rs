//! A desk's addresses, and one builder for each instruction. None of them reads the chain.

use anchor_lang::{
    Id, InstructionData, ToAccountMetas, prelude::Pubkey, solana_program::instruction::Instruction,
    system_program,
};
use anchor_spl::{
    associated_token::get_associated_token_address_with_program_id, token_2022::ID as TOKEN_2022,
};
use frs::token::Memo;
use frs_desk::{DESK_SEED, DeskTerms, Side, accounts, instruction as data};
use frs_math::{Asset, Tokens};

use super::Cash;
use crate::{
    Token,
    address::{derive, event_authority},
};

/// The addresses of one desk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Desk {
    /// The deployment of the desk program.
    pub program: Pubkey,
    /// Its account, which owns the vaults.
    pub address: Pubkey,
    pub token: Token,
    pub cash_mint: Pubkey,
    pub cash_program: Pubkey,
    pub owner: Pubkey,
    pub id: u64,
    pub token_vault: Pubkey,
    pub cash_vault: Pubkey,
    pub event_authority: Pubkey,
}

/// A customer or an owner, and the two token accounts of its own that it uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Party {
    pub signer: Pubkey,
    pub token_account: Pubkey,
    pub cash_account: Pubkey,
}

/// The terms to change. The others stay as they are when it executes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Amendment {
    pub pricer: Option<Pubkey>,
    pub floor: Option<u64>,
    pub ceiling: Option<u64>,
    pub daily_limit: Option<Asset>,
}

impl Amendment {
    /// What would become of these `terms`.
    pub fn applied_to(self, terms: DeskTerms) -> DeskTerms {
        DeskTerms {
            pricer: self.pricer.unwrap_or(terms.pricer),
            floor: self.floor.unwrap_or(terms.floor),
            ceiling: self.ceiling.unwrap_or(terms.ceiling),
            daily_limit: self.daily_limit.map_or(terms.daily_limit, |asset| asset.0),
        }
    }
}

impl Desk {
    /// The desk of `owner` with this `id`, under the program at [`frs_desk::ID`].
    pub fn new(token: Token, cash: &Cash, owner: Pubkey, id: u64) -> Self {
        Self::under(frs_desk::ID, token, cash, owner, id)
    }

    /// The same, under another deployment.
    pub fn under(program: Pubkey, token: Token, cash: &Cash, owner: Pubkey, id: u64) -> Self {
        let (mint, id_bytes) = (token.mint, id.to_le_bytes());
        let seeds = [DESK_SEED, mint.as_ref(), cash.mint.as_ref(), owner.as_ref(), &id_bytes];
        let address = derive(&program, &seeds);
        Self {
            program,
            address,
            token,
            cash_mint: cash.mint,
            cash_program: cash.program,
            owner,
            id,
            token_vault: token.account_of(&address),
            cash_vault: get_associated_token_address_with_program_id(
                &address,
                &cash.mint,
                &cash.program,
            ),
            event_authority: event_authority(&program),
        }
    }

    /// `signer`, with its associated accounts.
    pub fn party(&self, signer: Pubkey) -> Party {
        let cash_account = get_associated_token_address_with_program_id(
            &signer,
            &self.cash_mint,
            &self.cash_program,
        );
        Party { signer, token_account: self.token.account_of(&signer), cash_account }
    }

    /// Opens it, without its vaults.
    pub fn open(&self, payer: Pubkey, terms: DeskTerms) -> Instruction {
        let Self { program, address: desk, token, cash_mint, owner, id, event_authority, .. } =
            *self;
        let accounts = accounts::Open {
            owner,
            payer,
            desk,
            config: token.config,
            mint: token.mint,
            cash_mint,
            system_program: system_program::ID,
            event_authority,
            program,
        };
        self.call(accounts, data::Open { id, terms })
    }

    pub fn set(&self, owner: Pubkey, amendment: Amendment) -> Instruction {
        let Self { program, address: desk, event_authority, .. } = *self;
        let Amendment { pricer, floor, ceiling, daily_limit } = amendment;
        self.call(
            accounts::Set { owner, desk, event_authority, program },
            data::Set { pricer, floor, ceiling, daily_limit: daily_limit.map(|asset| asset.0) },
        )
    }

    /// Posts a quote. A price of 0 turns its side off.
    pub fn price(&self, pricer: Pubkey, bid: u64, ask: u64, expires_at: u64) -> Instruction {
        let Self { program, address: desk, event_authority, .. } = *self;
        self.call(
            accounts::Price { pricer, desk, event_authority, program },
            data::Price { bid, ask, expires_at },
        )
    }

    /// `bound` is the most cash that a buyer pays, or the least that a seller gets.
    pub fn trade(
        &self,
        customer: &Party,
        side: Side,
        Tokens(tokens): Tokens,
        bound: u64,
        deadline: u64,
    ) -> Instruction {
        let accounts = accounts::Trade {
            customer: customer.signer,
            desk: self.address,
            config: self.token.config,
            mint: self.token.mint,
            token_vault: self.token_vault,
            token_account: customer.token_account,
            cash_mint: self.cash_mint,
            cash_vault: self.cash_vault,
            cash_account: customer.cash_account,
            token_program: TOKEN_2022,
            cash_program: self.cash_program,
            memo_program: Memo::id(),
            event_authority: self.event_authority,
            program: self.program,
        };
        match side {
            Side::Buy => self.call(accounts, data::Buy { tokens, max_cash: bound, deadline }),
            Side::Sell => self.call(accounts, data::Sell { tokens, min_cash: bound, deadline }),
        }
    }

    pub fn fund(&self, owner: &Party, Tokens(tokens): Tokens, cash: u64) -> Instruction {
        self.call(self.stock(owner), data::Fund { tokens, cash })
    }

    /// Either amount may be [`EVERYTHING`](super::EVERYTHING).
    pub fn withdraw(&self, owner: &Party, Tokens(tokens): Tokens, cash: u64) -> Instruction {
        self.call(self.stock(owner), data::Withdraw { tokens, cash })
    }

    /// Pays out each vault that is not left, and ends the desk.
    pub fn close(&self, owner: &Party, leave_tokens: bool, leave_cash: bool) -> Instruction {
        self.call(self.stock(owner), data::Close { leave_tokens, leave_cash })
    }

    fn stock(&self, owner: &Party) -> accounts::Stock {
        accounts::Stock {
            owner: owner.signer,
            desk: self.address,
            mint: self.token.mint,
            token_vault: self.token_vault,
            token_account: owner.token_account,
            cash_mint: self.cash_mint,
            cash_vault: self.cash_vault,
            cash_account: owner.cash_account,
            token_program: TOKEN_2022,
            cash_program: self.cash_program,
            memo_program: Memo::id(),
            event_authority: self.event_authority,
            program: self.program,
        }
    }

    fn call(&self, accounts: impl ToAccountMetas, data: impl InstructionData) -> Instruction {
        let accounts = accounts.to_account_metas(None);
        Instruction { program_id: self.program, accounts, data: data.data() }
    }
}
