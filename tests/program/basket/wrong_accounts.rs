//! Each account of each instruction, replaced by the nearest wrong one.

use anchor_lang::{error::ErrorCode as Anchor, event::EVENT_IX_TAG_LE, prelude::AccountMeta};
use frs_basket::BasketError::*;
use frs_client::{Instruction, NewMint, Pubkey};
use frs_tests::{basket::*, *};

use super::{four_metals, plain};

/// `right` must be refused with each account replaced and with each signature missing, and then succeed.
pub async fn refuses(bank: &Bank, right: Instruction, wrong: &[(Pubkey, Pubkey, u32)]) {
    for &(account, substitute, error) in wrong {
        let mut call = right.clone();
        let meta = call.accounts.iter_mut().find(|it| it.pubkey == account);
        meta.expect("the instruction takes this account").pubkey = substitute;
        bank.send(&[call]).await.refused(error);
    }
    for (index, _) in right.accounts.iter().enumerate().filter(|(_, it)| it.is_signer) {
        let mut call = right.clone();
        call.accounts[index].is_signer = false;
        bank.send(&[call]).await.refused(Anchor::AccountNotSigner);
    }
    bank.send(&[right]).await.unwrap();
}

pub fn program(id: Pubkey) -> (Pubkey, Pubkey, u32) {
    (id, frs_probe::ID, Anchor::InvalidProgramId.into())
}

#[tokio::test]
async fn a_basket_refuses_each_wrong_signer_and_each_wrong_account() {
    let (basket, rival) = (four_metals().await, key("rival"));
    let (other, bank, keys) = (basket.sibling().await, &basket.bank, basket.keys);
    basket.fund(rival).await;
    for (basket, owner) in [(&basket, rival), (&other, holder()), (&basket, holder())] {
        basket.mint(owner, "10").await.unwrap();
        basket.redeem(owner, "1", 0b1111).await.unwrap();
    }
    let [gold, silver] = [0, 1].map(|index| basket.parts[index].keys);
    let (wallet, vault) = (gold.account_of(&holder()), keys.vault(&gold.mint));
    let (account, claim) = (keys.account_of(&holder()), keys.claim_of(&holder()));
    for (name, address) in
        [("false basket", keys.address), ("false wallet", wallet), ("false claim", claim)]
    {
        bank.put(key(name), frs_probe::ID, basket.token().data(&address).await);
    }
    let seeds = u32::from(Anchor::ConstraintSeeds);
    let foreign = u32::from(Anchor::AccountOwnedByWrongProgram);

    let always = [
        (keys.address, key("false basket"), foreign),
        (keys.address, claim, Anchor::AccountDiscriminatorMismatch.into()),
        (keys.mint, other.keys.mint, WrongMint.into()),
        (keys.event_authority, gold.event_authority, Anchor::ConstraintAddress.into()),
        program(anchor_spl::token_2022::ID),
        (gold.mint, silver.mint, WrongComponent.into()),
        (vault, other.keys.vault(&gold.mint), WrongComponent.into()),
        (vault, keys.vault(&silver.mint), WrongComponent.into()),
        (vault, wallet, WrongComponent.into()),
        (wallet, gold.account_of(&rival), WrongTokenAccount.into()),
        (wallet, silver.account_of(&holder()), WrongTokenAccount.into()),
        (wallet, vault, WrongTokenAccount.into()),
        (wallet, key("false wallet"), WrongTokenAccount.into()),
        (wallet, key("nothing"), WrongTokenAccount.into()),
    ];
    let with_tokens = [
        (holder(), rival, WrongTokenAccount.into()),
        (keys.address, other.keys.address, WrongMint.into()),
        (account, keys.account_of(&rival), WrongTokenAccount.into()),
        (account, other.keys.account_of(&holder()), WrongTokenAccount.into()),
    ];
    let with_claim = [
        (holder(), rival, seeds),
        (claim, keys.claim_of(&rival), seeds),
        (claim, other.keys.claim_of(&holder()), seeds),
        program(<frs::token::Memo as anchor_lang::Id>::id()),
    ];
    let system = [program(anchor_lang::system_program::ID)];
    let withdrawing =
        [(key("payer"), rival, WrongRentPayer.into()), (claim, key("false claim"), foreign)];

    let only = |mut all: Vec<Instruction>| all.remove(0);
    let mint = only(basket.minting(holder(), "1").await);
    refuses(bank, mint, &[&always[..], &with_tokens].concat()).await;
    let (payer, one, legs) = (key("payer"), tokens("1"), basket.legs(holder()));
    let redeeming = async |deferred, legs| {
        let bare = keys.redeem(holder(), payer, account, one, deferred, legs);
        [bare, only(basket.redeeming(holder(), "1", deferred).await)]
    };
    for redeem in redeeming(0, &legs[..]).await {
        refuses(bank, redeem, &[&always[..], &with_tokens, &system].concat()).await;
    }
    for defer in redeeming(0b1000, &legs[..3]).await {
        refuses(bank, defer, &[&always[..], &with_claim].concat()).await;
    }
    let bare = keys.claim(&basket.claim_of(holder()).await.unwrap(), 0b1111, &legs);
    for withdraw in [bare, only(basket.claiming(holder(), 0b1111).await)] {
        refuses(bank, withdraw, &[&always[..], &with_claim, &withdrawing].concat()).await;
        basket.redeem(holder(), "1", 0b1111).await.unwrap();
    }
}

