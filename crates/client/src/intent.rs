//! Telling an order that was run again from another that has taken its reference.

use frs::{OrderKind, Receipt};
use frs_math::{Asset, Tokens};

use crate::{Pubkey, Token};

/// What an order is for, apart from its bounds and its deadline. An amount of `None` is all there is.
#[derive(Clone, Debug)]
pub struct Intent {
    kind: OrderKind,
    /// The accounts that the order could be taken to name.
    accounts: Vec<Pubkey>,
    /// Or any account of this owner, if the choice is left open.
    owner: Option<Pubkey>,
    amount: Option<u64>,
    request_sequence: Option<u64>,
}

impl Intent {
    /// To issue for `asset`, `to` a wallet or a token account.
    pub fn issue(token: &Token, to: Pubkey, asset: Asset) -> Self {
        Self::new(OrderKind::Issue, vec![to, token.account_of(&to)], Some(asset.0))
    }

    /// To redeem for `asset`, `from` one token account, or from any of one wallet's.
    pub fn redeem_asset(from: Pubkey, asset: Asset) -> Self {
        Self { owner: Some(from), ..Self::new(OrderKind::RedeemAsset, vec![from], Some(asset.0)) }
    }

    /// The same, for so many `tokens`.
    pub fn redeem_tokens(from: Pubkey, tokens: Option<Tokens>) -> Self {
        let amount = tokens.map(|it| it.0);
        Self { owner: Some(from), ..Self::new(OrderKind::RedeemTokens, vec![from], amount) }
    }

    /// To fulfil the request at an `address`. That can be used again, so give its `sequence` if known.
    pub fn fulfil(address: Pubkey, sequence: Option<u64>, asset: Option<Asset>) -> Self {
        let amount = asset.map(|it| it.0);
        Self { request_sequence: sequence, ..Self::new(OrderKind::Fulfil, vec![address], amount) }
    }

    /// To release surplus.
    pub fn release(asset: Option<Asset>) -> Self {
        Self::new(OrderKind::Release, vec![Pubkey::default()], asset.map(|it| it.0))
    }

    /// Whether the order of this `receipt` did just that.
    pub fn is_met_by(&self, receipt: &Receipt) -> bool {
        let fixed =
            if self.kind == OrderKind::RedeemTokens { receipt.tokens } else { receipt.asset };
        receipt.kind == self.kind
            && (self.accounts.contains(&receipt.account) || self.owner == Some(receipt.owner))
            && self.amount.is_none_or(|amount| amount == fixed)
            && self.request_sequence.is_none_or(|sequence| sequence == receipt.request_sequence)
    }

    fn new(kind: OrderKind, accounts: Vec<Pubkey>, amount: Option<u64>) -> Self {
        Self { kind, accounts, owner: None, amount, request_sequence: None }
    }
}
