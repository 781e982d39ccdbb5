//! Prints each instruction's compute units, and writes `target/bench.json`. Run it through `scripts/bench`.

use frs_tests::{basket, bytecode, compute, desk, in_checkout};
use serde_json::json;

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let mut report = json!({ "program_bytes": bytecode("frs").len() });
    println!("{:<22}{:>8}{:>8}", "Instruction", "Units", "Floor");
    for (name, cost) in compute::measure(bytecode("frs")).await {
        println!("{name:<22}{:>8}{:>8}", cost.units, cost.floor);
        (report["compute_units"][name], report["floor"][name]) =
            (json!(cost.units), json!(cost.floor));
    }
    println!("Bytecode: {} bytes", report["program_bytes"]);

    let program = bytecode("frs_basket");
    println!("\n{:<34}{:>8}{:>8}{:>8}", "Basket", "Units", "Trace", "Bytes");
    for (name, basket::compute::Cost { units, trace, bytes }) in
        basket::compute::measure(&program).await
    {
        println!("{name:<34}{units:>8}{trace:>8}{bytes:>8}");
        report["basket"][name] = json!({ "units": units, "trace": trace, "bytes": bytes });
    }
    println!("Bytecode: {} bytes", program.len());
    report["basket_program_bytes"] = json!(program.len());

    let program = bytecode("frs_desk");
    println!("\n{:<34}{:>8}", "Desk", "Units");
    for (name, units) in desk::measure(&program).await {
        println!("{name:<34}{units:>8}");
        report["desk"][name] = json!(units);
    }
    println!("Bytecode: {} bytes", program.len());
    report["desk_program_bytes"] = json!(program.len());
    std::fs::write(in_checkout("target/bench.json"), format!("{report:#}\n")).unwrap();
}
