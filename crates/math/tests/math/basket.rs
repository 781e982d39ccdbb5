use frs_math::{ONE, Q, Share, Tokens, Vault};

#[test]
fn minting_rounds_up_and_redeeming_rounds_down() {
    let gold = Share(Tokens(30_000_001));
    assert_eq!(gold.deposit(Tokens(ONE)), Ok(Tokens(30_000_001)));
    assert_eq!(
        (gold.deposit(Tokens(1)), gold.withdrawal(Tokens(1))),
        (Ok(Tokens(1)), Ok(Tokens(0)))
    );
    assert_eq!(gold.asset(Tokens(ONE), Q(997_000_000)).unwrap().0, 29_910_000);
    assert!(Share(Tokens::MAX).deposit(Tokens(ONE + 1)).is_err());
}

#[test]
fn a_short_vault_pays_pro_rata_and_a_rich_one_no_more_than_is_due() {
    let vault =
        |balance| Share(Tokens(ONE)).vault(Tokens(balance), Tokens(70), Tokens(30)).unwrap();
    assert_eq!([500, 100, 75, 0].map(|it| vault(it).payout(Tokens(10)).unwrap().0), [10, 10, 7, 0]);
    assert_eq!([500, 75].map(|it| vault(it).shortfall().0), [0, 25]);
}

#[test]
fn a_vault_stays_covered_or_no_worse_covered() {
    let vault = |balance, owed| Vault { balance: Tokens(balance), owed: Tokens(owed) };
    assert!(vault(90, 90).is_as_sound_as(vault(200, 100)));
    assert!(!vault(89, 90).is_as_sound_as(vault(100, 100)));
    assert!(!vault(0, 1).is_as_sound_as(vault(0, 0)));
    assert!(vault(45, 90).is_as_sound_as(vault(50, 100)));
    assert!(!vault(44, 90).is_as_sound_as(vault(50, 100)));
}
