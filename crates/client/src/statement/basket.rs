//! What a basket's events say of a holder's basket tokens, and of each component behind them.

use frs_math::{Share, Tokens};

use super::{
    accounts::Found,
    movements::{Change, Movement},
};
use crate::{
    Error, Identity, Landed, Result,
    basket::{Basket, BasketEvent},
    history::History,
};

/// Adds the transactions of a wallet's claim, which need not name its token accounts, and returns
/// what it is still owed. A token account has no claim: what is deferred passes to its owner.
pub async fn add_claims(
    history: &mut History<'_>,
    basket: &Basket,
    holder: &Identity,
    found: &mut Found,
) -> Result<Option<[u64; 8]>> {
    if holder.is_holding() {
        return Ok(None);
    }
    let claim = history.chain().claim(basket, &holder.address).await?;
    let past = history.of(&basket.claim_of(&holder.address)).await?;
    if !past.unavailable.is_empty() {
        return Err(broken_claim());
    }
    for landed in past.landed {
        found.transactions.entry(landed.signature).or_insert((0, landed));
    }
    Ok(Some(claim.map_or([0; 8], |claim| claim.tokens)))
}

pub fn changes<'a>(found: &'a Found, holder: &Identity) -> Vec<Change<'a>> {
    found.transactions.values().flat_map(|(change, it)| explained(it, *change, holder)).collect()
}

/// Each of the holder's events, and what is left of the `change`.
fn explained<'a>(landed: &'a Landed, change: i128, holder: &Identity) -> Vec<Change<'a>> {
    let account = landed.balances.iter().find(|it| it.account == holder.address);
    let wallet = account.and_then(|it| it.after.or(it.before)).map_or(holder.address, |it| it.0);
    let own = BasketEvent::among(&landed.unknown_events).into_iter().filter_map(|event| {
        let (kind, by, tokens) = match &event {
            BasketEvent::Minted(it) => ("minted", it.holder, i128::from(it.tokens)),
            BasketEvent::Redeemed(it) => ("redeemed", it.holder, -i128::from(it.tokens)),
            BasketEvent::Claimed(it) if !holder.is_holding() => ("claimed", it.holder, 0),
            _ => return None,
        };
        (by == wallet).then(|| Change { event: Some(event), ..Change::named(landed, tokens, kind) })
    });
    let mut own = Vec::from_iter(own);
    match change - own.iter().map(|it| it.tokens).sum::<i128>() {
        // An event does not say which of its holder's accounts it was for.
        rest if rest != 0 && holder.is_holding() => own = vec![Change::plain(landed, change)],
        rest => own.push(Change::plain(landed, rest)),
    }
    own
}

/// The tokens of the component at `index` that stood behind the holder's, and those of its claim,
/// which must come to what is `owed` now.
pub fn of_component(
    movements: &[(Movement, Option<BasketEvent>)],
    (index, share): (usize, Share),
    owed: Option<Tokens>,
) -> Result<Vec<Movement>> {
    let at = |amounts: &[u64]| Tokens(amounts.get(index).copied().unwrap_or(0));
    let short = |due: &[u64], paid: &[u64]| Some(at(paid)).filter(|paid| *paid < at(due));
    let (mut held, mut deferred, mut lines) = (Tokens::ZERO, Tokens::ZERO, Vec::new());
    for (movement, event) in movements {
        let (kind, paid_short) = match event {
            Some(BasketEvent::Redeemed(it)) if it.deferred >> index & 1 == 1 => {
                deferred = deferred.plus(owed.map_or(Tokens::ZERO, |_| at(&it.due)))?;
                ("deferred", None)
            }
            Some(BasketEvent::Redeemed(it)) => (movement.kind, short(&it.due, &it.paid)),
            Some(BasketEvent::Claimed(it)) if at(&it.due) == Tokens::ZERO => continue,
            Some(BasketEvent::Claimed(it)) => {
                deferred = deferred.minus(at(&it.due)).ok_or_else(broken_claim)?;
                (movement.kind, short(&it.due, &it.paid))
            }
            _ => (movement.kind, None),
        };
        let balance = share.withdrawal(movement.balance)?.plus(deferred)?;
        let line = Movement { kind, balance, deferred, ..*movement };
        if let Some(paid) = paid_short.filter(|paid| *paid != Tokens::ZERO) {
            lines.push(Movement { balance: held.minus(paid).unwrap_or_default(), ..line });
        }
        lines.push(Movement { kind: paid_short.map_or(kind, |_| "lost"), ..line });
        held = balance;
    }
    if owed.unwrap_or_default() == deferred { Ok(lines) } else { Err(broken_claim()) }
}

fn broken_claim() -> Error {
    Error::Incomplete("the node's history of the holder's claim does not lead to what it is owed. If it has just changed, run this again; if not, use a node that keeps all history".into())
}
