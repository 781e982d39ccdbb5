//! `frs statement`

mod movements;

use anyhow::Result;
use frs_client::{Pubkey, Use, audit::Timeline};
use frs_math::{Asset, DAY, Interval, Q, Removals, Tokens};
use movements::Movement;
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

/// The holder's tokens at one time, and the asset behind them, rounded down.
#[derive(Clone, Copy)]
struct Position {
    time: u64,
    q: Q,
    tokens: Tokens,
    asset: Asset,
}

impl Statement {
    pub async fn run(self, context: &Context) -> Result<()> {
        let period = input::period(self.from, self.to)?;
        let owner = self.owner.map_or_else(|| context.key().map(|key| key.address()), Ok)?;
        let (chain, snapshot) = context.open(self.mint).await?;
        let identity = chain.identify(&snapshot.token, &owner).await?;
        identity.check(Use::Owner, "owner")?.into_iter().for_each(warn);

        let mut history = self.fetching.open(&chain, snapshot.token);
        let (snapshot, audit, _) = history.audit().await?;
        // A shortfall fails an audit, and leaves the history of q as sound as before.
        if audit.events < snapshot.config.sequence {
            super::audit::conclude(&audit)?;
        } else if let Err(error) = super::audit::conclude(&audit) {
            warn(format!("the token does not pass its audit: {error}"));
        }
        if *period.start() > snapshot.time {
            return Err(Exit::BadInput.because(format!(
                "--from is after the chain's time, {}",
                text::time(snapshot.time)
            )));
        }

        let (accounts, movements) =
            movements::find(&chain, &mut history, &snapshot.token, &identity, &self.account)
                .await?;
        let end = snapshot.time.min(period.end() + DAY - 1);
        // An adopted mint's movements can be older than the token.
        let first = movements.first().map_or(end, |it| it.time).min(snapshot.config.created_at);
        let from = self.from.unwrap_or(Interval::Day.boundary(first.min(end)));
        let lines = lines(&audit.timeline, &movements, from, end)?;
        let [opening, movements @ .., carry, closing] = &lines[..] else {
            unreachable!("a statement has its three lines")
        };

        let accounts: Vec<_> = accounts.iter().map(ToString::to_string).collect();
        let covers = if identity.is_holding() { ONE_ACCOUNT } else { OTHER_ACCOUNTS };
        let scope = format!("Accounts  {}\n{covers}", accounts.join(", "));
        if context.output == Format::Csv {
            tell(scope + "\n");
            return print_csv(&lines);
        }
        let json = json!({
            "mint": self.mint.to_string(), "owner": owner.to_string(), "accounts": accounts, "covers": covers,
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
            ["Time", "Entry", "Tokens", "Ounces", "q", "Transaction"],
            lines.into_iter().map(cells),
        );
        let text = format!("Token     {}\nOwner     {owner}\n{scope}\n\n{table}", self.mint);
        context.output.show(text, &json)
    }
}

/// The opening balance is the close of the day before, so that statements join up.
fn lines(timeline: &Timeline, movements: &[Movement], from: u64, end: u64) -> Result<Vec<Line>> {
    let position = |time: u64, tokens: Tokens| -> Result<Position> {
        let q = timeline.q_at(time)?;
        Ok(Position { time, q, tokens, asset: q.asset_down(tokens)? })
    };
    let balance = |entry: &'static str, it: Position| {
        let (time, q) = (text::time(it.time), Some(it.q.to_string()));
        Line {
            time,
            entry,
            tokens: it.tokens.to_string(),
            asset: it.asset.to_string(),
            q,
            signature: None,
        }
    };
    let (earlier, later) =
        movements.split_at(movements.partition_point(|movement| movement.time < from));
    let mut held = position(
        from.saturating_sub(1),
        earlier.last().map_or(Tokens::ZERO, |movement| movement.balance),
    )?;
    let (mut lines, mut carry) = (vec![balance("opening", held)], 0);

    // Between movements only q changes, and what the tokens lose by that is the carry.
    for movement in later.iter().take_while(|movement| movement.time <= end) {
        let (before, after) =
            (position(movement.time, held.tokens)?, position(movement.time, movement.balance)?);
        carry += difference(held.asset.0, before.asset.0);
        lines.push(Line {
            tokens: signed(difference(before.tokens.0, after.tokens.0)),
            asset: signed(difference(before.asset.0, after.asset.0)),
            signature: Some(movement.signature.to_string()),
            ..balance(movement.kind, after)
        });
        held = after;
    }
    let closing = position(end, held.tokens)?;
    carry += difference(held.asset.0, closing.asset.0);
    lines.push(Line {
        tokens: signed(0),
        asset: signed(carry),
        q: None,
        ..balance("carry", closing)
    });
    lines.push(balance("closing", closing));
    Ok(lines)
}

fn difference(from: u64, to: u64) -> i128 {
    i128::from(to) - i128::from(from)
}

fn signed(units: i128) -> String {
    format!("{}{}", if units < 0 { "-" } else { "" }, Removals(units.unsigned_abs()))
}
