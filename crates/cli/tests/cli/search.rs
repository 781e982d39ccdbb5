//! What an audit costs when a token is busy, and what a second one remembers.

use anchor_lang::prelude::AccountMeta;
use frs_client::{Instruction, Token};
use serde_json::{Value, json};
use solana_keypair::write_keypair_file;

use crate::support::{Act, Proxy, World};

/// Forwards everything, in pages of `size` signatures.
fn paged(size: usize) -> impl FnMut(&str, &Value) -> Act + Send {
    move |method, _| match method {
        "getSignaturesForAddress" => {
            Act::Edit(Box::new(move |page| page.as_array_mut().unwrap().truncate(size)))
        }
        _ => Act::Forward,
    }
}

/// Asserts a pass with so many events, and returns the fetches and the other calls that it took.
#[track_caller]
fn audit(world: &World, proxy: &Proxy, token: &Token, events: u64) -> (usize, usize) {
    let audit =
        world.frs(&format!("audit {} --url {} --output json", token.mint, proxy.url)).json();
    assert_eq!((&audit["verdict"], &audit["events"]), (&json!("pass"), &json!(events)));
    proxy.take_counts()
}

fn announce(token: &Token, cap: u64) -> Instruction {
    token.propose_change(World::key("id"), frs::Change::IssueCap(cap))
}

#[tokio::test(flavor = "multi_thread")]
async fn readers_and_other_tokens_cost_no_fetch_and_a_second_run_lists_only_what_is_new() {
    let world = World::new().await;
    let [token, other] = [(); 2].map(|()| Token::new(world.issued("")));
    for day in 1..=10 {
        world.go_to_day(day).await;
        world.send(&[token.reconcile()], &[]).await;
        world.flood(&token.quote(None), 30).await;
        world.flood(&announce(&other, day), 10).await;
        if day % 5 == 2 {
            world.send(&[announce(&token, day)], &[]).await;
        }
    }
    world.flood(&token.quote(None), 150).await;

    let proxy = Proxy::start(&world.url, paged(20)).await;
    let (fetches, others) = audit(&world, &proxy, &token, 14);
    assert!(fetches == 14 && others <= 20, "{fetches} and {others}");
    // One call in each run asks who can upgrade the program.
    assert_eq!(audit(&world, &proxy, &token, 14), (0, 5));

    world.send(&[announce(&token, 0)], &[]).await;
    assert_eq!(audit(&world, &proxy, &token, 15), (1, 7));
    world.go_to_day(11).await;
    world.send(&[token.reconcile()], &[]).await;
    assert_eq!(audit(&world, &proxy, &token, 16), (1, 5));
}

#[tokio::test(flavor = "multi_thread")]
async fn events_buried_under_idle_reconciles_and_readers_of_the_collector_are_dug_out() {
    let world = World::new().await;
    let token = Token::new(world.issued(""));
    let mut reader = token.quote(None);
    reader.accounts.push(AccountMeta::new_readonly(token.collector, false));
    for day in 1..=3 {
        world.go_to_day(day).await;
        world.flood(&token.reconcile(), 120).await;
        world.flood(&reader, 60).await;
    }
    let proxy = Proxy::start(&world.url, paged(100)).await;
    let (fetches, _) = audit(&world, &proxy, &token, 5);
    assert!(fetches <= 100, "{fetches}");

    // One that cannot be read is no event, once every event is found.
    let idle = world.send(&[token.reconcile()], &[]).await.to_string();
    for fault in [|| Act::Reply(Value::Null), || Act::Error(-32015)] {
        let idle = idle.clone();
        proxy.set_rule(move |_, params| if params[0] == idle { fault() } else { Act::Forward });
        world.frs(&format!("audit {} --no-cache --url {}", token.mint, proxy.url)).ok();
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_node_with_no_list_for_the_event_authority_still_serves() {
    let world = World::new().await;
    let token = Token::new(world.issued(""));
    world.send(&[announce(&token, 1)], &[]).await;
    world.flood(&token.quote(None), 3).await;
    let authority = token.event_authority.to_string();
    let rule = move |_: &str, params: &Value| {
        if params[0] == authority { Act::Reply(json!([])) } else { Act::Forward }
    };
    audit(&world, &Proxy::start(&world.url, rule).await, &token, 3);
}

/// The same mint on a new chain, with these issues, and the cache that `earlier` left.
async fn restarted(earlier: Option<&World>, issues: &[u64]) -> (World, Token) {
    let world = World::new().await;
    write_keypair_file(&World::keypair("mint"), world.folder.path().join("mint.json")).unwrap();
    let token = Token::new(world.create("--mint-keypair mint.json"));
    for amount in issues {
        world.frs(&format!("issue {} {amount} --ref {amount} --yes", token.mint)).ok();
    }
    if let Some(earlier) = earlier {
        std::fs::rename(earlier.folder.path().join("cache"), world.folder.path().join("cache"))
            .unwrap();
    }
    (world, token)
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cache_of_a_chain_that_was_reset_misleads_nothing() {
    let mut earlier = None;
    for issues in [&[1, 2, 3][..], &[4], &[5, 6, 7, 8]] {
        let (world, token) = restarted(earlier.as_ref(), issues).await;
        let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
        let events = issues.len() as u64 + 1;
        audit(&world, &proxy, &token, events);
        assert_eq!(audit(&world, &proxy, &token, events).0, 0);
        earlier = Some(world);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_event_that_was_rolled_back_is_forgotten() {
    let world = World::new().await;
    let token = Token::new(world.issued(""));
    let before = world.chain.rpc().get_account_data(&token.config).await.unwrap();
    let dropped = world.send(&[announce(&token, 1)], &[]).await.to_string();
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    audit(&world, &proxy, &token, 3);

    // On the fork that wins, another event takes its sequence number.
    world.tamper(token.config, 0, &before).await;
    world.send(&[announce(&token, 2)], &[]).await;
    proxy.set_rule(move |method, params| {
        let (dropped, asked) = (dropped.clone(), params[0].clone());
        match method {
            "getSignaturesForAddress" => Act::Edit(Box::new(move |page| {
                page.as_array_mut().unwrap().retain(|it| it["signature"] != dropped)
            })),
            "getSignatureStatuses" => Act::Edit(Box::new(move |found| {
                let index = asked.as_array().unwrap().iter().position(|it| *it == dropped);
                index.into_iter().for_each(|index| found["value"][index] = Value::Null);
            })),
            _ => Act::Forward,
        }
    });
    assert_eq!(audit(&world, &proxy, &token, 3).0, 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_damaged_cache_is_fetched_again_and_fails_no_token() {
    let world = World::new().await;
    let token = Token::new(world.issued(""));
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    audit(&world, &proxy, &token, 2);

    let file = format!("cache/{}.jsonl", token.mint);
    let cached = std::fs::read_to_string(world.folder.path().join(&file)).unwrap();
    world.write(&file, cached.replace("\"blockTime\":17", "\"blockTime\":16"));
    assert_eq!(audit(&world, &proxy, &token, 2).0, 2);
    assert_eq!(audit(&world, &proxy, &token, 2).0, 0);
}
