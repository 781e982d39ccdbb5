//! The heir: each row of the table in `docs/security.md`, and the rules behind them.

use frs::{Change, Config, FrsError::*, Setting, Terms};
use frs_client::{Event, NewMint, Pubkey};
use frs_math::{DAY, YEAR};
use frs_tests::*;

async fn create(terms: Terms, heir: Pubkey) -> (Token, Outcome) {
    let token = Token::planned(Bank::new().await, "mint", terms);
    let new_mint = NewMint::new("Silver", "XAG", key("admin"));
    let grams = frs::Denomination { asset: Some("a".repeat(32)), unit: Some("g".repeat(16)) };
    let create = token.client().create_with_heir(&new_mint, terms, grams, Some(heir)).await;
    let outcome = token.send_all(create).await;
    (token, outcome)
}

/// The usual token, with an heir. Each method takes the names of keys.
struct Estate(Token);

impl std::ops::Deref for Estate {
    type Target = Token;

    fn deref(&self) -> &Token {
        &self.0
    }
}

impl Estate {
    async fn new() -> Self {
        Self::with(terms()).await
    }

    async fn with(terms: Terms) -> Self {
        let (token, outcome) = create(terms, key("heir")).await;
        outcome.unwrap();
        Self(token)
    }

    async fn start(&self, new_admin: &str) -> Outcome {
        self.send(self.keys.start_recovery(key("heir"), key(new_admin))).await
    }

    async fn second(&self, new_admin: &str) -> Outcome {
        self.send(self.keys.second_recovery(key("guardian"), key(new_admin))).await
    }

    async fn both(&self, new_admin: &str) {
        self.start(new_admin).await.unwrap();
        self.second(new_admin).await.unwrap();
    }

    async fn stop(&self, by: &str, new_admin: &str) -> Outcome {
        self.send(self.keys.cancel_recovery(key(by), key(new_admin))).await
    }

    async fn finish(&self, by: &str) -> Outcome {
        self.send(self.keys.finish_recovery(key(by))).await
    }

    /// It can be finished at `time`, and not a second before.
    async fn finish_at(&self, time: u64, by: &str) {
        self.bank.set_time(time - 1);
        self.finish(by).await.refused(RecoveryNotReady);
        self.bank.set_time(time);
        self.finish(by).await.unwrap();
        assert_eq!(self.config().await.admin.key, key(by));
    }

    async fn propose_heir(&self, heir: Option<&str>) -> Outcome {
        self.send(self.keys.propose_heir(key("admin"), heir.map(key))).await
    }

    async fn apply_heir(&self) -> Outcome {
        self.send(self.keys.apply_heir(key("stranger"))).await
    }

    async fn apply(&self, by: &str, setting: Setting) -> Outcome {
        self.send(self.keys.apply_change(key(by), setting)).await
    }
}

#[tokio::test]
async fn an_heir_has_effect_at_once_only_at_creation() {
    let (token, done) = create(terms(), key("heir")).await;
    let [Event::Initialized(_), Event::HeirNamed(named)] = &done.unwrap().events[..] else {
        panic!("two events")
    };
    let config = token.config().await;
    assert_eq!((named.header.sequence, config.version, config.heir().key), (2, 3, key("heir")));
    assert_eq!((config.asset().unwrap().len(), config.unit().len()), (32, 16));

    // In the very second of its creation, and with no event since.
    let plain = Estate(Token::empty(terms()).await);
    let (admin, none) = (key("admin"), Default::default());
    let again = plain.keys.initialize_with_heir(admin, key("payer"), terms(), none, key("heir"));
    plain.send(again).await.refused(AlreadyInitialized);
    assert_eq!(plain.config().await.version, Config::VERSION);

    plain.propose_heir(Some("heir")).await.unwrap();
    plain.bank.set_time(day(7) - 1);
    plain.apply_heir().await.refused(NoticeNotOver);
    plain.start("new").await.refused(NotHeir);
    plain.bank.set_time(day(7));
    plain.apply_heir().await.unwrap();
    plain.start("new").await.unwrap();
}

#[tokio::test]
async fn no_role_goes_to_a_key_that_could_not_use_it() {
    let token = Estate::new().await;
    for unusable in [Pubkey::default(), token.keys.config] {
        create(terms(), unusable).await.1.refused(UnusableKey);
        token
            .send(token.keys.propose_heir(key("admin"), Some(unusable)))
            .await
            .refused(UnusableKey);
        token.send(token.keys.start_recovery(key("heir"), unusable)).await.refused(UnusableKey);
    }
    token.start("admin").await.refused(AlreadyAdmin);
}

