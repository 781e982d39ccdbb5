//! What a transaction does, in its simulation and when it lands.

use std::time::Duration;

use frs_client::{
    Chain, Event, Landed, Prepared, Rehearsal, Signature, Snapshot, basket::BasketEvent,
    desk::DeskEvent,
};
use frs_math::Tokens;
use serde_json::{Value, json};

use crate::output::{basket, bridge, desk, event};

/// A node's index of transactions can lag its statuses.
const READS: usize = 4;
const READ_PAUSE: Duration = Duration::from_millis(500);

/// What a transaction emitted.
#[derive(Default)]
pub struct Effects {
    pub events: Vec<Event>,
    pub basket_events: Vec<BasketEvent>,
    pub desk_events: Vec<DeskEvent>,
    pub publications: Vec<frs_beacon::Published>,
    /// How much of a collection is not carry, if that is known.
    pub sent_in: Option<Tokens>,
    /// That of its request or rejection.
    pub memo: Option<String>,
}

impl From<Prepared> for Effects {
    fn from(Prepared { events, basket_events, desk_events, publications, .. }: Prepared) -> Self {
        Self { events, basket_events, desk_events, publications, ..Self::default() }
    }
}

impl From<Rehearsal> for Effects {
    fn from(Rehearsal { events, basket_events, desk_events, publications, .. }: Rehearsal) -> Self {
        Self { events, basket_events, desk_events, publications, ..Self::default() }
    }
}

impl Effects {
    /// Those of a transaction that has landed, if the node can show them.
    pub async fn read(chain: &Chain, signature: &Signature) -> Option<Self> {
        let mut found = chain.transaction_json(signature).await.ok()?;
        for _ in 1..READS {
            if found.is_none() {
                tokio::time::sleep(READ_PAUSE).await;
                found = chain.transaction_json(signature).await.ok()?;
            }
        }
        let [ours, baskets, desks, beacon] =
            [chain.program(), chain.basket_program(), chain.desk_program(), chain.beacon_program()]
                .map(|program| Landed::parse(&program, found.as_ref()?).ok());
        let ours = ours?;
        Some(Self {
            memo: ours.events.iter().find_map(|it| ours.memo(it)).map(Into::into),
            events: ours.events,
            basket_events: BasketEvent::among(&baskets?.unknown_events),
            desk_events: DeskEvent::among(&desks?.unknown_events),
            publications: frs_client::bridge::publications(&beacon?.unknown_events),
            sent_in: None,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.events.is_empty()
            && self.basket_events.is_empty()
            && self.desk_events.is_empty()
            && self.publications.is_empty()
    }

    /// What the payer's cost beyond the fee is for.
    pub fn cost_name(&self) -> &'static str {
        if self.publications.is_empty() { "Rent" } else { "Rent and delivery" }
    }

    pub fn sentences(&self, unit: &str, components: &[Snapshot]) -> Vec<String> {
        let own = self.events.iter().flat_map(|it| event::sentences(it, unit, self.sent_in));
        own.chain(self.memo.iter().map(|memo| format!("Memo: {memo}")))
            .chain(self.basket_events.iter().flat_map(|it| basket::sentences(it, components)))
            .chain(self.desk_events.iter().flat_map(|it| desk::sentences(it, unit)))
            .chain(self.publications.iter().map(bridge::sentence))
            .collect()
    }

    pub fn json(&self, components: &[Snapshot]) -> Vec<Value> {
        let own = self.events.iter().map(|it| event::json(it, self.sent_in, self.memo.as_deref()));
        own.chain(self.basket_events.iter().map(|it| basket::json(it, components)))
            .chain(self.desk_events.iter().map(desk::json))
            .chain(self.publications.iter().map(bridge::event))
            .collect()
    }

    /// Whether both do the same for their signer. The time, the carry that is settled on the way and
    /// the books afterwards are not compared: anyone's transaction can move those.
    pub fn agree(&self, other: &Self, components: &[Snapshot]) -> bool {
        let work = |effects: &Self| {
            let own = effects.events.iter().map(|it| json!([it.name(), event::own_fields(it)]));
            let of_basket = effects.basket_events.iter().map(|it| {
                let mut json = basket::json(it, components);
                (json["sequence"], json["time"]) = (Value::Null, Value::Null);
                json
            });
            let sent = effects.publications.iter().map(|it| json!([it.domain, it.cost]));
            let of_desk = effects.desk_events.iter().map(desk::own_fields);
            Vec::from_iter(own.chain(of_basket).chain(of_desk).chain(sent))
        };
        work(self) == work(other)
    }

    /// A sentence for each part of this that its instruction leaves open.
    pub fn caveats(&self) -> impl Iterator<Item = String> {
        self.events.iter().filter_map(caveat).map(|open| format!("{open} when it executes."))
    }

    /// Whether it could land on something other than what it shows, and not only on more carry.
    pub fn is_open(&self) -> bool {
        let mut others = self.events.iter().filter(|it| !matches!(it, Event::CarryCollected(_)));
        others.any(|it| caveat(it).is_some())
    }
}

fn caveat(event: &Event) -> Option<String> {
    Some(match event {
        Event::ChangeCancelled(it) => {
            format!("It cancels whichever change of the {} is pending", event::change(&it.change).0)
        }
        Event::HeirCancelled(_) => "It cancels whichever change of the heir is pending".into(),
        Event::RateCancelled(_) => "It cancels whichever change of the rate is pending".into(),
        Event::PauseSet(it) if !it.paused => "It lifts whichever pause holds".into(),
        Event::RequestReturned(it) => {
            format!("It returns whichever of the holder's requests has the id {}", it.id)
        }
        Event::CarryCollected(_) => "It pays this beneficiary whatever the collector holds".into(),
        _ => return None,
    })
}
