//! Output that nobody reads.

use std::{fs::File, process::Stdio};

use crate::support::World;

fn closed() -> Stdio {
    std::io::pipe().unwrap().1.into()
}

fn full() -> Stdio {
    File::create("/dev/full").unwrap().into()
}

fn code(world: &World, line: &str, sink: fn() -> Stdio) -> Option<i32> {
    world.command(line).stdout(sink()).stderr(sink()).status().unwrap().code()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_closed_pipe_changes_neither_what_is_sent_nor_the_exit_code() {
    let world = World::new().await;
    let (mint, vault) = (world.create("--attestor attestor.json"), World::vault("vault"));
    let attest = |amount: u64| format!("attest {mint} --amount {amount} -k attestor.json --yes");
    assert_eq!(code(&world, &attest(100), closed), Some(0));
    assert_eq!(code(&world, &format!("issue {mint} 100 --ref a --to {vault} -y"), closed), Some(0));
    world.go_to_day(1).await;
    assert_eq!(code(&world, &format!("crank {mint}"), closed), Some(0));
    assert_eq!(world.snapshot(mint).await.mint.supply.to_string(), "100.000821906");

    world.frs(&attest(90)).ok();
    for (line, expected) in [
        (format!("audit {mint}"), 8),
        (format!("audit {mint} --output csv"), 8),
        (format!("issue {mint} 1 --ref b --yes"), 3),
        (format!("rate schedule {mint} 1%"), 7),
        (format!("rate schedule {mint} 1% --unsigned"), 0),
        ("issue nonsense".into(), 2),
        ("--help".into(), 0),
    ] {
        assert_eq!(code(&world, &line, closed), Some(expected), "{line}");
    }
}

#[tokio::test(flavor = "multi_thread")]
#[cfg(target_os = "linux")]
async fn a_full_disk_fails_only_a_command_whose_output_is_its_result() {
    let world = World::new().await;
    let mint = world.create("");
    assert_eq!(code(&world, &format!("issue {mint} 100 --ref a --yes"), full), Some(0));
    assert_eq!(world.snapshot(mint).await.mint.supply.to_string(), "100.000000000");
    assert_eq!(code(&world, &format!("audit {mint} --output csv"), full), Some(1));
}
