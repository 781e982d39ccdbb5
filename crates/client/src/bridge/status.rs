//! A token's routes as they stand on both chains.

use std::time::Duration;

use anchor_lang::prelude::Pubkey;
use anchor_spl::token_2022::spl_token_2022::{extension::StateWithExtensions, state::Account};
use frs_math::Tokens;

use super::{Feed, Route, route::padded, warp};
use crate::{AccountSource, Chain, Error, Result, Snapshot};

const SECOND_LOOK: Duration = Duration::from_secs(1);
/// The most validators' signatures that an unlocking fits in a legacy transaction.
const SIGNATURES_THAT_FIT: u8 = 4;
/// A token account's rent, and what the payer must keep, with a little to spare.
const ONE_DELIVERY: u64 = 3_100_000;

/// All of one token's routes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bridge {
    pub escrows: Vec<Escrow>,
    /// What could trap tokens or mislead a lender.
    pub warnings: Vec<String>,
}

/// One collateral program's escrow, and the chains that it backs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Escrow {
    pub warp_program: Pubkey,
    pub address: Pubkey,
    pub tokens: Tokens,
    /// Who can change the route's validators and routers, and so take the escrow.
    pub owner: Option<Pubkey>,
    /// Who pays for a new holder's token account when tokens come home, and its lamports.
    pub account_payer: (Pubkey, u64),
    pub abroad: Vec<Abroad>,
    /// The numbers of the chains that it accepts transfers from, and that no route describes.
    pub unknown_domains: Vec<u32>,
}

/// The token on one far chain.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Abroad {
    pub route: Route,
    /// That chain's.
    pub time: u64,
    pub supply: Tokens,
    pub feed: Feed,
}

impl Escrow {
    /// The supplies abroad, added up.
    pub fn backed(&self) -> Tokens {
        Tokens(self.abroad.iter().fold(0, |sum, it| it.supply.0.saturating_add(sum)))
    }

    /// Locked and not yet minted, or burned and not yet unlocked.
    pub fn in_flight(&self) -> Tokens {
        self.tokens.minus(self.backed()).unwrap_or_default()
    }

    /// What is abroad, and was never locked.
    pub fn unbacked(&self) -> Tokens {
        self.backed().minus(self.tokens).unwrap_or_default()
    }
}

impl Bridge {
    /// Reads those of `routes` that are the token's. Two chains are never read at one instant, so
    /// an escrow that seems short gets a second look.
    pub async fn read(chain: &Chain, snapshot: &Snapshot, routes: &[Route]) -> Result<Self> {
        let first = Self::read_once(chain, snapshot, routes).await?;
        if first.fault().is_none() {
            return Ok(first);
        }
        tokio::time::sleep(SECOND_LOOK).await;
        Self::read_once(chain, snapshot, routes).await
    }

    /// The first escrow that holds less than is abroad, in words.
    pub fn fault(&self) -> Option<String> {
        let it = self.escrows.iter().find(|escrow| escrow.unbacked() != Tokens::ZERO)?;
        Some(format!(
            "{} tokens are abroad, and the escrow {} holds only {}: {} are unbacked",
            it.backed(),
            it.address,
            it.tokens,
            it.unbacked()
        ))
    }

    /// Why some supply abroad may not have been counted, if it may.
    pub fn blind_spot(&self) -> Option<String> {
        let it = self.escrows.iter().find(|escrow| !escrow.unknown_domains.is_empty())?;
        Some(format!(
            "the escrow {} also backs the chains {:?}, for which no route is given",
            it.address, it.unknown_domains
        ))
    }

    async fn read_once(chain: &Chain, snapshot: &Snapshot, routes: &[Route]) -> Result<Self> {
        let mut routes =
            Vec::from_iter(routes.iter().filter(|route| route.mint == snapshot.token.mint));
        routes.sort_by_key(|route| route.warp_program);
        let mut survey = Survey { chain, snapshot, warnings: of_the_mint(snapshot) };
        let mut escrows = Vec::new();
        for routes in routes.chunk_by(|a, b| a.warp_program == b.warp_program) {
            escrows.push(survey.escrow(routes).await?);
        }
        let mut bridge = Self { escrows, warnings: survey.warnings };
        bridge.warnings.extend(bridge.blind_spot());
        Ok(bridge)
    }
}

fn of_the_mint(snapshot: &Snapshot) -> Vec<String> {
    let controls = snapshot.mint.compliance;
    let hook = controls.transfer_hook.map(|it| format!("the mint has the transfer hook {it}. A route passes a hook no accounts, so the escrow is trapped until it is removed"));
    let authority = controls
        .hook_authority
        .map(|it| format!("{it} can set a transfer hook at once, which would trap the escrow"));
    let delegate = controls
        .permanent_delegate
        .map(|it| format!("the permanent delegate {it} can take the escrow"));
    let paused = snapshot
        .mint
        .paused
        .then(|| "the mint is paused, so nothing can be locked or unlocked".to_owned());
    [hook, authority, delegate, paused].into_iter().flatten().collect()
}

struct Survey<'a> {
    chain: &'a Chain,
    snapshot: &'a Snapshot,
    warnings: Vec<String>,
}

