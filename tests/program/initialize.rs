use anchor_lang::solana_program::program_pack::Pack;
use frs::{FrsError, FrsError::*, Terms};
use frs_client::{
    Compliance, Instruction, Pubkey,
    spl_token_2022::{
        ID as TOKEN_2022,
        extension::{ExtensionType as Kind, *},
        instruction as spl,
        state::Mint,
    },
};
use frs_math::{DAY, Tokens};
use frs_tests::*;
use solana_system_interface::instruction::{create_account, transfer};

/// A mint that is not yet FRS's, with the extensions that `setup` initializes.
async fn plain_mint(
    bank: &Bank,
    name: &str,
    decimals: u8,
    kinds: &[Kind],
    setup: Vec<Instruction>,
) -> Token {
    let (mint, size) = (key(name), Kind::try_calculate_account_len::<Mint>(kinds).unwrap());
    let create = create_account(&key("payer"), &mint, 1_000_000_000, size as u64, &TOKEN_2022);
    let initialize =
        spl::initialize_mint2(&TOKEN_2022, &mint, &key("founder"), None, decimals).unwrap();
    bank.send(&[vec![create], setup, vec![initialize]].concat()).await.unwrap();
    Token::planned(bank.clone(), name, terms())
}

async fn adopt(token: &Token, authority: &str) -> Outcome {
    token.send(token.keys.initialize(key(authority), key("payer"), token.terms)).await
}

async fn founder_mints(token: &Token, to: Pubkey, amount: Tokens) -> Outcome {
    let mint_to = spl::mint_to(
        &TOKEN_2022,
        &token.keys.mint,
        &token.keys.account_of(&to),
        &key("founder"),
        &[],
        amount.0,
    );
    token.bank.send(&[token.client().create_account(&to), mint_to.unwrap()]).await
}

#[tokio::test]
async fn a_new_token_has_metadata_and_no_controls() {
    let token = Token::empty(terms()).await;
    let mint = token.snapshot().await.mint;
    assert_eq!((mint.name.as_str(), mint.mint_authority), ("Silver", Some(token.keys.config)));
    assert_eq!(mint.compliance, Compliance::default());
    assert_eq!(token.holding(&token.keys.collector).await.owner, token.keys.config);
}

#[tokio::test]
async fn a_one_for_one_token_moves_to_frs_with_its_holders() {
    let token = plain_mint(&Bank::new().await, "mint", 9, &[], vec![]).await;
    founder_mints(&token, key("holder"), tokens("10000")).await.unwrap();
    adopt(&token, "founder").await.unwrap();
    assert_eq!(token.ledger().await.reserve, asset("10000"));

    token.pass_days(1);
    token.reconcile().await.unwrap();
    assert_eq!(token.collected().await, tokens("0.082190675"));
    assert_eq!(token.balance(key("holder")).await, tokens("10000"));
    let owner_mismatch = frs_client::spl_token_2022::error::TokenError::OwnerMismatch as u32;
    founder_mints(&token, key("holder"), Tokens(1)).await.refused(owner_mismatch);
}

#[tokio::test]
async fn only_the_mints_authority_can_hand_it_over_and_only_once() {
    let token = plain_mint(&Bank::new().await, "mint", 9, &[], vec![]).await;
    adopt(&token, "stranger").await.refused(NotMintAuthority);
    adopt(&token, "founder").await.unwrap();
    adopt(&token, "founder").await.refused(AlreadyInitialized);
}

#[tokio::test]
async fn a_mint_that_cannot_follow_the_standard_is_refused() {
    let bank = Bank::new().await;
    adopt(&plain_mint(&bank, "six", 6, &[], vec![]).await, "founder").await.refused(WrongDecimals);

    let huge = plain_mint(&bank, "huge", 9, &[], vec![]).await;
    founder_mints(&huge, key("holder"), Tokens(u64::MAX / 10 + 1)).await.unwrap();
    adopt(&huge, "founder").await.refused(VaultFull);

    let legacy = Token::planned(bank.clone(), "legacy", terms());
    bank.put(legacy.keys.mint, anchor_spl::token::ID, huge.data(&huge.keys.mint).await);
    adopt(&legacy, "founder").await.refused(NotToken2022Mint);
    bank.put(legacy.keys.mint, TOKEN_2022, vec![0; Mint::LEN]);
    adopt(&legacy, "founder").await.refused(NotToken2022Mint);
}

