//! `frs demo`: a year in the life of a silver token. Every figure shown is read back from the chain.

use anyhow::{Result, bail};
use frs::{FrsError, Report, Rollover};
use frs_client::{
    Pubkey, Redemption, Signer,
    history::{Audited, History},
};
use frs_math::{Asset, DAY, ONE, Policy, Rate, Tokens};
use serde::Serialize;
use serde_json::json;
use sha2::{Digest, Sha256};
use solana_keypair::Keypair;

use crate::{
    input,
    output::{Format, print, print_json, table::table},
    stage::{Script, Stage},
};

const MISSED_WEEK: std::ops::Range<u64> = 60..67;

#[derive(Serialize)]
struct Row {
    day: u64,
    event: &'static str,
    q: String,
    supply: String,
    supply_times_q: String,
    reserve: String,
    holder: String,
}

struct Demo {
    stage: Stage,
    attestor: Keypair,
    holder: Pubkey,
    /// Why the program refused the unbacked issue.
    refusal: String,
}

pub async fn run(format: Format) -> Result<()> {
    let attestor = Keypair::new();
    let script = Script {
        start: input::today()? - 365 * DAY,
        rate: Rate(3_000_000),
        rollover: Rollover::Never,
        policy: Policy::default(),
        attestor: Some(attestor.pubkey()),
    };
    let stage = Stage::open("Demo Silver", "XAGD", script).await?;
    let mut demo =
        Demo { stage, attestor, holder: Keypair::new().pubkey(), refusal: String::new() };

    let mut rows = Vec::new();
    for day in 0..=365 {
        if day > 0 {
            demo.stage.go_to(day).await?;
        }
        if !MISSED_WEEK.contains(&day) {
            demo.stage.reconcile().await?;
        }
        if let Some(event) = demo.play(day).await? {
            rows.push(demo.read(day, event).await?);
        }
    }
    let mut history = History::open(&demo.stage.chain, demo.stage.token, &Default::default());
    let Audited { snapshot, audit, .. } = history.audit().await?;
    crate::output::checks::conclude(&audit.checks)?;
    let (carry, verdict) = (snapshot.collected.to_string(), audit.checks.verdict().name());

    if format == Format::Json {
        let audit = json!({ "verdict": verdict, "events": audit.events });
        return print_json(
            &json!({ "rows": rows, "refusal": demo.refusal, "carry": carry, "audit": audit }),
        );
    }
    let header = ["Day", "Event", "q (oz)", "Supply S", "S × q", "Reserve R", "A holder"];
    let cells = |row: Row| {
        [
            row.day.to_string(),
            row.event.into(),
            row.q,
            row.supply,
            row.supply_times_q,
            row.reserve,
            row.holder,
        ]
    };
    print("A year of a silver token at 0.30%, then 0.50%, read back from a local chain.\n");
    print(table(header, rows.into_iter().map(cells)));
    print(format!(
        "\nS × q is shown rounded up; a redemption can leave it a billionth under R.\nThe CarryCollector holds {carry} tokens."
    ));
    print(format!("The refusal on day 29: {}.", demo.refusal));
    print(format!("\nAudit of the year's {} events and today's state: {verdict}.", audit.events));
    Ok(())
}

impl Demo {
    /// Does the day's business, and names it if it is worth a row.
    async fn play(&mut self, day: u64) -> Result<Option<&'static str>> {
        let (stage, operator) = (&self.stage, self.stage.operator.pubkey());
        Ok(Some(match day {
            0 => {
                self.attest(day, ounces(10_000), Asset::ZERO).await?;
                stage.issue(stage.order("deposit-1", day), ounces(10_000)).await?;
                self.transfer(&stage.operator, self.holder, 1_000).await?;
                "issue 10,000 oz"
            }
            1 => "first daily crank",
            29 => {
                match stage.issue(stage.order("unbacked", day), ounces(2_500)).await {
                    Err(error) if error.program_error() == Some(FrsError::NotCovered) => {
                        self.refusal = error.to_string()
                    }
                    other => bail!("an unbacked issue should be refused, but gave {other:?}"),
                }
                "unbacked issue: refused"
            }
            30 => {
                self.attest(day, ounces(12_500), Asset::ZERO).await?;
                stage.issue(stage.order("deposit-2", day), ounces(2_500)).await?;
                "attest, issue 2,500 oz"
            }
            45 => {
                let seller = Keypair::new();
                self.transfer(&stage.operator, seller.pubkey(), 500).await?;
                self.transfer(&seller, Keypair::new().pubkey(), 200).await?;
                "other holders trade"
            }
            67 => "crank after a missed week",
            170 => {
                stage.schedule_rate(Rate(5_000_000), stage.time(181)).await?;
                "announce 0.50%"
            }
            181 => "first day at 0.50%",
            200 => {
                let redemption =
                    Redemption::Asset { asset: ounces(1_000), max_tokens: Tokens(1_002 * ONE) };
                let (source, order) =
                    (stage.token.account_of(&operator), stage.order("withdrawal-1", day));
                stage
                    .send(&stage.resolver().redeem(operator, source, order, redemption).await?, &[])
                    .await?;
                "redeem 1,000 oz"
            }
            365 => {
                self.attest(day, ounces(11_500), ounces(1_000)).await?;
                "a year on: attest again"
            }
            _ => return Ok(None),
        }))
    }

    async fn attest(&self, day: u64, amount: Asset, cleared: Asset) -> Result<()> {
        let sha256 = Sha256::digest(format!("Serial,Fine oz\nDEMO,{amount}\n")).into();
        let report = Report {
            amount: amount.0,
            counted_at: self.stage.time(day),
            cleared: cleared.0.into(),
            sha256,
            uri: String::new(),
        };
        let attest = self.stage.token.attest(self.attestor.pubkey(), report);
        Ok(self.stage.send(&[attest], &[&self.attestor]).await?)
    }

    async fn transfer(&self, from: &Keypair, to: Pubkey, tokens: u64) -> Result<()> {
        let transfer =
            self.stage.resolver().transfer(from.pubkey(), to, Tokens(tokens * ONE)).await?;
        Ok(self.stage.send(&transfer, &[from]).await?)
    }

    async fn read(&self, day: u64, event: &'static str) -> Result<Row> {
        let snapshot = self.stage.snapshot().await?;
        let (ledger, supply) = (snapshot.config.ledger(), snapshot.mint.supply);
        Ok(Row {
            day,
            event,
            q: ledger.q.to_string(),
            supply: supply.to_string(),
            supply_times_q: ledger.q.asset_up(supply)?.to_string(),
            reserve: ledger.reserve.to_string(),
            holder: self.stage.chain.balance(&self.stage.token, &self.holder).await?.to_string(),
        })
    }
}

fn ounces(whole: u64) -> Asset {
    Asset(whole * ONE)
}
