//! `frs audit`, of a basket: its vaults, its routes, and each component's own audit.

use anyhow::Result;
use frs_client::{
    Chain,
    basket::BasketSnapshot,
    bridge::{Bridge, Route},
    checks::{self, State},
};
use serde_json::json;

use crate::{
    history::Fetching,
    output::{
        self, Format,
        basket::{check_lines, label},
        csv::print_csv_under,
        merged,
        table::fields,
        tell,
        text::time,
    },
};

const COLUMNS: [&str; 5] = ["mint", "vault", "owed", "claims", "verdict"];

pub async fn run(
    format: Format,
    chain: &Chain,
    mut snapshot: BasketSnapshot,
    routes: Option<&[Route]>,
    fetching: &Fetching,
) -> Result<()> {
    fetching.check_for_basket()?;
    let claims = chain.check_claims(&mut snapshot).await?;
    let bridge = match routes {
        Some(routes) => Bridge::read_basket(chain, &snapshot, routes).await?,
        None => Bridge::default(),
    };
    let (mut audits, upgrade) = (Vec::new(), checks::upgrade(chain.upgrade_authority().await?));
    for part in &snapshot.parts {
        let mut reading = fetching.audit(chain, part.token.token, false).await?;
        reading.finish();
        reading.audited.audit.add([upgrade.clone()]);
        audits.push((reading.audited.snapshot, reading.audited.audit));
    }

    let authority = chain.upgrade_authority_of(&snapshot.basket.program).await?;
    let mut all = checks::of_basket(&snapshot, authority, |it| Ok(audits[it].1.checks.clone()))?;
    let mut faults = snapshot.faults();
    faults.extend((claims.state == State::Fails).then(|| claims.to_string()));
    all.extend([claims].into_iter().chain(bridge.checks()));
    output::note_all(&all);

    let (mut sections, mut components) = (Vec::new(), Vec::new());
    for (part, (token, audit)) in snapshot.parts.iter().zip(&audits) {
        let (vault, owed) = (part.vault.balance.to_string(), part.vault.owed.to_string());
        let held = fields([
            ("Component", label(token)),
            ("In the basket's vault", format!("{vault} tokens, of which it owes {owed}")),
        ]);
        sections.push(format!("{held}\n{}", output::audit::summary(token, audit, Vec::new())?));
        components.push(merged(
            output::audit::json(token, audit),
            json!({ "vault": vault, "owed": owed, "claims": part.claims.to_string() }),
        ));
    }
    sections.extend(output::bridge::sections(&bridge, ""));
    let mut ending = vec![("Basket", snapshot.basket.mint.to_string())];
    ending.extend(check_lines(&snapshot, &all));
    ending.push(("Verdict", output::checks::verdict(&all)));
    sections.push(fields(ending));

    if format == Format::Csv {
        tell(sections.join("\n\n") + "\n");
        print_csv_under(
            COLUMNS,
            components
                .iter()
                .map(|it| COLUMNS.map(|key| it[key].as_str().unwrap_or_default().to_owned())),
        )?;
    } else {
        let json = json!({
            "mint": snapshot.basket.mint.to_string(), "time": time(snapshot.time()),
            "verdict": all.verdict().name(), "level": all.level(), "faults": faults,
            "components": components, "escrows": output::bridge::json(&bridge),
        });
        format.show(sections.join("\n\n"), &merged(json, output::checks::json(&all)))?;
    }
    output::checks::conclude(&all)
}
