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
    Beneficiary,
    IssueCap,
    AttestationMaxAge,
}

impl From<Setting> for frs::Setting {
    fn from(setting: Setting) -> Self {
        match setting {
            Setting::Admin => Self::Admin,
            Setting::Issuer => Self::Issuer,
            Setting::Attestor => Self::Attestor,
            Setting::Guardian => Self::Guardian,
            Setting::Beneficiary => Self::Beneficiary,
            Setting::IssueCap => Self::IssueCap,
            Setting::AttestationMaxAge => Self::AttestationMaxAge,
        }
    }
}
