//! What honest holders do when they know that a key is gone: the assumption of every drill.

use crate::{
    call::{Call, Signed},
    cast::{NOBODY, Slot, Value, key_at},
    token::Token,
};

/// What one holder sees to in its turn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Duty {
    Veto,
    Start,
    Second,
    PutRight,
}

/// The turns that follow each step of the clock, in order.
pub const DUTIES: &[Duty] = &[Duty::Veto, Duty::Start, Duty::Second, Duty::PutRight];

/// One holder's transaction. It makes only calls that the program accepts, and never tries again
/// before its next turn, so a thief can win by undoing each.
pub struct Turn {
    pub token: Token,
    pub calls: Vec<Signed>,
    gone: Value,
}

impl Turn {
    /// Does a `duty`, while the key `gone` is lost or stolen.
    pub fn take(token: Token, duty: Duty, gone: Value) -> Self {
        let mut turn = Self { token, calls: Vec::new(), gone };
        match duty {
            Duty::Veto => turn.veto(),
            Duty::Start => turn.recover(Slot::Heir, Call::Start),
            Duty::Second => turn.recover(Slot::Guardian, Call::Second),
            Duty::PutRight => turn.put_right(),
        }
        turn
    }

    /// If the admin is gone and there is no heir, the guardian vetoes all that it can. With an heir
    /// it vetoes only an honest handover of that role, which a thief could apply to end the recovery.
    fn veto(&mut self) {
        if self.token.value(Slot::Admin) != self.gone {
            return;
        }
        if self.token.value(Slot::Heir) == NOBODY {
            for slot in Slot::ALL {
                self.call_as(Slot::Guardian, Call::Cancel(slot));
            }
        } else if self.token.pending(Slot::Heir).is_some_and(|key| Slot::Heir.owns(key)) {
            self.call_as(Slot::Guardian, Call::Cancel(Slot::Heir));
        }
    }

    /// The heir and the guardian each do their `part` to replace an admin that is gone, and cancel
    /// any other recovery.
    fn recover(&mut self, role: Slot, part: fn(Value) -> Call) {
        let wanted = (self.token.value(Slot::Admin) == self.gone).then(|| self.spare(Slot::Admin));
        let claimant = self.token.claim().map(|claim| key_at(claim.new_admin));
        if let Some(key) = claimant.filter(|_| claimant != wanted) {
            self.call_as(role, Call::CancelRecovery(key));
        }
        if let Some(key) = wanted {
            self.call_as(role, part(key));
        }
    }

    /// A new admin takes over. The admin then replaces the key that is gone, and lifts any pause.
    fn put_right(&mut self) {
        self.call(self.spare(Slot::Admin), Call::Finish);
        for role in Slot::ROLES {
            let (spare, pending) = (self.spare(role), self.token.pending(role));
            if pending == Some(self.gone) {
                self.call_as(Slot::Admin, Call::Cancel(role));
            }
            if self.token.value(role) == self.gone {
                let is_proposed = pending == Some(spare);
                let call = if is_proposed { Call::Apply(role) } else { Call::Propose(role, spare) };
                self.call_as(Slot::Admin, call);
            }
        }
        self.call_as(Slot::Admin, Call::Unpause);
    }

    fn spare(&self, role: Slot) -> Value {
        let [first, second] = role.keys();
        if second == self.gone { first } else { second }
    }

    fn call_as(&mut self, role: Slot, call: Call) {
        let holder = self.token.value(role);
        if holder != self.gone && role.owns(holder) {
            self.call(holder, call);
        }
    }

    fn call(&mut self, by: Value, call: Call) {
        if let Some(token) = self.token.after((by, call)) {
            self.token = token;
            self.calls.push((by, call));
        }
    }
}

/// What honest holders may have begun before the key went: a handover, a recovery or a pause.
pub fn errands(token: &Token) -> Vec<Signed> {
    let [_, new_admin] = Slot::Admin.keys();
    let held = Slot::ROLES.into_iter().filter(|&role| token.value(role) != NOBODY);
    held.map(|role| (Slot::Admin, Call::Propose(role, role.keys()[1])))
        .chain([
            (Slot::Heir, Call::Start(new_admin)),
            (Slot::Guardian, Call::Second(new_admin)),
            (Slot::Guardian, Call::Pause),
        ])
        .map(|(role, call)| (token.value(role), call))
        .collect()
}
