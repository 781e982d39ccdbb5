//! What a transaction does, in its simulation and when it lands.

use frs_client::{Emitted, Event, Snapshot};
use frs_math::Tokens;
use serde_json::{Value, json};

use crate::output::{basket, bridge, desk, event, text::setting};

#[derive(Default)]
pub struct Effects {
    pub emitted: Emitted,
    /// How much of a collection is not carry, if that is known.
    pub sent_in: Option<Tokens>,
}

impl Effects {
    pub fn of(emitted: impl Into<Emitted>) -> Self {
        Self { emitted: emitted.into(), sent_in: None }
    }

    /// What the payer's cost beyond the fee is for.
    pub fn cost_name(&self) -> &'static str {
        if self.emitted.publications.is_empty() { "Rent" } else { "Rent and delivery" }
    }

    pub fn sentences(&self, unit: &str, components: &[Snapshot]) -> Vec<String> {
        let Emitted { events, basket_events, desk_events, publications, memo, .. } = &self.emitted;
        let own = events.iter().flat_map(|it| event::sentences(it, unit, self.sent_in));
        own.chain(memo.iter().map(|memo| format!("Memo: {memo}")))
            .chain(basket_events.iter().flat_map(|it| basket::sentences(it, components)))
            .chain(desk_events.iter().flat_map(|it| desk::sentences(it, unit)))
            .chain(publications.iter().map(bridge::sentence))
            .collect()
    }

    pub fn json(&self, components: &[Snapshot]) -> Vec<Value> {
        let Emitted { events, basket_events, desk_events, publications, memo, .. } = &self.emitted;
        let own = events.iter().map(|it| event::json(it, self.sent_in, memo.as_deref()));
        own.chain(basket_events.iter().map(|it| basket::json(it, components)))
            .chain(desk_events.iter().map(desk::json))
            .chain(publications.iter().map(bridge::event))
            .collect()
    }

    /// Whether both do the same for their signer. The time, the carry that is settled on the way and
    /// the books afterwards are not compared: anyone's transaction can move those.
    pub fn agree(&self, other: &Self, components: &[Snapshot]) -> bool {
        let work = |effects: &Emitted| {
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
        work(&self.emitted) == work(&other.emitted)
    }

    /// A sentence for each part of this that its instruction leaves open.
    pub fn caveats(&self) -> impl Iterator<Item = String> {
        self.emitted
            .events
            .iter()
            .filter_map(caveat)
            .map(|open| format!("{open} when it executes."))
    }

    /// Whether it could land on something other than what it shows, and not only on more carry.
    pub fn is_open(&self) -> bool {
        let mut others =
            self.emitted.events.iter().filter(|it| !matches!(it, Event::CarryCollected(_)));
        others.any(|it| caveat(it).is_some())
    }
}

fn caveat(event: &Event) -> Option<String> {
    Some(match event {
        Event::ChangeCancelled(it) => {
            format!(
                "It cancels whichever change of the {} is pending",
                setting(it.change.setting())
            )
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
