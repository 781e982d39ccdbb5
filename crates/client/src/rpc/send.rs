//! Sending a transaction so that it happens once or not at all.
//!
//! It is simulated, signed once, and those same bytes are sent until it lands or its blockhash expires.

use std::time::Duration;

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use base64::prelude::{BASE64_STANDARD, Engine};
use solana_compute_budget_interface::ComputeBudgetInstruction;
use solana_message::Message;
use solana_rpc_client_api::{
    config::{RpcSendTransactionConfig, RpcSimulateTransactionConfig, RpcTransactionConfig},
    response::RpcSimulateTransactionResult,
};
use solana_signature::Signature;
use solana_signer::Signer;
use solana_transaction::Transaction;
use solana_transaction_status_client_types::TransactionStatus;
use tokio::time::{Instant, sleep};

use super::Chain;
use crate::{Error, Event, Refusal, Result, error::malformed, landed::read_calls};

pub(crate) const BUDGET_INSTRUCTIONS: usize = 2;
const MAX_UNITS: u32 = 1_400_000;
const MAX_BYTES: usize = 1_232;
const LAMPORTS_PER_SIGNATURE: u64 = 5_000;
const MICRO: u64 = 1_000_000;
/// Allowed for each of our instructions on top of its simulation: carry may fall due before it lands.
const SETTLING_UNITS: u64 = 8_000;
const RESEND_EVERY: Duration = Duration::from_secs(2);
const FIRST_POLL: Duration = Duration::from_millis(2);
const MAX_POLL: Duration = Duration::from_millis(500);

/// What to offer for priority.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fees {
    /// Micro-lamports per compute unit. `None` takes the median of recent fees for the same accounts.
    pub unit_price: Option<u64>,
    /// The most lamports that one transaction pays for priority, whatever the price.
    pub max_priority_fee: u64,
}

impl Fees {
    /// No priority fee.
    pub const NONE: Self = Self { unit_price: Some(0), max_priority_fee: 0 };
}

impl Default for Fees {
    fn default() -> Self {
        Self { unit_price: None, max_priority_fee: 100_000 }
    }
}

/// A transaction that has passed simulation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Prepared {
    /// With the compute budget set, and no blockhash yet.
    pub message: Message,
    /// The events that the simulation emitted.
    pub events: Vec<Event>,
    pub unit_limit: u32,
    /// In lamports, with the priority fee and without rent.
    pub fee: u64,
}

/// A transaction for others to sign, such as the members of a multisig.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Unsigned {
    /// The message in base58, which is what Squads imports.
    pub message: String,
    /// The whole transaction in base64, with blank signatures.
    pub transaction: String,
}

impl Chain {
    /// Encodes `instructions` without a compute budget, which a multisig sets for itself.
    pub async fn unsigned(&self, instructions: &[Instruction], payer: &Pubkey) -> Result<Unsigned> {
        let blockhash = self.rpc.get_latest_blockhash().await?;
        let transaction = Transaction::new_unsigned(Message::new_with_blockhash(
            instructions,
            Some(payer),
            &blockhash,
        ));
        Ok(Unsigned {
            message: bs58::encode(transaction.message_data()).into_string(),
            transaction: BASE64_STANDARD
                .encode(bincode::serialize(&transaction).map_err(malformed)?),
        })
    }

    /// Simulates `instructions`, and gives them a compute limit and a priority fee.
    pub async fn prepare(
        &self,
        instructions: &[Instruction],
        payer: &Pubkey,
        fees: Fees,
    ) -> Result<Prepared> {
        let simulation = self.simulate(instructions, payer).await?;
        let ours = instructions.iter().filter(|it| it.program_id == self.program).count() as u64;
        let used = simulation.units_consumed.unwrap_or(MAX_UNITS.into());
        let units =
            used.saturating_add(used / 10 + ours * SETTLING_UNITS).clamp(1, MAX_UNITS.into());

        let offer = match fees.unit_price {
            Some(price) => price,
            None => self.going_price(instructions).await?,
        };
        let price = offer.min(fees.max_priority_fee.saturating_mul(MICRO) / units);
        let unit_limit = units.try_into().unwrap_or(MAX_UNITS);
        let message = with_budget(instructions, payer, unit_limit, price);

        let signatures = u64::from(message.header.num_required_signatures);
        let fee = (price * units).div_ceil(MICRO) + signatures * LAMPORTS_PER_SIGNATURE;
        let inner = simulation.inner_instructions.unwrap_or_default();
        let (events, _) = read_calls(&self.program, &inner, &message.account_keys)?;
        Ok(Prepared { message, events, unit_limit, fee })
    }

