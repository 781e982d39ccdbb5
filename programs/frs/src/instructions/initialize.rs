use anchor_lang::prelude::*;
use anchor_spl::{
    associated_token::AssociatedToken,
    token_2022::{
        self, Token2022,
        spl_token_2022::{
            extension::PodStateWithExtensions,
            instruction::AuthorityType,
            pod::{PodCOption, PodMint},
        },
    },
};
use frs_math::{DECIMALS, Tokens};

use crate::{
    CONFIG_SEED, Config, Denomination, FrsError, Location, Terms, clock,
    emit::emit,
    events::{HeirNamed, Initialized},
    token::{check_extensions, cpi},
};

#[event_cpi]
#[derive(Accounts)]
pub struct Initialize<'info> {
    /// The mint's present authority, who gives it up for good.
    pub mint_authority: Signer<'info>,
    /// Pays the rent of the config and the collector.
    #[account(mut)]
    pub payer: Signer<'info>,
    #[account(init_if_needed, payer = payer, space = Config::SPACE, seeds = [CONFIG_SEED, mint.key().as_ref()], bump)]
    pub config: AccountLoader<'info, Config>,
    /// CHECK: read by the handler, which names what is wrong with it.
    #[account(mut, owner = token_2022::ID @ FrsError::NotToken2022Mint)]
    pub mint: UncheckedAccount<'info>,
    /// CHECK: the config's associated token account, created here unless it exists.
    #[account(
        mut,
        seeds = [config.key().as_ref(), token_program.key().as_ref(), mint.key().as_ref()],
        seeds::program = associated_token_program.key(),
        bump,
    )]
    pub collector: UncheckedAccount<'info>,
    pub token_program: Program<'info, Token2022>,
    pub associated_token_program: Program<'info, AssociatedToken>,
    pub system_program: Program<'info, System>,
}

pub(crate) fn handle(
    ctx: Context<Initialize>,
    terms: Terms,
    denomination: Denomination,
    heir: Option<Pubkey>,
) -> Result<()> {
    let accounts = &*ctx.accounts;
    let Initialize { config, mint, collector, .. } = accounts;

    let (header, books, named) = {
        // Only an account that this very instruction created can be loaded this way.
        let mut state = config.load_init().map_err(|_| FrsError::AlreadyInitialized)?;
        let at = Location {
            config: config.key(),
            bump: ctx.bumps.config,
            mint: mint.key(),
            collector: collector.key(),
        };
        state.open(&at, &terms, accounts.check_mint()?, clock()?)?;
        state.denominate(&denomination)?;
        let header = state.next_header()?;
        let named = heir.map(|heir| {
            state.name_heir(&at.config, heir)?;
            state.next_header().map(|header| HeirNamed { header, heir })
        });
        (header, state.books(), named.transpose()?)
    };
    accounts.take_mint_authority()?;
    accounts.create_collector()?;

    emit(
        &ctx.accounts.event_authority,
        Initialized { header, books, collector: collector.key(), terms, denomination },
    )?;
    named.map_or(Ok(()), |named| emit(&ctx.accounts.event_authority, named))
}

impl Initialize<'_> {
    /// Checks that the mint can follow the standard and is the signer's to give. Returns its supply.
    fn check_mint(&self) -> Result<Tokens> {
        let data = self.mint.try_borrow_data()?;
        let mint = PodStateWithExtensions::<PodMint>::unpack(&data)
            .map_err(|_| FrsError::NotToken2022Mint)?;
        let signer = PodCOption::some(self.mint_authority.key());
        require!(mint.base.mint_authority == signer, FrsError::NotMintAuthority);
        require!(mint.base.decimals == DECIMALS, FrsError::WrongDecimals);
        check_extensions(&data)?;
        Ok(Tokens(mint.base.supply.into()))
    }

    fn take_mint_authority(&self) -> Result<()> {
        let accounts = token_2022::SetAuthority {
            current_authority: self.mint_authority.to_account_info(),
            account_or_mint: self.mint.to_account_info(),
        };
        let call = CpiContext::new(Token2022::id(), accounts);
        token_2022::set_authority(call, AuthorityType::MintTokens, Some(self.config.key()))
    }

    fn create_collector(&self) -> Result<()> {
        let Self { payer, collector, config, mint, system_program, token_program, .. } = self;
        let (account, owner) = (&**collector, config.as_ref());
        cpi::NewAccount { payer, account, owner, mint, system_program, token_program }.create()
    }
}
