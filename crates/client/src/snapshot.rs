//! A token's accounts at one moment, and the figures that follow from them.

use anchor_lang::Discriminator;
use anchor_spl::token_2022::spl_token_2022::{extension::StateWithExtensions, state::Account};
use frs::{Config, Due, QUOTE_HORIZON, Quote};
use frs_math::{Asset, Count, HOUR, Interval, Q, Schedule, Tokens, Vault};

use crate::{Error, MintInfo, Result, Token};

/// A token's `Config`, mint and collector, read together with the chain's clock.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    pub token: Token,
    pub config: Config,
    pub mint: MintInfo,
    /// The tokens in the collector.
    pub collected: Tokens,
    pub collector_frozen: bool,
    /// The token's time: the chain's clock, or the last event's time if that is later.
    pub time: u64,
    /// All that had landed by this slot is in the snapshot. 0 if it is not known.
    pub slot: u64,
}

/// The last attestation, set against the books.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Backing {
    pub count: Count,
    /// The amount counted, less later removals.
    pub cover: Asset,
    /// By how much the cover falls short of reserve plus surplus.
    pub shortfall: Asset,
    /// Seconds since the count.
    pub age: u64,
    /// Whether it is too old to allow issuing.
    pub stale: bool,
    pub sha256: [u8; 32],
    /// Untrusted text.
    pub uri: String,
}

/// How much more asset can be issued, by each of the two limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Room {
    /// Attested, and not yet on the books. `None` if there is no attestor.
    pub attested: Option<Asset>,
    /// Left under the cap on any 24 hours.
    pub capped: Asset,
}

impl Snapshot {
    /// Reads the data of a token's three accounts.
    pub fn unpack(
        token: Token,
        config: &[u8],
        mint: &[u8],
        collector: &[u8],
        clock: u64,
    ) -> Result<Self> {
        let layout = config
            .strip_prefix(Config::DISCRIMINATOR)
            .and_then(|rest| rest.get(..size_of::<Config>()));
        let config: Config =
            bytemuck::pod_read_unaligned(layout.ok_or(Error::NotAToken(token.mint))?);
        let collector = StateWithExtensions::<Account>::unpack(collector)?.base;
        Ok(Self {
            token,
            config,
            mint: MintInfo::unpack(mint)?,
            collected: Tokens(collector.amount),
            collector_frozen: collector.is_frozen(),
            time: clock.max(config.updated_at),
            slot: 0,
        })
    }

    /// The asset behind one token now.
    pub fn q(&self) -> Result<Q> {
        Ok(self.config.q_at(self.time)?)
    }

    /// The schedule as it stands now.
    pub fn schedule(&self) -> Result<Schedule> {
        Ok(self.config.schedule_at(self.time)?)
    }

    /// What the program's `quote` returns for `time`.
    pub fn quote(&self, time: u64) -> Result<Quote> {
        Ok(self.config.quote(time, self.mint.supply)?)
    }

    /// The last second, from now to `limit`, at which `q` is `enough`. It is now if none is.
    pub fn last_time(&self, limit: u64, enough: impl Fn(Q) -> bool) -> u64 {
        let (mut first, mut last) = (self.time, limit);
        while first < last {
            let middle = last - (last - first) / 2;
            match self.config.q_at(middle).is_ok_and(&enough) {
                true => first = middle,
                false => last = middle - 1,
            }
        }
        last
    }

    /// From when `tokens` stand for less than `asset` by today's schedule, if that is within 100
    /// years. It is now if they do already.
    pub fn lapses_at(&self, tokens: Tokens, asset: Asset) -> Result<Option<u64>> {
        let enough = |q: Q| q.asset_down(tokens).is_ok_and(|worth| worth >= asset);
        if !enough(self.q()?) {
            return Ok(Some(self.time));
        }
        let limit = self.time + QUOTE_HORIZON;
        Ok(Some(self.last_time(limit, enough) + 1).filter(|time| *time <= limit))
    }

    /// What a `reconcile` would do now.
    pub fn due(&self) -> Result<Due> {
        let can_receive = !self.mint.paused && !self.collector_frozen;
        Ok(self.config.due(self.time, self.mint.supply, can_receive)?)
    }

    /// The room to issue now. A count that is missing or stale leaves none.
    pub fn room(&self) -> Result<Room> {
        let cover = self.backing()?.filter(|it| !it.stale).map_or(Asset::ZERO, |it| it.cover);
        let free = cover.minus(self.config.ledger().vault()?).unwrap_or_default();
        Ok(Room {
            attested: self.config.attestor.holder().map(|_| free),
            capped: self.cap_left(self.time)?,
        })
    }

    /// The first time at which the cap has room for `asset`, unless that is more than the whole cap.
    pub fn cap_has_room_at(&self, asset: Asset) -> Result<Option<u64>> {
        let hour = Interval::Hour.boundary(self.time);
        for passed in 0..=self.config.issued.len() as u64 {
            let time = self.time.max(hour + passed * HOUR);
            if self.cap_left(time)? >= asset {
                return Ok(Some(time));
            }
        }
        Ok(None)
    }

    fn cap_left(&self, time: u64) -> Result<Asset> {
        let used = self.config.issue_window().used(time)?;
        Ok(Asset(self.config.issue_cap.value).minus(used).unwrap_or_default())
    }

    /// The proof of reserve, if one has been posted.
    pub fn backing(&self) -> Result<Option<Backing>> {
        let Config { attestation, attestation_max_age, .. } = &self.config;
        let Some(count) = attestation.count() else { return Ok(None) };
        let removals = self.config.removals();
        Ok(Some(Backing {
            count,
            cover: count.cover(removals)?,
            shortfall: count.shortfall(removals, self.config.ledger().vault()?)?,
            age: self.time.saturating_sub(count.counted_at),
            stale: !count.is_fresh(attestation_max_age.value, self.time),
            sha256: attestation.sha256,
            uri: String::from_utf8_lossy(&attestation.uri).trim_end_matches('\0').to_owned(),
        }))
    }

    /// How much of a holder's `asset` the last count covers, if there is a count: all of it, or in a
    /// shortfall its share of all that the books hold, rounded down.
    pub fn covered(&self, asset: Asset) -> Result<Option<Asset>> {
        let Some(backing) = self.backing()? else { return Ok(None) };
        let vault = Vault {
            balance: Tokens(backing.cover.0),
            owed: Tokens(self.config.ledger().vault()?.0),
        };
        Ok(Some(Asset(vault.payout(Tokens(asset.0))?.0)))
    }
}
