//! Reading the far chain.

use std::time::Duration;

use anchor_lang::prelude::Pubkey;
use frs_beacon::Message;
use frs_math::{
    DECIMALS, Epoch, Interval, Policy, Q, Rate, RateChange, Rollover, Schedule, Tokens,
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use solana_rpc_client::nonblocking::rpc_client::RpcClient;
use solana_rpc_client_api::request::RpcRequest;

use super::{
    abi::{self, Address, Word, hex, keccak, number, padded, unhex},
    route::Route,
};
use crate::{Chain, Error, Result, error::malformed};

const METHOD_NOT_FOUND: i64 = -32601;
/// Providers turn down a wide search of logs with a code that Solana's nodes use for a passing fault.
const LOGS_PATIENCE: Duration = Duration::from_secs(10);

/// One route's far chain, at one block.
pub struct FarChain<'a> {
    pub(super) route: &'a Route,
    rpc: RpcClient,
    pub(super) block: u64,
    /// That block's time.
    pub time: u64,
}

/// A feed as it stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Feed {
    /// The mint, the sender and the chain whose messages it accepts.
    pub mint: Pubkey,
    pub beacon: Pubkey,
    pub home_domain: u32,
    /// The contract that hands it messages.
    pub mailbox: [u8; 20],
    /// The contract that verifies them: its own, or else the mailbox's default.
    pub verifier: [u8; 20],
    /// The newest that it has had.
    pub message: Option<Message>,
    /// The least and the most that `q` can be, by its own arithmetic.
    pub bounds: Option<(Q, Q)>,
}

impl Chain {
    /// Connects to a route's far chain, with this connection's retries, at its latest block.
    pub async fn far_chain<'a>(&self, route: &'a Route) -> Result<FarChain<'a>> {
        let rpc =
            self.sibling(&route.url).map_err(|cause| route.misfit(format!("its url: {cause}")))?;
        let latest: Value =
            call(route, &rpc, "eth_getBlockByNumber", json!(["latest", false])).await?;
        let field = |name: &str| {
            let digits = latest[name].as_str().and_then(|it| it.strip_prefix("0x"));
            let number = digits.and_then(|it| u64::from_str_radix(it, 16).ok());
            number.ok_or_else(|| malformed(format!("the far chain's block has no {name}")))
        };
        Ok(FarChain { route, rpc, block: field("number")?, time: field("timestamp")? })
    }
}

