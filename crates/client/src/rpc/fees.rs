//! What a transaction bids for priority.

use std::sync::atomic::Ordering;

use anchor_lang::solana_program::instruction::Instruction;

use super::Chain;
use crate::Result;

/// Nodes report each block's lowest fee, which for quiet accounts is 0. In micro-lamports a unit.
const FLOOR: u64 = 10_000;
/// Each expiry multiplies the bid by this, and each landing divides it again.
const RAISE: u64 = 4;
const MAX_RAISES: u32 = 6;

/// What to offer for priority.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fees {
    /// Micro-lamports per compute unit. `None` takes [`Chain::going_price`].
    pub unit_price: Option<u64>,
    /// The most lamports that one transaction pays for priority, whatever the price.
    pub max_priority_fee: u64,
}

impl Fees {
    /// The lamports that each signature costs, whatever is offered.
    pub const PER_SIGNATURE: u64 = 5_000;
    /// No priority fee.
    pub const NONE: Self = Self { unit_price: Some(0), max_priority_fee: 0 };
}

impl Default for Fees {
    fn default() -> Self {
        Self { unit_price: None, max_priority_fee: 100_000 }
    }
}

impl Chain {
    /// The median of recent priority fees for the accounts that `instructions` write, and at least
    /// a floor. It is higher while this connection's transactions have been expiring.
    pub async fn going_price(&self, instructions: &[Instruction]) -> Result<u64> {
        let accounts = instructions.iter().flat_map(|instruction| &instruction.accounts);
        let written: Vec<_> = accounts.filter(|it| it.is_writable).map(|it| it.pubkey).collect();
        // Not every provider serves this method.
        let mut recent =
            self.hasty.get_recent_prioritization_fees(&written).await.unwrap_or_default();
        recent.sort_unstable_by_key(|it| it.prioritization_fee);
        let median = recent.get(recent.len() / 2).map_or(0, |it| it.prioritization_fee);
        Ok(median.max(FLOOR).saturating_mul(RAISE.pow(self.raises.load(Ordering::Relaxed))))
    }

    pub(super) fn adjust_bid(&self, landed: bool) {
        self.raises.update(Ordering::Relaxed, Ordering::Relaxed, |raises| match landed {
            true => raises.saturating_sub(1),
            false => MAX_RAISES.min(raises + 1),
        });
    }
}
