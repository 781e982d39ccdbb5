//! Runs the commands of the manual's walks, as they are written.

use std::{path::Path, process::Command};

use frs_client::{
    Chain, Fees, Signer,
    spl_token_2022::{self, extension::pausable::instruction as pausable},
};

use crate::support::{Ran, Running};

/// Solana's `spl-token` is not installed, so the test sends Token-2022 its instruction.
const SPL_TOKEN: &str = "spl-token() { echo $3 $4 >asking; mv asking asked; while [ -e asked ]; do sleep 0.02; done; }\n";

fn serve_spl_token(folder: &Path, url: &str) {
    let Ok(asked) = std::fs::read_to_string(folder.join("asked")) else { return };
    let (verb, mint) = asked.trim().split_once(' ').unwrap();
    let key = solana_keypair::read_keypair_file(folder.join("id.json")).unwrap();
    let build = if verb == "pause" { pausable::pause } else { pausable::resume };
    let call = build(&spl_token_2022::ID, &mint.parse().unwrap(), &key.pubkey(), &[]).unwrap();
    tokio::runtime::Runtime::new().unwrap().block_on(async {
        let chain = Chain::connect(&[url]).unwrap();
        let prepared = chain.prepare(&[call], &key.pubkey(), Fees::NONE).await.unwrap();
        chain.send(&prepared, &[&key]).await.unwrap();
    });
    std::fs::remove_file(folder.join("asked")).unwrap();
}

