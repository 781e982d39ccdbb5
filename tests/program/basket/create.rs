use frs_basket::BasketError::*;
use frs_client::{
    Compliance, NewMint, Pubkey,
    basket::BasketEvent,
    spl_token_2022::{
        ID as TOKEN_2022,
        error::TokenError,
        extension::ExtensionType,
        instruction::{self as spl, AuthorityType},
        state::Mint,
    },
};
use frs_math::Tokens;
use frs_tests::{basket::*, *};
use solana_system_interface::instruction::create_account;

use super::{event, four_metals, plain};

/// Creates a mint with these controls, whose authority is the creator.
async fn new_mint(basket: &Basket, name: &str, compliance: Compliance) -> Pubkey {
    let new_mint = NewMint { compliance, ..NewMint::new("Metals", "MTL", key("creator")) };
    let all = new_mint.instructions(&key("payer"), &key(name), &key("creator"), 1_000_000_000);
    basket.bank.send(&all.unwrap()).await.unwrap();
    key(name)
}

async fn adopt(basket: &Basket, mint: Pubkey, recipe: &[(frs_client::Token, Tokens)]) -> Outcome {
    let create = frs_client::basket::Basket::new(mint).create(key("creator"), key("payer"), recipe);
    basket.bank.send(&[create]).await
}

#[tokio::test]
async fn creation_records_the_recipe_and_takes_the_mint_authority() {
    let basket = Basket::planned(bank().await, &plain::<2>()).await;
    let BasketEvent::Created(created) = event(basket.create().await) else { panic!() };
    let mints = [key("component 0"), key("component 1")];
    assert_eq!((created.mints, created.recipe), (mints.into(), vec![30_000_000, 1_100_000_000]));
    assert_eq!(
        (created.header.mint, created.header.sequence, created.header.time),
        (key("basket"), 1, START)
    );

    let snapshot = basket.snapshot().await;
    let recipe = snapshot.state.recipe().iter().map(|it| (it.mint, it.vault, it.tokens));
    let expected = mints.into_iter().zip([30_000_000, 1_100_000_000]);
    assert!(recipe.eq(expected.map(|(mint, tokens)| (mint, basket.keys.vault(&mint), tokens))));
    assert_eq!((snapshot.state.version, snapshot.state.created_at), (1, START));
    assert_eq!(snapshot.mint.mint_authority, Some(basket.keys.address));
}

#[tokio::test]
async fn a_recipe_is_two_to_eight_distinct_tokens_in_amounts_above_zero() {
    let basket = Basket::planned(bank().await, &plain::<9>()).await;
    let mint = new_mint(&basket, "basket", Compliance::default()).await;
    let nine = Vec::from_iter(basket.parts.iter().map(|part| (part.keys, Tokens(1))));

    for count in [0, 1, 9] {
        adopt(&basket, mint, &nine[..count]).await.refused(ComponentCount);
    }
    let mut lacking = basket.keys.create(key("creator"), key("payer"), &nine[..3]);
    lacking.accounts.pop();
    basket.bank.send(&[lacking]).await.refused(ComponentCount);
    adopt(&basket, mint, &[nine[0], nine[1], nine[0]]).await.refused(DuplicateComponent);
    adopt(&basket, mint, &[nine[0], (nine[1].0, Tokens::ZERO)]).await.refused(ZeroAmount);
    adopt(&basket, mint, &nine[..8]).await.unwrap();
}

#[tokio::test]
async fn a_false_config_is_no_component() {
    let basket = Basket::planned(bank().await, &plain::<2>()).await;
    new_mint(&basket, "basket", Compliance::default()).await;
    let part = &basket.parts[1];
    basket.bank.put(key("copy"), frs_probe::ID, part.data(&part.keys.config).await);
    part.issue_to(holder(), "1").await.unwrap();
    let request = part.keys.address_of(&part.request(holder(), 0, "1").await);

    for config in [key("copy"), request, part.keys.mint, key("nothing")] {
        let mut create = basket.keys.create(key("creator"), key("payer"), &basket.recipe());
        create.accounts.last_mut().unwrap().pubkey = config;
        basket.bank.send(&[create]).await.refused(NotFrsToken);
    }
}

