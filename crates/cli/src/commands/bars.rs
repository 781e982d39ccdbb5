//! `frs bars`

use std::path::PathBuf;

use anyhow::Result;
use frs_client::text::date;
use frs_inventory::{Comparison, Entry, Inventory, Lot};
use frs_math::Asset;
use serde_json::{Value, json};

use crate::{
    bars::{List, Options, checked, counted, left_out},
    exit::Exit,
    output::{
        Format,
        table::{fields, table},
        tell_warning,
        text::plain,
    },
};

/// How many lots of each kind a comparison prints as text.
const SHOWN: usize = 20;

/// Count and add up a list of bars, warrants or credits, and hash it. Needs no chain
#[derive(clap::Args)]
#[command(
    visible_alias = "inventory",
    after_help = "Examples:
  frs bars silver.pdf
  frs bars warrants.xlsx --unit t --output json
  frs bars june.csv --against may.csv
  frs bars gold.pdf --find A10417
  frs bars gold.pdf --explain
  frs bars gold.pdf --print-layout
  frs bars gold.pdf --layout vault.toml"
)]
pub struct Bars {
    /// CSV, aligned text, xlsx, xls or PDF, of up to 64 MiB
    file: PathBuf,
    /// Show the lots that came, went or changed weight since this list, and those that are in both
    #[arg(long, value_name = "OTHER", group = "question")]
    against: Option<PathBuf>,
    /// The other list's layout [default: that of --layout]
    #[arg(long, value_name = "FILE", requires = "against")]
    against_layout: Option<PathBuf>,
    /// Say whether the list holds this bar, warrant or credit. Exits with 8 if it does not
    #[arg(long, value_name = "SERIAL", group = "question", value_parser = serial)]
    find: Option<String>,
    /// Show what became of each row and each column, even of a list that is refused
    #[arg(long, group = "question")]
    explain: bool,
    /// Print the reader's guess as a layout file, to correct and pass to --layout
    #[arg(long, group = "question")]
    print_layout: bool,
    #[command(flatten)]
    reading: Options,
}

impl Bars {
    pub fn run(self, output: Format) -> Result<()> {
        let list = self.reading.open(&self.file)?;
        match (self.against, self.find) {
            (Some(other), _) => {
                let mut reading = self.reading;
                reading.layout = self.against_layout.or(reading.layout);
                compare(list, reading.open(&other)?, output)
            }
            (_, Some(serial)) => find(&list.read_lots()?, &serial, output),
            _ if self.explain => explain(&list, output),
            _ if self.print_layout => print_layout(&list, output),
            _ => {
                let list = list.read()?;
                output.show(text(&list), &summary(&list))
            }
        }
    }
}

fn compare(list: List, other: List, output: Format) -> Result<()> {
    let (list, other) = (list.read_lots()?, other.read_lots()?);
    let comparison = frs_inventory::compare(&list, &other);
    let comparison = comparison.map_err(|cause| Exit::BadInput.because(cause.to_string()))?;

    let mut json = summary(&list);
    json["against"] = summary(&other);
    if output == Format::Json {
        for (name, lots) in kinds(&comparison) {
            json[name] = lots.into_iter().map(lot).collect();
        }
        let near = |(came, went): &(Lot, Lot)| json!({ "came": lot((came, None)), "went": lot((went, None)) });
        json["near"] = comparison.near.iter().map(near).collect();
    }
    output.show(format!("{}\n\n{}", text(&list), differences(&comparison, &list.unit)), &json)
}

fn find(list: &Inventory, serial: &str, output: Format) -> Result<()> {
    let found = frs_inventory::find(list, serial);
    let mut json = summary(list);
    json["found"] = found.iter().map(|it| lot((it, None))).collect();
    if found.is_empty() {
        output.show(text(list), &json)?;
        let hint = if list.left_out.is_empty() {
            ""
        } else {
            ". --explain shows the rows that were left out"
        };
        return Err(Exit::AuditFailed
            .because(format!("{serial} is not among the list's {}{hint}", counted(list))));
    }
    let rows = found.iter().map(|it| [it.serial.clone(), it.brand.clone(), it.amount.to_string()]);
    output.show(format!("{}\n\n{}", text(list), table(["Found", "Brand", "Amount"], rows)), &json)
}

fn explain(file: &List, output: Format) -> Result<()> {
    let explained = file.explain()?;
    let list = file.accept(explained.list);
    let (mut json, mut parts) = (list.as_ref().map_or(json!({}), summary), Vec::new());
    for (name, title, entries) in
        [("columns", "Column", explained.columns), ("rows", "Row", explained.rows)]
    {
        let cells = entries
            .into_iter()
            .map(|Entry { place, fate, reason, text, .. }| [place, fate.into(), reason, text]);
        if output == Format::Json {
            let entry = |[place, fate, reason, text]: [String; 4]| json!({ "place": place, "fate": fate, "reason": reason, "text": text });
            json[name] = cells.map(entry).collect();
        } else {
            parts.push(table([title, "Fate", "", "Text"], cells));
        }
    }
    parts.extend(list.as_ref().map(text));
    output.show(parts.join("\n\n"), &json)?;
    list.map(drop)
}

