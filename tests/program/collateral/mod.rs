//! The example in `examples/collateral`.

mod pyth;

use anchor_lang::{InstructionData, ToAccountMetas, system_program};
use frs_client::{Compliance, Instruction, Pubkey, spl_token_2022};
use frs_collateral::{CollateralError, accounts, instruction};
use frs_tests::*;

/// $30 an ounce, in millionths.
const PRICE: u64 = 30_000_000;

fn call(accounts: impl ToAccountMetas, data: impl InstructionData) -> Instruction {
    Instruction::new_with_bytes(frs_collateral::ID, &data.data(), accounts.to_account_metas(None))
}

fn pda(seed: &str, first: Pubkey, second: Pubkey) -> Pubkey {
    Pubkey::find_program_address(
        &[seed.as_bytes(), first.as_ref(), second.as_ref()],
        &frs_collateral::ID,
    )
    .0
}

#[tokio::test]
async fn after_a_year_the_balance_is_the_same_and_the_value_has_fallen_by_the_rate() {
    let bank = Bank::with(&[("frs_collateral", frs_collateral::ID)]).await;
    let token = Token::create(bank.clone(), "mint", terms(), Compliance::default()).await.unwrap();
    let (owner, config, mint, system_program) =
        (key("payer"), token.keys.config, token.keys.mint, system_program::ID);
    let (market, deposit) = (pda("market", config, owner), pda("deposit", mint, owner));
    let wallet = token.keys.account_of(&owner);
    let moving = || accounts::Move {
        owner,
        mint,
        wallet,
        deposit,
        token_program: spl_token_2022::ID,
        system_program,
    };
    let direct = |config| call(accounts::Value { market, config, deposit }, instruction::Value {});
    let value = accounts::Value { market, config, deposit };
    let by_quote = call(
        accounts::ValueByQuote { value, mint, frs_program: frs::ID },
        instruction::ValueByQuote {},
    );

    token.issue_to(owner, "1000").await.unwrap();
    let set_price = accounts::SetPrice { oracle: owner, config, market, system_program };
    token.send(call(set_price, instruction::SetPrice { price_per_ounce: PRICE })).await.unwrap();
    token.send(call(moving(), instruction::Deposit { tokens: tokens("1000").0 })).await.unwrap();

    // Nobody cranks at all.
    for (days, worth) in [(0, 30_000_000_000), (30, 29_992_602_750), (365, 29_910_000_000_u64)] {
        token.bank.set_time(day(days));
        assert_eq!(token.send(direct(config)).await.unwrap().value::<u64>(), worth);
        assert_eq!(token.send(by_quote.clone()).await.unwrap().value::<u64>(), worth);
    }

    let other = Token::create(bank, "other mint", terms(), Compliance::default()).await.unwrap();
    token.send(direct(other.keys.config)).await.refused(CollateralError::WrongToken);
    token.reconcile().await.unwrap();
    token.send(call(moving(), instruction::Withdraw { tokens: tokens("1000").0 })).await.unwrap();
    assert_eq!(
        (token.balance(owner).await, token.holding(&deposit).await.amount),
        (tokens("1000"), 0)
    );
}
