//! What entered and left a token's books over some time.

use frs_math::{Asset, Ledger, Tokens};

use crate::{Event, Result};

/// The asset in the vault changes by `adopted + issued − redeemed − released`, and the supply by
/// `adopted + issued + carry − redeemed − burned`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Totals {
    /// What an adopted mint began with.
    pub adopted: (Tokens, Asset),
    pub issued: (Tokens, Asset),
    /// With the requests that were fulfilled.
    pub redeemed: (Tokens, Asset),
    /// Minted to the collector.
    pub carry: Tokens,
    /// Burned outside the program. Their asset stays in the vault, as surplus.
    pub burned: Tokens,
    /// Surplus that left the vault.
    pub released: Asset,
    /// Paid from the collector to the beneficiary.
    pub collected: Tokens,
}

impl Totals {
    /// Of one event, from the books `before` and `after` it. So no kind of order can be left out.
    pub(super) fn of(event: &Event, before: Option<Ledger>, after: Ledger) -> Result<Self> {
        let Some(before) = before else {
            return Ok(Self { adopted: (after.supply, after.vault()?), ..Self::default() });
        };
        let Some((settled, _)) = event.settled() else { return Ok(Self::default()) };
        let (carry, burned) = (Tokens(settled.minted), Tokens(settled.burned));
        let supply = before.supply.minus(burned).unwrap_or_default().plus(carry)?;
        let (before, after) = ((supply, before.vault()?), (after.supply, after.vault()?));
        let excess = |more: (Tokens, Asset), less: (Tokens, Asset)| {
            (more.0.minus(less.0).unwrap_or_default(), more.1.minus(less.1).unwrap_or_default())
        };
        let own = Self { carry, burned, issued: excess(after, before), ..Self::default() };
        Ok(match event {
            Event::SurplusReleased(it) => Self { released: Asset(it.asset), ..own },
            Event::CarryCollected(it) => Self { collected: Tokens(it.tokens), ..own },
            _ => Self { redeemed: excess(before, after), ..own },
        })
    }

    pub(super) fn plus(self, other: &Self) -> Result<Self> {
        let both = |first: (Tokens, Asset), second: (Tokens, Asset)| -> Result<_> {
            Ok((first.0.plus(second.0)?, first.1.plus(second.1)?))
        };
        Ok(Self {
            adopted: both(self.adopted, other.adopted)?,
            issued: both(self.issued, other.issued)?,
            redeemed: both(self.redeemed, other.redeemed)?,
            carry: self.carry.plus(other.carry)?,
            burned: self.burned.plus(other.burned)?,
            released: self.released.plus(other.released)?,
            collected: self.collected.plus(other.collected)?,
        })
    }
}
