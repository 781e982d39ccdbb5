//! What each action must do to a token, or why it must be refused.

use std::collections::BTreeSet;

use frs::FrsError::{self, *};

use super::{action::*, books::*, state::*};

#[derive(Clone, Debug)]
pub struct Model {
    pub state: State,
    pub references: BTreeSet<u64>,
    /// The time and the asset of each issue.
    issues: Vec<(Units, Units)>,
    faults: Vec<Fault>,
    settled: Option<Settled>,
}

impl Model {
    pub fn new(state: State) -> Self {
        Self { state, references: BTreeSet::new(), issues: vec![], faults: vec![], settled: None }
    }

    /// Takes an action signed by `by`, or lists every reason to refuse it, in no order.
    pub fn step(&mut self, clock: Units, by: Wallet, action: Action) -> Result<Report, Vec<Fault>> {
        use Action::*;
        let mut next = self.clone();
        let is_ours =
            !matches!(action, Transfer { .. } | Burn { .. } | Freeze { .. } | PauseMint { .. });
        if is_ours {
            next.state.curve.advance(clock);
        }
        next.apply(clock, by, action);
        if !next.faults.is_empty() {
            return Err(next.faults);
        }

        let State { curve, books, .. } = next.state;
        match action {
            Quote { .. } => {
                let quote = Some((curve.now, curve.rate, books));
                return Ok(Report { quote, ..Report::default() });
            }
            Reconcile if books == self.state.books => return Ok(Report::default()),
            _ => next.state.sequence += u64::from(is_ours),
        }
        let event = is_ours.then_some((next.state.sequence, curve.now));
        let settled = next.settled.take().map(|settled| (settled, books));
        *self = next;
        Ok(Report { event, settled, quote: None })
    }

    /// What the cap on issues still allows at `now`.
    pub fn cap_left(&self, now: Units) -> Units {
        let recent = self.issues.iter().filter(|(time, _)| now / 3_600 - time / 3_600 <= 24);
        self.state.settings[ISSUE_CAP] - recent.map(|(_, asset)| asset).sum::<Units>()
    }

    /// How much the vault may hold by the last count.
    pub fn cover(&self) -> Option<Units> {
        self.state.count.map(|count| count.amount - (self.state.removed - count.cleared))
    }

    /// The last recovery, unless it has lapsed by `now`.
    pub fn recovery(&self, now: Units) -> Option<Recovery> {
        self.state.recovery.filter(|it| now - it.ready_at <= 30 * DAY)
    }

