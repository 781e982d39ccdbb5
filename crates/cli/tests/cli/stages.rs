//! How `scripts/test` runs its stages.

use std::process::Command;

use crate::support::Ran;

fn run(stages: &str) -> Ran {
    let script = format!("source ../../scripts/stages.sh\n{stages}\nsummarise");
    Command::new("bash").args(["-euc", &script]).output().unwrap().into()
}

#[test]
fn a_stage_stops_at_its_first_failure_and_the_next_still_runs() {
    let ran = run("first() { false; echo went on; }\nstage One first\nstage Two true");
    let ends = |line: &str| {
        let words = Vec::from_iter(line.split_whitespace());
        format!("{} {}", words[0], words[2])
    };
    assert_eq!(Vec::from_iter(ran.stdout.trim().lines().map(ends)), ["FAILED One", "ok Two"]);
    assert_eq!(ran.code, Some(1));
    run("stage One true").ok();
}
