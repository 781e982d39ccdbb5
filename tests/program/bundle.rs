//! The committed copies of what `scripts/build-program` builds.

use std::{fs::read_to_string, process::Command};

use frs_tests::in_checkout;

#[test]
fn the_sandboxs_bytecode_was_built_from_these_sources() {
    let hashed = Command::new(in_checkout("scripts/source-hash")).output().unwrap();
    assert!(hashed.status.success());
    let bundled = read_to_string(in_checkout("crates/sandbox/bundle/sources.sha256")).unwrap();
    assert!(
        bundled.as_bytes() == hashed.stdout,
        "the sandbox's bytecode is older than the sources: run scripts/build-program, and commit what it changes"
    );
}

#[test]
fn the_committed_idl_and_reference_are_the_programs() {
    let built = std::fs::read_dir(in_checkout("target/idl")).expect("run scripts/build-program");
    let names = Vec::from_iter(built.map(|file| file.unwrap().file_name().into_string().unwrap()));
    assert_eq!(names.len(), 2 * std::fs::read_dir(in_checkout("programs")).unwrap().count());
    for name in names {
        let committed =
            &format!("{}/{name}", if name.ends_with(".md") { "docs/reference" } else { "idl" });
        let built = read_to_string(in_checkout("target/idl").join(name)).unwrap();
        let current = built == read_to_string(in_checkout(committed)).unwrap();
        assert!(
            current,
            "{committed} is stale: run scripts/build-program, and commit what it changes"
        );
    }
}

#[test]
fn the_bytecode_holds_its_security_txt() {
    let (bytecode, mark) =
        (frs_tests::bytecode("frs"), b"=BEGIN SECURITY.TXT V1=======\0name\0FRS");
    assert!(bytecode.windows(mark.len()).any(|bytes| bytes == mark));
}
