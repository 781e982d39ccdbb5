//! The judgement of a token, and its warnings.

use anyhow::Result;
use frs_client::{Judgement, Proof, Snapshot};
use frs_math::Asset;
use serde_json::{Value, json};

use super::event::floor_warning;

pub fn lines(it: &Judgement) -> Vec<(&'static str, String)> {
    let shared = Vec::from_iter(
        it.shared.iter().map(|roles| format!("One key is the {}", roles.join(" and the "))),
    );
    let keys = match shared.is_empty() {
        true => format!("Each role has its own. {}", Judgement::CAVEAT),
        false => shared.join(". "),
    };
    let mut lines = vec![
        ("Judgement", it.level().to_owned()),
        ("Backing", it.proof.sentence().into()),
        ("Keys", keys),
    ];
    let powers =
        it.without_notice.iter().map(|(power, key)| format!("{key} can {}", power.describe().1));
    let nobody = it.without_notice.is_empty().then(|| "nobody can act".to_owned());
    lines.extend(powers.chain(nobody).map(|power| ("Without notice", power)));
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

/// What a holder should know of the token's state today.
pub fn warnings(snapshot: &Snapshot) -> Result<Vec<String>> {
    let (backing, proof) = (snapshot.backing()?, Judgement::of(snapshot, None)?.proof);
    let Snapshot { config, mint, collector_frozen, .. } = snapshot;
    let (shortfall, unit) =
        (backing.as_ref().map_or(Asset::ZERO, |it| it.shortfall), config.unit());
    let all = [
        (
            proof == Proof::Short,
            format!("SHORTFALL: the attested asset is {shortfall} {unit} under the books"),
        ),
        (backing.is_some_and(|it| it.stale), "The attestation is stale".into()),
        (proof == Proof::Uncounted, proof.sentence().into()),
        (proof == Proof::Unproven, "There is no attestor: nothing proves the reserve".into()),
        (proof == Proof::SelfAttested, proof.sentence().into()),
        (config.paused != 0, "Issuing and redeeming are paused".into()),
        (mint.paused, "The mint is paused: no token can move".into()),
        (*collector_frozen, "The collector is frozen: carry stays owed".into()),
    ];
    let holding = all.into_iter().filter_map(|(holds, warning)| holds.then_some(warning));
    Ok(holding.chain(floor_warning(&snapshot.schedule()?)).collect())
}
