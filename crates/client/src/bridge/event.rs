//! The beacon's event.

use anchor_lang::{AnchorDeserialize, Discriminator};
use frs_beacon::Published;

/// The events of a transaction that was read for the beacon, whose events FRS does not know.
pub fn publications(events: &[crate::UnknownEvent]) -> Vec<Published> {
    let fields =
        events.iter().filter_map(|event| event.bytes.strip_prefix(Published::DISCRIMINATOR));
    fields.filter_map(|mut fields| Published::deserialize(&mut fields).ok()).collect()
}
