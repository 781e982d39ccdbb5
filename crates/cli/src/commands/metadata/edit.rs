//! `frs metadata set` and `authority`

use anyhow::Result;
use frs_client::{Edit, MintInfo, Pubkey};
use frs_math::Asset;

use crate::{
    commands::create::spec::{label, text},
    context::{Context, Subject, subject},
    exit::Exit,
    input::{self, Quantity},
    output::text::{holder, short},
    submit::{Actor, Plan, Sending},
};

/// Metadata authority: change the name, the symbol, the URI or further fields, at once
#[derive(clap::Args)]
#[command(
    group(clap::ArgGroup::new("edits").required(true).multiple(true)),
    after_help = "Examples:
  frs metadata set $MINT --uri https://example.com/token.json
  frs metadata set $MINT --field least_redemption=350 --field contact=desk@example.com"
)]
pub struct Set {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// Up to 32 bytes
    #[arg(long, group = "edits", value_parser = label::<32>)]
    name: Option<String>,
    /// Up to 10 bytes
    #[arg(long, group = "edits", value_parser = label::<10>)]
    symbol: Option<String>,
    /// The link to what `frs metadata json` prints, of up to 200 bytes; or '' for none
    #[arg(long, group = "edits", value_parser = uri)]
    uri: Option<String>,
    /// A further field, with a name of up to 32 bytes and a value of up to 200. May be repeated.
    /// Clients show `least_redemption`, an amount of asset, and `contact`, an email address or a link
    #[arg(long, group = "edits", value_name = "NAME=VALUE", value_parser = field)]
    field: Vec<(String, String)>,
    /// A further field to remove. May be repeated
    #[arg(long, group = "edits", value_name = "NAME")]
    remove: Vec<String>,
    #[command(flatten)]
    sending: Sending,
}

/// Metadata authority: pass that role to another key, at once
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs metadata authority $MINT $WALLET")]
pub struct Authority {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// An address, or `none` to fix all of the metadata for ever
    #[arg(value_name = "ADDRESS", value_parser = input::optional_address)]
    successor: std::option::Option<Pubkey>,
    #[command(flatten)]
    sending: Sending,
}

impl Set {
    pub async fn run(self, context: &Context) -> Result<()> {
        let keys = Vec::from_iter(self.field.iter().map(|(key, _)| key).chain(&self.remove));
        if let Some((_, key)) = keys.iter().enumerate().find(|(at, it)| keys[..*at].contains(it)) {
            return Err(Exit::BadInput.because(format!("the field {key} is given twice")));
        }
        let (actor, mint, unit) = open(context, self.sending, self.mint).await?;
        check_authority(&actor, &mint)?;

        let (mut edits, mut notes) = (Vec::new(), Vec::new());
        let mut change = |what: &str, old: Option<&str>, new: &str, edit: Edit| {
            let old =
                old.filter(|it| !it.is_empty()).map_or("nothing".into(), |it| format!("\"{it}\""));
            notes.push(format!("Set the {what} to \"{new}\", from {old}."));
            edits.push(edit);
        };
        for (what, old, new, edit) in [
            ("name", &mint.name, self.name, Edit::Name as fn(String) -> Edit),
            ("symbol", &mint.symbol, self.symbol, Edit::Symbol),
            ("URI", &mint.uri, self.uri, Edit::Uri),
        ] {
            if let Some(new) = new.filter(|new| new != old) {
                change(what, Some(old), &new, edit(new.clone()));
            }
        }
        for (key, value) in self.field {
            let value = match key == MintInfo::LEAST_REDEMPTION {
                true => short(least_redemption(&value, unit.as_deref())?.0),
                false => value,
            };
            if mint.field(&key) != Some(&value) {
                let edit = Edit::Set(key.clone(), value.clone());
                change(&format!("field {key}"), mint.field(&key), &value, edit);
            }
        }
        for key in self.remove {
            let missing = || format!("there is no field {key}. See `frs metadata show`");
            let old = mint.field(&key).ok_or_else(|| Exit::BadInput.because(missing()))?;
            notes.push(format!("Remove the field {key}, which is \"{old}\"."));
            edits.push(Edit::Remove(key));
        }
        if edits.is_empty() {
            return actor.nothing_due();
        }
        let (instructions, added_rent) =
            actor.chain.edit_metadata(self.mint, actor.address, actor.payer, &edits).await?;
        let plan = Plan { instructions, notes, added_rent, is_silent: true, ..Plan::default() };
        actor.carry_out(&plan).await
    }
}

