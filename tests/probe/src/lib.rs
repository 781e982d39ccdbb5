//! The other programs that FRS meets on a real chain, in one. It runs at any address, and checks nobody.

use anchor_lang::{
    prelude::*,
    solana_program::{entrypoint::ProgramResult, instruction::Instruction, program::invoke_signed},
};

#[cfg(not(feature = "no-entrypoint"))]
anchor_lang::solana_program::entrypoint!(process);

/// Where the suites deploy it.
pub const ID: Pubkey = pubkey!("FRSProbe11111111111111111111111111111111111");
/// The discriminator of the transfer hook interface's `Execute`.
const EXECUTE: [u8; 8] = [105, 37, 101, 197, 75, 251, 102, 26];

#[derive(AnchorSerialize, AnchorDeserialize)]
enum Call {
    /// Calls the first account with the others, signing for the PDA of `seeds` as a multisig vault does.
    Relay { seeds: Vec<Vec<u8>>, data: Vec<u8> },
    /// Overflows the transaction's logs.
    Noise,
}

impl Call {
    fn to(&self, program_id: Pubkey, accounts: Vec<AccountMeta>) -> Instruction {
        Instruction {
            program_id,
            accounts,
            data: borsh::to_vec(self).expect("writing to a Vec cannot fail"),
        }
    }
}

/// Accepts, and ignores, any data that is neither a [`Call`] nor the hook's.
pub fn process(program: &Pubkey, accounts: &[AccountInfo], data: &[u8]) -> ProgramResult {
    match Call::try_from_slice(data) {
        Ok(Call::Relay { seeds, data }) => forward(program, accounts, &seeds, data),
        Ok(Call::Noise) => {
            let line = "noise".repeat(200);
            (0..12).for_each(|_| msg!(&line));
            Ok(())
        }
        Err(_) if data.starts_with(&EXECUTE) => count_transfer(accounts),
        Err(_) => Ok(()),
    }
}

fn forward(
    program: &Pubkey,
    accounts: &[AccountInfo],
    seeds: &[Vec<u8>],
    data: Vec<u8>,
) -> ProgramResult {
    let seeds: Vec<&[u8]> = seeds.iter().map(Vec::as_slice).collect();
    let (vault, bump) = Pubkey::find_program_address(&seeds, program);
    let metas = accounts[1..].iter().map(|account| AccountMeta {
        pubkey: *account.key,
        is_signer: account.is_signer || *account.key == vault,
        is_writable: account.is_writable,
    });
    let call = Instruction { program_id: *accounts[0].key, accounts: metas.collect(), data };
    invoke_signed(&call, accounts, &[&[seeds.as_slice(), &[&[bump]]].concat()])
}

/// Counts transfers in the hook's one extra account, and fails if it is handed any signature.
fn count_transfer(accounts: &[AccountInfo]) -> ProgramResult {
    match accounts {
        [.., counter]
            if accounts.len() == 6 && !accounts.iter().any(|account| account.is_signer) =>
        {
            counter.try_borrow_mut_data()?[0] += 1;
            Ok(())
        }
        _ => Err(ProgramError::InvalidArgument),
    }
}

/// Has the probe at `program` make `call`, signing for the PDA of `seeds`.
pub fn relay(program: Pubkey, seeds: &[&[u8]], call: Instruction) -> Instruction {
    let vault = Pubkey::find_program_address(seeds, &program).0;
    let metas = call
        .accounts
        .into_iter()
        .map(|meta| AccountMeta { is_signer: meta.is_signer && meta.pubkey != vault, ..meta });
    let accounts =
        [AccountMeta::new_readonly(call.program_id, false)].into_iter().chain(metas).collect();
    let seeds = seeds.iter().map(|seed| seed.to_vec()).collect();
    Call::Relay { seeds, data: call.data }.to(program, accounts)
}

/// Fills the transaction's logs, so that later instructions log nothing.
pub fn noise() -> Instruction {
    Call::Noise.to(ID, vec![])
}