#[tokio::test]
async fn extensions_that_break_the_standard_are_refused_by_name() {
    let (bank, id, mint) = (Bank::new().await, &TOKEN_2022, |kind: Kind| key(&format!("{kind:?}")));
    let fee = transfer_fee::instruction::initialize_transfer_fee_config;
    let cases = [
        (
            Kind::TransferFeeConfig,
            fee(id, &mint(Kind::TransferFeeConfig), None, None, 0, 0),
            TransferFeeExtension,
        ),
        (
            Kind::InterestBearingConfig,
            interest_bearing_mint::instruction::initialize(
                id,
                &mint(Kind::InterestBearingConfig),
                None,
                0,
            ),
            InterestBearingExtension,
        ),
        (
            Kind::ScaledUiAmount,
            scaled_ui_amount::instruction::initialize(id, &mint(Kind::ScaledUiAmount), None, 1.0),
            ScaledUiAmountExtension,
        ),
        (
            Kind::NonTransferable,
            spl::initialize_non_transferable_mint(id, &mint(Kind::NonTransferable)),
            NonTransferableExtension,
        ),
        (
            Kind::MintCloseAuthority,
            spl::initialize_mint_close_authority(id, &mint(Kind::MintCloseAuthority), None),
            CloseAuthorityExtension,
        ),
    ];
    for (kind, setup, error) in cases {
        let token = plain_mint(&bank, &format!("{kind:?}"), 9, &[kind], vec![setup.unwrap()]).await;
        adopt(&token, "founder").await.refused(error);
    }
}

/// These are written into the mint, behind an allowed one: the bank's Token-2022 cannot make them all.
#[tokio::test]
async fn newer_and_unknown_extensions_are_refused_by_name() {
    let pointer = metadata_pointer::instruction::initialize(
        &TOKEN_2022,
        &key("mint"),
        Some(key("admin")),
        None,
    );
    let token =
        plain_mint(&Bank::new().await, "mint", 9, &[Kind::MetadataPointer], vec![pointer.unwrap()])
            .await;
    let allowed = token.data(&token.keys.mint).await;

    for (kind, error) in [
        (24u16, ConfidentialMintBurnExtension),
        (28, PermissionedBurnExtension),
        (999, UnknownExtension),
    ] {
        token.bank.put(
            token.keys.mint,
            TOKEN_2022,
            [&allowed[..], &kind.to_le_bytes(), &[1, 0, 0]].concat(),
        );
        adopt(&token, "founder").await.refused(error);
    }

    let cut_short = [&allowed[..], &(Kind::TokenMetadata as u16).to_le_bytes(), &[9, 0, 0]];
    token.bank.put(token.keys.mint, TOKEN_2022, cut_short.concat());
    adopt(&token, "founder").await.refused(NotToken2022Mint);
}

#[tokio::test]
async fn groups_and_confidential_transfers_are_allowed() {
    let (mint, admin) = (key("mint"), Some(key("admin")));
    let setup = vec![
        group_pointer::instruction::initialize(&TOKEN_2022, &mint, admin, None).unwrap(),
        group_member_pointer::instruction::initialize(&TOKEN_2022, &mint, admin, None).unwrap(),
        confidential_transfer::instruction::initialize_mint(&TOKEN_2022, &mint, admin, false, None)
            .unwrap(),
    ];
    let kinds = [Kind::GroupPointer, Kind::GroupMemberPointer, Kind::ConfidentialTransferMint];
    let token = plain_mint(&Bank::new().await, "mint", 9, &kinds, setup).await;
    adopt(&token, "founder").await.unwrap();
    token.issue("10000").await.unwrap();
    token.pass_days(1);
    token.collect_carry().await.unwrap();
    assert_eq!(token.balance(key("beneficiary")).await, tokens("0.082190675"));
}

#[tokio::test]
async fn terms_outside_the_limits_are_refused() {
    let bank = Bank::new().await;
    let config = frs_client::Token::new(key("mint")).config;
    let cases: [(Terms, FrsError); 8] = [
        (Terms { notice: DAY - 1, ..terms() }, NoticeOutOfRange),
        (Terms { notice: 366 * DAY, ..terms() }, NoticeOutOfRange),
        (Terms { rate_cap: percent("30.01").0, ..terms() }, RateCapTooHigh),
        (Terms { rate: percent("2.01").0, ..terms() }, RateAboveCap),
        (Terms { attestor: Some(key("issuer")), ..terms() }, AttestorIsIssuer),
        (Terms { admin: Pubkey::default(), ..terms() }, UnusableKey),
        (Terms { attestor: Some(Pubkey::default()), ..terms() }, UnusableKey),
        (Terms { beneficiary: config, ..terms() }, UnusableKey),
    ];
    for (terms, error) in cases {
        let refusal = Token::create(bank.clone(), "mint", terms, Compliance::default()).await.err();
        assert_eq!(refusal.and_then(|refusal| refusal.reason), Some(error));
    }
}

#[tokio::test]
async fn lamports_sent_ahead_to_a_pda_do_not_stop_its_creation() {
    let token = plain_mint(&Bank::new().await, "mint", 9, &[], vec![]).await;
    let (keys, order) = (token.keys, order());
    let request = keys.request(&key("holder"), 0);
    for address in [
        keys.config,
        keys.collector,
        keys.receipt(&order.reference),
        request,
        keys.account_of(&request),
    ] {
        token.send(transfer(&key("fees"), &address, 1_000_000)).await.unwrap();
    }

    adopt(&token, "founder").await.unwrap();
    token.issue_order(key("holder"), order, "10", Tokens::MAX).await.unwrap();
    assert_eq!(token.request(key("holder"), 0, "10").await.tokens, tokens("10").0);
}
