//! What the commands show, ask and refuse.

use std::io::Write;

use base64::prelude::{BASE64_STANDARD, Engine};
use frs_client::{NewMint, Signer, Token, spl_token_2022};
use serde_json::json;
use solana_transaction::Transaction;

use crate::support::{Act, Proxy, Ran, Running, START, World, first, frs, until};

#[tokio::test(flavor = "multi_thread")]
async fn nothing_is_sent_without_a_yes() {
    let world = World::new().await;
    let mint = world.issued("");
    world.go_to_day(30).await;
    let issue = format!("issue {mint} 2,500.0 --reference second");
    let answering = |answer: &str| {
        let mut input = tempfile::NamedTempFile::new().unwrap();
        writeln!(input, "{answer}").unwrap();
        Ran::from(world.command(&issue).stdin(input.reopen().unwrap()).output().unwrap())
    };

    assert!(
        world
            .frs(&format!("{issue} --dry-run"))
            .ok()
            .contains("Issue 2500.616589535 tokens for 2500.000000000 oz")
    );
    world.frs(&issue).fails(7, "pass --yes");
    answering("no").fails(7, "Mint 2.466358142 tokens of carry");
    assert_eq!(world.snapshot(mint).await.config.sequence, 2);

    answering("y").ok();
    assert_eq!(world.snapshot(mint).await.mint.supply.to_string(), "12503.082947677");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_order_run_again_is_done_or_a_conflict() {
    let world = World::new().await;
    let mint = world.issued("");
    world.burn(mint, "5").await;
    world.frs(&format!("request create {mint} 10 --yes")).ok();
    let uuid = "7f3c2a90-5b1e-4c8d-9a67-0e2d4b6f8a1c";

    for order in [
        format!("redeem {mint} --asset 100 --ref {uuid}"),
        format!("redeem {mint} --tokens 100 --ref b"),
        format!("request fulfil {mint} --id 1 --ref c"),
        format!("release-surplus {mint} 2 --ref d"),
    ] {
        assert_eq!(world.frs(&format!("{order} --yes --output json")).json()["status"], "done");
        assert_eq!(
            world.frs(&format!("{order} --yes --output json")).json()["status"],
            "already-done"
        );
    }
    world.frs(&format!("request create {mint} 10 --yes")).ok();
    for other in [
        format!("issue {mint} 9999 --ref first"),
        format!("issue {mint} 10000 --to holder.json --ref first"),
        format!("redeem {mint} --tokens 100 --ref {uuid}"),
        format!("request fulfil {mint} --id 1 --ref c"),
    ] {
        world.frs(&format!("{other} --yes")).fails(6, "used for a different order");
    }
    let status = world.frs(&format!("status {mint} --output json")).json();
    assert_eq!([&status["reserve"], &status["surplus"]], ["9785.000000000", "3.000000000"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sequence_tells_apart_requests_that_shared_an_id() {
    let world = World::new().await;
    let mint = world.issued("");
    let ask = |tokens: u64| {
        world.frs(&format!("request create {mint} {tokens} --id 1 --yes")).ok();
        world.frs(&format!("request list {mint} --output json")).json()["requests"][0]["sequence"]
            .clone()
    };
    let fulfil = |sequence: &serde_json::Value| {
        world.frs(&format!(
            "request fulfil {mint} --id 1 --sequence {sequence} --ref a --yes --output json"
        ))
    };

    let reviewed = ask(400);
    world.frs(&format!("request cancel {mint} --id 1 --yes")).ok();
    let swapped = ask(1);
    fulfil(&reviewed).fails(6, &format!("has the sequence {swapped}"));
    assert_eq!(fulfil(&swapped).json()["status"], "done");

    let later = ask(2);
    assert_eq!(fulfil(&swapped).json()["receipt"]["request_sequence"], swapped);
    fulfil(&later).fails(6, "used for a different order");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_unsigned_transaction_can_be_signed_elsewhere_days_later() {
    let world = World::new().await;
    let (vault, payer) = (World::keypair("vault"), World::key("id"));
    let mint = world.create(&format!("--issuer {}", vault.pubkey()));
    let issue =
        format!("issue {mint} 100 --ref a --keypair {} --fee-payer {payer}", vault.pubkey());
    world.frs(&format!("{issue} --yes")).fails(2, "must sign");

    let printed = world.frs(&format!("{issue} --unsigned")).ok();
    let message: solana_message::Message =
        bincode::deserialize(&bs58::decode(printed.trim()).into_vec().unwrap()).unwrap();
    let json = world.frs(&format!("{issue} --unsigned --output json")).json();
    let mut transaction: Transaction = bincode::deserialize(
        &BASE64_STANDARD.decode(json["transaction"].as_str().unwrap()).unwrap(),
    )
    .unwrap();
    assert_eq!(transaction.message.instructions, message.instructions);

    world.go_to_day(3).await;
    transaction.sign(
        &[&World::keypair("id"), &vault],
        world.chain.rpc().get_latest_blockhash().await.unwrap(),
    );
    world.chain.rpc().send_and_confirm_transaction(&transaction).await.unwrap();
    assert_eq!(
        world.frs(&format!("balance {mint} --owner {} --output json", vault.pubkey())).json()["tokens"],
        "100.002465760"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn refusals_are_sentences_with_their_own_codes() {
    let world = World::new().await;
    let mint = world.create("--attestor attestor.json");
    solana_keypair::write_keypair_file(
        &World::keypair("poor"),
        world.folder.path().join("poor.json"),
    )
    .unwrap();

    for (line, code, sentence) in [
        (
            format!("issue {mint} 1 --ref a"),
            3,
            "The vault has not been attested. Have the attestor post a count",
        ),
        (format!("pause {mint}"), 3, "Only the guardian may do this"),
        (
            format!("attest {mint} --amount 1 -k attestor.json --fee-payer poor.json"),
            3,
            "too little SOL",
        ),
        (format!("rate schedule {mint} 3%"), 3, "above the token's cap"),
        (
            format!("rate schedule {mint} 1% --effective 2026-03-20"),
            3,
            "earliest effective date is 2026-03-27",
        ),
        (format!("rate schedule {mint} 0.3"), 2, "needs its unit"),
        (format!("issue {mint} 1,250 --ref a"), 2, "1250 or 1.250"),
        (format!("issue {mint} 0.0000000001 --ref a"), 2, "9 decimals"),
        (format!("redeem {mint} --asset 1 --ref a"), 2, "no token account"),
        (format!("request cancel {mint} --id 4"), 2, "no open request 4"),
        (format!("unpause {mint} -k missing.json"), 2, "missing.json: No such file"),
        (format!("unpause {mint} --program-id holder.json"), 2, "not the mint of an FRS token"),
        ("create --name A --symbol A --rate 1% --program-id poor.json".into(), 3, "not deployed"),
        ("create --name A --rate 1%".into(), 2, "--symbol is needed"),
    ] {
        world.frs(&format!("{line} --yes")).fails(code, sentence);
    }
    world.frs(&format!("quote {mint} --at 2026-03-17")).fails(2, "from its creation");
}

#[tokio::test(flavor = "multi_thread")]
async fn status_shows_the_books_the_cover_and_what_is_pending() {
    let world = World::new().await;
    let mint = world.create("--attestor attestor.json --freeze-authority holder.json");
    let run = |line: &str| world.frs(&format!("{line} --yes")).ok();
    run(&format!("attest {mint} --amount 10500 -k attestor.json"));
    run(&format!("issue {mint} 10500 --ref a"));
    run(&format!("redeem {mint} --asset 500 --ref b"));
    let recount = format!("attest {mint} --amount 9990 -k attestor.json");
    world.frs(&format!("{recount} --yes")).fails(2, "Pass --cleared");
    assert!(run(&format!("{recount} --cleared 500")).contains("10.000000000 oz SHORT"));
    run(&format!("rate schedule {mint} 50bps --effective 2026-09-15"));
    run(&format!("change propose {mint} attestation-max-age 14d"));
    world.go_to_day(30).await;

    let status = world.frs(&format!("status {mint} --output json")).json();
    for (field, expected) in [
        ("/q", json!("0.999753425")),
        ("/effective_rate", json!("0.003000739")),
        ("/carry_due", json!("2.466358142")),
        ("/attestation/age_seconds", json!(30 * 86_400)),
        ("/attestation/shortfall", json!("10.000000000")),
        ("/next_change/effective", json!("2026-09-15")),
        ("/pending/0/ready_at", json!("2026-03-25T00:00:00Z")),
        ("/authorities/freeze", json!(World::key("holder").to_string())),
        ("/authorities/guardian", json!(null)),
    ] {
        assert_eq!(status.pointer(field), Some(&expected), "{field}");
    }
    assert!(world.frs(&format!("status {mint}")).ok().contains("SHORTFALL"));

    let on_chain =
        world.chain.quote(&Token::new(mint), Some(1_805_328_000), &World::key("id")).await.unwrap();
    let quoted = world.frs(&format!("quote {mint} --at 2027-03-18 --output json")).json();
    assert_eq!((&quoted["q"], on_chain.q), (&json!("0.995990051"), 995_990_051));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_strangers_name_stays_text() {
    let world = World::new().await;
    let mint = world.many(1, "\x1b[2J\nq\u{202e}").await[0];
    for line in [format!("status {mint}"), "list".into()] {
        let shown = world.frs(&line).ok();
        assert!(
            shown.contains(r"\u{1b}[2J\nq\u{202e}") && !shown.contains(['\x1b', '\u{202e}']),
            "{shown}"
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_mint_with_holders_is_adopted() {
    let world = World::new().await;
    let (id, mint) = (World::key("id"), World::keypair("mint"));
    let token = Token::new(mint.pubkey());
    let mut setup =
        NewMint::new("Gold", "XAU", id).instructions(&id, &token.mint, &id, 1_000_000_000).unwrap();
    setup.push(world.chain.resolver(token, id).create_account(&id));
    setup.push(
        spl_token_2022::instruction::mint_to(
            &spl_token_2022::ID,
            &token.mint,
            &token.account_of(&id),
            &id,
            &[],
            7_000_000_000,
        )
        .unwrap(),
    );
    world.send(&setup, &[&mint]).await;

    let adopt = format!("create --adopt {} --rate 30bps --yes", token.mint);
    world.frs(&format!("{adopt} -k holder.json")).fails(3, "present authority");
    assert!(world.frs(&adopt).ok().contains("a reserve of 7.000000000 oz"));
    world.frs(&adopt).fails(3, "already an FRS token");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_token_file_is_read_as_editors_save_it_and_its_faults_have_lines() {
    let world = World::new().await;
    let file = "name = \"Métal\"\r\nsymbol = \"XAG\"\r\nrate = \"0.3%\"\r\nissue_cap = 5000\r\n";
    let utf16: Vec<u8> =
        "\u{feff}".encode_utf16().chain(file.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    for saved in [file.as_bytes(), format!("\u{feff}{file}").as_bytes(), &utf16] {
        world.write("token.toml", saved);
        let preview = world.frs("create --file token.toml --rate 1% --dry-run").ok();
        assert!(
            ["Métal (XAG)", "Rate 1.00%", "5000.000000000"]
                .iter()
                .all(|text| preview.contains(text)),
            "{preview}"
        );
    }

    for (saved, cause) in [
        (&b"name = \"A\"\nrate = 0.3"[..], "line 2: rate: expected a value in quotes"),
        (b"name = \" \"", "line 1: name: it is empty"),
        (b"\n\nrat = \"1%\"", "line 3: rat: no such option"),
        (b"rate-cap = \"1%\"\nrate_cap = \"2%\"", "given twice"),
        (b"\nname = \"M\xe9tal\"", "line 2: this is not UTF-8"),
        (&[b'#'; 65_537], "over the limit of 64.00 KiB"),
    ] {
        world.write("token.toml", saved);
        world.frs("create --file token.toml --dry-run").fails(2, cause);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_solana_clis_config_gives_the_url_and_the_key() {
    let world = World::new().await;
    let mint = world.issued("");
    let home = world.folder.path();
    std::fs::create_dir_all(home.join(".config/solana/cli")).unwrap();
    let config = format!(
        "json_rpc_url: {}\nwebsocket_url: ''\nkeypair_path: {}/id.json\n",
        world.url,
        home.display()
    );
    world.write(".config/solana/cli/config.yml", config);

    let balance =
        crate::support::command(&format!("balance {mint}")).env("HOME", home).output().unwrap();
    assert!(Ran::from(balance).ok().starts_with("10000.000000000 tokens"));
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(frs(&format!("completions {shell}")).ok().contains("collect-carry"));
    }
}

#[test]
fn a_sandbox_on_a_busy_port_says_so() {
    let busy = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    frs(&format!("sandbox --port {}", busy.local_addr().unwrap().port()))
        .fails(1, "Choose another port");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_busy_sandbox_that_reports_an_error_and_moves_its_clock_has_advanced() {
    let world = World::new().await;
    let busy = first(1, "surfnet_timeTravel", || Act::Error(-32_603));
    let proxy = Proxy::start(&world.url, busy).await;
    let running = Running::start(world.command(&format!("sandbox advance 1 --url {}", proxy.url)));
    until(|| proxy.calls("surfnet_timeTravel").pop());
    world.go_to_day(1).await;

    assert!(running.line("2026-03-19").starts_with("The chain's time is"));
    assert!(frs_sandbox::travel_to(&world.chain, START).await.is_err());
}
