//! One key is lost or stolen, and the [honest](crate::honest) holders answer.
//!
//! A round is a step of the clock and then each holder's turn. Before and after each of those, a
//! stranger makes any number of calls, signed by its own key or the stolen one, to give a role to
//! itself or to nobody, or do whatever else the program allows. Nothing can stop the rounds,
//! so what holds after the last is sure to come about.

use stateright::{Model, Property};

use crate::{
    call::{Call, Signed, date, tell},
    cast::{NOBODY, STRANGERS, Slot, Value, key_at, name},
    honest::{Duty, Turn, errands},
    token::{HELD, Pace, Token, VAULT},
};

/// The rounds by which all must be put right.
pub const ROUNDS: usize = 4;
/// The thief proposes no more while this many changes are pending.
pub const PENDING: usize = 2;
/// The most steps of the clock that pass before the key goes, enough for a notice to end.
pub const PRELUDE_STEPS: usize = 2;

pub const UNBACKED: &str = "the thief issues unbacked";
pub const CONTROL: &str = "honest holders lose control";
pub const LOCKED: &str = "redemption stays locked";

const STRANGER: Value = STRANGERS[0];

#[derive(Clone, Copy)]
pub struct Drill {
    /// Either of this role's keys goes: its holder, or a successor.
    pub role: Slot,
    pub stolen: bool,
    pub has_heir: bool,
    pub pace: Pace,
    pub duties: &'static [Duty],
    /// The most honest calls before the key goes.
    pub errands: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash)]
pub struct Scene {
    pub token: Token,
    phase: Phase,
}

#[derive(Clone, Copy, Debug, PartialEq, Hash)]
enum Phase {
    Prelude { errands: usize, steps: usize },
    Alarm { gone: Value, round: usize, beat: usize },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Call(Signed),
    Wait,
    Lose(Value),
    Turn { duty: Duty, gone: Value },
}

impl Scene {
    /// The key that is gone, once the last round is over.
    fn ended(&self) -> Option<Value> {
        match self.phase {
            Phase::Alarm { gone, round: ROUNDS, .. } => Some(gone),
            _ => None,
        }
    }
}

impl Drill {
    fn hostile_calls(&self, token: &Token, gone: Value) -> Vec<Signed> {
        let keys = [STRANGER, gone];
        let signers = if self.stolen { &keys[..] } else { &keys[..1] };
        let pending = Slot::ALL.map(|slot| token.pending(slot).is_some());
        let has_room = pending.iter().filter(|&&is| is).count() < PENDING;
        let mut calls: Vec<_> =
            token.calls(signers, &[STRANGER], |slot| has_room || pending[slot as usize]).collect();
        for &by in signers {
            calls.extend([(by, Call::Attest(0)), (by, Call::Attest(2 * VAULT))]);
            calls.extend((!token.is_unbacked()).then_some((by, Call::Issue)));
            // A thief can redeem only what it has issued to itself.
            calls.extend((token.config.reserve > HELD).then_some((by, Call::Redeem)));
        }
        calls
    }

    /// Whether honest holders chose `value`. They never change a limit or the rate.
    fn is_theirs(&self, slot: Slot, value: Value) -> bool {
        match slot {
            Slot::Heir if !self.has_heir => value == NOBODY,
            _ if slot.is_role() => slot.owns(value),
            _ => value == 0,
        }
    }

    /// No role or limit ever goes the thief's way, and in the end it has nothing, even pending.
    /// The rate is exempt until then: a recovery does not hold it up, and the cap bounds it.
    fn is_in_honest_hands(&self, scene: &Scene) -> bool {
        let token = &scene.token;
        let is_kept = |slot| slot == Slot::Rate || self.is_theirs(slot, token.value(slot));
        let is_rid_of = |gone: Value| {
            let is_safe = |slot: Slot, value| value != gone || !slot.is_role();
            let may_come = |slot, value| self.is_theirs(slot, value) && is_safe(slot, value);
            token.claim().is_none_or(|claim| may_come(Slot::Admin, key_at(claim.new_admin)))
                && Slot::ALL.into_iter().all(|slot| {
                    is_safe(slot, token.value(slot))
                        && token.pending(slot).is_none_or(|next| may_come(slot, next))
                })
        };
        Slot::ALL.into_iter().all(is_kept) && scene.ended().is_none_or(is_rid_of)
    }

