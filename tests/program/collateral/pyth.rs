//! The example's prices, from accounts written by Pyth's own crate.

use anchor_lang::{AccountSerialize, error::ErrorCode as Anchor, system_program};
use frs::Denomination;
use frs_client::{NewMint, Pubkey};
use frs_collateral::{CollateralError::*, Valuation, accounts, instruction};
use frs_math::{DAY, HOUR};
use frs_tests::*;
use pyth_solana_receiver_sdk::{
    ID as RECEIVER,
    price_update::{PriceFeedMessage, PriceUpdateV2, VerificationLevel},
};

use super::{call, pda};

const FEED: [u8; 32] = [7; 32];
/// Day 0 is a Wednesday in summer time, so the week's close is at 21:00 UTC on day 2.
const FRIDAY_CLOSE: u64 = START + 2 * DAY + 21 * HOUR;

/// Gold at $2,650.125, with no doubt about it.
fn gold(time: u64) -> PriceFeedMessage {
    PriceFeedMessage {
        feed_id: FEED,
        price: 2_650_125,
        conf: 0,
        exponent: -3,
        publish_time: time as i64,
        prev_publish_time: time as i64 - 1,
        ema_price: 1,
        ema_conf: 1,
    }
}

/// A token at this `rate` and in this `unit`, with 100 of that unit in the lender's account.
struct Lender(Token);

impl Lender {
    async fn of(unit: &str, rate: &str) -> Self {
        let terms = frs::Terms { rate: percent(rate).0, ..terms() };
        let bank = Bank::with(&[("frs_collateral", frs_collateral::ID)]).await;
        let (token, new_mint) =
            (Token::planned(bank, "mint", terms), NewMint::new("Metal", "M", terms.admin));
        let denomination = Denomination { asset: None, unit: Some(unit.into()) };
        token
            .send_all(token.client().create_denominated(&new_mint, terms, denomination).await)
            .await
            .unwrap();
        token.issue_to(key("payer"), "100").await.unwrap();
        Self(token)
    }

    async fn opened(unit: &str, rate: &str) -> Self {
        let lender = Self::of(unit, rate).await;
        lender.open("oz").await.unwrap();
        lender
    }

    fn accounts(&self) -> accounts::ValueByPyth {
        let (config, deposit) = (self.0.keys.config, self.0.keys.account_of(&key("payer")));
        let market = pda("pyth market", config, key("payer"));
        accounts::ValueByPyth { market, config, deposit, update: key("update") }
    }

    async fn open(&self, per: &str) -> Outcome {
        let accounts::ValueByPyth { market, config, .. } = self.accounts();
        let accounts = accounts::OpenPythMarket {
            lender: key("payer"),
            config,
            market,
            system_program: system_program::ID,
        };
        self.0
            .send(call(accounts, instruction::OpenPythMarket { feed_id: FEED, per: per.into() }))
            .await
    }

    fn post(
        &self,
        owner: Pubkey,
        verification_level: VerificationLevel,
        price_message: PriceFeedMessage,
    ) {
        let update = PriceUpdateV2 {
            write_authority: key("anyone"),
            verification_level,
            price_message,
            posted_slot: 1,
        };
        let mut data = Vec::new();
        update.try_serialize(&mut data).unwrap();
        data.resize(PriceUpdateV2::LEN, 0);
        self.0.bank.put(key("update"), owner, data);
    }

    async fn value(&self) -> Outcome {
        self.0.send(call(self.accounts(), instruction::ValueByPyth {})).await
    }

    async fn at(&self, now: u64, price: PriceFeedMessage) -> Outcome {
        self.0.bank.set_time(now);
        self.post(RECEIVER, VerificationLevel::Full, price);
        self.value().await
    }
}

fn open(value: u64) -> Valuation {
    Valuation { value, is_market_closed: false }
}

#[track_caller]
fn valued(outcome: Outcome) -> Valuation {
    outcome.unwrap().value()
}

#[tokio::test]
async fn the_value_follows_the_exponent_the_unit_and_q() {
    let ounces = Lender::opened("oz", "0.3").await;
    assert_eq!(valued(ounces.at(START, gold(START)).await), open(265_012_500_000));
    assert_eq!(valued(ounces.at(day(365), gold(day(365))).await), open(264_217_462_500));

    // 100 g at $31.10348 an ounce are $100.0000102…
    let silver = PriceFeedMessage { price: 3_110_348, exponent: -5, ..gold(START) };
    let grams = Lender::opened("g", "0").await;
    assert_eq!(valued(grams.at(START, silver).await), open(100_000_010));
    for exponent in [30, i32::MAX, i32::MIN] {
        grams.at(START, PriceFeedMessage { exponent, ..silver }).await.refused(TooLarge);
    }
}

#[tokio::test]
async fn the_market_states_the_mass_that_its_price_is_for() {
    let kilograms = Lender::of("kg", "0").await;
    for per in ["", "tonne", "tCO2e"] {
        kilograms.open(per).await.refused(PriceNotForAMass);
    }
    kilograms.open("t").await.unwrap();
    // 100 kg of copper at $9,800 a tonne. By the ounce, they would be worth 31 million.
    let copper = PriceFeedMessage { price: 9_800_000, ..gold(START) };
    assert_eq!(valued(kilograms.at(START, copper).await), open(980_000_000));
}

