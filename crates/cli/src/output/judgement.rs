//! The judgement of a token.

use frs_client::{Judgement, Power};
use serde_json::{Value, json};

use super::checks;

pub fn lines(it: &Judgement) -> Vec<(&'static str, String)> {
    let mut lines =
        vec![("Judgement", it.level().to_owned()), ("Backing", it.proof.sentence().into())];
    if it.shared.is_empty() {
        lines.push(("Keys", format!("Each role has its own. {}", Judgement::CAVEAT)));
    }
    // The graver powers are checks.
    let harmless = it.without_notice.iter().filter(|(power, _)| *power >= Power::Guardian);
    lines.extend(
        harmless
            .map(|(power, key)| ("Without notice", format!("{key} can {}", power.describe().1))),
    );
    lines.extend(checks::lines(&it.checks));
    lines
}

pub fn json(it: &Judgement) -> Value {
    let powers = it
        .without_notice
        .iter()
        .map(|(power, key)| json!({ "power": power.describe().0, "key": key.to_string() }));
    json!({
        "level": it.level(), "backing": it.proof.name(), "shared_keys": it.shared,
        "without_notice": Vec::from_iter(powers), "stopped": it.stopped,
    })
}
