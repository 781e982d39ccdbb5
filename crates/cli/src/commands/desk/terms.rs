//! `frs desk open` and `set`

use anyhow::Result;
use frs_client::{
    AccountSource, Pubkey, Use,
    checks::Name,
    desk::{Amendment, Builder, Desk, DeskTerms},
};

use super::action::{Action, standing};
use crate::{
    context::Context,
    exit::Exit,
    input::{self, Quantity, Quoted},
    output::{desk::identity_json, text::short},
    submit::{Actor, Plan},
};

/// Anyone: open a desk for a token and one cash, and be its owner
#[derive(clap::Args)]
#[command(after_help = "Example:
  frs desk open $MINT --cash $USDC --pricer $PRICER --floor 2500 --ceiling 2800 --daily-limit 100oz")]
pub struct Open {
    #[command(flatten)]
    action: crate::commands::action::Action,
    /// The mint of the token that customers pay in, of either token program
    #[arg(long, value_name = "MINT", value_parser = input::address)]
    cash: Pubkey,
    /// The key that posts prices
    #[arg(long, value_name = "KEY", value_parser = input::address)]
    pricer: Pubkey,
    /// The lowest ask, in cash for one unit of the asset
    #[arg(long, value_name = "PRICE", value_parser = Quoted::parse)]
    floor: Quoted,
    /// The highest bid. At 0 the desk never buys
    #[arg(long, value_name = "PRICE", value_parser = Quoted::parse)]
    ceiling: Quoted,
    /// The most asset that customers may buy in any 24 hours, and likewise sell; or `none`
    #[arg(long, value_name = "ASSET", value_parser = Quantity::cap)]
    daily_limit: Quantity,
    /// Tells apart your desks for the same token and cash. Give that of a closed desk to get back what
    /// was left in it [default: the chain's time]
    #[arg(long, value_name = "NUMBER")]
    id: Option<u64>,
}

/// Owner: change a desk's pricer or bounds, at once
#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("terms").args(["pricer", "floor", "ceiling", "daily_limit"]).required(true).multiple(true),
    after_help = "Examples:\n  frs desk set $DESK --floor 2600 --ceiling 2900\n  frs desk set $DESK --pricer $PRICER"
)]
pub struct Set {
    #[command(flatten)]
    action: Action,
    /// The key that posts prices. The old one's quote ends
    #[arg(long, value_name = "KEY", value_parser = input::address)]
    pricer: Option<Pubkey>,
    /// The lowest ask. A quote below it ends
    #[arg(long, value_name = "PRICE", value_parser = Quoted::parse)]
    floor: Option<Quoted>,
    /// The highest bid. A quote above it ends
    #[arg(long, value_name = "PRICE", value_parser = Quoted::parse)]
    ceiling: Option<Quoted>,
    /// The most asset each way in any 24 hours, or `none`. At 0 nothing trades
    #[arg(long, value_name = "ASSET", value_parser = Quantity::cap)]
    daily_limit: Option<Quantity>,
}

impl Open {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (mut actor, snapshot) = self.action.open(context).await?;
        let (unit, chain) = (snapshot.config.unit(), &actor.chain);
        let terms = DeskTerms {
            pricer: self.pricer,
            floor: self.floor.per(unit)?,
            ceiling: self.ceiling.per(unit)?,
            daily_limit: self.daily_limit.asset(unit)?.0,
        };
        let cash = chain.cash(self.cash).await?;
        let desk = match self.id {
            Some(id) => Desk::under(chain.desk_program(), actor.token, &cash, actor.address, id),
            None => chain.new_desk(actor.token, &cash, actor.address).await?,
        };
        if chain.desk(&desk.address).await.is_ok() {
            return Err(Exit::BadInput
                .because(format!("{} is open already. See `frs desk status`", desk.address)));
        }

        actor.subject = identity_json(&desk);
        actor.heed(&cash.check());
        actor.heed(&cash.check_delegate());
        warn_of_one_key(&actor, self.pricer);
        let mut notes = [vec![exposure(&terms, unit)], standing(&snapshot, &desk)].concat();
        for (controls, vault) in
            [(snapshot.mint.compliance, desk.token_vault), (cash.compliance, desk.cash_vault)]
        {
            let advice = "Have it thawed, or have the mint's gate admit the desk";
            let note = format!("Its vault {vault} starts frozen. {advice}.");
            notes.extend(controls.default_frozen.then_some(note));
        }
        let party = desk.party(actor.address);
        let builder = Builder { accounts: &actor, desk, party, payer: actor.payer };
        actor.submit(&builder.open(terms).await?, &notes).await
    }
}

impl Set {
    pub async fn run(self, context: &Context) -> Result<()> {
        let it = self.action.open(context).await?;
        let (actor, now) = (&it.actor, it.snapshot.state.terms());
        let price = |given: Option<Quoted>| given.map(|price| price.per(&actor.unit)).transpose();
        let mut amendment = Amendment::default();
        (amendment.floor, amendment.ceiling) = (price(self.floor)?, price(self.ceiling)?);
        amendment.daily_limit = Quantity::optional(&self.daily_limit, &actor.unit)?;
        amendment.pricer = self.pricer;
        if let Some(pricer) = self.pricer {
            actor.vet(&actor.token, &pricer, Use::Role, "pricer").await?;
            warn_of_one_key(actor, pricer);
        }
        let instructions = vec![it.snapshot.desk.set(actor.address, amendment)];
        let notes = vec![exposure(&amendment.applied_to(now), &actor.unit)];
        it.carry_out(Plan { instructions, notes, ..Plan::default() }).await
    }
}

fn warn_of_one_key(actor: &Actor, pricer: Pubkey) {
    if pricer == actor.address {
        actor.warn(Name::Keys, "the pricer is the owner, so the bounds do not hold its thief");
    }
}

/// What the terms put at stake.
fn exposure(terms: &DeskTerms, unit: &str) -> String {
    let (floor, ceiling) = (short(terms.floor), short(terms.ceiling));
    let (bought, sold) = match terms.daily_limit {
        u64::MAX => ("the whole stock".into(), "for all the cash"),
        limit => (format!("up to {} {unit} a day", short(limit)), "as much"),
    };
    let mut sentence = format!("A pricer's thief can buy {bought} at {floor}");
    if terms.ceiling != 0 {
        sentence += &format!(", and sell {sold} at {ceiling}");
    }
    match frs_client::desk::exposure(terms) {
        Some(cash) => format!(
            "{sentence}. While the market is between the two, that takes at most {cash} of cash a day."
        ),
        None => format!("{sentence}, whatever the market's price is."),
    }
}
