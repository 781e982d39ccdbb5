//! `frs basket`, and what the other commands do with a basket.

pub mod audit;
pub mod balance;
mod create;
pub mod status;
mod trade;

use anyhow::Result;
use frs_client::{
    Error, Pubkey,
    basket::{BasketSnapshot, Builder, Part},
};

use crate::{
    context::Context,
    exit::Exit,
    input,
    output::basket::label,
    submit::{Actor, Sending},
};

/// One token for fixed amounts of several FRS tokens
#[derive(clap::Subcommand)]
pub enum Basket {
    Create(create::Create),
    Mint(trade::Mint),
    Redeem(trade::Redeem),
    Claim(trade::Claim),
    Status(status::Status),
    /// Anyone: create a basket's lookup table, if creating the basket stopped short of that
    #[command(after_help = "Example:\n  frs basket table $BASKET")]
    Table(Action),
}

/// The basket that a command changes, and how its transaction is sent.
#[derive(clap::Args)]
pub struct Action {
    /// The basket's mint
    #[arg(value_parser = input::address)]
    basket: Pubkey,
    #[command(flatten)]
    sending: Sending,
}

impl Basket {
    pub async fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Create(command) => command.run(context).await,
            Self::Mint(command) => command.run(context).await,
            Self::Redeem(command) => command.run(context).await,
            Self::Claim(command) => command.run(context).await,
            Self::Status(command) => command.run(context).await,
            Self::Table(action) => {
                let (actor, snapshot) = action.open(context).await?;
                if snapshot.table().is_some() {
                    return actor.nothing_due();
                } else if actor.sending.unsigned {
                    return Err(Exit::BadInput.because("a table must be made within minutes, and any key can make it. Leave out --unsigned"));
                }
                actor.submit(&actor.chain.new_table(&snapshot, actor.payer).await?, &[]).await
            }
        }
    }
}

impl Action {
    async fn open(&self, context: &Context) -> Result<(Actor, BasketSnapshot)> {
        let mut actor = self.sending.actor(context, self.basket, Vec::new()).await?;
        let snapshot = actor.chain.basket_snapshot(&actor.chain.basket(self.basket)).await?;
        actor.chain.use_table_of(&snapshot).await?;
        actor.components = snapshot.parts.iter().map(|part| part.token.clone()).collect();
        Ok((actor, snapshot))
    }
}

fn builder<'a>(actor: &'a Actor, snapshot: &'a BasketSnapshot) -> Builder<'a, Actor> {
    Builder { accounts: actor, snapshot, holder: actor.address, payer: actor.payer }
}

/// The one component that `name` means: its mint, its asset or its symbol.
pub fn find<'a>(snapshot: &'a BasketSnapshot, name: &str) -> Result<&'a Part> {
    let address = input::address(name).ok();
    let is_meant = |part: &&Part| {
        let names = [part.token.config.asset(), Some(&part.token.mint.symbol)];
        address.map_or(names.into_iter().flatten().any(|it| it.eq_ignore_ascii_case(name)), |it| {
            it == part.mint()
        })
    };
    match snapshot.parts.iter().filter(is_meant).collect::<Vec<_>>()[..] {
        [part] => Ok(part),
        _ => {
            let all = Vec::from_iter(snapshot.parts.iter().map(|part| label(&part.token)));
            Err(Exit::BadInput.because(format!(
                "{name} does not name just one of the basket's components: {}",
                all.join(", ")
            )))
        }
    }
}

/// The components that `names` mean, as the program takes a choice of them.
fn mask(snapshot: &BasketSnapshot, names: &[String]) -> Result<u8> {
    let mints =
        names.iter().map(|name| Ok(find(snapshot, name)?.mint())).collect::<Result<Vec<_>>>()?;
    Ok(snapshot.mask(|part| mints.contains(&part.mint())))
}

/// A transaction that is too large can be mended, if the basket has no table yet.
fn with_advice(error: anyhow::Error, snapshot: &BasketSnapshot) -> anyhow::Error {
    let advice = match snapshot.table() {
        None => format!("Run `frs basket table {}` first", snapshot.basket.mint),
        Some(_) => "Its hooks need too many accounts: redeem or claim in parts".into(),
    };
    match error.downcast_ref() {
        Some(Error::TooLarge(bytes)) => Exit::BadInput.because(format!(
            "the transaction takes {bytes} bytes, and 1232 is the limit. {advice}"
        )),
        _ => error,
    }
}
