//! `frs status`

use anyhow::Result;
use frs::{Quote, Recovery};
use frs_client::{Backing, Judgement, MintInfo, Power, Pubkey, Snapshot, checks::floor_at};
use frs_math::{Asset, Rate, Schedule};
use serde_json::{Map, Value, json};

use crate::{
    context::{Context, Subject, subject},
    input,
    output::{
        checks,
        event::{self, units},
        judgement, merged, note_all,
        table::fields,
        text::{date, holder, least_redemption, percent, span, time},
    },
};

/// Show a token's backing, its figures and who holds each power
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  frs status $MINT\n  frs status $MINT --output json")]
pub struct Status {
    /// The token's mint
    #[arg(value_parser = input::address)]
    mint: Pubkey,
}

struct Report {
    snapshot: Snapshot,
    schedule: Schedule,
    quote: Quote,
    effective_rate: Rate,
    issued_lately: Asset,
    backing: Option<Backing>,
    judgement: Judgement,
}

impl Status {
    pub async fn run(self, context: &Context) -> Result<()> {
        let chain = context.chain()?;
        let snapshot = match subject(&chain, self.mint).await? {
            Subject::Token(snapshot) => *snapshot,
            Subject::Basket(basket) => {
                return super::basket::status::show(context.output, &chain, &basket, &[]).await;
            }
        };
        let schedule = snapshot.schedule()?;
        let report = Report {
            judgement: chain.judge(std::slice::from_ref(&snapshot)).await?.swap_remove(0),
            schedule,
            quote: snapshot.quote(snapshot.time)?,
            effective_rate: schedule.effective_rate()?,
            issued_lately: snapshot.config.issue_window().used(snapshot.time)?,
            backing: snapshot.backing()?,
            snapshot,
        };
        note_all(&report.judgement.checks);
        context.output.show(report.text(), &report.json())
    }
}

impl Report {
    /// Each authority's key in JSON, its label, and its holder.
    fn authorities(&self) -> [(&'static str, &'static str, Option<Pubkey>); 13] {
        let (config, mint, controls) =
            (&self.snapshot.config, &self.snapshot.mint, &self.snapshot.mint.compliance);
        let upgrade = self.judgement.without_notice.iter().find(|(it, _)| *it == Power::Upgrade);
        [
            ("admin", "Admin", config.admin.holder()),
            ("issuer", "Issuer", config.issuer.holder()),
            ("attestor", "Attestor", config.attestor.holder()),
            ("guardian", "Guardian", config.guardian.holder()),
            ("heir", "Heir", config.heir().holder()),
            ("beneficiary", "Beneficiary", config.beneficiary.holder()),
            ("metadata", "Metadata authority", mint.metadata_authority),
            ("freeze", "Freeze authority", controls.freeze_authority),
            ("pause", "Pause authority", controls.pause_authority),
            ("permanent_delegate", "Permanent delegate", controls.permanent_delegate),
            ("transfer_hook", "Transfer hook", controls.transfer_hook),
            ("hook", "Hook authority", controls.hook_authority),
            ("upgrade", "Upgrade authority", upgrade.map(|(_, key)| *key)),
        ]
    }

