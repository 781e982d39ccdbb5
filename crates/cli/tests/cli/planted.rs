//! Random honest histories are sound. With one fault planted, none is.

use std::mem::offset_of;

use frs::Config;
use frs_client::{Pubkey, Token};
use frs_math::{Asset, DAY, Removals};
use serde_json::json;

use crate::{support::World, verdicts::against};

const OUNCE: u64 = 1_000_000_000;
const STEPS: usize = 8;

/// Each fault, with the check that must catch it, that check's state, and the audit's exit code.
const FAULTS: [(&str, &str, &str, i32); 12] = [
    ("metal is missing", "cover", "fails", 8),
    ("metal was missing", "past-shortfall", "doubtful", 0),
    ("a later redemption is cleared", "cleared", "doubtful", 0),
    ("an old list is attested", "list-reused", "doubtful", 0),
    ("no list is named", "count-list", "doubtful", 0),
    ("nobody counts", "count-age", "doubtful", 0),
    ("a request is ignored", "requests", "doubtful", 0),
    ("a pause is left on", "paused", "doubtful", 0),
    ("the guardian is removed", "guardian", "doubtful", 0),
    ("the admin takes over issuing", "keys", "doubtful", 0),
    ("tokens appear", "mint", "fails", 8),
    ("the books are altered", "history", "fails", 8),
];

/// A token, and what is really in its vault.
struct Story<'a> {
    world: &'a World,
    random: fastrand::Rng,
    mint: Pubkey,
    /// All that has entered the vault, and all that has left it.
    deposited: u64,
    delivered: u64,
    /// It numbers lists and references.
    serial: u64,
}