#[tokio::test]
async fn no_order_of_changes_makes_the_heir_the_guardian() {
    create(terms(), key("guardian")).await.1.refused(HeirIsGuardian);
    for heir_first in [true, false] {
        let token = Estate::new().await;
        token.propose_heir(Some("guardian")).await.refused(HeirIsGuardian);
        token.propose(Change::Guardian(Some(key("heir")))).await.refused(HeirIsGuardian);

        token.propose_heir(Some("both")).await.unwrap();
        token.propose(Change::Guardian(Some(key("both")))).await.unwrap();
        token.pass_days(7);
        if heir_first {
            token.apply_heir().await.unwrap();
            token.apply("both", Setting::Guardian).await.refused(HeirIsGuardian);
        } else {
            token.apply("both", Setting::Guardian).await.unwrap();
            token.apply_heir().await.refused(HeirIsGuardian);
        }
    }
}

#[tokio::test]
async fn a_lost_admin_is_replaced_in_one_notice_period_and_a_pause_can_then_be_lifted() {
    let token = Estate::new().await;
    token.send(token.keys.pause(key("guardian"))).await.unwrap();
    token.start("new").await.unwrap();
    token.pass_days(3);
    token.second("new").await.unwrap();
    token.finish_at(day(10), "new").await;

    token.send(token.keys.unpause(key("admin"))).await.refused(NotAdmin);
    token.send(token.keys.unpause(key("new"))).await.unwrap();
    token.finish("new").await.refused(NoRecovery);
}

#[tokio::test]
async fn the_heir_alone_waits_90_days_or_twice_the_notice() {
    for (notice, wait) in [(7 * DAY, 90 * DAY), (YEAR, 2 * YEAR)] {
        let token = Estate::with(Terms { notice, guardian: None, ..terms() }).await;
        token.start("new").await.unwrap();
        token.finish_at(START + wait, "new").await;
    }
}

#[tokio::test]
async fn the_admins_thief_loses_to_heir_and_guardian_and_leaves_nothing_pending() {
    let (token, thief) = (Estate::new().await, key("thief"));
    let changes = [
        Change::Admin(thief),
        Change::Issuer(thief),
        Change::Attestor(None),
        Change::Guardian(Some(thief)),
        Change::Beneficiary(thief),
        Change::IssueCap(1),
        Change::AttestationMaxAge(1),
    ];
    for change in changes {
        token.propose(change).await.unwrap();
    }
    token.propose_heir(None).await.unwrap();
    token.schedule_rate("2", 30).await.unwrap();
    token.bank.set_time(day(7) - 1);
    token.both("new").await;

    token.bank.set_time(day(13));
    token.stop("admin", "new").await.refused(RecoverySeconded);
    token.apply_heir().await.refused(RecoverySeconded);
    for setting in Setting::ALL {
        token.apply("thief", setting).await.refused(RecoverySeconded);
    }
    token.finish_at(day(14) - 1, "new").await;

    let config = token.config().await;
    assert_eq!(Setting::ALL.map(|setting| config.pending(setting)), [None; 7]);
    assert_eq!((config.pending_heir(), config.heir().key), (None, key("heir")));
    assert_eq!(token.quote(Some(day(31))).await.rate, terms().rate);
}

#[tokio::test]
async fn the_admins_thief_cannot_cancel_its_way_past_the_guardians_second() {
    let token = Estate::new().await;
    token.start("new").await.unwrap();
    token.stop("admin", "new").await.unwrap();
    token.stop("admin", "new").await.refused(NoRecovery);
    token.bank.set_time(day(90));
    token.finish("new").await.refused(NoRecovery);

    token.second("new").await.unwrap();
    token.finish_at(day(97), "new").await;
}

#[tokio::test]
async fn the_admins_thief_ends_a_recovery_by_a_change_of_heir_that_nobody_vetoed() {
    for vetoed in [false, true] {
        let token = Estate::new().await;
        token.propose_heir(Some("next heir")).await.unwrap();
        token.bank.set_time(day(7));
        if vetoed {
            token.send(token.keys.cancel_heir(key("guardian"))).await.unwrap();
        }
        token.start("new").await.unwrap();
        assert_eq!(token.apply_heir().await.is_ok(), !vetoed);
        match vetoed {
            true => drop(token.second("new").await.unwrap()),
            false => token.second("new").await.refused(NoRecovery),
        }
    }
}

#[tokio::test]
async fn the_admins_thief_wins_if_nobody_seconds_within_the_notice() {
    let token = Estate::new().await;
    token.start("new").await.unwrap();
    token.change(Change::Guardian(Some(key("thief")))).await;
    token.second("new").await.refused(NotGuardian);
    token.stop("thief", "new").await.unwrap();
}

