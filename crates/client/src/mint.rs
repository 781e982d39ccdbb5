//! Creating a Token-2022 mint for FRS, and reading one.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use anchor_spl::{
    token_2022::{
        ID as TOKEN_2022,
        spl_token_2022::{
            extension::{
                BaseStateWithExtensions, ExtensionType, StateWithExtensions,
                default_account_state::{self, DefaultAccountState},
                metadata_pointer,
                pausable::{self, PausableConfig},
                permanent_delegate::get_permanent_delegate,
                transfer_hook::{self, TransferHook},
            },
            instruction::{initialize_mint2, initialize_permanent_delegate},
            state::{AccountState, Mint},
        },
    },
    token_2022_extensions::spl_token_metadata_interface::{self as metadata, state::TokenMetadata},
};
use frs_math::{Asset, DECIMALS, Tokens};
use solana_system_interface::instruction::create_account;

use crate::Result;

/// Token-2022's controls for a regulated issuer. The default has none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Compliance {
    pub freeze_authority: Option<Pubkey>,
    /// New accounts start frozen. Needs a freeze authority.
    pub default_frozen: bool,
    pub pause_authority: Option<Pubkey>,
    pub permanent_delegate: Option<Pubkey>,
    /// The program that every transfer calls.
    pub transfer_hook: Option<Pubkey>,
    /// The key that can replace that program.
    pub hook_authority: Option<Pubkey>,
}

/// A mint to create, with its metadata in the mint itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NewMint {
    pub name: String,
    pub symbol: String,
    pub uri: String,
    /// The key that can edit the metadata.
    pub metadata_authority: Pubkey,
    pub compliance: Compliance,
}

impl NewMint {
    /// A mint with metadata only: no URI, and no controls.
    pub fn new(name: &str, symbol: &str, metadata_authority: Pubkey) -> Self {
        Self {
            name: name.into(),
            symbol: symbol.into(),
            uri: String::new(),
            metadata_authority,
            compliance: Compliance::default(),
        }
    }

    /// The mint's final size in bytes, which its rent must cover.
    pub fn size(&self) -> Result<usize> {
        let Self { name, symbol, uri, .. } = self.clone();
        let metadata = TokenMetadata { name, symbol, uri, ..TokenMetadata::default() };
        Ok(self.fixed_size()? + metadata.tlv_size_of()?)
    }

    /// Creates the account `mint` with `rent` lamports, and makes `authority` its mint authority.
    pub fn instructions(
        &self,
        payer: &Pubkey,
        mint: &Pubkey,
        authority: &Pubkey,
        rent: u64,
    ) -> Result<Vec<Instruction>> {
        let Self { name, symbol, uri, metadata_authority, compliance } = self.clone();
        let mut all =
            vec![create_account(payer, mint, rent, self.fixed_size()? as u64, &TOKEN_2022)];
        all.extend(self.extensions(mint)?.into_iter().map(|(_, instruction)| instruction));
        all.push(initialize_mint2(
            &TOKEN_2022,
            mint,
            authority,
            compliance.freeze_authority.as_ref(),
            DECIMALS,
        )?);
        all.push(metadata::instruction::initialize(
            &TOKEN_2022,
            mint,
            &metadata_authority,
            mint,
            authority,
            name,
            symbol,
            uri,
        ));
        Ok(all)
    }

    fn fixed_size(&self) -> Result<usize> {
        // The size does not depend on the address, but zeros are refused as one.
        let kinds: Vec<_> =
            self.extensions(&TOKEN_2022)?.into_iter().map(|(kind, _)| kind).collect();
        Ok(ExtensionType::try_calculate_account_len::<Mint>(&kinds)?)
    }

    fn extensions(&self, mint: &Pubkey) -> Result<Vec<(ExtensionType, Instruction)>> {
        let Compliance { transfer_hook: hook, hook_authority, .. } = self.compliance;
        let pointer =
            metadata_pointer::instruction::initialize(&TOKEN_2022, mint, None, Some(*mint))?;
        let mut all = vec![(ExtensionType::MetadataPointer, pointer)];
        if self.compliance.default_frozen {
            let initialize = default_account_state::instruction::initialize_default_account_state;
            all.push((
                ExtensionType::DefaultAccountState,
                initialize(&TOKEN_2022, mint, &AccountState::Frozen)?,
            ));
        }
        if let Some(key) = &self.compliance.pause_authority {
            all.push((
                ExtensionType::Pausable,
                pausable::instruction::initialize(&TOKEN_2022, mint, key)?,
            ));
        }
        if let Some(key) = &self.compliance.permanent_delegate {
            all.push((
                ExtensionType::PermanentDelegate,
                initialize_permanent_delegate(&TOKEN_2022, mint, key)?,
            ));
        }
        if hook.or(hook_authority).is_some() {
            let initialize =
                transfer_hook::instruction::initialize(&TOKEN_2022, mint, hook_authority, hook)?;
            all.push((ExtensionType::TransferHook, initialize));
        }
        Ok(all)
    }
}

/// A mint as it stands. Anyone can create one, so all of its metadata is untrusted text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MintInfo {
    pub name: String,
    pub symbol: String,
    pub uri: String,
    /// The metadata's further fields, each a name and a value.
    pub fields: Vec<(String, String)>,
    pub supply: Tokens,
    /// Whether Token-2022's own pause holds.
    pub paused: bool,
    pub mint_authority: Option<Pubkey>,
    pub metadata_authority: Option<Pubkey>,
    pub compliance: Compliance,
}

impl MintInfo {
    /// The field in which an issuer says how to reach it.
    pub const CONTACT: &str = "contact";
    /// The field for the least asset that it delivers, as a decimal in the token's unit.
    pub const LEAST_REDEMPTION: &str = "least_redemption";

    /// The value of one of the metadata's further fields.
    pub fn field(&self, name: &str) -> Option<&str> {
        self.fields.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// The least asset that the issuer delivers, if it states an amount. The program does not enforce it.
    pub fn least_redemption(&self) -> Option<Asset> {
        self.field(Self::LEAST_REDEMPTION)?.parse().ok()
    }

    /// Reads a mint's data.
    pub fn unpack(data: &[u8]) -> Result<Self> {
        let mint = StateWithExtensions::<Mint>::unpack(data)?;
        let metadata = mint.get_variable_len_extension::<TokenMetadata>().unwrap_or_default();
        let pausable = mint.get_extension::<PausableConfig>().ok();
        let hook = mint.get_extension::<TransferHook>().ok();
        let default_state = mint.get_extension::<DefaultAccountState>().ok();
        Ok(Self {
            name: metadata.name,
            symbol: metadata.symbol,
            uri: metadata.uri,
            fields: metadata.additional_metadata,
            supply: Tokens(mint.base.supply),
            paused: pausable.is_some_and(|config| config.paused.into()),
            mint_authority: mint.base.mint_authority.into(),
            metadata_authority: metadata.update_authority.into(),
            compliance: Compliance {
                freeze_authority: mint.base.freeze_authority.into(),
                default_frozen: default_state
                    .is_some_and(|it| it.state == AccountState::Frozen as u8),
                pause_authority: pausable.and_then(|config| config.authority.into()),
                permanent_delegate: get_permanent_delegate(&mint),
                transfer_hook: hook.and_then(|hook| hook.program_id.into()),
                hook_authority: hook.and_then(|hook| hook.authority.into()),
            },
        })
    }
}
