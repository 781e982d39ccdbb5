//! `frs bars`

use std::path::PathBuf;

use anyhow::Result;
use frs_inventory::{Comparison, Inventory, Lot};
use frs_math::Asset;
use serde_json::{Value, json};

use crate::{
    bars::{Options, checked},
    exit::Exit,
    output::{
        Format,
        table::{fields, table},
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
  frs bars june.csv --against may.csv"
)]
pub struct Bars {
    /// CSV, aligned text, xlsx, xls or PDF, of up to 64 MiB
    file: PathBuf,
    /// Show the lots that came, went or changed weight since this list, and those that are in both
    #[arg(long, value_name = "OTHER")]
    against: Option<PathBuf>,
    #[command(flatten)]
    reading: Options,
}

impl Bars {
    pub fn run(self, output: Format) -> Result<()> {
        let list = self.reading.open(&self.file)?;
        let Some(other) = &self.against else {
            let list = list.read()?;
            return output.show(text(&list), &summary(&list));
        };
        let other = self.reading.open(other)?;
        let (list, other) = (list.read_lots()?, other.read_lots()?);
        let comparison = frs_inventory::compare(&list, &other);
        let comparison = comparison.map_err(|cause| Exit::BadInput.because(cause.to_string()))?;

        let mut json = summary(&list);
        json["against"] = summary(&other);
        if output == Format::Json {
            for (name, lots) in kinds(&comparison) {
                json[name] = lots.into_iter().map(lot).collect();
            }
        }
        output.show(format!("{}\n\n{}", text(&list), differences(&comparison, &list.unit)), &json)
    }
}

fn text(list: &Inventory) -> String {
    let mut lines = vec![
        (if list.of_bars { "Bars" } else { "Lots" }, list.count.to_string()),
        ("Total", format!("{} {}, {}", list.total, list.unit, list.weight)),
        ("SHA-256", hex::encode(list.sha256)),
    ];
    lines.extend(list.asset.clone().map(|asset| ("Asset", asset)));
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
    })
}

/// A lot, and its weight in the other list if that differs.
type Entry<'a> = (&'a Lot, Option<Asset>);

fn kinds(comparison: &Comparison) -> [(&'static str, Vec<Entry<'_>>); 4] {
    let Comparison { came, went, changed, same, .. } = comparison;
    let [came, went, same] =
        [came, went, same].map(|lots| lots.iter().map(|lot| (lot, None)).collect());
    let changed = changed.iter().map(|change| (&change.lot, Some(change.was))).collect();
    [("came", came), ("went", went), ("changed", changed), ("same", same)]
}

fn lot((lot, was): Entry) -> Value {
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
    let sum = |lots: &[Entry]| {
        let amount = lots.iter().fold(0, |sum: u64, (lot, _)| sum.saturating_add(lot.amount.0));
        format!("{}, of {} {unit}", lots.len(), Asset(amount))
    };
    let sums = fields([
        ("Came", sum(came)),
        ("Went", sum(went)),
        ("Changed weight", sum(changed)),
        ("In both lists", sum(&[changed, same].concat())),
    ]);
    let rows = kinds.iter().flat_map(|(name, lots)| {
        lots.iter().take(SHOWN).map(|(lot, was)| {
            let was = was.map(|was| was.to_string()).unwrap_or_default();
            [(*name).into(), lot.serial.clone(), lot.brand.clone(), lot.amount.to_string(), was]
        })
    });
    let is_cut = kinds.iter().any(|(_, lots)| lots.len() > SHOWN);
    let more = if is_cut {
        format!("\nThese are the first {SHOWN} of each kind. --output json has them all.")
    } else {
        String::new()
    };
    format!("{sums}\n\n{}{more}", table(["", "Serial", "Brand", "Amount", "Was"], rows))
}