    fn text(&self) -> String {
        let Self { snapshot: Snapshot { config, mint, token, .. }, schedule, quote, .. } = self;
        let (step, rollover) =
            (event::interval(schedule.interval), event::rollover(schedule.rollover));
        let unit = config.unit();
        let stated = if config.stated_unit().is_some() { "" } else { ", since it states none" };
        let heading = [
            ("Mint", token.mint.to_string()),
            ("Name", format!("{} ({})", mint.name, mint.symbol)),
            ("Asset", config.asset().unwrap_or("not stated").into()),
            ("Unit", format!("{unit}{stated}")),
            ("Chain time", time(quote.time)),
        ];
        let (rate, settled) = (percent(Rate(quote.rate)), time(config.settled_at));
        let books = vec![
            ("q", format!("{} {unit} per token", units(quote.q))),
            ("Rate", format!("{rate} a year, stepping each {step}; rollover {rollover}")),
            ("Holders pay today", format!("{} a year", percent(self.effective_rate))),
            ("Reserve", format!("{} {unit}", units(quote.reserve))),
            ("Surplus", format!("{} {unit}", units(quote.surplus))),
            ("Supply", format!("{} tokens", units(quote.supply))),
            ("Carry due", format!("{} tokens; last settled {settled}", units(quote.carry_due))),
            ("In the collector", format!("{} tokens", self.snapshot.collected)),
            ("Removed so far", format!("{} {unit}", config.removals())),
        ];
        let backing = self.backing.iter().flat_map(|it| {
            [
                ("Attested", format!("{} {unit}, counted {} ago", it.count.amount, span(it.age))),
                ("Cover", format!("{} {unit} after later removals", it.cover)),
                ("Bar list", format!("SHA-256 {} {}", hex::encode(it.sha256), it.uri)),
            ]
        });
        let rate = quote.next_change.map(|it| {
            let (rate, day) = (percent(Rate(it.rate)), date(it.effective_at));
            let from = time(it.checkpoint);
            ("Pending", format!("rate to {rate}, effective {day}; final from {from}"))
        });
        let changes = event::pending(config).into_iter();
        let changes =
            changes.map(|it| ("Pending", format!("{}, from {}", it.phrase, time(it.ready_at))));
        // One that is under way is among the warnings.
        let opposed = config.opposed_recovery(quote.time).map(|Recovery { new_admin, deadline, .. }| {
            let until = time(deadline);
            ("Cancelled", format!("a recovery to {new_admin}, by the admin. The guardian can still second it until {until}"))
        });
        let redeeming = [
            ("Least redemption", least_redemption(mint, unit)),
            ("Contact", mint.field(MintInfo::CONTACT).map(Into::into)),
        ];
        let cap = event::cap_in(config.issue_cap.value, unit);
        let limits = vec![
            ("Notice", span(config.notice)),
            ("Rate cap", percent(Rate(config.rate_cap))),
            ("Issue cap, 24 hours", format!("{cap}; {} {unit} issued", self.issued_lately)),
            ("Attestation max age", span(config.attestation_max_age.value)),
        ];

        let sections: [Vec<_>; 8] = [
            heading.into(),
            judgement::lines(&self.judgement),
            books,
            backing.collect(),
            rate.into_iter().chain(changes).chain(opposed).collect(),
            redeeming.into_iter().filter_map(|(label, value)| Some((label, value?))).collect(),
            limits,
            self.authorities().map(|(_, label, key)| (label, holder(key))).into(),
        ];
        let shown = sections.into_iter().filter(|section| !section.is_empty());
        Vec::from_iter(shown.map(fields)).join("\n\n")
    }

    fn json(&self) -> Value {
        let Self { snapshot: Snapshot { config, mint, token, .. }, schedule, .. } = self;
        let attestation = self.backing.as_ref().map(|it| {
            json!({
                "amount": it.count.amount.to_string(), "counted_at": time(it.count.counted_at), "age_seconds": it.age,
                "stale": it.stale, "cover": it.cover.to_string(), "shortfall": it.shortfall.to_string(),
                "sha256": hex::encode(it.sha256), "uri": it.uri,
            })
        });
        let pending = event::pending(config).into_iter().map(|it| {
            json!({ "setting": it.words.0, "value": it.words.1, "ready_at": time(it.ready_at) })
        });
        let recovery = |it: Recovery| {
            json!({
                "new_admin": it.new_admin.to_string(), "seconded": it.seconded,
                "ready_at": time(it.ready_at), "deadline": time(it.deadline),
            })
        };
        let authorities = self
            .authorities()
            .map(|(name, _, key)| (name.to_owned(), json!(key.map(|key| key.to_string()))));

        let own = json!({
            "name": mint.name,
            "symbol": mint.symbol,
            "uri": mint.uri,
            "unit_stated": config.stated_unit().is_some(),
            "floor_at": floor_at(schedule).ok().flatten().map(time),
            "config": token.config.to_string(),
            "collector": token.collector.to_string(),
            "interval": event::interval(schedule.interval),
            "rollover": event::rollover(schedule.rollover),
            "effective_rate": self.effective_rate.to_string(),
            "collector_balance": self.snapshot.collected.to_string(),
            "removals": config.removals().to_string(),
            "settled_at": time(config.settled_at),
            "paused": config.paused != 0,
            "mint_paused": mint.paused,
            "notice_seconds": config.notice,
            "rate_cap": units(config.rate_cap),
            "issue_cap": event::cap(config.issue_cap.value),
            "issued_in_24_hours": self.issued_lately.to_string(),
            "attestation_max_age_seconds": config.attestation_max_age.value,
            "attestation": attestation,
            "pending": pending.collect::<Vec<_>>(),
            "recovery": config.recovery(self.quote.time).map(recovery),
            "opposed_recovery": config.opposed_recovery(self.quote.time).map(recovery),
            "least_redemption": mint.least_redemption().map(|it| it.to_string()),
            "contact": mint.field(MintInfo::CONTACT),
            "authorities": Map::from_iter(authorities),
            "judgement": judgement::json(&self.judgement),
        });
        let own = merged(own, checks::json(&self.judgement.checks));
        merged(super::quote::json(&self.snapshot, &self.quote), own)
    }
}
