//! Events as they land: each one once, and in order.

use std::collections::BTreeMap;

use super::{
    gaps::Gaps,
    search::Search,
    store::{Options, Store},
};
use crate::{Chain, Error, Landed, Result, Token, basket::Basket};

/// Follows the events of a token or a basket. It hands them on as the nodes give them, unaudited.
pub struct Follower<'a> {
    store: Store<'a>,
    basket: Option<Basket>,
    /// The sequence number of the last event that was handed on, and its slot if that is known.
    last: (u64, u64),
}

impl<'a> Follower<'a> {
    /// Starts `after` the event with that sequence number, or with 0 at the first.
    pub fn of_token(chain: &'a Chain, token: Token, after: u64, options: &Options) -> Self {
        Self { store: Store::open(chain, token, options), basket: None, last: (after, 0) }
    }

    /// The same for a basket, whose events are among each transaction's `unknown_events`.
    pub fn of_basket(chain: &'a Chain, basket: Basket, after: u64, options: &Options) -> Self {
        // Every event of a basket names its account.
        let (config, collector) = (basket.address, basket.address);
        let token = Token { config, collector, ..Token::under(basket.program, basket.mint) };
        Self { basket: Some(basket), ..Self::of_token(chain, token, after, options) }
    }

    /// The events that have landed since the last call, each as its sequence number and its
    /// transaction. It stops before one that the nodes lack, and while that is the next one the
    /// error is [`Error::Incomplete`]. After any error it can be called again, and loses nothing.
    pub async fn poll(&mut self) -> Result<Vec<(u64, Landed)>> {
        let (chain, (after, slot)) = (self.store.chain, self.last);
        let newest = match &self.basket {
            Some(basket) => chain.basket_snapshot(basket).await?.state.sequence,
            None => chain.snapshot(&self.store.token).await?.config.sequence,
        };
        if newest <= after {
            return Ok(Vec::new());
        }
        let mut search = Search::new(&mut self.store, Gaps::between(after, newest, slot), vec![]);
        search.run().await?;
        let each = search.found.iter().flat_map(|it| it.sequences().map(move |at| (at, it)));
        let found = BTreeMap::from_iter(each);
        let unbroken = (after + 1..=newest).map_while(|at| Some((at, (*found.get(&at)?).clone())));
        let unbroken = Vec::from_iter(unbroken);

        let lacking = || Error::Incomplete(format!("the node lacks event {}", after + 1));
        self.last = unbroken.last().map(|(at, landed)| (*at, landed.slot)).ok_or_else(lacking)?;
        // It may run for years, so it keeps nothing that it has passed.
        self.store.held.retain(|_, landed| landed.slot >= self.last.1);
        Ok(unbroken)
    }
}
