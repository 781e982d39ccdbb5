//! The file that describes a token's routes to other chains, once for every command.

use anchor_lang::prelude::Pubkey;
use frs_math::Tokens;
use serde::{Deserialize, Deserializer, de::Error as _};

use super::{
    abi::keccak,
    route::{Paymaster, Route},
};
use crate::text::{parse_amount, parse_span};

/// Enough for a feed's first delivery, with two signatures.
const DEFAULT_GAS: u64 = 200_000;

/// A routes file, as a reader of TOML gives it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RoutesFile {
    beacon: Option<Address>,
    mailbox: Option<Address>,
    route: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Entry {
    name: String,
    mint: Address,
    domain: u32,
    url: String,
    warp_program: Address,
    #[serde(deserialize_with = "contract")]
    token: [u8; 20],
    #[serde(default, deserialize_with = "contract")]
    feed: [u8; 20],
    max_block_age: Option<String>,
    paymaster: Option<Payment>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Payment {
    program: Address,
    account: Address,
    overhead: Option<Address>,
    gas: Option<std::num::NonZeroU64>,
    max_sol: Option<String>,
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Address(Pubkey);

impl TryFrom<String> for Address {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.trim().parse().map(Self).map_err(|_| "expected a Solana address")
    }
}

impl RoutesFile {
    /// The beacon's program id.
    pub fn beacon(&self) -> Pubkey {
        self.beacon.as_ref().map_or(frs_beacon::ID, |it| it.0)
    }

    /// Its routes, or what is wrong with them. `variable` gives the value of a `url` such as `$NAME`.
    pub fn routes(self, variable: impl Fn(&str) -> Option<String>) -> Result<Vec<Route>, String> {
        let mut routes: Vec<Route> = Vec::new();
        for entry in self.route {
            let mut route = entry.route(&variable)?;
            route.mailbox = self.mailbox.as_ref().map_or(route.mailbox, |it| it.0);
            let repeats = |it: &Route| {
                it.mint == route.mint
                    && (it.name == route.name
                        || (it.domain, it.warp_program) == (route.domain, route.warp_program))
            };
            if routes.iter().any(repeats) {
                return Err(format!("the route {} is there twice", route.name));
            }
            routes.push(route);
        }
        Ok(routes)
    }
}

impl Entry {
    fn route(self, variable: impl Fn(&str) -> Option<String>) -> Result<Route, String> {
        let name = self.name.as_str();
        if !(1..=32).contains(&name.len())
            || !name.bytes().all(|it| it.is_ascii_alphanumeric() || b"-_.".contains(&it))
        {
            return Err("a route's name is up to 32 letters, digits, dots and dashes".into());
        }
        // An API key need not be in the file.
        let url = match self.url.strip_prefix('$') {
            Some(key) => variable(key).ok_or(format!("{name}: the variable {key} is not set"))?,
            None => self.url,
        };
        let mut route = Route::new(
            name,
            self.mint.0,
            (self.domain, url.trim()),
            self.warp_program.0,
            [self.token, self.feed],
        );
        if let Some(age) = self.max_block_age {
            route.max_block_age =
                parse_span(&age).map_err(|cause| format!("{name}: max-block-age: {cause}"))?;
        }
        if let Some(Payment { program, account, overhead, gas, max_sol }) = self.paymaster {
            let (overhead, gas) = (overhead.map(|it| it.0), gas.map_or(DEFAULT_GAS, Into::into));
            route.paymaster =
                Some(Paymaster { program: program.0, account: account.0, overhead, gas });
            // Lamports have 9 decimals too.
            let limit = max_sol.map(|it| parse_amount::<Tokens>(&it)).transpose();
            route.max_cost = limit
                .map_err(|cause| format!("{name}: max-sol: {cause}"))?
                .map_or(route.max_cost, |it| it.0);
        }
        Ok(route)
    }
}

/// An EVM address. In mixed case it carries a checksum, which catches a typo.
fn contract<'de, D: Deserializer<'de>>(deserializer: D) -> Result<[u8; 20], D::Error> {
    let text = String::deserialize(deserializer)?;
    let digits = text.trim().strip_prefix("0x").unwrap_or_default();
    let address = hex::FromHex::from_hex(digits)
        .map_err(|_| D::Error::custom("expected 0x and 40 hex digits"))?;
    let hash = hex::encode(keccak(digits.to_ascii_lowercase()));
    let is_right = |(digit, hash): (char, char)| {
        digit.is_ascii_digit() || digit.is_ascii_uppercase() == (hash >= '8')
    };
    let is_mixed = digits != digits.to_ascii_lowercase() && digits != digits.to_ascii_uppercase();
    if is_mixed && !digits.chars().zip(hash.chars()).all(is_right) {
        return Err(D::Error::custom("the address does not match its checksum: it is mistyped"));
    }
    Ok(address)
}
