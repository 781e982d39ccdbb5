//! Writes a release's fixtures: its options, a story told through JSON, and the cache that it leaves.

use std::{fs, path::Path};

use frs_client::Token;
use serde_json::json;
use solana_rpc_client_api::request::RpcRequest;

use super::{FIXTURES, PRICES, options, run, stage};
use crate::support::World;

/// With `CONTROLS`, it has every key.
const TOKEN: &str = r#"name = "Vault Gold"
symbol = "XAUV"
asset = "gold"
unit = "oz"
uri = "https://example.com/xauv.json"
rate = "0.3%"
interval = "day"
rollover = "yearly"
notice = "2d"
rate-cap = "150bps"
issue-cap = "50,000.0"
attestation-max-age = "35d"
admin = "id.json"
issuer = "id.json"
attestor = "attestor.json"
guardian = "attestor.json"
beneficiary = "holder.json"
"#;

const CONTROLS: &str = r#"name = "Regulated Gold"
symbol = "XAUR"
rate = "0.3%"
freeze-authority = "id.json"
default-frozen = true
pause-authority = "id.json"
permanent-delegate = "id.json"
transfer-hook = "holder.json"
hook-authority = "id.json"
"#;

/// It has every key.
const ROUTES: &str = r#"beacon = "SysvarC1ock11111111111111111111111111111111"

[[route]]
name = "ethereum"
mint = "So11111111111111111111111111111111111111112"
domain = 1
url = "http://127.0.0.1:8545"
warp-program = "SysvarRent111111111111111111111111111111111"
token = "0x1111111111111111111111111111111111111111"
feed = "0x2222222222222222222222222222222222222222"

[route.paymaster]
program = "Stake11111111111111111111111111111111111111"
account = "Vote111111111111111111111111111111111111111"
overhead = "Config1111111111111111111111111111111111111"
gas = 200000
max-sol = "0.05"
"#;

const STORY: &str = "\
bars bars.csv
simulate --rate 0.3% --start 2026-03-18 --days 3 --change 2026-03-20=0.5% --compare-etf
simulate --rate 1% --prices prices.csv --pool-fee 0.3% --range 1% --vault-bill 8 \
  --loan 80% --liquidate-at 86% --interest 3%
create --file token.toml --mint-keypair mint.json --yes
create --file controls.toml --dry-run
list
issue mint.json 1 --reference unbacked --yes
attest mint.json --bars bars.csv --uri https://example.com/bars.csv -k attestor.json --yes
issue mint.json 1000 --reference first --dry-run
issue mint.json 1000 --reference first --unsigned
issue mint.json 1000 --reference first --yes
issue mint.json 1000 --reference first --yes
issue mint.json 1001 --reference first --yes
issue mint.json 1,000 --reference second --yes
issue mint.json 500 --to holder.json --reference second --yes
receipt mint.json first
reconcile mint.json --yes
sandbox advance 1
crank mint.json
sandbox advance 1
reconcile mint.json --yes
collect-carry mint.json --yes
redeem mint.json --asset 10 --reference third --yes
redeem mint.json --tokens 10 --reference fourth --yes
request create mint.json 10 --id 1 -k holder.json --yes
request create mint.json 10 --id 2 -k holder.json --yes
request create mint.json 10 --id 3 -k holder.json --yes
request list mint.json
balance mint.json --owner holder.json
request fulfil mint.json --holder holder.json --id 1 --sequence 10 --reference fifth --yes
request reject mint.json --holder holder.json --id 2 --yes
request cancel mint.json --id 3 -k holder.json --yes
rate schedule mint.json 1% --yes
rate cancel mint.json --yes
rate schedule mint.json 50bps --effective 2026-06-01 --yes
pause mint.json -k attestor.json --yes
unpause mint.json --yes
change propose mint.json issue-cap none --yes
change cancel mint.json issue-cap --yes
change propose mint.json beneficiary id.json --yes
status mint.json
quote mint.json --at 2026-04-01
sandbox advance 3
change apply mint.json beneficiary --yes
burn 5
release-surplus mint.json 1 --reference sixth --yes
statement mint.json --owner holder.json --from 2026-03-18 --to 2026-03-21
events mint.json
create --name Silver --symbol AG --asset silver --unit g --rate 0.5% --mint-keypair part.json \
  --notice 1d --guardian attestor.json --heir holder.json --yes
