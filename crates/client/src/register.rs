//! Who holds a token or a basket.

use std::{cmp::Reverse, collections::HashMap};

use anchor_lang::{AccountDeserialize, Discriminator, prelude::Pubkey};
use anchor_spl::token_2022::{
    self,
    spl_token_2022::{
        extension::{AccountType, StateWithExtensions},
        state,
    },
};
use frs::Request;
use frs_math::Tokens;
use solana_account::Account;
use solana_rpc_client_api::filter::{Memcmp, RpcFilterType};

use crate::{
    AccountSource, Chain, Error, MintInfo, Result, Token,
    basket::BasketSnapshot,
    bridge::{Route, warp},
    desk::DeskSnapshot,
};

/// The size of a token account with no extensions. One that has some states its type there.
const BASE: usize = 165;
/// Enough of an owner's data to tell what it is.
const OWNER_BYTES: usize = 1_024;
/// How often the accounts are listed before they are said not to add up.
const READS: usize = 3;

/// Every token account of one mint.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Register {
    /// The largest first, and the empty ones too.
    pub holdings: Vec<Holding>,
    /// Their sum. Unless it is the supply, the register is not whole.
    pub total: Tokens,
    pub supply: Tokens,
}

/// One token account.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Holding {
    pub account: Pubkey,
    pub owner: Pubkey,
    pub holder: Holder,
    pub tokens: Tokens,
    pub is_frozen: bool,
}

/// What an account's owner is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Holder {
    /// An address that a key can sign for.
    Wallet,
    Collector,
    /// The escrow of this holder's request.
    Escrow(Pubkey),
    /// A vault of the basket with this mint.
    Basket(Pubkey),
    /// A vault of the desk that this dealer owns.
    Desk(Pubkey),
    /// The escrow of a route, under this collateral program. It backs the tokens on other chains.
    Route(Pubkey),
    /// An address that only a program can sign for, such as a multisig's vault or a pool. The
    /// program is known if it keeps data there.
    Program(Option<Pubkey>),
}

impl Holder {
    /// Its name in JSON, and the address that it stands for, if any.
    pub fn describe(self) -> (&'static str, Option<Pubkey>) {
        match self {
            Self::Wallet => ("wallet", None),
            Self::Collector => ("collector", None),
            Self::Escrow(holder) => ("request-escrow", Some(holder)),
            Self::Basket(mint) => ("basket-vault", Some(mint)),
            Self::Desk(dealer) => ("desk-vault", Some(dealer)),
            Self::Route(program) => ("route-escrow", Some(program)),
            Self::Program(program) => ("program", program),
        }
    }

    /// Only a program can write its own accounts, so what they say of themselves is believed.
    fn behind(chain: &Chain, owner: &Account) -> Self {
        let data = owner.data.as_slice();
        if owner.owner == chain.program()
            && data.starts_with(Request::DISCRIMINATOR)
            && let Ok(request) = Request::try_deserialize(&mut &*data)
        {
            Self::Escrow(request.holder)
        } else if owner.owner == chain.basket_program()
            && let Some(basket) = BasketSnapshot::state_of(data)
        {
            Self::Basket(basket.mint)
        } else if owner.owner == chain.desk_program()
            && let Some(desk) = DeskSnapshot::state_of(data)
        {
            Self::Desk(desk.owner)
        } else {
            Self::Program((!data.is_empty()).then_some(owner.owner))
        }
    }
}

impl Register {
    /// Lists the accounts of `token`'s mint. The escrows of its `routes` are named as such.
    pub async fn read(chain: &Chain, token: &Token, routes: &[Route]) -> Result<Self> {
        // The accounts and the supply cannot be read at one slot, and an order may land between.
        let mut register = Self::list(chain, token.mint).await?;
        for _ in 1..READS {
            if !register.adds_up() {
                register = Self::list(chain, token.mint).await?;
            }
        }

        let mut named = HashMap::from([(token.collector, Holder::Collector)]);
        for Route { warp_program, .. } in routes {
            let escrow = warp(chain, warp_program).await?.map(|it| it.escrow);
            named.extend(escrow.map(|it| (it, Holder::Route(*warp_program))));
        }
        let mut keyless =
            Vec::from_iter(register.holdings.iter_mut().filter(|it| !it.owner.is_on_curve()));
        let owners = Vec::from_iter(keyless.iter().map(|it| it.owner));
        let owners = chain.accounts(&owners, Some(OWNER_BYTES)).await?.1;
        for (holding, owner) in keyless.iter_mut().zip(owners) {
            // Anyone can open a second account for such an owner, and that one backs nothing.
            let is_associated = holding.account == token.account_of(&holding.owner);
            let found = owner.map(|owner| match Holder::behind(chain, &owner) {
                Holder::Escrow(_) | Holder::Basket(_) | Holder::Desk(_) if !is_associated => {
                    Holder::Program(Some(owner.owner))
                }
                holder => holder,
            });
            let known = named.get(&holding.account).copied().or(found);
            holding.holder = known.unwrap_or(Holder::Program(None));
        }
        Ok(register)
    }

    /// Whether the accounts hold the whole supply.
    pub fn adds_up(&self) -> bool {
        self.total == self.supply
    }

    async fn list(chain: &Chain, mint: Pubkey) -> Result<Self> {
        let bytes = |at, bytes: &[u8]| RpcFilterType::Memcmp(Memcmp::new_base58_encoded(at, bytes));
        // A node uses its index of mints only if the filters also say that these are token accounts.
        let shapes =
            [RpcFilterType::DataSize(BASE as u64), bytes(BASE, &[AccountType::Account as u8])];
        let mut holdings = Vec::new();
        for shape in shapes {
            let filters = vec![bytes(0, mint.as_ref()), shape];
            for (account, data) in chain.accounts_where(&token_2022::ID, filters, None).await? {
                let held = StateWithExtensions::<state::Account>::unpack(&data).map(|it| it.base);
                holdings.extend(held.ok().filter(|it| it.mint == mint).map(|it| Holding {
                    account,
                    owner: it.owner,
                    holder: Holder::Wallet,
                    tokens: Tokens(it.amount),
                    is_frozen: it.is_frozen(),
                }));
            }
        }
        holdings.sort_unstable_by_key(|it| (Reverse(it.tokens), it.account));
        holdings.dedup();
        let total = holdings.iter().try_fold(Tokens::ZERO, |sum, it| sum.plus(it.tokens))?;
        let data = chain.data(&mint).await?.ok_or(Error::NotAToken(mint))?;
        Ok(Self { holdings, total, supply: MintInfo::unpack(&data)?.supply })
    }
}
