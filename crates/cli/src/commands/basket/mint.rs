//! `frs basket mint`

use anyhow::Result;
use frs_client::{
    Error, Pubkey,
    basket::{BasketSnapshot, Part},
};
use frs_math::Tokens;

use super::action::{Action, builder, heed_cover, own_accounts, with_advice};
use crate::{
    context::Context,
    exit::{Exit, Figures},
    input,
    output::basket::label,
    submit::Actor,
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
    /// A token account to pay its component from. May be repeated [default: your associated ones,
    /// or your only ones]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    from: Vec<Pubkey>,
}

impl Mint {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let from = own_accounts(&actor, &snapshot, "--from", &self.from).await?;
        let (mut sources, mut lacking) = (Vec::new(), Vec::new());
        for part in &snapshot.parts {
            let (source, held) = source(&actor, part, &from).await?;
            let needed = part.share.deposit(self.amount).map_err(Error::from)?;
            if held < needed {
                let name = label(&part.token);
                lacking.push(format!("{needed} tokens of {name}, and you have {held} in {source}"));
            }
            sources.push(source);
        }
        if !lacking.is_empty() {
            return Err(Exit::Refused.because(format!(
                "too few tokens: it takes {}. If they are in another account, give that with --from",
                lacking.join("; and ")
            )));
        }

        heed_cover(&actor, &snapshot, u8::MAX)?;
        let instructions = builder(&actor, &snapshot).mint(self.amount, &sources).await?;
        let Err(error) = actor.submit(&instructions, &[]).await else { return Ok(()) };

        // A vault may have changed while the prompt waited.
        let snapshot = actor.chain.basket_snapshot(&snapshot.basket).await.unwrap_or(snapshot);
        Err(match error.downcast_ref().and_then(|error| snapshot.refused_in_mint(error)) {
            Some(part) => error.context(Figures(blame(&snapshot, part))),
            None => with_advice(error, &snapshot),
        })
    }
}

async fn source(actor: &Actor, part: &Part, from: &[(Pubkey, Pubkey)]) -> Result<(Pubkey, Tokens)> {
    let given = from.iter().find(|(mint, _)| *mint == part.mint()).map(|(_, account)| *account);
    crate::commands::action::source_of(actor, &part.token.token, given, false).await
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
