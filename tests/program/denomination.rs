//! A token's asset and unit.

use anchor_lang::{AnchorDeserialize, Discriminator, InstructionData};
use frs::{Denomination, FrsError, events::Initialized};
use frs_client::{Event, NewMint, audit::Replay};
use frs_tests::*;

fn of(asset: Option<&str>, unit: Option<&str>) -> Denomination {
    Denomination { asset: asset.map(Into::into), unit: unit.map(Into::into) }
}

async fn create(denomination: Denomination) -> (Token, Outcome) {
    let token = Token::planned(Bank::new().await, "mint", terms());
    let new_mint = NewMint::new("Silver", "XAG", key("admin"));
    let mut all = token.client().create(&new_mint, terms()).await.unwrap();
    all.last_mut().unwrap().data =
        frs::instruction::InitializeDenominated { terms: terms(), denomination }.data();
    let outcome = token.bank.send(&all).await;
    (token, outcome)
}

#[tokio::test]
async fn the_asset_and_the_unit_are_kept_and_the_event_rebuilds_them() {
    let (longest, unit) = ("é".repeat(16), "u".repeat(16));
    for (asset, unit) in [
        (Some("silver"), Some("g")),
        (Some(&longest), Some(&unit)),
        (None, Some("t")),
        (Some("art"), None),
    ] {
        let (token, created) = create(of(asset, unit)).await;
        let mut replay = Replay::new(token.keys);
        replay.apply(&created.unwrap().events[0]).unwrap();
        replay.compare(&token.config().await).unwrap();

        token.issue("1").await.unwrap();
        let config = token.config().await;
        assert_eq!((config.version, config.asset(), config.stated_unit()), (2, asset, unit));
        assert_eq!(config.unit(), unit.unwrap_or("oz"));
    }
}

#[tokio::test]
async fn a_token_with_neither_is_stored_as_the_first_release_stored_it() {
    let config = create(Denomination::default()).await.0.config().await;
    assert_eq!(config, Token::empty(terms()).await.config().await);
    assert_eq!((config.version, config.spare), (1, [0; 256]));
}

#[tokio::test]
async fn a_name_that_is_empty_too_long_or_holds_a_zero_is_refused() {
    for name in ["", "a\0b", &"x".repeat(33)] {
        create(of(Some(name), None)).await.1.refused(FrsError::InvalidDenomination);
    }
    create(of(None, Some(&"x".repeat(17)))).await.1.refused(FrsError::InvalidDenomination);
}

#[tokio::test]
async fn an_event_that_ends_before_them_has_neither_and_one_cut_within_them_is_refused() {
    let event = create(Denomination::default()).await.1.unwrap().events.remove(0);
    let bytes = &event.encode()[Initialized::DISCRIMINATOR.len()..];
    let released = Initialized::try_from_slice(&bytes[..bytes.len() - 2]).unwrap();
    assert_eq!(Event::Initialized(released), event);
    assert!(Initialized::try_from_slice(&bytes[..bytes.len() - 1]).is_err());
}

#[tokio::test]
async fn grain_can_cost_thirty_percent_a_year() {
    let rate = percent("30").0;
    let token = Token::with(frs::Terms { rate, rate_cap: rate, ..terms() }, "7000").await;
    token.pass_days(365);
    token.reconcile().await.unwrap();
    assert_eq!((token.ledger().await.q, token.collected().await), (q("0.7"), tokens("3000")));
}
