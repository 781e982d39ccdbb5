//! The one instruction: its accounts, its event and its handler.

use anchor_lang::prelude::*;

use crate::{BeaconError, MAILBOX, Message};

/// The mailbox takes this PDA's signature as the program's.
pub const DISPATCH_SEEDS: [&[u8]; 3] = [b"hyperlane_dispatcher", b"-", b"dispatch_authority"];
/// A message's unique key is the PDA of `[UNIQUE_SEED, payer, nonce]`, the nonce little-endian.
#[constant]
pub const UNIQUE_SEED: &[u8] = b"unique";

/// Where a message goes, and what may be paid for it.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Delivery {
    /// Hyperlane's number for the far chain.
    pub domain: u32,
    /// The feed's address, padded with zeros on the left.
    pub feed: [u8; 32],
    /// The gas to pay for on the far chain, or 0 for none.
    pub gas: u64,
    /// The most lamports that the payer may lose, to rent, the mailbox's fee and gas.
    pub max_cost: u64,
    /// Any number that this payer has not used before.
    pub nonce: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Published {
    pub mint: Pubkey,
    /// Of the token's last event.
    pub sequence: u64,
    pub time: u64,
    pub firm_until: u64,
    pub domain: u32,
    pub feed: [u8; 32],
    pub message_id: [u8; 32],
    /// In lamports.
    pub cost: u64,
}

/// Any further accounts are the gas paymaster's.
#[event_cpi]
#[derive(Accounts)]
#[instruction(delivery: Delivery)]
pub struct Publish<'info> {
    #[account(mut)]
    pub payer: Signer<'info>,
    /// The loader checks that FRS owns it.
    pub config: AccountLoader<'info, frs::Config>,
    /// CHECK: it only signs.
    #[account(seeds = [b"hyperlane_dispatcher", b"-", b"dispatch_authority"], bump)]
    pub dispatch_authority: UncheckedAccount<'info>,
    /// CHECK: it only signs. Hyperlane derives the accounts of the message and its gas from it.
    #[account(seeds = [UNIQUE_SEED, payer.key().as_ref(), &delivery.nonce.to_le_bytes()], bump)]
    pub unique: UncheckedAccount<'info>,
    /// CHECK: the mailbox checks it.
    #[account(mut)]
    pub outbox: UncheckedAccount<'info>,
    /// CHECK: the mailbox checks it, and stores the message there.
    #[account(mut)]
    pub message: UncheckedAccount<'info>,
    /// CHECK: by its address.
    #[account(address = MAILBOX @ BeaconError::WrongMailbox)]
    pub mailbox: UncheckedAccount<'info>,
    /// CHECK: the mailbox checks it.
    pub noop_program: UncheckedAccount<'info>,
    pub system_program: Program<'info, System>,
}

pub(crate) fn handle<'info>(ctx: Context<'info, Publish<'info>>, delivery: Delivery) -> Result<()> {
    let (accounts, bumps) = (&*ctx.accounts, &ctx.bumps);
    let message = Message::of(&*accounts.config.load()?, frs::clock()?)?;
    let (balance, nonce) = (accounts.payer.lamports(), delivery.nonce.to_le_bytes());

    let [first, second, third] = DISPATCH_SEEDS;
    let authority: &[&[u8]] = &[first, second, third, &[bumps.dispatch_authority]];
    let unique: &[&[u8]] = &[UNIQUE_SEED, accounts.payer.key.as_ref(), &nonce, &[bumps.unique]];
    let message_id = accounts.dispatch(&delivery, message.to_bytes(), &[authority, unique])?;
    accounts.pay_for_gas(&delivery, message_id, ctx.remaining_accounts, unique)?;

    // A paymaster sets its own price, and can change it after a simulation.
    let cost = balance.saturating_sub(accounts.payer.lamports());
    require!(cost <= delivery.max_cost, BeaconError::TooCostly);

    let (Message { mint, sequence, schedule, .. }, Delivery { domain, feed, .. }) =
        (message, delivery);
    let (time, firm_until) = (schedule.now, message.firm_until());
    emit_cpi!(Published { mint, sequence, time, firm_until, domain, feed, message_id, cost });
    Ok(())
}
