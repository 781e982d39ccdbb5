//! A token's description, from options or from a TOML file with the same names.

use std::path::Path;

use anyhow::Result;
use clap::ValueEnum;
use frs::{Denomination, Terms};
use frs_client::{Compliance, NewMint, Pubkey};
use frs_math::{Asset, DAY, Mass, Policy, Rate};
use toml::{Spanned, Value};

use crate::{
    exit::Exit,
    input::{self, Interval, Quantity, Rollover},
};

/// Declares each option once, for the command line and for the file.
macro_rules! spec {
    ($($(#[$attribute:meta])* $name:ident: $type:ty = $parse:expr,)*) => {
        #[derive(clap::Args, Default)]
        pub struct Spec {
            $($(#[$attribute])* #[arg(long, value_parser = $parse)] $name: Option<$type>,)*
        }

        impl Spec {
            /// This, with `other` filling the gaps.
            pub fn or(self, other: Self) -> Self {
                Self { $($name: self.$name.or(other.$name),)* }
            }

            fn set(&mut self, key: &str, text: &str) -> Result<(), String> {
                let repeated = match key.replace('-', "_").as_str() {
                    $(stringify!($name) => self.$name.replace($parse(text)?).is_some(),)*
                    _ => return Err("no such option. See `frs create --help`".into()),
                };
                if repeated { Err("it is given twice".into()) } else { Ok(()) }
            }
        }
    };
}

spec! {
    /// The yearly cost of carry, such as 0.3% or 30bps. Required
    #[arg(help_heading = "Terms")]
    rate: Rate = input::rate,
    /// What the token holds, for ever, such as silver: up to 32 bytes
    #[arg(help_heading = "Terms")]
    asset: String = input::asset_name,
    /// The unit of its amounts, for ever: oz (troy), g, kg, t, lb, short-ton, or a label such as
    /// tCO2e [default: none, shown as oz]
    #[arg(help_heading = "Terms")]
    unit: String = input::unit_name,
    /// How often q steps, for ever: day, hour or second [default: day]
    #[arg(help_heading = "Terms")]
    interval: Interval = word::<Interval>,
    /// Whether a new epoch starts every 365 days, for ever: never or yearly [default: never]
    #[arg(help_heading = "Terms")]
    rollover: Rollover = word::<Rollover>,
    /// How long each change is public first, for ever: from 1d to 365d [default: 7d]
    #[arg(help_heading = "Terms", value_name = "SPAN")]
    notice: u64 = input::span,
    /// The highest rate, for ever: up to 30% [default: 2%]
    #[arg(help_heading = "Terms", value_name = "RATE")]
    rate_cap: Rate = input::rate,
    /// The most asset issued in any 24 hours [default: none]
    #[arg(help_heading = "Terms", value_name = "AMOUNT")]
    issue_cap: Quantity = Quantity::cap,
    /// How long after a count it allows issuing [default: 35d]
    #[arg(help_heading = "Terms", value_name = "SPAN")]
    attestation_max_age: u64 = input::span,

    /// Changes the rate, the roles and the limits, after notice [default: --keypair]
    #[arg(help_heading = "Roles", value_name = "ADDRESS")]
    admin: Pubkey = input::address,
    /// Issues and redeems [default: --keypair]
    #[arg(help_heading = "Roles", value_name = "ADDRESS")]
    issuer: Pubkey = input::address,
    /// Vouches for the vault. Without one, nothing proves the reserve
    #[arg(help_heading = "Roles", value_name = "ADDRESS")]
    attestor: Pubkey = input::address,
    /// Can pause, and veto changes
    #[arg(help_heading = "Roles", value_name = "ADDRESS")]
    guardian: Pubkey = input::address,
    /// Can replace an admin that is lost or stolen. It cannot be the guardian
    #[arg(help_heading = "Roles", value_name = "ADDRESS")]
    heir: Pubkey = input::address,
    /// Receives the carry [default: the admin]
    #[arg(help_heading = "Roles", value_name = "ADDRESS")]
    beneficiary: Pubkey = input::address,

    /// Up to 32 bytes. Required
    #[arg(help_heading = "A new mint")]
    name: String = label::<32>,
    /// Up to 10 bytes. Required
    #[arg(help_heading = "A new mint")]
    symbol: String = label::<10>,
    /// Of its metadata, up to 200 bytes
    #[arg(help_heading = "A new mint")]
    uri: String = text::<200>,
    /// Can freeze any account
    #[arg(help_heading = "A new mint", value_name = "ADDRESS")]
    freeze_authority: Pubkey = input::address,
    /// New accounts start frozen
    #[arg(help_heading = "A new mint", value_name = "BOOL", num_args = 0..=1, default_missing_value = "true")]
    default_frozen: bool = boolean,
    /// Can stop all transfers
    #[arg(help_heading = "A new mint", value_name = "ADDRESS")]
    pause_authority: Pubkey = input::address,
    /// Can take or burn anyone's tokens
    #[arg(help_heading = "A new mint", value_name = "ADDRESS")]
    permanent_delegate: Pubkey = input::address,
    /// The program that every transfer calls
    #[arg(help_heading = "A new mint", value_name = "ADDRESS")]
    transfer_hook: Pubkey = input::address,
    /// Can replace that program
    #[arg(help_heading = "A new mint", value_name = "ADDRESS")]
    hook_authority: Pubkey = input::address,
}

impl Spec {
    pub fn read(path: &Path) -> Result<Self> {
        let (table, refuse) =
            input::read_toml::<std::collections::BTreeMap<String, Spanned<Value>>>(path)?;
        let mut spec = Self::default();
        for (key, value) in &table {
            let set = match value.get_ref() {
                Value::String(text) => spec.set(key, text),
                Value::Integer(number) => spec.set(key, &number.to_string()),
                Value::Boolean(flag) => spec.set(key, &flag.to_string()),
                _ => Err("expected a value in quotes, such as \"0.3%\" or \"1250.5\"".into()),
            };
            set.map_err(|cause| refuse(value.span().start, &format!("{key}: {cause}")))?;
        }
        Ok(spec)
    }

    /// `creator` takes the roles that must be held and are not given.
    pub fn terms(&self, creator: Pubkey) -> Result<Terms> {
        let (admin, policy) = (self.admin.unwrap_or(creator), Policy::default());
        Ok(Terms {
            rate: required(self.rate, "rate")?.0,
            interval: self.interval.unwrap_or(Interval::Day).into(),
            rollover: self.rollover.unwrap_or(Rollover::Never).into(),
            notice: self.notice.unwrap_or(policy.notice),
            rate_cap: self.rate_cap.unwrap_or(policy.rate_cap).0,
            admin,
            issuer: self.issuer.unwrap_or(creator),
            attestor: self.attestor,
            guardian: self.guardian,
            beneficiary: self.beneficiary.unwrap_or(admin),
            issue_cap: Quantity::optional(&self.issue_cap, self.unit())?.unwrap_or(Asset::MAX).0,
            attestation_max_age: self.attestation_max_age.unwrap_or(35 * DAY),
        })
    }

    pub fn heir(&self) -> Option<Pubkey> {
        self.heir
    }

    pub fn denomination(&self) -> Denomination {
        Denomination { asset: self.asset.clone(), unit: self.unit.clone() }
    }

    pub fn unit(&self) -> &str {
        self.unit.as_deref().unwrap_or(Mass::Ounce.name())
    }

    pub fn new_mint(&self, metadata_authority: Pubkey) -> Result<NewMint> {
        let compliance = self.compliance();
        if compliance.default_frozen && compliance.freeze_authority.is_none() {
            return Err(Exit::BadInput
                .because("--default-frozen needs a --freeze-authority to thaw accounts"));
        }
        let (name, symbol) =
            (required(self.name.clone(), "name")?, required(self.symbol.clone(), "symbol")?);
        Ok(NewMint {
            name,
            symbol,
            uri: self.uri.clone().unwrap_or_default(),
            metadata_authority,
            compliance,
        })
    }

    pub fn describes_a_mint(&self) -> bool {
        [&self.name, &self.symbol, &self.uri].iter().any(|text| text.is_some())
            || self.compliance() != Compliance::default()
    }

    fn compliance(&self) -> Compliance {
        let Self {
            freeze_authority,
            pause_authority,
            permanent_delegate,
            transfer_hook,
            hook_authority,
            ..
        } = *self;
        let default_frozen = self.default_frozen.unwrap_or(false);
        Compliance {
            freeze_authority,
            default_frozen,
            pause_authority,
            permanent_delegate,
            transfer_hook,
            hook_authority,
        }
    }
}

fn required<T>(value: Option<T>, name: &str) -> Result<T> {
    value
        .ok_or_else(|| Exit::BadInput.because(format!("--{name} is needed, here or in the --file")))
}

pub fn text<const MAX: usize>(text: &str) -> Result<String, String> {
    (text.len() <= MAX)
        .then(|| input::public(text))
        .ok_or_else(|| format!("it takes {} bytes, and the limit is {MAX}", text.len()))?
}

pub fn label<const MAX: usize>(label: &str) -> Result<String, String> {
    if label.trim().is_empty() { Err("it is empty".into()) } else { text::<MAX>(label) }
}

fn boolean(text: &str) -> Result<bool, String> {
    text.parse().map_err(|_| "expected true or false".into())
}

fn word<T: ValueEnum>(text: &str) -> Result<T, String> {
    T::from_str(text, true).map_err(|_| {
        let words = T::value_variants()
            .iter()
            .filter_map(|word| Some(word.to_possible_value()?.get_name().to_owned()));
        format!("expected one of: {}", words.collect::<Vec<_>>().join(", "))
    })
}
