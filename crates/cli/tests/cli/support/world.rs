//! A sandbox, and a folder of keys in which `frs` runs against it.

use std::{
    process::Command,
    sync::atomic::{AtomicUsize, Ordering},
};

use frs_client::{
    Chain, Fees, Instruction, NewMint, Pubkey, Signer, Snapshot, Token, spl_token_2022,
};
use frs_math::{Asset, DAY, Tokens};
use frs_sandbox::{Options, Sandbox};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use solana_keypair::{Keypair, write_keypair_file};
use solana_rpc_client_api::request::RpcRequest;
use tempfile::TempDir;

use super::{Ran, command};

/// Day 0: 2026-03-18T00:00:00Z.
pub const START: u64 = 1_773_792_000;

pub struct World {
    pub url: String,
    pub chain: Chain,
    pub folder: TempDir,
    sandbox: Option<Sandbox>,
    mints: AtomicUsize,
}

impl World {
    /// At 00:00 UTC on day 0, with a clock that stands still.
    pub async fn new() -> Self {
        Self::with(Options { time: Some(START), still: true, port: None }).await
    }

    pub async fn with(options: Options) -> Self {
        let sandbox = Sandbox::start(options).await.unwrap();
        let mut world = Self::at(sandbox.url()).await;
        world.sandbox = Some(sandbox);
        world
    }

    /// On a sandbox that is running already.
    pub async fn at(url: &str) -> Self {
        let (chain, folder) = (Chain::connect(&[url]).unwrap(), TempDir::new().unwrap());
        let world = Self { url: url.into(), chain, folder, sandbox: None, mints: 0.into() };
        for name in ["id", "attestor", "holder"] {
            world.add_key(name).await;
        }
        world
    }

    /// Writes `NAME.json`, and gives that key some SOL.
    pub async fn add_key(&self, name: &str) {
        write_keypair_file(&Self::keypair(name), self.folder.path().join(format!("{name}.json")))
            .unwrap();
        frs_sandbox::fund(&self.chain, &Self::key(name)).await.unwrap();
    }

    pub fn keypair(name: &str) -> Keypair {
        Keypair::new_from_array(Sha256::digest(name).into())
    }

    pub fn key(name: &str) -> Pubkey {
        Self::keypair(name).pubkey()
    }

    /// The key of the next new mint: the same in every run, as is all that is derived from it.
    fn next_mint(&self) -> Keypair {
        Self::keypair(&format!("mint {}", self.mints.fetch_add(1, Ordering::Relaxed)))
    }

    /// `frs`, as `id.json`. A `--url` in the line takes the sandbox's place. A line that would make
    /// a mint at random is given its key.
    pub fn command(&self, line: &str) -> Command {
        let mut command = command(line);
        let creates = line.trim_start_matches("basket ").starts_with("create ");
        if creates
            && !["--mint-keypair", "--adopt", "--unsigned"].iter().any(|it| line.contains(it))
        {
            let mint = self.next_mint();
            let file = self.folder.path().join(format!("{}.json", mint.pubkey()));
            write_keypair_file(&mint, &file).unwrap();
            command.arg("--mint-keypair").arg(file);
        }
        command.env("FRS_CACHE_DIR", "cache");
        command.current_dir(&self.folder).env("FRS_URL", &self.url).env("FRS_KEYPAIR", "id.json");
        command
    }

