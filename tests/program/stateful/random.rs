//! Random tokens, clocks and actions. Most are valid, and most of the rest miss by one.

use fastrand::Rng;

use super::{
    action::*,
    books::*,
    model::Model,
    state::{Holding, State},
};

const NO_LIMIT: Units = u64::MAX as Units;

pub struct Random(pub Rng);

impl Random {
    /// A token as `initialize` leaves it, with any supply in the first wallet.
    pub fn token(&mut self, now: Units) -> State {
        let rate_cap = self.pick([ONE * 3 / 10, ONE / 10, ONE / 50]);
        let (step, rate) = (self.pick([1, 3_600, DAY]), self.up_to(rate_cap));
        let (yearly, start) = (self.0.bool(), now / step * step);
        let supply = if self.0.bool() { self.up_to(VAULT_MAX) } else { 0 };
        let accounts = (0..WALLETS).map(Account::Of).chain([Account::Collector]);
        let holding = |account| Holding {
            tokens: if account == Account::Of(0) { supply } else { 0 },
            frozen: false,
        };
        let (attestor, cap) = (self.pick([1, NOBODY]), self.value(ISSUE_CAP));
        let heir = self.pick([0, 1, NOBODY]);
        State {
            curve: Curve { step, yearly, now, start, base: ONE, rate, change: None },
            books: Books { q: ONE, reserve: supply, supply, ..Books::default() },
            sequence: if heir == NOBODY { 1 } else { 2 },
            paused: false,
            notice: self.pick([DAY, DAY, 7 * DAY + 1, YEAR]),
            rate_cap,
            settings: [2, 0, attestor, 3, 1, cap, self.value(MAX_AGE), heir],
            pending: [None; SETTINGS],
            recovery: None,
            removed: 0,
            count: None,
            requests: [].into(),
            holdings: accounts.map(|account| (account, holding(account))).collect(),
            mint_supply: supply,
            mint_paused: false,
        }
    }

    /// The next reading of the clock: now and then earlier, or on the edge of something due.
    pub fn clock(&mut self, clock: Units, state: &State) -> Units {
        let notices = state.pending.iter().flatten().map(|(_, ready_at)| *ready_at);
        let checkpoint = state.curve.change.map(|(checkpoint, _)| checkpoint);
        let edges = [clock / DAY * DAY + DAY, state.curve.start + YEAR].into_iter();
        let waits = state.recovery.iter().flat_map(|it| [it.ready_at, it.ready_at + 30 * DAY + 1]);
        let edges: Vec<_> = edges.chain(notices).chain(checkpoint).chain(waits).collect();
        match self.0.u8(..100) {
            0..60 => clock,
            60..88 => clock + self.up_to(2 * DAY),
            88..91 => clock - self.up_to(DAY),
            91..97 => clock.max(self.pick(edges) - self.pick([0, 1])),
            97..99 => clock + self.up_to(YEAR),
            _ => clock + self.0.i128(0..10 * YEAR),
        }
    }

