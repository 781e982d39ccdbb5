//! `frs statement`

use anyhow::Result;
use frs_client::{
    Chain, Identity, Pubkey, Snapshot, Token,
    basket::BasketSnapshot,
    checks::{self, Name, State},
    history::{Audited, History},
    statement::Statement as Drawn,
};
use frs_math::DAY;
use serde_json::{Value, json};

use crate::{
    context::{self, Context, Subject, subject},
    exit::Exit,
    history::Fetching,
    input,
    output::{
        Format,
        basket::label,
        cover::Cover,
        heed, merged,
        statement::{Of, json, print_basket_csv, print_token_csv, table_of},
        tell, text, warn,
    },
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
    /// The mint of a token or a basket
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

impl Statement {
    pub async fn run(self, context: &Context) -> Result<()> {
        input::period(self.from, self.to)?;
        let owner = self.owner.map_or_else(|| context.key().map(|key| key.address()), Ok)?;
        let chain = context.chain()?;
        let subject = subject(&chain, self.mint).await?;
        let holder = context::owner(&chain, &chain.token(self.mint), &owner, "owner").await?;
        match subject {
            Subject::Token(token) => self.of_token(context.output, &chain, &token, &holder).await,
            Subject::Basket(basket) => {
                self.of_basket(context.output, &chain, &basket, &holder).await
            }
        }
    }

    async fn of_token(
        &self,
        output: Format,
        chain: &Chain,
        snapshot: &Snapshot,
        holder: &Identity,
    ) -> Result<()> {
        let until = self.until(snapshot.time)?;
        let mut reading = self.fetching.audit(chain, snapshot.token, false).await?;
        reading.require_whole()?;
        let (history, audited, more) = (&mut reading.history, &reading.audited, &self.account);
        let drawn = Drawn::draw_up(history, audited, holder, more, self.from, until).await?;
        reading.finish();
        warn_of_fault(audited);

        let (of, (heading, scope)) =
            (Of::Token(snapshot.config.unit()), self.heading(output, holder, &drawn));
        let cover = Cover::heeded(snapshot, drawn.closing.asset)?;
        if output == Format::Csv {
            return print_token_csv(&drawn, of);
        }
        let (table, json) = shown(&drawn, of, &cover);
        output.show(format!("{heading}\n\n{table}"), &merged(scope, json))
    }

    /// The basket tokens, and then what stood behind them of each component.
    async fn of_basket(
        &self,
        output: Format,
        chain: &Chain,
        basket: &BasketSnapshot,
        holder: &Identity,
    ) -> Result<()> {
        self.fetching.check_for_basket()?;
        let (until, mut components) = (self.until(basket.time())?, Vec::new());
        for part in &basket.parts {
            let reading = self.fetching.audit(chain, part.token.token, false).await?;
            reading.finish();
            reading.require_whole()?;
            warn_of_fault(&reading.audited);
            checks::of_cover(&part.token)?.about(label(&part.token)).iter().for_each(heed);
            components.push(reading.audited);
        }
        basket.faults().into_iter().for_each(|fault| {
            warn(Name::Vault, format!("it goes by the recipe, although {fault}"))
        });
        let token = Token::under(basket.basket.program, self.mint);
        let mut history = History::open(chain, token, &self.fetching.options());
        let (parts, more) = ((basket, &components[..]), &self.account);
        let mut drawn =
            Drawn::draw_up_basket(&mut history, parts, holder, more, self.from, until).await?;
        let own = drawn.remove(0);
        let parts = basket.parts.iter().zip(&drawn);
        let parts =
            parts.map(|(it, drawn)| (&it.token, drawn, Of::Component(it.token.config.unit())));

        let (heading, scope) = self.heading(output, holder, &own);
        if output == Format::Csv {
            let parts = parts.map(|(part, drawn, of)| (part.token.mint, drawn, of));
            return print_basket_csv([(self.mint, &own, Of::Basket)].into_iter().chain(parts));
        }
        let mut text = format!("{heading}\n\n{}", table_of(&own, Of::Basket));
        let mut components = Vec::new();
        for (part, drawn, of) in parts {
            let (table, json) = shown(drawn, of, &Cover::of(part, drawn.closing.asset)?);
            text += &format!("\n\nBehind them, of {}\n{table}", text::plain(&label(part)));
            components.push(merged(json!({ "mint": part.token.mint.to_string() }), json));
        }
        let json = merged(json(&own, Of::Basket), json!({ "components": components }));
        output.show(text, &merged(scope, json))
    }

    fn until(&self, now: u64) -> Result<Option<u64>> {
        if self.from > Some(now) {
            return Err(Exit::BadInput
                .because(format!("--from is after the chain's time, {}", text::time(now))));
        }
        Ok(self.to.map(|day| day + DAY - 1))
    }

    /// Says what it covers: as text and as JSON, and on standard error beside CSV.
    fn heading(&self, output: Format, holder: &Identity, drawn: &Drawn) -> (String, Value) {
        drawn.warnings.iter().for_each(|it| warn(Name::Node, it));
        let (mint, owner) = (self.mint.to_string(), holder.address.to_string());
        let accounts: Vec<_> = drawn.accounts.iter().map(ToString::to_string).collect();
        let covers = if holder.is_holding() { ONE_ACCOUNT } else { OTHER_ACCOUNTS };
        let text = format!(
            "Token     {mint}\nOwner     {owner}\nAccounts  {}\n{covers}",
            accounts.join(", ")
        );
        if output == Format::Csv {
            tell(format!("{text}\n"));
        }
        (text, json!({ "mint": mint, "owner": owner, "accounts": accounts, "covers": covers }))
    }
}

/// A fault in today's state leaves the history of q as sound as before. A shortfall is said apart.
fn warn_of_fault(audited: &Audited) {
    let faults = audited.audit.checks.iter().filter(|it| it.state == State::Fails);
    for check in faults.filter(|it| it.name != Name::Cover) {
        let mint = audited.snapshot.token.mint;
        warn(check.name, format!("the token {mint} does not pass its audit: {check}"));
    }
}

/// As a table and as JSON, with what the last count covers of its closing balance.
fn shown(drawn: &Drawn, of: Of, cover: &Cover) -> (String, Value) {
    let json = merged(json(drawn, of), json!({ "covered": cover.covered }));
    (cover.below(table_of(drawn, of), "the closing balance"), json)
}