impl Story<'_> {
    /// `id.json` issues and holds, and `holder.json` is the admin.
    fn run(&self, line: &str) {
        self.world.frs(&format!("{} --yes", line.replace("MINT", &self.mint.to_string()))).ok();
    }

    fn order(&mut self, line: &str) {
        self.serial += 1;
        self.run(&format!("{line} --ref {}", self.serial));
    }

    async fn wait(&self, days: u64) {
        self.world.go_to(self.world.chain.clock().await.unwrap() + days * DAY).await;
    }

    /// The options of an honest count, made now.
    async fn count(&mut self) -> String {
        self.serial += 1;
        let (amount, cleared) = (Asset(self.deposited - self.delivered), Asset(self.delivered));
        let now = frs_client::text::time(self.world.chain.clock().await.unwrap());
        format!(
            "--amount {amount} --cleared {cleared} --counted-at {now} --sha256 {:064x}",
            self.serial
        )
    }

    fn post(&self, count: &str) {
        self.run(&format!("attest MINT {count} -k attestor.json"));
    }

    async fn attest(&mut self) {
        let count = self.count().await;
        self.post(&count);
    }

    async fn deposit(&mut self) {
        let asset = self.random.u64(500 * OUNCE..5_000 * OUNCE);
        self.deposited += asset;
        self.attest().await;
        self.order(&format!("issue MINT {}", Asset(asset)));
    }

    fn redeem(&mut self) {
        let asset = Asset(self.random.u64(1..20 * OUNCE));
        self.order(&format!("redeem MINT --asset {asset}"));
    }

    async fn deliver(&mut self) {
        let Removals(removed) = self.world.snapshot(self.mint).await.config.removals();
        self.delivered = self.random.u64(self.delivered..=removed as u64);
    }

    async fn honest_step(&mut self) {
        let days = self.random.u64(1..30);
        match self.random.u8(..8) {
            0 => self.deposit().await,
            1 => self.redeem(),
            2 => self.deliver().await,
            3 => self.world.burn(self.mint, "1.5").await,
            4 => {
                // The report comes some days after the count, and business goes on meanwhile.
                let count = self.count().await;
                self.wait(1 + days / 3).await;
                self.redeem();
                self.deliver().await;
                self.post(&count);
            }
            5 => {
                self.run("request create MINT 10 --min-asset 1");
                self.wait(days).await;
                match self.random.u8(..3) {
                    0 => self.run("request cancel MINT --id 1"),
                    1 => self.run("request reject MINT --id 1"),
                    _ => self.order("request fulfil MINT --id 1"),
                }
            }
            6 => {
                self.run("pause MINT -k guardian.json");
                self.wait(days).await;
                self.run("unpause MINT -k holder.json");
            }
            _ => {
                self.wait(days).await;
                self.run("reconcile MINT");
            }
        }
    }

    async fn plant(&mut self, fault: &str) {
        let loss = self.random.u64(1..100 * OUNCE);
        let change = async |it: &mut Self, setting: &str, value: &str| {
            it.run(&format!("change propose MINT {setting} {value} -k holder.json"));
            it.wait(8).await;
            it.run(&format!("change apply MINT {setting}"));
        };
        match fault {
            "metal is missing" | "metal was missing" => {
                self.deposited -= loss;
                self.attest().await;
                if fault == "metal was missing" {
                    let days = self.random.u64(1..90);
                    self.wait(days).await;
                    self.deposited += loss;
                    self.attest().await;
                }
            }
            "a later redemption is cleared" => {
                let count = self.count().await;
                self.wait(1).await;
                self.redeem();
                let all = self.world.snapshot(self.mint).await.config.removals();
                let honest = format!("--cleared {}", Asset(self.delivered));
                self.post(&count.replace(&honest, &format!("--cleared {all}")));
            }
            "an old list is attested" => {
                self.wait(1).await;
                self.serial -= 1;
                self.attest().await;
            }
            "no list is named" => {
                let count = self.count().await;
                self.post(count.split(" --sha256").next().unwrap());
            }
            "nobody counts" => self.wait(101).await,
            "a request is ignored" => {
                self.run("request create MINT 10 --min-asset 1");
                self.wait(30).await;
            }
            "a pause is left on" => self.run("pause MINT -k guardian.json"),
            "the guardian is removed" => change(self, "guardian", "none").await,
            "the admin takes over issuing" => change(self, "issuer", "holder.json").await,
            "tokens appear" => {
                let supply = self.world.snapshot(self.mint).await.config.supply + loss;
                self.world.tamper(self.mint, 36, &supply.to_le_bytes()).await;
            }
            _ => {
                let offset = 8 + offset_of!(Config, issue_cap);
                self.world.tamper(Token::new(self.mint).config, offset, &loss.to_le_bytes()).await;
            }
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_honest_history_is_sound_until_one_fault_is_planted() {
    let world = World::new().await;
    world.write("guardian.json", json!(World::keypair("guardian").to_bytes()[..]).to_string());
    frs_sandbox::fund(&world.chain, &World::key("guardian")).await.unwrap();
    let roles =
        "--admin holder.json --issuer id.json --attestor attestor.json --guardian guardian.json";

    for (seed, (fault, name, state, code)) in (0..).zip(FAULTS) {
        let mint = world.create(&format!("{roles} --unit oz --attestation-max-age 3650d"));
        let random = fastrand::Rng::with_seed(seed);
        let mut story =
            Story { world: &world, random, mint, deposited: 0, delivered: 0, serial: 0 };
        story.deposit().await;
        for _ in 0..STEPS {
            story.honest_step().await;
        }
        story.attest().await;

        let audit = |options| world.frs(&format!("audit {mint} --output json {options}"));
        let (doubts, honest) = against(audit("--strict"), 0);
        assert_eq!((doubts, &honest["level"]), (json!({}), &json!("sound")), "seed {seed}");

        story.plant(fault).await;
        let (doubts, planted) = against(audit(""), code);
        assert_eq!(doubts[name], state, "{fault}: {doubts}");
        assert_ne!(planted["level"], "sound", "{fault}");
        assert_eq!(audit("--strict").code, Some(8), "{fault}");
    }
}