#[tokio::test]
async fn what_a_seconded_recovery_held_up_can_be_applied_once_it_is_cancelled_or_lapses() {
    for canceller in [Some("heir"), Some("guardian"), None] {
        let token = Estate::new().await;
        token.propose(Change::Guardian(Some(key("thief")))).await.unwrap();
        token.both("new").await;
        token.bank.set_time(day(37));
        token.apply("thief", Setting::Guardian).await.refused(RecoverySeconded);
        match canceller {
            Some(by) => drop(token.stop(by, "new").await.unwrap()),
            None => token.bank.set_time(day(37) + 1),
        }
        token.finish("new").await.refused(NoRecovery);
        token.second("new").await.refused(NoRecovery);
        token.apply("thief", Setting::Guardian).await.unwrap();
        token.start("new").await.unwrap();
    }
}

#[tokio::test]
async fn the_heirs_thief_is_replaced_in_one_notice_period_however_often_it_starts() {
    let token = Estate::new().await;
    token.propose_heir(Some("new heir")).await.unwrap();
    for by in ["admin", "guardian", "heir"] {
        token.start("thief").await.unwrap();
        token.start("thief").await.refused(RecoveryUnderWay);
        token.stop(by, "thief").await.unwrap();
    }
    token.start("thief").await.unwrap();
    token.send(token.keys.cancel_heir(key("heir"))).await.refused(NotAdminOrGuardian);
    token.pass_days(7);
    token.apply_heir().await.unwrap();

    token.start("thief").await.refused(NotHeir);
    token.second("thief").await.refused(NoRecovery);
    token.bank.set_time(day(90));
    token.finish("thief").await.refused(NoRecovery);
}

#[tokio::test]
async fn the_guardians_thief_is_replaced_and_can_second_only_once() {
    let token = Estate::new().await;
    token.propose(Change::Guardian(Some(key("new guardian")))).await.unwrap();
    token.second("thief").await.refused(NoRecovery);
    token.both("new").await;
    token.pass_days(7);
    token.second("new").await.refused(RecoverySeconded);

    token.stop("heir", "new").await.unwrap();
    token.second("new").await.refused(NoRecovery);
    token.apply("stranger", Setting::Guardian).await.unwrap();
}

#[tokio::test]
async fn a_lost_heir_or_guardian_is_replaced_by_the_admin_and_a_lone_recovery_holds_nothing_up() {
    let token = Estate::new().await;
    token.start("new").await.unwrap();
    token.change(Change::Guardian(Some(key("new guardian")))).await;
    token.send(token.keys.second_recovery(key("new guardian"), key("new"))).await.unwrap();
    token.stop("new guardian", "new").await.unwrap();

    token.propose_heir(Some("new heir")).await.unwrap();
    token.send(token.keys.cancel_heir(key("new guardian"))).await.unwrap();
    token.pass_days(7);
    token.apply_heir().await.refused(NoPendingChange);
    token.propose_heir(Some("new heir")).await.unwrap();
    token.pass_days(7);
    token.apply_heir().await.unwrap();
    assert_eq!(token.config().await.heir().key, key("new heir"));
}

#[tokio::test]
async fn one_stolen_key_blocks_recovery_once_another_is_lost() {
    for thief in ["admin", "guardian", "heir"] {
        let token = Estate::new().await;
        token.start("new").await.unwrap();
        token.pass_days(89);
        token.stop(thief, "new").await.unwrap();
        token.pass_days(1);
        token.finish("new").await.refused(NoRecovery);
    }
}

#[tokio::test]
async fn a_stale_second_cancel_or_finish_never_meets_another_recovery() {
    let token = Estate::new().await;
    token.start("meant").await.unwrap();
    token.stop("heir", "meant").await.unwrap();
    token.start("other").await.unwrap();
    token.pass_days(90);

    token.second("meant").await.refused(OtherRecovery);
    for by in ["admin", "guardian", "heir"] {
        token.stop(by, "meant").await.refused(OtherRecovery);
    }
    token.finish("meant").await.refused(NotNewAdmin);
}

#[tokio::test]
async fn carry_transfers_and_requests_go_on_during_a_recovery() {
    let token = Estate::new().await;
    token.both("new").await;
    token.issue("10000").await.unwrap();
    token.pass_days(1);
    token.collect_carry().await.unwrap();
    token.transfer(key("issuer"), key("holder"), "10").await.unwrap();
    token.fulfil(&token.request(key("holder"), 1, "10").await).await.unwrap();
    assert_eq!(token.balance(key("beneficiary")).await, tokens("0.082190675"));
}