#[tokio::test]
async fn either_of_pyths_receivers_may_own_the_price() {
    let lender = Lender::opened("oz", "0").await;
    let second = "rec2HHDDnjLfj4kE7VyEtFA1HPGQLK33259532cRyHp".parse().unwrap();
    for receiver in [RECEIVER, second] {
        lender.post(receiver, VerificationLevel::Full, gold(START));
        assert_eq!(valued(lender.value().await), open(265_012_500_000));
        lender.0.bank.put(key("update"), receiver, vec![1; PriceUpdateV2::LEN]);
        lender.value().await.refused(Anchor::AccountDiscriminatorMismatch);
    }
}

#[tokio::test]
async fn a_price_for_an_ounce_values_no_token_that_it_does_not_fit() {
    Lender::of("tCO2e", "0").await.open("oz").await.refused(NotAMass);

    let Lender(grams) = Lender::of("g", "0").await;
    let (oracle, config) = (key("payer"), grams.keys.config);
    let market = pda("market", config, oracle);
    let accounts =
        accounts::SetPrice { oracle, config, market, system_program: system_program::ID };
    grams
        .send(call(accounts, instruction::SetPrice { price_per_ounce: 1 }))
        .await
        .refused(NotInOunces);
}

#[tokio::test]
async fn only_pyths_own_fully_verified_price_of_the_markets_feed_and_token_counts() {
    let lender = Lender::opened("oz", "0").await;
    lender.post(key("forger"), VerificationLevel::Full, gold(START));
    lender.value().await.refused(Anchor::AccountOwnedByWrongProgram);
    lender.post(RECEIVER, VerificationLevel::Partial { num_signatures: 255 }, gold(START));
    lender.value().await.refused(Unverified);
    lender.at(START, PriceFeedMessage { feed_id: [8; 32], ..gold(START) }).await.refused(WrongFeed);

    let other =
        Token::create(lender.0.bank.clone(), "other", terms(), Default::default()).await.unwrap();
    let (config, deposit) = (other.keys.config, other.keys.collector);
    for accounts in [
        accounts::ValueByPyth { deposit, ..lender.accounts() },
        accounts::ValueByPyth { config, deposit, ..lender.accounts() },
    ] {
        other.send(call(accounts, instruction::ValueByPyth {})).await.refused(WrongToken);
    }
}

#[tokio::test]
async fn the_price_is_above_zero_and_less_its_confidence_which_is_at_most_two_percent() {
    let lender = Lender::opened("oz", "0").await;
    let at = |price, conf| lender.at(START, PriceFeedMessage { price, conf, ..gold(START) });
    for price in [0, -1, i64::MIN] {
        at(price, 0).await.refused(PriceNotPositive);
    }
    assert_eq!(valued(at(2_000_000, 40_000).await), open(196_000_000_000));
    at(2_000_000, 40_001).await.refused(PriceUncertain);
    at(2_000_000, u64::MAX).await.refused(PriceUncertain);
    at(i64::MAX, 0).await.refused(TooLarge);
}

#[tokio::test]
async fn while_the_market_is_open_a_price_is_neither_old_nor_from_the_future() {
    let (lender, now) = (Lender::opened("oz", "0").await, day(1));
    for published in [now - 60, now + 30] {
        assert_eq!(valued(lender.at(now, gold(published)).await), open(265_012_500_000));
    }
    lender.at(now, gold(now - 61)).await.refused(StalePrice);
    lender.at(now, PriceFeedMessage { publish_time: -1, ..gold(now) }).await.refused(StalePrice);
    lender.at(now, gold(now + 31)).await.refused(PriceFromTheFuture);
    lender.at(now, gold(i64::MAX as u64)).await.refused(PriceFromTheFuture);
}

#[tokio::test]
async fn the_closing_price_serves_with_a_haircut_until_the_market_opens_and_no_longer() {
    let lender = Lender::opened("oz", "0").await;
    let closed = Valuation { value: 251_761_800_000, is_market_closed: true };
    let friday = |days: u64, hour| FRIDAY_CLOSE + days * DAY + hour * HOUR;
    for (close, hours) in [
        (FRIDAY_CLOSE - DAY, 1),
        (FRIDAY_CLOSE, 49),
        // 30 October 2026: the clocks go back that Sunday, and Monday's break is an hour later.
        (friday(224, 0), 50),
        (friday(227, 1), 1),
        (friday(231, 1), 49),
        // 12 March 2027 and 10 March 2028, a leap year: they go forward.
        (friday(357, 1), 48),
        (friday(721, 1), 48),
    ] {
        let (last, opening) = (gold(close - 60), close + hours * HOUR);
        assert_eq!(valued(lender.at(close - 1, last).await), open(265_012_500_000));
        for now in [close, close.midpoint(opening), opening - 1] {
            assert_eq!(valued(lender.at(now, last).await), closed);
            lender.at(now, gold(close - 61)).await.refused(StalePrice);
        }
        lender.at(opening, last).await.refused(StalePrice);
    }
}
