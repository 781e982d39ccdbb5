//! `frs request`

use anyhow::Result;
use frs::OrderKind;
use frs_client::{Error, Pubkey, Use, checks::Name};
use frs_math::{Asset, Q, Tokens};
use serde_json::json;

use super::Action;
use crate::{
    context::Context,
    exit::Exit,
    input::{self, Portion, Quantity},
    order::{Intent, OrderOptions, Priced},
    output::{
        cover::Cover,
        event::units,
        table::table,
        text::{asset_heading, time},
        warn,
    },
    submit::{Actor, Plan},
};

/// Holders' requests to redeem
#[derive(clap::Subcommand)]
pub enum Request {
    Create(Create),
    /// List a token's open requests
    #[command(after_help = "Example:\n  frs request list $MINT --holder $WALLET")]
    List {
        /// The token's mint
        #[arg(value_parser = input::address)]
        mint: Pubkey,
        /// Only those of this wallet, or from this token account
        #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
        holder: Option<Pubkey>,
    },
    /// Holder: take a request's tokens back
    #[command(after_help = "Example:\n  frs request cancel $MINT --id 1")]
    Cancel(Which),
    /// Issuer: send a request's tokens back
    #[command(after_help = "Example:\n  frs request reject $MINT --holder $WALLET --id 1")]
    Reject(Which),
    #[command(visible_alias = "fulfill")]
    Fulfil(Fulfil),
}

/// Holder: put tokens in escrow, for the issuer to redeem
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs request create $MINT 400 --id 1 --min-asset 399")]
pub struct Create {
    #[command(flatten)]
    action: Action,
    /// The tokens to redeem, or ALL
    #[arg(value_parser = input::portion(input::amount::<Tokens>))]
    tokens: Portion<Tokens>,
    /// Your number for the request. One that is open cannot be used again [default: one above your highest open one]
    #[arg(long)]
    id: Option<u64>,
    /// The least asset that you will take
    #[arg(long, value_name = "AMOUNT", value_parser = Quantity::parse, default_value = "0")]
    min_asset: Quantity,
    /// The token account to take them from [default: your associated one, or your only one]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    from: Option<Pubkey>,
}

#[derive(clap::Args)]
pub struct Which {
    #[command(flatten)]
    action: Action,
    /// The request's number
    #[arg(long)]
    id: u64,
    /// Who made it [default: --keypair]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    holder: Option<Pubkey>,
    /// Refuse unless it is the request that was listed with this sequence, since an id can be used again
    #[arg(long, value_name = "NUMBER")]
    sequence: Option<u64>,
}

/// Issuer: burn a request's tokens, for asset that leaves the vault
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  frs request fulfil $MINT --holder $WALLET --id 1 --sequence 42 --reference delivery-1"
)]
pub struct Fulfil {
    #[command(flatten)]
    which: Which,
    /// Refuse if the tokens give less asset [default: what they give at the deadline]
    #[arg(long, value_name = "AMOUNT", value_parser = Quantity::parse)]
    min_asset: Option<Quantity>,
    #[command(flatten)]
    order: OrderOptions,
}

impl Request {
    pub async fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Create(create) => create.run(context).await,
            Self::List { mint, holder } => list(context, mint, holder).await,
            Self::Cancel(which) => {
                let (actor, _) = which.action.open(context).await?;
                let request = which.find(&actor).await?;
                actor
                    .submit(&actor.resolver().cancel_request(actor.address, &request).await?, &[])
                    .await
            }
            Self::Reject(which) => {
                let (actor, _) = which.action.open(context).await?;
                let request = which.find(&actor).await?;
                actor
                    .submit(&actor.resolver().reject_request(actor.address, &request).await?, &[])
                    .await
            }
            Self::Fulfil(fulfil) => fulfil.run(context).await,
        }
    }
}

impl Create {
    async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let (holder, unit) = (actor.address, &actor.unit);
        let id = match self.id {
            Some(id) => id,
            None => actor.chain.next_request_id(&actor.token, &holder).await?,
        };
        let (source, held) = super::source(&actor, self.from, self.tokens == Portion::All).await?;
        let tokens = self.tokens.exactly().unwrap_or(held);
        let (asset, least) = (snapshot.q()?.asset_down(tokens)?, self.min_asset.asset(unit)?);
        let instructions =
            actor.resolver().request_redemption(holder, source, id, tokens, least).await?;
        let mut notes = vec![
            format!("They stand for {asset} {unit} today. The request's id is {id}."),
            format!(
                "The issuer can fulfil it on any day, at that day's q, for at least {least} {unit}."
            ),
        ];
        notes.extend(actor.cover(&snapshot, asset)?);