    fn ends_redeemable(&self, scene: &Scene) -> bool {
        scene.ended().is_none_or(|gone| {
            let mut issuers = Slot::Issuer.keys().into_iter().filter(|&key| key != gone);
            issuers.any(|by| scene.token.after((by, Call::Redeem)).is_some())
        })
    }

    /// Whether the key that is gone holds its role and does, or leaves, the harm that it can.
    fn is_in_danger(&self, scene: &Scene) -> bool {
        let Scene { token, phase: Phase::Alarm { gone, .. } } = scene else { return false };
        let config = &token.config;
        token.value(self.role) == *gone
            && match (self.stolen, self.role) {
                (true, Slot::Admin) => {
                    token.pending(Slot::Guardian) == Some(STRANGER)
                        && config.guardian.ready_at <= token.now()
                }
                (true, Slot::Issuer) => config.removals().0 > 0,
                (true, Slot::Attestor) => config.attestation.amount > VAULT,
                (true, Slot::Heir) => {
                    token.claim().is_some_and(|c| key_at(c.new_admin) == STRANGER)
                }
                _ => config.paused != 0,
            }
    }
}

impl Model for Drill {
    type State = Scene;
    type Action = Move;

    fn init_states(&self) -> Vec<Scene> {
        let holder =
            |role: Slot| if role != Slot::Heir || self.has_heir { role.keys()[0] } else { NOBODY };
        let token = Token::new(Slot::ROLES.map(holder), self.pace);
        let count = (token.value(Slot::Attestor), Call::Attest(VAULT));
        let token = token.after(count).expect("the attestor can attest");
        vec![Scene { token, phase: Phase::Prelude { errands: 0, steps: 0 } }]
    }

    fn actions(&self, scene: &Scene, moves: &mut Vec<Move>) {
        match scene.phase {
            Phase::Prelude { errands: done, steps } => {
                moves.extend(self.role.keys().map(Move::Lose));
                moves.extend((steps < PRELUDE_STEPS).then_some(Move::Wait));
                if done < self.errands {
                    moves.extend(errands(&scene.token).into_iter().map(Move::Call));
                }
            }
            Phase::Alarm { gone, beat, .. } => {
                moves.extend(self.hostile_calls(&scene.token, gone).into_iter().map(Move::Call));
                if scene.ended().is_none() {
                    let turn =
                        beat.checked_sub(1).map(|nth| Move::Turn { duty: self.duties[nth], gone });
                    moves.push(turn.unwrap_or(Move::Wait));
                }
            }
        }
    }

    fn next_state(&self, last: &Scene, action: Move) -> Option<Scene> {
        let token = match action {
            Move::Call(signed) => last.token.after(signed)?,
            Move::Wait => last.token.later(),
            Move::Lose(_) => last.token,
            Move::Turn { duty, gone } => Turn::take(last.token, duty, gone).token,
        };
        let mut phase = last.phase;
        match (&mut phase, action) {
            (_, Move::Lose(gone)) => phase = Phase::Alarm { gone, round: 0, beat: 0 },
            (Phase::Prelude { steps, .. }, Move::Wait) => *steps += 1,
            (Phase::Prelude { errands, .. }, _) => *errands += 1,
            (Phase::Alarm { .. }, Move::Call(_)) => {}
            (Phase::Alarm { beat, .. }, _) if *beat < self.duties.len() => *beat += 1,
            (Phase::Alarm { round, beat, .. }, _) => (*round, *beat) = (*round + 1, 0),
        }
        Some(Scene { token, phase })
    }

    fn format_step(&self, Scene { token, .. }: &Scene, action: Move) -> Option<String> {
        let fate = if self.stolen { "stolen" } else { "lost" };
        Some(match action {
            Move::Call(signed) => tell(token, signed),
            Move::Wait => format!("{}  comes", date(&token.later())),
            Move::Lose(key) => format!("{}  {} is {fate}", date(token), name(key)),
            Move::Turn { duty, gone } => {
                let calls = Turn::take(*token, duty, gone).calls;
                calls.into_iter().map(|signed| tell(token, signed) + "\n").collect()
            }
        })
    }

    fn properties(&self) -> Vec<Property<Self>> {
        vec![
            Property::<Self>::always(UNBACKED, |_, scene| !scene.token.is_unbacked()),
            Property::always(CONTROL, Self::is_in_honest_hands),
            Property::always(LOCKED, Self::ends_redeemable),
            Property::sometimes("danger", Self::is_in_danger),
            Property::<Self>::sometimes("last round", |_, scene| scene.ended().is_some()),
        ]
    }
}
