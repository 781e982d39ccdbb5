//! How the crank, the audit and the bar reader scale. Run it through `scripts/bench scale`.

#[allow(dead_code, unused_imports)]
#[path = "../tests/cli/support/mod.rs"]
mod support;

#[allow(dead_code)]
#[path = "../../inventory/tests/lists/pdf_writer.rs"]
mod pdf_writer;

use std::{fmt::Write, process::Command};

use frs_client::{Fees, Token};
use frs_math::DAY;
use serde_json::Value;
use support::{Running, World, command};

/// A world on a sandbox in a process of its own.
async fn world() -> (World, Running, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let sandbox =
        Running::start(command(&format!("sandbox --port 0 --dir {}", folder.path().display())));
    let url = sandbox.line("RPC URL").split_whitespace().last().unwrap().to_owned();
    (World::at(&url).await, sandbox, folder)
}

/// Runs `frs`, prints what that took, and returns its JSON.
fn measure(what: &str, mut command: Command) -> Value {
    serde_json::from_str(&time(what, command.args(["--output", "json"]))).unwrap()
}

/// Through GNU `time`, since a child of this process would count this one's peak memory as its own.
fn time(what: &str, command: &Command) -> String {
    let mut timed = Command::new("/usr/bin/time");
    timed.args(["--format", "%e %U %S %M"]).arg(command.get_program()).args(command.get_args());
    timed.env_clear().envs(command.get_envs().filter_map(|(name, value)| Some((name, value?))));
    let ran =
        timed.current_dir(command.get_current_dir().unwrap_or(".".as_ref())).output().unwrap();
    let report = String::from_utf8(ran.stderr).unwrap();
    assert!(ran.status.success(), "{report}");

    let figures = report.lines().last().unwrap().split(' ').map(|it| it.parse().unwrap());
    let [wall, user, system, kibibytes]: [f64; 4] = Vec::from_iter(figures).try_into().unwrap();
    let (cpu, megabytes) = (user + system, kibibytes * 1024.0 / 1e6);
    println!("{what:<38}{wall:>7.2} s {cpu:>7.2} s CPU {megabytes:>5.0} MB");
    String::from_utf8(ran.stdout).unwrap()
}

async fn crank(tokens: usize) {
    let (world, _sandbox, _folder) = world().await;
    world.many(tokens, "XAG").await;
    world.go_to(world.chain.clock().await.unwrap() + DAY).await;
    let dry_run = world.command("crank --dry-run --log-level warn");
    measure(&format!("crank, {tokens} due tokens, dry run"), dry_run);
    let pass =
        measure(&format!("crank, {tokens} due tokens"), world.command("crank --log-level warn"));
    assert_eq!(pass["reconciled"].as_array().unwrap().len(), tokens);
    println!("  in {} transactions", pass["transactions"]);
}

/// One event to a transaction, a day apart.
async fn audit(events: u64) {
    let (world, _sandbox, _folder) = world().await;
    let (token, id) = (Token::new(world.issued("")), World::keypair("id"));
    let start = world.chain.clock().await.unwrap();
    world.go_to(start + DAY).await;
    let reconcile =
        world.chain.prepare(&[token.reconcile()], &World::key("id"), Fees::NONE).await.unwrap();
    for day in 2..events {
        world.go_to(start + day * DAY).await;
        world.chain.send(&reconcile, &[&id]).await.unwrap();
    }
    for cache in ["cold", "warm"] {
        let audit = measure(
            &format!("audit, {events} events, {cache} cache"),
            world.command(&format!("audit {}", token.mint)),
        );
        assert_eq!(audit["events"], events);
    }
}

fn bars(count: u64) {
    let mut list = String::from("Serial,Brand,Gross oz,Assay,Fine oz,Year\n");
    for serial in 0..count {
        let gross = 390_000 + serial * 7_919 % 20_000;
        let fine = gross * 9_958 / 10_000;
        writeln!(
            list,
            "A{serial:07},Valcambi,{}.{:03},995.8,{}.{:03},2019",
            gross / 1_000,
            gross % 1_000,
            fine / 1_000,
            fine % 1_000
        )
        .unwrap();
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, std::mem::take(&mut list)).unwrap();
    let read = measure(
        &format!("bars, {count} in CSV"),
        command(&format!("bars {}", file.path().display())),
    );
    assert_eq!(read["bars"], count);
}

/// A list in JPMorgan's layout, beside a program that only extracts its text.
fn pdf(count: usize) {
    let (bytes, pages) = pdf_writer::weight_list(count, 0);
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    let path = file.path().display().to_string();
    let read =
        measure(&format!("bars, {count} in {pages} pages"), command(&format!("bars {path}")));
    assert_eq!(read["bars"], count);
    let mut other = Command::new("pdftotext");
    time("  pdftotext -layout", other.args(["-layout", &path, "/dev/null"]));
}

#[tokio::main]
async fn main() {
    // `cargo test --all-targets` runs this too, without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let named: Vec<_> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let wanted = |name: &str| named.is_empty() || named.iter().any(|it| it == name);
    if wanted("bars") {
        bars(500_000);
        pdf(46_303);
        pdf(463_029);
    }
    if wanted("crank") {
        crank(100).await;
        crank(1_000).await;
    }
    if wanted("audit") {
        audit(3_650).await;
        audit(36_500).await;
    }
}
