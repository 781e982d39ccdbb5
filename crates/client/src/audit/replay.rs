//! Runs each event's inputs through the rules, and holds the event to the result.

use std::collections::{HashMap, HashSet};

use anchor_lang::prelude::Pubkey;
use bytemuck::Zeroable;
use frs::{
    CONFIG_SEED, Config, FrsError, Location,
    events::{Books, Settlement},
};
use frs_math::{Asset, Rate, Tokens};

use crate::{Event, Token, checks::OpenRequest, event::Asked};

/// Why an event is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wrong(pub String);

type Checked = Result<(), Wrong>;

impl From<FrsError> for Wrong {
    fn from(error: FrsError) -> Self {
        let message = error.to_string();
        Self(format!("the rules forbid it. {}", message.split(". ").next().unwrap_or_default()))
    }
}

/// A token's `Config`, as the events so far make it.
pub struct Replay {
    token: Token,
    config: Config,
    references: HashSet<[u8; 32]>,
    open_requests: HashMap<Pubkey, Asked>,
}

impl Replay {
    /// Starts before the token's first event.
    pub fn new(token: Token) -> Self {
        Self {
            token,
            config: Config::zeroed(),
            references: HashSet::new(),
            open_requests: HashMap::new(),
        }
    }

    pub fn token(&self) -> &Token {
        &self.token
    }

    pub fn config(&self) -> &Config {
        &self.config
    }

    pub(super) fn open_requests(&self) -> impl Iterator<Item = OpenRequest> {
        self.open_requests.values().map(|it| OpenRequest {
            requested_at: it.header.time,
            tokens: Tokens(it.tokens),
            min_asset: Asset(it.min_asset),
            is_for_asset: it.is_for_asset,
        })
    }

    /// Checks the next event against the rules, and records it.
    pub fn apply(&mut self, event: &Event) -> Checked {
        let header = event.header();
        require(header.sequence > self.config.sequence, "another event has its sequence number")?;
        require(
            matches!(event, Event::Initialized(_)) == (header.sequence == 1),
            "a token is created by its first event, and only then",
        )?;
        require(header.time >= self.config.updated_at, "it is dated before the event before it")?;

        match event.settled() {
            Some((settlement, books)) => {
                self.settle(header.time, settlement, books)?;
                self.move_value(event)?;
                self.check_books(books)?;
            }
            None => self.govern(event)?,
        }
        self.config.next_header()?;
        Ok(())
    }

    /// The chain's `Config` is the one that the events add up to.
    pub fn compare(&self, actual: &Config) -> Result<(), String> {
        let fault = |what: &str| format!("Config is not what its history adds up to: {what}");
        self.check_books(actual.books()).map_err(|Wrong(cause)| fault(&cause))?;
        let (ours, theirs) = (bytemuck::bytes_of(&self.config), bytemuck::bytes_of(actual));
        let differs = ours.iter().zip(theirs).position(|(ours, theirs)| ours != theirs);
        let header = Config::SPACE - size_of::<Config>();
        differs.map_or(Ok(()), |index| {
            Err(fault(&format!("it differs at byte offset {}", header + index)))
        })
    }

    /// The event is believed on two things: what was burned elsewhere, and whether the collector could receive.
    fn settle(&mut self, time: u64, said: Settlement, books: Books) -> Checked {
        let supply = Tokens(self.config.supply).minus(Tokens(said.burned));
        let supply =
            supply.ok_or_else(|| Wrong("it says that more was burned than existed".into()))?;
        let due = self.config.due(time, supply, books.carry_owed == 0)?;
        self.config.settle(&due);

        same("q", books.q, due.ledger.q.0)?;
        same("the asset freed by burns", said.freed, due.settlement.freed.0)?;
        same("the carry", said.carry, due.settlement.carry.0)?;
        same("the carry minted", said.minted, due.settlement.minted.0)
    }

    fn move_value(&mut self, event: &Event) -> Checked {
        let config = &mut self.config;
        let reference = match event {
            Event::Issued(it) => same("the tokens", it.tokens, config.issue(Asset(it.asset))?.0)
                .map(|()| it.reference),
            Event::Redeemed(it) if it.exact_asset => {
                same("the tokens", it.tokens, config.redeem_asset(Asset(it.asset))?.0)
                    .map(|()| it.reference)
            }
            Event::Redeemed(it) => {
                same("the asset", it.asset, config.redeem_tokens(Tokens(it.tokens))?.0)
                    .map(|()| it.reference)
            }
            Event::SurplusReleased(it) => {
                Ok(config.release_surplus(Asset(it.asset)).map(|()| it.reference)?)
            }
            Event::RequestFulfilled(it) => {
                same("the asset", it.asset, config.redeem_tokens(Tokens(it.tokens))?.0)?;
                let asked = self.close_request(&it.request)?;
                require(
                    asked.holder == it.holder
                        && !asked.is_for_asset
                        && asked.tokens == it.tokens
                        && asked.min_asset <= it.asset,
                    "it is not what the holder asked for",
                )?;
                Ok(it.reference)
            }
            Event::AssetFulfilled(it) => {
                let asked = self.close_request(&it.request)?;
                require(asked.holder == it.holder, "it is not what the holder asked for")?;
                let (offered, least) = (Tokens(asked.tokens), Asset(asked.min_asset));
                let burned = self.config.fulfil_asset(offered, least, Asset(it.asset))?;
                same("the tokens", it.tokens, burned.0).map(|()| it.reference)
            }
            Event::CarryCollected(it) => {
                return require(
                    it.beneficiary == config.beneficiary.key,
                    "it pays another than the beneficiary",
                );
            }
            _ => return Ok(()),
        }?;
        require(self.references.insert(reference), "its reference was used before")
    }