    pub fn frs(&self, line: &str) -> Ran {
        self.command(line).output().unwrap().into()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.folder.path().join(name), contents).unwrap();
    }

    /// A token at 0.30% from `frs create`, with these further options.
    pub fn create(&self, options: &str) -> Pubkey {
        let created = self
            .frs(&format!(
                "create --name Silver --symbol XAG --rate 0.3% {options} --yes --output json"
            ))
            .json();
        created["mint"].as_str().unwrap().parse().unwrap()
    }

    /// The same, with 10,000 issued to `id.json`.
    pub fn issued(&self, options: &str) -> Pubkey {
        let mint = self.create(options);
        self.frs(&format!("issue {mint} 10000 --reference first --yes")).ok();
        mint
    }

    /// Such tokens in number, made through the client.
    pub async fn many(&self, count: usize, symbol: &str) -> Vec<Pubkey> {
        self.many_in(count, symbol, Default::default()).await
    }

    pub async fn many_in(
        &self,
        count: usize,
        symbol: &str,
        denomination: frs::Denomination,
    ) -> Vec<Pubkey> {
        let (id, policy) = (Self::key("id"), frs_math::Policy::default());
        let terms = frs::Terms {
            rate: 3_000_000,
            interval: frs::Interval::Day,
            rollover: frs::Rollover::Never,
            notice: policy.notice,
            rate_cap: policy.rate_cap.0,
            admin: id,
            issuer: id,
            attestor: None,
            guardian: None,
            beneficiary: id,
            issue_cap: u64::MAX,
            attestation_max_age: DAY,
        };
        let mut mints = Vec::new();
        for _ in 0..count {
            let mint = self.next_mint();
            let resolver = self.chain.resolver(Token::new(mint.pubkey()), id);
            let order = frs::Order { reference: [1; 32], deadline: u64::MAX };
            let new_mint = NewMint::new(symbol, symbol, id);
            let create =
                resolver.create_denominated(&new_mint, terms, denomination.clone()).await.unwrap();
            let issue = resolver
                .issue(id, id, order, "10000".parse::<Asset>().unwrap(), Tokens::MAX)
                .await
                .unwrap();
            self.send(&[create, issue].concat(), &[&mint]).await;
            mints.push(mint.pubkey());
        }
        mints
    }

    /// Sends as `id.json`, with `others` signing too.
    pub async fn send(
        &self,
        instructions: &[Instruction],
        others: &[&(dyn Signer + Sync)],
    ) -> frs_client::Signature {
        let id = Self::keypair("id");
        let prepared = self.chain.prepare(instructions, &id.pubkey(), Fees::NONE).await.unwrap();
        self.chain.send(&prepared, &[&[&id as _], others].concat()).await.unwrap()
    }

    /// Sends one instruction so many times, each in a transaction of its own.
    pub async fn flood(&self, instruction: &Instruction, times: usize) {
        let id = Self::keypair("id");
        let instructions = std::slice::from_ref(instruction);
        let prepared = self.chain.prepare(instructions, &id.pubkey(), Fees::NONE).await.unwrap();
        for _ in 0..times {
            self.chain.send(&prepared, &[&id]).await.unwrap();
        }
    }

    /// Burns tokens of `id.json` through Token-2022 itself.
    pub async fn burn(&self, mint: Pubkey, amount: &str) {
        let (id, Tokens(amount)) = (Self::key("id"), amount.parse().unwrap());
        let burn = spl_token_2022::instruction::burn(
            &spl_token_2022::ID,
            &Token::new(mint).account_of(&id),
            &mint,
            &id,
            &[],
            amount,
        );
        self.send(&[burn.unwrap()], &[]).await;
    }

    /// A token account of `id.json` at the key `name`, with tokens from its associated one.
    pub async fn side_account(&self, mint: Pubkey, name: &str, amount: &str) -> Pubkey {
        let (id, account, program) = (Self::key("id"), Self::keypair(name), spl_token_2022::ID);
        let address = account.pubkey();
        let create = solana_system_interface::instruction::create_account(
            &id, &address, 10_000_000, 165, &program,
        );
        let open = spl_token_2022::instruction::initialize_account3(&program, &address, &mint, &id);
        self.send(&[create, open.unwrap()], &[&account]).await;
        let resolver = self.chain.resolver(Token::new(mint), id);
        self.send(&resolver.transfer(id, address, amount.parse().unwrap()).await.unwrap(), &[])
            .await;
        address
    }

    /// An address off the curve, with no SOL, that the probe program signs for by `name`.
    pub fn vault(name: &str) -> Pubkey {
        Pubkey::find_program_address(&[name.as_bytes()], &frs_probe::ID).0
    }

    pub async fn deploy_probe(&self) {
        let bytecode =
            std::fs::read("../../target/deploy/frs_probe.so").expect("run scripts/build-program");
        frs_sandbox::deploy(&self.chain, &frs_probe::ID, &bytecode).await.unwrap();
    }

    pub async fn go_to(&self, time: u64) {
        frs_sandbox::travel_to(&self.chain, time).await.unwrap();
    }

    pub async fn go_to_day(&self, day: u64) {
        self.go_to(START + day * DAY).await;
    }

    pub async fn snapshot(&self, mint: Pubkey) -> Snapshot {
        self.chain.snapshot(&Token::new(mint)).await.unwrap()
    }

    pub async fn collected(&self, mint: Pubkey) -> String {
        self.snapshot(mint).await.collected.to_string()
    }

    /// Overwrites bytes of an account, as no transaction could.
    pub async fn tamper(&self, address: Pubkey, offset: usize, bytes: &[u8]) {
        let mut data = self.chain.rpc().get_account_data(&address).await.unwrap();
        data[offset..][..bytes.len()].copy_from_slice(bytes);
        self.set_account(address, &json!({ "data": hex::encode(data) })).await;
    }

    /// Sets the given fields of an account, in the form that Surfpool takes.
    pub async fn set_account(&self, address: Pubkey, fields: &Value) {
        let method = RpcRequest::Custom { method: "surfnet_setAccount" };
        self.chain.rpc().send::<Value>(method, json!([address.to_string(), fields])).await.unwrap();
    }
}
