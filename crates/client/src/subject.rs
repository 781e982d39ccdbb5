//! A mint of which it is not yet known whether it is a token's or a basket's.

use crate::{Chain, Error, Pubkey, Result, Snapshot, basket::BasketSnapshot};

/// What a mint is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    Token(Box<Snapshot>),
    Basket(Box<BasketSnapshot>),
}

impl Chain {
    /// The token or the basket of `mint`, as it stands. If it is neither, that is [`Error::NotAToken`].
    pub async fn subject(&self, mint: Pubkey) -> Result<Subject> {
        match self.snapshot(&self.token(mint)).await {
            Err(Error::NotAToken(_)) => {}
            snapshot => return Ok(Subject::Token(snapshot?.into())),
        }
        match self.basket_snapshot(&self.basket(mint)).await {
            Err(Error::NotABasket(_)) => Err(Error::NotAToken(mint)),
            snapshot => Ok(Subject::Basket(snapshot?.into())),
        }
    }
}