    /// An event that names no signer was accepted from the holder of the role that it needs.
    fn govern(&mut self, event: &Event) -> Checked {
        if let Event::Initialized(it) = event {
            let Token { program, mint, config, collector, .. } = self.token;
            let bump = Pubkey::find_program_address(&[CONFIG_SEED, mint.as_ref()], &program).1;
            self.config.open(
                &Location { config, bump, mint, collector },
                &it.terms,
                Tokens(it.books.supply),
                it.header.time,
            )?;
            self.config.denominate(&it.denomination)?;
            return self.check_books(it.books);
        }
        let config = &mut self.config;
        config.advance(event.header().time)?;
        if let Some(it) = event.asked() {
            config.check_request(Tokens(it.tokens), Asset(it.min_asset))?;
            let is_new = self.open_requests.insert(it.request, it).is_none();
            return require(is_new, "that request was already open");
        }
        let [admin, attestor, guardian, heir] =
            [config.admin, config.attestor, config.guardian, config.heir()].map(|role| role.key);
        let address = &self.token.config;
        let announced = |same: bool| require(same, "it is not the change that was announced");
        let waits = |ends: u64, said: u64| require(ends == said, "its notice is not the token's");
        match event {
            Event::Attested(it) => {
                same("the shortfall", it.shortfall, config.attest(&attestor, &it.report)?.0)
            }
            Event::RateScheduled(it) => {
                Ok(config.schedule_rate(&admin, Rate(it.rate), it.effective_at)?)
            }
            Event::RateCancelled(it) => {
                let change = config.cancel_rate(&it.by)?;
                announced((change.rate.0, change.effective_at()) == (it.rate, it.effective_at))
            }
            Event::ChangeProposed(it) => {
                waits(config.propose(address, &admin, it.change)?, it.ready_at)
            }
            Event::ChangeCancelled(it) => {
                announced(config.cancel_change(&it.by, it.change.setting())? == it.change)
            }
            Event::ChangeApplied(it) => {
                announced(config.apply_change(&it.by, it.change.setting())? == it.change)
            }
            Event::PauseSet(it) => Ok(config.set_paused(&it.by, it.paused)?),
            Event::HeirNamed(it) => Ok(config.name_heir(address, it.heir)?),
            Event::HeirProposed(it) => {
                waits(config.propose_heir(address, &admin, it.heir)?, it.ready_at)
            }
            Event::HeirCancelled(it) => announced(config.cancel_heir(&it.by)? == it.heir),
            Event::HeirApplied(it) => announced(config.apply_heir()? == it.heir),
            Event::RecoveryStarted(it) => {
                waits(config.start_recovery(address, &heir, it.new_admin)?, it.ready_at)
            }
            Event::RecoverySeconded(it) => {
                waits(config.second_recovery(&guardian, it.new_admin)?, it.ready_at)
            }
            Event::RecoveryCancelled(it) => Ok(config.cancel_recovery(&it.by, it.new_admin)?),
            Event::RecoveryFinished(it) => Ok(config.finish_recovery(&it.new_admin)?),
            Event::RequestReturned(it) => self.close_request(&it.request).map(drop),
            _ => Err(Wrong("it moves value without settling".into())),
        }
    }

    fn close_request(&mut self, request: &Pubkey) -> Result<Asked, Wrong> {
        self.open_requests.remove(request).ok_or_else(|| Wrong("that request was not open".into()))
    }

    fn check_books(&self, said: Books) -> Checked {
        let books = self.config.books();
        same("q", said.q, books.q)?;
        same("the reserve", said.reserve, books.reserve)?;
        same("the surplus", said.surplus, books.surplus)?;
        same("the supply", said.supply, books.supply)?;
        same("the carry owed", said.carry_owed, books.carry_owed)
    }
}

fn require(condition: bool, otherwise: &str) -> Checked {
    if condition { Ok(()) } else { Err(Wrong(otherwise.into())) }
}

fn same(what: &str, said: u64, expected: u64) -> Checked {
    if said == expected {
        return Ok(());
    }
    Err(Wrong(format!(
        "it has {} for {what}, and the rules give {}",
        Tokens(said),
        Tokens(expected)
    )))
}
