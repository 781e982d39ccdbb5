//! A basket by its written rules, in exact rationals. It shares no code with the math crate.

use frs_basket::BasketError::{self, *};
use num_bigint::BigInt;
use num_rational::BigRational;

pub const HOLDERS: usize = 3;
/// The vault's place among a component's accounts, after the holders'.
pub const VAULT: usize = HOLDERS;

#[derive(Clone, Copy, Debug)]
pub enum Action {
    Mint {
        baskets: u64,
    },
    Redeem {
        baskets: u64,
        deferred: u8,
        minimums: Option<Minimums>,
    },
    Claim {
        chosen: u8,
        minimums: Option<Minimums>,
    },
    Send {
        baskets: u64,
        to: usize,
    },
    Burn {
        baskets: u64,
    },
    Give {
        part: usize,
        tokens: u64,
    },
    /// The permanent delegate moves tokens from the vault to the holder.
    Drain {
        part: usize,
        tokens: u64,
    },
    Pause {
        part: usize,
        on: bool,
    },
    Freeze {
        part: usize,
        account: usize,
        on: bool,
    },
}

/// The first `listed` of `amounts` are given to the program. An action without any uses the
/// instruction that takes none.
#[derive(Clone, Copy, Debug)]
pub struct Minimums {
    pub amounts: [u64; 9],
    pub listed: usize,
}

