use frs_math::{DAY, Error, HOUR, Interval, MAX_TIME, Policy, Q, Rate, Rollover, Schedule, YEAR};

use crate::{START, n};

fn daily(rate: &str, rollover: Rollover) -> Schedule {
    Schedule::new(Interval::Day, rollover, n(rate), START).unwrap()
}

fn q_on(schedule: Schedule, day: u64) -> Q {
    schedule.at(START + day * DAY).unwrap().q().unwrap()
}

fn changing(mut schedule: Schedule, rate: &str, effective_day: u64) -> Schedule {
    schedule.announce(&Policy::default(), n(rate), START + effective_day * DAY).unwrap();
    schedule
}

#[test]
fn the_first_step_is_at_the_next_boundary() {
    let created = START + 10 * HOUR + 59;
    for (interval, first_step, q) in [
        (Interval::Day, START + DAY, "0.999726028"),
        (Interval::Hour, START + 11 * HOUR, "0.999988585"),
        (Interval::Second, created + 1, "0.999999997"),
    ] {
        let schedule = Schedule::new(interval, Rollover::Never, n("0.1"), created).unwrap();
        assert_eq!(schedule.at(first_step - 1).unwrap().q(), Ok(Q::ONE));
        assert_eq!(schedule.at(first_step).unwrap().q(), Ok(n(q)));
    }
}

#[test]
fn a_new_rate_applies_to_the_checkpoints_q() {
    let schedule = changing(daily("0.0025", Rollover::Never), "0.005", 11);
    assert_eq!(schedule.change.unwrap().checkpoint, START + 10 * DAY);
    assert_eq!(schedule.change.unwrap().effective_at(), START + 11 * DAY);
    assert_eq!(q_on(schedule, 20), n("0.999794531"));
}

#[test]
fn a_change_is_final_from_its_checkpoint() {
    let schedule = changing(daily("0.003", Rollover::Never), "0.005", 11);
    let mut before = schedule.at(START + 10 * DAY - 1).unwrap();
    assert_eq!(before.cancel().ok(), schedule.change);
    assert_eq!(q_on(before, 365), n("0.997"));
    assert_eq!(schedule.at(START + 10 * DAY).unwrap().cancel(), Err(Error::NoRateChange));
}

#[test]
fn a_change_needs_notice_a_midnight_and_a_rate_within_the_cap() {
    let change = |rate, at, now| Policy::default().rate_change(n(rate), at, now).map(drop);
    assert_eq!(change("0.02", START + 8 * DAY, START), Ok(()));
    assert_eq!(change("0.02", START + 8 * DAY, START + 1), Err(Error::NoticeTooShort));
    assert_eq!(change("0.02", 0, START), Err(Error::NoticeTooShort));
    assert_eq!(change("0.02", START + 9 * DAY + 1, START), Err(Error::NotMidnight));
    assert_eq!(change("0.02", MAX_TIME + 1, START), Err(Error::TimeOutOfRange));
    assert_eq!(change("0.020000001", START + 9 * DAY, START), Err(Error::RateAboveCap));
}

#[test]
fn a_policy_has_limits_of_its_own() {
    let check = |notice, cap, rate| Policy { notice, rate_cap: n(cap) }.check(n(rate));
    assert_eq!(check(DAY, "0.3", "0.3"), Ok(()));
    assert_eq!(check(YEAR, "0", "0"), Ok(()));
    assert_eq!(check(DAY - 1, "0.1", "0"), Err(Error::NoticeOutOfRange));
    assert_eq!(check(YEAR + 1, "0.1", "0"), Err(Error::NoticeOutOfRange));
    assert_eq!(check(DAY, "0.300000001", "0"), Err(Error::RateCapTooHigh));
    assert_eq!(check(DAY, "0.01", "0.010000001"), Err(Error::RateAboveCap));
}

#[test]
fn yearly_rollover_compounds_once_a_year() {
    assert_eq!(q_on(daily("0.1", Rollover::Never), 3 * 365), n("0.7"));
    assert_eq!(q_on(daily("0.1", Rollover::Yearly), 3 * 365), n("0.729"));
}

#[test]
fn a_checkpoint_restarts_the_year() {
    let schedule = changing(daily("0.01", Rollover::Yearly), "0.02", 365 + 73 + 1);
    assert_eq!(q_on(schedule, 365 + 73), n("0.98802"));
    assert_eq!(q_on(schedule, 3 * 365 + 73), n("0.948894408"));
}

#[test]
fn a_checkpoint_on_the_anniversary_starts_one_epoch() {
    let schedule = changing(daily("0.01", Rollover::Yearly), "0.02", 366);
    assert_eq!(schedule.next_epoch(), Some((START + YEAR, n("0.02"))));
    assert_eq!(q_on(schedule, 2 * 365), n("0.9702"));
}

#[test]
fn advancing_in_steps_or_at_once_is_the_same() {
    let start = changing(daily("0.004", Rollover::Yearly), "0.02", 500);
    let stepped = (1..=2000).fold(start, |schedule, day| schedule.at(START + day * DAY).unwrap());
    assert_eq!(stepped, start.at(START + 2000 * DAY).unwrap());
}

#[test]
fn a_clock_that_steps_back_changes_nothing() {
    let schedule = daily("0.003", Rollover::Never).at(START + 5 * DAY).unwrap();
    assert_eq!(schedule.at(START), Ok(schedule));
}

#[test]
fn q_rests_at_its_floor_until_time_ends() {
    for rollover in [Rollover::Never, Rollover::Yearly] {
        let schedule = Schedule::new(Interval::Second, rollover, n("0.1"), 0).unwrap();
        assert_eq!(schedule.at(MAX_TIME).unwrap().q(), Ok(Q::FLOOR));
        assert_eq!(schedule.at(MAX_TIME + 1), Err(Error::TimeOutOfRange));
    }
}

#[test]
fn the_effective_rate_creeps_up_and_ends_at_the_floor() {
    let rate_after =
        |years| daily("0.1", Rollover::Never).at(START + years * YEAR).unwrap().effective_rate();
    assert_eq!(rate_after(0), Ok(n("0.1")));
    assert_eq!(rate_after(5), Ok(n("0.2")));
    assert_eq!(rate_after(9), Ok(Rate(0)));
}

#[test]
fn the_floor_is_reached_on_the_first_step_that_gets_there() {
    let grain = |rollover| {
        frs_math::Schedule::new(Interval::Day, rollover, frs_math::Rate(200_000_000), 0).unwrap()
    };
    assert_eq!(grain(Rollover::Never).reaches_floor_by(30 * YEAR), Ok(Some(1_643 * DAY)));
    assert_eq!(grain(Rollover::Never).reaches_floor_by(1_643 * DAY - 1), Ok(None));
    assert_eq!(
        grain(Rollover::Yearly).reaches_floor_by(30 * YEAR),
        Ok(Some(10 * YEAR + 126 * DAY))
    );
}
