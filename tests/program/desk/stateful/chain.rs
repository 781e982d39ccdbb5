//! One desk on LiteSVM: the instructions for each action, and the state that its accounts hold.

use anchor_lang::{prelude::Clock, solana_program::instruction::error::InstructionError};
use frs::{Interval, Report, Terms};
use frs_client::{
    AccountSource, Instruction, NewMint, Pubkey, Resolver, Token,
    desk::{
        Amendment, Cash, Desk, DeskError, DeskEvent, DeskSnapshot, DeskTerms, Party, Side, Stock,
    },
    spl_token_2022::{self, instruction as spl},
};
use frs_math::{Asset, Tokens};
use frs_tests::{
    bytecode,
    desk::{Currency, give_cash},
    desk_event, key, order, terms,
};
use litesvm::LiteSVM;
use solana_transaction::{Message, Transaction};
use solana_transaction_error::TransactionError;

use super::model::{Action, CASH, Model, PEOPLE, State, TOKEN, VAULT};
use crate::{
    compliance::{controls, officer},
    stateful::chain::{self, PAYER},
};

pub struct Chain {
    svm: LiteSVM,
    desk: Desk,
    /// Each person's accounts, and then the desk's.
    parties: [Party; PEOPLE + 1],
    /// Creating both vaults.
    vaults: [Instruction; 2],
}

struct Accounts<'a>(&'a LiteSVM);

impl AccountSource for Accounts<'_> {
    async fn data(&self, address: &Pubkey) -> frs_client::Result<Option<Vec<u8>>> {
        Ok(self.0.get_account(address).map(|account| account.data))
    }
}

/// Runs a transaction, and returns its events. Any failure but the desk's refusal ends the test.
fn send(svm: &mut LiteSVM, instructions: &[Instruction]) -> Result<Vec<DeskEvent>, DeskError> {
    let message = Message::new(instructions, Some(&PAYER));
    let keys = message.account_keys.clone();
    match svm.send_transaction(Transaction::new_unsigned(message)) {
        Ok(done) => {
            let calls = done.inner_instructions.iter().flatten().map(|it| &it.instruction);
            Ok(calls
                .filter_map(|it| desk_event(keys[usize::from(it.program_id_index)], &it.data))
                .collect())
        }
        Err(failed) => match failed.err {
            TransactionError::InstructionError(at, InstructionError::Custom(code))
                if instructions[usize::from(at)].program_id == frs_desk::ID
                    && let Some(reason) = DeskError::from_code(code) =>
            {
                Err(reason)
            }
            error => panic!("{error}\n{:#?}", failed.meta.logs),
        },
    }
}

impl Chain {
    /// The desk that a new `model` describes.
    pub async fn new(model: &Model, currency: Currency) -> Self {
        let (mut svm, token) = (chain::svm(), Token::new(key("mint")));
        svm.add_program(frs_desk::ID, &bytecode("frs_desk")).unwrap();
        send(&mut svm, &currency.create(&PAYER, &key("cash"))).unwrap();
        let cash = Cash::unpack(
            key("cash"),
            currency.program,
            &svm.get_account(&key("cash")).unwrap().data,
        );
        let desk = Desk::new(token, &cash.unwrap(), key("a"), 0);
        let parties = [key("a"), key("b"), key("c"), desk.address].map(|it| desk.party(it));
        let [cash_vault, _] = give_cash(&desk, &PAYER, desk.address, 0);
        let token_vault = Resolver { accounts: &Accounts(&svm), token, payer: PAYER }
            .create_account(&desk.address);
        let mut chain = Self { svm, desk, parties, vaults: [token_vault, cash_vault] };
        chain.set_time(model.now);

        let interval = match model.interval {
            1 => Interval::Second,
            3_600 => Interval::Hour,
            _ => Interval::Day,
        };
        let terms = Terms {
            rate: model.rate,
            rate_cap: model.rate,
            interval,
            attestor: Some(key("attestor")),
            ..terms()
        };
        let new_mint =
            NewMint { compliance: controls(), ..NewMint::new("Gold", "AU", key("admin")) };
        let client = Resolver { accounts: &Accounts(&chain.svm), token, payer: PAYER };
        let mut calls = vec![client.create(&new_mint, terms).await.unwrap()];
        calls.push(chain.instructions(model, 0, Action::Count { is_short: false }));
        for (at, party) in parties[..PEOPLE].iter().enumerate() {
            let (asset, account) = (Asset(model.state.held[TOKEN][at]), party.token_account);
            let issue = token.issue(key("issuer"), PAYER, account, order(), asset, Tokens::MAX);
            calls.push(vec![client.create_account(&party.signer), issue]);
            calls.push(give_cash(&desk, &PAYER, party.signer, model.state.held[CASH][at]).into());
        }
        calls.push(chain.opening(&model.state));
        for call in calls {
            chain.send(&call).unwrap();
        }
        chain
    }

