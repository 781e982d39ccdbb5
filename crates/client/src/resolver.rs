//! Builds the instructions whose accounts depend on the chain's state.
//!
//! It creates token accounts that are missing, has Token ACL thaw them, adds the accounts of the
//! mint's transfer hook, and goes by way of a delegate where the owner has turned on CPI Guard. It
//! refuses an address that is certainly wrong for its use.

use anchor_lang::{
    Id,
    prelude::{Pubkey, Rent},
    solana_program::{instruction::Instruction, sysvar::SysvarId},
};
use anchor_spl::{
    associated_token::spl_associated_token_account::instruction::create_associated_token_account_idempotent,
    token_2022::{
        ID as TOKEN_2022,
        spl_token_2022::{
            extension::{
                BaseStateWithExtensions, StateWithExtensionsOwned, cpi_guard::CpiGuard,
                memo_transfer::memo_required,
            },
            instruction::{approve, revoke, transfer_checked},
            state::Account,
        },
    },
    token_2022_extensions::spl_token_metadata_interface::instruction::update_authority,
};
use frs::{Change, Denomination, Order, Request, Terms, token::Memo};
use frs_math::{Asset, DECIMALS, Tokens};
use spl_transfer_hook_interface::offchain::add_extra_account_metas_for_execute;

use crate::{
    Compliance, Error, MintInfo, NewMint, Redemption, Result, Token, Use, acl, error::malformed,
    text,
};

/// Somewhere to read accounts from.
pub trait AccountSource {
    /// The account's data, or `None` if there is no such account.
    fn data(&self, address: &Pubkey) -> impl Future<Output = Result<Option<Vec<u8>>>>;

    /// Refuses an `address` that is certainly wrong as the token's `name`. A source that knows only
    /// accounts' data cannot tell, and accepts any.
    fn vet(
        &self,
        _token: &Token,
        _address: &Pubkey,
        _purpose: Use,
        _name: &'static str,
    ) -> impl Future<Output = Result<()>> {
        async { Ok(()) }
    }
}

pub(crate) async fn rent(accounts: &impl AccountSource) -> Result<Rent> {
    let sysvar = accounts.data(&Rent::id()).await?.unwrap_or_default();
    bincode::deserialize(&sysvar).map_err(malformed)
}

/// Builds one token's instructions from the state in `accounts`. `payer` pays any rent.
pub struct Resolver<'a, A> {
    pub accounts: &'a A,
    pub token: Token,
    pub payer: Pubkey,
}

type Holding = StateWithExtensionsOwned<Account>;

/// A transfer, as the mint's hook will see it.
pub(crate) struct Movement {
    pub source: Pubkey,
    pub destination: Pubkey,
    /// The owner of `destination`, which may not exist yet.
    pub recipient: Pubkey,
    pub authority: Pubkey,
    pub tokens: Tokens,
}

pub(crate) fn create_account(payer: &Pubkey, owner: &Pubkey, mint: &Pubkey) -> Instruction {
    create_associated_token_account_idempotent(payer, owner, mint, &TOKEN_2022)
}

/// An account that is frozen with tokens in it was frozen on purpose, and is left so.
pub(crate) fn awaits_thaw(account: &Account) -> bool {
    account.is_frozen() && account.amount == 0
}

