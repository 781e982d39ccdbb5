//! The program's enums, as words.

use clap::ValueEnum;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Rollover {
    /// One straight line until the rate changes: the paper's rule
    Never,
    /// Start a new line from the present q every 365 days
    Yearly,
}

impl From<Rollover> for frs::Rollover {
    fn from(rollover: Rollover) -> Self {
        match rollover {
            Rollover::Never => Self::Never,
            Rollover::Yearly => Self::Yearly,
        }
    }
}
