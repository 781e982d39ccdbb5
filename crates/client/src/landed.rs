//! What a transaction did, read from the node's JSON.

use std::collections::BTreeMap;

use anchor_lang::prelude::Pubkey;
use anchor_spl::token_2022::{self, spl_token_2022::instruction::TokenInstruction};
use frs::events::Header;
use frs_math::Tokens;
use serde::Deserialize;
use serde_json::Value;
use solana_signature::Signature;
use solana_transaction_status_client_types::{
    UiCompiledInstruction, UiInnerInstructions, UiInstruction, UiLoadedAddresses,
    UiParsedInstruction, UiTransactionTokenBalance,
};

use crate::{Error, Event, Result, UnknownEvent, error::malformed, memo};

/// The newest version of transaction that this release reads.
pub(crate) const MAX_VERSION: u64 = 1;

/// A confirmed transaction. If it failed, its lists are empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Landed {
    pub signature: Signature,
    pub slot: u64,
    /// The block's time, if the node knows it.
    pub time: Option<u64>,
    /// Who paid its fee.
    pub payer: Pubkey,
    /// The program's events, for any token.
    pub events: Vec<Event>,
    /// Those of a kind that this release does not know.
    pub unknown_events: Vec<UnknownEvent>,
    /// What programs had Token-2022 mint.
    pub mintings: Vec<Minting>,
    /// Each token account that it named.
    pub balances: Vec<Balance>,
    pub(crate) memos: Vec<(Header, String)>,
}

/// One `MintTo`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Minting {
    pub mint: Pubkey,
    pub authority: Pubkey,
    pub to: Pubkey,
    pub tokens: Tokens,
}

/// A token account's owner and tokens, on each side of a transaction where it existed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Balance {
    pub account: Pubkey,
    pub mint: Pubkey,
    pub before: Option<(Pubkey, Tokens)>,
    pub after: Option<(Pubkey, Tokens)>,
}

/// What a transaction's inner instructions did.
#[derive(Default)]
pub(crate) struct Calls {
    pub events: Vec<Event>,
    pub unknown_events: Vec<UnknownEvent>,
    pub mintings: Vec<Minting>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Meta {
    inner_instructions: Vec<UiInnerInstructions>,
    loaded_addresses: Option<UiLoadedAddresses>,
    pre_token_balances: Option<Vec<UiTransactionTokenBalance>>,
    post_token_balances: Option<Vec<UiTransactionTokenBalance>>,
}

impl Landed {
    /// Reads the result of `getTransaction` in the `json` encoding, for the deployment `program`.
    pub fn parse(program: &Pubkey, json: &Value) -> Result<Self> {
        let signature = json["transaction"]["signatures"][0]
            .as_str()
            .unwrap_or_default()
            .parse()
            .map_err(malformed)?;
        let version = &json["version"];
        match version.as_u64() {
            Some(number) if number > MAX_VERSION => return Err(Error::UnknownVersion(signature)),
            None if !version.is_null() && version != "legacy" => {
                return Err(malformed("a transaction's version is not a number"));
            }
            _ => {}
        }
        let (slot, time) = (
            json["slot"].as_u64().ok_or_else(|| malformed("a transaction has no slot"))?,
            json["blockTime"].as_u64(),
        );
        let own = Vec::<String>::deserialize(&json["transaction"]["message"]["accountKeys"])
            .map_err(malformed)?;
        let payer = parse(own.first().map_or("", String::as_str))?;

        let (calls, balances, memos) = if json["meta"]["err"].is_null() {
            // Keys from lookup tables are numbered after the message's own: the writable ones first.
            let meta = Meta::deserialize(&json["meta"]).map_err(malformed)?;
            let loaded = (meta.loaded_addresses.iter())
                .flat_map(|loaded| loaded.writable.iter().chain(&loaded.readonly));
            let keys = own.iter().chain(loaded).map(|key| parse(key));
            let keys = keys.collect::<Result<Vec<Pubkey>>>()?;
            let (inner, outer) = (&meta.inner_instructions, &json["transaction"]["message"]);
            let outer = Vec::<UiCompiledInstruction>::deserialize(&outer["instructions"]);
            let memos = memo::read(program, &outer.unwrap_or_default(), inner, &keys);
            (read_calls(program, inner, &keys)?, read_balances(&meta, &keys)?, memos)
        } else {
            Default::default()
        };
        let Calls { events, unknown_events, mintings } = calls;
        Ok(Self { signature, slot, time, payer, events, unknown_events, mintings, balances, memos })
    }

    /// The sequence numbers of its events, of any kind.
    pub(crate) fn sequences(&self) -> impl Iterator<Item = u64> {
        let unknown = self.unknown_events.iter().filter_map(|event| event.header);
        self.events.iter().map(Event::header).chain(unknown).map(|header| header.sequence)
    }

