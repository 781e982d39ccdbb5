use crate::support::frs;

#[test]
fn the_demo_follows_the_worked_example_and_no_balance_moves() {
    let demo = frs("demo --output json").json();
    let rows = demo["rows"].as_array().unwrap();

    let redemption = rows.iter().find(|row| row["day"] == 200).unwrap();
    assert_eq!(redemption["supply"], "11520.195120929");
    assert_eq!(rows.last().unwrap()["q"], "0.995990051");
    assert!(rows.iter().all(|row| row["holder"] == "1000.000000000"));
    assert_eq!(demo["audit"]["verdict"], "pass");
    assert!(demo["refusal"].as_str().unwrap().contains("does not cover this issue"));
}

#[test]
fn the_readme_shows_what_the_demo_prints() {
    let (readme, printed) = (std::fs::read_to_string("../../README.md").unwrap(), frs("demo").ok());
    let shown = readme.split_once("```text\n").unwrap().1.split_once("```").unwrap().0;
    assert!(shown.lines().count() > 1);
    shown.lines().for_each(|line| assert!(printed.lines().any(|it| it == line), "{line}"));
}
