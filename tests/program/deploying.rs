//! What `docs/deploying.md` relies on, or states, and can be checked without Docker or a cluster.

use std::fs::read_to_string;

use frs_tests::in_checkout;

fn read(path: &str) -> String {
    read_to_string(in_checkout(path)).unwrap()
}

/// The quoted value that directly follows `before` in a file.
fn value(path: &str, before: &str) -> String {
    let text = read(path);
    let (_, rest) = text.split_once(before).unwrap_or_else(|| panic!("{path} lacks {before}"));
    rest.split('"').nth(1).unwrap().to_owned()
}

#[test]
fn solana_verify_builds_with_the_agave_that_the_suites_run_on() {
    assert_eq!(
        value("Cargo.toml", "[workspace.metadata.cli]\nsolana ="),
        value("Cargo.lock", "name = \"solana-program-runtime\"\nversion ="),
    );
}

#[test]
fn every_build_asks_for_sbpf_v3() {
    let builds = ["cargo build-sbf -", "solana-verify build -", "verify-from-repo $", "pda-tx $"];
    let text = (read("docs/deploying.md") + &read("scripts/build-program")).replace("\\\n", "");
    for build in builds {
        let mut lines = text.lines().filter(|line| line.contains(build)).peekable();
        assert!(lines.peek().is_some(), "nothing runs `{build}`");
        lines.for_each(|line| assert!(line.contains("--arch v3"), "{line}"));
    }
    // An ELF header's flags hold the version.
    assert_eq!(frs_tests::bytecode("frs")[48..52], 3_u32.to_le_bytes());
}

#[test]
fn the_guide_publishes_the_record_and_the_idl_before_the_handover() {
    let guide = read("docs/deploying.md");
    let place = |command: &str| guide.find(command).unwrap_or_else(|| panic!("no `{command}`"));
    for command in ["solana-verify verify-from-repo", "anchor idl init"] {
        assert!(place(command) < place("set-upgrade-authority"), "{command}");
    }
}
