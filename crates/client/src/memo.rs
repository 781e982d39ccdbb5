//! A few words that go with a request or a rejection, such as a delivery reference or a reason.
//!
//! They are an SPL Memo instruction, directly before the one of FRS and signed by its signer. So a
//! multisig's executor, who builds the transaction around a proposal, cannot put words in its mouth.

use std::{fmt, str::FromStr};

use anchor_lang::{
    Id,
    event::EVENT_IX_TAG_LE,
    prelude::{AccountMeta, Pubkey},
    solana_program::instruction::Instruction,
};
use frs::{events::Header, token};
use solana_transaction_status_client_types::{
    UiCompiledInstruction, UiInnerInstructions, UiInstruction,
};

use crate::{Event, Token};

/// Text of 1 to 200 bytes, which will be public for ever.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Memo(String);

impl Memo {
    const MAX_BYTES: usize = 200;

    /// Adds it to the `instructions` that make or reject a request of `token`.
    pub fn attach(&self, token: &Token, instructions: &mut Vec<Instruction>) {
        let Some(place) = instructions.iter().rposition(|it| it.program_id == token.program) else {
            return;
        };
        let signer = instructions[place].accounts.first();
        let signer = Vec::from_iter(signer.map(|it| AccountMeta::new_readonly(it.pubkey, true)));
        let memo = Instruction::new_with_bytes(token::Memo::id(), self.0.as_bytes(), signer);
        instructions.insert(place, memo);
    }
}

impl FromStr for Memo {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.len() {
            _ if text.trim().is_empty() => Err("it is empty".into()),
            ..=Self::MAX_BYTES => Ok(Self(text.into())),
            bytes => Err(format!("it takes {bytes} bytes, and the limit is {}", Self::MAX_BYTES)),
        }
    }
}

impl fmt::Display for Memo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The memos of the events of `program`, in a transaction with these instructions and `keys`.
pub(crate) fn read(
    program: &Pubkey,
    outer: &[UiCompiledInstruction],
    inner: &[UiInnerInstructions],
    keys: &[Pubkey],
) -> Vec<(Header, String)> {
    let executed = outer.iter().enumerate().flat_map(|(index, instruction)| {
        let calls = inner.iter().filter(move |it| usize::from(it.index) == index);
        let calls = calls.flat_map(|it| &it.instructions).filter_map(|call| match call {
            UiInstruction::Compiled(call) => Some(call),
            UiInstruction::Parsed(_) => None,
        });
        [instruction].into_iter().chain(calls)
    });
    let executed = Vec::from_iter(executed);
    let calls = |it: &UiCompiledInstruction, callee: &Pubkey| {
        keys.get(usize::from(it.program_id_index)) == Some(callee)
    };
    let data = |it: &UiCompiledInstruction| bs58::decode(&it.data).into_vec().ok();

    // Nothing can call the program while it runs, so its next call is to itself, with the event.
    let memo = |(index, pair): (usize, &[&UiCompiledInstruction])| {
        let (memo, call) = (pair[0], pair[1]);
        let is_ours = calls(memo, &token::Memo::id()) && calls(call, program);
        call.accounts.first().filter(|signer| is_ours && memo.accounts.contains(signer))?;
        let emitted = data(executed[index + 2..].iter().find(|it| calls(it, program))?)?;
        let event = Event::decode(emitted.strip_prefix(EVENT_IX_TAG_LE)?).ok()?;
        Some((event.header(), String::from_utf8(data(memo)?).ok()?)).filter(|_| event.takes_memo())
    };
    executed.windows(2).enumerate().filter_map(memo).collect()
}
