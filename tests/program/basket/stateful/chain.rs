//! One basket on LiteSVM: the instruction for each action, and the state that its accounts hold.

use anchor_lang::{AccountDeserialize, solana_program::instruction::error::InstructionError};
use frs_basket::{BasketError, Claim};
use frs_client::{
    AccountSource, Instruction, MintInfo, NewMint, Pubkey, Resolver, Token,
    basket::{Basket, BasketEvent, BasketSnapshot},
    spl_token_2022::{
        ID as TOKEN_2022,
        extension::{PodStateWithExtensions, pausable},
        instruction as spl,
        pod::PodAccount,
    },
};
use frs_math::{Asset, Tokens};
use frs_tests::{START, basket_event, bytecode, key, order, terms};
use litesvm::LiteSVM;
use solana_compute_budget_interface::ComputeBudgetInstruction;
use solana_transaction::{Message, Transaction};
use solana_transaction_error::TransactionError;

use super::model::{Action, Fault, HOLDERS, Minimums, Model, Part, VAULT};
use crate::{
    compliance::{controls, officer},
    stateful::chain::{self, PAYER},
};

/// A mint, and its accounts for each holder and then for the basket.
type Accounts = (Pubkey, [Pubkey; HOLDERS + 1]);

pub struct Chain {
    svm: LiteSVM,
    basket: Basket,
    officer: Pubkey,
    holders: [Pubkey; HOLDERS],
    claims: [Pubkey; HOLDERS],
    own: Accounts,
    parts: Vec<Accounts>,
}

impl AccountSource for Chain {
    async fn data(&self, address: &Pubkey) -> frs_client::Result<Option<Vec<u8>>> {
        Ok(self.read(address))
    }
}

impl Chain {
    /// The basket that a new `model` describes.
    pub async fn new(model: &Model) -> Self {
        let mut svm = chain::svm();
        svm.add_program(frs_basket::ID, &bytecode("frs_basket")).unwrap();
        svm.set_sysvar(&anchor_lang::prelude::Clock {
            unix_timestamp: START as i64,
            ..svm.get_sysvar()
        });
        let (basket, holders) = (Basket::new(key("basket")), ["a", "b", "c"].map(key));
        let owners = [holders[0], holders[1], holders[2], basket.address];
        let accounts = |token: Token| (token.mint, owners.map(|owner| token.account_of(&owner)));
        let (claims, own) =
            (holders.map(|it| basket.claim_of(&it)), accounts(Token::new(basket.mint)));
        let mut chain =
            Self { svm, basket, officer: officer(), holders, claims, own, parts: vec![] };

        let mut recipe = Vec::new();
        for (index, part) in model.parts.iter().enumerate() {
            let token = Token::new(key(&format!("component {index}")));
            let new_mint =
                NewMint { compliance: controls(), ..NewMint::new("Part", "P", key("admin")) };
            let mut all = chain.client(token).create(&new_mint, terms()).await.unwrap();
            all.push(chain.client(token).create_account(&basket.address));
            chain.send(&all).unwrap();
            for (holder, tokens) in holders.into_iter().zip(part.tokens) {
                let client = chain.client(token);
                let issue =
                    client.issue(key("issuer"), holder, order(), Asset(tokens), Tokens::MAX).await;
                chain.send(&issue.unwrap()).unwrap();
            }
            recipe.push((token, Tokens(part.share)));
            chain.parts.push(accounts(token));
        }
        let new_mint = NewMint::new("Basket", "B", key("creator"));
        let mut all = basket.create_with_mint(&chain, PAYER, &new_mint, &recipe).await.unwrap();
        all.extend(holders.map(|it| chain.client(Token::new(basket.mint)).create_account(&it)));
        chain.send(&all).unwrap();
        chain
    }

