//! What the commands that change a token share.

use anyhow::Result;
use frs_client::{Error, Instruction, Pubkey, Snapshot, Token};
use frs_math::Tokens;

use crate::{
    context::{Context, snapshot},
    exit::Exit,
    input,
    submit::{Actor, Sending},
};

/// The token that a command changes, and how its transaction is sent.
#[derive(clap::Args)]
pub struct Action {
    /// The token's mint
    #[arg(value_parser = input::address)]
    pub mint: Pubkey,
    #[command(flatten)]
    sending: Sending,
}

impl Action {
    pub async fn open(&self, context: &Context) -> Result<(Actor, Snapshot)> {
        let mut actor = self.sending.actor(context, self.mint, Vec::new()).await?;
        let snapshot = snapshot(&actor.chain, self.mint).await?;
        actor.unit = snapshot.config.unit().into();
        Ok((actor, snapshot))
    }

    /// Submits one instruction that needs nothing but the token's addresses and the signer.
    pub async fn submit(
        &self,
        context: &Context,
        build: impl FnOnce(&Token, Pubkey) -> Instruction,
    ) -> Result<()> {
        let (actor, _) = self.open(context).await?;
        actor.submit(&[build(&actor.token, actor.address)], &[]).await
    }
}

/// The token account to take tokens `from`, and its balance. If none is given, it is the actor's.
pub async fn source(
    actor: &Actor,
    from: Option<Pubkey>,
    everything: bool,
) -> Result<(Pubkey, Tokens)> {
    source_of(actor, &actor.token, from, everything).await
}

/// The same, of any `token`.
pub async fn source_of(
    actor: &Actor,
    token: &Token,
    from: Option<Pubkey>,
    everything: bool,
) -> Result<(Pubkey, Tokens)> {
    let chain = &actor.chain;
    match from.filter(|from| *from != actor.address) {
        Some(from) => Ok((from, chain.tokens_in(token, &from).await?.unwrap_or_default())),
        None => {
            chain.source(token, &actor.address, everything).await.map_err(|error| match error {
                Error::SeveralAccounts(_) => {
                    Exit::BadInput.because(format!("{error}. Choose one with --from"))
                }
                other => other.into(),
            })
        }
    }
}
