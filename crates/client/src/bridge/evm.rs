//! Reading the far chain. Every call here is a view that returns whole words, so no ABI library is needed.

use anchor_lang::prelude::Pubkey;
use frs_beacon::Message;
use frs_math::{
    DECIMALS, Epoch, Interval, Policy, Q, Rate, RateChange, Rollover, Schedule, Tokens,
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use sha3::{Digest, Keccak256};
use solana_rpc_client::nonblocking::rpc_client::RpcClient;
use solana_rpc_client_api::request::RpcRequest;

use super::route::{Route, padded};
use crate::{Chain, Error, Result, error::malformed};

const METHOD_NOT_FOUND: i64 = -32601;

type Word = [u8; 32];

/// One route's far chain, at one block.
pub struct FarChain<'a> {
    route: &'a Route,
    rpc: RpcClient,
    block: Value,
    /// That block's time.
    pub time: u64,
}

/// A feed as it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Feed {
    /// The mint, the sender and the chain whose messages it accepts.
    pub mint: Pubkey,
    pub beacon: Pubkey,
    pub home_domain: u32,
    /// The newest that it has had, less the unit.
    pub message: Option<Message>,
    /// The least and the most that `q` can be, by its own arithmetic.
    pub bounds: Option<(Q, Q)>,
}

impl Chain {
    /// Connects to a route's far chain, with this connection's retries, at its latest block.
    pub async fn far_chain<'a>(&self, route: &'a Route) -> Result<FarChain<'a>> {
        let rpc =
            self.sibling(&route.url).map_err(|cause| route.misfit(format!("its url: {cause}")))?;
        let block: Value =
            call(route, &rpc, "eth_getBlockByNumber", json!(["latest", false])).await?;
        let time = block["timestamp"]
            .as_str()
            .and_then(|it| u64::from_str_radix(it.strip_prefix("0x")?, 16).ok());
        let time = time.ok_or_else(|| malformed("the far chain's block has no time"))?;
        Ok(FarChain { route, rpc, block: block["number"].clone(), time })
    }
}

impl FarChain<'_> {
    /// The token's supply there, with 9 decimals. It is rounded up, and held at the most that fits.
    pub async fn supply(&self) -> Result<Tokens> {
        let [supply] = self.view("token", "totalSupply()", &[]).await?;
        let decimals = self.decimals().await?;
        let scale = 10u128
            .checked_pow(decimals.abs_diff(DECIMALS.into()))
            .ok_or_else(|| malformed("the far token has too many decimals"))?;
        let supply = wide(&supply).unwrap_or(u128::MAX);
        let tokens = if decimals > DECIMALS.into() {
            supply.div_ceil(scale)
        } else {
            supply.saturating_mul(scale)
        };
        Ok(tokens.try_into().map_or(Tokens::MAX, Tokens))
    }

    pub(super) async fn decimals(&self) -> Result<u32> {
        let [decimals] = self.view("token", "decimals()", &[]).await?;
        number(&decimals)?.try_into().map_err(malformed)
    }

    /// The program on Solana, whose chain has the number `home`, from which the token accepts transfers.
    pub async fn router(&self, home: u32) -> Result<Pubkey> {
        let [router] =
            self.view("token", "routers(uint32)", &[padded(&home.to_be_bytes())]).await?;
        Ok(router.into())
    }

    pub async fn feed(&self) -> Result<Feed> {
        let ([mint], [beacon]) =
            (self.view("feed", "mint()", &[]).await?, self.view("feed", "beacon()", &[]).await?);
        let [home] = self.view("feed", "homeDomain()", &[]).await?;
        let message = message(mint.into(), &self.view("feed", "schedule()", &[]).await?)?;
        let mut bounds = None;
        if message.is_some() {
            let [lower, upper] = self.view("feed", "bounds()", &[]).await?;
            bounds = Some((Q(number(&lower)?), Q(number(&upper)?)));
        }
        let home_domain = number(&home)?.try_into().map_err(malformed)?;
        Ok(Feed { mint: mint.into(), beacon: beacon.into(), home_domain, message, bounds })
    }

    async fn view<const N: usize>(
        &self,
        contract: &str,
        function: &str,
        arguments: &[Word],
    ) -> Result<[Word; N]> {
        let to = format!(
            "0x{}",
            hex::encode(if contract == "feed" { self.route.feed } else { self.route.token })
        );
        let data = [&Keccak256::digest(function)[..4], arguments.as_flattened()].concat();
        let params = json!([{ "to": to, "data": format!("0x{}", hex::encode(data)) }, self.block]);
        let returned = match call::<String>(self.route, &self.rpc, "eth_call", params).await {
            Err(Error::Node { message, .. }) if message.contains("revert") => Vec::new(),
            returned => hex::decode(returned?.trim_start_matches("0x")).map_err(malformed)?,
        };
        returned.as_chunks().0.first_chunk().copied().ok_or_else(|| {
            self.route.misfit(format!(
                "its {contract} {to} does not answer {function}. Check the address and the URL"
            ))
        })
    }
}

/// A failure names the route, so that it is not taken for one of Solana's node.
async fn call<T: DeserializeOwned>(
    route: &Route,
    rpc: &RpcClient,
    method: &'static str,
    params: Value,
) -> Result<T> {
    let named = |cause: String| format!("{}: {cause}", route.name);
    rpc.send(RpcRequest::Custom { method }, params).await.map_err(|error| match error.into() {
        Error::Unreachable(cause) => Error::Unreachable(named(cause)),
        Error::Denied(cause) => Error::Denied(named(cause)),
        Error::Node { code: METHOD_NOT_FOUND, .. } => {
            route.misfit(format!("its url has no {method}, so it is not an EVM chain's"))
        }
        Error::Node { code, message } => Error::Node { code, message: named(message) },
        other => other,
    })
}

fn message(mint: Pubkey, words: &[Word; 11]) -> Result<Option<Message>> {
    let mut numbers = [0; 11];
    for (place, word) in numbers.iter_mut().zip(words) {
        *place = number(word)?;
    }
    let [
        sequence,
        now,
        interval,
        yearly,
        notice,
        rate_cap,
        start,
        base,
        rate,
        checkpoint,
        next_rate,
    ] = numbers;
    if sequence == 0 {
        return Ok(None);
    }
    let interval = [Interval::Day, Interval::Hour, Interval::Second]
        .into_iter()
        .find(|it| it.seconds() == interval);
    let schedule = Schedule {
        interval: interval.ok_or_else(|| malformed("the feed has an unknown interval"))?,
        rollover: if yearly == 0 { Rollover::Never } else { Rollover::Yearly },
        now,
        epoch: Epoch { start, base: Q(base), rate: Rate(rate) },
        change: (checkpoint != 0).then_some(RateChange { checkpoint, rate: Rate(next_rate) }),
    };
    let policy = Policy { notice, rate_cap: Rate(rate_cap) };
    Ok(Some(Message { mint, unit: Default::default(), sequence, policy, schedule }))
}

fn wide(word: &Word) -> Option<u128> {
    let (high, low) = word.split_last_chunk()?;
    high.iter().all(|byte| *byte == 0).then(|| u128::from_be_bytes(*low))
}

fn number(word: &Word) -> Result<u64> {
    wide(word)
        .and_then(|it| it.try_into().ok())
        .ok_or_else(|| malformed("the far chain gave a number that is too large"))
}
