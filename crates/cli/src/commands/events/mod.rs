//! `frs events`

mod entry;
mod follow;

use anyhow::Result;
use entry::{COLUMNS, Entry};
use follow::After;
use frs_client::{
    Chain, Event, Pubkey, Snapshot,
    audit::Verdict,
    basket::{BasketHistory, BasketSnapshot},
    checks::Name,
    history::Audited,
};
use frs_math::DAY;
use serde_json::json;

use crate::{
    context::{self, Context, Subject, subject},
    exit::Exit,
    history::Fetching,
    input,
    output::{Format, checks::conclude, csv::print_csv_under, table::table, warn},
};

/// How many kinds of event release 0.1.0 had.
const FIRST_KINDS: usize = 16;

/// List the events of a token or a basket, oldest first. Needs no key
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs events $MINT
  frs events $MINT --kind issued,redeemed --from 2026-01-01 --output csv
  frs events $MINT --holder $WALLET
  frs events $MINT --follow --after 42")]
pub struct Events {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// Only these kinds, such as issued, attested or request-fulfilled; for a basket, such as minted
    /// or drained. `redeemed` takes in the requests that were fulfilled
    #[arg(long, value_delimiter = ',')]
    kind: Vec<String>,
    /// Only those that moved the tokens of this wallet or token account
    #[arg(long, visible_alias = "owner", value_name = "ADDRESS", value_parser = input::address)]
    holder: Option<Pubkey>,
    /// The first day, in UTC
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    from: Option<u64>,
    /// The last day
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    to: Option<u64>,
    /// Only those after the event with this sequence number, or `now` for those still to come
    #[arg(long, value_name = "SEQUENCE", value_parser = After::parse)]
    after: Option<After>,
    /// Go on as events land, and print each as one line of JSON
    #[arg(short, long, conflicts_with_all = ["to", "history"])]
    follow: bool,
    #[command(flatten)]
    fetching: Fetching,
}

impl Events {
    pub async fn run(self, context: &Context) -> Result<()> {
        input::period(self.from, self.to)?;
        if self.follow && context.output == Format::Csv {
            return Err(Exit::BadInput.because("--follow prints lines of JSON, and no CSV"));
        }
        let chain = context.chain()?;
        let subject = subject(&chain, self.mint).await?;
        if let Some(holder) = &self.holder {
            context::owner(&chain, &chain.token(self.mint), holder, "holder").await?;
        }
        let after = self.after.map(|it| it.sequence(&subject)).transpose()?;
        let wanted = self.filter(&subject, after)?;
        match &subject {
            _ if self.follow => {
                let options = self.fetching.options();
                follow::run(&chain, &subject, after.unwrap_or(0), &options, wanted).await
            }
            Subject::Token(token) => self.of_token(context.output, &chain, token, wanted).await,
            Subject::Basket(basket) => self.of_basket(context.output, &chain, basket, wanted).await,
        }
    }

    fn filter(&self, subject: &Subject, after: Option<u64>) -> Result<impl Fn(&Entry) -> bool> {
        let mut kinds = self.kinds(match subject {
            Subject::Token(_) => Event::NAMES,
            Subject::Basket(_) => entry::BASKET_KINDS,
        })?;
        for (kind, takes_in) in [
            ("Redeemed", "RequestFulfilled"),
            ("RequestFulfilled", "AssetFulfilled"),
            ("RedemptionRequested", "AssetRequested"),
            ("ChangeProposed", "HeirProposed"),
            ("ChangeCancelled", "HeirCancelled"),
            ("ChangeApplied", "HeirApplied"),
        ] {
            kinds.extend(kinds.contains(&kind).then_some(takes_in));
        }
        let of_vaults = kinds.iter().any(|kind| [entry::DRAINED, entry::REFILLED].contains(kind));
        if of_vaults && (self.follow || after.is_some()) {
            return Err(Exit::BadInput.because(
                "a change in a vault has no sequence number, so --follow and --after leave it out",
            ));
        }
        let (period, holder) = (input::period(self.from, self.to)?, self.holder);
        Ok(move |entry: &Entry| {
            entry.at.is_none_or(|at| period.contains(&(at - at % DAY)))
                && (after.is_none() || entry.sequence > after)
                && (kinds.is_empty() || kinds.contains(&entry.event))
                && holder.is_none_or(|holder| entry.accounts.contains(&holder))
        })
    }