impl FarChain<'_> {
    /// The token's supply there, with 9 decimals. It is rounded up, and held at the most that fits.
    pub async fn supply(&self) -> Result<Tokens> {
        Ok(self.supply_and_decimals().await?.0)
    }

    pub(super) async fn supply_and_decimals(&self) -> Result<(Tokens, u8)> {
        let [supply] = self.of_token("totalSupply()", &[]).await?;
        let [decimals] = self.of_token("decimals()", &[]).await?;
        let decimals = number(&decimals)?;
        Ok((tokens(&supply, decimals)?, decimals))
    }

    /// The program on Solana, whose chain has the number `home`, from which the token accepts transfers.
    pub async fn router(&self, home: u32) -> Result<Pubkey> {
        let [router] = self.of_token("routers(uint32)", &[padded(&home.to_be_bytes())]).await?;
        Ok(router.into())
    }

    /// The numbers of all the chains from which the token accepts transfers.
    pub(super) async fn domains(&self) -> Result<Vec<u32>> {
        let (token, function) = (self.route.token, "domains()");
        let words = self.ask(token, function, &[]).await?;
        let domains = abi::array(&words).ok_or_else(|| self.silent("token", token, function))?;
        domains.iter().map(number).collect()
    }

    pub async fn feed(&self) -> Result<Feed> {
        let [mint] = self.of_feed("mint()", &[]).await?;
        let [beacon] = self.of_feed("beacon()", &[]).await?;
        let [home] = self.of_feed("homeDomain()", &[]).await?;
        let [mailbox] = self.of_feed("mailbox()", &[]).await?;
        let [own] = self.of_feed("interchainSecurityModule()", &[]).await?;
        let mailbox = abi::address(&mailbox);
        let verifier = self.verifier_of(mailbox, self.route.feed).await?;
        let mut feed = Feed {
            mint: mint.into(),
            beacon: beacon.into(),
            home_domain: number(&home)?,
            mailbox,
            verifier: verifier.unwrap_or(abi::address(&own)),
            message: message(mint.into(), &self.of_feed("schedule()", &[]).await?)?,
            bounds: None,
        };
        if let Some(message) = &mut feed.message {
            let unit = self.ask(self.route.feed, "unit()", &[]).await?;
            let unit = abi::byte_string(&unit).unwrap_or_default();
            message.unit.iter_mut().zip(unit).for_each(|(place, byte)| *place = *byte);
            feed.bounds = Some(self.bounds("bounds()", &[]).await?);
        }
        Ok(feed)
    }

    /// What the feed says of `q` at `time`, which must not be before its message's.
    pub(super) async fn bounds_at(&self, time: u64) -> Result<(Q, Q)> {
        self.bounds("boundsAt(uint64)", &[padded(&time.to_be_bytes())]).await
    }

    /// What `mailbox` has messages for `recipient` verified by, if it is a mailbox.
    pub(super) async fn verifier_of(
        &self,
        mailbox: Address,
        recipient: Address,
    ) -> Result<Option<Address>> {
        let words = self.ask(mailbox, "recipientIsm(address)", &[padded(&recipient)]).await?;
        Ok(words.first().map(abi::address))
    }

    /// Each message that the token has sent to the chain `home`, from the block `first` on, oldest first.
    pub(super) async fn sent_home(
        &self,
        mailbox: Address,
        home: u32,
        first: u64,
    ) -> Result<Vec<Vec<u8>>> {
        let event = keccak("Dispatch(address,uint32,bytes32,bytes)");
        let topics = [event, padded(&self.route.token), padded(&home.to_be_bytes())].map(hex);
        let (from, to) = (format!("{first:#x}"), format!("{:#x}", self.block));
        let filter = json!([{ "address": hex(mailbox), "topics": topics, "fromBlock": from, "toBlock": to }]);
        let logs = call::<Vec<Value>>(self.route, &self.rpc, "eth_getLogs", filter);
        let logs = tokio::time::timeout(LOGS_PATIENCE, logs).await;
        let logs = logs.map_err(|_| Error::Unreachable("no logs came in time".into()))??;
        let message = |log: &Value| {
            let data = unhex(log["data"].as_str().unwrap_or_default())?;
            let message = abi::byte_string(data.as_chunks().0).map(Vec::from);
            message.ok_or_else(|| malformed("a log of the far mailbox has no message"))
        };
        logs.iter().map(message).collect()
    }

    /// What a contract returns: nothing if it reverts, or is not there.
    pub(super) async fn ask(
        &self,
        contract: Address,
        function: &str,
        arguments: &[Word],
    ) -> Result<Vec<Word>> {
        let data = [&keccak(function)[..4], arguments.as_flattened()].concat();
        let params =
            json!([{ "to": hex(contract), "data": hex(data) }, format!("{:#x}", self.block)]);
        match call::<String>(self.route, &self.rpc, "eth_call", params).await {
            Err(Error::Node { message, .. }) if message.to_lowercase().contains("revert") => {
                Ok(Vec::new())
            }
            returned => Ok(unhex(&returned?)?.as_chunks().0.to_vec()),
        }
    }

    pub(super) async fn of_token<const N: usize>(
        &self,
        function: &str,
        arguments: &[Word],
    ) -> Result<[Word; N]> {
        self.view("token", self.route.token, function, arguments).await
    }

    async fn of_feed<const N: usize>(
        &self,
        function: &str,
        arguments: &[Word],
    ) -> Result<[Word; N]> {
        self.view("feed", self.route.feed, function, arguments).await
    }

    async fn bounds(&self, function: &str, arguments: &[Word]) -> Result<(Q, Q)> {
        let [lower, upper] = self.of_feed(function, arguments).await?;
        Ok((Q(number(&lower)?), Q(number(&upper)?)))
    }

    async fn view<const N: usize>(
        &self,
        role: &str,
        contract: Address,
        function: &str,
        arguments: &[Word],
    ) -> Result<[Word; N]> {
        let words = self.ask(contract, function, arguments).await?;
        words.first_chunk().copied().ok_or_else(|| self.silent(role, contract, function))
    }

    fn silent(&self, role: &str, contract: Address, function: &str) -> Error {
        self.route.misfit(format!(
            "its {role} {} does not answer {function}. Check the address and the URL",
            hex(contract)
        ))
    }
}

/// An amount with `decimals`, as one with 9. It is rounded up, and held at the most that fits.
pub(super) fn tokens(amount: &Word, decimals: u8) -> Result<Tokens> {
    let scale = 10u128
        .checked_pow(decimals.abs_diff(DECIMALS).into())
        .ok_or_else(|| malformed("the far token has too many decimals"))?;
    let Ok(amount) = number::<u128>(amount) else { return Ok(Tokens::MAX) };
    let units =
        if decimals > DECIMALS { amount.div_ceil(scale) } else { amount.saturating_mul(scale) };
    Ok(units.try_into().map_or(Tokens::MAX, Tokens))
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
    if interval == 0 {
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
