//! Reading a token's routes on both chains, and checking each escrow against what is abroad.

use std::time::Duration;

use anchor_lang::prelude::Pubkey;
use anchor_spl::token_2022::spl_token_2022::{extension::StateWithExtensions, state::Account};
use frs_math::Tokens;

use super::{
    abi::{self, number, padded},
    evm::Feed,
    feed::Recipient,
    homecoming::Homecoming,
    route::Route,
    status::{Abroad, Bridge, Escrow},
    warp::{self, Inbox, Warp},
};
use crate::{
    AccountSource, Chain, Error, MintInfo, Result, Snapshot, Token,
    basket::BasketSnapshot,
    checks::{Check, Checks, Name, State},
};

const SECOND_LOOK: Duration = Duration::from_secs(1);
/// The most validators' signatures that an unlocking fits in a legacy transaction.
const SIGNATURES_THAT_FIT: u8 = 4;
/// A token account's rent, and what the payer must keep, with a little to spare.
const ONE_DELIVERY: u64 = 3_100_000;

impl Bridge {
    /// Reads those of `routes` that are the token's. Two chains are never read at one instant, so
    /// what fails, or cannot be checked, gets a second look.
    pub async fn read(chain: &Chain, snapshot: &Snapshot, routes: &[Route]) -> Result<Self> {
        let (token, mint) = (snapshot.token, &snapshot.mint);
        Survey { chain, token, mint, basket: None }.read(routes).await
    }

    /// The same of a basket, which has no `q`, and so no feed.
    pub async fn read_basket(
        chain: &Chain,
        snapshot: &BasketSnapshot,
        routes: &[Route],
    ) -> Result<Self> {
        let (token, mint) = (chain.token(snapshot.basket.mint), &snapshot.mint);
        Survey { chain, token, mint, basket: Some(snapshot.basket.address) }.read(routes).await
    }
}

struct Survey<'a> {
    chain: &'a Chain,
    token: Token,
    mint: &'a MintInfo,
    /// The basket's own account, if the mint is a basket's.
    basket: Option<Pubkey>,
}

/// What the far chains of one escrow add up to.
#[derive(Default)]
struct Findings {
    checks: Checks,
    /// Of the chains from which their tokens accept transfers.
    domains: Vec<u32>,
    homecoming: Homecoming,
    /// Whether a supply may be in other decimals than it seems.
    may_be_miscounted: bool,
}

