//! Tokens whose accounts start frozen: under a plain freeze authority, and under Token ACL's bytecode.

use anchor_lang::{prelude::AccountMeta, pubkey, system_program};
use frs_client::{
    AccountSource, Instruction, Pubkey, Token,
    basket::Basket,
    spl_token_2022::{ID as TOKEN_2022, extension::StateWithExtensions, instruction as spl, state},
};
use serde_json::json;

use crate::support::World;

const ACL: Pubkey = pubkey!("TACLkU6CiCdkQN2MjoyDkVg2yAH9zkxiHDsiztQ52TP");
pub const ALLOW: Pubkey = pubkey!("Eba1ts11111111111111111111111111111111111112");
pub const BLOCK: Pubkey = pubkey!("Eba1ts11111111111111111111111111111111111113");
/// It allows, if it is given further accounts. One of them is read from the token account's data.
const PARTICULAR: Pubkey = pubkey!("Eba1ts11111111111111111111111111111111111114");
const FROZEN: &str = "--default-frozen --freeze-authority id.json";

fn derive(program: Pubkey, seed: &str, key: Pubkey) -> Pubkey {
    Pubkey::find_program_address(&[seed.as_bytes(), key.as_ref()], &program).0
}

fn settings(mint: Pubkey) -> Pubkey {
    derive(ACL, "MINT_CONFIG", mint)
}

/// Calls `program` as `id.json`, which is the first account. The others are `written`, then `read`.
async fn call(world: &World, program: Pubkey, data: &[u8], written: &[Pubkey], read: &[Pubkey]) {
    let mut accounts = vec![AccountMeta::new(World::key("id"), true)];
    accounts.extend(written.iter().map(|key| AccountMeta::new(*key, false)));
    accounts.extend(read.iter().map(|key| AccountMeta::new_readonly(*key, false)));
    world.send(&[Instruction::new_with_bytes(program, data, accounts)], &[]).await;
}

pub async fn with_acl() -> World {
    let world = World::new().await;
    let found = std::process::Command::new("../../scripts/token-acl").output().unwrap();
    assert!(found.status.success(), "{}", String::from_utf8_lossy(&found.stderr));
    let folder = String::from_utf8(found.stdout).unwrap();
    for (program, name) in [
        (ACL, "token_acl"),
        (ALLOW, "always_allow_gate_program"),
        (BLOCK, "always_block_gate_program"),
        (PARTICULAR, "always_allow_with_deps_gate_program"),
    ] {
        let bytecode = std::fs::read(format!("{}/{name}.so", folder.trim())).unwrap();
        frs_sandbox::deploy(&world.chain, &program, &bytecode).await.unwrap();
    }
    world
}

/// A new token, whose freeze authority has passed to Token ACL and this `gate`.
pub async fn gated(world: &World, gate: Pubkey) -> Pubkey {
    let (mint, id) = (world.create(FROZEN), World::key("id"));
    let (create, programs) = ([&[0], gate.as_ref()].concat(), [system_program::ID, TOKEN_2022]);
    call(world, ACL, &create, &[id, mint, settings(mint)], &programs).await;
    let_anyone_thaw(world, mint, true).await;
    let [thaw, freeze] =
        ["thaw", "freeze"].map(|it| derive(gate, &format!("{it}_extra_account_metas"), mint));
    call(world, gate, &[1; 8], &[mint, thaw, freeze], &[system_program::ID]).await;
    mint
}

async fn let_anyone_thaw(world: &World, mint: Pubkey, on: bool) {
    call(world, ACL, &[8, 0, on.into()], &[settings(mint)], &[]).await;
}

pub async fn set_gate(world: &World, mint: Pubkey, gate: Pubkey) {
    call(world, ACL, &[&[2], gate.as_ref()].concat(), &[settings(mint)], &[]).await;
}

/// `None` if there is no such account.
async fn is_frozen(world: &World, account: Pubkey) -> Option<bool> {
    let data = world.chain.data(&account).await.unwrap()?;
    Some(StateWithExtensions::<state::Account>::unpack(&data).unwrap().base.is_frozen())
}

