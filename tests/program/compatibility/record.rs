//! Writes a release's fixtures: its IDLs, a story with every kind of event, and a basket's story.

use frs::{Change, Denomination, Order, Request, Setting, Terms};
use frs_beacon::Message;
use frs_client::{Instruction, NewMint, Redemption, Reference};
use frs_math::{Asset, Tokens};
use frs_tests::*;
use serde_json::{Value, json};

use super::{basket, idl, written::*};

/// The names of the keys that sign in the story.
pub const CAST: [&str; 9] =
    ["mint", "payer", "admin", "issuer", "attestor", "guardian", "holder", "heir", "successor"];

fn order(reference: &str) -> Order {
    Order { reference: Reference::new(reference).0, deadline: u64::MAX }
}

struct Story {
    token: Token,
    transactions: Vec<Value>,
}

impl Story {
    /// Sends a transaction, a day after the last.
    async fn then(&mut self, instructions: Vec<Instruction>) {
        self.token.pass_days(1);
        let done = self.token.bank.send(&instructions).await.unwrap();
        self.transactions.push(json!({
            "time": self.token.bank.time(),
            "instructions": write_instructions(&instructions),
            "events": done.events.iter().map(|it| hex::encode(it.encode())).collect::<Value>(),
        }));
    }

    async fn request(&mut self, id: u64) -> Request {
        let ([holder, payer], keys) = (["holder", "payer"].map(key), self.token.keys);
        let source = keys.account_of(&holder);
        self.then(vec![keys.request_redemption(
            holder,
            payer,
            source,
            id,
            tokens("10"),
            asset("9"),
        )])
        .await;
        self.token.read(&keys.request(&holder, id)).await
    }

    async fn request_asset(&mut self, id: u64) -> Request {
        let (holder, keys, client) = (key("holder"), self.token.keys, self.token.client());
        let ask =
            client.request_asset(holder, keys.account_of(&holder), id, tokens("10"), asset("9"));
        let ask = ask.await.unwrap();
        self.then(ask).await;
        self.token.read(&keys.request(&holder, id)).await
    }
}

#[tokio::test]
#[ignore = "run once for each release"]
async fn write_the_fixtures_of_this_version() {
    let folder = in_checkout("tests/fixtures").join(env!("CARGO_PKG_VERSION"));
    assert!(!folder.join("idl.json").exists(), "a release's fixtures are never written again");
    std::fs::create_dir_all(&folder).unwrap();

    let [_, payer, admin, issuer, attestor, guardian, holder, heir, successor] = CAST.map(key);
    let terms = Terms { attestor: Some(attestor), notice: 86_400, ..terms() };
    let token = Token::planned(Bank::new().await, "mint", terms);
    let (keys, mut it) = (token.keys, Story { token, transactions: vec![] });
    let (own, held) = (keys.account_of(&issuer), keys.account_of(&holder));

    let new_mint = NewMint::new("Silver", "XAG", admin);
    let grams = Denomination { asset: Some("silver".into()), unit: Some("g".into()) };
    let create = it.token.client().create_with_heir(&new_mint, terms, grams, Some(payer)).await;
    it.then(create.unwrap()).await;
    it.then(vec![keys.attest(attestor, it.token.report("20000").await)]).await;
    for (to, reference) in [(issuer, "first"), (holder, "second")] {
        let client = it.token.client();
        let issue = client.issue(issuer, to, order(reference), asset("5000"), Tokens::MAX).await;
        it.then(issue.unwrap()).await;
    }
    let by_asset = Redemption::Asset { asset: asset("100"), max_tokens: tokens("101") };
    let by_tokens = Redemption::Tokens { tokens: tokens("100"), min_asset: asset("99") };
    it.then(vec![keys.redeem(issuer, payer, own, order("by asset"), by_asset)]).await;
    it.then(vec![keys.redeem(issuer, payer, own, order("by tokens"), by_tokens)]).await;

    let request = it.request(1).await;
    it.then(vec![keys.cancel_request(holder, &request, held)]).await;
    let request = it.request(2).await;
    it.then(vec![keys.reject_request(issuer, &request, held)]).await;
    let request = it.request(3).await;
    it.then(vec![keys.fulfil_request(issuer, payer, &request, order("fulfil"), Asset::ZERO)]).await;
    it.request(4).await;
    let request = it.request_asset(5).await;
    it.then(vec![keys.fulfil_asset(issuer, payer, &request, held, order("bar"), asset("9"))]).await;
    it.request_asset(6).await;

    let name_heir = keys.propose_heir(admin, Some(heir));
    it.then(vec![name_heir.clone(), keys.cancel_heir(guardian), name_heir]).await;
    it.then(vec![keys.apply_heir(holder)]).await;
    let start = keys.start_recovery(heir, successor);
    it.then(vec![start.clone(), keys.cancel_recovery(heir, successor), start]).await;
    it.then(vec![keys.second_recovery(guardian, successor)]).await;
    it.then(vec![keys.finish_recovery(successor), keys.start_recovery(heir, admin)]).await;
    let admin = successor;

    use frs_client::spl_token_2022::{ID, instruction::burn};
    let burn = burn(&ID, &held, &keys.mint, &holder, &[], tokens("5").0).unwrap();
    it.then(vec![burn, keys.reconcile()]).await;
    it.then(vec![keys.release_surplus(admin, payer, order("release"), asset("2"))]).await;
    it.then(it.token.client().collect_carry(terms.beneficiary, Tokens::ZERO).await.unwrap()).await;

    let schedule = keys.schedule_rate(admin, percent("0.5"), day(60));
    it.then(vec![schedule.clone(), keys.cancel_rate(guardian), schedule]).await;
    it.then(vec![keys.pause(guardian), keys.unpause(admin)]).await;
    let cap = keys.propose_change(admin, Change::IssueCap(asset("7000").0));
    it.then(vec![cap.clone(), keys.cancel_change(guardian, Setting::IssueCap), cap]).await;
    it.then(vec![keys.apply_change(holder, Setting::IssueCap)]).await;
    it.then(vec![keys.propose_change(admin, Change::Guardian(Some(holder)))]).await;

    let accounts = write_accounts(&it.token.bank, &it.transactions).await;
    let config = it.token.config().await;
    let beacon = json!({
        "config": hex::encode(bytemuck::bytes_of(&config)),
        "message": hex::encode(Message::of(&config, config.updated_at).unwrap().to_bytes()),
    });
    let lines: Vec<_> = it.transactions.iter().map(Value::to_string).collect();
    let lines = lines.join(",\n");
    std::fs::write(folder.join("transactions.json"), format!("[\n{lines}\n]\n")).unwrap();
    std::fs::write(folder.join("accounts.json"), format!("{accounts:#}\n")).unwrap();
    std::fs::write(folder.join("beacon.json"), format!("{beacon:#}\n")).unwrap();
    std::fs::write(folder.join("basket.json"), format!("{}\n", basket::story().await)).unwrap();
    std::fs::write(folder.join("desk.json"), format!("{}\n", super::desk::story().await)).unwrap();
    for (file, pinned) in idl::FILES {
        std::fs::copy(in_checkout("idl").join(file), folder.join(pinned)).unwrap();
    }
}
