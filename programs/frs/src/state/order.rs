//! Orders, and the receipts that make each happen once.

use anchor_lang::prelude::*;

use crate::{
    Request,
    error::{FrsError, Ruling, ensure},
    events::Header,
};

/// A [`Receipt`] lives at the seeds `[RECEIPT_SEED, config, reference]`.
#[constant]
pub const RECEIPT_SEED: &[u8] = b"receipt";

/// What every issue, redemption and release carries, since a multisig may execute it days after signing.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Order {
    /// The signer's name for the order. A token accepts each reference once.
    pub reference: [u8; 32],
    /// The last second at which it may execute.
    pub deadline: u64,
}

impl Order {
    /// Refuses once the deadline has passed.
    pub fn check_deadline(&self, now: u64) -> Ruling<()> {
        ensure(now <= self.deadline, FrsError::DeadlinePassed)
    }
}

/// The instruction that executed an order.
#[derive(AnchorSerialize, AnchorDeserialize, InitSpace, Clone, Copy, Debug, PartialEq, Eq)]
pub enum OrderKind {
    Issue,
    RedeemAsset,
    RedeemTokens,
    Fulfil,
    Release,
}

/// Proof that an order was executed. It is never closed.
#[account]
#[derive(InitSpace, Debug, PartialEq, Eq)]
pub struct Receipt {
    pub config: Pubkey,
    pub reference: [u8; 32],
    pub kind: OrderKind,
    /// The token account that was minted to or burned from, or the request that was fulfilled.
    /// Zeros for a release.
    pub account: Pubkey,
    /// The owner of that token account, or the holder of that request. Zeros for a release.
    pub owner: Pubkey,
    pub asset: u64,
    pub tokens: u64,
    /// The sequence number of the order's event, which is never 0.
    pub sequence: u64,
    pub time: u64,
    /// The sequence number of the request that was fulfilled, whose address can be used again. Otherwise 0.
    pub request_sequence: u64,
}

impl Receipt {
    /// The account's size in bytes, with its discriminator.
    pub const SPACE: usize = Self::DISCRIMINATOR.len().saturating_add(Self::INIT_SPACE);

    /// The receipt of an order for `asset`, before its tokens and their account are filled in.
    pub(crate) fn new(
        config: Pubkey,
        order: &Order,
        kind: OrderKind,
        asset: u64,
        header: &Header,
    ) -> Self {
        let (Order { reference, .. }, Header { sequence, time, .. }) = (*order, *header);
        let (account, owner, tokens, request_sequence) = Default::default();
        Self {
            config,
            reference,
            kind,
            account,
            owner,
            asset,
            tokens,
            sequence,
            time,
            request_sequence,
        }
    }

    /// The receipt of an order that burned `tokens` of a `request`.
    pub(crate) fn of_fulfilment(
        request: &Account<Request>,
        order: &Order,
        asset: u64,
        tokens: u64,
        header: &Header,
    ) -> Self {
        Self {
            account: request.key(),
            owner: request.holder,
            tokens,
            request_sequence: request.sequence,
            ..Self::new(request.config, order, OrderKind::Fulfil, asset, header)
        }
    }

    /// Whether the account was created by this very instruction.
    pub fn is_blank(&self) -> bool {
        self.sequence == 0
    }
}
