//! A basket's past: its events, and what entered or left its vaults without one.

use std::collections::{BTreeSet, HashMap};

use frs_math::Tokens;

use super::{BasketEvent, BasketSnapshot};
use crate::{
    Chain, Landed, Pubkey, Result, Signature, Token, UnknownEvent,
    error::malformed,
    history::{History, Options},
};

/// All that the nodes remember of a basket.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BasketHistory {
    /// Oldest first, each with its transaction.
    pub happenings: Vec<(Happening, Landed)>,
    /// Whether every event was found and understood, and every vault's past leads to its balance.
    pub is_whole: bool,
}

/// One thing that happened to a basket.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Happening {
    Event(BasketEvent),
    Unknown(UnknownEvent),
    /// Tokens of this component left its vault by other means, as a permanent delegate has.
    Drained(Pubkey, Tokens),
    /// Tokens of this component were sent to its vault, and minted nothing.
    Refilled(Pubkey, Tokens),
}

impl BasketHistory {
    /// Reads each transaction of the basket's account, and each of its vaults.
    pub async fn read(chain: &Chain, snapshot: &BasketSnapshot, options: &Options) -> Result<Self> {
        // The vaults come first, so that no payment is seen without its event.
        let (basket, mut vaults) = (&snapshot.basket, Vec::new());
        for part in &snapshot.parts {
            let vault = basket.vault(&part.mint());
            vaults.push((vault, History::open(chain, part.token.token, options).of(&vault).await?));
        }
        let mut history = History::open(chain, Token::under(basket.program, basket.mint), options);
        let own = history.of(&basket.address).await?.landed;
        let events = own.iter().map(|it| (it.signature, BasketEvent::among(&it.unknown_events)));
        let events = HashMap::from_iter(events);
        let known =
            BTreeSet::from_iter(events.values().flatten().map(|it| it.heading().1.sequence));
        let is_whole = (1..=snapshot.state.sequence).all(|sequence| known.contains(&sequence));

        let happenings = own.iter().flat_map(|landed| {
            landed.unknown_events.iter().map(|it| match BasketEvent::decode(&it.bytes) {
                Some(event) => (Happening::Event(event), landed.clone()),
                None => (Happening::Unknown(it.clone()), landed.clone()),
            })
        });
        let mut read = Self { happenings: happenings.collect(), is_whole };
        for (index, (part, (vault, found))) in snapshot.parts.iter().zip(vaults).enumerate() {
            let is_newer = found.landed.iter().any(|landed| landed.slot > part.token.slot);
            let total = read.add_vault(found.landed, (index, vault), &events)?;
            read.is_whole &= found.unavailable.is_empty()
                && (is_newer || total == i128::from(part.vault.balance.0));
        }
        read.happenings.sort_by_key(|(happening, landed)| match happening {
            Happening::Event(event) => (landed.slot, Some(event.heading().1.sequence)),
            Happening::Unknown(event) => (landed.slot, event.header.map(|it| it.sequence)),
            _ => (landed.slot, None),
        });
        Ok(read)
    }

    /// Adds each change of one vault that the `events` do not explain. Returns the sum of all changes.
    fn add_vault(
        &mut self,
        mut transactions: Vec<Landed>,
        (index, vault): (usize, Pubkey),
        events: &HashMap<Signature, Vec<BasketEvent>>,
    ) -> Result<i128> {
        transactions.sort_by_key(|landed| (landed.slot, landed.signature));
        let (mut held, mut total) = (None, 0);
        for landed in transactions {
            let Some(balance) = landed.balances.iter().find(|it| it.account == vault) else {
                continue;
            };
            // In a transaction that closes a token account, Surfpool leaves out some balances before.
            let [before, after] = [balance.before.or(held), balance.after]
                .map(|side| side.map_or(0, |(_, tokens)| i128::from(tokens.0)));
            (held, total) = (balance.after, total + after - before);

            // Where a transaction's events are missing, its payments must not pass for a drain.
            let own = events.get(&landed.signature).map_or(&[][..], Vec::as_slice);
            let stray = after - before - own.iter().map(|it| inflow(it, index)).sum::<i128>();
            if stray != 0 && (self.is_whole || !own.is_empty()) {
                let tokens = Tokens(stray.unsigned_abs().try_into().map_err(malformed)?);
                let kind = if stray < 0 { Happening::Drained } else { Happening::Refilled };
                self.happenings.push((kind(balance.mint, tokens), landed));
            }
        }
        Ok(total)
    }
}

/// What an event put into the vault of the component at `index`.
fn inflow(event: &BasketEvent, index: usize) -> i128 {
    let at = |paid: &[u64]| paid.get(index).map_or(0, |tokens| i128::from(*tokens));
    match event {
        BasketEvent::Minted(it) => at(&it.paid),
        BasketEvent::Redeemed(it) => -at(&it.paid),
        BasketEvent::Claimed(it) => -at(&it.paid),
        _ => 0,
    }
}
