//! Sending a transaction so that it happens once or not at all.
//!
//! It is simulated, signed once, and those same bytes are sent until it lands or its blockhash expires.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use base64::prelude::{BASE64_STANDARD, Engine};
use frs_beacon::Published;
use solana_account_decoder_client_types::UiAccountEncoding;
use solana_compute_budget_interface::ComputeBudgetInstruction;
use solana_hash::Hash;
use solana_message::{Message, VersionedMessage};
use solana_rpc_client_api::{
    config::{
        RpcSimulateTransactionAccountsConfig, RpcSimulateTransactionConfig, RpcTransactionConfig,
    },
    response::RpcSimulateTransactionResult,
};
use solana_signature::Signature;
use solana_signer::Signer;
use solana_transaction::versioned::VersionedTransaction;
use solana_transaction_error::TransactionError;

use super::{Chain, Fees, wire::MAX_BYTES};
use crate::{
    Emitted, Error, Event, Refusal, Result, basket::BasketEvent, desk::DeskEvent, error::malformed,
    landed::read_calls,
};

const BUDGET_INSTRUCTIONS: usize = 2;
const MAX_UNITS: u32 = 1_400_000;
/// A multisig wraps a proposal in a transaction of its own, so a larger one uses a lookup table.
const PROPOSAL_BYTES: usize = 600;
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
    pub basket_events: Vec<BasketEvent>,
    pub desk_events: Vec<DeskEvent>,
    pub publications: Vec<Published>,
    /// Whether the node showed that it emits none, of any kind, and so changes no token.
    pub is_idle: bool,
    pub unit_limit: u32,
    /// In lamports, with the priority fee and without rent.
    pub fee: u64,
    /// What is sent in place of `message`, if that needs a lookup table to fit.
    compact: Option<VersionedMessage>,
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
    pub emitted: Emitted,
    pub is_idle: bool,
}

impl From<Prepared> for Emitted {
    fn from(Prepared { events, basket_events, desk_events, publications, .. }: Prepared) -> Self {
        Self { events, basket_events, desk_events, publications, ..Self::default() }
    }
}

impl Chain {
    /// Encodes `instructions` without a compute budget, which a multisig sets for itself.
    pub async fn unsigned(&self, instructions: &[Instruction], payer: &Pubkey) -> Result<Unsigned> {
        let blockhash = self.rpc.get_latest_blockhash().await?;
        let (transaction, _) = self.compile(instructions, payer, blockhash, PROPOSAL_BYTES)?;
        let bytes = bincode::serialize(&transaction).map_err(malformed)?;
        Ok(Unsigned {
            message: bs58::encode(transaction.message.serialize()).into_string(),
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
        self.budget(instructions, payer, fees, simulation).await
    }

    pub(super) async fn budget(
        &self,
        instructions: &[Instruction],
        payer: &Pubkey,
        fees: Fees,
        simulation: Simulation,
    ) -> Result<Prepared> {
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
        let instructions = with_budget(instructions, unit_limit, price);
        let message = Message::new(&instructions, Some(payer));
        let compiled = self.compile(&instructions, payer, Hash::default(), MAX_BYTES)?.0.message;
        let compact = Some(compiled).filter(|it| it.address_table_lookups().is_some());

        let signatures = u64::from(message.header.num_required_signatures);
        let fee = (price * units).div_ceil(MICRO) + signatures * Fees::PER_SIGNATURE;
        let Simulation { emitted, is_idle, .. } = simulation;
        let Emitted { events, basket_events, desk_events, publications, .. } = emitted;
        Ok(Prepared {
            message,
            events,
            basket_events,
            desk_events,
            publications,
            is_idle,
            unit_limit,
            fee,
            compact,
        })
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
        let legacy = || VersionedMessage::Legacy(prepared.message.clone());
        let mut message = prepared.compact.clone().unwrap_or_else(legacy);
        message.set_recent_blockhash(blockhash);
        let needed = prepared.message.signer_keys().into_iter();
        let signers =
            needed.filter_map(|key| signers.iter().find(|it| it.pubkey() == *key).copied());
        let transaction = VersionedTransaction::try_new(message, &Vec::from_iter(signers))?;
        let signature = transaction.signatures[0];

        let status = self.land(&transaction, last_valid).await;
        let status =
            status.map_err(|cause| Error::Unconfirmed { signature, cause: Box::new(cause) })?;
        self.adjust_bid(status.is_some());
        let status = status.ok_or(Error::Expired(signature))?;
        self.saw(status.slot);
        let Some(error) = status.err else { return Ok(signature) };

        let refusal = self.refusal(error, self.logs(&signature).await.unwrap_or_default());
        Err(Error::Refused(Box::new(Refusal { signature: Some(signature), ..refusal })))
    }

    /// The result has the `watched` accounts as they would be afterwards.
    pub(super) async fn simulate(
        &self,
        instructions: &[Instruction],
        payer: &Pubkey,
        watched: &[Pubkey],
    ) -> Result<Simulation> {
        let budgeted = with_budget(instructions, MAX_UNITS, 0);
        let (transaction, keys) = self.compile(&budgeted, payer, Hash::default(), MAX_BYTES)?;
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
                let calls = read_calls(&self.program, inner, &keys)?;
                let [baskets, desks, beacon] = (self.other_programs())
                    .map(|program| read_calls(&program, inner, &keys).map(|it| it.unknown_events));
                let emitted = Emitted::new(calls.events, [baskets?, desks?, beacon?]);
                // Events are inner instructions, and some nodes leave those out.
                let is_idle = result.inner_instructions.is_some()
                    && calls.unknown_events.is_empty()
                    && emitted.is_empty();
                Ok(Simulation { result, emitted, is_idle })
            }
            Some(error) => Err(Error::Refused(
                self.refusal(error.into(), result.logs.unwrap_or_default()).into(),
            )),
        }
    }

    fn refusal(&self, error: TransactionError, logs: Vec<String>) -> Refusal {
        Refusal::new(&self.program, error, logs)
            .or_of_baskets(&self.basket_program)
            .or_of_desks(&self.desk_program)
    }

    async fn logs(&self, signature: &Signature) -> Option<Vec<String>> {
        let config = RpcTransactionConfig {
            commitment: Some(self.rpc.commitment()),
            max_supported_transaction_version: Some(0),
            ..RpcTransactionConfig::default()
        };
        let landed = self.hasty.get_transaction_with_config(signature, config).await.ok()?;
        landed.transaction.meta?.log_messages.into()
    }
}

impl Refusal {
    /// Which of the instructions given to [`Chain::prepare`] failed, if one did.
    pub fn instruction(&self) -> Option<usize> {
        let TransactionError::InstructionError(index, _) = self.error else { return None };
        usize::from(index).checked_sub(BUDGET_INSTRUCTIONS)
    }
}

fn with_budget(instructions: &[Instruction], units: u32, price: u64) -> Vec<Instruction> {
    let budget: [Instruction; BUDGET_INSTRUCTIONS] = [
        ComputeBudgetInstruction::set_compute_unit_limit(units),
        ComputeBudgetInstruction::set_compute_unit_price(price),
    ];
    [&budget, instructions].concat()
}
