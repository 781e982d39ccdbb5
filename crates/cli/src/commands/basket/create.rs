//! `frs basket create`

use anyhow::Result;
use frs_client::{
    AccountSource, NewMint, Pubkey, Snapshot,
    checks::{self, Name},
};
use frs_math::{Asset, Tokens};

use super::action::builder;
use crate::{
    commands::create::spec::{label, text},
    context::{self, Context},
    exit::Exit,
    input::{self, Key, Quantity},
    output::{basket, warn},
    submit::{Actor, Plan, Sending},
};

/// Anyone: create a basket. Its recipe never changes, and nobody has a role in it
#[derive(clap::Args)]
#[command(after_help = "Example:
  frs basket create --name 'Precious Metals' --symbol GLTR --component $GOLD=0.03oz --component $SILVER=1.1oz")]
pub struct Create {
    /// Up to 32 bytes
    #[arg(long, value_parser = label::<32>)]
    name: String,
    /// Up to 10 bytes
    #[arg(long, value_parser = label::<10>)]
    symbol: String,
    /// Of its metadata, up to 200 bytes
    #[arg(long, value_parser = text::<200>, default_value = "", hide_default_value = true)]
    uri: String,
    /// An FRS token, and the asset of it behind one basket token today. Give two to eight
    #[arg(long, required = true, value_name = "MINT=ASSET", value_parser = component)]
    component: Vec<(Pubkey, Quantity)>,
    /// The keypair file whose address the basket's mint takes [default: a new one]
    #[arg(long, value_name = "FILE")]
    mint_keypair: Option<String>,
    #[command(flatten)]
    sending: Sending,
}

impl Create {
    pub async fn run(self, context: &Context) -> Result<()> {
        self.check()?;
        let mint = Key::of_new_mint(self.mint_keypair.as_deref())?;
        let mut actor = self.sending.actor(context, mint.address(), vec![mint]).await?;
        let basket = actor.chain.basket(actor.token.mint);
        if actor.chain.data(&basket.mint).await?.is_some() {
            return Err(Exit::Conflict
                .because(format!("{} exists already. See `frs basket status`", basket.mint)));
        }

        let mut recipe = Vec::new();
        for (mint, quantity) in &self.component {
            let component = context::snapshot(&actor.chain, *mint).await?;
            recipe.push((component.token, tokens_for(&component, quantity)?));
            actor.components.push(component);
        }
        heed_checks(&actor).await?;
        let new_mint =
            NewMint { uri: self.uri, ..NewMint::new(&self.name, &self.symbol, actor.address) };
        let mut plan = Plan {
            instructions: basket.create_with_mint(&actor, actor.payer, &new_mint, &recipe).await?,
            notes: vec![
                format!("It is named {} ({}).", self.name, self.symbol),
                "Two more transactions, with their own fees, then create its vaults and its lookup table. Their rent is counted below.".into(),
            ],
            later_rent: later_rent(&actor).await?,
            ..Plan::default()
        };
        for component in actor.components.iter().filter(|it| it.mint.compliance.default_frozen) {
            let name = basket::label(component);
            plan.notes.push(match actor.try_thaw(component.token, basket.address).await? {
                Some(_) => format!("One more thaws the vault of {name}."),
                None => format!(
                    "The vault of {name} starts frozen. Nothing can be minted until it is thawed."
                ),
            });
        }
        actor.carry_out_then(&plan, async || {
            if let Err(error) = furnish(&actor).await {
                warn(Name::Node, format!("the basket exists, and has no lookup table yet: {error}. Run `frs basket table {}`", basket.mint));
            } else if let Err(error) = thaw_vaults(&actor).await {
                warn(Name::Node, format!("a vault is still frozen, until the first minting: {error}"));
            }
        })
        .await
    }

    fn check(&self) -> Result<()> {
        let mints = Vec::from_iter(self.component.iter().map(|(mint, _)| mint));
        let twice = mints.iter().enumerate().find(|(index, mint)| mints[..*index].contains(mint));
        let cause = match twice {
            Some((_, mint)) => format!("{mint} is given twice. Give each component once"),
            None if !frs_basket::Basket::COUNTS.contains(&mints.len()) => {
                format!("a basket has two to eight components, and not {}", mints.len())
            }
            None if self.sending.unsigned => {
                "a new mint's own key must sign, and whoever creates a basket has no role in it. Create it with any key".into()
            }
            None => return Ok(()),
        };
        Err(Exit::BadInput.because(cause))
    }
}

/// The recipe never changes, so this is the time to learn whom its holders will have to trust.
async fn heed_checks(actor: &Actor) -> Result<()> {
    let authority = actor.chain.upgrade_authority_of(&actor.chain.basket_program()).await?;
    actor.heed(&checks::basket_upgrade(authority));
    let judgements = actor.chain.judge(&actor.components).await?;
    for (component, judgement) in actor.components.iter().zip(judgements) {
        actor.heed_all(judgement.checks.about(basket::label(component)));
    }
    Ok(())
}

/// Rounded up, so that a basket token starts with no less than was asked for.
fn tokens_for(component: &Snapshot, quantity: &Quantity) -> Result<Tokens> {
    match quantity.asset(component.config.unit())? {
        Asset::ZERO => {
            Err(Exit::BadInput.because(format!("the amount of {} is zero", component.token.mint)))
        }
        asset => component.q()?.tokens_up(asset).map_err(|error| Exit::BadInput.because(error)),
    }
}

/// What does not fit in the first transaction. The first minting creates any vault that is missing.
async fn furnish(actor: &Actor) -> Result<()> {
    let snapshot = actor.chain.basket_snapshot(&actor.chain.basket(actor.token.mint)).await?;
    actor.send_unasked(builder(actor, &snapshot).open_vaults()).await?;
    actor.send_unasked(actor.chain.new_table(&snapshot, actor.payer).await?).await
}

/// Thaws the vaults that a gate admits, each by itself: several would not fit in the first minting.
async fn thaw_vaults(actor: &Actor) -> Result<()> {
    let owner = actor.chain.basket(actor.token.mint).address;
    for component in actor.components.iter().filter(|it| it.mint.compliance.default_frozen) {
        if let Some(thaw) = actor.try_thaw(component.token, owner).await? {
            actor.send_unasked(vec![thaw]).await?;
        }
    }
    Ok(())
}

async fn later_rent(actor: &Actor) -> Result<u64> {
    let (chain, components) = (&actor.chain, actor.components.iter().map(|it| it.token));
    let basket = chain.basket(actor.token.mint);
    match chain.furnishing_rent(&basket, &Vec::from_iter(components), &actor.payer).await {
        Err(frs_client::Error::Refused(refusal)) if refusal.lacks_sol() => {
            actor.warn(Name::Node, "the payer has too little SOL for the vaults and the table, whose rent is therefore not counted");
            Ok(0)
        }
        rent => Ok(rent?),
    }
}

fn component(text: &str) -> Result<(Pubkey, Quantity), String> {
    let (mint, asset) = text
        .rsplit_once('=')
        .ok_or("expected a mint and an amount of its asset, as in MINT=0.03")?;
    Ok((input::address(mint)?, Quantity::parse(asset)?))
}
