//! A `solana-program-test` bank with a clock that tests set.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use anchor_lang::{
    AnchorDeserialize, event::EVENT_IX_TAG_LE, prelude::Clock,
    solana_program::instruction::error::InstructionError, system_program,
};
use frs_client::{
    AccountSource, Event, Instruction, Pubkey, Refusal, basket::BasketEvent, desk::DeskEvent,
};
use solana_account::Account;
use solana_compute_budget_interface::ComputeBudgetInstruction;
use solana_program_test::{BanksClient, ProgramTest, ProgramTestContext};
use solana_transaction_error::TransactionError;

use crate::{START, bytecode, key, sign};

/// A transaction that succeeded.
#[derive(Debug)]
pub struct Done {
    pub events: Vec<Event>,
    pub basket_events: Vec<BasketEvent>,
    pub desk_events: Vec<DeskEvent>,
    pub units: u64,
    /// Its instructions and all their calls, of which the runtime allows 64.
    pub trace: usize,
    pub logs: Vec<String>,
    pub returned: Vec<u8>,
}

impl Done {
    pub fn value<T: AnchorDeserialize>(&self) -> T {
        T::try_from_slice(&self.returned).unwrap()
    }
}

pub type Outcome = Result<Done, Refusal>;

/// Asserts why a transaction was refused.
pub trait Refused {
    /// `expected` is one of the program's errors, or one of Anchor's.
    fn refused(self, expected: impl Into<u32> + std::fmt::Debug);
}

impl Refused for Outcome {
    #[track_caller]
    fn refused(self, expected: impl Into<u32> + std::fmt::Debug) {
        let name = format!("{expected:?}");
        let refusal = self.expect_err(&format!("expected {name}"));
        let code = InstructionError::Custom(expected.into());
        let matches = matches!(&refusal.error, TransactionError::InstructionError(_, error) if *error == code);
        assert!(matches, "expected {name}, got: {refusal}\n{:#?}", refusal.logs);
    }
}

/// Clones share one bank.
#[derive(Clone)]
pub struct Bank {
    context: Rc<RefCell<ProgramTestContext>>,
    client: BanksClient,
    time: Rc<Cell<u64>>,
    sent: Rc<Cell<u32>>,
}

impl Bank {
    /// A bank with FRS on it, at 00:00 UTC on day 0.
    pub async fn new() -> Self {
        Self::with(&[]).await
    }

    /// The same, with more programs: the name of each one's bytecode, and its address.
    pub async fn with(others: &[(&str, Pubkey)]) -> Self {
        let all = [("frs", frs::ID)].into_iter().chain(others.iter().copied());
        Self::running(all.map(|(name, address)| (bytecode(name), address)).collect()).await
    }

    /// A bank with just these programs, beside Solana's own.
    pub async fn running(programs: Vec<(Vec<u8>, Pubkey)>) -> Self {
        let mut test = ProgramTest::default();
        for (bytecode, address) in &programs {
            let accounts = solana_program_binaries::bpf_loader_upgradeable_program_accounts(
                address,
                bytecode,
                &Default::default(),
            );
            accounts
                .into_iter()
                .for_each(|(address, account)| test.add_genesis_account(address, account));
        }
        let context = test.start_with_context().await;
        let client = context.banks_client.clone();
        let bank = Self {
            context: Rc::new(context.into()),
            client,
            time: Rc::default(),
            sent: Rc::default(),
        };
        bank.fund(key("fees"));
        bank.fund(key("payer"));
        bank.set_time(START);
        bank
    }

    pub fn time(&self) -> u64 {
        self.time.get()
    }

    pub fn set_time(&self, time: u64) {
        self.time.set(time);
        self.context.borrow().set_sysvar(&Clock {
            slot: 1,
            unix_timestamp: time as i64,
            ..Clock::default()
        });
    }

    /// Until the time is next set.
    pub fn set_epoch(&self, epoch: u64) {
        let unix_timestamp = self.time() as i64;
        self.context.borrow().set_sysvar(&Clock {
            slot: 1,
            epoch,
            unix_timestamp,
            ..Clock::default()
        });
    }

    /// Moves to a later slot, in which an upgraded program takes effect.
    pub fn warp_to_slot(&self, slot: u64) {
        self.context.borrow_mut().warp_to_slot(slot).unwrap();
    }

    pub fn fund(&self, address: Pubkey) {
        self.put(address, system_program::ID, vec![]);
    }

    /// Writes an account with 1,000 SOL in it.
    pub fn put(&self, address: Pubkey, owner: Pubkey, data: Vec<u8>) {
        let account = Account { lamports: 1_000_000_000_000, data, owner, ..Account::default() };
        self.context.borrow_mut().set_account(&address, &account.into());
    }

    pub async fn account(&self, address: &Pubkey) -> Option<Account> {
        self.client.get_account(*address).await.unwrap()
    }

    pub async fn lamports(&self, address: &Pubkey) -> u64 {
        self.client.get_balance(*address).await.unwrap()
    }

    /// Runs a transaction, whose fee comes from a key that holds no role.
    pub async fn send(&self, instructions: &[Instruction]) -> Outcome {
        // Each has a limit of its own, so that the same instructions can be sent twice.
        self.sent.set(self.sent.get() + 1);
        let limit = ComputeBudgetInstruction::set_compute_unit_limit(1_400_000 - self.sent.get());
        let blockhash = self.client.get_latest_blockhash().await.unwrap();
        let transaction = sign(&[&[limit], instructions].concat(), &key("fees"), blockhash);

        // Only a simulation shows inner instructions, and so events.
        let simulated = self.client.simulate_transaction(transaction.clone()).await.unwrap();
        let keys = transaction.message.account_keys.clone();
        let executed = self.client.process_transaction_with_metadata(transaction).await.unwrap();
        let details = executed.metadata.unwrap();
        if let Err(error) = executed.result {
            return Err(Refusal::new(&frs::ID, error, details.log_messages));
        }

        let inner = simulated.simulation_details.unwrap().inner_instructions.unwrap_or_default();
        let calls = inner.iter().flatten().map(|inner| {
            (keys[usize::from(inner.instruction.program_id_index)], &inner.instruction.data)
        });
        let events = calls
            .clone()
            .filter_map(|(callee, data)| Event::from_instruction(&frs::ID, &callee, data).unwrap());
        let basket_events = calls.clone().filter_map(|(callee, data)| basket_event(callee, data));
        let returned = details.return_data.map(|it| it.data).unwrap_or_default();
        Ok(Done {
            events: events.collect(),
            basket_events: basket_events.collect(),
            desk_events: calls
                .clone()
                .filter_map(|(callee, data)| desk_event(callee, data))
                .collect(),
            units: details.compute_units_consumed,
            trace: 1 + instructions.len() + calls.count(),
            logs: details.log_messages,
            returned,
        })
    }
}

/// The basket's event in a call to `callee`, if that is one.
pub fn basket_event(callee: Pubkey, data: &[u8]) -> Option<BasketEvent> {
    BasketEvent::decode(data.strip_prefix(EVENT_IX_TAG_LE).filter(|_| callee == frs_basket::ID)?)
}

/// The same of the desk program.
pub fn desk_event(callee: Pubkey, data: &[u8]) -> Option<DeskEvent> {
    DeskEvent::decode(data.strip_prefix(EVENT_IX_TAG_LE).filter(|_| callee == frs_desk::ID)?)
}

impl AccountSource for Bank {
    async fn data(&self, address: &Pubkey) -> frs_client::Result<Option<Vec<u8>>> {
        Ok(self.account(address).await.map(|account| account.data))
    }
}
