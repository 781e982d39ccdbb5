//! A desk by its rules alone. It shares no arithmetic with the math crate, and keeps each trade where
//! the program keeps sums by the hour.

use frs_desk::DeskError::{self, *};

pub const ONE: u128 = 1_000_000_000;
pub const HOUR: u64 = 3_600;
/// The owner is the first. Any of them may be made the pricer, and any may trade.
pub const PEOPLE: usize = 3;
pub const VAULT: usize = PEOPLE;
pub const TOKEN: usize = 0;
pub const CASH: usize = 1;
pub const ALL: u64 = u64::MAX;

#[derive(Clone, Copy, Debug)]
pub enum Action {
    Set {
        pricer: Option<usize>,
        floor: Option<u64>,
        ceiling: Option<u64>,
        limit: Option<u64>,
    },
    Price {
        bid: u64,
        ask: u64,
        until: u64,
    },
    Trade {
        buys: bool,
        tokens: u64,
        bound: u64,
        deadline: u64,
    },
    Fund {
        amounts: [u64; 2],
    },
    Withdraw {
        amounts: [u64; 2],
    },
    /// Closes it, and opens it again on the same terms.
    Reopen {
        leave: [bool; 2],
    },
    Pause {
        on: bool,
    },
    Count {
        is_short: bool,
    },
    Freeze {
        leg: usize,
        account: usize,
        on: bool,
    },
    Crank,
}

/// All that the accounts hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct State {
    pub pricer: usize,
    pub floor: u64,
    pub ceiling: u64,
    pub limit: u64,
    pub bid: u64,
    pub ask: u64,
    pub until: u64,
    pub sequence: u64,
    pub trades: u64,
    pub held: [[u64; PEOPLE + 1]; 2],
    pub frozen: [[bool; PEOPLE + 1]; 2],
}

#[derive(Clone, Copy, Debug)]
pub struct Past {
    pub time: u64,
    pub buys: bool,
    pub asset: u128,
}

#[derive(Clone, Debug, Default)]
pub struct Model {
    pub state: State,
    pub decimals: u8,
    pub rate: u64,
    /// The seconds between two steps of q.
    pub interval: u64,
    pub start: u64,
    pub now: u64,
    pub is_paused: bool,
    pub is_short: bool,
    pub past: Vec<Past>,
}

/// What a trade's event must say: q, the asset and the cash.
pub type Figures = Option<[u128; 3]>;

impl Model {
    pub fn q(&self) -> u128 {
        let age = u128::from((self.now - self.start) / self.interval * self.interval);
        ONE.saturating_sub(u128::from(self.rate) * age / (365 * 86_400)).max(ONE / 10)
    }

    /// What the smallest unit of cash is in asset × price.
    pub fn scale(&self) -> u128 {
        10u128.pow(18 - u32::from(self.decimals))
    }

    /// The asset and the cash of a trade.
    pub fn amounts(&self, buys: bool, tokens: u64) -> (u128, u128) {
        let divide = |a: u128, b: u128| if buys { a.div_ceil(b) } else { a / b };
        let asset = divide(u128::from(tokens) * self.q(), ONE);
        let price = if buys { self.state.ask } else { self.state.bid };
        (asset, divide(asset * u128::from(price), self.scale()))
    }

    /// A trade counts until 25 clock hours have begun after its own.
    pub fn room(&self, buys: bool) -> u128 {
        let counts = |it: &&Past| it.buys == buys && self.now / HOUR < it.time / HOUR + 25;
        u128::from(self.state.limit)
            .saturating_sub(self.past.iter().filter(counts).map(|it| it.asset).sum())
    }

