//! A holder's token accounts.

use anchor_lang::prelude::Pubkey;
use anchor_spl::token_2022::{
    self,
    spl_token_2022::{extension::StateWithExtensions, state},
};
use frs_math::Tokens;
use serde_json::json;
use solana_account::Account;
use solana_rpc_client_api::{
    request::RpcRequest,
    response::{Response, RpcKeyedAccount},
};

use super::{Chain, accounts::decode};
use crate::{Error, Result, Token, error::malformed};

impl Chain {
    /// Each of `owner`'s token accounts, with its balance. A token account stands for itself.
    pub async fn holdings(&self, token: &Token, owner: &Pubkey) -> Result<Vec<(Pubkey, Tokens)>> {
        if let Some(tokens) = self.tokens_in(token, owner).await? {
            return Ok(vec![(*owner, tokens)]);
        }
        let params = json!([owner.to_string(), { "mint": token.mint.to_string() }, self.account_config(None)]);
        let found: Response<Vec<RpcKeyedAccount>> =
            self.rpc.send(RpcRequest::GetTokenAccountsByOwner, params).await?;
        let mut holdings = Vec::new();
        for RpcKeyedAccount { pubkey, account } in found.value {
            let address = pubkey.parse().map_err(malformed)?;
            holdings.extend(amount(token, &decode(&account)?).map(|tokens| (address, tokens)));
        }
        holdings.sort_unstable();
        Ok(holdings)
    }

    /// The tokens in all of `owner`'s token accounts.
    pub async fn balance(&self, token: &Token, owner: &Pubkey) -> Result<Tokens> {
        let holdings = self.holdings(token, owner).await?;
        Ok(holdings.into_iter().try_fold(Tokens::ZERO, |sum, (_, tokens)| sum.plus(tokens))?)
    }

    /// The tokens in one token `account`, if it is one of this token's.
    pub async fn tokens_in(&self, token: &Token, account: &Pubkey) -> Result<Option<Tokens>> {
        let found = self.accounts(&[*account], None).await?.1.pop().flatten();
        Ok(found.and_then(|account| amount(token, &account)))
    }

    /// The account that `owner` spends from, and its balance: the associated one, or, if that is
    /// empty, the only one that is not. To spend `everything`, one account must hold it all.
    pub async fn source(
        &self,
        token: &Token,
        owner: &Pubkey,
        everything: bool,
    ) -> Result<(Pubkey, Tokens)> {
        let address = token.account_of(owner);
        let associated = (address, self.tokens_in(token, &address).await?.unwrap_or_default());
        if associated.1 != Tokens::ZERO && !everything {
            return Ok(associated);
        }
        let mut holdings = match self.holdings(token, owner).await {
            Err(error) if error.is_unsupported() && associated.1 != Tokens::ZERO => Vec::new(),
            other => other?,
        };
        holdings.retain(|(_, tokens)| *tokens != Tokens::ZERO);
        match holdings[..] {
            [] => Ok(associated),
            [only] => Ok(only),
            _ => Err(Error::SeveralAccounts(holdings)),
        }
    }
}

fn amount(token: &Token, account: &Account) -> Option<Tokens> {
    let held = StateWithExtensions::<state::Account>::unpack(&account.data).ok()?.base;
    (account.owner == token_2022::ID && held.mint == token.mint).then_some(Tokens(held.amount))
}