#[tokio::test(flavor = "multi_thread")]
async fn a_gate_admits_a_holder_an_escrow_the_collector_and_the_beneficiary_as_they_are_used() {
    let world = with_acl().await;
    for (day, gate) in [(30, ALLOW), (60, PARTICULAR)] {
        let (mint, holder) = (gated(&world, gate).await, World::key("holder"));
        // Lamports on Token ACL's flag go to the payer, and must not stop the thaw.
        let flag = derive(ACL, "FLAG_ACCOUNT", Token::new(mint).account_of(&holder));
        world.set_account(flag, &json!({ "lamports": 1_000_000 })).await;

        world.frs(&format!("issue {mint} 10000 --ref first --to holder.json -y")).ok();
        world.frs(&format!("request create {mint} 100 -k holder.json -y")).ok();
        world.frs(&format!("request cancel {mint} --id 1 -k holder.json -y")).ok();
        world.frs(&format!("request create {mint} --asset 400 --memo bar -k holder.json -y")).ok();
        world.frs(&format!("request reject {mint} --id 1 --holder holder.json -y")).ok();
        world.frs(&format!("request create {mint} --asset 400 -k holder.json -y")).ok();
        world.frs(&format!("request fulfil {mint} --id 1 --holder holder.json --ref bar -y")).ok();
        let left = world.chain.balance(&Token::new(mint), &holder).await.unwrap();
        assert_eq!(left.to_string(), "9600.000000000", "the change is back");
        world.frs(&format!("issue {mint} 400 --ref again --to holder.json -y")).ok();
        world.go_to_day(day).await;
        world.frs(&format!("collect-carry {mint} -y")).ok();
        let paid = world.chain.balance(&Token::new(mint), &World::key("id")).await.unwrap();
        assert_eq!(paid.to_string(), "2.466358142");
        world.frs(&format!("audit {mint}")).ok();
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_gate_that_blocks_is_a_refusal_that_names_the_owner_and_loses_no_carry() {
    let world = with_acl().await;
    let (mint, holder) = (gated(&world, ALLOW).await, World::key("holder"));
    let token = Token::new(mint);
    world.frs(&format!("issue {mint} 10000 --ref first -y")).ok();
    set_gate(&world, mint, BLOCK).await;
    world.go_to_day(30).await;

    for (line, owner) in [
        (format!("issue {mint} 5 --ref second --to holder.json"), holder),
        (format!("request create {mint} 5"), token.request(&World::key("id"), 1)),
        (format!("collect-carry {mint}"), token.config),
    ] {
        let ran =
            world.frs(&format!("{line} -y")).fails(3, &format!("gate {BLOCK} does not admit"));
        ran.fails(3, &format!("It must admit {owner}"));
    }
    let proposal = format!("issue {mint} 5 --ref second --to holder.json --unsigned");
    world.frs(&proposal).fails(3, &format!("It must admit {holder}"));
    assert_eq!(is_frozen(&world, token.account_of(&holder)).await, None);

    // One who was admitted is not asked again, and the books go on without the collector.
    world.frs(&format!("issue {mint} 5 --ref third -y --dry-run")).ok();
    world.frs(&format!("reconcile {mint} -y --strict")).fails(2, "--allow gate");
    assert!(world.frs(&format!("reconcile {mint} -y")).ok().contains("stays frozen"));
    set_gate(&world, mint, ALLOW).await;
    world.frs(&format!("reconcile {mint} -y")).ok();
    assert_eq!(world.collected(mint).await, "2.466358142");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_crank_thaws_a_collector_that_is_admitted_and_goes_past_one_that_is_not() {
    let world = with_acl().await;
    let (blocked, admitted) = (gated(&world, ALLOW).await, gated(&world, ALLOW).await);
    for mint in [blocked, admitted] {
        world.frs(&format!("issue {mint} 10000 --ref first -y")).ok();
    }
    set_gate(&world, blocked, BLOCK).await;
    world.go_to_day(30).await;
    let ran = world.frs("crank");
    assert!(ran.stderr.contains("the collector stays frozen"), "{ran:?}");
    assert!(ran.ok().contains("2 of 2 tokens in 2 transactions"));
    assert_eq!(world.collected(admitted).await, "2.466358142");
    assert_eq!(world.frs("crank --output json").json()["transactions"], 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_account_that_was_frozen_with_tokens_in_it_is_never_thawed() {
    let world = with_acl().await;
    let mint = gated(&world, ALLOW).await;
    let account = Token::new(mint).account_of(&World::key("holder"));
    world.frs(&format!("issue {mint} 5 --ref first --to holder.json -y")).ok();
    call(&world, ACL, &[5], &[mint, account], &[settings(mint), TOKEN_2022]).await;
    world.frs(&format!("issue {mint} 5 --ref second --to holder.json -y")).fails(3, "frozen");
    assert_eq!(is_frozen(&world, account).await, Some(true));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_gate_admits_a_baskets_vaults_and_a_redeemer_who_is_blocked_can_defer() {
    let world = with_acl().await;
    let (early, late) = (gated(&world, PARTICULAR).await, gated(&world, ALLOW).await);
    for mint in [early, late] {
        world.frs(&format!("issue {mint} 100 --ref first -y")).ok();
    }
    set_gate(&world, late, BLOCK).await;
    let line =
        format!("basket create --name B --symbol B --component {early}=1 --component {late}=1");
    let created = world.frs(&format!("{line} -y --output json")).json();
    let basket = Basket::new(created["mint"].as_str().unwrap().parse().unwrap());
    assert_eq!(is_frozen(&world, basket.vault(&early)).await, Some(false));
    let (mint, admit) = (basket.mint, format!("It must admit {}", basket.address));
    assert!(created["warnings"].to_string().contains(&admit), "{created}");
    world.frs(&format!("basket mint {mint} 10 -y")).fails(3, &admit);

    set_gate(&world, late, ALLOW).await;
    world.frs(&format!("basket mint {mint} 10 -y")).ok();
    let (id, holder) = (World::key("id"), World::key("holder"));
    let resolver = world.chain.resolver(Token::new(mint), id);
    world.send(&resolver.transfer(id, holder, "4".parse().unwrap()).await.unwrap(), &[]).await;
    set_gate(&world, late, BLOCK).await;
    let redeem = format!("basket redeem {mint} 4 -k holder.json -y");
    world.frs(&redeem).fails(3, "does not admit").fails(3, &format!("--defer {late}"));
    world.frs(&format!("{redeem} --defer {late}")).ok();
    set_gate(&world, late, ALLOW).await;
    world.frs(&format!("basket claim {mint} -k holder.json -y")).ok();
    for part in [early, late] {
        let held = world.chain.balance(&Token::new(part), &holder).await.unwrap();
        assert_eq!(held.to_string(), "4.000000000");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn with_no_gate_the_account_is_created_and_named_so_that_it_can_be_thawed() {
    let world = with_acl().await;
    let (mint, id, holder) = (world.create(FROZEN), World::key("id"), World::key("holder"));
    let token = Token::new(mint);
    for (line, owner) in [
        (format!("issue {mint} 5 --ref first --to holder.json"), holder),
        (format!("request create {mint} 5 -k holder.json"), token.request(&holder, 1)),
    ] {
        let account = token.account_of(&owner);
        let named = format!("{id} can thaw {account}, the account of {owner}");
        world.frs(&format!("{line} --dry-run")).fails(3, &named).fails(3, "has created it");
        world.frs(&line).fails(7, &format!("Create {account}"));
        assert_eq!(is_frozen(&world, account).await, None);

        let ran = world.frs(&format!("{line} -y")).fails(3, &named);
        assert_eq!(ran.stderr.contains("owns its escrow"), owner != holder, "{ran:?}");
        assert!(!ran.stderr.contains("collector"), "{ran:?}");
        let thaw = spl::thaw_account(&TOKEN_2022, &account, &mint, &id, &[]);
        world.send(&[thaw.unwrap()], &[]).await;
        world.frs(&format!("{line} -y")).ok();
    }

    let collector = format!("can thaw {}", token.collector);
    world.go_to_day(1).await;
    world.frs(&format!("collect-carry {mint} -y")).fails(3, &collector);

    // Under Token ACL the freeze authority is an address with no key, so the key behind it is named.
    let mint = gated(&world, ALLOW).await;
    let_anyone_thaw(&world, mint, false).await;
    let account = Token::new(mint).account_of(&holder);
    let ran = world.frs(&format!("issue {mint} 5 --ref first --to holder.json -y"));
    ran.fails(3, &format!("{id} can thaw {account}"));
    assert_eq!(is_frozen(&world, account).await, Some(true));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_handover_says_that_the_old_admin_stays_token_acls_authority() {
    let world = with_acl().await;
    let mint = gated(&world, ALLOW).await;
    let shown = world.frs(&format!("change propose {mint} admin holder.json --dry-run")).ok();
    assert!(shown.contains("stays Token ACL's authority"), "{shown}");
}
