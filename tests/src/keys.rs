//! Keys by name, so that a test says who acts and the harness finds the signature.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex},
};

use anchor_lang::solana_program::instruction::Instruction;
use frs_client::{Pubkey, Signer};
use sha2::{Digest, Sha256};
use solana_keypair::Keypair;
use solana_transaction::{Hash, Message, Transaction};

static KEYS: Mutex<BTreeMap<Pubkey, Arc<Keypair>>> = Mutex::new(BTreeMap::new());
static VAULTS: Mutex<BTreeMap<Pubkey, String>> = Mutex::new(BTreeMap::new());

/// The wallet of this name: the same in every test.
pub fn key(name: &str) -> Pubkey {
    let keypair = Keypair::new_from_array(Sha256::digest(name).into());
    let key = keypair.pubkey();
    KEYS.lock().unwrap().insert(key, Arc::new(keypair));
    key
}

/// A PDA of the probe program, which signs by CPI as a multisig's vault does.
pub fn vault(name: &str) -> Pubkey {
    let vault = Pubkey::find_program_address(&[name.as_bytes()], &frs_probe::ID).0;
    VAULTS.lock().unwrap().insert(vault, name.into());
    vault
}

/// A transaction that `payer` pays for, signed by every named wallet and vault that it needs.
pub fn sign(instructions: &[Instruction], payer: &Pubkey, blockhash: Hash) -> Transaction {
    let instructions: Vec<_> = instructions.iter().cloned().map(through_vault).collect();
    let message = Message::new(&instructions, Some(payer));
    let signers: Vec<_> =
        message.signer_keys().into_iter().map(|key| KEYS.lock().unwrap()[key].clone()).collect();
    Transaction::new(&signers.iter().map(Arc::as_ref).collect::<Vec<_>>(), message, blockhash)
}

fn through_vault(instruction: Instruction) -> Instruction {
    let vaults = VAULTS.lock().unwrap();
    match instruction
        .accounts
        .iter()
        .filter(|meta| meta.is_signer)
        .find_map(|meta| vaults.get(&meta.pubkey))
    {
        Some(name) => frs_probe::relay(frs_probe::ID, &[name.as_bytes()], instruction),
        None => instruction,
    }
}