/// One of the program's errors, or `None` for one of Anchor's or Token-2022's.
pub type Fault = Option<BasketError>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Part {
    pub share: u64,
    pub tokens: [u64; HOLDERS + 1],
    pub frozen: [bool; HOLDERS + 1],
    pub claims: [u64; HOLDERS],
    pub paused: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Model {
    pub parts: Vec<Part>,
    pub baskets: [u64; HOLDERS],
    pub sequence: u64,
}

/// Every reason that there is to refuse a step.
#[derive(Default)]
struct Faults(Vec<Fault>);

impl Faults {
    fn note(&mut self, applies: bool, fault: impl Into<Fault>) {
        self.0.extend(applies.then(|| fault.into()));
    }

    /// `full` is what each component would have paid, were no vault short.
    fn bound(&mut self, minimums: Option<Minimums>, full: &[u64], paid: &[u64]) {
        let Some(Minimums { amounts, listed }) = minimums else { return };
        for (index, amount) in amounts.into_iter().enumerate() {
            let at = |list: &[u64]| list.get(index).copied().unwrap_or(0);
            self.note(at(paid) < if index < listed { amount } else { at(full) }, BelowMinimum);
        }
    }
}

fn ratio(top: impl Into<BigInt>, bottom: impl Into<BigInt>) -> BigRational {
    BigRational::new_raw(top.into(), bottom.into())
}

fn whole(value: BigRational) -> u128 {
    value.to_integer().try_into().unwrap()
}

impl Part {
    fn behind(&self, baskets: u64) -> BigRational {
        ratio(BigInt::from(baskets) * self.share, 1_000_000_000)
    }

    pub fn owed(&self, supply: u64) -> u128 {
        whole(self.behind(supply).ceil()) + u128::from(self.claims.iter().sum::<u64>())
    }

    pub fn shortfall(&self, supply: u64) -> u128 {
        self.owed(supply).saturating_sub(self.tokens[VAULT].into())
    }

    /// What a vault that owes `owed` pays for `due`.
    fn payout(&self, due: u64, owed: u128) -> u128 {
        let held = u128::from(self.tokens[VAULT]).min(owed);
        whole(ratio(BigInt::from(due) * held, owed.max(1)).floor())
    }

    /// Returns what moved. `named` is whether the program, and not Token-2022, would refuse.
    fn shift(
        &mut self,
        [from, to]: [usize; 2],
        tokens: u128,
        named: bool,
        faults: &mut Faults,
    ) -> u64 {
        let name = |error| Some(error).filter(|_| named);
        faults.note(self.paused, name(ComponentPaused));
        faults.note(self.frozen[from] || self.frozen[to], name(AccountFrozen));
        faults.note(tokens > u64::MAX.into(), Overflow);
        faults.note(tokens > self.tokens[from].into(), name(InsufficientTokens));
        let tokens = tokens.min(self.tokens[from].into()) as u64;
        self.tokens[from] -= tokens;
        self.tokens[to] += tokens;
        tokens
    }
}

impl Model {
    pub fn supply(&self) -> u64 {
        self.baskets.iter().sum()
    }

    /// Takes a step, and returns what its event must say was paid; or else why it must be refused.
    pub fn step(&mut self, by: usize, action: Action) -> Result<Option<Vec<u64>>, Vec<Fault>> {
        let (mut next, mut faults) = (self.clone(), Faults::default());
        let paid = next.attempt(by, action, &mut faults);
        if !faults.0.is_empty() {
            return Err(faults.0);
        }
        next.sequence += u64::from(paid.is_some());
        *self = next;
        Ok(paid)
    }

    fn attempt(&mut self, by: usize, action: Action, faults: &mut Faults) -> Option<Vec<u64>> {
        match action {
            Action::Mint { baskets } => return Some(self.mint(by, baskets, faults)),
            Action::Redeem { baskets, deferred, minimums } => {
                let held = baskets.min(self.baskets[by]);
                let full = self.of_each(!deferred, |part| whole(part.behind(held).floor()) as u64);
                let paid = self.redeem(by, baskets, deferred, faults);
                faults.bound(minimums, &full, &paid);
                return Some(paid);
            }
            Action::Claim { chosen, minimums } => {
                let full = self.of_each(chosen, |part| part.claims[by]);
                let paid = self.claim(by, chosen, faults);
                faults.bound(minimums, &full, &paid);
                return Some(paid);
            }
            Action::Send { baskets, to } => {
                self.baskets[to] += self.take(by, baskets, None, faults)
            }
            Action::Burn { baskets } => _ = self.take(by, baskets, None, faults),
            Action::Give { part, tokens } => {
                _ = self.parts[part].shift([by, VAULT], tokens.into(), false, faults)
            }
            Action::Drain { part, tokens } => {
                _ = self.parts[part].shift([VAULT, by], tokens.into(), false, faults)
            }
            Action::Pause { part, on } => self.parts[part].paused = on,
            Action::Freeze { part, account, on } => {
                faults.note(self.parts[part].frozen[account] == on, None);
                self.parts[part].frozen[account] = on;
            }
        }
        None
    }

    /// The `amount` of each component that is `moving`, and 0 of the others.
    fn of_each(&self, moving: u8, amount: impl Fn(&Part) -> u64) -> Vec<u64> {
        let each = self.parts.iter().enumerate();
        each.map(|(index, part)| if moving >> index & 1 == 1 { amount(part) } else { 0 }).collect()
    }

    fn take(&mut self, from: usize, baskets: u64, fault: Fault, faults: &mut Faults) -> u64 {
        faults.note(baskets > self.baskets[from], fault);
        let taken = baskets.min(self.baskets[from]);
        self.baskets[from] -= taken;
        taken
    }

    fn mint(&mut self, by: usize, baskets: u64, faults: &mut Faults) -> Vec<u64> {
        let supply = self.supply();
        faults.note(baskets == 0, ZeroAmount);
        faults.note(supply.checked_add(baskets).is_none(), Overflow);
        self.baskets[by] = self.baskets[by].saturating_add(baskets);
        let pay = |part: &mut Part| {
            faults.note(part.shortfall(supply) > 0, VaultShort);
            part.shift([by, VAULT], whole(part.behind(baskets).ceil()), true, faults)
        };
        self.parts.iter_mut().map(pay).collect()
    }

    fn redeem(&mut self, by: usize, baskets: u64, deferred: u8, faults: &mut Faults) -> Vec<u64> {
        let supply = self.supply();
        faults.note(u32::from(deferred) >> self.parts.len() != 0, NoSuchComponent);
        let baskets = self.take(by, baskets, Some(InsufficientTokens), faults);
        let due = |part: &Part| whole(part.behind(baskets).floor()) as u64;
        faults.note(self.parts.iter().all(|part| due(part) == 0), ZeroAmount);
        let pay = |(index, part): (usize, &mut Part)| {
            if deferred >> index & 1 == 1 {
                part.claims[by] += due(part);
                return 0;
            }
            part.shift([VAULT, by], part.payout(due(part), part.owed(supply)), true, faults)
        };
        self.parts.iter_mut().enumerate().map(pay).collect()
    }

    fn claim(&mut self, by: usize, chosen: u8, faults: &mut Faults) -> Vec<u64> {
        let supply = self.supply();
        faults.note(self.parts.iter().all(|part| part.claims[by] == 0), None);
        faults.note(chosen == 0, NothingToClaim);
        faults.note(u32::from(chosen) >> self.parts.len() != 0, NoSuchComponent);
        let pay = |(index, part): (usize, &mut Part)| {
            if chosen >> index & 1 == 0 {
                return 0;
            }
            faults.note(part.claims[by] == 0, NothingToClaim);
            let paid = part.payout(part.claims[by], part.owed(supply));
            part.claims[by] = 0;
            part.shift([VAULT, by], paid, true, faults)
        };
        self.parts.iter_mut().enumerate().map(pay).collect()
    }
}
