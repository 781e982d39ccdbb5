//! No change skips its notice, though two keys hold every role and do whatever they like.

use std::hash::{Hash, Hasher};

use frs_math::DAY;
use stateright::{Model, Property};

use crate::{
    call::{Call, Signed, date, tell},
    cast::{STRANGERS, Slot, Value},
    token::{Pace, Token},
};

/// No more is proposed while this many settings are pending or not as they were created.
pub const DISTURBED: usize = 2;

#[derive(Clone)]
pub struct Notice {
    created: Token,
}

/// A value that was announced, and the earliest time at which holders should meet it.
type Promise = Option<(Value, u64)>;

/// The token, beside what a holder who saw only the accepted calls would expect of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Watch {
    token: Token,
    changes: [Promise; Slot::ALL.len()],
    recovery: Promise,
    surprised: bool,
}

impl Notice {
    pub fn new(pace: Pace) -> Self {
        let [a, b] = STRANGERS;
        Self { created: Token::new([a, a, b, b, a, a], pace) }
    }

    fn has_changed(&self, token: &Token, slot: Slot) -> bool {
        token.value(slot) != self.created.value(slot)
    }

    fn changes<const SLOT: usize>() -> Property<Self> {
        Property::<Self>::sometimes(Slot::ALL[SLOT].name(), |model, watch| {
            model.has_changed(&watch.token, Slot::ALL[SLOT])
        })
    }
}

impl Watch {
    /// Compares the token with what it was `before`, by the promises made until then.
    fn compare(&mut self, before: &Token) {
        let now = self.token.now();
        for slot in Slot::ALL {
            let value = self.token.value(slot);
            if value != before.value(slot) {
                let allows =
                    |promise: Promise| promise.is_some_and(|(v, at)| v == value && at <= now);
                let recovered = slot == Slot::Admin && allows(self.recovery);
                self.surprised |= !(allows(self.changes[slot as usize].take()) || recovered);
            }
        }
    }

    /// The waits are the documented ones, and deliberately not read from the program.
    fn hear(&mut self, call: Call, notice: u64) {
        let now = self.token.now();
        match call {
            Call::Propose(slot, value) => self.changes[slot as usize] = Some((value, now + notice)),
            Call::RushRate(level) => self.hear(Call::Propose(Slot::Rate, level), notice),
            Call::Cancel(slot) => self.changes[slot as usize] = None,
            Call::Start(key) => self.recovery = Some((key, now + (2 * notice).max(90 * DAY))),
            Call::Second(key) => self.recovery = Some((key, now + notice)),
            Call::CancelRecovery(_) | Call::Apply(Slot::Heir) => self.recovery = None,
            Call::Finish => (self.changes, self.recovery) = Default::default(),
            _ => {}
        }
    }

    fn can_finish(&self, seconded: bool) -> bool {
        self.token.claim().is_some_and(|claim| claim.seconded == seconded)
            && STRANGERS.iter().any(|&by| self.token.after((by, Call::Finish)).is_some())
    }
}

impl Hash for Watch {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (&self.token, self.surprised).hash(hasher);
        for promise in self.changes.iter().chain([&self.recovery]) {
            promise.map(|(value, at)| (value, self.token.steps_to(at))).hash(hasher);
        }
    }
}

impl Model for Notice {
    type State = Watch;
    /// A call, or else a step of the clock.
    type Action = Option<Signed>;

    fn init_states(&self) -> Vec<Watch> {
        let (changes, recovery) = Default::default();
        vec![Watch { token: self.created, changes, recovery, surprised: false }]
    }

    fn actions(&self, Watch { token, .. }: &Watch, actions: &mut Vec<Self::Action>) {
        let disturbed =
            Slot::ALL.map(|slot| token.pending(slot).is_some() || self.has_changed(token, slot));
        let has_room = disturbed.iter().filter(|&&is| is).count() < DISTURBED;
        let calls =
            token.calls(&STRANGERS, &STRANGERS, |slot| has_room || disturbed[slot as usize]);
        actions.extend(calls.map(Some).chain([None]));
    }

    fn next_state(&self, last: &Watch, action: Self::Action) -> Option<Watch> {
        let token = match action {
            Some(signed) => last.token.after(signed)?,
            None => last.token.later(),
        };
        let mut next = Watch { token, ..*last };
        next.recovery.take_if(|(_, at)| token.now() > *at + 30 * DAY);
        next.compare(&last.token);
        if let Some((_, call)) = action {
            next.hear(call, self.created.config.notice);
        }
        Some(next)
    }

    fn format_step(&self, last: &Watch, action: Self::Action) -> Option<String> {
        let comes = || format!("{}  comes", date(&last.token.later()));
        Some(action.map_or_else(comes, |signed| tell(&last.token, signed)))
    }

    fn properties(&self) -> Vec<Property<Self>> {
        vec![
            Property::<Self>::always("a change skips its notice", |_, watch| !watch.surprised),
            Property::<Self>::sometimes("lone recovery", |_, watch| watch.can_finish(false)),
            Property::<Self>::sometimes("seconded recovery", |_, watch| watch.can_finish(true)),
            Self::changes::<0>(),
            Self::changes::<1>(),
            Self::changes::<2>(),
            Self::changes::<3>(),
            Self::changes::<4>(),
            Self::changes::<5>(),
            Self::changes::<6>(),
            Self::changes::<7>(),
            Self::changes::<8>(),
        ]
    }
}
