//! `frs bridge`

use std::path::PathBuf;

use anyhow::Result;
use frs_client::{
    Error, Pubkey,
    bridge::{self, Recipient},
    checks::{Name, State},
};
use serde_json::json;

use super::action::Action;
use crate::{
    context::{Context, Subject, subject},
    exit::Exit,
    input::{self, Routes},
    output::{self, checks, merged, table::fields, text::time},
};

/// The token on other chains
#[derive(clap::Subcommand)]
pub enum Bridge {
    Publish(Publish),
    Status(Status),
}

/// Anyone: send the token's schedule to its feed on another chain
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs bridge publish $MINT --routes routes.toml --to ethereum")]
pub struct Publish {
    #[command(flatten)]
    action: Action,
    /// The file that describes the routes
    #[arg(long, env = "FRS_ROUTES", hide_env_values = true, value_name = "FILE")]
    routes: PathBuf,
    /// The route's name [default: the token's only one]
    #[arg(long, value_name = "NAME")]
    to: Option<String>,
}

/// Set the escrow against the supplies abroad, and show q on both chains. Needs no key
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs bridge status $MINT --routes routes.toml")]
pub struct Status {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// The file that describes the routes
    #[arg(long, env = "FRS_ROUTES", hide_env_values = true, value_name = "FILE")]
    routes: PathBuf,
}

impl Bridge {
    pub async fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Publish(command) => command.run(context).await,
            Self::Status(command) => command.run(context).await,
        }
    }
}

impl Publish {
    async fn run(self, context: &Context) -> Result<()> {
        let file = Routes::read(&self.routes)?;
        let routes = file.of(&self.action.mint)?;
        let named =
            routes.iter().filter(|route| self.to.as_ref().is_none_or(|name| *name == route.name));
        let [route] = named.collect::<Vec<_>>()[..] else {
            let names = Vec::from_iter(routes.iter().map(|route| route.name.as_str())).join(", ");
            return Err(Exit::BadInput.because(format!("choose a route with --to: {names}")));
        };

        let (mut actor, _) = self.action.open(context).await?;
        actor.chain = actor.chain.with_beacon_program(file.beacon);
        match Recipient::read(&actor.chain, route).await {
            // This message is the cure for a feed that is empty, or behind.
            Ok(Recipient { checks, .. }) => checks
                .iter()
                .filter(|it| it.name == Name::FeedVerifier || it.state != State::Doubtful)
                .for_each(|check| actor.heed(check)),
            Err(error @ Error::Route { .. }) => return Err(error.into()),
            Err(error) => {
                actor.warn(Name::FeedSource, format!("the feed could not be checked: {error}"))
            }
        }
        let unpaid = route
            .paymaster
            .is_none()
            .then(|| "No paymaster is named, so you must relay it yourself.".to_owned());
        actor
            .submit(&[route.publish(file.beacon, &actor.token, actor.payer)], unpaid.as_slice())
            .await
    }
}

impl Status {
    async fn run(self, context: &Context) -> Result<()> {
        let file = Routes::read(&self.routes)?;
        let (routes, chain) =
            (file.of(&self.mint)?, context.chain()?.with_beacon_program(file.beacon));
        let (bridge, mut list, now, q) = match subject(&chain, self.mint).await? {
            Subject::Token(home) => (
                bridge::Bridge::read(&chain, &home, &routes).await?,
                frs_client::checks::of_token(&home, chain.upgrade_authority().await?)?,
                home.time,
                Some((home.q()?.to_string(), home.config.unit().to_owned())),
            ),
            Subject::Basket(home) => (
                bridge::Bridge::read_basket(&chain, &home, &routes).await?,
                chain.judge_basket(&home).await?.0,
                home.time(),
                None,
            ),
        };
        list.extend(bridge.checks());
        output::note_all(&list);

        let here = q.as_ref().map(|(q, unit)| ("q here", format!("{q} {unit}")));
        let (q, unit) = q.unzip();
        let heading = [("Mint", self.mint.to_string()), ("Chain time", time(now))];
        let mut sections = vec![fields(heading.into_iter().chain(here))];
        sections.extend(output::bridge::sections(&bridge, unit.as_deref().unwrap_or_default()));
        let verdict = ("Verdict", checks::verdict(&list));
        sections.push(fields(checks::lines(&list).into_iter().chain([verdict])));

        let fault = list.objection().filter(|check| check.state == State::Fails);
        let json = json!({
            "mint": self.mint.to_string(), "time": time(now), "q": q, "unit": unit,
            "verdict": list.verdict().name(), "fault": fault.map(ToString::to_string),
            "escrows": output::bridge::json(&bridge),
        });
        context.output.show(sections.join("\n\n"), &merged(json, checks::json(&list)))?;
        checks::conclude(&list)
    }
}
