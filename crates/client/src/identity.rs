//! What an address is, and whether it fits a use. `tests/addresses.json` holds the SDK to the same rules.

use std::fmt;

use anchor_lang::{prelude::Pubkey, pubkey, system_program};
use anchor_spl::token_2022::{
    self,
    spl_token_2022::{
        extension::StateWithExtensions,
        state::{self, Mint},
    },
};
use sha2::{Digest, Sha256};
use solana_account::Account;

use crate::Token;

const SQUADS_V3: Pubkey = pubkey!("SMPLecH534NA9acpos4G6x7uf3LWbCAwZQE9e8ZekMu");
const SQUADS_V4: Pubkey = pubkey!("SQDS4ep65T869zMMBKyuUq6aD6EgTu8psMjkvj52pCf");
const LOADERS: [Pubkey; 5] = [
    pubkey!("NativeLoader1111111111111111111111111111111"),
    pubkey!("BPFLoader1111111111111111111111111111111111"),
    pubkey!("BPFLoader2111111111111111111111111111111111"),
    pubkey!("BPFLoaderUpgradeab1e11111111111111111111111"),
    pubkey!("LoaderV411111111111111111111111111111111111"),
];
const TOKEN_MULTISIG_BYTES: usize = 355;

/// What stands at an address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// No account yet.
    Nothing,
    /// Only SOL, at an address that a key can sign for.
    Wallet,
    /// Only SOL, at an address that only a program can sign for.
    Vault,
    TokenAccount {
        mint: Pubkey,
        owner: Pubkey,
    },
    ClosedTokenAccount {
        mint: Pubkey,
        owner: Pubkey,
    },
    Mint,
    Program,
    /// A Squads multisig's own account. It signs only as its `vault`.
    Multisig {
        vault: Pubkey,
    },
    /// A token program's own multisig, which no other program accepts as a signer.
    TokenMultisig,
    /// A `Config`, a `Receipt` or a `Request`.
    Record,
    /// Data that belongs to another `program`.
    Other {
        program: Pubkey,
    },
}

/// What an address is given for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Use {
    /// To receive tokens: a wallet, or a token account.
    Recipient,
    /// To sign for the FRS program.
    Role,
    /// To sign for Token-2022: a mint's authority, or the beneficiary.
    Authority,
    /// To have its tokens looked up.
    Owner,
    /// To be a mint's transfer hook.
    Hook,
}

/// An address, as one token sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    pub address: Pubkey,
    pub kind: Kind,
    /// Whether its associated account for the token exists.
    pub has_token_account: bool,
    mint: Pubkey,
}

/// An address that does not fit its use, or may not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Misfit {
    pub identity: Identity,
    pub purpose: Use,
    /// What it was given as, such as `admin`.
    pub name: &'static str,
    /// Whether it is certainly wrong. Otherwise it is only doubtful.
    pub is_wrong: bool,
}

impl Kind {
    /// The kind of the `account` at `address`. Only history shows a closed token account.
    pub fn of(token: &Token, address: &Pubkey, account: Option<&Account>) -> Self {
        let Some(Account { owner, data, executable, .. }) = account else {
            return if *address == token.mint { Self::Mint } else { Self::Nothing };
        };
        let is = |name: &str| data.starts_with(&Sha256::digest(format!("account:{name}"))[..8]);
        let squads = |seeds: &[&[u8]]| Self::Multisig {
            vault: Pubkey::find_program_address(seeds, owner).0,
        };
        let other = Self::Other { program: *owner };
        match *owner {
            _ if *address == token.mint => Self::Mint,
            _ if *executable || LOADERS.contains(owner) => Self::Program,
            _ if *owner == token.program => Self::Record,
            system_program::ID if data.is_empty() && address.is_on_curve() => Self::Wallet,
            system_program::ID if data.is_empty() => Self::Vault,
            token_2022::ID | anchor_spl::token::ID => Self::in_token_program(data).unwrap_or(other),
            SQUADS_V4 if is("Multisig") => squads(&[b"multisig", address.as_ref(), b"vault", &[0]]),
            SQUADS_V3 if is("Ms") => {
                squads(&[b"squad", address.as_ref(), &1u32.to_le_bytes(), b"authority"])
            }
            _ => other,
        }
    }

