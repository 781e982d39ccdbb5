//! Keys in each form that Solana's tools take, and secrets typed where they do not belong.

use std::{
    fs::File,
    io::Write,
    process::{Command, Stdio},
};

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::support::{Ran, World, until};

const PHRASE: &str = "legal winner thank year wave sausage worth useful legal winner thank yellow";

/// A secret in each of its spellings, and parts of it that no message may hold.
fn secrets() -> Vec<(String, Vec<String>)> {
    let bytes = World::keypair("secret").to_bytes();
    let list = |separator: &str| bytes.map(|byte| byte.to_string()).join(separator);
    let base58 = bs58::encode(bytes).into_string();
    let keys = [&base58[..87], &base58, &hex::encode(bytes), &BASE64_STANDARD.encode(bytes)];
    let mut all = Vec::from(keys.map(|key| (key.to_owned(), vec![key[2..12].to_owned()])));
    let numbers = vec![list(",")[4..14].to_owned(), list(", ")[5..18].to_owned()];
    all.extend([",", ", "].map(|it| (format!("[{}]", list(it)), numbers.clone())));
    all.push((PHRASE.into(), ["legal", "winner", "sausage", "yellow"].map(String::from).into()));
    all
}

#[tokio::test(flavor = "multi_thread")]
async fn no_message_repeats_a_secret_from_an_option_a_variable_or_a_file() {
    let world = World::new().await;
    let mint = world.create("--attestor attestor.json");
    for (secret, parts) in secrets() {
        world.write("value.toml", format!("rate = '1%'\nadmin = '{secret}'"));
        world.write("key.toml", format!("'{secret}' = 1"));
        world.write("bare.txt", &secret);
        let config = format!("json_rpc_url: x\nwebsocket_url: ''\nkeypair_path: '{secret}'\n");
        world.write("config.yml", config);

        let lines = [
            format!("pause {mint} --keypair '{secret}'"),
            format!("pause {mint} --keypair {secret}"),
            format!("pause {mint} --fee-payer='{secret}'"),
            format!("issue {mint} 1 --ref a --to {secret}"),
            format!("issue {mint} '{secret}' --ref a"),
            format!("change propose {mint} admin '{secret}'"),
            format!("attest {mint} --amount 1 -k attestor.json --uri '{secret}' --yes"),
            format!("status '{secret}'"),
            format!("bars '{secret}'"),
            format!("create --file '{secret}'"),
            format!("'{secret}'"),
            "create --file value.toml".into(),
            "create --file key.toml".into(),
            "create --file bare.txt".into(),
            "bars bare.txt".into(),
        ];
        let mut commands = Vec::from(lines.map(|line| (world.command(&line), 2)));
        for variable in ["FRS_KEYPAIR", "FRS_CONFIG", "FRS_PROGRAM_ID", "FRS_URL"] {
            for (line, code) in [(format!("pause {mint}"), 2), ("pause --help".into(), 0)] {
                let mut command = world.command(&line);
                command.env_remove("FRS_KEYPAIR").env(variable, &secret);
                commands.push((command, code));
            }
        }
        let mut by_config = world.command(&format!("pause {mint} --config config.yml"));
        by_config.env_remove("FRS_KEYPAIR");
        commands.push((by_config, 2));

        for (mut command, code) in commands {
            let ran = Ran::from(command.output().unwrap());
            let said = format!("{}{}", ran.stdout, ran.stderr);
            assert!(!parts.iter().any(|part| said.contains(part)), "{command:?} said: {said}");
            assert_eq!(ran.code, Some(code), "{command:?} said: {said}");
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_key_is_read_as_the_solana_cli_reads_it() {
    let world = World::new().await;
    let (mint, folder) = (world.create(""), world.folder.path());
    let absolute = format!("file://{}/id.json", folder.display());
    for (index, key) in
        ["stdin", "stdin:", "-", "file:id.json", &absolute, "~/id.json"].iter().enumerate()
    {
        let line = format!("issue {mint} 1 --ref {index} -k {key} --fee-payer {key} --yes");
        let mut command = world.command(&line);
        command.env("HOME", folder).stdin(File::open(folder.join("id.json")).unwrap());
        Ran::from(command.output().unwrap()).ok();
    }

    world.write("config.yml", "json_rpc_url: x\nwebsocket_url: ''\nkeypair_path: ~/id.json\n");
    let mut command = world.command(&format!("balance {mint} --config config.yml"));
    command.env_remove("FRS_KEYPAIR").env("HOME", folder);
    assert!(Ran::from(command.output().unwrap()).ok().starts_with("6.000000000 tokens"));
    world.frs(&format!("pause {mint} -k usb://ledger")).fails(2, "hardware wallet");
}

#[tokio::test(flavor = "multi_thread")]
#[cfg(target_os = "linux")]
async fn a_seed_phrase_is_asked_for_at_the_terminal_and_signs() {
    let world = World::new().await;
    let seed = bip39::Mnemonic::parse(PHRASE).unwrap().to_seed("");
    let key = solana_keypair::seed_derivable::keypair_from_seed_and_derivation_path(&seed, None);
    let mint = world.create(&format!("--guardian {}", frs_client::Signer::pubkey(&key.unwrap())));

    // `script` gives it a terminal.
    let frs = world.command("").get_program().to_str().unwrap().to_owned();
    let line = format!("{frs} pause {mint} -u {} -k prompt:// --fee-payer id.json -y", world.url);
    let log = world.folder.path().join("terminal");
    let mut script = Command::new("script");
    script.args(["-qec", &line, "/dev/null"]).current_dir(&world.folder);
    let mut child =
        script.stdin(Stdio::piped()).stdout(File::create(&log).unwrap()).spawn().unwrap();
    for (question, answer) in [("seed phrase:", PHRASE), ("ENTER to continue:", "")] {
        until(|| std::fs::read_to_string(&log).unwrap().contains(question).then_some(()));
        writeln!(child.stdin.as_ref().unwrap(), "{answer}").unwrap();
    }
    assert!(child.wait().unwrap().success());
    assert_eq!(world.snapshot(mint).await.config.paused, 1);
}
