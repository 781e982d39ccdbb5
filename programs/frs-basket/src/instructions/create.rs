use anchor_lang::prelude::*;
use anchor_spl::{
    associated_token::get_associated_token_address_with_program_id as associated_account,
    token_2022::{
        self, Token2022,
        spl_token_2022::{
            extension::{BaseStateWithExtensions, ExtensionType, PodStateWithExtensions},
            instruction::AuthorityType,
            pod::{PodCOption, PodMint},
        },
    },
};
use frs_math::DECIMALS;

use crate::{BASKET_SEED, Basket, BasketError, Component, events::BasketCreated};

/// The further accounts are the components' `Config`s.
#[event_cpi]
#[derive(Accounts)]
pub struct Create<'info> {
    /// The mint's present authority, who gives it up for good.
    pub mint_authority: Signer<'info>,
    #[account(mut)]
    pub payer: Signer<'info>,
    #[account(init, payer = payer, space = Basket::SPACE, seeds = [BASKET_SEED, mint.key().as_ref()], bump)]
    pub basket: AccountLoader<'info, Basket>,
    /// CHECK: read by the handler.
    #[account(mut, owner = token_2022::ID @ BasketError::NotPlainMint)]
    pub mint: UncheckedAccount<'info>,
    pub token_program: Program<'info, Token2022>,
    pub system_program: Program<'info, System>,
}

pub(crate) fn handle<'info>(ctx: Context<'info, Create<'info>>, recipe: Vec<u64>) -> Result<()> {
    let (accounts, configs) = (&*ctx.accounts, ctx.remaining_accounts);
    require!(
        Basket::COUNTS.contains(&recipe.len()) && configs.len() == recipe.len(),
        BasketError::ComponentCount
    );
    accounts.check_mint()?;

    let (header, mints) = {
        let mut basket = accounts.basket.load_init()?;
        (basket.version, basket.bump, basket.mint) =
            (Basket::VERSION, ctx.bumps.basket, accounts.mint.key());
        let mut mints = Vec::with_capacity(recipe.len());
        for ((place, config), &tokens) in basket.components.iter_mut().zip(configs).zip(&recipe) {
            // Only FRS can write a Config, and it has vetted the mint's extensions.
            let config = AccountLoader::<frs::Config>::try_from(config)
                .map_err(|_| BasketError::NotFrsToken)?;
            let mint = config.load()?.mint;
            require!(!mints.contains(&mint), BasketError::DuplicateComponent);
            require!(tokens != 0, BasketError::ZeroAmount);

            let vault = associated_account(&accounts.basket.key(), &mint, &token_2022::ID);
            *place = Component { mint, vault, tokens, claims: 0 };
            mints.push(mint);
        }
        basket.count = mints.len().try_into().map_err(|_| BasketError::ComponentCount)?;
        let header = basket.next_header()?;
        basket.created_at = header.time;
        (header, mints)
    };
    accounts.take_mint_authority()?;

    emit_cpi!(BasketCreated { header, mints, recipe });
    Ok(())
}

impl Create<'_> {
    /// No token may exist that the vaults do not back, and no key may have a power over the holders.
    fn check_mint(&self) -> Result<()> {
        let data = self.mint.try_borrow_data()?;
        let mint = PodStateWithExtensions::<PodMint>::unpack(&data)
            .map_err(|_| BasketError::NotPlainMint)?;
        let PodMint { mint_authority, supply, decimals, freeze_authority, .. } = *mint.base;
        require!(
            mint_authority == PodCOption::some(self.mint_authority.key()),
            BasketError::NotMintAuthority
        );

        let is_metadata = |it: &ExtensionType| {
            matches!(it, ExtensionType::MetadataPointer | ExtensionType::TokenMetadata)
        };
        let is_plain = mint.get_extension_types().is_ok_and(|kinds| kinds.iter().all(is_metadata));
        require!(
            is_plain
                && decimals == DECIMALS
                && u64::from(supply) == 0
                && freeze_authority.is_none(),
            BasketError::NotPlainMint
        );
        Ok(())
    }

    fn take_mint_authority(&self) -> Result<()> {
        let accounts = token_2022::SetAuthority {
            current_authority: self.mint_authority.to_account_info(),
            account_or_mint: self.mint.to_account_info(),
        };
        let call = CpiContext::new(Token2022::id(), accounts);
        token_2022::set_authority(call, AuthorityType::MintTokens, Some(self.basket.key()))
    }
}