    async fn of_token(
        &self,
        output: Format,
        chain: &Chain,
        snapshot: &Snapshot,
        wanted: impl Fn(&Entry) -> bool,
    ) -> Result<()> {
        let reading = self.fetching.audit(chain, snapshot.token, false).await?;
        reading.finish();
        let Audited { audit, .. } = &reading.audited;

        let is_whole = audit.is_whole() && !matches!(audit.verdict, Verdict::Incomplete { .. });
        if let (true, Some(check)) = (is_whole, audit.checks.objection()) {
            warn(check.name, format!("the token does not pass its audit: {check}"));
        }
        let (entries, unit) = (entry::of_token(&reading.audited), snapshot.config.unit());
        self.show(output, entries, wanted, Some(unit), is_whole)?;
        if is_whole { Ok(()) } else { conclude(&audit.checks) }
    }

    async fn of_basket(
        &self,
        output: Format,
        chain: &Chain,
        basket: &BasketSnapshot,
        wanted: impl Fn(&Entry) -> bool,
    ) -> Result<()> {
        self.fetching.check_for_basket()?;
        let history = BasketHistory::read(chain, basket, &self.fetching.options()).await?;
        basket.faults().into_iter().for_each(|fault| warn(Name::Vault, fault));
        self.show(output, entry::of_basket(&history, basket), wanted, None, history.is_whole)?;
        if history.is_whole {
            return Ok(());
        }
        Err(Exit::Incomplete.because(
            "the node lacks some of the basket's history, or some of it needs a newer release",
        ))
    }

    /// Each `--kind`, as one of `names`: in any case, with or without dashes, or the start of only
    /// one. A name's first word is optional if it is `Basket` or `Vault`.
    fn kinds(&self, names: &[&'static str]) -> Result<Vec<&'static str>> {
        let kind = |text: &String| {
            let wanted = text.trim().replace(['-', '_'], "").to_ascii_lowercase();
            let fits = |name: &str| name.to_ascii_lowercase().starts_with(&wanted);
            let short =
                |name: &'static str| name.strip_prefix("Basket").or(name.strip_prefix("Vault"));
            let fitting = names.iter().filter(|name| fits(name) || short(name).is_some_and(fits));
            // A start that named one kind in an earlier release still names it.
            let (first, later): (Vec<&&str>, Vec<_>) =
                fitting.partition(|name| Event::NAMES[..FIRST_KINDS].contains(name));
            match (if first.is_empty() { later } else { first })[..] {
                [name] => Ok(*name),
                _ => Err(Exit::BadInput
                    .because(format!("--kind {text}: expected one of: {}", names.join(", ")))),
            }
        };
        self.kind.iter().map(kind).collect()
    }

    fn show(
        &self,
        output: Format,
        mut entries: Vec<Entry>,
        wanted: impl Fn(&Entry) -> bool,
        unit: Option<&str>,
        is_whole: bool,
    ) -> Result<()> {
        entries.retain(wanted);
        if output == Format::Csv {
            return print_csv_under(COLUMNS, entries.iter().map(|it| it.cells(unit)));
        }
        let events = Vec::from_iter(entries.iter().map(Entry::json));
        let json = json!({ "mint": self.mint.to_string(), "unit": unit, "complete": is_whole, "events": events });
        let rows = entries.into_iter().map(Entry::row);
        output.show(table(["Event", "Time", "What it did"], rows), &json)
    }
}
