//! The options with which a custodian's list is read.

use std::path::{Path, PathBuf};

use anyhow::Result;
use frs::Config;
use frs_client::checks;
use frs_inventory::{Inventory, MAX_FILE_BYTES};
use frs_math::Mass;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::{exit::Exit, input, output::heed};

#[derive(clap::Args, Clone, Default)]
pub struct Options {
    /// Which weight counts [default: fine, or else net, or else the quantity]
    #[arg(long, help_heading = "Bar lists")]
    weight: Option<Weight>,
    /// The unit of the total: oz, g, kg, t, lb, short-ton, or a label such as tCO2e [default: the token's, or oz]
    #[arg(long, help_heading = "Bar lists", value_parser = unit)]
    unit: Option<String>,
    /// The unit of weights that the file gives none for [default: oz]
    #[arg(long, help_heading = "Bar lists", value_name = "UNIT", value_parser = unit)]
    file_unit: Option<String>,
    /// The file's decimal mark, where its numbers do not show it
    #[arg(long, help_heading = "Bar lists", value_name = "MARK")]
    decimal: Option<Mark>,
    /// The workbook's sheet, where several hold bars
    #[arg(long, help_heading = "Bar lists", value_name = "NAME")]
    sheet: Option<String>,
    /// Count both of two bars with the same serial number, refiner and weight
    #[arg(long, help_heading = "Bar lists")]
    allow_twins: bool,
    /// Count gold kilobars at London's agreed ounces, such as 32.148 for one of 999.9
    #[arg(long, help_heading = "Bar lists")]
    london_weights: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Weight {
    Fine,
    Gross,
    Net,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Mark {
    Point,
    Comma,
}

/// A list's bytes, and how to read them.
pub struct List {
    path: PathBuf,
    bytes: Vec<u8>,
    options: frs_inventory::Options,
}

impl Options {
    /// Loads the file, so that a wrong path is found before the chain is asked for the token's unit.
    pub fn open(&self, path: &Path) -> Result<List> {
        let mut options = frs_inventory::Options::default();
        options.weight = self.weight.map(|weight| match weight {
            Weight::Fine => frs_inventory::Weight::Fine,
            Weight::Gross => frs_inventory::Weight::Gross,
            Weight::Net => frs_inventory::Weight::Net,
        });
        options.decimal = self.decimal.map(|mark| match mark {
            Mark::Point => frs_inventory::Mark::Point,
            Mark::Comma => frs_inventory::Mark::Comma,
        });
        options.unit = self.unit.clone();
        options.file_unit = self.file_unit.clone();
        options.sheet = self.sheet.clone();
        options.allow_twins = self.allow_twins;
        options.london_weights = self.london_weights;
        Ok(List { path: path.into(), bytes: input::read_file(path, MAX_FILE_BYTES)?, options })
    }
}

impl List {
    /// Reads it, and prints any warnings.
    pub fn read(&self) -> Result<Inventory> {
        let style = ProgressStyle::with_template("Reading page {pos}/{len} {wide_bar}")?;
        let mut bar = None;
        let list = frs_inventory::read_with_progress(&self.bytes, &self.options, |page, pages| {
            let new = || ProgressBar::new(pages as u64).with_style(style.clone());
            let bar = bar.get_or_insert_with(|| new().with_finish(ProgressFinish::AndClear));
            bar.set_position(page as u64);
        });
        drop(bar);
        let list = list.map_err(|cause| self.refuse(cause))?;
        checks::of_list(&list).about(self.path.display()).iter().for_each(heed);
        Ok(list)
    }

    /// The same, for a comparison.
    pub fn read_lots(mut self) -> Result<Inventory> {
        self.options.keep_lots = true;
        self.read()
    }

    /// The same, in a token's unit. A list of another asset is refused.
    pub fn read_for(mut self, token: &Config) -> Result<Inventory> {
        if let Some(stated) = token.stated_unit() {
            let given = self.options.unit.replace(stated.into());
            if let Some(given) = given.filter(|given| !given.eq_ignore_ascii_case(stated)) {
                let cause = format!("the token is in {stated}, not {given}. Leave --unit out");
                return Err(Exit::BadInput.because(cause));
            }
        }
        let list = self.read()?;
        match token.asset().zip(list.asset.as_ref()).filter(|(asset, _)| !list.may_be_of(asset)) {
            Some((asset, own)) => {
                Err(self.refuse(format!("the list is of {own}, and the token is of {asset}")))
            }
            None => Ok(list),
        }
    }

    fn refuse(&self, cause: impl std::fmt::Display) -> anyhow::Error {
        Exit::BadInput.because(format!("{}: {cause}", self.path.display()))
    }
}

/// Such as `64 bars` or `3 lots`.
pub fn counted(list: &Inventory) -> String {
    format!("{} {}", list.count, if list.of_bars { "bars" } else { "lots" })
}

/// Which of the list's own totals were checked.
pub fn checked(list: &Inventory) -> String {
    match list.totals_checked {
        0 => "none was found in the list".into(),
        count => format!("{count}, and all agree with the rows"),
    }
}

fn unit(text: &str) -> Result<String, &'static str> {
    match text.trim() {
        "" => Err("expected a unit, such as oz or tCO2e"),
        text => Ok(Mass::spelled(text).map_or(text, |mass| mass.name()).into()),
    }
}