        let plan = Plan { instructions, notes, source: Some((source, held)), ..Plan::default() };
        actor.carry_out(&plan).await.map_err(|error| {
            let frozen = error.downcast_ref().and_then(Error::program_error) == Some(frs::FrsError::AccountFrozen);
            if !(frozen && snapshot.mint.compliance.default_frozen) {
                return error;
            }
            let owner = actor.token.request(&holder, id);
            error.context(format!("new accounts start frozen, so the escrow, the associated account of {owner}, must be created and thawed first"))
        })
    }
}

impl Which {
    fn address(&self, actor: &Actor) -> Pubkey {
        actor.token.request(&self.holder.unwrap_or(actor.address), self.id)
    }

    async fn find(&self, actor: &Actor) -> Result<frs::Request> {
        self.check(actor, actor.chain.request(&self.address(actor)).await?)
    }

    /// What is `open` at the address, if it is the request that was meant.
    fn check(&self, actor: &Actor, open: Option<frs::Request>) -> Result<frs::Request> {
        let (holder, id) = (self.holder.unwrap_or(actor.address), self.id);
        match (open, self.sequence) {
            (None, _) => Err(Exit::BadInput
                .because(format!("{holder} has no open request {id}. See `frs request list`"))),
            (Some(open), Some(sequence)) if open.sequence != sequence => {
                Err(Exit::Conflict.because(format!(
                    "request {id} of {holder} has the sequence {}, and not {sequence}. See `frs request list`",
                    open.sequence
                )))
            }
            (Some(open), _) => Ok(open),
        }
    }
}

impl Fulfil {
    async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.which.action.open(context).await?;
        let (address, unit) = (self.which.address(&actor), &actor.unit);
        let min_asset = Quantity::optional(&self.min_asset, unit)?;
        let open = actor.chain.request(&address).await?;
        let intent = Intent {
            kind: OrderKind::Fulfil,
            accounts: vec![address],
            owner: None,
            amount: None,
            request_sequence: self.which.sequence.or(open.as_ref().map(|request| request.sequence)),
        };

        let build = async |order, last_q: Q| {
            let request = self.which.check(&actor, open)?;
            let min_asset = min_asset.unwrap_or(last_q.asset_down(Tokens(request.tokens))?);
            let fulfil =
                actor.token.fulfil_request(actor.address, actor.payer, &request, order, min_asset);
            let (tokens, least) = (Tokens(request.tokens), min_asset.max(Asset(request.min_asset)));
            let notes = Vec::from_iter(actor.cover(&snapshot, snapshot.q()?.asset_down(tokens)?)?);
            Ok(Priced {
                plan: Plan { instructions: vec![fulfil], notes, ..Plan::default() },
                bound: format!("at least {min_asset} {unit}"),
                holds_at: Box::new(move |q| q.asset_down(tokens).is_ok_and(|it| it >= least)),
            })
        };
        self.order.place(&actor, &snapshot, intent, build).await
    }
}

async fn list(context: &Context, mint: Pubkey, holder: Option<Pubkey>) -> Result<()> {
    let (chain, snapshot) = context.open(mint).await?;
    let mut requests = match holder {
        None => chain.requests(&snapshot.token, None).await?,
        Some(holder) => {
            let identity = chain.identify(&snapshot.token, &holder).await?;
            identity
                .check(Use::Owner, "holder")?
                .into_iter()
                .for_each(|doubt| warn(Name::Address, doubt));
            let wallet = (!identity.is_holding()).then_some(&holder);
            chain.requests(&snapshot.token, wallet).await?
        }
    };
    requests.retain(|it| holder.is_none_or(|key| [it.holder, it.source].contains(&key)));
    let (mut rows, mut json, mut total) = (Vec::new(), Vec::new(), Asset::ZERO);
    for request in requests {
        let asset = snapshot.q()?.asset_down(Tokens(request.tokens))?;
        let covered = snapshot.covered(asset)?.map(|it| it.to_string());
        total = total.plus(asset)?;
        let asset = asset.to_string();
        let (holder, id) = (request.holder.to_string(), request.id.to_string());
        let (tokens, min_asset, requested_at) =
            (units(request.tokens), units(request.min_asset), time(request.requested_at));
        json.push(json!({
            "request": snapshot.token.address_of(&request).to_string(), "holder": holder, "id": id,
            "tokens": tokens, "asset": asset, "min_asset": min_asset, "requested_at": requested_at,
            "sequence": request.sequence, "covered": covered,
        }));
        rows.push([
            holder,
            id,
            request.sequence.to_string(),
            tokens,
            asset,
            min_asset,
            requested_at,
        ]);
    }
    let unit = snapshot.config.unit();
    let today = format!("{} today", asset_heading(unit));
    let header = ["Holder", "Id", "Sequence", "Tokens", &today, "At least", "Requested"];
    let text = Cover::heeded(&snapshot, total)?.below(table(header, rows), "what they stand for");
    context.output.show(text, &json!({ "unit": unit, "requests": json }))
}
