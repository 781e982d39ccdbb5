//! The four quantities, each a `u64` with 9 decimals and a type of its own.
//!
//! Tokens and asset convert into each other only through [`Q`], by a method that names its rounding.

use core::num::{NonZeroU32, NonZeroU64};

use crate::{Error, Result};

/// Decimal places of every quantity.
pub const DECIMALS: u8 = 9;
/// The number of units in 1.
pub const ONE: u64 = 1_000_000_000;

macro_rules! quantity {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u64);

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                crate::decimal::write(self.0.into(), f)
            }
        }

        impl core::str::FromStr for $name {
            type Err = crate::ParseError;

            fn from_str(text: &str) -> core::result::Result<Self, Self::Err> {
                let units = crate::decimal::parse(text)?;
                units.try_into().map(Self).map_err(|_| crate::ParseError::TooLarge)
            }
        }
    };
}

macro_rules! amount {
    ($(#[$doc:meta])* $name:ident) => {
        quantity!($(#[$doc])* $name);

        impl $name {
            /// Nothing.
            pub const ZERO: Self = Self(0);
            /// The largest amount; as a bound or a cap, no limit.
            pub const MAX: Self = Self(u64::MAX);

            /// The sum, unless it overflows.
            pub fn plus(self, other: Self) -> Result<Self> {
                self.0.checked_add(other.0).map(Self).ok_or(Error::Overflow)
            }

            /// The difference, unless `other` is larger.
            pub fn minus(self, other: Self) -> Option<Self> {
                self.0.checked_sub(other.0).map(Self)
            }
        }
    };
}

amount!(
    /// An amount of the token.
    Tokens
);
amount!(
    /// An amount of the asset in the vault, such as troy ounces.
    Asset
);
quantity!(
    /// The asset behind one token.
    Q
);
quantity!(
    /// A yearly cost of carry, as a fraction: 0.30% is `Rate(3_000_000)`.
    Rate
);

impl Asset {
    /// The most that a vault can hold. At [`Q::FLOOR`] its tokens still fit in a `u64`.
    pub const VAULT_MAX: Self = Self(u64::MAX / 10);
}

impl Q {
    /// Where every token starts.
    pub const ONE: Self = Self(ONE);
    /// Where carry stops.
    pub const FLOOR: Self = Self(ONE / 10);

    /// The asset behind `tokens`, rounded down.
    pub fn asset_down(self, tokens: Tokens) -> Result<Asset> {
        divide(scaled(tokens.0, self.0)?, ONE).map(Asset)
    }

    /// The asset behind `tokens`, rounded up: the way to state what they claim of the reserve.
    pub fn asset_up(self, tokens: Tokens) -> Result<Asset> {
        let down = self.asset_down(tokens)?;
        let inexact = scaled(down.0, ONE)? != scaled(tokens.0, self.0)?;
        down.plus(Asset(inexact.into()))
    }

    /// The tokens that stand for `asset`, rounded down.
    pub fn tokens_down(self, asset: Asset) -> Result<Tokens> {
        divide(scaled(asset.0, ONE)?, self.0).map(Tokens)
    }

    /// The tokens that stand for `asset`, rounded up.
    pub fn tokens_up(self, asset: Asset) -> Result<Tokens> {
        let down = self.tokens_down(asset)?;
        let inexact = scaled(down.0, self.0)? != scaled(asset.0, ONE)?;
        down.plus(Tokens(inexact.into()))
    }
}

/// The full product of two 64-bit numbers, which always fits in 128 bits.
pub(crate) fn product(a: u64, b: u64) -> u128 {
    u128::from(a).wrapping_mul(b.into())
}

/// The same for a `factor` of up to 32 bits, in two multiplications that the processor can do.
pub(crate) fn scaled(amount: u64, factor: u64) -> Result<u128> {
    let factor = u64::from(u32::try_from(factor).map_err(|_| Error::Overflow)?);
    // Both are products of 32 bits by 32, and the second has room for the first's upper half.
    let low = u64::from(amount as u32).wrapping_mul(factor);
    let high = (amount >> 32).wrapping_mul(factor).wrapping_add(low >> 32);
    Ok(u128::from(high) << 32 | u128::from(low as u32))
}

/// The quotient, rounded down, by a divisor of up to 32 bits: `q`, `ONE` and intervals all are.
///
/// This is long division in three steps that the processor can do. Solana's has no 128-bit
/// division, and the compiler's general one costs several times as much.
pub(crate) fn quotient(dividend: u128, divisor: u64) -> Result<u128> {
    let divisor = u32::try_from(divisor).ok().and_then(NonZeroU32::new).ok_or(Error::Overflow)?;
    let divisor = NonZeroU64::from(divisor);
    let (high, middle, low) = ((dividend >> 64) as u64, (dividend >> 32) as u32, dividend as u32);

    // A remainder is below 2³², so it and the next 32 bits fit in 64.
    let middle = (high % divisor) << 32 | u64::from(middle);
    let low = (middle % divisor) << 32 | u64::from(low);
    Ok(u128::from(high / divisor) << 64 | u128::from((middle / divisor) << 32 | (low / divisor)))
}

/// The same, if it fits in 64 bits.
pub(crate) fn divide(dividend: u128, divisor: u64) -> Result<u64> {
    quotient(dividend, divisor)?.try_into().map_err(|_| Error::Overflow)
}
