//! The program's enums, as words.

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, ValueEnum)]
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

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Interval {
    Day,
    Hour,
    Second,
}

impl From<Interval> for frs::Interval {
    fn from(interval: Interval) -> Self {
        match interval {
            Interval::Day => Self::Day,
            Interval::Hour => Self::Hour,
            Interval::Second => Self::Second,
        }
    }
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Setting {
    Admin,
    Issuer,
    Attestor,
    Guardian,
    Heir,
    Beneficiary,
    IssueCap,
    AttestationMaxAge,
}

impl Setting {
    /// `None` for the heir, which has instructions of its own.
    pub fn in_program(self) -> Option<frs::Setting> {
        Some(match self {
            Self::Admin => frs::Setting::Admin,
            Self::Issuer => frs::Setting::Issuer,
            Self::Attestor => frs::Setting::Attestor,
            Self::Guardian => frs::Setting::Guardian,
            Self::Beneficiary => frs::Setting::Beneficiary,
            Self::IssueCap => frs::Setting::IssueCap,
            Self::AttestationMaxAge => frs::Setting::AttestationMaxAge,
            Self::Heir => return None,
        })
    }
}