#[tokio::test]
async fn a_mint_with_a_supply_or_any_power_over_holders_is_refused() {
    let basket = Basket::planned(bank().await, &plain::<2>()).await;
    let (recipe, creator, none) = (basket.recipe(), key("creator"), Compliance::default());
    for (name, controls) in [
        ("freezable", Compliance { freeze_authority: Some(creator), ..none }),
        ("pausable", Compliance { pause_authority: Some(creator), ..none }),
        ("seizable", Compliance { permanent_delegate: Some(creator), ..none }),
        ("hookable", Compliance { hook_authority: Some(creator), ..none }),
    ] {
        let mint = new_mint(&basket, name, controls).await;
        adopt(&basket, mint, &recipe).await.refused(NotPlainMint);
    }

    let (mint, token) = (new_mint(&basket, "basket", none).await, basket.token());
    let account = basket.keys.account_of(&creator);
    let mint_one = spl::mint_to(&TOKEN_2022, &mint, &account, &creator, &[], 1).unwrap();
    basket.bank.send(&[token.client().create_account(&creator), mint_one]).await.unwrap();
    for address in [mint, account, key("nothing")] {
        adopt(&basket, address, &recipe).await.refused(NotPlainMint);
    }

    let size = ExtensionType::try_calculate_account_len::<Mint>(&[]).unwrap() as u64;
    for (name, program, decimals) in [("coarse", TOKEN_2022, 6), ("old", anchor_spl::token::ID, 9)]
    {
        let create = create_account(&key("payer"), &key(name), 1_000_000_000, size, &program);
        let initialize = spl::initialize_mint2(&program, &key(name), &creator, None, decimals);
        basket.bank.send(&[create, initialize.unwrap()]).await.unwrap();
        adopt(&basket, key(name), &recipe).await.refused(NotPlainMint);
    }
}

#[tokio::test]
async fn only_the_mints_authority_makes_it_a_basket_and_the_recipe_never_changes() {
    let basket = Basket::planned(bank().await, &plain::<3>()).await;
    let (mint, recipe) =
        (new_mint(&basket, "basket", Compliance::default()).await, basket.recipe());
    let by_stranger = basket.keys.create(key("stranger"), key("payer"), &recipe);
    basket.bank.send(&[by_stranger]).await.refused(NotMintAuthority);
    adopt(&basket, basket.parts[2].keys.mint, &recipe[..2]).await.refused(NotMintAuthority);

    // Lamports sent to its address beforehand do not stop it.
    basket.bank.fund(basket.keys.address);
    adopt(&basket, mint, &recipe).await.unwrap();
    let again = adopt(&basket, mint, &recipe[1..]).await.unwrap_err();
    assert_eq!(again.program, Some(anchor_lang::system_program::ID));
}

#[tokio::test]
async fn a_baskets_creator_can_rename_it_and_no_more() {
    use anchor_spl::token_2022_extensions::spl_token_metadata_interface::{
        instruction::update_field, state::Field,
    };
    let basket = four_metals().await;
    let (mint, creator, part) = (basket.keys.mint, key("creator"), &basket.parts[0]);
    let (token, account) = (basket.token(), basket.keys.account_of(&holder()));
    token
        .send(update_field(&TOKEN_2022, &mint, &creator, Field::Name, "Other".into()))
        .await
        .unwrap();
    assert_eq!(basket.snapshot().await.mint.name, "Other");

    // The mint's own key was its first authority.
    for thief in [creator, mint] {
        let take = AuthorityType::MintTokens;
        for attempt in [
            spl::mint_to(&TOKEN_2022, &mint, &account, &thief, &[], 1),
            spl::set_authority(&TOKEN_2022, &mint, Some(&thief), take, &thief, &[]),
        ] {
            token.send(attempt.unwrap()).await.refused(TokenError::OwnerMismatch as u32);
        }
        part.burn(thief, basket.keys.address, Tokens(1))
            .await
            .refused(TokenError::OwnerMismatch as u32);
    }
}
