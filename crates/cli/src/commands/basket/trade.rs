//! `frs basket mint`, `redeem` and `claim`

use anyhow::Result;
use frs_basket::BasketError;
use frs_client::{
    Error, Pubkey,
    basket::{BasketSnapshot, Blocker, Part},
};
use frs_math::Tokens;

use super::{Action, builder, mask, with_advice};
use crate::{
    context::Context,
    exit::{Exit, Figures},
    input::{self, Portion},
    output::basket::label,
    submit::Plan,
};

/// Anyone: pay in each component, and get basket tokens
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs basket mint $BASKET 100")]
pub struct Mint {
    #[command(flatten)]
    action: Action,
    /// The basket tokens to mint
    #[arg(value_parser = input::amount::<Tokens>)]
    amount: Tokens,
}

/// Holder: burn basket tokens, and get each component
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  frs basket redeem $BASKET 100\n  frs basket redeem $BASKET ALL --defer $GOLD"
)]
pub struct Redeem {
    #[command(flatten)]
    action: Action,
    /// The basket tokens to burn, or ALL
    #[arg(value_parser = input::portion(input::amount::<Tokens>))]
    amount: Portion<Tokens>,
    /// A component to claim later, and not take now. May be repeated
    #[arg(long, value_name = "MINT")]
    defer: Vec<String>,
    /// The token account to burn from [default: your associated one, or your only one]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    from: Option<Pubkey>,
}

/// Holder: withdraw the components that you deferred
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs basket claim $BASKET")]
pub struct Claim {
    #[command(flatten)]
    action: Action,
    /// Only this component. May be repeated [default: all that can move]
    #[arg(long, value_name = "MINT")]
    component: Vec<String>,
}

impl Mint {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let (mut sources, mut lacking) = (Vec::new(), Vec::new());
        for part in &snapshot.parts {
            let (source, held) =
                actor.chain.source(&part.token.token, &actor.address, false).await?;
            let needed = part.share.deposit(self.amount).map_err(Error::from)?;
            if held < needed {
                lacking.push(format!(
                    "{needed} tokens of {}, and you have {held}",
                    label(&part.token)
                ));
            }
            sources.push(source);
        }
        if !lacking.is_empty() {
            return Err(Exit::Refused
                .because(format!("too few tokens: it takes {}", lacking.join("; and "))));
        }

        let instructions = builder(&actor, &snapshot).mint(self.amount, &sources).await?;
        actor.submit(&instructions, &[]).await.map_err(|error| {
            let refused = error.downcast_ref().and_then(|error| snapshot.refused_in_mint(error));
            match refused {
                Some(part) => error.context(Figures(blame(&snapshot, part))),
                None => with_advice(error, &snapshot),
            }
        })
    }
}

fn blame(snapshot: &BasketSnapshot, part: &Part) -> String {
    let (name, vault) = (label(&part.token), snapshot.basket.vault(&part.mint()));
    match part.vault.shortfall() {
        Tokens::ZERO if part.is_vault_frozen => {
            format!("That is {name}: its vault {vault} is frozen")
        }
        Tokens::ZERO => format!("That is {name}"),
        missing => format!("That is {name}: its vault {vault} lacks {missing} tokens"),
    }
}

impl Redeem {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let deferred = mask(&snapshot, &self.defer)?;
        let (source, held) =
            crate::commands::source(&actor, self.from, self.amount == Portion::All).await?;
        let tokens = self.amount.exactly().unwrap_or(held);
        if tokens > held || held == Tokens::ZERO {
            return Err(Exit::Refused
                .because(format!("too few basket tokens: the account {source} holds {held}")));
        }

        let (builder, all) = (builder(&actor, &snapshot), snapshot.mask(|_| true));
        let redeem = async |moving: u8| builder.redeem(tokens, source, all & !moving).await;
        let sent = async { actor.submit(&redeem(!deferred).await?, &[]).await };
        let Err(error) = sent.await else { return Ok(()) };

        // These two are about the basket tokens themselves, and deferring would not help.
        let blockers = match error.downcast_ref() {
            Some(Error::Refused(it))
                if matches!(
                    it.basket_reason,
                    Some(BasketError::CpiGuardOn | BasketError::ZeroAmount)
                ) =>
            {
                Vec::new()
            }
            Some(Error::Refused(_) | Error::Hook { .. }) => {
                actor.chain.blockers(&snapshot, &actor.payer, !deferred, redeem).await?
            }
            _ => Vec::new(),
        };
        if blockers.is_empty() {
            return Err(with_advice(error, &snapshot));
        }
        let options = String::from_iter(blockers.iter().map(|it| format!(" --defer {}", it.mint)));
        Err(Exit::Refused.because(format!(
            "{}. To get the rest now, and claim that later, add{options}",
            describe(&snapshot, &blockers)
        )))
    }
}

impl Claim {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let named =
            if self.component.is_empty() { u8::MAX } else { mask(&snapshot, &self.component)? };
        let Some(claim) = actor.chain.claim(&snapshot.basket, &actor.address).await? else {
            return actor.nothing_due();
        };
        let wanted = named
            & claim.tokens.iter().rev().fold(0, |mask, tokens| mask << 1 | u8::from(*tokens != 0));
        if wanted == 0 {
            return actor.nothing_due();
        }

        let builder = builder(&actor, &snapshot);
        let withdraw = async |chosen: u8| builder.claim(&claim, chosen).await;
        let blockers = actor.chain.blockers(&snapshot, &actor.payer, wanted, withdraw).await?;
        let chosen =
            wanted & !snapshot.mask(|part| blockers.iter().any(|it| it.mint == part.mint()));
        let waiting = format!("{}. That stays deferred", describe(&snapshot, &blockers));
        if chosen == 0 {
            return Err(Exit::Refused.because(waiting));
        } else if chosen != wanted {
            actor.warn(frs_client::checks::Name::Vault, waiting);
        }
        let plan = Plan { instructions: withdraw(chosen).await?, ..Plan::default() };
        actor.carry_out(&plan).await.map_err(|error| with_advice(error, &snapshot))
    }
}

fn describe(snapshot: &BasketSnapshot, blockers: &[Blocker]) -> String {
    let each = snapshot.parts.iter().filter_map(|part| {
        let cause = blockers.iter().find(|it| it.mint == part.mint())?.cause.to_string();
        Some(format!("{} cannot move: {}", label(&part.token), cause.split(". ").next()?))
    });
    each.collect::<Vec<_>>().join("; ")
}
