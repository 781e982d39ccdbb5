//! A desk's trades, for the books.

use frs_desk::events::DeskTraded;

use super::DeskEvent;
use crate::{
    Chain, Error, Pubkey, Result, Signature, Token,
    history::{History, Options},
};

/// All the trades that the nodes remember at one desk's address.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trades {
    pub mint: Pubkey,
    pub cash_mint: Pubkey,
    pub owner: Pubkey,
    /// Oldest first, each with its transaction.
    pub found: Vec<(DeskTraded, Signature)>,
    /// How many more the desk has counted.
    pub missing: u64,
}

impl Trades {
    /// Of an open desk it reads the token vault's transactions, which no quote is among. Of a closed
    /// one it must read them all.
    pub async fn read(chain: &Chain, desk: &Pubkey, options: &Options) -> Result<Self> {
        let state = chain.desk_state(desk).await?;
        let mut history = History::open(chain, Token::under(chain.desk_program(), *desk), options);
        let landed = history.of(&state.map_or(*desk, |it| it.token_vault)).await?.landed;
        let mut events = Vec::from_iter(landed.iter().flat_map(|landed| {
            DeskEvent::among(&landed.unknown_events).into_iter().map(move |event| (event, landed))
        }));
        events.sort_by_key(|(event, landed)| (landed.slot, event.heading().1.sequence));

        let mut names = state.map(|it| (it.mint, it.cash_mint, it.owner));
        let (mut found, mut counted, mut since_closing) = (Vec::new(), 0, 0);
        for (event, landed) in events {
            match event {
                DeskEvent::Opened(it) => names = Some((it.mint, it.cash_mint, it.owner)),
                DeskEvent::Traded(it) => found.push((it, landed.signature)),
                DeskEvent::Closed(it) => {
                    (counted, since_closing) = (counted + it.trades, found.len())
                }
                _ => {}
            }
        }
        let (mint, cash_mint, owner) = names.ok_or(Error::NotADesk(*desk))?;
        match state {
            // Trades that came after the desk was read must not stand in for any that are missing.
            Some(state) => {
                let mut present = found.split_off(since_closing);
                present.retain(|(trade, _)| trade.header.sequence <= state.sequence);
                found.append(&mut present);
                counted += state.trades;
            }
            None if !landed.iter().any(is_closing) || since_closing < found.len() => {
                let cause =
                    format!("the desk {desk} is closed, and the node does not show its closing");
                return Err(Error::Incomplete(cause));
            }
            None => {}
        }
        let missing = counted.saturating_sub(found.len() as u64);
        Ok(Self { mint, cash_mint, owner, found, missing })
    }
}

fn is_closing(landed: &crate::Landed) -> bool {
    DeskEvent::among(&landed.unknown_events).iter().any(|it| matches!(it, DeskEvent::Closed(_)))
}