    /// Does it, or gives every reason why not.
    pub fn step(&mut self, by: usize, action: Action) -> Result<Figures, Vec<DeskError>> {
        let (mut next, mut reasons, mut figures) = (self.state, Vec::new(), None);
        let mut rule = |is_broken: bool, reason| reasons.extend(is_broken.then_some(reason));
        let mut moves = Vec::new();
        let taken =
            |leg: usize, amount| if amount == ALL { self.state.held[leg][VAULT] } else { amount };
        next.sequence += 1;
        match action {
            Action::Set { pricer, floor, ceiling, limit } => {
                rule(by != 0, NotOwner);
                (next.pricer, next.limit) =
                    (pricer.unwrap_or(next.pricer), limit.unwrap_or(next.limit));
                (next.floor, next.ceiling) =
                    (floor.unwrap_or(next.floor), ceiling.unwrap_or(next.ceiling));
                let is_outside = next.bid > next.ceiling || (1..next.floor).contains(&next.ask);
                if next.bid + next.ask > 0 && (is_outside || next.pricer != self.state.pricer) {
                    (next.bid, next.ask, next.until) = (0, 0, 0);
                }
            }
            Action::Price { bid, ask, until } => {
                rule(by != next.pricer, NotPricer);
                rule(bid + ask > 0 && until <= self.now, QuoteExpired);
                rule((1..bid).contains(&ask), BidAboveAsk);
                rule((1..next.floor).contains(&ask), AskBelowFloor);
                rule(bid > next.ceiling, BidAboveCeiling);
                (next.bid, next.ask, next.until) = (bid, ask, until);
            }
            Action::Trade { buys, tokens, bound, deadline } => {
                let (asset, cash) = self.amounts(buys, tokens);
                rule(deadline < self.now, DeadlinePassed);
                rule(self.is_paused, TokenPaused);
                rule(self.is_short, CountShort);
                rule(buys && next.ask == 0, NoAsk);
                rule(!buys && next.bid == 0, NoBid);
                rule(next.until <= self.now, QuoteExpired);
                rule(cash == 0, ZeroAmount);
                rule(cash > u64::MAX.into(), Overflow);
                rule(if buys { cash > bound.into() } else { cash < bound.into() }, PastBound);
                rule(asset > self.room(buys), DailyLimitExceeded);
                moves = vec![(TOKEN, !buys, tokens), (CASH, buys, cash as u64)];
                (next.trades, figures) = (next.trades + 1, Some([self.q(), asset, cash]));
            }
            Action::Fund { amounts } | Action::Withdraw { amounts } => {
                let funds = matches!(action, Action::Fund { .. });
                let amount =
                    |leg: usize| if funds { amounts[leg] } else { taken(leg, amounts[leg]) };
                rule(by != 0, NotOwner);
                rule((amount(TOKEN), amount(CASH)) == (0, 0), ZeroAmount);
                moves = vec![(TOKEN, funds, amount(TOKEN)), (CASH, funds, amount(CASH))];
            }
            Action::Reopen { leave } => {
                rule(by != 0, NotOwner);
                for leg in [TOKEN, CASH].into_iter().filter(|leg| !leave[*leg]) {
                    moves.push((leg, false, taken(leg, ALL)));
                    next.frozen[leg][VAULT] = false;
                }
                (next.bid, next.ask, next.until, next.sequence, next.trades) = (0, 0, 0, 1, 0);
            }
            Action::Pause { on } => (self.is_paused, next) = (on, self.state),
            Action::Count { is_short } => (self.is_short, next) = (is_short, self.state),
            Action::Freeze { leg, account, on } => {
                next = self.state;
                next.frozen[leg][account] = on;
            }
            Action::Crank => next = self.state,
        }
        for (leg, is_inward, amount) in moves.into_iter().filter(|(.., amount)| *amount != 0) {
            let (from, to) = if is_inward { (by, VAULT) } else { (VAULT, by) };
            rule(self.state.frozen[leg][VAULT], VaultFrozen);
            rule(self.state.frozen[leg][by], AccountFrozen);
            let moved = amount.min(next.held[leg][from]);
            rule(moved < amount, if is_inward { InsufficientFunds } else { InsufficientStock });
            next.held[leg][from] -= moved;
            next.held[leg][to] += moved;
        }
        if !reasons.is_empty() {
            return Err(reasons);
        }

        self.state = next;
        let now = self.now;
        self.past
            .retain(|it| it.time + 26 * HOUR > now && !matches!(action, Action::Reopen { .. }));
        if let (Action::Trade { buys, .. }, Some([_, asset, _])) = (action, figures) {
            self.past.push(Past { time: now, buys, asset });
        }
        Ok(figures)
    }
}
