//! Runs the manual's commands as they are written, page after page, on one sandbox.

use std::{collections::BTreeSet, fs::read_to_string, os::unix::fs::symlink, process::Command};

use crate::{
    links::pages,
    support::{Ran, Running},
};

/// Each page in the README's order, and what it must print, in order.
const WALKS: [(&str, &[&str]); 7] = [
    ("holders.md", HOLDER),
    ("desk.md", DESK),
    ("baskets.md", BASKET),
    ("tutorial.md", ISSUER),
    ("attestors.md", ATTESTOR),
    ("inventories.md", LISTS),
    ("auditing.md", AUDITOR),
];

const HOLDER: &[&str] = &[
    "Judgement             caution",
    "There is no guardian",
    "1000.000000000 tokens, standing for 997.000000000 oz",
    "carry       0.000000000    -3.000000000",
    "Put 400.008361139 tokens in escrow for 398.710000000 oz",
    "return 100.000000000 tokens from escrow",
    "return 0.098631951 tokens of change. Reference: bar-AB1234",
];

const DESK: &[&str] = &[
    "Buy 10.000000000 tokens for 26600.000000 of cash: 10.000000000 oz at 2660 each",
    "Sell 10.000000000 tokens for 28784.400000 of cash: 9.960000000 oz at 2890 each",
    "Tokens in stock       40.000000000",
    "Cash in stock         47815.600000",
    ",buy,10.000000000,10.000000000,2660.000000000,26600.000000,",
    ",sell,10.000000000,9.960000000,2890.000000000,28784.400000,",
    "Buy 25.602409638 tokens for 25.500000 of cash: 25.500000000 oz at 1 each",
    "Its owner gets 4.397590362 tokens and 25.500000 of cash",
];

const BASKET: &[&str] = &[
    "Pay in 3.000000000 tokens of AU",
    "3.000000000 oz",
    "Pay in 3421.382448000 tokens of AG",
    "3421.382448000 g",
    // The silver behind one token is rounded down to a billionth of a gram.
    "Value of one token    121.156399999",
    "Blended cost          0.4466141% a year",
    "Pay out 3.000000000 tokens of AU",
    "2.988000000 oz",
    "Pay out 3421.382448000 tokens of AG",
    "3404.275535760 g",
    "Defer 0.400000000 tokens of PT",
    "0.397600000 oz",
    "Pay out 0.600000000 tokens of PD",
    "0.595800000 oz",
    "Pay out 0.400000000 tokens of PT",
    "0.397600000 oz",
    // The statement: the basket's tokens, and the carry of each component.
    " 100.000000000",
    "-0.012000000",
    "-17.106912240",
    "-0.002400000",
    "-0.004200000",
    // No component has a count, an attestor, a guardian or distinct keys.
    "Verdict               pass: no check fails, but 16 are doubtful",
];

const ISSUER: &[&str] = &[
    "rollover yearly",
    "The rollover is for ever.\n",
    "Already done: issue, 500.000000000 oz for 500.000000000 tokens",
    "Judgement             sound",
    // 800 oz at 0.25% for 30 days.
    "Pay 0.164416984 tokens of carry",
    "Closing                   1200.246625476  1200.000000000",
    "Judgement             sound",
    "Put 398.873920429 tokens in escrow for 398.710000000 oz",
    "It lapses at 2029-05-17T00:00:00Z",
    "Bar AB1234, to be collected",
    "Burn 398.800139600 tokens from escrow, take 398.710000000 oz out",
    "return 0.073780829 tokens of change",
    "Rate                  0.50%",
    "A RECOVERY is under way, by the heir",
    "from 2029-07-28T12:00:00Z until 2029-08-27T12:00:00Z",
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
];

const ATTESTOR: &[&str] = &[
    "Cover                 600.000000000 oz",
    "SHORT of the books",
    "error: SHORTFALL: the attestation, counted 0s ago, covers 546.000000000 oz, which is 54.000000000 short",
    "Verdict               pass",
];

const LISTS: &[&str] = &[
    "Bar list              3 lots, 74916.000000000 kg",
    "Verdict               pass",
    "the list is of Zinc, and the token is of copper",
    "the token is in kg, not t",
    "12.441000000 kg",
    "Bar list              2 lots, 1700.000000000 tCO2e",
    "Verdict               pass",
    "In both lists         1, of 200.000000000 tCO2e",
];

const AUDITOR: &[&str] = &[
    "Events found right    9 of 9",
    "Verdict               pass",
    "Closing                    546.000000000   546.000000000",
    "Reference: loss-1",
    "546.000000000 tokens: the whole supply",
    "redeemed   -54.000000000",
    "Verdict               pass",
    "[history-file]",
    "Verdict               pass",
];

/// What is printed between two pages.
const NEXT_PAGE: &str = "-- next page --";

fn blocks(text: &str) -> Vec<&str> {
    text.split("```sh\n").skip(1).map(|block| block.split_once("```").unwrap().0).collect()
}

#[test]
fn every_page_that_uses_the_sandbox_is_walked() {
    let pages = pages();
    let using = pages.iter().filter(|it| read_to_string(it).unwrap().contains("md#the-sandbox"));
    assert_eq!(
        BTreeSet::from_iter(using.map(|it| it.file_name().unwrap().to_str().unwrap())),
        BTreeSet::from(WALKS.map(|(page, _)| page))
    );
}

#[test]
fn a_new_user_can_follow_every_page_on_one_sandbox() {
    // A checkout in which the demo has been built.
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir_all(folder.path().join("target/debug")).unwrap();
    symlink(env!("CARGO_BIN_EXE_frs"), folder.path().join("target/debug/frs")).unwrap();
    let terminal = |script: &str| {
        let mut shell = Command::new("bash");
        shell.args(["-euo", "pipefail", "-c", script]).current_dir(&folder).env_clear();
        shell
            .env("HOME", folder.path())
            .env("PATH", "/usr/bin:/bin")
            .env("FRS_SANDBOX_PORT", "0")
            .env("FRS_SANDBOX_STILL", "1")
            .env("FRS_SANDBOX_START", "2026-03-18T12:00:00Z");
        shell
    };

    let readme = read_to_string("../../README.md").unwrap();
    let [start, set_up] = blocks(readme.split_once("## The sandbox").unwrap().1)[..] else {
        panic!("the README has one block for each terminal")
    };
    let mut sandbox = Running::start(terminal(&format!("exec {start}")));
    sandbox.line("Ready");
    let walks = WALKS
        .map(|(page, _)| blocks(&read_to_string(format!("../../docs/{page}")).unwrap()).concat());
    let script = format!("exec 2>&1\n{set_up}{}", walks.join(&format!("echo '{NEXT_PAGE}'\n")));
    let output = Ran::from(terminal(&script).output().unwrap()).ok();
    assert_eq!(sandbox.terminate(), Some(0));

    assert!(!output.contains("NOT AS SHOWN"), "{output}");
    assert_eq!(output.matches("SHORT of the books").count(), 1, "{output}");
    assert_eq!(output.split(NEXT_PAGE).count(), WALKS.len());
    for ((page, lines), printed) in WALKS.into_iter().zip(output.split(NEXT_PAGE)) {
        lines.iter().fold(printed, |rest, line| {
            let found = rest.split_once(line);
            found.unwrap_or_else(|| panic!("{page}: {line} is not next in:\n{printed}")).1
        });
    }
}