    fn in_token_program(data: &[u8]) -> Option<Self> {
        if data.len() == TOKEN_MULTISIG_BYTES {
            Some(Self::TokenMultisig)
        } else if let Ok(account) = StateWithExtensions::<state::Account>::unpack(data) {
            Some(Self::TokenAccount { mint: account.base.mint, owner: account.base.owner })
        } else {
            StateWithExtensions::<Mint>::unpack(data).ok().map(|_| Self::Mint)
        }
    }
}

impl Identity {
    pub fn new(token: &Token, address: Pubkey, kind: Kind, has_token_account: bool) -> Self {
        Self { address, kind, has_token_account, mint: token.mint }
    }

    /// Whether it is one of the token's own token accounts, open or closed.
    pub fn is_holding(&self) -> bool {
        matches!(
            self.kind,
            Kind::TokenAccount { mint, .. } | Kind::ClosedTokenAccount { mint, .. } if mint == self.mint
        )
    }

    /// What is amiss with it for this `purpose`, if anything is. `name` is for the message.
    pub fn misfit(&self, purpose: Use, name: &'static str) -> Option<Misfit> {
        use Kind::*;
        let is_wrong = match (purpose, self.kind) {
            (Use::Hook, Program) => return None,
            (Use::Hook, kind) => !matches!(kind, Nothing | Wallet | Vault),

            (Use::Owner, _) | (Use::Recipient, TokenAccount { .. }) if self.is_holding() => {
                return None;
            }
            (_, TokenAccount { .. } | ClosedTokenAccount { .. }) => true,
            // Tokens that went there by mistake can still be looked up.
            (Use::Owner, Mint | Program | Multisig { .. }) => !self.has_token_account,
            (Use::Owner, _) => return None,

            (_, Mint | Program | Multisig { .. } | Record) | (Use::Role, TokenMultisig) => true,
            (_, TokenMultisig) => return None,
            _ if self.has_token_account => return None,
            (_, Wallet | Nothing) if self.address.is_on_curve() => return None,
            _ => false,
        };
        Some(Misfit { identity: *self, purpose, name, is_wrong })
    }
}

impl Misfit {
    /// The address that was probably meant.
    pub fn meant(&self) -> Option<Pubkey> {
        match self.identity.kind {
            Kind::TokenAccount { owner, .. } | Kind::ClosedTokenAccount { owner, .. } => {
                Some(owner)
            }
            Kind::Multisig { vault } => Some(vault),
            _ => None,
        }
    }
}

impl fmt::Display for Misfit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { identity, name, purpose, is_wrong } = self;
        let Identity { address, kind, .. } = identity;
        match is_wrong {
            true => write!(f, "{address} cannot be the {name}: ")?,
            false => write!(f, "{address} may be the wrong {name}: ")?,
        }
        match kind {
            _ if *purpose == Use::Hook => {
                f.write_str("it is not a program, and no transfer works until it is")
            }
            Kind::Nothing | Kind::Wallet | Kind::Vault => f.write_str(
                "it is off the curve, so no key can sign for it. That is right for a multisig's vault. Check it",
            ),
            Kind::TokenAccount { owner, .. } if identity.is_holding() => {
                write!(f, "it is a token account. Its owner is {owner}")
            }
            Kind::TokenAccount { mint, owner } => {
                write!(f, "it is a token account of another mint, {mint}. Its owner is {owner}")
            }
            Kind::ClosedTokenAccount { owner, .. } => {
                write!(f, "it is a token account that has been closed. Its owner was {owner}")
            }
            Kind::Mint => f.write_str("it is a mint. Give a wallet's or a vault's address"),
            Kind::Program => f.write_str("it is a program. Give a wallet's or a vault's address"),
            Kind::Multisig { vault } => write!(
                f,
                "it is a Squads multisig's own account, which never signs. Its vault is {vault}"
            ),
            Kind::TokenMultisig => f.write_str(
                "it is a token program's multisig, which signs only there. Use a Squads vault",
            ),
            Kind::Record => f.write_str("it is one of the FRS program's own accounts"),
            Kind::Other { program } => write!(
                f,
                "it holds data of the program {program}, which may never sign for it. Check it"
            ),
        }
    }
}