    fn apply(&mut self, clock: Units, by: Wallet, action: Action) {
        let State { curve, mint_supply, paused, .. } = self.state;
        let (now, q) = (curve.now, curve.q());
        let stage = self.recovery(now).map(|it| it.stage);
        let is_under_way = stage.is_some_and(|it| it != Stage::Opposed);
        match action {
            Action::Reconcile => self.settle(),
            Action::Quote { at } => {
                let at = at.unwrap_or(clock);
                self.need(clock <= at && at <= clock + 100 * YEAR, TimeOutOfRange);
                self.state.curve.advance(at);
                self.state.books.settle(mint_supply, self.state.curve.q(), false);
            }
            Action::Collect { to } => {
                self.need(self.holds(to, BENEFICIARY), WrongBeneficiary);
                self.settle();
                let tokens = self.holding(Account::Collector).tokens;
                self.need(tokens > 0, NothingToCollect);
                self.transfer(Account::Collector, Account::Of(to), tokens);
            }
            Action::InitializeAgain => self.need(false, AlreadyInitialized),

            Action::Issue { order, to, asset, max_tokens } => {
                self.open_trade(by, order);
                self.need(to != Account::Collector, CollectorAsRecipient);
                self.issue(to, asset, max_tokens);
            }
            Action::RedeemAsset { order, from, asset, max_tokens } => {
                self.open_trade(by, order);
                self.need(from == by, WrongTokenOwner);
                self.need(tokens_up(q, asset) <= max_tokens, TooManyTokens);
                self.redeem(Account::Of(from), tokens_up(q, asset), asset);
            }
            Action::RedeemTokens { order, from, tokens, min_asset } => {
                self.open_trade(by, order);
                self.need(from == by, WrongTokenOwner);
                self.need(asset_down(q, tokens) >= min_asset, TooLittleAsset);
                self.redeem(Account::Of(from), tokens, asset_down(q, tokens));
            }
            Action::Release { order, asset } => {
                self.need(self.holds(by, ADMIN), NotAdmin);
                self.open_order(order);
                self.need(asset > 0, ZeroAmount);
                self.need(asset <= self.state.books.surplus, ExceedsSurplus);
                self.state.books.surplus -= asset;
                self.state.removed += asset;
            }

            Action::Request { id, from, tokens, min_asset }
            | Action::RequestAsset { id, from, tokens, asset: min_asset } => {
                let for_asset = matches!(action, Action::RequestAsset { .. });
                self.need(!for_asset || min_asset > 0, ZeroAmount);
                self.need(from == by, WrongTokenOwner);
                self.need(!paused, Paused);
                self.need(asset_down(q, tokens) > 0, ZeroAmount);
                self.need(asset_down(q, tokens) >= min_asset, TooLittleAsset);
                let request =
                    Request { tokens, min_asset, sequence: self.state.sequence + 1, for_asset };
                let is_new = self.state.requests.insert((by, id), request).is_none();
                self.need(is_new, RequestExists);
                self.transfer(Account::Of(from), Account::Escrow((by, id)), tokens);
            }
            Action::Cancel { request, to } => {
                self.need(by == request.0, NotHolder);
                self.give_back(request, to);
            }
            Action::Reject { request, to } => {
                self.need(self.holds(by, ISSUER), NotIssuer);
                self.give_back(request, to);
            }
            Action::Fulfil { order, request: id, sequence, min_asset } => {
                let (request, escrow) = (self.state.requests[&id], Account::Escrow(id));
                let stray = self.holding(escrow).tokens - request.tokens;
                self.need(sequence == request.sequence, RequestChanged);
                self.need(!request.for_asset, ChangeIsDue);
                self.need(stray >= 0, EscrowShort);
                self.mint(escrow, -stray.max(0));
                self.open_trade(by, order);

                let asset = asset_down(q, request.tokens);
                self.need(asset >= min_asset, TooLittleAsset);
                self.need(asset >= request.min_asset, BelowHolderMinimum);
                self.redeem(escrow, request.tokens, asset);
                self.close(id);
            }
            Action::FulfilAsset { order, request: id, sequence, to, asset } => {
                let (request, escrow) = (self.state.requests[&id], Account::Escrow(id));
                let (tokens, held) = (tokens_up(q, asset), self.holding(escrow).tokens);
                self.need(sequence == request.sequence, RequestChanged);
                self.open_trade(by, order);
                self.need(asset >= request.min_asset, LessThanRequested);
                self.need(tokens <= request.tokens, MoreThanEscrowed);
                self.need(tokens <= held, EscrowShort);
                self.redeem(escrow, tokens, asset);
                self.give_back(id, to);
            }

            Action::Attest { count, uri_length } => {
                let last = self.state.count.replace(count).map_or(0, |last| last.counted_at);
                self.need(self.holds(by, ATTESTOR), NotAttestor);
                self.need(count.counted_at <= now, CountInFuture);
                self.need(count.counted_at >= last, CountSuperseded);
                self.need(count.cleared <= self.state.removed, UnknownRemovals);
                self.need(uri_length <= 200, InvalidUri);
            }
            Action::ScheduleRate { rate, effective_at } => {
                self.need(self.holds(by, ADMIN), NotAdmin);
                self.need(rate <= self.state.rate_cap, RateAboveCap);
                self.need(effective_at % DAY == 0, NotMidnight);
                self.need(effective_at - DAY >= now + self.state.notice, NoticeTooShort);
                self.state.curve.change = Some((effective_at - DAY, rate));
            }
            Action::CancelRate => {
                self.need(self.holds(by, ADMIN) || self.holds(by, GUARDIAN), NotAdminOrGuardian);
                self.need(curve.change.is_some(), NoRateChange);
                self.state.curve.change = None;
            }
            Action::Propose { setting, value } => {
                self.need(self.holds(by, ADMIN), NotAdmin);
                self.need_separation(setting, value);
                self.state.pending[setting] = Some((value, now + self.state.notice));
            }
            Action::CancelChange { setting } => {
                self.need(self.holds(by, ADMIN) || self.holds(by, GUARDIAN), NotAdminOrGuardian);
                self.need(self.holds(by, ADMIN) || setting != GUARDIAN, GuardianCannotVeto);
                let pending = self.state.pending[setting].take();
                self.need(pending.is_some(), NoPendingChange);
            }
            Action::Apply { setting } => {
                let Some((value, ready_at)) = self.state.pending[setting].take() else {
                    return self.need(false, NoPendingChange);
                };
                self.need(now >= ready_at, NoticeNotOver);
                self.need(stage != Some(Stage::Seconded), RecoverySeconded);
                self.need(setting != ADMIN || value == by as Units, NotProposedAdmin);
                self.need_separation(setting, value);
                self.state.settings[setting] = value;
                self.state.count.take_if(|_| setting == ATTESTOR);
                self.state.recovery.take_if(|_| setting == HEIR);
            }
            Action::Start { to } => {
                self.need(self.holds(by, HEIR), NotHeir);
                self.need(!self.holds(to, ADMIN), AlreadyAdmin);
                self.need(!is_under_way, RecoveryUnderWay);
                let ready_at = now + (90 * DAY).max(2 * self.state.notice);
                self.state.recovery = Some(Recovery { to, ready_at, stage: Stage::Started });
            }
            Action::Second { to } => {
                self.need(self.holds(by, GUARDIAN), NotGuardian);
                self.need_recovery(to, OtherRecovery);
                self.need(stage != Some(Stage::Seconded), RecoverySeconded);
                let ready_at = now + self.state.notice;
                self.state.recovery = Some(Recovery { to, ready_at, stage: Stage::Seconded });
            }
            Action::CancelRecovery { to } => {
                self.need_recovery(to, OtherRecovery);
                if self.holds(by, HEIR) || self.holds(by, GUARDIAN) {
                    self.state.recovery = None;
                } else {
                    self.need(self.holds(by, ADMIN), NotAdminGuardianOrHeir);
                    self.need(is_under_way, NoRecovery);
                    self.need(stage != Some(Stage::Seconded), RecoverySeconded);
                    self.state.recovery.iter_mut().for_each(|it| it.stage = Stage::Opposed);
                }
            }
            Action::Finish => {
                self.need(is_under_way, NoRecovery);
                self.need_recovery(by, NotNewAdmin);
                let recovery = self.state.recovery.take();
                self.need(recovery.is_none_or(|it| now >= it.ready_at), RecoveryNotReady);
                self.state.settings[ADMIN] = by as Units;
                (self.state.pending, self.state.curve.change) = ([None; SETTINGS], None);
            }
            Action::Pause => {
                self.need(self.holds(by, GUARDIAN), NotGuardian);
                self.need(!paused, AlreadyPaused);
                self.state.paused = true;
            }
            Action::Unpause => {
                self.need(self.holds(by, ADMIN), NotAdmin);
                self.need(paused, NotPaused);
                self.state.paused = false;
            }

            Action::Transfer { to, tokens } => {
                self.transfer(Account::Of(by), to, tokens);
                self.faults.fill(None);
            }
            Action::Burn { from, tokens } => {
                self.mint(from, -tokens);
                self.faults.fill(None);
            }
            Action::Freeze { account, frozen } => {
                if std::mem::replace(&mut self.holding(account).frozen, frozen) == frozen {
                    self.faults.push(None);
                }
            }
            Action::PauseMint { paused } => self.state.mint_paused = paused,
        }
    }