/// Starts a sandbox with the first block of commands, and returns what the others print.
fn follow(page: &str) -> String {
    let blocks: Vec<_> =
        page.split("```sh\n").skip(1).map(|block| block.split("```").next().unwrap()).collect();
    let (folder, binaries) =
        (tempfile::tempdir().unwrap(), Path::new(env!("CARGO_BIN_EXE_frs")).parent().unwrap());
    let terminal = |script: &str| {
        let mut shell = Command::new("bash");
        shell.args(["-euc", script]).current_dir(&folder).env_clear().env("HOME", folder.path());
        shell
            .env("PATH", format!("{}:/usr/bin:/bin", binaries.display()))
            .env("FRS_SANDBOX_PORT", "0")
            .env("FRS_SANDBOX_STILL", "1")
            .env("FRS_SANDBOX_START", "2026-03-18T12:00:00Z");
        shell
    };

    let mut sandbox = Running::start(terminal(&format!("exec {}", blocks[0])));
    sandbox.line("export FRS_CONFIG");
    let url = sandbox.line("RPC URL").split_whitespace().last().unwrap().to_owned();
    let mut shell = terminal(&[SPL_TOKEN, &blocks[1..].concat()].concat());
    let output = std::thread::scope(|scope| {
        let running = scope.spawn(move || shell.output().unwrap());
        while !running.is_finished() {
            serve_spl_token(&folder.path().join("frs-sandbox"), &url);
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        Ran::from(running.join().unwrap()).ok()
    });
    assert_eq!(sandbox.terminate(), Some(0));
    output
}

#[test]
fn a_new_user_can_copy_the_tutorial() {
    let output = follow(&std::fs::read_to_string("../../docs/tutorial.md").unwrap());
    for expected in [
        "Already done: issue, 1250.500000000 oz for 1250.500000000 tokens",
        "1250.500000000 tokens, standing for 1250.191657962 oz at q = 0.999753425",
        "Pay 2.466358142 tokens of carry",
        "Rate                  0.50% a year",
        "The attestation is stale",
        "Verdict               pass",
        "from escrow",
    ] {
        assert!(output.contains(expected), "{expected} is not in:\n{output}");
    }
}

#[test]
fn copper_and_carbon_go_from_list_to_audit() {
    let page = std::fs::read_to_string("../../docs/inventories.md").unwrap();
    let output = follow(page.split_once("## From list to audit").unwrap().1);
    for expected in [
        "Bar list              3 lots, 74916.000000000 kg",
        "Bar list              2 lots, 1700.000000000 tCO2e",
        "the list is of Zinc, and the token is of copper",
        "the token is in kg, not t",
        "In both lists         1, of 200.000000000 tCO2e",
    ] {
        assert!(output.contains(expected), "{expected} is not in:\n{output}");
    }
    assert_eq!(output.matches("Verdict               pass").count(), 2);
}

#[test]
fn four_metals_are_held_for_a_year_and_come_out_around_a_pause() {
    let output = follow(&std::fs::read_to_string("../../docs/baskets.md").unwrap());
    let mut rest = output.as_str();
    for (line, asset) in [
        ("Pay in 3.000000000 tokens of AU", "3.000000000 oz"),
        ("Pay in 3421.382448000 tokens of AG", "3421.382448000 g"),
        // The silver behind one token is rounded down to a billionth of a gram.
        ("Value of one token    121.156399999", ""),
        ("Blended cost          0.4486762%", "a year"),
        ("error: PT", "cannot move: A component's mint is paused. To get the rest now"),
        ("Pay out 3.000000000 tokens of AU", "2.988000000 oz"),
        ("Pay out 3421.382448000 tokens of AG", "3404.275535760 g"),
        ("Defer 0.400000000 tokens of PT", "0.397600000 oz"),
        ("Pay out 0.600000000 tokens of PD", "0.595800000 oz"),
        ("Pay out 0.400000000 tokens of PT", "0.397600000 oz"),
        ("minted", " 100.000000000"),
        ("carry", "-0.012000000"),
        ("carry", "-17.106912240"),
        ("carry", "-0.002400000"),
        ("carry", "-0.004200000"),
    ] {
        rest =
            &rest[rest.find(line).unwrap_or_else(|| panic!("{line} is not next in:\n{output}"))..];
        let found;
        (found, rest) = rest.split_once('\n').unwrap();
        assert!(found.contains(asset), "{asset} is not in: {found}");
    }
    // No component has a count, an attestor, a guardian or distinct keys, and one can be paused.
    let verdict = "Verdict               pass: no check fails, but 17 are doubtful";
    assert_eq!(output.lines().last(), Some(verdict));
}

#[test]
fn an_attestor_clears_a_redemption_and_sees_a_shortfall_mended() {
    let output = follow(&std::fs::read_to_string("../../docs/attestors.md").unwrap());
    assert!(output.contains("Cover                 600.000000000 oz"), "{output}");
    assert_eq!(output.matches("SHORT of the books").count(), 1);
    assert!(
        output.contains(
            "error: SHORTFALL: the attestation, counted 0s ago, covers 546.000000000 oz, which is 54.000000000 short"
        )
    );
    assert!(output.lines().last().unwrap().starts_with("Verdict               pass"));
}

#[test]
fn a_desk_sells_buys_back_sells_the_carry_and_moves_holders_over() {
    let output = follow(&std::fs::read_to_string("../../docs/desk.md").unwrap());
    let mut rest = output.as_str();
    for expected in [
        "Buy 10.000000000 tokens for 26600.000000 of cash: 10.000000000 oz at 2660 each",
        "Sell 10.000000000 tokens for 28784.400000 of cash: 9.960000000 oz at 2890 each",
        "Tokens in stock       40.000000000",
        "Cash in stock         47815.600000",
        ",buy,10.000000000,10.000000000,2660.000000000,26600.000000,",
        ",sell,10.000000000,9.960000000,2890.000000000,28784.400000,",
        "Pay 0.401606425 tokens of carry",
        "Buy 0.401606425 tokens for 1164.000000 of cash: 0.400000000 oz at 2910 each",
        "Take 0.000000000 tokens and 1164.000000 of cash out of the desk",
        "Buy 25.602409638 tokens for 25.500000 of cash: 25.500000000 oz at 1 each",
        "Its owner gets 4.397590362 tokens and 25.500000 of cash",
        "26.004016063 tokens, standing for 25.899999998 oz",
        "Verdict               pass",
    ] {
        rest = &rest[rest
            .find(expected)
            .unwrap_or_else(|| panic!("{expected} is not next in:\n{output}"))..];
    }
    assert!(!output.contains("NOT AS SHOWN"), "{output}");
}

#[test]
fn an_issuer_runs_a_token_from_launch_to_its_end() {
    let output = follow(&std::fs::read_to_string("../../docs/runbook.md").unwrap());
    let mut rest = output.as_str();
    for expected in [
        "Judgement             sound",
        // 800 oz at 0.25% for 30 days.
        "Pay 0.164416984 tokens of carry",
        "Closing                   1200.246625476  1200.000000000",
        "Judgement             sound",
        "Put 398.873920429 tokens in escrow for 398.710000000 oz",
        "It lapses at 2026-05-01T00:00:00Z",
        "Bar AB1234, to be collected",
        "Burn 398.800139600 tokens from escrow, take 398.710000000 oz out",
        "return 0.073780829 tokens of change",
        "A RECOVERY is under way, by the heir",
        "from 2026-07-02T09:00:00Z until 2026-08-01T09:00:00Z",
        "Finish the recovery",
        "Let issuing and redeeming resume",
        "Second the RECOVERY",
        "error: The guardian has seconded a recovery",
        "error: The guardian has seconded a recovery",
        "It drops the change of guardian",
        "and the supply 0.000000000 tokens",
        "Reserve               0.000000000 oz, and 0.000000000 oz of surplus",
        "It has no supply",
        "Verdict               pass: no check fails, but 2 are doubtful",
    ] {
        let found = rest.split_once(expected);
        rest = found.unwrap_or_else(|| panic!("{expected} is not next in:\n{output}")).1;
    }
}
