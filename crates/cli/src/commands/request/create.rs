//! `frs request create`

use anyhow::Result;
use frs_client::{Error, Memo, MintInfo, Pubkey, Snapshot, checks::Name};
use frs_math::{Asset, DAY, Tokens};

use crate::{
    commands::action::{Action, source},
    context::Context,
    exit::Exit,
    input::{self, Deadline, Portion, Quantity},
    output::text::time,
    submit::{Actor, Plan},
};

const USUAL_WAIT: Deadline = Deadline::After(30 * DAY);

/// Holder: put tokens in escrow, for the issuer to redeem
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs request create $MINT 400 --id 1 --min-asset 399
  frs request create $MINT --asset 398.710 --memo 'Bar AB1234, to be collected'")]
pub struct Create {
    #[command(flatten)]
    action: Action,
    /// The tokens to redeem, or ALL. With --asset, the tokens to put in escrow
    #[arg(value_parser = input::portion(input::amount::<Tokens>), required_unless_present = "asset")]
    tokens: Option<Portion<Tokens>>,
    /// Ask for this much asset, such as a bar. The tokens that it does not take come back to you
    #[arg(long, value_name = "AMOUNT", value_parser = Quantity::parse, conflicts_with = "min_asset")]
    asset: Option<Quantity>,
    /// Put enough in escrow for --asset to be fulfilled until then: a span, a time or a date [default: 30d]
    #[arg(long, value_name = "WHEN", value_parser = Deadline::parse, conflicts_with = "tokens")]
    within: Option<Deadline>,
    /// Your number for the request. One that is open cannot be used again [default: one above your highest open one]
    #[arg(long)]
    id: Option<u64>,
    /// The least asset that you will take
    #[arg(long, value_name = "AMOUNT", value_parser = Quantity::parse, default_value = "0")]
    min_asset: Quantity,
    /// The token account to take them from [default: your associated one, or your only one]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    from: Option<Pubkey>,
    /// Words for the issuer, such as a delivery reference: up to 200 bytes, public for ever
    #[arg(long, value_name = "TEXT", value_parser = input::memo)]
    memo: Option<Memo>,
}

impl Create {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (actor, snapshot) = self.action.open(context).await?;
        let (holder, unit) = (actor.address, &actor.unit);
        let id = match self.id {
            Some(id) => id,
            None => actor.chain.next_request_id(&actor.token, &holder).await?,
        };
        let (source, held) = source(&actor, self.from, self.tokens == Some(Portion::All)).await?;
        let exact = Quantity::optional(&self.asset, unit)?;
        let least = exact.unwrap_or(self.min_asset.asset(unit)?);
        let tokens = match self.tokens {
            Some(portion) => portion.exactly().unwrap_or(held),
            None => self.enough_for(least, &snapshot, held)?,
        };

        let (resolver, q) = (actor.resolver(), snapshot.q()?);
        let asset = exact.unwrap_or(q.asset_down(tokens)?);
        let (instructions, mut notes) = match exact {
            Some(_) => (
                resolver.request_asset(holder, source, id, tokens, asset).await?,
                vec![
                    format!(
                        "Today that takes {} tokens. The request's id is {id}.",
                        q.tokens_up(asset)?
                    ),
                    format!(
                        "The issuer may deliver more than that, for up to all {tokens} tokens. It burns what its delivery takes on the day, and the rest comes back to you."
                    ),
                ],
            ),
            None => (
                resolver.request_redemption(holder, source, id, tokens, least).await?,
                vec![
                    format!("They stand for {asset} {unit} today. The request's id is {id}."),
                    format!(
                        "The issuer can fulfil it on any day, at that day's q, for at least {least} {unit}."
                    ),
                ],
            ),
        };
        let lapses_at = snapshot.lapses_at(tokens, least)?;
        notes.extend(lapses_at.map(|at| {
            format!("It lapses at {}, when its tokens stand for less than that. You can cancel it at any time.", time(at))
        }));
        notes.extend(actor.cover(&snapshot, asset)?);
        notes.extend(issuers_terms(&actor, &snapshot.mint, asset));

        let expiry = lapses_at.map(|at| (at - 1, "q then falls too far for its amounts"));
        let plan =
            Plan { instructions, notes, expiry, source: Some((source, held)), ..Plan::default() };
        actor.carry_out(&plan.with_memo(&actor.token, self.memo)).await
    }

    /// The tokens that `asset` will take at the end of `--within`, by the schedule.
    fn enough_for(&self, asset: Asset, snapshot: &Snapshot, held: Tokens) -> Result<Tokens> {
        let until = self.within.unwrap_or(USUAL_WAIT).given(snapshot.time);
        if until < snapshot.time {
            let now = time(snapshot.time);
            return Err(Exit::BadInput.because(format!("--within has passed: it is {now}")));
        }
        let tokens = snapshot.config.q_at(until).map_err(Error::from)?.tokens_up(asset)?;
        match snapshot.lapses_at(held, asset)? {
            Some(at) if held < tokens && at > snapshot.time => Err(Exit::Refused.because(format!(
                "to last until {} it takes {tokens} tokens. The account holds {held}, which would lapse at {}. Give a shorter --within, or put ALL in escrow",
                time(until),
                time(at)
            ))),
            _ => Ok(tokens),
        }
    }
}

/// What the issuer has published for holders, with a warning if `asset` is less than it delivers.
fn issuers_terms(actor: &Actor, mint: &MintInfo, asset: Asset) -> impl Iterator<Item = String> {
    let unit = &actor.unit;
    if let Some(least) = mint.least_redemption().filter(|least| asset < *least) {
        let cause = format!(
            "{asset} {unit} is below the issuer's least redemption of {least} {unit}, so it may be rejected"
        );
        actor.warn(Name::LeastRedemption, cause);
    }
    let least = crate::output::text::least_redemption(mint, unit);
    let least = least.map(|least| format!("The issuer's least redemption: {least}"));
    let contact = mint.field(MintInfo::CONTACT).map(|it| format!("The issuer's contact: {it}"));
    least.into_iter().chain(contact)
}
