//! `frs holders`

use std::path::PathBuf;

use anyhow::Result;
use frs_client::{Holding, Pubkey, Register, Snapshot, checks::Name};
use frs_math::Tokens;
use serde_json::{Value, json};

use crate::{
    context::{Context, Subject, subject},
    exit::Exit,
    input,
    output::{
        Format,
        cover::Cover,
        csv::print_csv_under,
        table::table,
        tell,
        text::{asset_heading, time},
        warn,
    },
};

const COLUMNS: [&str; 8] =
    ["account", "owner", "kind", "for", "tokens", "asset", "covered", "frozen"];

/// List who holds a token or a basket, the largest first. Needs no key
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  frs holders $MINT\n  frs holders $MINT --output csv > register.csv"
)]
pub struct Holders {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// Also the empty accounts, such as those that wait to be thawed
    #[arg(long)]
    all: bool,
    /// Name the escrows of the routes in this file
    #[arg(long, value_name = "FILE")]
    routes: Option<PathBuf>,
}

impl Holders {
    pub async fn run(self, context: &Context) -> Result<()> {
        let routes = self.routes.map(|path| input::Routes::read(&path)?.of(&self.mint));
        let (routes, chain) = (routes.transpose()?.unwrap_or_default(), context.chain()?);
        let (token, now) = match subject(&chain, self.mint).await? {
            Subject::Token(token) => (Some(*token.clone()), token.time),
            Subject::Basket(basket) => {
                basket.faults().into_iter().for_each(|fault| warn(Name::Vault, fault));
                (None, basket.time())
            }
        };
        let register = Register::read(&chain, &chain.token(self.mint), &routes).await?;
        let Register { holdings, total, supply, .. } = &register;
        let listed = holdings.iter().filter(|it| self.all || it.tokens != Tokens::ZERO);
        let rows = listed.map(|it| row(it, token.as_ref())).collect::<Result<Vec<_>>>()?;

        let mut summary = format!(
            "At {}, {} {total} tokens: {}.",
            time(now),
            match rows.len() {
                1 => "1 account holds".into(),
                accounts => format!("{accounts} accounts hold"),
            },
            if register.adds_up() {
                "the whole supply".into()
            } else {
                format!("NOT the supply of {supply}")
            },
        );
        if let Some(token) = &token {
            let cover = Cover::heeded(token, token.q()?.asset_down(*total)?)?;
            summary = cover.below(summary, "what they stand for");
        }
        let unit = token.as_ref().map(|it| it.config.unit());
        if context.output == Format::Csv {
            tell(summary + "\n");
            print_csv_under(COLUMNS, rows.iter().map(cells))?;
        } else {
            let asset = unit.map(asset_heading).unwrap_or_default();
            let header = ["Owner", "Kind", "Tokens", &asset, "Account", "For"];
            let shown = rows.iter().map(|row| {
                let [account, owner, kind, whose, tokens, asset, ..] = cells(row);
                let kind = if row["frozen"] == true { kind + ", frozen" } else { kind };
                [owner, kind, tokens, asset, account, whose]
            });
            let json = json!({
                "mint": self.mint.to_string(), "time": time(now), "unit": unit,
                "q": token.as_ref().map(Snapshot::q).transpose()?.map(|it| it.to_string()),
                "supply": supply.to_string(), "total": total.to_string(),
                "complete": register.adds_up(), "holders": rows,
            });
            context.output.show(format!("{}\n\n{summary}", table(header, shown)), &json)?;
        }
        if register.adds_up() {
            return Ok(());
        }
        Err(Exit::Incomplete.because(format!(
            "the accounts hold {total} tokens, and the supply is {supply}. The node has not listed them all, or some tokens are in confidential balances"
        )))
    }
}

/// A basket has no one asset.
fn row(holding: &Holding, token: Option<&Snapshot>) -> Result<Value> {
    let (mut asset, mut covered) = (None, None);
    if let Some(token) = token {
        covered = token.covered(*asset.insert(token.q()?.asset_down(holding.tokens)?))?;
    }
    let (kind, whose) = holding.holder.describe();
    Ok(json!({
        "account": holding.account.to_string(), "owner": holding.owner.to_string(),
        "kind": kind, "for": whose.map(|it| it.to_string()), "tokens": holding.tokens.to_string(),
        "asset": asset.map(|it| it.to_string()), "covered": covered.map(|it| it.to_string()),
        "frozen": holding.is_frozen,
    }))
}

fn cells(row: &Value) -> [String; COLUMNS.len()] {
    COLUMNS.map(|column| match &row[column] {
        Value::Bool(flag) => flag.to_string(),
        other => other.as_str().unwrap_or_default().into(),
    })
}
