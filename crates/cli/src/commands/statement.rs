//! `frs statement`

use anyhow::Result;
use frs_client::{
    Pubkey, Use,
    history::Audited,
    statement::{self, Entry, Position},
};
use frs_math::{DAY, Tokens};
use serde::Serialize;
use serde_json::json;

use crate::{
    context::Context,
    exit::Exit,
    history::Fetching,
    input,
    output::{Format, csv::print_csv, table::table, tell, text, warn},
};

const ONE_ACCOUNT: &str = "It covers only this token account, whoever has owned it.";
const OTHER_ACCOUNTS: &str =
    "It covers only these accounts. Add one that was closed or given away with --account ADDRESS.";

/// Show a holder's balances, movements and the carry borne over a period. Needs no key
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  frs statement $MINT\n  frs statement $MINT --owner $WALLET --from 2026-01-01 --to 2026-12-31"
)]
pub struct Statement {
    /// The token's mint
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// A wallet, or one token account [default: --keypair]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    owner: Option<Pubkey>,
    /// The first day, in UTC [default: the token's first]
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    from: Option<u64>,
    /// The last day. If it has not ended, the statement ends now [default: today]
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    to: Option<u64>,
    /// A token account that the holder has closed or given away, other than the associated one. May be repeated
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    account: Vec<Pubkey>,
    #[command(flatten)]
    fetching: Fetching,
}

/// One line of the statement. In each column, the lines above the closing one add up to it.
#[derive(Serialize)]
struct Line {
    time: String,
    entry: &'static str,
    tokens: String,
    asset: String,
    q: Option<String>,
    signature: Option<String>,
}

impl Statement {
    pub async fn run(self, context: &Context) -> Result<()> {
        input::period(self.from, self.to)?;
        let owner = self.owner.map_or_else(|| context.key().map(|key| key.address()), Ok)?;
        let (chain, snapshot) = context.open(self.mint).await?;
        let identity = chain.identify(&snapshot.token, &owner).await?;
        identity.check(Use::Owner, "owner")?.into_iter().for_each(warn);

        if self.from > Some(snapshot.time) {
            return Err(Exit::BadInput.because(format!(
                "--from is after the chain's time, {}",
                text::time(snapshot.time)
            )));
        }

        let mut reading = self.fetching.audit(&chain, snapshot.token, false).await?;
        let audited @ Audited { audit, .. } = &reading.audited;
        if !audit.is_whole() {
            super::audit::conclude(audit)?;
        }
        let (history, until) = (&mut reading.history, self.to.map(|day| day + DAY - 1));
        let drawn = statement::Statement::draw_up(
            history,
            audited,
            &identity,
            &self.account,
            self.from,
            until,
        )
        .await?;
        reading.finish();
        // A shortfall fails an audit, and leaves the history of q as sound as before.
        if let Err(error) = super::audit::conclude(audit) {
            warn(format!("the token does not pass its audit: {error}"));
        }
        drawn.warnings.iter().for_each(warn);

        let lines = lines(&drawn);
        let [opening, movements @ .., carry, closing] = &lines[..] else {
            unreachable!("a statement has its three lines")
        };

        let accounts: Vec<_> = drawn.accounts.iter().map(ToString::to_string).collect();
        let covers = if identity.is_holding() { ONE_ACCOUNT } else { OTHER_ACCOUNTS };
        let scope = format!("Accounts  {}\n{covers}", accounts.join(", "));
        if context.output == Format::Csv {
            tell(scope + "\n");
            return print_csv(&lines);
        }
        let unit = snapshot.config.unit();
        let json = json!({
            "mint": self.mint.to_string(), "owner": owner.to_string(), "accounts": accounts, "covers": covers, "unit": unit,
            "opening": opening, "movements": movements, "carry": carry, "closing": closing,
        });
        let cells = |line: Line| {
            [
                line.time,
                line.entry.into(),
                line.tokens,
                line.asset,
                line.q.unwrap_or_default(),
                line.signature.unwrap_or_default(),
            ]
        };
        let table = table(
            ["Time", "Entry", "Tokens", &text::asset_heading(unit), "q", "Transaction"],
            lines.into_iter().map(cells),
        );
        let text = format!("Token     {}\nOwner     {owner}\n{scope}\n\n{table}", self.mint);
        context.output.show(text, &json)
    }
}

fn lines(drawn: &statement::Statement) -> Vec<Line> {
    let balance = |entry: &'static str, it: &Position| Line {
        time: text::time(it.time),
        entry,
        tokens: it.tokens.to_string(),
        asset: it.asset.to_string(),
        q: Some(it.q.to_string()),
        signature: None,
    };
    let movements =
        drawn.movements.iter().map(|Entry { kind, before, after, signature, .. }| Line {
            tokens: change(before.tokens.0, after.tokens.0),
            asset: change(before.asset.0, after.asset.0),
            signature: Some(signature.to_string()),
            ..balance(kind, after)
        });
    let carry = Line {
        tokens: change(0, 0),
        asset: change(drawn.carry.0, 0),
        q: None,
        ..balance("carry", &drawn.closing)
    };
    let last = [carry, balance("closing", &drawn.closing)];
    [balance("opening", &drawn.opening)].into_iter().chain(movements).chain(last).collect()
}

fn change(from: u64, to: u64) -> String {
    format!("{}{}", if to < from { "-" } else { "" }, Tokens(to.abs_diff(from)))
}