impl Authority {
    pub async fn run(self, context: &Context) -> Result<()> {
        let Self { mint, successor, sending } = self;
        let (actor, present, _) = open(context, sending, mint).await?;
        if present.metadata_authority == successor {
            return actor.nothing_due();
        }
        check_authority(&actor, &present)?;
        let note = match successor {
            Some(key) => format!("Make {key} the metadata authority, which can rename {mint}."),
            None => format!("Give up the metadata authority. Nobody can ever rename {mint}."),
        };
        let instructions =
            vec![actor.resolver().set_metadata_authority(actor.address, successor).await?];
        let plan = Plan { instructions, notes: vec![note], is_silent: true, ..Plan::default() };
        actor.carry_out(&plan).await
    }
}

/// Who acts, the mint as it stands, and its unit unless it is a basket.
async fn open(
    context: &Context,
    sending: Sending,
    mint: Pubkey,
) -> Result<(Actor, MintInfo, Option<String>)> {
    let actor = sending.actor(context, mint, Vec::new()).await?;
    Ok(match subject(&actor.chain, mint).await? {
        Subject::Token(token) => (actor, token.mint, Some(token.config.unit().into())),
        Subject::Basket(basket) => (actor, basket.mint, None),
    })
}

fn check_authority(actor: &Actor, mint: &MintInfo) -> Result<()> {
    match mint.metadata_authority {
        Some(key) if key == actor.address => Ok(()),
        other => Err(Exit::Refused.because(format!(
            "only the metadata authority may do this, and that is {}",
            holder(other)
        ))),
    }
}

fn least_redemption(value: &str, unit: Option<&str>) -> Result<Asset> {
    let refuse = |cause: &str| Exit::BadInput.because(format!("least_redemption: {cause}"));
    let unit = unit.ok_or_else(|| refuse("a basket has no issuer, and redeems any amount"))?;
    match Quantity::parse(value).map_err(|cause| refuse(&cause))?.asset(unit)? {
        Asset::ZERO => Err(refuse("to state none, use --remove least_redemption")),
        asset => Ok(asset),
    }
}

fn uri(link: &str) -> Result<String, String> {
    if link.is_empty() { Ok(String::new()) } else { input::link(&text::<200>(link)?) }
}

fn field(pair: &str) -> Result<(String, String), String> {
    let (key, value) = pair.split_once('=').ok_or("expected a name and a value, as in a=b")?;
    let key = label::<32>(key.trim()).map_err(|cause| format!("its name: {cause}"))?;
    let value = label::<200>(value.trim()).map_err(|cause| format!("its value: {cause}"))?;
    if pair.contains(char::is_control) {
        return Err("it holds a line break or another control character".into());
    }
    // A field that is nearly one of these would be accepted, and no client would read it.
    let usual = key.to_ascii_lowercase().replace(['-', ' '], "_");
    match usual.as_str() {
        "name" | "symbol" | "uri" => Err(format!("that is no further field. Use --{usual}")),
        MintInfo::CONTACT | MintInfo::LEAST_REDEMPTION if key != usual => {
            Err(format!("clients read that field only as {usual}"))
        }
        MintInfo::CONTACT if !is_contact(&value) => Err(
            "a contact is an email address, a link such as https://example.com, or a phone number such as +41 44 000 00 00"
                .into(),
        ),
        _ => Ok((key, value)),
    }
}

fn is_contact(text: &str) -> bool {
    let is_email = text.split_once('@').is_some_and(|(name, host)| {
        !name.is_empty() && host.trim_matches('.').contains('.') && !text.contains(' ')
    });
    let is_phone = text.trim_start_matches("tel:").strip_prefix('+').is_some_and(|number| {
        number.chars().all(|c| c.is_ascii_digit() || " -()".contains(c))
            && number.chars().filter(char::is_ascii_digit).count() >= 7
    });
    is_email || is_phone || input::link(text).is_ok()
}
