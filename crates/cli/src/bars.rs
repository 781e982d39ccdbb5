//! The options with which a custodian's list is read.

use std::{
    panic,
    path::{Path, PathBuf},
};

use anyhow::Result;
use frs::Config;
use frs_client::checks;
use frs_inventory::{Error, Explanation, Inventory, Layout, MAX_FILE_BYTES};
use frs_math::Mass;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::{
    exit::Exit,
    input,
    output::{heed, text},
};

const MAX_LAYOUT_BYTES: u64 = 64 << 10;

#[derive(clap::Args, Clone, Default, PartialEq)]
pub struct Options {
    /// A TOML file that states the list's columns, unit, statuses and rows to skip; or a built-in layout's name
    #[arg(long, help_heading = "Bar lists", value_name = "FILE")]
    pub layout: Option<PathBuf>,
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

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Weight {
    Fine,
    Gross,
    Net,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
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
    /// For a command that was given no list, in which these would do nothing.
    pub fn open_if_given(&self, path: Option<&Path>) -> Result<Option<List>> {
        let cause = "--layout, --unit and the other options of a bar list need one. Pass --bars, or leave them out";
        match path {
            None if *self != Self::default() => Err(Exit::BadInput.because(cause)),
            path => path.map(|path| self.open(path)).transpose(),
        }
    }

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
        options.layout = self.layout.as_deref().map(layout).transpose()?;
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
        let read = |progress: &mut dyn FnMut(_, _)| {
            frs_inventory::read_with_progress(&self.bytes, &self.options, progress)
        };
        self.accept(quietly(read)?)
    }

    /// How it is read, even if that ends in a refusal.
    pub fn explain(&self) -> Result<Explanation> {
        let explained =
            quietly(|progress| frs_inventory::explain(&self.bytes, &self.options, progress))?;
        explained.map_err(|cause| self.refuse(cause))
    }

    /// Prints the warnings of a list that was read, and names the file in a refusal.
    pub fn accept(&self, list: Result<Inventory, Error>) -> Result<Inventory> {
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

/// Shows the pages' progress. The reader makes a refusal of a library's panic, whose text is kept back.
fn quietly<T>(read: impl FnOnce(&mut dyn FnMut(usize, usize)) -> T) -> Result<T> {
    let style = ProgressStyle::with_template("Reading page {pos}/{len} {wide_bar}")?;
    let (mut bar, hook) = (None, panic::take_hook());
    panic::set_hook(Box::new(|_| {}));
    let result = read(&mut |page, pages| {
        let new = || ProgressBar::new(pages as u64).with_style(style.clone());
        let bar = bar.get_or_insert_with(|| new().with_finish(ProgressFinish::AndClear));
        bar.set_position(page as u64);
    });
    panic::set_hook(hook);
    Ok(result)
}

fn layout(path: &Path) -> Result<Layout> {
    let refuse = |cause: String| Exit::BadInput.because(format!("{}: {cause}", path.display()));
    if !path.exists() {
        let names = Vec::from_iter(Layout::built_in().map(|(name, _)| name)).join(", ");
        let found = Layout::built_in().find(|(name, _)| path == Path::new(name));
        let cause = format!("there is no such file, and the built-in layouts are {names}");
        return found.map(|(_, layout)| layout.clone()).ok_or_else(|| refuse(cause));
    }
    let bytes = input::read_file(path, MAX_LAYOUT_BYTES)?;
    frs_inventory::decode(&bytes).0.parse().map_err(|cause: Error| refuse(cause.to_string()))
}

/// Such as `64 bars` or `3 lots`.
pub fn counted(list: &Inventory) -> String {
    text::count(list.count as u64, if list.of_bars { "bar" } else { "lot" })
}

/// Which of the list's own totals were checked, and how many lots they leave out.
pub fn checked(list: &Inventory) -> String {
    match (list.totals_checked, list.uncovered) {
        (0, _) => format!("none was found in the list, so no total covers its {}", counted(list)),
        (count, 0) => format!("{count}, and all agree with the rows"),
        (count, left) => {
            format!("{count}, which agree, but no total covers {left} of its {}", counted(list))
        }
    }
}

/// Such as `2 rows (no longer held), 1 row (a note)`.
pub fn left_out(list: &Inventory) -> String {
    let say = |(why, rows): &(String, usize)| {
        format!("{rows} row{} ({why})", if *rows == 1 { "" } else { "s" })
    };
    match list.left_out.is_empty() {
        true => "nothing".into(),
        false => Vec::from_iter(list.left_out.iter().map(say)).join(", "),
    }
}

fn unit(text: &str) -> Result<String, &'static str> {
    match text.trim() {
        "" => Err("expected a unit, such as oz or tCO2e"),
        text => Ok(Mass::spelled(text).map_or(text, |mass| mass.name()).into()),
    }
}
