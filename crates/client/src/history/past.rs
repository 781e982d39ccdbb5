//! A token as it stood at an earlier time.

use frs_math::Tokens;

use super::Audited;
use crate::{Error, Result, Snapshot, audit::Replay};

impl Audited {
    /// The token after every event up to `time`, or `None` if it did not exist yet. Only its `config`,
    /// its supply and its time are of then: the rest of the mint leaves no events. A burn outside
    /// the program counts from the settlement that booked it.
    pub fn at(&self, time: u64) -> Result<Option<Snapshot>> {
        let broken = || Error::Incomplete("the token's history is not whole".into());
        if !self.audit.is_whole() {
            return Err(broken());
        }
        let mut events = Vec::from_iter(self.transactions.iter().flat_map(|it| &it.events));
        events.retain(|it| it.header().time <= time && it.header().sequence <= self.audit.events);
        events.sort_by_key(|event| event.header().sequence);
        let mut replay = Replay::new(self.snapshot.token);
        events.iter().try_for_each(|event| replay.apply(event)).map_err(|_| broken())?;

        let mut past =
            Snapshot { config: *replay.config(), time, slot: 0, ..self.snapshot.clone() };
        past.mint.supply = Tokens(past.config.supply);
        Ok((!events.is_empty()).then_some(past))
    }
}