#[tokio::test]
async fn creating_a_basket_refuses_each_wrong_signer_and_account() {
    let basket = Basket::planned(bank().await, &plain::<2>()).await;
    let (keys, creator) = (basket.keys, key("creator"));
    let mint = NewMint::new("Metals", "MTL", creator).instructions(
        &key("payer"),
        &keys.mint,
        &creator,
        1_000_000_000,
    );
    basket.bank.send(&mint.unwrap()).await.unwrap();

    let wrong = [
        (creator, key("stranger"), NotMintAuthority.into()),
        (keys.address, key("elsewhere"), Anchor::ConstraintSeeds.into()),
        (keys.event_authority, key("elsewhere"), Anchor::ConstraintAddress.into()),
        program(anchor_spl::token_2022::ID),
        program(anchor_lang::system_program::ID),
    ];
    refuses(&basket.bank, keys.create(creator, key("payer"), &basket.recipe()), &wrong).await;
}

#[tokio::test]
async fn components_out_of_order_repeated_or_missing_are_refused() {
    let basket = four_metals().await;
    basket.redeem(holder(), "1", 0b1111).await.unwrap();
    let (keys, account) = (basket.keys, basket.keys.account_of(&holder()));
    let (claim, one) = (basket.claim_of(holder()).await.unwrap(), tokens("1"));

    for order in [&[1, 0, 2, 3][..], &[0, 1, 3, 2], &[0, 0, 2, 3], &[0, 1, 2], &[]] {
        let legs = Vec::from_iter(order.iter().map(|&index: &usize| basket.legs(holder())[index]));
        for call in [
            keys.mint(holder(), account, one, &legs),
            keys.redeem(holder(), key("payer"), account, one, 0, &legs),
            keys.redeem_at_least(holder(), key("payer"), account, one, 0, &[], &legs),
            keys.claim(&claim, 0b1111, &legs),
            keys.claim_at_least(&claim, 0b1111, &[], &legs),
        ] {
            basket.bank.send(&[call]).await.refused(WrongComponent);
        }
    }
}

#[tokio::test]
async fn nobody_can_emit_an_event_in_a_baskets_name() {
    let basket = Basket::of(&plain::<2>()).await;
    for (authority, signs, error) in [
        (basket.keys.event_authority, false, Anchor::ConstraintSigner),
        (key("stranger"), true, Anchor::ConstraintSeeds),
    ] {
        let accounts = vec![AccountMeta::new_readonly(authority, signs)];
        let forged = Instruction::new_with_bytes(frs_basket::ID, EVENT_IX_TAG_LE, accounts);
        basket.bank.send(&[forged]).await.refused(error);
    }
}
