//! `frs basket redeem` and `claim`

use anyhow::Result;
use frs_basket::BasketError;
use frs_client::{
    Error, Pubkey,
    basket::{BasketSnapshot, Blocker, Part},
    checks::Name,
};
use frs_math::Tokens;

use super::action::{Action, builder, heed_cover, mask, own_accounts, with_advice};
use crate::{
    context::Context,
    exit::{Exit, Figures},
    input::{self, Portion},
    output::basket::label,
    submit::Actor,
};

/// Holder: burn basket tokens, and get no less of each component than is shown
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
    #[command(flatten)]
    paying: Paying,
}

/// Holder: withdraw the components that you deferred
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs basket claim $BASKET")]
pub struct Claim {
    #[command(flatten)]
    action: Action,
    /// Only this component, even at a loss. May be repeated [default: all that can be paid in full]
    #[arg(long, value_name = "MINT")]
    component: Vec<String>,
    #[command(flatten)]
    paying: Paying,
}

#[derive(clap::Args)]
struct Paying {
    /// A token account of yours to pay its component into. May be repeated [default: your
    /// associated ones]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    to: Vec<Pubkey>,
}

impl Redeem {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let asked = mask(&snapshot, &self.defer)?;
        let to = self.paying.accounts(&actor, &snapshot, !asked).await?;
        let (source, held) =
            crate::commands::action::source(&actor, self.from, self.amount == Portion::All).await?;
        let tokens = self.amount.exactly().unwrap_or(held);
        if tokens > held || held == Tokens::ZERO {
            return Err(Exit::Refused
                .because(format!("too few basket tokens: the account {source} holds {held}")));
        }

        let unpaid = snapshot.paying_nothing(tokens) & !asked;
        for (_, part) in snapshot.parts_in(unpaid) {
            let name = label(&part.token);
            actor.warn(Name::Deferred, format!("{name} is deferred: its vault would pay nothing"));
        }
        let moving = !(asked | unpaid);
        for (_, part) in snapshot.parts_in(moving) {
            let advice = format!("To wait for it to be made good, add --defer {}", part.mint());
            warn_of_loss(&actor, part, part.share.withdrawal(tokens)?, &advice)?;
        }
        heed_cover(&actor, &snapshot, u8::MAX)?;

        let (builder, all) = (builder(&actor, &snapshot), snapshot.mask(|_| true));
        let redeem = async |moving: u8| builder.redeem_to(tokens, source, all & !moving, &to).await;
        let sent = async { actor.submit(&redeem(moving).await?, &[]).await };
        let Err(error) = sent.await else { return Ok(()) };

        // The first two are about the basket tokens themselves, and deferring would not help.
        use BasketError::{BelowMinimum, CpiGuardOn, ZeroAmount};
        let blockers = match (reason(&error), error.downcast_ref()) {
            (Some(CpiGuardOn | ZeroAmount | BelowMinimum), _) => Vec::new(),
            (_, Some(Error::Refused(_) | Error::Hook { .. } | Error::Gate { .. })) => {
                actor.chain.blockers(&snapshot, &actor.payer, moving, redeem).await?
            }
            _ => Vec::new(),
        };
        if blockers.is_empty() {
            return Err(explain(error, &actor, &snapshot, moving).await);
        }
        let options = String::from_iter(blockers.iter().map(|it| format!(" --defer {}", it.mint)));
        Err(Exit::Refused.because(format!(
            "{}. To get the rest now, and claim that later, add{options}",
            describe(&snapshot, &blockers).join("; ")
        )))
    }
}

impl Claim {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let named = mask(&snapshot, &self.component)?;
        let Some(claim) = actor.chain.claim(&snapshot.basket, &actor.address).await? else {
            return actor.nothing_due();
        };
        let held = claim.tokens.iter().rev().fold(0, |mask, it| mask << 1 | u8::from(*it != 0));
        let wanted = if named == 0 { held } else { held & named };
        if wanted == 0 {
            return actor.nothing_due();
        }
        let to = self.paying.accounts(&actor, &snapshot, wanted).await?;

        let (builder, short) = (builder(&actor, &snapshot), wanted & snapshot.short() & !named);
        let withdraw = async |chosen: u8| builder.claim_to(&claim, chosen, &to).await;
        let tried = wanted & !short;
        let blockers = actor.chain.blockers(&snapshot, &actor.payer, tried, withdraw).await?;
        let chosen =
            tried & !snapshot.mask(|part| blockers.iter().any(|it| it.mint == part.mint()));