issue part.json 1kg --to holder.json --reference first --yes
basket create --name Pair --symbol PAIR --component mint.json=0.1oz --component part.json=10g \
  --mint-keypair basket.json --yes
basket mint basket.json 10 -k holder.json --yes
basket redeem basket.json 4 --defer part.json -k holder.json --yes
basket status basket.json --price gold=2650 --price silver=30/oz
balance basket.json --owner holder.json
basket claim basket.json -k holder.json --yes
simulate --basket basket.json --years 1
statement basket.json --owner holder.json
audit basket.json
desk open mint.json --cash part.json --pricer attestor.json --floor 80 --ceiling 90 --daily-limit 10 --id 0 --yes
desk set $DESK --ceiling 95 --yes
desk fund $DESK --tokens 5 --yes
desk price $DESK --bid 84 --ask 86 --for 1h -k attestor.json --yes
desk buy $DESK 2 -k holder.json --unsigned
desk buy $DESK 2 -k holder.json --yes
desk sell $DESK --cash 42 -k holder.json --yes
desk status $DESK
desk list mint.json
desk withdraw $DESK --cash ALL --yes
desk close $DESK --yes
desk trades $DESK
request create mint.json --asset 9 --id 4 --memo AB1234 -k holder.json --yes
request fulfil mint.json --holder holder.json --id 4 --reference seventh --yes
holders mint.json
metadata set mint.json --field contact=desk@example.com --yes
metadata json mint.json --image https://example.com/xauv.png
recover start part.json --admin holder.json -k holder.json --yes
recover cancel part.json -k holder.json --yes
recover start part.json --admin holder.json -k holder.json --yes
recover second part.json --admin holder.json -k attestor.json --yes
status part.json
sandbox advance 1
recover finish part.json -k holder.json --yes
list
audit mint.json --bars bars.csv --export history.jsonl";

#[tokio::test(flavor = "multi_thread")]
#[ignore = "run once for each release"]
async fn write_the_fixtures_of_this_version() {
    let folder = Path::new(FIXTURES).join(env!("CARGO_PKG_VERSION")).join("cli");
    assert!(!folder.exists(), "a release's fixtures are never written again");
    fs::create_dir_all(&folder).unwrap();
    let write = |file: &str, text: &str| fs::write(folder.join(file), text).unwrap();
    let lines = options("").into_iter();
    let lines = lines.map(|(command, it)| format!("{command}: {}\n", Vec::from_iter(it).join(" ")));
    write("options.txt", &lines.collect::<String>());
    write("token.toml", TOKEN);
    write("controls.toml", CONTROLS);
    write("routes.toml", ROUTES);
    write("prices.csv", PRICES);
    fs::copy("tests/bar-lists/gold.csv", folder.join("bars.csv")).unwrap();

    let (world, token) = (stage(&folder).await, Token::new(World::key("mint")));
    let mut story = Vec::new();
    for line in STORY.lines() {
        story.push(run(&world, line).await);
    }
    write("story.jsonl", &story.iter().map(|step| format!("{step}\n")).collect::<String>());
    for (left, file) in [
        (format!("cache/{}.jsonl", token.mint), "cache.jsonl"),
        (format!("cache/{}.index", token.mint), "cache.index"),
        ("history.jsonl".into(), "history.jsonl"),
    ] {
        fs::copy(world.folder.path().join(left), folder.join(file)).unwrap();
    }

    let (rpc, mut accounts) = (world.chain.rpc(), json!({}));
    let ours = rpc.get_program_accounts(&token.program).await.unwrap();
    for address in ours.iter().map(|it| it.0).chain([token.mint, token.collector]) {
        let it = rpc.get_account(&address).await.unwrap();
        accounts[address.to_string()] = json!({
            "lamports": it.lamports, "owner": it.owner.to_string(), "data": hex::encode(it.data),
        });
    }
    let mut lists = json!({});
    for address in [token.config, token.collector, token.event_authority].map(|it| it.to_string()) {
        lists[&address] =
            rpc.send(RpcRequest::GetSignaturesForAddress, json!([address])).await.unwrap();
    }
    let chain = json!({
        "time": world.chain.clock().await.unwrap(),
        "events": story.last().unwrap()["output"]["events"],
        "lists": lists,
        "accounts": accounts,
    });
    write("chain.json", &format!("{chain}\n"));
}
