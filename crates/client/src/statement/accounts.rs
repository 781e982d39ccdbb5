//! Every change in a holder's balance, from the history of its token accounts.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use frs_math::Tokens;

use crate::{
    Chain, Error, Identity, Kind, Landed, Pubkey, Result, Signature, Token, history::History,
};

/// What the holder had in one account before and after one transaction.
type Step = (Option<Tokens>, Option<Tokens>);

pub struct Found {
    pub accounts: BTreeSet<Pubkey>,
    /// Each that named one of them, and what it added to them all.
    pub transactions: HashMap<Signature, (i128, Landed)>,
    pub warnings: Vec<String>,
}

pub async fn find(
    history: &mut History<'_>,
    token: &Token,
    holder: &Identity,
    closed: &[Pubkey],
) -> Result<Found> {
    let (chain, mut warnings) = (history.chain(), Vec::new());
    let (owner, associated) = (holder.address, token.account_of(&holder.address));
    let (mut waiting, is_account) = (closed.to_vec(), holder.is_holding());
    waiting.push(if is_account { owner } else { associated });
    let (held, unlisted): (HashMap<Pubkey, Tokens>, _) = match chain.holdings(token, &owner).await {
        Err(error) if error.is_unsupported() && !is_account => {
            warnings.push(format!("the owner's other accounts cannot be listed, since {error}"));
            (HashMap::new(), true)
        }
        held => (held?.into_iter().collect(), false),
    };
    waiting.extend(held.keys());
    let (mut accounts, mut transactions) = (BTreeSet::new(), HashMap::new());
    let owned = |side: Option<(Pubkey, Tokens)>| {
        side.filter(|(key, _)| is_account || *key == owner).map(|(_, tokens)| tokens)
    };

    while let Some(account) = waiting.pop() {
        if !accounts.insert(account) {
            continue;
        }
        let mut found = history.of(&account).await?;
        found.landed.sort_by_key(|landed| landed.slot);
        let steps = found.landed.iter().map(|landed| {
            let balance = landed.balances.iter().find(|it| it.account == account);
            balance.map_or((None, None), |it| (owned(it.before), owned(it.after)))
        });
        let steps: Vec<Step> = steps.collect();
        if closed.contains(&account) && steps.iter().all(|step| *step == (None, None)) {
            warnings
                .push(format!("the node knows no time when {account} was an account of {owner}"));
        }
        let now = match held.get(&account) {
            Some(tokens) => Some(*tokens),
            None if unlisted => owned_now(chain, token, &account, owner).await?,
            None => None,
        };
        let steps = join(steps, now).filter(|_| found.unavailable.is_empty());
        let steps = steps.ok_or_else(|| {
            Error::Incomplete(format!(
                "the node's history of the account {account} does not lead to its balance. If it has just changed, run this again; if not, use a node that keeps all history"
            ))
        })?;

        for (landed, (before, after)) in found.landed.into_iter().zip(steps) {
            // An account that has been closed since shows itself by dealing with one that has not.
            let ours =
                landed.balances.iter().filter(|it| owned(it.before).or(owned(it.after)).is_some());
            waiting.extend(ours.filter(|_| !is_account).map(|it| it.account));
            let change =
                i128::from(after.unwrap_or_default().0) - i128::from(before.unwrap_or_default().0);
            transactions.entry(landed.signature).or_insert((0, landed)).0 += change;
        }
    }

    Ok(Found { accounts, transactions, warnings })
}

/// The tokens in `account`, if `owner` still has it.
async fn owned_now(
    chain: &Chain,
    token: &Token,
    account: &Pubkey,
    owner: Pubkey,
) -> Result<Option<Tokens>> {
    let is_owned = chain.identify(token, account).await?.kind
        == Kind::TokenAccount { mint: token.mint, owner };
    Ok(chain.tokens_in(token, account).await?.filter(|_| is_owned))
}

/// The steps, if they make up an account's whole history.
fn join(mut steps: Vec<Step>, now: Option<Tokens>) -> Option<Vec<Step>> {
    // In a transaction that closes a token account, Surfpool leaves out some of the balances before.
    if !is_unbroken(&steps, now) {
        let mut held = None;
        for (before, after) in &mut steps {
            (*before, held) = (before.or(held), *after);
        }
    }
    is_unbroken(&steps, now).then_some(steps)
}

/// Whether the steps, in some order, lead from no account to one that holds `now`.
fn is_unbroken(steps: &[Step], now: Option<Tokens>) -> bool {
    let mut unmatched = BTreeMap::<Option<Tokens>, i64>::new();
    for (before, after) in steps.iter().copied().chain([(now, None)]) {
        *unmatched.entry(before).or_default() -= 1;
        *unmatched.entry(after).or_default() += 1;
    }
    unmatched.values().all(|count| *count == 0)
}