    /// A signer, and what it tries.
    pub fn action(&mut self, clock: Units, model: &Model) -> (Wallet, Action) {
        let State { books, settings, requests, holdings, .. } = &model.state;
        let mut curve = model.state.curve;
        curve.advance(clock);
        let (now, q) = (curve.now, curve.q());
        let [admin, issuer, attestor, guardian, beneficiary] =
            [ADMIN, ISSUER, ATTESTOR, GUARDIAN, BENEFICIARY]
                .map(|role| self.mostly(settings[role]));
        let (anyone, overseer) = (self.0.usize(..WALLETS), self.pick([admin, guardian]));
        let account = *self.pick(holdings.keys());
        let balance = |wallet| holdings[&Account::Of(wallet)].tokens;
        let request = self.0.choice(requests.keys()).copied();
        let pending: Vec<_> =
            (0..SETTINGS).filter(|it| model.state.pending[*it].is_some()).collect();
        let setting =
            self.0.choice(pending).filter(|_| !self.rarely()).unwrap_or(self.0.usize(..SETTINGS));
        let order = self.order(now, model);

        match (self.0.u8(..112), request) {
            (0..20, _) if model.state.paused => (admin, Action::Unpause),
            (28..56, _) if books.supply == 0 => self.action(clock, model),
            (0..7, _) => (anyone, Action::Reconcile),
            (7..9, _) => {
                let at = self.0.bool().then(|| clock + self.amount(100 * YEAR).min(200 * YEAR));
                (anyone, Action::Quote { at })
            }
            (9..12, _) => (anyone, Action::Collect { to: beneficiary }),
            (12..13, _) => (anyone, Action::InitializeAgain),
            (13..28, _) => {
                let ceiling = model.cover().unwrap_or(VAULT_MAX).min(VAULT_MAX);
                let asset = self.amount(model.cap_left(now).min(ceiling - books.vault()).max(1));
                let max_tokens = self.bound(tokens_down(q, asset), NO_LIMIT);
                let to = self.pick([account, Account::Of(issuer)]);
                (issuer, Action::Issue { order, to, asset, max_tokens })
            }
            (28..33, _) => {
                let from = self.mostly(issuer as Units);
                let asset = self.amount(asset_down(q, balance(from)));
                let max_tokens = self.bound(tokens_up(q, asset), NO_LIMIT);
                (issuer, Action::RedeemAsset { order, from, asset, max_tokens })
            }
            (33..38, _) => {
                let from = self.mostly(issuer as Units);
                let tokens = self.amount(balance(from));
                let min_asset = self.bound(asset_down(q, tokens), 0);
                (issuer, Action::RedeemTokens { order, from, tokens, min_asset })
            }
            (38..41, _) => (admin, Action::Release { order, asset: self.amount(books.surplus) }),
            (41..43, Some(request @ (holder, _))) => {
                let [by, to] = [(); 2].map(|()| self.mostly(holder as Units));
                (by, Action::Cancel { request, to })
            }
            (43..45, Some(request @ (holder, _))) => {
                (issuer, Action::Reject { request, to: self.mostly(holder as Units) })
            }
            (100..104, Some(request @ (holder, _))) => {
                let it = requests[&request];
                let sequence = it.sequence + u64::from(self.rarely());
                let above = self.amount((asset_down(q, it.tokens) - it.min_asset).max(0));
                let asset = (it.min_asset + above - Units::from(self.rarely())).clamp(0, NO_LIMIT);
                let to = self.mostly(holder as Units);
                (issuer, Action::FulfilAsset { order, request, sequence, to, asset })
            }
            (100..106, _) => {
                let (id, from) = (self.0.u64(..2), self.mostly(anyone as Units));
                let tokens = self.amount(balance(from));
                let asset = self.amount(asset_down(q, tokens));
                (anyone, Action::RequestAsset { id, from, tokens, asset })
            }
            (106.., _) => self.recover(now, model),
            (45..50, Some(request)) => {
                let sequence = requests[&request].sequence + u64::from(self.rarely());
                let min_asset = self.bound(asset_down(q, requests[&request].tokens), 0);
                (issuer, Action::Fulfil { order, request, sequence, min_asset })
            }
            (41..56, _) => {
                let (id, from) = (self.0.u64(..2), self.mostly(anyone as Units));
                let tokens = self.amount(balance(from));
                let min_asset = self.bound(asset_down(q, tokens), 0);
                (anyone, Action::Request { id, from, tokens, min_asset })
            }
            (56..62, _) => {
                let amount = books.vault() + self.amount(VAULT_MAX) - self.pick([0, 0, 0, 1]);
                let count = Count {
                    amount: amount.clamp(0, NO_LIMIT),
                    counted_at: now + self.pick([0, 0, 0, 0, 1, -1, -DAY]),
                    cleared: (model.state.removed + self.pick([0, 0, 0, 0, 1, -1])).max(0),
                };
                (attestor, Action::Attest { count, uri_length: self.amount(200).min(201) as usize })
            }
            (62..66, _) => {
                let earliest = (now + model.state.notice + DAY - 1) / DAY * DAY + DAY;
                let effective_at = earliest + self.pick([0, 0, 0, DAY, 30 * DAY, -DAY, 1]);
                let rate = self.amount(model.state.rate_cap);
                (admin, Action::ScheduleRate { rate, effective_at })
            }
            (66..67, _) => (overseer, Action::CancelRate),
            (67..71, _) => {
                let setting = self.0.usize(..SETTINGS);
                (admin, Action::Propose { setting, value: self.value(setting) })
            }
            (71..73, _) => (overseer, Action::CancelChange { setting }),
            (73..77, _) => (anyone, Action::Apply { setting }),
            (77..78, _) => (guardian, Action::Pause),
            (78..79, _) => (admin, Action::Unpause),
            (79..87, _) => {
                (anyone, Action::Transfer { to: account, tokens: self.amount(balance(anyone)) })
            }
            (87..92, _) => {
                let tokens = self.amount(holdings[&account].tokens);
                (anyone, Action::Burn { from: account, tokens })
            }
            (92..94, _) => (anyone, Action::Freeze { account, frozen: true }),
            (94..97, _) => {
                let frozen = holdings.iter().find(|(_, holding)| holding.frozen);
                (
                    anyone,
                    Action::Freeze { account: frozen.map_or(account, |it| *it.0), frozen: false },
                )
            }
            _ => (anyone, Action::PauseMint { paused: self.0.u8(..6) == 0 }),
        }
    }

