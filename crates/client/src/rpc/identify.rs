//! Asking the chain what an address is.

use anchor_lang::prelude::Pubkey;

use super::Chain;
use crate::{Identity, Kind, Result, Token};

/// How many of an address's latest transactions are read, to see whether it was a token account.
const LOOK_BACK: usize = 3;

impl Chain {
    /// What `address` is. A closed token account is known only while the node remembers it.
    pub async fn identify(&self, token: &Token, address: &Pubkey) -> Result<Identity> {
        let found = self.accounts(&[*address, token.account_of(address)], None).await?.1;
        let [account, associated] = [0, 1].map(|index| found.get(index).and_then(Option::as_ref));
        let kind = match Kind::of(token, address, account) {
            empty @ (Kind::Nothing | Kind::Wallet | Kind::Vault) => {
                self.former_kind(address).await.unwrap_or(empty)
            }
            kind => kind,
        };
        let has_token_account = associated.is_some_and(|account| !account.data.is_empty());
        Ok(Identity::new(token, *address, kind, has_token_account))
    }

    async fn former_kind(&self, address: &Pubkey) -> Option<Kind> {
        for landed in self.latest(address, LOOK_BACK).await {
            // An address that pays a fee is a wallet, whatever it once was.
            if landed.payer == *address {
                return None;
            }
            let balance = landed.balances.iter().find(|balance| balance.account == *address);
            if let Some(balance) = balance {
                let (owner, _) = balance.after.or(balance.before)?;
                return Some(Kind::ClosedTokenAccount { mint: balance.mint, owner });
            }
        }
        None
    }
}
