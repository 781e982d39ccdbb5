//! Writes a release's fixtures: its IDL, and a story with every instruction that emits an event.

use frs::{Change, Order, Request, Setting, Terms};
use frs_client::{Instruction, NewMint, Pubkey, Redemption, Reference};
use frs_math::{Asset, Tokens};
use frs_tests::*;
use serde_json::{Value, json};

/// The names of the keys that sign in the story.
pub const CAST: [&str; 7] = ["mint", "payer", "admin", "issuer", "attestor", "guardian", "holder"];

fn order(reference: &str) -> Order {
    Order { reference: Reference::new(reference).0, deadline: u64::MAX }
}

fn written(instruction: &Instruction) -> Value {
    let accounts = instruction.accounts.iter();
    let accounts = accounts.map(|it| json!([it.pubkey.to_string(), it.is_signer, it.is_writable]));
    json!({
        "program": instruction.program_id.to_string(),
        "accounts": accounts.collect::<Value>(),
        "data": hex::encode(&instruction.data),
    })
}

struct Story {
    token: Token,
    transactions: Vec<Value>,
    touched: Vec<Pubkey>,
}

impl Story {
    /// Sends a transaction, a day after the last.
    async fn then(&mut self, instructions: Vec<Instruction>) {
        self.token.pass_days(1);
        let done = self.token.bank.send(&instructions).await.unwrap();
        self.touched.extend(instructions.iter().flat_map(|it| &it.accounts).map(|it| it.pubkey));
        self.transactions.push(json!({
            "time": self.token.bank.time(),
            "instructions": instructions.iter().map(written).collect::<Value>(),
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
}

#[tokio::test]
#[ignore = "run once for each release"]
async fn write_the_fixtures_of_this_version() {
    let folder = in_checkout("tests/fixtures").join(env!("CARGO_PKG_VERSION"));
    assert!(!folder.join("idl.json").exists(), "a release's fixtures are never written again");
    std::fs::create_dir_all(&folder).unwrap();

    let [_, payer, admin, issuer, attestor, guardian, holder] = CAST.map(key);
    let terms = Terms { attestor: Some(attestor), notice: 86_400, ..terms() };
    let token = Token::planned(Bank::new().await, "mint", terms);
    let (keys, mut it) = (token.keys, Story { token, transactions: vec![], touched: vec![] });
    let (own, held) = (keys.account_of(&issuer), keys.account_of(&holder));

    let new_mint = NewMint::new("Silver", "XAG", admin);
    it.then(it.token.client().create(&new_mint, terms).await.unwrap()).await;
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

    let mut accounts = json!({});
    for address in it.touched {
        let account = it.token.bank.account(&address).await;
        if let Some(account) = account.filter(|account| [frs::ID, ID].contains(&account.owner)) {
            accounts[address.to_string()] =
                json!({ "owner": account.owner.to_string(), "data": hex::encode(account.data) });
        }
    }
    let lines: Vec<_> = it.transactions.iter().map(Value::to_string).collect();
    let lines = lines.join(",\n");
    std::fs::write(folder.join("transactions.json"), format!("[\n{lines}\n]\n")).unwrap();
    std::fs::write(folder.join("accounts.json"), format!("{accounts:#}\n")).unwrap();
    std::fs::copy(in_checkout("idl/frs.json"), folder.join("idl.json")).unwrap();
}