impl Survey<'_> {
    async fn read(&self, routes: &[Route]) -> Result<Bridge> {
        let first = self.read_once(routes).await?;
        if first.checks().objection().is_none() {
            return Ok(first);
        }
        tokio::time::sleep(SECOND_LOOK).await;
        self.read_once(routes).await
    }

    async fn read_once(&self, routes: &[Route]) -> Result<Bridge> {
        let mut routes = Vec::from_iter(routes.iter().filter(|it| it.mint == self.token.mint));
        routes.sort_by_key(|route| route.warp_program);
        let (mut escrows, mut checks) = (Vec::new(), Checks::default());
        for routes in routes.chunk_by(|a, b| a.warp_program == b.warp_program) {
            let (escrow, its) = self.escrow(routes).await?;
            escrows.push(escrow);
            checks.extend(its);
        }
        if routes.is_empty() {
            checks.extend([Check::not_asked(Name::Escrow, "No route of this mint is given")]);
        }
        Ok(Bridge::new(escrows, checks))
    }

    /// `routes` share one collateral program.
    async fn escrow(&self, routes: &[&Route]) -> Result<(Escrow, Checks)> {
        let (chain, first) = (self.chain, routes[0]);
        let warp_program = first.warp_program;
        let warp = warp::warp(chain, &warp_program).await?.filter(|warp| warp.mint == first.mint);
        let warp = warp.ok_or_else(|| {
            first.misfit(format!(
                "{warp_program} is not Hyperlane's collateral program for this mint"
            ))
        })?;
        let inbox = warp::inbox(chain, &warp.mailbox).await?;
        let inbox = inbox
            .ok_or_else(|| first.misfit(format!("its mailbox {} has no inbox", warp.mailbox)))?;

        let before = self.holding(&warp.escrow).await?;
        let (mut abroad, mut found) = (Vec::new(), Findings::default());
        for route in routes {
            abroad.push(self.abroad(route, &warp, &inbox, &mut found).await?);
        }
        let after = self.holding(&warp.escrow).await?;

        let payer = warp::account_payer(&warp_program);
        let lamports =
            chain.accounts(&[payer], Some(0)).await?.1.pop().flatten().map_or(0, |it| it.lamports);
        let mut unknown_domains = Vec::from_iter(warp.routers.iter().map(|(domain, _)| *domain));
        unknown_domains.extend(found.domains.iter().filter(|domain| **domain != inbox.domain));
        unknown_domains.retain(|it| routes.iter().all(|route| route.domain != *it));
        unknown_domains.sort_unstable();
        unknown_domains.dedup();
        let escrow = Escrow {
            warp_program,
            address: warp.escrow,
            // A transfer that completes between the readings must not look like a shortfall.
            tokens: Tokens(before.amount.max(after.amount)),
            owner: warp.owner,
            account_payer: (payer, lamports),
            unknown_domains,
            abroad,
        };

        let mut own = vec![backing(&escrow, found.may_be_miscounted), account_payer(&escrow)];
        own.extend(self.controls(&warp.escrow, after.is_frozen()));
        let token = (&self.token, self.mint.compliance.default_frozen);
        let (keyless, flight) = (self.keyless(&escrow), (&warp.mailbox, escrow.in_flight()));
        let homecoming = found.homecoming.checks(chain, token, &keyless, flight).await?;
        own.extend(of_today(homecoming, &escrow.abroad));
        let names = Vec::from_iter(routes.iter().map(|route| route.name.as_str())).join(" and ");
        let mut checks = Checks::from_iter(own).about(names);
        checks.extend(found.checks);
        Ok((escrow, checks))
    }

    async fn abroad(
        &self,
        route: &Route,
        warp: &Warp,
        inbox: &Inbox,
        found: &mut Findings,
    ) -> Result<Abroad> {
        let (chain, home, Route { warp_program, domain, .. }) = (self.chain, inbox.domain, route);
        if !warp.routers.contains(&(*domain, padded(&route.token))) {
            return Err(route.misfit(format!(
                "{warp_program} does not accept transfers from its token on the chain {domain}"
            )));
        }
        let far = chain.far_chain(route).await?;
        let [local] = far.of_token("localDomain()", &[]).await?;
        let local: u32 = number(&local)?;
        if local != *domain {
            return Err(route.misfit(format!(
                "its url is of another chain: the token there has the localDomain() {local}, and not {domain}"
            )));
        }
        let (supply, decimals) = far.supply_and_decimals().await?;
        let mut it = Abroad {
            route: route.clone(),
            time: far.time,
            home_time: chain.clock().await?,
            supply,
            feed: Feed::default(),
        };

        let [mailbox] = far.of_token("mailbox()", &[]).await?;
        let mailbox = abi::address(&mailbox);
        let verifier = far.verifier_of(mailbox, route.token).await?.unwrap_or_default();
        let accepts = far.router(home).await? == *warp_program;
        let mut checks = Checks::from_iter([
            far_block(&it),
            far_token(accepts, decimals, warp.remote_decimals),
            far.check_verifier(Name::FarVerifier, verifier, (home, *warp_program)).await?,
            self.home_verifier(warp.verifier.unwrap_or(inbox.default_verifier), *domain).await?,
        ])
        .about(&route.name);
        found.may_be_miscounted |= decimals != warp.remote_decimals;
        found.domains.extend(far.domains().await?);
        found.homecoming.add(&far, mailbox, home, warp).await;

        if self.basket.is_none() {
            route.require_feed()?;
            let recipient = Recipient::on(&far, chain, home).await?;
            it.feed = recipient.feed;
            checks.extend(recipient.checks);
        } else if route.has_feed() {
            let doubt = "a basket has no q, so no feed is its. Leave `feed` out of its route";
            checks.extend([Check::doubtful(Name::FeedSource, doubt).about(&route.name)]);
            it.route.feed = Default::default();
        }
        found.checks.extend(of_today(checks, std::slice::from_ref(&it)));
        Ok(it)
    }

    /// What lets tokens out of the escrow.
    async fn home_verifier(&self, verifier: Pubkey, domain: u32) -> Result<Check> {
        let name = Name::HomeVerifier;
        Ok(match warp::validators(self.chain, &verifier, domain).await?.map(|it| it.threshold) {
            None | Some(0) => Check::doubtful(
                name,
                format!(
                    "the escrow's verifier {verifier} is not known to need validators' signatures from this chain. Read it yourself"
                ),
            ),
            Some(needed) if needed > SIGNATURES_THAT_FIT => Check::doubtful(
                name,
                format!(
                    "unlocking takes {needed} signatures, and a legacy transaction fits {SIGNATURES_THAT_FIT}"
                ),
            ),
            Some(needed) => Check::holds(name, format!("unlocking takes {needed} signatures")),
        })
    }

    /// What the mint's controls mean for an escrow. They have the names of the token's own checks,
    /// so that a power is accepted once.
    fn controls(&self, escrow: &Pubkey, is_frozen: bool) -> Vec<Check> {
        let (controls, stops) = (self.mint.compliance, "so nothing can be locked or unlocked");
        let doubts = [
            (Name::Hook, controls.transfer_hook.map(|it| format!("the mint has the transfer hook {it}. A route passes a hook no accounts, so the escrow is trapped until it is removed"))),
            (Name::HookAuthority, controls.hook_authority.map(|it| format!("{it} can set a transfer hook at once, which would trap the escrow"))),
            (Name::PermanentDelegate, controls.permanent_delegate.map(|it| format!("the permanent delegate {it} can take the escrow"))),
            (Name::Paused, self.mint.paused.then(|| format!("the mint is paused, {stops}"))),
        ];
        let frozen = match is_frozen {
            true => {
                Check::doubtful(Name::EscrowOpen, format!("the escrow {escrow} is frozen, {stops}"))
            }
            false => Check::holds(Name::EscrowOpen, "the escrow is not frozen"),
        };
        let doubts = doubts.into_iter().filter_map(|(name, it)| Some(Check::doubtful(name, it?)));
        doubts.chain([frozen]).collect()
    }

    /// Addresses that a holder may take for the recipient, and that can never spend.
    fn keyless(&self, escrow: &Escrow) -> Vec<(Pubkey, &'static str)> {
        let own = (self.token.collector, "the collector's own address");
        vec![
            (escrow.address, "the escrow's own address"),
            (escrow.warp_program, "the warp program"),
            (self.token.mint, "the mint"),
            (Pubkey::default(), "the zero address"),
            self.basket.map_or(own, |basket| (basket, "the basket's own account")),
        ]
    }

    async fn holding(&self, address: &Pubkey) -> Result<Account> {
        let data = self.chain.data(address).await?.ok_or(Error::NoTokenAccount(*address))?;
        let account = StateWithExtensions::<Account>::unpack(&data)?.base;
        (account.mint == self.token.mint).then_some(account).ok_or(Error::NoTokenAccount(*address))
    }
}

