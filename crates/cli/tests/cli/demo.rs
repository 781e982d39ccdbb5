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
