//! The two calls to Hyperlane's programs, which have no published crate.

use anchor_lang::{
    prelude::*,
    solana_program::{
        instruction::Instruction,
        program::{get_return_data, invoke_signed},
    },
};

use crate::{BeaconError, Delivery, Publish};

/// Hyperlane's mailbox on the cluster that this build is for. It is fixed, since it gets the
/// signature of the dispatch authority, and a false one could pass that on with a message of its own.
#[constant]
pub const MAILBOX: Pubkey = if cfg!(feature = "devnet") {
    pubkey!("5yM5YrrzHCrp4ZPLKN9Y2eUAqEWsTbBqaorgbngQcR54")
} else if cfg!(feature = "testnet") {
    pubkey!("75HBBLae3ddeneJVrZeyrDfv6vb7SMC3aCpBucSXS5aR")
} else {
    pubkey!("E588QtVUvresuXq2KoNEwAmoifCzYGpRBdHByN9KQMbi")
};
#[cfg(all(feature = "devnet", feature = "testnet"))]
compile_error!("the beacon is built for one cluster: choose devnet or testnet");
/// The program through which the mailbox logs.
pub const NOOP: Pubkey = pubkey!("noopb9bkMVfRPU8AsbpTUg8AQkHtKwMYZiFUjNRtMmV");

const OUTBOX_DISPATCH: u8 = 4;
const PAY_FOR_GAS: u8 = 3;

/// An account, whether it signs, and whether it is written.
type Use<'a, 'info> = (&'a AccountInfo<'info>, bool, bool);

impl<'info> Publish<'info> {
    /// Returns the message's id.
    pub(crate) fn dispatch(
        &self,
        to: &Delivery,
        body: Vec<u8>,
        seeds: &[&[&[u8]]],
    ) -> Result<[u8; 32]> {
        let accounts: [Use; 7] = [
            (&self.outbox, false, true),
            (&self.dispatch_authority, true, false),
            (&self.system_program, false, false),
            (&self.noop_program, false, false),
            (&self.payer, true, true),
            (&self.unique, true, false),
            (&self.message, false, true),
        ];
        let data = (OUTBOX_DISPATCH, crate::ID, to.domain, to.feed, body);
        call(MAILBOX, &data, &accounts, seeds)?;

        let returned = get_return_data().filter(|(program, _)| *program == MAILBOX);
        Ok(returned.and_then(|(_, id)| id.try_into().ok()).ok_or(BeaconError::NoMessageId)?)
    }

    /// The caller chooses the paymaster, so it never gets the dispatch authority or its signature.
    pub(crate) fn pay_for_gas(
        &self,
        to: &Delivery,
        message_id: [u8; 32],
        paymaster: &[AccountInfo<'info>],
        unique_seeds: &[&[u8]],
    ) -> Result<()> {
        let (program, data, payment, account, overhead) = match (to.gas, paymaster) {
            (0, []) => return Ok(()),
            (1.., [program, data, payment, account, overhead @ ..]) if overhead.len() <= 1 => {
                (program, data, payment, account, overhead.first())
            }
            _ => return err!(BeaconError::WrongPaymasterAccounts),
        };
        let mut accounts: Vec<Use> = vec![
            (&self.system_program, false, false),
            (&self.payer, true, true),
            (data, false, true),
            (&self.unique, true, false),
            (payment, false, true),
            (account, false, true),
        ];
        accounts.extend(overhead.map(|overhead| (overhead, false, false)));
        call(
            *program.key,
            &(PAY_FOR_GAS, message_id, to.domain, to.gas),
            &accounts,
            &[unique_seeds],
        )
    }
}

fn call(
    program_id: Pubkey,
    data: &impl AnchorSerialize,
    uses: &[Use],
    seeds: &[&[&[u8]]],
) -> Result<()> {
    let metas = uses.iter().map(|&(account, is_signer, is_writable)| AccountMeta {
        pubkey: *account.key,
        is_signer,
        is_writable,
    });
    let instruction =
        Instruction { program_id, accounts: metas.collect(), data: borsh::to_vec(data)? };
    let accounts = Vec::from_iter(uses.iter().map(|(account, ..)| (*account).clone()));
    Ok(invoke_signed(&instruction, &accounts, seeds)?)
}