/// A supply of another time shows neither that the escrow is short, nor that it is not.
fn backing(it: &Escrow, may_be_miscounted: bool) -> Check {
    let Escrow { address, tokens, unknown_domains, .. } = it;
    let (fresh, stale): (Vec<_>, Vec<_>) =
        it.abroad.iter().partition(|abroad| far_block(abroad).state == State::Holds);
    let abroad = Tokens(fresh.iter().fold(0, |sum, it| it.supply.0.saturating_add(sum)));
    let figures = format!("{abroad} tokens are abroad, and the escrow {address} holds");

    let name = Name::Escrow;
    if let Some(unbacked) = abroad.minus(*tokens).filter(|it| *it != Tokens::ZERO) {
        Check::fails(name, format!("{figures} only {tokens}: {unbacked} are unbacked"))
    } else if let Some(stale) = stale.first() {
        let cause = far_block(stale).sentence;
        Check::unavailable(
            name,
            format!("today's supply on {} is unknown: {cause}", stale.route.name),
        )
    } else if !unknown_domains.is_empty() {
        Check::unavailable(
            name,
            format!(
                "the escrow {address} also backs the chains {unknown_domains:?}, for which no route is given"
            ),
        )
    } else if may_be_miscounted {
        Check::doubtful(name, format!("{figures} {tokens}, if the far decimals are as they seem"))
    } else {
        Check::holds(name, format!("{figures} {tokens}"))
    }
}

/// An old block can show that something was wrong, and not that it is right.
fn of_today(checks: impl IntoIterator<Item = Check>, sources: &[Abroad]) -> Checks {
    let is_current = sources.iter().all(|it| far_block(it).state == State::Holds);
    checks.into_iter().filter(|check| is_current || check.state != State::Holds).collect()
}

fn far_block(it: &Abroad) -> Check {
    it.route.check_block(it.time, it.home_time)
}

fn far_token(accepts: bool, decimals: u8, sent: u8) -> Check {
    let doubts = [
        (!accepts).then(|| "its token does not accept transfers from this escrow. If it is not initialized, anyone can take it".into()),
        (decimals != sent).then(|| format!("its token has {decimals} decimals, and the escrow's messages {sent}. Unless the token scales them, its supply is miscounted")),
    ];
    match Vec::<String>::from_iter(doubts.into_iter().flatten()).join("; and ") {
        none if none.is_empty() => Check::holds(
            Name::FarToken,
            "its token accepts this escrow's transfers, in their decimals",
        ),
        doubts => Check::doubtful(Name::FarToken, doubts),
    }
}

fn account_payer(escrow: &Escrow) -> Check {
    let (payer, lamports) = escrow.account_payer;
    // Lamports have 9 decimals too.
    let funds = format!("the route's ata_payer {payer} has {} SOL", Tokens(lamports));
    match lamports < ONE_DELIVERY {
        true => Check::doubtful(
            Name::AtaPayer,
            format!("{funds}, so delivery to a new holder will stall. Send it some"),
        ),
        false => Check::holds(Name::AtaPayer, funds),
    }
}
