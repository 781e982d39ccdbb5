//! Changes of a balance, put in order.

use std::collections::HashMap;

use frs_math::Tokens;

use crate::{
    Error, Landed, Pubkey, Reference, Result, Signature, basket::BasketEvent, error::malformed,
};

/// What a transaction did to the holder's tokens, or one part of that.
pub struct Change<'a> {
    pub landed: &'a Landed,
    pub tokens: i128,
    pub kind: &'static str,
    pub reference: Option<Reference>,
    /// The basket's event that made it.
    pub event: Option<BasketEvent>,
}

#[derive(Clone, Copy)]
pub struct Movement {
    pub time: u64,
    pub kind: &'static str,
    /// In all of the holder's accounts, afterwards.
    pub balance: Tokens,
    /// The part of that which is a claim on a basket.
    pub deferred: Tokens,
    pub reference: Option<Reference>,
    pub counterparty: Option<Pubkey>,
    pub signature: Signature,
}

impl<'a> Change<'a> {
    /// A plain transfer or burn.
    pub fn plain(landed: &'a Landed, tokens: i128) -> Self {
        Self::named(landed, tokens, if tokens > 0 { "in" } else { "out" })
    }

    pub fn named(landed: &'a Landed, tokens: i128, kind: &'static str) -> Self {
        Self { landed, tokens, kind, reference: None, event: None }
    }

    /// The only other owner whose tokens went the other way, if enough did to explain a transfer.
    fn counterparty(&self, holder: &Pubkey) -> Option<Pubkey> {
        let mut gains = HashMap::<Pubkey, i128>::new();
        for it in self.landed.balances.iter().filter(|it| it.account != *holder) {
            let held = |side: Option<(Pubkey, Tokens)>| side.map_or(0, |(_, it)| i128::from(it.0));
            let (owner, _) = it.after.or(it.before)?;
            *gains.entry(owner).or_default() += held(it.after) - held(it.before);
        }
        gains.retain(|owner, gain| owner != holder && gain.signum() == -self.tokens.signum());
        let is_transfer = matches!(self.kind, "in" | "out");
        match Vec::from_iter(gains)[..] {
            [(owner, gain)] if is_transfer && gain.abs() >= self.tokens.abs() => Some(owner),
            _ => None,
        }
    }
}

/// The running balance, with the basket's event behind each step of it.
pub fn in_order(
    mut changes: Vec<Change>,
    holder: &Pubkey,
) -> Result<Vec<(Movement, Option<BasketEvent>)>> {
    changes.retain(|it| it.tokens != 0 || it.event.is_some());
    let header = |change: &Change| change.event.as_ref().map(|event| event.heading().1);
    // Nodes give no order within a slot. With receipts first, the balance is never negative.
    changes.sort_by_key(|it| {
        (it.landed.slot, it.tokens <= 0, header(it).map(|it| it.sequence), it.landed.signature)
    });

    let (mut balance, mut latest, mut movements) = (0, 0, Vec::new());
    for change in changes {
        let Change { landed, kind, reference, .. } = change;
        let stamped = landed.events.first().map(|event| event.header().time);
        let time = header(&change).map(|it| it.time).or(stamped).or(landed.time);
        let time = time.ok_or_else(|| {
            Error::Incomplete(format!("the node has no time for transaction {}", landed.signature))
        })?;
        (balance, latest) = (balance + change.tokens, time.max(latest));
        let movement = Movement {
            time: latest,
            kind,
            balance: Tokens(balance.try_into().map_err(malformed)?),
            deferred: Tokens::ZERO,
            reference,
            counterparty: change.counterparty(holder),
            signature: landed.signature,
        };
        movements.push((movement, change.event));
    }
    Ok(movements)
}
