//! `frs bridge`

use std::path::PathBuf;

use anyhow::Result;
use frs_client::{AccountSource, Pubkey, bridge};
use serde_json::json;

use super::Action;
use crate::{
    context::{self, Context},
    exit::Exit,
    input::{self, Routes},
    output::{self, table::fields, text::time},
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
    /// The token's mint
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
        if actor.chain.data(&frs_beacon::MAILBOX).await?.is_none() {
            return Err(Exit::BadInput.because(format!(
                "Hyperlane's mailbox {} is not on this chain. Check --url",
                frs_beacon::MAILBOX
            )));
        }
        if let Some(bridge::Paymaster { program, account, overhead, .. }) = route.paymaster {
            for address in [program, account].into_iter().chain(overhead) {
                if actor.chain.data(&address).await?.is_none() {
                    return Err(Exit::BadInput.because(format!(
                        "{}: its paymaster's {address} is not on this chain",
                        route.name
                    )));
                }
            }
        }
        // A message that the feed turns down is paid for all the same.
        match async { actor.chain.far_chain(route).await?.feed().await }.await {
            Ok(feed) if (feed.mint, feed.beacon) == (route.mint, file.beacon) => {}
            Ok(feed) => {
                return Err(Exit::BadInput.because(format!(
                    "{}: its feed is for the mint {} and the beacon {}",
                    route.name, feed.mint, feed.beacon
                )));
            }
            Err(error @ frs_client::Error::Route { .. }) => return Err(error.into()),
            Err(error) => actor.warn(
                frs_client::checks::Name::Route,
                format!("the feed could not be checked: {error}"),
            ),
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
        let home = context::snapshot(&chain, self.mint).await?;
        let bridge = bridge::Bridge::read(&chain, &home, &routes).await?;

        let (q, unit, fault) = (home.q()?, home.config.unit(), bridge.fault());
        let lines = [
            ("Mint", self.mint.to_string()),
            ("Chain time", time(home.time)),
            ("q here", format!("{q} {unit}")),
        ];
        let warnings = bridge.warnings.iter().map(|warning| ("Warning", warning.clone()));
        let mut sections = vec![fields(
            lines.into_iter().chain(fault.clone().map(|it| ("Fault", it))).chain(warnings),
        )];
        sections.extend(output::bridge::sections(&bridge, &home));
        let json = json!({
            "mint": self.mint.to_string(), "time": time(home.time), "q": q.to_string(), "unit": unit, "fault": fault,
            "escrows": output::bridge::json(&bridge), "warnings": bridge.warnings,
        });
        context.output.show(sections.join("\n\n"), &json)?;
        conclude(&bridge)
    }
}

/// More abroad than in escrow, or supplies that were not counted, as an error with its own exit code.
fn conclude(bridge: &bridge::Bridge) -> Result<()> {
    let failed = bridge.fault().map(|fault| Exit::AuditFailed.because(fault));
    failed.or(bridge.blind_spot().map(|cause| Exit::Incomplete.because(cause))).map_or(Ok(()), Err)
}
