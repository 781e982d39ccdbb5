//! `frs bars`

use std::path::PathBuf;

use anyhow::Result;
use serde::Serialize;

use crate::{
    bars::Options,
    output::{Format, table::fields},
};

/// Count and add up a vault's weight list, and hash it. Needs no chain
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  frs bars gold.xlsx\n  frs bars silver.csv --weight gross --output json"
)]
pub struct Bars {
    /// CSV, TSV or xlsx, of up to 64 MiB
    file: PathBuf,
    #[command(flatten)]
    reading: Options,
}

#[derive(Serialize)]
struct Summary {
    bars: usize,
    total: String,
    sha256: String,
}

impl Bars {
    pub fn run(self, output: Format) -> Result<()> {
        let list = self.reading.read(&self.file)?;
        let sha256 = hex::encode(list.sha256);
        let text = fields([
            ("Bars", list.bars.to_string()),
            ("Total", format!("{} {}, {}", list.total, list.unit, list.weight)),
            ("SHA-256", sha256.clone()),
        ]);
        output.show(text, &Summary { bars: list.bars, total: list.total.to_string(), sha256 })
    }
}
