//! Publishes an event by self-CPI, since anyone can make a transaction's logs overflow.
//!
//! The bytes and the call are those of Anchor's `emit_cpi!`. That macro copies an event a byte at a
//! time, and repeats the call's code in every handler.

use std::io::{self, Write};

use anchor_lang::{
    Event,
    event::EVENT_IX_TAG_LE,
    prelude::*,
    solana_program::{instruction::Instruction, program::invoke_signed},
};

pub fn emit<E: Event>(authority: &AccountInfo, event: E) -> Result<()> {
    let tags = EVENT_IX_TAG_LE.len().saturating_add(E::DISCRIMINATOR.len());
    let mut data = vec![0; borsh::object_length(&event)?.saturating_add(tags)];
    let mut unwritten = Unwritten(&mut data);
    unwritten.write_all(EVENT_IX_TAG_LE)?;
    unwritten.write_all(E::DISCRIMINATOR)?;
    event.serialize(&mut unwritten)?;
    call_self(authority, data)
}

#[inline(never)]
fn call_self(authority: &AccountInfo, data: Vec<u8>) -> Result<()> {
    let accounts = vec![AccountMeta::new_readonly(*authority.key, true)];
    let seeds: &[&[u8]] = &[b"__event_authority", &[crate::EVENT_AUTHORITY_AND_BUMP.1]];
    let call = Instruction { program_id: crate::ID, accounts, data };
    Ok(invoke_signed(&call, std::slice::from_ref(authority), &[seeds])?)
}

/// The rest of a buffer. Inlined, writing a field is a store and not a call.
struct Unwritten<'a>(&'a mut [u8]);

impl Write for Unwritten<'_> {
    #[inline(always)]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        let place = self.0.split_off_mut(..bytes.len()).ok_or(io::ErrorKind::WriteZero)?;
        place.copy_from_slice(bytes);
        Ok(())
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
