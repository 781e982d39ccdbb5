//! Sending a transaction so that it happens once or not at all.
//!
//! It is simulated, signed once, and those same bytes are sent until it lands or its blockhash expires.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use base64::prelude::{BASE64_STANDARD, Engine};
use solana_account_decoder_client_types::UiAccountEncoding;
use solana_compute_budget_interface::ComputeBudgetInstruction;
use solana_message::Message;
use solana_rpc_client_api::{
    config::{
        RpcSimulateTransactionAccountsConfig, RpcSimulateTransactionConfig, RpcTransactionConfig,
    },
    response::RpcSimulateTransactionResult,
};
use solana_signature::Signature;
use solana_signer::Signer;
use solana_transaction::Transaction;

use super::{Chain, Fees};
use crate::{
    Error, Event, Refusal, Result,
    error::malformed,
    landed::{Calls, read_calls},
};

pub(crate) const BUDGET_INSTRUCTIONS: usize = 2;
const MAX_UNITS: u32 = 1_400_000;
const MAX_BYTES: usize = 1_232;
const LAMPORTS_PER_SIGNATURE: u64 = 5_000;
const MICRO: u64 = 1_000_000;
/// Allowed for each of our instructions on top of its simulation: carry may fall due before it lands.
const SETTLING_UNITS: u64 = 8_000;

/// A transaction that has passed simulation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Prepared {
    /// With the compute budget set, and no blockhash yet.
    pub message: Message,
    /// The events that the simulation emitted.
    pub events: Vec<Event>,
    /// Whether it emitted none, of any kind, and so changes no token.
    pub is_idle: bool,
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
    /// The same in base58.
    pub transaction_base58: String,
}

/// A simulation that succeeded.
pub(super) struct Simulation {
    pub result: RpcSimulateTransactionResult,
    pub calls: Calls,
}

impl Simulation {
    pub fn is_idle(&self) -> bool {
        self.calls.events.is_empty() && self.calls.unknown_events.is_empty()
    }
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
        let bytes = bincode::serialize(&transaction).map_err(malformed)?;
        Ok(Unsigned {
            message: bs58::encode(transaction.message_data()).into_string(),
            transaction: BASE64_STANDARD.encode(&bytes),
            transaction_base58: bs58::encode(bytes).into_string(),
        })
    }

    /// Simulates `instructions`, and gives them a compute limit and a priority fee.
    pub async fn prepare(
        &self,
        instructions: &[Instruction],
        payer: &Pubkey,
        fees: Fees,
    ) -> Result<Prepared> {
        let simulation = self.simulate(instructions, payer, &[]).await?;
        let ours = instructions.iter().filter(|it| it.program_id == self.program).count() as u64;
        let used = simulation.result.units_consumed.unwrap_or(MAX_UNITS.into());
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
        let is_idle = simulation.is_idle();
        Ok(Prepared { message, events: simulation.calls.events, is_idle, unit_limit, fee })
    }

    /// Signs with those of `signers` that the transaction needs, sends it, and waits until it is confirmed.
    pub async fn send(
        &self,
        prepared: &Prepared,
        signers: &[&(dyn Signer + Sync)],
    ) -> Result<Signature> {
        self.send_with(prepared, signers).await
    }

    /// The same for any signers, such as a hardware wallet, which cannot be shared between threads.
    pub async fn send_with<S: Signer + ?Sized>(
        &self,
        prepared: &Prepared,
        signers: &[&S],
    ) -> Result<Signature> {
        let (blockhash, last_valid) =
            self.rpc.get_latest_blockhash_with_commitment(self.rpc.commitment()).await?;
        let mut transaction = Transaction::new_unsigned(prepared.message.clone());
        let needed = prepared.message.signer_keys();
        let is_needed = |signer: &&&S| needed.contains(&&signer.pubkey());
        transaction
            .try_sign(&Vec::from_iter(signers.iter().filter(is_needed).copied()), blockhash)?;
        let signature = transaction.signatures[0];

        let status = self.land(&transaction, last_valid).await;
        let status =
            status.map_err(|cause| Error::Unconfirmed { signature, cause: Box::new(cause) })?;
        self.adjust_bid(status.is_some());
        let status = status.ok_or(Error::Expired(signature))?;
        self.saw(status.slot);
        let Some(error) = status.err else { return Ok(signature) };

        let refusal =
            Refusal::new(&self.program, error, self.logs(&signature).await.unwrap_or_default());
        Err(Error::Refused(Box::new(Refusal { signature: Some(signature), ..refusal })))
    }

    /// The result has the `watched` accounts as they would be afterwards.
    pub(super) async fn simulate(
        &self,
        instructions: &[Instruction],
        payer: &Pubkey,
        watched: &[Pubkey],
    ) -> Result<Simulation> {
        let transaction = Transaction::new_unsigned(with_budget(instructions, payer, MAX_UNITS, 0));
        let bytes = bincode::serialize(&transaction).map_err(malformed)?.len();
        if bytes > MAX_BYTES {
            return Err(Error::TooLarge(bytes));
        }
        let config = RpcSimulateTransactionConfig {
            replace_recent_blockhash: true,
            inner_instructions: true,
            accounts: (!watched.is_empty()).then(|| RpcSimulateTransactionAccountsConfig {
                encoding: Some(UiAccountEncoding::Base64),
                addresses: watched.iter().map(ToString::to_string).collect(),
            }),
            commitment: Some(self.rpc.commitment()),
            min_context_slot: self.min_slot(),
            ..RpcSimulateTransactionConfig::default()
        };
        let result = self.rpc.simulate_transaction_with_config(&transaction, config).await?.value;
        match result.err {
            None => {
                let inner = result.inner_instructions.as_deref().unwrap_or_default();
                let calls = read_calls(&self.program, inner, &transaction.message.account_keys)?;
                Ok(Simulation { result, calls })
            }
            Some(error) => {
                let refusal =
                    Refusal::new(&self.program, error.into(), result.logs.unwrap_or_default());
                Err(Error::Refused(Box::new(refusal)))
            }
        }
    }

    async fn logs(&self, signature: &Signature) -> Option<Vec<String>> {
        let config = RpcTransactionConfig {
            commitment: Some(self.rpc.commitment()),
            ..RpcTransactionConfig::default()
        };
        let landed = self.hasty.get_transaction_with_config(signature, config).await.ok()?;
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
