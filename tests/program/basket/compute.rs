//! Ceilings and limits, held on the bundled bytecode as those of FRS are.

use std::collections::HashMap;

use anchor_lang::solana_program::instruction::error::InstructionError;
use frs_client::Compliance;
use frs_tests::{
    basket::{compute, *},
    in_checkout,
};
use solana_transaction_error::TransactionError;

use super::{each, plain};

const PACKET: usize = 1_232;

fn bundled() -> Vec<u8> {
    std::fs::read(in_checkout("crates/sandbox/bundle/frs_basket.so")).unwrap()
}

#[tokio::test]
async fn a_baskets_transactions_stay_within_their_limits() {
    let costs: HashMap<_, _> = compute::measure(&bundled()).await.into_iter().collect();
    for name in ["mint", "redeem", "defer", "claim", "opening mint"] {
        for count in [2, 8] {
            let units = costs[&format!("{name} {count}")].units;
            assert!(units <= 25_000 * count, "{name} of {count} takes {units}");
        }
    }

    let fit = |names: &[&str], kind| {
        names.iter().all(|name| costs[&format!("{name} {kind}")].bytes <= PACKET)
    };
    let (plain, opening) = (["mint", "redeem", "claim"], ["opening mint", "opening redeem"]);
    assert!(["8", "8, 5 hooks"].iter().all(|kind| fit(&plain, *kind) && fit(&opening, *kind)));
    assert!(fit(&plain, "8, 6 hooks") && fit(&plain, "8, one hook for all"));
    // Short vaults add up to eight minimums.
    assert!(costs["opening redeem 8"].bytes + size_of::<[u64; 8]>() <= PACKET);
    assert!(!fit(&["redeem"], "8, 7 hooks") && fit(&["defer"], "8, 7 hooks"));
}

/// Eight components with a hook each. Its vaults have not been opened.
async fn hooked() -> Basket {
    let hooked = |index| Compliance { transfer_hook: Some(hook(index)), ..Compliance::default() };
    let bank = bank_with_hooks(&frs_tests::bytecode("frs_basket")).await;
    Basket::on(bank, &Vec::from_iter((0..8).map(hooked))).await
}

#[tokio::test]
async fn a_first_mint_can_open_every_vault_unless_eight_hooks_fill_the_trace() {
    let plain = Basket::of(&plain::<8>()).await;
    assert_eq!(plain.mint(holder(), "1").await.unwrap().trace, 57);

    let refusal = hooked().await.mint(holder(), "1").await.unwrap_err();
    assert!(
        matches!(
            refusal.error,
            TransactionError::InstructionError(
                _,
                InstructionError::MaxInstructionTraceLengthExceeded
            )
        ),
        "{refusal}"
    );
}

#[tokio::test]
async fn the_heap_holds_eight_hooks_of_many_accounts() {
    let basket = hooked().await;
    for part in &basket.parts {
        part.send(part.client().create_account(&basket.keys.address)).await.unwrap();
    }
    // Hooks that share accounts list them again, so a list can be longer than a transaction's 64.
    let send = async |mut all: Vec<frs_client::Instruction>| {
        let accounts = &mut all.last_mut().unwrap().accounts;
        let hooks = accounts[accounts.len() - 24..].to_vec();
        accounts.extend([hooks.clone(), hooks.clone(), hooks].concat());
        basket.bank.send(&all).await.unwrap();
    };

    send(basket.minting(holder(), "1").await).await;
    send(basket.redeeming(holder(), "1", 0).await).await;
    assert_eq!(basket.holdings(holder()).await, each(["1000"; 8]));
}

#[test]
fn the_baskets_bytecode_is_at_most_260_kb() {
    let size = bundled().len();
    assert!(size <= 260_000, "it is {size} bytes");
}