    pub fn set_time(&mut self, time: u64) {
        self.svm.set_sysvar(&Clock { unix_timestamp: time as i64, ..self.svm.get_sysvar() });
    }

    pub fn send(&mut self, instructions: &[Instruction]) -> Result<Vec<DeskEvent>, DeskError> {
        send(&mut self.svm, instructions)
    }

    fn opening(&self, state: &State) -> Vec<Instruction> {
        let State { pricer, floor, ceiling, limit: daily_limit, .. } = *state;
        let terms = DeskTerms { pricer: self.parties[pricer].signer, floor, ceiling, daily_limit };
        [&[self.desk.open(PAYER, terms)], &self.vaults[..]].concat()
    }

    pub fn instructions(&self, model: &Model, by: usize, action: Action) -> Vec<Instruction> {
        let (desk, party, token) = (&self.desk, &self.parties[by], &self.desk.token);
        vec![match action {
            Action::Set { pricer, floor, ceiling, limit } => {
                let mut it = Amendment::default();
                (it.floor, it.ceiling, it.daily_limit) = (floor, ceiling, limit.map(Asset));
                it.pricer = pricer.map(|at| self.parties[at].signer);
                desk.set(party.signer, it)
            }
            Action::Price { bid, ask, until } => desk.price(party.signer, bid, ask, until),
            Action::Trade { buys, tokens, bound, deadline } => desk.trade(
                party,
                if buys { Side::Buy } else { Side::Sell },
                Tokens(tokens),
                bound,
                deadline,
            ),
            Action::Fund { amounts: [tokens, cash] } => desk.fund(party, Tokens(tokens), cash),
            Action::Withdraw { amounts: [tokens, cash] } => {
                desk.withdraw(party, Tokens(tokens), cash)
            }
            Action::Reopen { leave: [tokens, cash] } => {
                return [vec![desk.close(party, tokens, cash)], self.opening(&model.state)]
                    .concat();
            }
            Action::Pause { on: true } => token.pause(key("guardian")),
            Action::Pause { on: false } => token.unpause(key("admin")),
            Action::Count { is_short } => {
                let amount = model.state.held[TOKEN].iter().sum::<u64>() - u64::from(is_short);
                let report = Report {
                    amount,
                    counted_at: model.now,
                    cleared: 0,
                    sha256: [7; 32],
                    uri: String::new(),
                };
                token.attest(key("attestor"), report)
            }
            Action::Freeze { leg, account, on } => {
                let (program, mint) =
                    [(spl_token_2022::ID, token.mint), (desk.cash_program, desk.cash_mint)][leg];
                let change = if on { spl::freeze_account } else { spl::thaw_account };
                change(&program, &self.account(leg, account), &mint, &officer(), &[]).unwrap()
            }
            Action::Crank => token.reconcile(),
        }]
    }

    fn account(&self, leg: usize, at: usize) -> Pubkey {
        [self.parties[at].token_account, self.parties[at].cash_account][leg]
    }

    pub fn state(&self) -> State {
        let data = |address| self.svm.get_account(&address).unwrap().data;
        let it = DeskSnapshot::state_of(&data(self.parties[VAULT].signer)).unwrap();
        let stocks: [[Stock; PEOPLE + 1]; 2] = [TOKEN, CASH]
            .map(|leg| std::array::from_fn(|at| Stock::of(Some(&data(self.account(leg, at))))));
        State {
            pricer: self.parties.iter().position(|party| party.signer == it.pricer).unwrap(),
            floor: it.floor,
            ceiling: it.ceiling,
            limit: it.daily_limit,
            bid: it.bid,
            ask: it.ask,
            until: it.expires_at,
            sequence: it.sequence,
            trades: it.trades,
            held: stocks.map(|leg| leg.map(|it| it.amount)),
            frozen: stocks.map(|leg| leg.map(|it| it.is_frozen)),
        }
    }
}
