//! Runs the commands of the manual's walks, as they are written.

use std::{path::Path, process::Command};

use crate::support::{Ran, Running};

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
            // Far from midnight, when `q` steps.
            .env("FRS_SANDBOX_START", "2026-03-18T12:00:00Z");
        shell
    };

    let mut sandbox = Running::start(terminal(&format!("exec {}", blocks[0])));
    sandbox.line("export FRS_CONFIG");
    let output = Ran::from(terminal(&blocks[1..].concat()).output().unwrap()).ok();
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