impl Survey<'_> {
    /// `routes` share one collateral program.
    async fn escrow(&mut self, routes: &[&Route]) -> Result<Escrow> {
        let (chain, token, first) = (self.chain, &self.snapshot.token, routes[0]);
        let warp_program = first.warp_program;
        let wrong = |cause: String| first.misfit(cause);
        let warp = warp::warp(chain, &warp_program).await?.filter(|warp| warp.mint == token.mint);
        let warp = warp.ok_or_else(|| {
            wrong(format!("{warp_program} is not Hyperlane's collateral program for this mint"))
        })?;
        let inbox = warp::inbox(chain, &warp.mailbox).await?;
        let inbox =
            inbox.ok_or_else(|| wrong(format!("its mailbox {} has no inbox", warp.mailbox)))?;

        let (before, mut abroad) = (self.holding(&warp.escrow).await?, Vec::new());
        for route in routes {
            if !warp.routers.contains(&(route.domain, padded(&route.token))) {
                let cause = format!(
                    "{warp_program} does not accept transfers from its token on the chain {}",
                    route.domain
                );
                return Err(route.misfit(cause));
            }
            abroad.push(self.abroad(route, &warp, &inbox).await?);
        }
        let after = self.holding(&warp.escrow).await?;
        if after.is_frozen() {
            self.warnings.push(format!(
                "the escrow {} is frozen, so nothing can be locked or unlocked",
                warp.escrow
            ));
        }

        let stranded =
            chain.tokens_in(token, &token.account_of(&warp.escrow)).await?.unwrap_or_default();
        if stranded != Tokens::ZERO {
            self.warnings.push(format!(
                "{stranded} tokens were sent home to the escrow's own address, and are stranded"
            ));
        }
        let payer = warp::account_payer(&warp_program);
        let lamports =
            chain.accounts(&[payer], Some(0)).await?.1.pop().flatten().map_or(0, |it| it.lamports);
        if lamports < ONE_DELIVERY {
            self.warnings.push(format!("the route's ata_payer {payer} has {} SOL, so delivery to a new holder will stall. Send it some", Tokens(lamports)));
        }

        let domains = warp.routers.iter().map(|(domain, _)| *domain);
        Ok(Escrow {
            warp_program,
            address: warp.escrow,
            // A transfer that completes between the readings must not look like a shortfall.
            tokens: Tokens(before.amount.max(after.amount)),
            owner: warp.owner,
            account_payer: (payer, lamports),
            unknown_domains: domains
                .filter(|it| routes.iter().all(|route| route.domain != *it))
                .collect(),
            abroad,
        })
    }

    async fn abroad(
        &mut self,
        route: &Route,
        warp: &warp::Warp,
        inbox: &warp::Inbox,
    ) -> Result<Abroad> {
        let (home, verifier) = (inbox.domain, &warp.verifier.unwrap_or(inbox.default_verifier));
        let far = self.chain.far_chain(route).await?;
        let it = Abroad {
            route: route.clone(),
            time: far.time,
            supply: far.supply().await?,
            feed: far.feed().await?,
        };
        let mut warnings = Vec::new();
        if far.router(home).await? != route.warp_program {
            warnings.push("its token does not accept transfers from this escrow. If it is not initialized, anyone can take it".into());
        }
        let (decimals, sent) = (far.decimals().await?, warp.remote_decimals);
        if decimals != u32::from(sent) {
            warnings.push(format!("its token has {decimals} decimals, and the escrow's messages {sent}. Unless the token scales them, its supply is miscounted"));
        }
        let threshold =
            warp::validators(self.chain, verifier, route.domain).await?.map(|it| it.threshold);
        if let Some(needed) = threshold.filter(|needed| *needed > SIGNATURES_THAT_FIT) {
            warnings.push(format!("unlocking takes {needed} signatures, and a legacy transaction fits {SIGNATURES_THAT_FIT}"));
        }
        if (it.feed.mint, it.feed.beacon, it.feed.home_domain)
            != (route.mint, self.chain.beacon_program(), home)
        {
            warnings.push("its feed is for another mint, beacon or home chain, and takes none of this token's messages".into());
        } else {
            warnings.extend(it.feed_warning(self.snapshot));
        }
        self.warnings.extend(
            warnings.into_iter().map(|warning: String| format!("{}: {warning}", route.name)),
        );
        Ok(it)
    }

    async fn holding(&self, address: &Pubkey) -> Result<Account> {
        let data = self.chain.data(address).await?.ok_or(Error::NoTokenAccount(*address))?;
        Ok(StateWithExtensions::<Account>::unpack(&data)?.base)
    }
}

impl Abroad {
    /// For how many more seconds of the far chain's time the feed is exact, if it is.
    pub fn firm_for(&self) -> Option<u64> {
        self.feed.message?.firm_until().checked_sub(self.time)
    }

    fn feed_warning(&self, home: &Snapshot) -> Option<String> {
        let (Some(message), Some((lower, upper))) = (self.feed.message, self.feed.bounds) else {
            return Some("its feed has had no message yet. Publish one".into());
        };
        // The home chain's past is not in its Config.
        let q = home
            .config
            .q_at(self.time)
            .ok()
            .filter(|_| self.time >= home.config.updated_at.max(message.schedule.now));
        Some(match q {
            Some(q) if !(lower..=upper).contains(&q) => {
                format!("its feed is WRONG: q is {q}, and it says from {lower} to {upper}")
            }
            _ if self.firm_for().is_none() => {
                "its feed is no longer firm, and gives only bounds. Publish again".into()
            }
            _ if message.schedule.at(home.time).ok()
                != home.config.schedule_at(home.time.max(message.schedule.now)).ok() =>
            {
                "a change of rate, or its cancellation, has not reached its feed. Publish again"
                    .into()
            }
            _ => return None,
        })
    }
}
