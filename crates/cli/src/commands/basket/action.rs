//! What the commands that change a basket share.

use anyhow::Result;
use frs_client::{
    AccountSource, Error, Pubkey,
    basket::{BasketSnapshot, Builder, Part},
    checks,
    spl_token_2022::{extension::StateWithExtensions, state::Account},
};

use crate::{
    context::Context,
    exit::Exit,
    input,
    output::basket::label,
    submit::{Actor, Sending},
};

/// The basket that a command changes, and how its transaction is sent.
#[derive(clap::Args)]
pub struct Action {
    /// The basket's mint
    #[arg(value_parser = input::address)]
    basket: Pubkey,
    #[command(flatten)]
    sending: Sending,
}

impl Action {
    pub async fn open(&self, context: &Context) -> Result<(Actor, BasketSnapshot)> {
        let mut actor = self.sending.actor(context, self.basket, Vec::new()).await?;
        let snapshot = actor.chain.basket_snapshot(&actor.chain.basket(self.basket)).await?;
        actor.chain.use_table_of(&snapshot).await?;
        actor.components = snapshot.parts.iter().map(|part| part.token.clone()).collect();
        Ok((actor, snapshot))
    }
}

pub fn builder<'a>(actor: &'a Actor, snapshot: &'a BasketSnapshot) -> Builder<'a, Actor> {
    Builder { accounts: actor, snapshot, holder: actor.address, payer: actor.payer }
}

/// The one component that `name` means: its mint, its asset or its symbol.
pub fn find<'a>(snapshot: &'a BasketSnapshot, name: &str) -> Result<&'a Part> {
    let address = input::address(name).ok();
    let is_meant = |part: &&Part| {
        let names = [part.token.config.asset(), Some(&part.token.mint.symbol)];
        address.map_or(names.into_iter().flatten().any(|it| it.eq_ignore_ascii_case(name)), |it| {
            it == part.mint()
        })
    };
    match snapshot.parts.iter().filter(is_meant).collect::<Vec<_>>()[..] {
        [part] => Ok(part),
        _ => {
            let all = Vec::from_iter(snapshot.parts.iter().map(|part| label(&part.token)));
            Err(Exit::BadInput.because(format!(
                "{name} does not name just one of the basket's components: {}",
                all.join(", ")
            )))
        }
    }
}

/// The components that `names` mean, as the program takes a choice of them.
pub fn mask(snapshot: &BasketSnapshot, names: &[String]) -> Result<u8> {
    let mints =
        names.iter().map(|name| Ok(find(snapshot, name)?.mint())).collect::<Result<Vec<_>>>()?;
    Ok(snapshot.mask(|part| mints.contains(&part.mint())))
}

/// The token `accounts` that an `option` gives, each after the mint of its component.
pub async fn own_accounts(
    actor: &Actor,
    snapshot: &BasketSnapshot,
    option: &str,
    accounts: &[Pubkey],
) -> Result<Vec<(Pubkey, Pubkey)>> {
    let mut found: Vec<(Pubkey, Pubkey)> = Vec::new();
    // The wallet itself stands for its usual accounts.
    for &address in accounts.iter().filter(|it| **it != actor.address) {
        let data = actor.data(&address).await?.unwrap_or_default();
        let cause = match StateWithExtensions::<Account>::unpack(&data).map(|it| it.base) {
            Err(_) => "is not a Token-2022 token account".into(),
            Ok(Account { owner, .. }) if owner != actor.address => {
                format!("belongs to {owner}, and must be your own")
            }
            Ok(Account { mint, .. }) if snapshot.mask(|part| part.mint() == mint) == 0 => {
                format!("is for {mint}, which is not a component")
            }
            Ok(Account { mint, .. }) if found.iter().any(|(other, _)| *other == mint) => {
                format!("is a second account for {mint}. Give one for each component")
            }
            Ok(Account { mint, .. }) => {
                found.push((mint, address));
                continue;
            }
        };
        return Err(Exit::BadInput.because(format!("{option} {address} {cause}")));
    }
    Ok(found)
}

/// The preview shows an amount of asset for each component in `mask`, so it says if no count covers that.
pub fn heed_cover(actor: &Actor, snapshot: &BasketSnapshot, mask: u8) -> Result<()> {
    for (_, part) in snapshot.parts_in(mask) {
        actor.heed_all(checks::of_cover(&part.token)?.about(label(&part.token)));
    }
    Ok(())
}

/// A transaction that is too large can be mended, if the basket has no table yet.
pub fn with_advice(error: anyhow::Error, snapshot: &BasketSnapshot) -> anyhow::Error {
    let advice = match snapshot.table() {
        None => format!("Run `frs basket table {}` first", snapshot.basket.mint),
        Some(_) => "Its hooks need too many accounts: redeem or claim in parts".into(),
    };
    match error.downcast_ref() {
        Some(Error::TooLarge(bytes)) => Exit::BadInput.because(format!(
            "the transaction takes {bytes} bytes, and 1232 is the limit. {advice}"
        )),
        _ => error,
    }
}
