//! Settling, and the operations that move asset in and out of the vault.

use frs_math::{Asset, IssueWindow, Ledger, Q, Removals, Schedule, Settlement, Tokens};

use crate::{
    Config,
    error::{FrsError, Ruling, ensure},
    events::Books,
};

/// A settlement that has been worked out and not yet recorded.
#[derive(Clone, Copy, Debug)]
pub struct Due {
    pub schedule: Schedule,
    /// The books after it.
    pub ledger: Ledger,
    pub settlement: Settlement,
    /// Whether it leaves the books as they are.
    pub is_idle: bool,
}

impl Config {
    /// The books as last settled.
    pub fn ledger(&self) -> Ledger {
        Ledger {
            q: Q(self.settled_q),
            reserve: Asset(self.reserve),
            surplus: Asset(self.surplus),
            supply: Tokens(self.supply),
            carry_owed: Tokens(self.carry_owed),
        }
    }

    /// The books as events carry them.
    pub fn books(&self) -> Books {
        let Self { settled_q: q, reserve, surplus, supply, carry_owed, .. } = *self;
        Books { q, reserve, surplus, supply, carry_owed }
    }

    /// What has been issued lately.
    pub fn issue_window(&self) -> IssueWindow {
        IssueWindow { hour: self.issued_hour, issued: self.issued.map(Asset) }
    }

    /// All the asset that has been redeemed or released.
    pub fn removals(&self) -> Removals {
        Removals(self.removals.units)
    }

    /// What settling at `time` would do. Carry stays owed unless the collector `can_receive` it.
    #[inline(always)]
    pub fn due(&self, time: u64, mint_supply: Tokens, can_receive: bool) -> Ruling<Due> {
        let schedule = self.schedule()?.at(time)?;
        let mut ledger = self.ledger();
        let settlement = ledger.settle(mint_supply, schedule.q()?, can_receive)?;
        Ok(Due { schedule, ledger, settlement, is_idle: ledger == self.ledger() })
    }

    /// Records a settlement. Each operation below needs one first.
    pub fn settle(&mut self, due: &Due) {
        self.set_schedule(&due.schedule);
        self.set_ledger(&due.ledger);
        self.settled_at = due.schedule.now;
    }

    /// Adds `asset` to the reserve, if it is attested and within the cap. Returns the tokens to mint.
    pub fn issue(&mut self, asset: Asset) -> Ruling<Tokens> {
        self.check_unpaused()?;
        let mut ledger = self.ledger();
        let tokens = ledger.issue(asset)?;
        self.check_attested(ledger.vault()?)?;

        let mut window = self.issue_window();
        window.record(asset, Asset(self.issue_cap.value), self.updated_at)?;
        (self.issued_hour, self.issued) = (window.hour, window.issued.map(|asset| asset.0));
        self.set_ledger(&ledger);
        Ok(tokens)
    }

    /// Takes `asset` out of the reserve. Returns the tokens to burn.
    pub fn redeem_asset(&mut self, asset: Asset) -> Ruling<Tokens> {
        self.check_unpaused()?;
        let mut ledger = self.ledger();
        let tokens = ledger.redeem_asset(asset)?;
        self.record_removal(&ledger, asset)?;
        Ok(tokens)
    }

    /// Takes the asset behind `tokens` out of the reserve, and returns it.
    pub fn redeem_tokens(&mut self, tokens: Tokens) -> Ruling<Asset> {
        self.check_unpaused()?;
        let mut ledger = self.ledger();
        let asset = ledger.redeem_tokens(tokens)?;
        self.record_removal(&ledger, asset)?;
        Ok(asset)
    }

    /// Takes `asset` out of the surplus.
    pub fn release_surplus(&mut self, asset: Asset) -> Ruling<()> {
        let mut ledger = self.ledger();
        ledger.release(asset)?;
        self.record_removal(&ledger, asset)
    }

    /// Refuses while the guardian's pause holds.
    pub fn check_unpaused(&self) -> Ruling<()> {
        ensure(self.paused == 0, FrsError::Paused)
    }

    fn record_removal(&mut self, ledger: &Ledger, asset: Asset) -> Ruling<()> {
        self.removals.units = self.removals().plus(asset)?.0;
        self.set_ledger(ledger);
        Ok(())
    }

    pub(super) fn set_ledger(&mut self, ledger: &Ledger) {
        (self.settled_q, self.reserve, self.surplus) =
            (ledger.q.0, ledger.reserve.0, ledger.surplus.0);
        (self.supply, self.carry_owed) = (ledger.supply.0, ledger.carry_owed.0);
    }
}