    fn need(&mut self, condition: bool, error: FrsError) {
        self.faults.extend((!condition).then_some(Some(error)));
    }

    fn holds(&self, wallet: Wallet, role: usize) -> bool {
        self.state.settings[role] == wallet as Units
    }

    fn need_separation(&mut self, setting: usize, value: Units) {
        let mut settings = self.state.settings;
        settings[setting] = value;
        self.need(settings[ISSUER] != settings[ATTESTOR], AttestorIsIssuer);
        self.need(settings[HEIR] == NOBODY || settings[HEIR] != settings[GUARDIAN], HeirIsGuardian);
    }

    fn need_recovery(&mut self, to: Wallet, otherwise: FrsError) {
        let recovery = self.recovery(self.state.curve.now);
        self.need(recovery.is_some(), NoRecovery);
        self.need(recovery.is_none_or(|it| it.to == to), otherwise);
    }

    fn holding(&mut self, account: Account) -> &mut Holding {
        self.state.holdings.entry(account).or_default()
    }

    /// Changes a balance, under Token-2022's rules.
    fn credit(&mut self, account: Account, tokens: Units) {
        self.holding(account).tokens += tokens;
        let holding = *self.holding(account);
        self.need(!self.state.mint_paused, MintPaused);
        self.need(!holding.frozen, AccountFrozen);
        self.need(holding.tokens >= 0, InsufficientTokens);
    }