fn print_layout(file: &List, output: Format) -> Result<()> {
    let explained = file.explain()?;
    let refusal = explained.list.err().map(|it| it.to_string());
    refusal
        .iter()
        .for_each(|it| tell_warning(format!("this layout does not read the list yet: {it}")));
    let title = "# The reader's guess. Check each line. One that starts with # is not in force.";
    let lines = Vec::from_iter(explained.layout.lines().map(plain));
    let layout = format!("{title}\n{}", lines.join("\n"));
    output.show(&layout, &json!({ "layout": layout, "refusal": refusal }))
}

fn serial(text: &str) -> Result<String, &'static str> {
    text.contains(char::is_alphanumeric)
        .then(|| text.trim().into())
        .ok_or("expected a serial number")
}

fn text(list: &Inventory) -> String {
    let mut lines = vec![
        (if list.of_bars { "Bars" } else { "Lots" }, list.count.to_string()),
        ("Total", format!("{} {}, {}", list.total, list.unit, list.weight)),
        ("SHA-256", hex::encode(list.sha256)),
    ];
    lines.extend(list.asset.clone().map(|asset| ("Asset", asset)));
    lines.extend(list.date.map(|day| ("Date", date(day))));
    lines.extend(list.built_in_layout.map(|name| ("Built-in layout", name.into())));
    lines.push(("Left out", left_out(list)));
    let unread = Some(list.unread_columns.join(", ")).filter(|it| !it.is_empty());
    lines.extend(unread.map(|headings| ("Columns not read", headings)));
    lines.push(("Totals checked", checked(list)));
    lines.extend(list.totals.iter().map(|total| ("", total.clone())));
    fields(lines)
}

fn summary(list: &Inventory) -> Value {
    json!({
        "bars": list.count,
        "total": list.total.to_string(),
        "sha256": hex::encode(list.sha256),
        "unit": list.unit,
        "asset": list.asset,
        "totals_checked": list.totals_checked,
        "totals": list.totals,
        "uncovered": list.uncovered,
        "left_out": Value::from_iter(list.left_out.iter().map(|(why, rows)| json!({ "reason": why, "rows": rows }))),
        "unread_columns": list.unread_columns,
        "built_in_layout": list.built_in_layout,
        "date": list.date.map(date),
    })
}

/// A lot, and its weight in the other list if that differs.
type Weighed<'a> = (&'a Lot, Option<Asset>);

fn kinds(comparison: &Comparison) -> [(&'static str, Vec<Weighed<'_>>); 4] {
    let Comparison { came, went, changed, same, .. } = comparison;
    let [came, went, same] =
        [came, went, same].map(|lots| lots.iter().map(|lot| (lot, None)).collect());
    let changed = changed.iter().map(|change| (&change.lot, Some(change.was))).collect();
    [("came", came), ("went", went), ("changed", changed), ("same", same)]
}

fn lot((lot, was): Weighed) -> Value {
    let mut json =
        json!({ "serial": lot.serial, "brand": lot.brand, "amount": lot.amount.to_string() });
    if let Some(was) = was {
        json["was"] = was.to_string().into();
    }
    json
}

fn differences(comparison: &Comparison, unit: &str) -> String {
    let kinds = kinds(comparison);
    let [came, went, changed, same] = kinds.each_ref().map(|(_, lots)| lots.as_slice());
    let sum = |lots: &[Weighed]| {
        let amount = lots.iter().fold(0, |sum: u64, (lot, _)| sum.saturating_add(lot.amount.0));
        format!("{}, of {} {unit}", lots.len(), Asset(amount))
    };
    let sums = fields([
        ("Came", sum(came)),
        ("Went", sum(went)),
        ("Changed weight", sum(changed)),
        ("In both lists", sum(&[changed, same].concat())),
        ("Perhaps in both", sum(&Vec::from_iter(comparison.near.iter().map(|it| (&it.0, None))))),
    ]);
    let rows = kinds.iter().flat_map(|(name, lots)| {
        lots.iter().take(SHOWN).map(|(lot, was)| {
            let was = was.map(|was| was.to_string()).unwrap_or_default();
            [(*name).into(), lot.serial.clone(), lot.brand.clone(), lot.amount.to_string(), was]
        })
    });
    let near = comparison.near.iter().take(SHOWN).map(|(lot, other)| {
        let was = format!("{}, as {} {}", other.amount, other.serial, other.brand);
        ["near".into(), lot.serial.clone(), lot.brand.clone(), lot.amount.to_string(), was]
    });
    let rows = near.chain(rows);
    let is_cut = kinds.iter().any(|(_, lots)| lots.len() > SHOWN);
    let more = if is_cut {
        format!("\nThese are the first {SHOWN} of each kind. --output json has them all.")
    } else {
        String::new()
    };
    format!("{sums}\n\n{}{more}", table(["", "Serial", "Brand", "Amount", "Was"], rows))
}
