//! Tokens on their way home: those that cannot be delivered, and those that went where nobody can spend them.

use std::collections::BTreeMap;

use anchor_lang::{prelude::Pubkey, solana_program::program_pack::Pack};
use anchor_spl::token_2022::{
    self,
    spl_token_2022::{
        extension::{StateWithExtensions, memo_transfer::memo_required},
        state,
    },
};
use frs_math::Tokens;
use solana_account::Account;

use super::{
    abi::{Address, Word, keccak},
    evm::{FarChain, tokens},
    warp::{self, Warp},
};
use crate::{
    Chain, Result, Token,
    checks::{Check, Name},
    error::malformed,
};

/// How many blocks are searched where the node will not search them all.
const RECENT_BLOCKS: u64 = 2_000;
/// How many transfers are looked into, the newest first.
const MOST_TRANSFERS: usize = 500;
/// Hyperlane's header, which comes before a message's body.
const HEADER_BYTES: usize = 77;

/// The transfers home to one escrow, as far as the far chains' logs give them.
#[derive(Default)]
pub struct Homecoming {
    transfers: Vec<Transfer>,
    /// Whether older ones were left out.
    is_partial: bool,
    /// Why a node gave no logs at all.
    failure: Option<String>,
}

struct Transfer {
    id: Word,
    to: Pubkey,
    tokens: Tokens,
}

impl Homecoming {
    /// Adds what one far token has sent, through its `mailbox`, to the chain `home`.
    pub async fn add(&mut self, far: &FarChain<'_>, mailbox: Address, home: u32, warp: &Warp) {
        let mut sent = far.sent_home(mailbox, home, 0).await;
        if sent.is_err() {
            self.is_partial = true;
            sent = far.sent_home(mailbox, home, far.block.saturating_sub(RECENT_BLOCKS - 1)).await;
        }
        let transfer = |message: &Vec<u8>| {
            let body = message.get(HEADER_BYTES..).unwrap_or_default();
            let [to, amount, ..] = body.as_chunks().0 else {
                return Err(malformed("a message of the far token is no transfer"));
            };
            let tokens = tokens(amount, warp.remote_decimals)?;
            Ok(Transfer { id: keccak(message), to: (*to).into(), tokens })
        };
        let read = sent.and_then(|sent| {
            self.is_partial |= sent.len() > MOST_TRANSFERS;
            sent.iter().rev().take(MOST_TRANSFERS).map(transfer).collect::<Result<Vec<_>>>()
        });
        match read {
            Ok(transfers) => self.transfers.extend(transfers),
            Err(error) => self.failure = Some(error.to_string()),
        }
    }

    /// The checks `stranded` and `deliveries`. `keyless` names addresses that cannot spend.
    pub async fn checks(
        &self,
        chain: &Chain,
        (token, starts_frozen): (&Token, bool),
        keyless: &[(Pubkey, &str)],
        (mailbox, in_flight): (&Pubkey, Tokens),
    ) -> Result<Vec<Check>> {
        let mut owners = BTreeMap::from_iter(self.transfers.iter().map(|it| (it.to, None)));
        owners.extend(keyless.iter().map(|(address, name)| (*address, Some(*name))));
        let addresses = Vec::from_iter(owners.keys().flat_map(|it| [*it, token.account_of(it)]));
        let accounts = chain.accounts(&addresses, None).await?.1;

        let (mut stranded, mut obstacles) = (Vec::new(), BTreeMap::new());
        for ((owner, name), [own, held]) in owners.into_iter().zip(accounts.as_chunks().0) {
            let held = held.as_ref().filter(|account| account.owner == token_2022::ID);
            let held = held.and_then(|it| StateWithExtensions::unpack(&it.data).ok());
            let balance = held.as_ref().map_or(0, |it: &Holding| it.base.amount);
            if let Some(name) = name.or_else(|| kind(own.as_ref()?)).filter(|_| balance != 0) {
                let tokens = Tokens(balance);
                stranded.push(format!(
                    "{tokens} tokens were sent to {name}, {owner}, and are stranded"
                ));
            }
            obstacles.extend(obstacle(held.as_ref(), starts_frozen).map(|cause| (owner, cause)));
        }

        let is_suspect = |it: &&Transfer| it.to == token.config || obstacles.contains_key(&it.to);
        let suspects = Vec::from_iter(self.transfers.iter().filter(is_suspect));
        let receipts = Vec::from_iter(suspects.iter().map(|it| warp::receipt(mailbox, &it.id)));
        let mut stuck = Vec::new();
        for (it, receipt) in suspects.into_iter().zip(chain.accounts(&receipts, Some(0)).await?.1) {
            let Transfer { to, tokens, .. } = it;
            match (receipt.is_some_and(|it| it.owner == *mailbox), obstacles.get(to)) {
                (false, Some(cause)) => stuck.push(format!(
                    "{tokens} tokens in flight cannot reach {to}, whose account {} {cause}",
                    token.account_of(to)
                )),
                _ if *to == token.config => stranded.push(format!(
                    "{tokens} tokens were sent to the token's Config, {to}, and are stranded in its collector, which pays the beneficiary"
                )),
                _ => {}
            }
        }
        if stuck.is_empty() && starts_frozen {
            stuck.push("new accounts start frozen, so tokens sent home to a new holder stay in flight until its account is created and thawed".into());
        }

        let scope = if self.is_partial { "latest " } else { "" };
        let seen = format!("the {scope}{} transfers home", self.transfers.len());
        let unseen =
            self.failure.as_ref().map(|it| format!("the transfers home are unknown: {it}"));
        if stranded.is_empty() {
            stranded.extend(unseen.clone());
        }
        if stuck.is_empty() && self.is_partial && in_flight != Tokens::ZERO {
            let cause = unseen.unwrap_or_else(|| format!("only {seen} were looked into"));
            stuck.push(format!("{in_flight} tokens are in flight and may be stuck, since {cause}"));
        }
        let none_lost = format!("no tokens are stranded at a known address, or by {seen}");
        let none_stuck =
            format!("no account stands in the way of the {in_flight} tokens in flight");
        Ok([(Name::Stranded, stranded, none_lost), (Name::Deliveries, stuck, none_stuck)]
            .into_iter()
            .flat_map(|(name, doubts, evidence)| match doubts.is_empty() {
                true => vec![Check::holds(name, evidence)],
                false => doubts.iter().map(|doubt| Check::doubtful(name, doubt)).collect(),
            })
            .collect())
    }
}

type Holding<'a> = StateWithExtensions<'a, state::Account>;

/// What an account is, if it is not one that tokens should be sent to.
fn kind(account: &Account) -> Option<&'static str> {
    let is_of_tokens = [token_2022::ID, anchor_spl::token::ID].contains(&account.owner);
    let is_multisig = account.data.len() == <state::Multisig as Pack>::LEN;
    let of_tokens = (is_of_tokens && !is_multisig).then_some("a token account or a mint");
    of_tokens.or(account.executable.then_some("a program"))
}

/// Why the route cannot pay into a holder's associated account, and what would free the tokens.
fn obstacle(account: Option<&Holding>, starts_frozen: bool) -> Option<&'static str> {
    match account {
        None => starts_frozen.then_some("would start frozen. Create it, and have it thawed"),
        Some(it) if it.base.is_frozen() => Some("is frozen. Have it thawed"),
        Some(it) => memo_required(it).then_some("requires memos. Its owner must turn that off"),
    }
}