    fn transfer(&mut self, from: Account, to: Account, tokens: Units) {
        self.credit(from, -tokens);
        self.credit(to, tokens);
    }

    /// Burns, if `tokens` is negative.
    fn mint(&mut self, account: Account, tokens: Units) {
        self.credit(account, tokens);
        self.state.mint_supply += tokens;
    }

    fn settle(&mut self) {
        let can_mint = !self.state.mint_paused && !self.holding(Account::Collector).frozen;
        let State { books, curve, mint_supply, .. } = &mut self.state;
        let settled = books.settle(*mint_supply, curve.q(), can_mint);
        if can_mint {
            self.mint(Account::Collector, settled.minted);
        }
        self.settled = Some(settled);
    }

    fn open_order(&mut self, order: Order) {
        let is_new = self.references.insert(order.reference);
        self.need(is_new, DuplicateOrder);
        self.need(self.state.curve.now <= order.deadline, DeadlinePassed);
        self.settle();
    }

    fn open_trade(&mut self, by: Wallet, order: Order) {
        self.need(self.holds(by, ISSUER), NotIssuer);
        self.need(!self.state.paused, Paused);
        self.open_order(order);
    }

    fn issue(&mut self, to: Account, asset: Units, max_tokens: Units) {
        let State { books, settings, count, curve, .. } = self.state;
        let (tokens, vault) = (tokens_down(books.q, asset), books.vault() + asset);
        self.need(tokens > 0, ZeroAmount);
        self.need(tokens <= max_tokens, TooManyTokens);
        self.need(vault <= VAULT_MAX, VaultFull);
        self.need(asset <= self.cap_left(curve.now), IssueCapExceeded);
        if settings[ATTESTOR] != NOBODY {
            let is_stale = |count: Count| curve.now - count.counted_at > settings[MAX_AGE];
            self.need(count.is_some(), NoAttestation);
            self.need(!count.is_some_and(is_stale), StaleAttestation);
            self.need(self.cover().is_none_or(|cover| cover >= vault), NotCovered);
        }
        self.issues.push((curve.now, asset));
        self.mint(to, tokens);
        self.state.books.reserve += asset;
        self.state.books.supply += tokens;
    }

    fn redeem(&mut self, from: Account, tokens: Units, asset: Units) {
        self.need(asset > 0, ZeroAmount);
        self.need(tokens <= self.state.books.supply, ExceedsSupply);
        self.mint(from, -tokens);
        self.state.books.reserve -= asset;
        self.state.books.supply -= tokens;
        self.state.removed += asset;
    }

    fn give_back(&mut self, request: RequestId, to: Wallet) {
        self.need(to == request.0, WrongTokenOwner);
        let tokens = self.holding(Account::Escrow(request)).tokens;
        if tokens > 0 {
            self.transfer(Account::Escrow(request), Account::Of(to), tokens);
        }
        self.close(request);
    }

    fn close(&mut self, request: RequestId) {
        self.state.requests.remove(&request);
        self.state.holdings.remove(&Account::Escrow(request));
    }
}
