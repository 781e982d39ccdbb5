//! The bytecode beside Token-2022, on LiteSVM. Signatures go unverified, for speed.

use anchor_lang::{
    AnchorDeserialize, prelude::Clock, solana_program::instruction::error::InstructionError,
};
use frs::FrsError;
use frs_client::{Event, Instruction, Pubkey};
use frs_tests::bytecode;
use litesvm::LiteSVM;
use solana_account::Account;
use solana_transaction::{Message, Transaction};
use solana_transaction_error::TransactionError;

use super::{
    books::{Books, Settled, Units},
    state::{Fault, Report},
};

pub const PAYER: Pubkey = Pubkey::new_from_array([0xfe; 32]);

pub struct Chain(LiteSVM);

/// A chain with FRS on it, and a [`PAYER`].
pub fn svm() -> LiteSVM {
    let mut svm = LiteSVM::new()
        .with_sigverify(false)
        .with_blockhash_check(false)
        .with_transaction_history(0);
    svm.add_program(frs::ID, &bytecode("frs")).unwrap();
    svm.set_account(PAYER, Account { lamports: u64::MAX / 2, ..Account::default() }).unwrap();
    svm
}

impl Chain {
    pub fn new() -> Self {
        Self(svm())
    }

    pub fn set_time(&mut self, time: Units) {
        self.0.set_sysvar(&Clock { unix_timestamp: time as i64, ..self.0.get_sysvar() });
    }

    pub fn data(&self, address: &Pubkey) -> Option<Vec<u8>> {
        self.0.get_account(address).map(|account| account.data).filter(|data| !data.is_empty())
    }

    /// Runs a transaction. Any failure but a program's own refusal ends the test.
    pub fn send(&mut self, instructions: &[Instruction]) -> Result<Report, Fault> {
        let message = Message::new(instructions, Some(&PAYER));
        let keys = message.account_keys.clone();
        let done =
            self.0.send_transaction(Transaction::new_unsigned(message)).map_err(|failed| {
                match failed.err {
                    TransactionError::InstructionError(_, InstructionError::Custom(code)) => {
                        FrsError::from_code(code)
                    }
                    error => panic!("{error}\n{:#?}", failed.meta.logs),
                }
            })?;

        let mut events = done.inner_instructions.iter().flatten().filter_map(|inner| {
            let callee = keys[usize::from(inner.instruction.program_id_index)];
            Event::from_instruction(&frs::ID, &callee, &inner.instruction.data).unwrap()
        });
        let event = events.next();
        let mut events = events.filter(|it| !matches!(it, Event::HeirNamed(_)));
        assert_eq!(
            events.next(),
            None,
            "an instruction emits one event at most, but for a first heir"
        );
        let returned = Some(done.return_data).filter(|it| it.program_id == frs::ID);
        Ok(Report {
            event: event.as_ref().map(Event::header).map(|it| (it.sequence, it.time.into())),
            settled: event.and_then(|event| event.settled()).map(|(it, after)| {
                let [burned, freed, carry, minted] =
                    [it.burned, it.freed, it.carry, it.minted].map(Units::from);
                (Settled { burned, freed, carry, minted }, books(after))
            }),
            quote: returned.filter(|it| !it.data.is_empty()).map(|returned| {
                let frs::Quote { time, rate, q, reserve, surplus, supply, carry_due, .. } =
                    frs::Quote::try_from_slice(&returned.data).unwrap();
                let due = frs::events::Books { q, reserve, surplus, supply, carry_owed: carry_due };
                (time.into(), rate.into(), books(due))
            }),
        })
    }
}

pub fn books(it: frs::events::Books) -> Books {
    let [q, reserve, surplus, supply, owed] =
        [it.q, it.reserve, it.surplus, it.supply, it.carry_owed].map(Units::from);
    Books { q, reserve, surplus, supply, owed }
}
