//! `frs request fulfil`

use anyhow::Result;
use frs::{Order, Request};
use frs_client::{Intent, Snapshot, checks::Name};
use frs_math::{Asset, Q, Tokens};

use super::which::Which;
use crate::{
    context::Context,
    exit::Exit,
    input::Quantity,
    order::{OrderOptions, Priced},
    submit::{Actor, Plan},
};

/// Issuer: burn a request's tokens, for asset that leaves the vault
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs request fulfil $MINT --holder $WALLET --id 1 --sequence 42 --reference delivery-1
  frs request fulfil $MINT --holder $WALLET --id 2 --asset 398.710 --reference bar-AB1234")]
pub struct Fulfil {
    #[command(flatten)]
    which: Which,
    /// Deliver exactly this much, and return the tokens that it does not take [default: what a
    /// request for asset asks for; for any other, all its tokens are burned]
    #[arg(long, value_name = "AMOUNT", value_parser = Quantity::parse, conflicts_with = "min_asset")]
    asset: Option<Quantity>,
    /// Refuse if the tokens give less asset [default: what they give at the deadline]
    #[arg(long, value_name = "AMOUNT", value_parser = Quantity::parse)]
    min_asset: Option<Quantity>,
    #[command(flatten)]
    order: OrderOptions,
}

impl Fulfil {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.which.action.open(context).await?;
        let address = self.which.address(&actor);
        let asset = Quantity::optional(&self.asset, &actor.unit)?;
        let min_asset = Quantity::optional(&self.min_asset, &actor.unit)?;
        let open = actor.chain.request(&address).await?;
        let sequence = self.which.sequence.or(open.as_ref().map(|request| request.sequence));
        let intent = Intent::fulfil(address, sequence, asset);

        let build = async |order, last_q: Q| {
            let request = self.which.check(&actor, open)?;
            let asked = request.is_for_asset().then_some(Asset(request.min_asset));
            match (asset.or(asked), min_asset) {
                (Some(asset), None) => by_asset(&actor, &snapshot, &request, order, asset).await,
                (Some(asset), Some(_)) => Err(Exit::BadInput.because(format!(
                    "the request is for {asset} {}, so --min-asset has no use. Leave it out, or give --asset",
                    actor.unit
                ))),
                (None, _) => {
                    let min_asset = min_asset.unwrap_or(last_q.asset_down(Tokens(request.tokens))?);
                    by_tokens(&actor, &snapshot, &request, order, min_asset)
                }
            }
        };
        self.order.place(&actor, &snapshot, intent, build).await
    }
}

/// Burns all the request's tokens.
fn by_tokens(
    actor: &Actor,
    snapshot: &Snapshot,
    request: &Request,
    order: Order,
    min_asset: Asset,
) -> Result<Priced> {
    let fulfil = actor.token.fulfil_request(actor.address, actor.payer, request, order, min_asset);
    let (tokens, least) = (Tokens(request.tokens), min_asset.max(Asset(request.min_asset)));
    let notes = Vec::from_iter(actor.cover(snapshot, snapshot.q()?.asset_down(tokens)?)?);
    Ok(Priced {
        plan: Plan { instructions: vec![fulfil], notes, ..Plan::default() },
        bound: format!("at least {min_asset} {}", actor.unit),
        holds_at: stand_for(tokens, least),
    })
}

/// Burns what `asset` takes, and returns the change.
async fn by_asset(
    actor: &Actor,
    snapshot: &Snapshot,
    request: &Request,
    order: Order,
    asset: Asset,
) -> Result<Priced> {
    let (unit, asked, tokens) = (&actor.unit, Asset(request.min_asset), Tokens(request.tokens));
    let burned = snapshot.q()?.tokens_up(asset).unwrap_or(tokens);
    let instructions =
        actor.resolver().fulfil_asset(actor.address, request, order, asset, burned).await?;
    if request.is_for_asset() && asset > asked {
        let cause = format!("that is MORE than the {asked} {unit} that the holder asked for");
        actor.warn(Name::MoreThanAsked, cause);
    }
    let notes = Vec::from_iter(actor.cover(snapshot, asset)?);
    let worth = snapshot.q()?.asset_down(tokens)?;
    let figures = format!(
        "The request is for at least {asked} {unit}, and its {tokens} tokens stand for {worth} {unit} today"
    );
    Ok(Priced {
        plan: Plan { instructions, notes, request: Some(figures), ..Plan::default() },
        bound: format!("at most {tokens} tokens"),
        holds_at: stand_for(tokens, asset),
    })
}

fn stand_for(tokens: Tokens, asset: Asset) -> Box<dyn Fn(Q) -> bool> {
    Box::new(move |q| q.asset_down(tokens).is_ok_and(|worth| worth >= asset))
}
