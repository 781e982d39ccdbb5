//! The events of all of FRS's programs, in one transaction.

use frs_beacon::Published;

use crate::{Event, UnknownEvent, basket::BasketEvent, bridge::publications, desk::DeskEvent};

/// What a transaction emitted, in its simulation or when it landed.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Emitted {
    pub events: Vec<Event>,
    pub basket_events: Vec<BasketEvent>,
    pub desk_events: Vec<DeskEvent>,
    pub publications: Vec<Published>,
    /// That of its request or rejection, which is untrusted text. A simulation does not show it.
    pub memo: Option<String>,
}

impl Emitted {
    /// FRS's `events`, and those of the basket program, the desk program and the beacon.
    pub(crate) fn new(
        events: Vec<Event>,
        [baskets, desks, beacon]: [Vec<UnknownEvent>; 3],
    ) -> Self {
        let (basket_events, desk_events) = (BasketEvent::among(&baskets), DeskEvent::among(&desks));
        Self { events, basket_events, desk_events, publications: publications(&beacon), memo: None }
    }

    /// Whether it has no event that this release knows.
    pub fn is_empty(&self) -> bool {
        self.events.is_empty()
            && self.basket_events.is_empty()
            && self.desk_events.is_empty()
            && self.publications.is_empty()
    }
}