    /// The wallet whose tokens one of its events moved, and the token account, where that is known.
    pub fn holder(&self, event: &Event) -> Option<(Pubkey, Option<Pubkey>)> {
        let ours = self.balances.iter().filter(|it| it.mint == event.header().mint);
        let mut owned = ours.filter_map(|it| Some((it.after.or(it.before)?.0, it.account)));
        let (wallet, account) = match event {
            Event::Issued(it) => (None, Some(it.recipient)),
            Event::Redeemed(it) => (None, Some(it.source)),
            Event::RedemptionRequested(it) => (Some(it.holder), Some(it.source)),
            Event::AssetRequested(it) => (Some(it.holder), Some(it.source)),
            Event::AssetFulfilled(it) => (Some(it.holder), Some(it.destination)),
            Event::CarryCollected(it) => (Some(it.beneficiary), None),
            Event::RequestFulfilled(it) => (Some(it.holder), None),
            Event::RequestReturned(it) => (Some(it.holder), None),
            _ => return None,
        };
        let found = owned.find(|it| account.map_or(Some(it.0) == wallet, |key| it.1 == key));
        Some((wallet.or(found.map(|it| it.0))?, account.or(found.map(|it| it.1))))
    }

    /// The [`Memo`](crate::Memo) that came with one of its events. It is untrusted text.
    pub fn memo(&self, event: &Event) -> Option<&str> {
        let found = self.memos.iter().find(|(header, _)| *header == event.header());
        found.map(|(_, memo)| memo.as_str())
    }

    /// Drops all that concerns other mints.
    pub fn only(mut self, mint: &Pubkey) -> Self {
        self.events.retain(|event| event.header().mint == *mint);
        self.unknown_events.retain(|event| event.concerns(mint));
        self.mintings.retain(|minting| minting.mint == *mint);
        self.balances.retain(|balance| balance.mint == *mint);
        self.events.shrink_to_fit();
        self.mintings.shrink_to_fit();
        self.balances.shrink_to_fit();
        self
    }
}

/// The events and the mintings among the inner instructions of a transaction with these `keys`.
pub(crate) fn read_calls(
    program: &Pubkey,
    inner: &[UiInnerInstructions],
    keys: &[Pubkey],
) -> Result<Calls> {
    let mut calls = Calls::default();
    for instruction in inner.iter().flat_map(|inner| &inner.instructions) {
        let (callee, data, accounts) = match instruction {
            UiInstruction::Compiled(it) => {
                (key(keys, it.program_id_index)?, &it.data, it.accounts.as_slice())
            }
            // A simulation's come parsed, where the node knows the program.
            UiInstruction::Parsed(UiParsedInstruction::PartiallyDecoded(it)) => {
                (parse(&it.program_id)?, &it.data, [].as_slice())
            }
            UiInstruction::Parsed(UiParsedInstruction::Parsed(_)) => continue,
        };
        if callee != *program && callee != token_2022::ID {
            continue;
        }
        let data = bs58::decode(data).into_vec().map_err(malformed)?;
        match Event::from_instruction(program, &callee, &data) {
            Ok(event) => calls.events.extend(event),
            Err(_) => calls.unknown_events.push(UnknownEvent::new(&data)),
        }

        if let (token_2022::ID, &[mint, to, authority, ..]) = (callee, accounts)
            && let Ok(
                TokenInstruction::MintTo { amount }
                | TokenInstruction::MintToChecked { amount, .. },
            ) = TokenInstruction::unpack(&data)
        {
            calls.mintings.push(Minting {
                mint: key(keys, mint)?,
                authority: key(keys, authority)?,
                to: key(keys, to)?,
                tokens: Tokens(amount),
            });
        }
    }
    Ok(calls)
}

fn read_balances(meta: &Meta, keys: &[Pubkey]) -> Result<Vec<Balance>> {
    let mut balances = BTreeMap::new();
    for (is_after, side) in [(false, &meta.pre_token_balances), (true, &meta.post_token_balances)] {
        for entry in side.iter().flatten() {
            let (account, mint) = (key(keys, entry.account_index)?, parse(&entry.mint)?);
            let owner = Option::<String>::from(entry.owner.clone())
                .map(|owner| parse(&owner))
                .transpose()?;
            let held =
                Some((owner.unwrap_or_default(), Tokens(parse(&entry.ui_token_amount.amount)?)));
            let balance = balances.entry((account, mint)).or_insert(Balance {
                account,
                mint,
                before: None,
                after: None,
            });
            *if is_after { &mut balance.after } else { &mut balance.before } = held;
        }
    }
    Ok(balances.into_values().collect())
}

fn key(keys: &[Pubkey], index: u8) -> Result<Pubkey> {
    keys.get(usize::from(index))
        .copied()
        .ok_or_else(|| malformed("an instruction names an account that its transaction lacks"))
}

fn parse<T: std::str::FromStr<Err: ToString>>(text: &str) -> Result<T> {
    text.parse().map_err(malformed)
}