    /// Signs with those of `signers` that the transaction needs, sends it, and waits until it is confirmed.
    pub async fn send(
        &self,
        prepared: &Prepared,
        signers: &[&(dyn Signer + Sync)],
    ) -> Result<Signature> {
        let (blockhash, last_valid) =
            self.rpc.get_latest_blockhash_with_commitment(self.rpc.commitment()).await?;
        let mut transaction = Transaction::new_unsigned(prepared.message.clone());
        let needed = prepared.message.signer_keys();
        let signers: Vec<_> =
            signers.iter().filter(|signer| needed.contains(&&signer.pubkey())).collect();
        transaction.try_sign(
            &signers.into_iter().map(|it| *it as &dyn Signer).collect::<Vec<_>>(),
            blockhash,
        )?;
        let signature = transaction.signatures[0];

        let status = self.land(&transaction, last_valid).await;
        let status =
            status.map_err(|cause| Error::Unconfirmed { signature, cause: Box::new(cause) })?;
        let status = status.ok_or(Error::Expired(signature))?;
        self.saw(status.slot);
        let Some(error) = status.err else { return Ok(signature) };

        let refusal =
            Refusal::new(&self.program, error, self.logs(&signature).await.unwrap_or_default());
        Err(Error::Refused(Box::new(Refusal { signature: Some(signature), ..refusal })))
    }

    pub(super) async fn simulate(
        &self,
        instructions: &[Instruction],
        payer: &Pubkey,
    ) -> Result<RpcSimulateTransactionResult> {
        let transaction = Transaction::new_unsigned(with_budget(instructions, payer, MAX_UNITS, 0));
        let bytes = bincode::serialize(&transaction).map_err(malformed)?.len();
        if bytes > MAX_BYTES {
            return Err(Error::TooLarge(bytes));
        }
        let config = RpcSimulateTransactionConfig {
            replace_recent_blockhash: true,
            inner_instructions: true,
            commitment: Some(self.rpc.commitment()),
            min_context_slot: self.min_slot(),
            ..RpcSimulateTransactionConfig::default()
        };
        let result = self.rpc.simulate_transaction_with_config(&transaction, config).await?.value;
        match result.err {
            None => Ok(result),
            Some(error) => {
                let refusal =
                    Refusal::new(&self.program, error.into(), result.logs.unwrap_or_default());
                Err(Error::Refused(Box::new(refusal)))
            }
        }
    }

    /// Sends until the transaction is confirmed, or until it is certain that it never will be.
    async fn land(
        &self,
        transaction: &Transaction,
        last_valid: u64,
    ) -> Result<Option<TransactionStatus>> {
        let signatures = &transaction.signatures[..1];
        let config = RpcSendTransactionConfig {
            skip_preflight: true,
            ..RpcSendTransactionConfig::default()
        };
        loop {
            match self
                .rpc
                .send_transaction_with_config(transaction, config)
                .await
                .map_err(Error::from)
            {
                // A node may turn down bytes that it has already seen. The status decides.
                Ok(_) | Err(Error::Node { .. }) => {}
                Err(error) => return Err(error),
            }

            let (resend_at, mut pause) = (Instant::now() + RESEND_EVERY, FIRST_POLL);
            while Instant::now() < resend_at {
                let status =
                    self.rpc.get_signature_statuses(signatures).await?.value.pop().flatten();
                if let Some(status) =
                    status.filter(|it| it.satisfies_commitment(self.rpc.commitment()))
                {
                    return Ok(Some(status));
                }
                sleep(pause).await;
                pause = MAX_POLL.min(pause * 2);
            }

            // Only a node that has itself seen the blockhash expire can say that it never landed.
            let tip = self.rpc.get_epoch_info().await?;
            if tip.block_height > last_valid {
                let mut found = self.rpc.get_signature_statuses_with_history(signatures).await?;
                match found.value.pop().flatten() {
                    Some(status) if status.satisfies_commitment(self.rpc.commitment()) => {
                        return Ok(Some(status));
                    }
                    None if found.context.slot >= tip.absolute_slot => return Ok(None),
                    _ => {}
                }
            }
        }
    }

    /// The median of recent priority fees for the accounts that `instructions` write.
    pub async fn going_price(&self, instructions: &[Instruction]) -> Result<u64> {
        let accounts = instructions.iter().flat_map(|instruction| &instruction.accounts);
        let written: Vec<_> = accounts.filter(|it| it.is_writable).map(|it| it.pubkey).collect();
        let mut recent =
            match self.rpc.get_recent_prioritization_fees(&written).await.map_err(Error::from) {
                // Not every provider serves this method.
                Err(Error::Node { .. }) => Vec::new(),
                other => other?,
            };
        recent.sort_unstable_by_key(|it| it.prioritization_fee);
        Ok(recent.get(recent.len() / 2).map_or(0, |it| it.prioritization_fee))
    }

    async fn logs(&self, signature: &Signature) -> Option<Vec<String>> {
        let config = RpcTransactionConfig {
            commitment: Some(self.rpc.commitment()),
            ..RpcTransactionConfig::default()
        };
        let landed = self.rpc.get_transaction_with_config(signature, config).await.ok()?;
        landed.transaction.meta?.log_messages.into()
    }
}

fn with_budget(instructions: &[Instruction], payer: &Pubkey, units: u32, price: u64) -> Message {
    let budget: [Instruction; BUDGET_INSTRUCTIONS] = [
        ComputeBudgetInstruction::set_compute_unit_limit(units),
        ComputeBudgetInstruction::set_compute_unit_price(price),
    ];
    Message::new(&[&budget, instructions].concat(), Some(payer))
}
