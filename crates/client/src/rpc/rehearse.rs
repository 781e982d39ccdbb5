//! Simulating for a payer who may have no SOL, such as a multisig's vault, and pricing its rent.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction, system_program};
use solana_account::Account;
use solana_system_interface::instruction::transfer;

use super::{Chain, Fees, Prepared, send::Simulation};
use crate::{Emitted, Error, Event, Result, Token, basket::BasketEvent, desk::DeskEvent};

/// What the payer is lent in a simulation: more than the rent of any one command.
const LOAN: u64 = 50_000_000;
/// How many of the program's latest transactions are searched for a wallet that can lend it.
const LOOK_BACK: usize = 5;

/// What instructions would do if their payer had SOL enough. All sums are in lamports.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rehearsal {
    pub events: Vec<Event>,
    pub basket_events: Vec<BasketEvent>,
    pub desk_events: Vec<DeskEvent>,
    pub publications: Vec<frs_beacon::Published>,
    /// Whether they emit no event of any kind, and so change no token.
    pub is_idle: bool,
    /// What the accounts that they create take from the payer. For a publication, all its cost.
    pub rent: u64,
    /// What the payer has.
    pub balance: u64,
    /// The least that an account may be left with, other than nothing.
    pub minimum: u64,
}

impl Rehearsal {
    /// What must be sent to the payer before it can pay the rent and a `fee`.
    pub fn missing(&self, fee: u64) -> u64 {
        match self.rent.saturating_add(fee) {
            0 => 0,
            due => due.saturating_add(self.minimum).saturating_sub(self.balance),
        }
    }
}

impl From<Rehearsal> for Emitted {
    fn from(Rehearsal { events, basket_events, desk_events, publications, .. }: Rehearsal) -> Self {
        Self { events, basket_events, desk_events, publications, ..Self::default() }
    }
}

impl Chain {
    /// Simulates `instructions`. If `payer` is short of SOL, some wallet on the chain lends it
    /// enough, in the simulation only. Where none is found, the error is the payer's refusal.
    pub async fn rehearse(
        &self,
        token: &Token,
        instructions: &[Instruction],
        payer: &Pubkey,
    ) -> Result<Rehearsal> {
        let (empty, balance) = self.unopened(instructions, payer).await?;
        let watched = Vec::from_iter(empty.iter().map(|(address, _)| *address));
        let simulation = match self.simulate(instructions, payer, &watched).await {
            Err(Error::Refused(refusal)) if refusal.lacks_sol() => self
                .simulate_on_loan(token, instructions, payer, &watched)
                .await?
                .ok_or(Error::Refused(refusal))?,
            other => other?,
        };
        Ok(Rehearsal {
            is_idle: simulation.is_idle,
            rent: rent(&simulation, &empty).unwrap_or(0),
            events: simulation.emitted.events,
            basket_events: simulation.emitted.basket_events,
            desk_events: simulation.emitted.desk_events,
            publications: simulation.emitted.publications,
            balance,
            minimum: crate::resolver::rent(self).await?.minimum_balance(0),
        })
    }

    /// As [`Self::prepare`], with the lamports that the new accounts take from the payer, if the
    /// node shows that. For a publication, that is all its cost.
    pub async fn prepare_with_rent(
        &self,
        instructions: &[Instruction],
        payer: &Pubkey,
        fees: Fees,
    ) -> Result<(Prepared, Option<u64>)> {
        let (empty, _) = self.unopened(instructions, payer).await?;
        let watched = Vec::from_iter(empty.iter().map(|(address, _)| *address));
        let simulation = self.simulate(instructions, payer, &watched).await?;
        let rent = rent(&simulation, &empty);
        Ok((self.budget(instructions, payer, fees, simulation).await?, rent))
    }

    /// The accounts that `instructions` may create, with the lamports of each; and the payer's.
    async fn unopened(
        &self,
        instructions: &[Instruction],
        payer: &Pubkey,
    ) -> Result<(Vec<(Pubkey, u64)>, u64)> {
        let metas = instructions.iter().flat_map(|instruction| &instruction.accounts);
        let mut written: Vec<_> = metas.filter(|it| it.is_writable).map(|it| it.pubkey).collect();
        written.sort_unstable();
        written.dedup();
        let mut before = self.accounts(&[&written[..], &[*payer]].concat(), Some(1)).await?.1;
        let lamports = |account: Option<Account>| account.map_or(0, |it| it.lamports);
        let balance = lamports(before.pop().flatten());
        let empty = (written.into_iter().zip(before))
            .filter(|(_, account)| account.as_ref().is_none_or(|it| it.data.is_empty()))
            .map(|(address, account)| (address, lamports(account)));
        Ok((empty.collect(), balance))
    }

    async fn simulate_on_loan(
        &self,
        token: &Token,
        instructions: &[Instruction],
        payer: &Pubkey,
        watched: &[Pubkey],
    ) -> Result<Option<Simulation>> {
        let Some(lender) = self.lender(token).await? else { return Ok(None) };
        let lent = [&[transfer(&lender, payer, LOAN)], instructions].concat();
        match self.simulate(&lent, &lender, watched).await {
            Err(Error::TooLarge(_)) => Ok(None),
            other => other.map(Some),
        }
    }

    /// One of the token's roles, or else a recent user of the program, or else a validator.
    async fn lender(&self, token: &Token) -> Result<Option<Pubkey>> {
        if let Ok(snapshot) = self.snapshot(token).await {
            let frs::Config { admin, issuer, attestor, guardian, beneficiary, .. } =
                snapshot.config;
            let roles = [admin, issuer, attestor, guardian, beneficiary].map(|role| role.key);
            if let Some(role) = self.first_funded(&roles).await? {
                return Ok(Some(role));
            }
        }
        let latest = self.latest(&self.program, LOOK_BACK).await;
        let mut others: Vec<_> = latest.iter().map(|landed| landed.payer).collect();
        others.extend(self.rpc.get_identity().await.ok());
        others.extend(self.rpc.get_slot_leader().await.ok());
        self.first_funded(&others).await
    }

    async fn first_funded(&self, addresses: &[Pubkey]) -> Result<Option<Pubkey>> {
        let can_lend = |account: &Account| {
            account.owner == system_program::ID
                && account.data.is_empty()
                && account.lamports > 2 * LOAN
        };
        let mut found = addresses.iter().zip(self.accounts(addresses, Some(1)).await?.1);
        Ok(found.find(|(_, account)| account.as_ref().is_some_and(can_lend)).map(|(key, _)| *key))
    }
}

/// What those of the `empty` accounts that a simulation created have gained, if it shows them.
fn rent(simulation: &Simulation, empty: &[(Pubkey, u64)]) -> Option<u64> {
    let after = simulation.result.accounts.as_deref().unwrap_or_default();
    let rents = after.iter().zip(empty).filter_map(|(account, (_, held))| {
        let created = account.as_ref().filter(|it| it.owner != system_program::ID.to_string());
        created?.lamports.checked_sub(*held)
    });
    let costs = simulation.emitted.publications.iter().map(|it| it.cost);
    let rent = rents.fold(0, u64::saturating_add).max(costs.fold(0, u64::saturating_add));
    (after.len() == empty.len()).then_some(rent)
}
