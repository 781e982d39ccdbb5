//! `frs audit`, of a basket: its vaults, and each component's own audit.

use anyhow::Result;
use frs_client::{Chain, audit::Verdict, basket::BasketSnapshot, bridge::Route, checks::Name};
use frs_math::Tokens;
use serde_json::json;

use crate::{
    exit::Exit,
    history::Fetching,
    output::{
        Format,
        audit::{json, summary},
        basket::label,
        checks::conclude,
        csv::print_csv_under,
        merged,
        table::fields,
        tell,
        text::time,
        warn,
    },
};

const COLUMNS: [&str; 5] = ["mint", "vault", "owed", "claims", "verdict"];

pub async fn run(
    output: Format,
    chain: &Chain,
    first: BasketSnapshot,
    routes: Option<&[Route]>,
    fetching: &Fetching,
) -> Result<()> {
    if routes.is_some() {
        return Err(Exit::BadInput.because("--routes is one token's"));
    }
    fetching.check_for_basket()?;
    // Accounts that were read at different slots can disagree for a moment.
    let (snapshot, faults) = match own_faults(chain, &first).await? {
        faults if faults.is_empty() => (first, faults),
        _ => {
            let second = chain.basket_snapshot(&first.basket).await?;
            let faults = own_faults(chain, &second).await?;
            (second, faults)
        }
    };

    let mut failure = faults.first().map(|fault| Exit::AuditFailed.because(fault));
    let (mut incomplete, mut sections, mut components) = (None, Vec::new(), Vec::new());
    for part in &snapshot.parts {
        let reading = fetching.audit(chain, part.token.token, false).await?;
        reading.finish();
        let (token, audit) = (&reading.audited.snapshot, &reading.audited.audit);
        let worst =
            if matches!(audit.verdict, Verdict::Fail(_)) { &mut failure } else { &mut incomplete };
        *worst =
            worst.take().or(conclude(&audit.checks).err().map(|error| error.context(label(token))));

        let (vault, owed) = (part.vault.balance.to_string(), part.vault.owed.to_string());
        let held = fields([
            ("Component", label(token)),
            ("In the basket's vault", format!("{vault} tokens, of which it owes {owed}")),
        ]);
        sections.push(format!("{held}\n{}", summary(token, audit, Vec::new())?));
        components.push(merged(
            json(token, audit),
            json!({ "vault": vault, "owed": owed, "claims": part.claims.to_string() }),
        ));
    }

    let verdict = match (&failure, &incomplete) {
        (Some(_), _) => "fail",
        (None, Some(_)) => "incomplete",
        (None, None) => "pass",
    };
    let lines = faults.iter().map(|fault| ("Fault", fault.clone()));
    sections.push(fields(
        [("Basket", snapshot.basket.mint.to_string())]
            .into_iter()
            .chain(lines)
            .chain([("Verdict", verdict.into())]),
    ));
    if output == Format::Csv {
        tell(sections.join("\n\n") + "\n");
        print_csv_under(
            COLUMNS,
            components
                .iter()
                .map(|it| COLUMNS.map(|key| it[key].as_str().unwrap_or_default().to_owned())),
        )?;
    } else {
        let json = json!({
            "mint": snapshot.basket.mint.to_string(), "time": time(snapshot.time()), "verdict": verdict,
            "faults": faults, "components": components, "warnings": super::status::warnings(&snapshot)?,
        });
        output.show(sections.join("\n\n"), &json)?;
    }
    failure.or(incomplete).map_or(Ok(()), Err)
}

async fn own_faults(chain: &Chain, snapshot: &BasketSnapshot) -> Result<Vec<String>> {
    let mut faults = snapshot.faults();
    let claims = match chain.claims(&snapshot.basket).await {
        Err(error) if error.is_unsupported() => {
            warn(Name::Claims, format!("the holders' claims are not added up, since {error}"));
            return Ok(faults);
        }
        claims => claims?,
    };
    for (index, part) in snapshot.parts.iter().enumerate() {
        let sum = claims
            .iter()
            .try_fold(Tokens::ZERO, |sum, claim| sum.plus(Tokens(claim.tokens[index])))?;
        if sum != part.claims {
            faults.push(format!(
                "holders claim {sum} tokens of {}, and the basket counts {}",
                part.mint(),
                part.claims
            ));
        }
    }
    Ok(faults)
}
