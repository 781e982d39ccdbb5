//! What the last count says of an amount of asset, to be shown beside it.

use anyhow::Result;
use frs_client::{
    Snapshot,
    checks::{self, Checks},
};
use frs_math::Asset;

use super::text::plain;

pub struct Cover {
    /// Each is a warning, unless it holds.
    pub checks: Checks,
    /// How much of the amount the count covers, if there is a count.
    pub covered: Option<String>,
    /// The same with its unit, if that is not all of it.
    only: Option<String>,
}

impl Cover {
    pub fn of(snapshot: &Snapshot, asset: Asset) -> Result<Self> {
        let (covered, unit) = (snapshot.covered(asset)?, plain(snapshot.config.unit()));
        Ok(Self {
            checks: checks::of_cover(snapshot)?,
            covered: covered.map(|it| it.to_string()),
            only: covered.filter(|it| *it < asset).map(|it| format!("{it} {unit}")),
        })
    }

    /// The same, with its warnings given.
    pub fn heeded(snapshot: &Snapshot, asset: Asset) -> Result<Self> {
        Self::of(snapshot, asset).inspect(|it| it.checks.iter().for_each(super::heed))
    }

    /// The shortfall, if there is one. `what` names the amount.
    pub fn sentence(&self, what: &str) -> Option<String> {
        Some(format!("SHORTFALL: the last count covers only {} of {what}.", self.only.as_ref()?))
    }

    /// `text`, with that on a line below it.
    pub fn below(&self, text: String, what: &str) -> String {
        Vec::from_iter([text].into_iter().chain(self.sentence(what))).join("\n")
    }
}