    /// Most often the next step of a recovery.
    fn recover(&mut self, now: Units, model: &Model) -> (Wallet, Action) {
        let [admin, guardian, heir] =
            [ADMIN, GUARDIAN, HEIR].map(|role| self.mostly(model.state.settings[role]));
        let to = self.mostly(model.state.recovery.map_or(NOBODY, |it| it.to as Units));
        match (self.0.u8(..10), model.recovery(now)) {
            (0, _) | (1..7, None) => (heir, Action::Start { to: self.0.usize(..WALLETS) }),
            (1..6, Some(it)) if it.ready_at <= now => (to, Action::Finish),
            (1..5 | 7, _) => (guardian, Action::Second { to }),
            (5 | 8, _) => {
                (self.pick([admin, admin, guardian, heir]), Action::CancelRecovery { to })
            }
            _ => (to, Action::Finish),
        }
    }

    fn order(&mut self, now: Units, model: &Model) -> Order {
        let used = model.references.last().copied().unwrap_or(0);
        let deadline = if self.rarely() { now - 1 } else { self.pick([now, NO_LIMIT]) };
        Order { reference: used + u64::from(!self.rarely()), deadline }
    }

    fn value(&mut self, setting: usize) -> Units {
        match setting {
            ATTESTOR | GUARDIAN | HEIR => self.0.i128(NOBODY..WALLETS as Units),
            ISSUE_CAP if self.0.bool() => NO_LIMIT,
            ISSUE_CAP => self.up_to(VAULT_MAX),
            MAX_AGE => self.pick([DAY, YEAR, NO_LIMIT]),
            _ => self.0.i128(0..WALLETS as Units),
        }
    }

    /// This wallet, or now and then any.
    fn mostly(&mut self, wallet: Units) -> Wallet {
        if wallet == NOBODY || self.rarely() { self.0.usize(..WALLETS) } else { wallet as Wallet }
    }

    /// From 0 to `limit`: evenly over the orders of magnitude, and often at the ends.
    fn up_to(&mut self, limit: Units) -> Units {
        match self.0.u8(..16) {
            0 => 0,
            1..3 => limit.min(1),
            3..7 => limit,
            _ => self.0.i128(0..=limit) >> self.0.u32(..=limit.max(1).ilog2()),
        }
    }

    /// The same, or now and then too much.
    fn amount(&mut self, limit: Units) -> Units {
        let amount =
            if self.rarely() { self.pick([limit + 1, NO_LIMIT]) } else { self.up_to(limit) };
        amount.min(NO_LIMIT)
    }

    /// A bound on an amount that will be `exact`.
    fn bound(&mut self, exact: Units, none: Units) -> Units {
        self.pick([none, none, none, exact, exact, exact + 1, exact - 1]).clamp(0, NO_LIMIT)
    }

    fn rarely(&mut self) -> bool {
        self.0.u8(..16) == 0
    }

    fn pick<I: IntoIterator<IntoIter: ExactSizeIterator>>(&mut self, items: I) -> I::Item {
        self.0.choice(items).unwrap()
    }
}