        let mut waiting = describe(&snapshot, &blockers);
        for (index, part) in snapshot.parts_in(short) {
            let due = Tokens(claim.tokens[index]);
            waiting.push(format!(
                "the vault of {} is short, and would pay {} of your {due} tokens (to take that and lose the rest, add --component {})",
                label(&part.token),
                part.vault.payout(due)?,
                part.mint()
            ));
        }
        let waiting = format!("{}. That stays deferred", waiting.join("; "));
        if chosen == 0 {
            return Err(Exit::Refused.because(waiting));
        } else if chosen != wanted {
            actor.warn(Name::Deferred, waiting);
        }
        for (index, part) in snapshot.parts_in(chosen) {
            let advice = "To wait for it to be made good, do not name it";
            warn_of_loss(&actor, part, Tokens(claim.tokens[index]), advice)?;
        }
        heed_cover(&actor, &snapshot, chosen)?;

        match actor.submit(&withdraw(chosen).await?, &[]).await {
            Ok(()) => Ok(()),
            Err(error) => Err(explain(error, &actor, &snapshot, chosen).await),
        }
    }
}

impl Paying {
    /// Each account after its mint, which must be that of a component that is to be `paid`.
    async fn accounts(
        &self,
        actor: &Actor,
        snapshot: &BasketSnapshot,
        paid: u8,
    ) -> Result<Vec<(Pubkey, Pubkey)>> {
        let to = own_accounts(actor, snapshot, "--to", &self.to).await?;
        let unused = snapshot.mask(|part| to.iter().any(|(mint, _)| *mint == part.mint())) & !paid;
        match snapshot.parts_in(unused).next() {
            Some((_, part)) => Err(Exit::BadInput.because(format!(
                "--to names an account for {}, of which nothing is paid now",
                label(&part.token)
            ))),
            None => Ok(to),
        }
    }
}

fn warn_of_loss(actor: &Actor, part: &Part, due: Tokens, advice: &str) -> Result<()> {
    let (lost, name) = (due.minus(part.vault.payout(due)?).unwrap_or_default(), label(&part.token));
    if lost != Tokens::ZERO {
        let loss = format!("you lose {lost} tokens of {name} for good, since its vault is short");
        actor.warn(Name::Loss, format!("{loss}. {advice}"));
    }
    Ok(())
}

fn reason(error: &anyhow::Error) -> Option<BasketError> {
    let Some(Error::Refused(refusal)) = error.downcast_ref() else { return None };
    refusal.basket_reason
}

/// Names the vaults, of those `moving`, that have been drained since the snapshot that was `shown`.
async fn explain(
    error: anyhow::Error,
    actor: &Actor,
    shown: &BasketSnapshot,
    moving: u8,
) -> anyhow::Error {
    if reason(&error) != Some(BasketError::BelowMinimum) {
        return with_advice(error, shown);
    }
    let Ok(now) = actor.chain.basket_snapshot(&shown.basket).await else { return error };
    let is_drained = |(at, it): &(usize, &Part)| !it.vault.is_as_sound_as(shown.parts[*at].vault);
    let drained = now.parts_in(moving).filter(is_drained).map(|(_, it)| {
        format!("The vault of {} now lacks {} tokens", label(&it.token), it.vault.shortfall())
    });
    match Vec::from_iter(drained).join(". ") {
        figures if figures.is_empty() => error,
        figures => error.context(Figures(figures)),
    }
}

fn describe(snapshot: &BasketSnapshot, blockers: &[Blocker]) -> Vec<String> {
    let each = snapshot.parts.iter().filter_map(|part| {
        let cause = &blockers.iter().find(|it| it.mint == part.mint())?.cause;
        let is_frozen =
            matches!(cause, Error::Refused(it) if it.basket_reason == Some(BasketError::AccountFrozen));
        let cause = match is_frozen && !part.is_vault_frozen {
            true => "your account for it is frozen (you can give another with --to)".into(),
            false => cause.to_string(),
        };
        Some(format!("{} cannot move: {}", label(&part.token), cause.split(". ").next()?))
    });
    each.collect()
}