impl<A: AccountSource> Resolver<'_, A> {
    /// Creates the associated token account of `owner`, unless it exists.
    pub fn create_account(&self, owner: &Pubkey) -> Instruction {
        create_account(&self.payer, owner, &self.token.mint)
    }

    /// The same, and then its [thaw](Self::thaw), if it needs one.
    async fn open_account(&self, owner: &Pubkey) -> Result<Vec<Instruction>> {
        Ok([self.create_account(owner)].into_iter().chain(self.thaw(owner).await?).collect())
    }

    /// Asks Token ACL's gate to thaw the associated token account of `owner`. `None` unless the
    /// mint's accounts start frozen, it has a gate, and the account is new, or frozen and empty.
    /// The collector's owner is the token's `config`.
    pub async fn thaw(&self, owner: &Pubkey) -> Result<Option<Instruction>> {
        self.thaw_account(self.token.account_of(owner), *owner).await
    }

    /// Creates the token's mint and hands it to FRS, in one transaction that the mint's key signs.
    pub async fn create(&self, new_mint: &NewMint, terms: Terms) -> Result<Vec<Instruction>> {
        self.create_denominated(new_mint, terms, Denomination::default()).await
    }

    /// The same, for a token that may state its asset and unit.
    pub async fn create_denominated(
        &self,
        new_mint: &NewMint,
        terms: Terms,
        denomination: Denomination,
    ) -> Result<Vec<Instruction>> {
        self.create_with_heir(new_mint, terms, denomination, None).await
    }

    /// The same, for a token that may also have an heir from the start.
    pub async fn create_with_heir(
        &self,
        new_mint: &NewMint,
        terms: Terms,
        denomination: Denomination,
        heir: Option<Pubkey>,
    ) -> Result<Vec<Instruction>> {
        let rent = rent(self.accounts).await?;
        let controls = new_mint.compliance;
        let metadata = Some(new_mint.metadata_authority).filter(|key| *key != terms.admin);
        for (address, purpose, name) in [
            (metadata, Use::Authority, "metadata authority"),
            (controls.freeze_authority, Use::Authority, "freeze authority"),
            (controls.pause_authority, Use::Authority, "pause authority"),
            (controls.permanent_delegate, Use::Authority, "permanent delegate"),
            (controls.hook_authority, Use::Authority, "hook authority"),
            (controls.transfer_hook, Use::Hook, "transfer hook"),
        ] {
            self.vet(address, purpose, name).await?;
        }

        // The mint is its own authority until `initialize`, so that no third key has to sign.
        let mint = self.token.mint;
        let mut all = new_mint.instructions(
            &self.payer,
            &mint,
            &mint,
            rent.minimum_balance(new_mint.size()?),
        )?;
        all.push(self.adopt_with_heir(mint, terms, denomination, heir).await?);
        Ok(all)
    }

    /// Hands a mint that exists to FRS. Its present mint `authority` signs.
    pub async fn adopt(
        &self,
        authority: Pubkey,
        terms: Terms,
        denomination: Denomination,
    ) -> Result<Instruction> {
        self.adopt_with_heir(authority, terms, denomination, None).await
    }

    /// The same, for a token that may have an heir from the start.
    pub async fn adopt_with_heir(
        &self,
        authority: Pubkey,
        terms: Terms,
        denomination: Denomination,
        heir: Option<Pubkey>,
    ) -> Result<Instruction> {
        let mut seen = Vec::new();
        for change in [
            Change::Admin(terms.admin),
            Change::Issuer(terms.issuer),
            Change::Attestor(terms.attestor),
            Change::Guardian(terms.guardian),
            Change::Beneficiary(terms.beneficiary),
        ] {
            if !seen.contains(&change.key()) {
                self.vet_change(change).await?;
                seen.push(change.key());
            }
        }
        self.vet(heir.filter(|_| !seen.contains(&heir)), Use::Role, "heir").await?;
        let Self { token, payer, .. } = *self;
        Ok(match heir {
            Some(heir) => token.initialize_with_heir(authority, payer, terms, denomination, heir),
            None => token.initialize_denominated(authority, payer, terms, denomination),
        })
    }

    /// Announces a new holder of a role, or a new limit.
    pub async fn propose_change(&self, admin: Pubkey, change: Change) -> Result<Instruction> {
        self.vet_change(change).await?;
        Ok(self.token.propose_change(admin, change))
    }

    /// Announces a new heir, or none.
    pub async fn propose_heir(&self, admin: Pubkey, heir: Option<Pubkey>) -> Result<Instruction> {
        self.vet(heir, Use::Role, "heir").await?;
        Ok(self.token.propose_heir(admin, heir))
    }

    /// Starts to replace the admin with `new_admin`.
    pub async fn start_recovery(&self, heir: Pubkey, new_admin: Pubkey) -> Result<Instruction> {
        self.vet(Some(new_admin), Use::Role, "new admin").await?;
        Ok(self.token.start_recovery(heir, new_admin))
    }

    /// Passes the right to rename the mint from its present `authority` to another key, or to nobody.
    pub async fn set_metadata_authority(
        &self,
        authority: Pubkey,
        successor: Option<Pubkey>,
    ) -> Result<Instruction> {
        self.vet(successor, Use::Authority, "metadata authority").await?;
        let successor = successor.try_into().map_err(malformed)?;
        Ok(update_authority(&TOKEN_2022, &self.token.mint, &authority, successor))
    }

    /// Issues to `to`: a token account of this mint, or else a wallet.
    pub async fn issue(
        &self,
        issuer: Pubkey,
        to: Pubkey,
        order: Order,
        asset: Asset,
        max_tokens: Tokens,
    ) -> Result<Vec<Instruction>> {
        self.vet(Some(to), Use::Recipient, "recipient").await?;
        let (mut all, recipient, _) = self.destination(to).await?;
        all.push(self.token.issue(issuer, self.payer, recipient, order, asset, max_tokens));
        Ok(all)
    }

    /// Redeems from the issuer's token account `source`.
    pub async fn redeem(
        &self,
        issuer: Pubkey,
        source: Pubkey,
        order: Order,
        redemption: Redemption,
    ) -> Result<Vec<Instruction>> {
        let (Redemption::Asset { max_tokens: tokens, .. } | Redemption::Tokens { tokens, .. }) =
            redemption;
        let redeem = self.token.redeem(issuer, self.payer, source, order, redemption);
        self.past_cpi_guard(&source, &self.holding(&source).await?, tokens, redeem)
    }

    /// Pays the collector's tokens to `beneficiary`. `tokens` is about how many there are.
    pub async fn collect_carry(
        &self,
        beneficiary: Pubkey,
        tokens: Tokens,
    ) -> Result<Vec<Instruction>> {
        let movement = Movement {
            source: self.token.collector,
            destination: self.token.account_of(&beneficiary),
            recipient: beneficiary,
            authority: self.token.config,
            tokens,
        };
        let mut all = self.open_account(&beneficiary).await?;
        all.extend(self.thaw(&self.token.config).await?);
        all.push(self.with_hook(self.token.collect_carry(&beneficiary), movement).await?);
        Ok(all)
    }

    /// Puts `tokens` from the holder's token account `source` in escrow.
    pub async fn request_redemption(
        &self,
        holder: Pubkey,
        source: Pubkey,
        id: u64,
        tokens: Tokens,
        min_asset: Asset,
    ) -> Result<Vec<Instruction>> {
        let request =
            self.token.request_redemption(holder, self.payer, source, id, tokens, min_asset);
        self.escrow(request, holder, source, id, tokens).await
    }

    /// The same, for an amount of `asset`, such as a bar. What it does not take of `tokens` comes back.
    pub async fn request_asset(
        &self,
        holder: Pubkey,
        source: Pubkey,
        id: u64,
        tokens: Tokens,
        asset: Asset,
    ) -> Result<Vec<Instruction>> {
        let request = self.token.request_asset(holder, self.payer, source, id, tokens, asset);
        self.escrow(request, holder, source, id, tokens).await
    }

    /// Gives a `request` of either kind what its transfer into escrow needs.
    async fn escrow(
        &self,
        request: Instruction,
        holder: Pubkey,
        source: Pubkey,
        id: u64,
        tokens: Tokens,
    ) -> Result<Vec<Instruction>> {
        let holding = self.holding(&source).await?;
        let Account { delegate, delegated_amount, .. } = holding.base;
        let delegated = delegate.contains(&self.token.config) && delegated_amount >= tokens.0;
        let authority = if delegated || is_guarded(&holding) { self.token.config } else { holder };

        let recipient = self.token.request(&holder, id);
        let movement = Movement {
            source,
            destination: self.token.account_of(&recipient),
            recipient,
            authority,
            tokens,
        };
        let request = self.with_hook(request, movement).await?;
        let mut all = self.open_escrow(&recipient).await?;
        all.extend(self.past_cpi_guard(&source, &holding, tokens, request)?);
        Ok(all)
    }

    /// The holder takes a request's tokens back.
    pub async fn cancel_request(
        &self,
        holder: Pubkey,
        request: &Request,
    ) -> Result<Vec<Instruction>> {
        self.refund(request, Tokens::ZERO, |to| self.token.cancel_request(holder, request, to))
            .await
    }

    /// The issuer sends a request's tokens back.
    pub async fn reject_request(
        &self,
        issuer: Pubkey,
        request: &Request,
    ) -> Result<Vec<Instruction>> {
        self.refund(request, Tokens::ZERO, |to| self.token.reject_request(issuer, request, to))
            .await
    }

    /// Fulfils a request for exactly `asset`, and returns the change. It will burn about `tokens`.
    pub async fn fulfil_asset(
        &self,
        issuer: Pubkey,
        request: &Request,
        order: Order,
        asset: Asset,
        tokens: Tokens,
    ) -> Result<Vec<Instruction>> {
        let fulfil = |to| self.token.fulfil_asset(issuer, self.payer, request, to, order, asset);
        self.refund(request, tokens, fulfil).await
    }

    /// A plain Token-2022 transfer from a wallet's associated token account, to a wallet or a token account.
    pub async fn transfer(
        &self,
        from: Pubkey,
        to: Pubkey,
        tokens: Tokens,
    ) -> Result<Vec<Instruction>> {
        self.vet(Some(to), Use::Recipient, "recipient").await?;
        let (mut all, destination, recipient) = self.destination(to).await?;
        let source = self.token.account_of(&from);
        let transfer = transfer_checked(
            &TOKEN_2022,
            &source,
            &self.token.mint,
            &destination,
            &from,
            &[],
            tokens.0,
            DECIMALS,
        )?;
        let movement = Movement { source, destination, recipient, authority: from, tokens };

        if self.find(&destination).await?.is_some_and(|holding| memo_required(&holding)) {
            all.push(Instruction::new_with_bytes(Memo::id(), b"FRS", vec![]));
        }
        all.push(self.with_hook(transfer, movement).await?);
        Ok(all)
    }

    /// What readies `to`, a token account or a wallet, to receive; and the account and its owner.
    async fn destination(&self, to: Pubkey) -> Result<(Vec<Instruction>, Pubkey, Pubkey)> {
        Ok(match self.find(&to).await?.map(|holding| holding.base.owner) {
            Some(owner) => (Vec::from_iter(self.thaw_account(to, owner).await?), to, owner),
            None => (self.open_account(&to).await?, self.token.account_of(&to), to),
        })
    }

    /// The program creates a request's escrow itself, which is too late if it starts frozen.
    async fn open_escrow(&self, request: &Pubkey) -> Result<Vec<Instruction>> {
        match self.controls().await?.default_frozen {
            true => self.open_account(request).await,
            false => Ok(Vec::new()),
        }
    }

    async fn thaw_account(&self, account: Pubkey, owner: Pubkey) -> Result<Option<Instruction>> {
        let (controls, address) =
            (self.controls().await?, acl::Settings::address(&self.token.mint));
        if !controls.default_frozen
            || controls.freeze_authority != Some(address)
            || self.find(&account).await?.is_some_and(|it| !awaits_thaw(&it.base))
        {
            return Ok(None);
        }
        let data = self.accounts.data(&address).await?.unwrap_or_default();
        let Some(settings) = acl::Settings::unpack(&data) else { return Ok(None) };
        let read = |address: Pubkey| async move { self.accounts.data(&address).await };
        settings.thaw(self.payer, (account, owner), read).await
    }

    /// A mint that is about to be created has none yet.
    async fn controls(&self) -> Result<Compliance> {
        let data = self.accounts.data(&self.token.mint).await?.unwrap_or_default();
        Ok(MintInfo::unpack(&data).map(|mint| mint.compliance).unwrap_or_default())
    }

    /// What is not `burned` goes back to where it came from, or else to the holder's associated token account.
    async fn refund(
        &self,
        request: &Request,
        burned: Tokens,
        give_back: impl FnOnce(Pubkey) -> Instruction,
    ) -> Result<Vec<Instruction>> {
        let source = self.find(&request.source).await?.map(|holding| holding.base);
        let (mut all, destination) = match source {
            Some(it) if it.owner == request.holder && !it.is_frozen() => (vec![], request.source),
            _ => {
                (self.open_account(&request.holder).await?, self.token.account_of(&request.holder))
            }
        };
        let movement = Movement {
            source: request.escrow,
            destination,
            recipient: request.holder,
            authority: self.token.address_of(request),
            tokens: Tokens(
                self.holding(&request.escrow).await?.base.amount.saturating_sub(burned.0),
            ),
        };
        all.push(self.with_hook(give_back(destination), movement).await?);
        Ok(all)
    }

    /// Under CPI Guard, makes `Config` the delegate for the length of `spend`, then restores the old one.
    fn past_cpi_guard(
        &self,
        source: &Pubkey,
        holding: &Holding,
        tokens: Tokens,
        spend: Instruction,
    ) -> Result<Vec<Instruction>> {
        if !is_guarded(holding) {
            return Ok(vec![spend]);
        }
        let Account { owner, delegate, delegated_amount, .. } = holding.base;
        let allow =
            |delegate: &Pubkey, amount| approve(&TOKEN_2022, source, delegate, &owner, &[], amount);
        let restore = match Option::from(delegate) {
            Some(delegate) => allow(&delegate, delegated_amount)?,
            None => revoke(&TOKEN_2022, source, &owner, &[])?,
        };
        Ok(vec![allow(&self.token.config, tokens.0)?, spend, restore])
    }

    pub(crate) async fn with_hook(
        &self,
        mut instruction: Instruction,
        movement: Movement,
    ) -> Result<Instruction> {
        let mint = self.token.mint;
        let data = self.accounts.data(&mint).await?.ok_or(Error::NotAToken(mint))?;
        let Some(hook) = MintInfo::unpack(&data)?.compliance.transfer_hook else {
            return Ok(instruction);
        };

        // A hook may derive its accounts from the owner of a destination that is about to be created.
        let Movement { source, destination, recipient, authority, tokens } = movement;
        let fetch = async |address: Pubkey| {
            let planned =
                (address == destination).then(|| [mint.to_bytes(), recipient.to_bytes()].concat());
            Ok(self.accounts.data(&address).await?.or(planned))
        };
        add_extra_account_metas_for_execute(
            &mut instruction,
            &hook,
            &source,
            &mint,
            &destination,
            &authority,
            tokens.0,
            fetch,
        )
        .await
        .map_err(|error| match error.downcast::<Error>() {
            Ok(error) => *error,
            Err(error) => Error::Hook { hook, cause: error.to_string() },
        })?;
        Ok(instruction)
    }

    async fn vet_change(&self, change: Change) -> Result<()> {
        let purpose =
            if matches!(change, Change::Beneficiary(_)) { Use::Authority } else { Use::Role };
        self.vet(change.key(), purpose, text::setting(change.setting())).await
    }

    async fn vet(&self, address: Option<Pubkey>, purpose: Use, name: &'static str) -> Result<()> {
        match address {
            Some(address) => self.accounts.vet(&self.token, &address, purpose, name).await,
            None => Ok(()),
        }
    }

    async fn find(&self, address: &Pubkey) -> Result<Option<Holding>> {
        Ok(self.accounts.data(address).await?.and_then(|data| Holding::unpack(data).ok()))
    }

    async fn holding(&self, address: &Pubkey) -> Result<Holding> {
        self.find(address).await?.ok_or(Error::NoTokenAccount(*address))
    }
}

fn is_guarded(holding: &Holding) -> bool {
    holding.get_extension::<CpiGuard>().is_ok_and(|guard| guard.lock_cpi.into())
}