    fn client(&self, token: Token) -> Resolver<'_, Self> {
        Resolver { accounts: self, token, payer: PAYER }
    }

    fn read(&self, address: &Pubkey) -> Option<Vec<u8>> {
        self.svm.get_account(address).map(|account| account.data).filter(|data| !data.is_empty())
    }

    /// Runs a transaction, and returns its events. Any failure but a program's refusal ends the test.
    pub fn send(&mut self, instructions: &[Instruction]) -> Result<Vec<BasketEvent>, Fault> {
        let limit = ComputeBudgetInstruction::set_compute_unit_limit(1_400_000);
        let message = Message::new(&[&[limit], instructions].concat(), Some(&PAYER));
        let keys = message.account_keys.clone();
        match self.svm.send_transaction(Transaction::new_unsigned(message)) {
            Ok(done) => {
                let calls = done.inner_instructions.iter().flatten().map(|it| &it.instruction);
                Ok(calls
                    .filter_map(|it| basket_event(keys[usize::from(it.program_id_index)], &it.data))
                    .collect())
            }
            Err(failed) => match failed.err {
                TransactionError::InstructionError(_, InstructionError::Custom(code)) => {
                    Err(BasketError::from_code(code))
                }
                error => panic!("{error}\n{:#?}", failed.meta.logs),
            },
        }
    }

    pub fn instruction(&self, by: usize, action: Action) -> Instruction {
        let Self { basket, officer, own, parts, .. } = self;
        let (holder, account) = (self.holders[by], own.1[by]);
        let legs = |moving: u8| {
            let chosen = parts.iter().enumerate().filter(|(index, _)| moving >> index & 1 == 1);
            Vec::from_iter(chosen.map(|(_, (mint, accounts))| (*mint, accounts[by])))
        };
        let transfer = |(mint, accounts): &Accounts, from: usize, to: usize, signer, tokens| {
            spl::transfer_checked(
                &TOKEN_2022,
                &accounts[from],
                mint,
                &accounts[to],
                signer,
                &[],
                tokens,
                9,
            )
        };
        let list = |it: Minimums| it.amounts.map(Tokens)[..it.listed].to_vec();
        match action {
            Action::Mint { baskets } => {
                Ok(basket.mint(holder, account, Tokens(baskets), &legs(!0)))
            }
            Action::Redeem { baskets, deferred, minimums } => {
                let (tokens, legs) = (Tokens(baskets), legs(!deferred));
                Ok(match minimums.map(list) {
                    None => basket.redeem(holder, PAYER, account, tokens, deferred, &legs),
                    Some(least) => basket
                        .redeem_at_least(holder, PAYER, account, tokens, deferred, &least, &legs),
                })
            }
            Action::Claim { chosen, minimums } => {
                let (tokens, spare) = Default::default();
                let claim = Claim {
                    basket: basket.address,
                    holder,
                    version: 1,
                    payer: PAYER,
                    tokens,
                    spare,
                };
                Ok(match minimums.map(list) {
                    None => basket.claim(&claim, chosen, &legs(chosen)),
                    Some(least) => basket.claim_at_least(&claim, chosen, &least, &legs(chosen)),
                })
            }
            Action::Send { baskets, to } => transfer(own, by, to, &holder, baskets),
            Action::Burn { baskets } => {
                spl::burn(&TOKEN_2022, &account, &own.0, &holder, &[], baskets)
            }
            Action::Give { part, tokens } => transfer(&parts[part], by, VAULT, &holder, tokens),
            Action::Drain { part, tokens } => transfer(&parts[part], VAULT, by, officer, tokens),
            Action::Pause { part, on } => {
                let change =
                    if on { pausable::instruction::pause } else { pausable::instruction::resume };
                change(&TOKEN_2022, &parts[part].0, officer, &[])
            }
            Action::Freeze { part, account, on } => {
                let change = if on { spl::freeze_account } else { spl::thaw_account };
                change(&TOKEN_2022, &parts[part].1[account], &parts[part].0, officer, &[])
            }
        }
        .unwrap()
    }

    fn holding(&self, address: &Pubkey) -> PodAccount {
        *PodStateWithExtensions::<PodAccount>::unpack(&self.read(address).unwrap()).unwrap().base
    }

    /// Everything that the model keeps. The totals on chain must be the sums of their parts.
    pub fn state(&self) -> Model {
        let mint = |address| MintInfo::unpack(&self.read(address).unwrap()).unwrap();
        let state = BasketSnapshot::state_of(&self.read(&self.basket.address).unwrap()).unwrap();
        let claims = self.claims.map(|address| {
            self.read(&address).map(|data| Claim::try_deserialize(&mut &data[..]).unwrap().tokens)
        });
        assert!(!claims.contains(&Some([0; 8])), "an empty claim is open");

        let parts = self.parts.iter().zip(state.recipe()).enumerate();
        let parts = parts.map(|(index, ((address, accounts), component))| {
            let holdings = accounts.map(|it| self.holding(&it));
            let claims = claims.map(|claim| claim.map_or(0, |tokens| tokens[index]));
            assert_eq!(component.claims, claims.iter().sum::<u64>());
            Part {
                share: component.tokens,
                tokens: holdings.map(|it| it.amount.into()),
                frozen: holdings.map(|it| it.is_frozen()),
                claims,
                paused: mint(address).paused,
            }
        });
        let baskets = std::array::from_fn(|by| self.holding(&self.own.1[by]).amount.into());
        let model = Model { parts: parts.collect(), baskets, sequence: state.sequence };
        assert_eq!(mint(&self.own.0).supply.0, model.supply());
        model
    }
}
