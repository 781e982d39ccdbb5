//! `frs create`

pub mod spec;

use std::path::PathBuf;

use anyhow::Result;
use frs_client::{AccountSource, MintInfo, Pubkey, checks::Name};
use frs_math::{Policy, Rate, Schedule};
use spec::Spec;

use crate::{
    context::Context,
    exit::Exit,
    input::{self, Key},
    output::text::{holder, percent},
    submit::{Actor, Sending},
};

const NEW_MINT: &str = "a new mint's own key must sign, and no role need. Either create the token \
    with any key, and name the vault with --admin and --issuer; or make the mint first, with the \
    vault as its mint authority, and propose --adopt";

/// Create a token with a new mint, or adopt a Token-2022 mint whose authority you hold
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs create --name 'Vault Silver' --symbol XAGV --asset silver --unit g --rate 0.3% --rollover yearly --attestor $ATTESTOR --guardian $GUARDIAN
  frs create --file token.toml
  frs create --adopt $MINT --rate 30bps --rollover yearly")]
pub struct Create {
    /// A TOML file of the options below, by their long names. Options given here win
    #[arg(long, value_name = "FILE")]
    file: Option<PathBuf>,
    /// Adopt this mint: its supply is taken as backed one for one, and its mint authority passes to FRS for good
    #[arg(long, value_name = "MINT", value_parser = input::address)]
    adopt: Option<Pubkey>,
    /// The keypair file whose address the new mint takes [default: a new one]
    #[arg(long, value_name = "FILE", conflicts_with = "adopt")]
    mint_keypair: Option<String>,
    #[command(flatten)]
    sending: Sending,
    #[command(flatten)]
    spec: Spec,
}

impl Create {
    pub async fn run(self, context: &Context) -> Result<()> {
        let spec = match &self.file {
            Some(path) => self.spec.or(Spec::read(path)?),
            None => self.spec,
        };
        match self.adopt {
            Some(mint) => adopt(context, self.sending, &spec, mint).await,
            None => create(context, self.sending, &spec, self.mint_keypair).await,
        }
    }
}

async fn create(
    context: &Context,
    sending: Sending,
    spec: &Spec,
    mint: Option<String>,
) -> Result<()> {
    if sending.unsigned && mint.is_none() {
        return Err(Exit::BadInput.because(NEW_MINT));
    }
    let mint = Key::of_new_mint(mint.as_deref())?;
    let mut actor = sending.actor(context, mint.address(), vec![mint]).await?;
    if sending.unsigned {
        actor.warn(
            Name::Proposal,
            format!("a multisig could approve this and never execute it: {NEW_MINT}"),
        );
    }
    let terms = settle_terms(&mut actor, spec).await?;
    let new_mint = spec.new_mint(terms.admin)?;
    if actor.chain.data(&actor.token.mint).await?.is_some() {
        return Err(Exit::Conflict.because(format!(
            "{} exists already. See `frs status`, or use --adopt",
            actor.token.mint
        )));
    }

    let controls = new_mint.compliance;
    let mut notes = vec![
        rollover_note(terms.rollover).to_owned(),
        format!("Its mint is new, and named {} ({}).", new_mint.name, new_mint.symbol),
    ];
    if controls != Default::default() {
        let keys = [
            controls.freeze_authority,
            controls.pause_authority,
            controls.permanent_delegate,
            controls.transfer_hook,
        ];
        let [freeze, pause, delegate, hook] = keys.map(holder);
        notes.push(format!("Freeze authority {freeze}; pause authority {pause}; permanent delegate {delegate}; transfer hook {hook}."));
    }
    let (resolver, denomination) = (actor.resolver(), spec.denomination());
    let create = resolver.create_with_heir(&new_mint, terms, denomination, spec.heir()).await?;
    actor.submit(&create, &notes).await
}

async fn adopt(context: &Context, sending: Sending, spec: &Spec, mint: Pubkey) -> Result<()> {
    if spec.describes_a_mint() {
        return Err(Exit::BadInput.because(
            "an adopted mint keeps its own name and controls. Leave out the options for a new mint",
        ));
    }
    let mut actor = sending.actor(context, mint, Vec::new()).await?;
    let terms = settle_terms(&mut actor, spec).await?;
    let found = actor.chain.data(&mint).await?.and_then(|data| MintInfo::unpack(&data).ok());
    let found =
        found.ok_or_else(|| Exit::BadInput.because(format!("there is no mint at {mint}")))?;

    if found.name.is_empty() && found.metadata_authority.is_none() {
        let cause = "the mint holds no metadata, and only its mint authority can add any. So once it is adopted, it can never have a name or a symbol of its own";
        actor.warn(Name::Metadata, cause);
    }
    let note = format!(
        "Its supply when this executes, now {} tokens, is taken as backed one for one. You give up the mint authority for good.",
        found.supply
    );
    let (resolver, denomination) = (actor.resolver(), spec.denomination());
    let adopt = resolver.adopt_with_heir(actor.address, terms, denomination, spec.heir()).await?;
    actor.submit(&[adopt], &[rollover_note(terms.rollover).to_owned(), note]).await
}

fn rollover_note(rollover: frs::Rollover) -> &'static str {
    match rollover {
        frs::Rollover::Yearly => "The rollover is for ever.",
        frs::Rollover::Never => {
            "The rollover is for ever. With never, what holders pay creeps above the rate: give --rollover yearly if the token is to last more than a few years."
        }
    }
}

/// The new token's terms, with a warning of anything in them that cannot be undone and may surprise.
async fn settle_terms(actor: &mut Actor, spec: &Spec) -> Result<frs::Terms> {
    let terms @ frs::Terms { interval, rollover, rate, rate_cap, .. } =
        spec.terms(actor.address)?;
    if rate > rate_cap {
        return Err(Exit::Refused.because(format!(
            "the rate is above the token's cap of {}. Choose a lower one, or a --rate-cap of up to {}",
            percent(Rate(rate_cap)),
            percent(Policy::MAX_RATE_CAP)
        )));
    }
    let schedule =
        Schedule::new(interval.into(), rollover.into(), Rate(rate), actor.chain.clock().await?)?;
    actor.heed(&frs_client::checks::floor(&schedule));
    if let frs::Denomination { asset: Some(_), unit: None } = spec.denomination() {
        actor.warn(Name::Unit, "it states no --unit, so it is shown in troy ounces for ever");
    }
    if spec.heir() == Some(terms.admin) {
        actor.warn(
            Name::Keys,
            "the heir is the admin's own key, and would be lost or stolen with it",
        );
    }
    actor.unit = spec.unit().into();
    Ok(terms)
}
