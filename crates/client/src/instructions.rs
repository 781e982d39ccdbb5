//! One builder for each of the program's instructions. None of them reads the chain.

use anchor_lang::{
    Id, InstructionData, ToAccountMetas, prelude::Pubkey, solana_program::instruction::Instruction,
    system_program,
};
use anchor_spl::{associated_token, token_2022};
use frs::{
    Change, Denomination, Order, Report, Request, Setting, Terms, accounts, instruction as data,
    token::Memo,
};
use frs_math::{Asset, Rate, Tokens};

use crate::Token;

/// The amount that a redemption fixes, and its bound on the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Redemption {
    Asset { asset: Asset, max_tokens: Tokens },
    Tokens { tokens: Tokens, min_asset: Asset },
}

impl Token {
    /// Hands the mint over to FRS.
    pub fn initialize(&self, mint_authority: Pubkey, payer: Pubkey, terms: Terms) -> Instruction {
        self.initialize_denominated(mint_authority, payer, terms, Denomination::default())
    }

    /// The same, for a token that may state its asset and unit.
    pub fn initialize_denominated(
        &self,
        mint_authority: Pubkey,
        payer: Pubkey,
        terms: Terms,
        denomination: Denomination,
    ) -> Instruction {
        let Self { config, mint, collector, event_authority, program } = *self;
        let accounts = accounts::Initialize {
            mint_authority,
            payer,
            config,
            mint,
            collector,
            token_program: token_2022::ID,
            associated_token_program: associated_token::ID,
            system_program: system_program::ID,
            event_authority,
            program,
        };
        // A deployment of release 0.1.0 knows only the first.
        if denomination == Denomination::default() {
            self.call(accounts, data::Initialize { terms })
        } else {
            self.call(accounts, data::InitializeDenominated { terms, denomination })
        }
    }

    /// The same, for a token that has an heir from the start.
    pub fn initialize_with_heir(
        &self,
        mint_authority: Pubkey,
        payer: Pubkey,
        terms: Terms,
        denomination: Denomination,
        heir: Pubkey,
    ) -> Instruction {
        let data = data::InitializeWithHeir { terms, denomination, heir }.data();
        Instruction { data, ..self.initialize(mint_authority, payer, terms) }
    }

    /// Mints the carry that is due.
    pub fn reconcile(&self) -> Instruction {
        let Self { config, mint, collector, event_authority, program } = *self;
        let token_program = token_2022::ID;
        let accounts = accounts::Reconcile {
            config,
            mint,
            collector,
            token_program,
            event_authority,
            program,
        };
        self.call(accounts, data::Reconcile {})
    }

    /// Returns a [`frs::Quote`], for now or for a later time.
    pub fn quote(&self, at: Option<u64>) -> Instruction {
        self.call(accounts::GetQuote { config: self.config, mint: self.mint }, data::Quote { at })
    }

    /// Pays the collector's tokens to the wallet `beneficiary`.
    pub fn collect_carry(&self, beneficiary: &Pubkey) -> Instruction {
        let Self { config, mint, collector, event_authority, program } = *self;
        let accounts = accounts::CollectCarry {
            config,
            mint,
            collector,
            destination: self.account_of(beneficiary),
            token_program: token_2022::ID,
            memo_program: Memo::id(),
            event_authority,
            program,
        };
        self.call(accounts, data::CollectCarry {})
    }

    /// Mints tokens for `asset` to the token account `recipient`.
    pub fn issue(
        &self,
        issuer: Pubkey,
        payer: Pubkey,
        recipient: Pubkey,
        order: Order,
        asset: Asset,
        max_tokens: Tokens,
    ) -> Instruction {
        let Self { config, mint, collector, event_authority, program } = *self;
        let accounts = accounts::Issue {
            issuer,
            payer,
            config,
            mint,
            collector,
            recipient,
            receipt: self.receipt(&order.reference),
            token_program: token_2022::ID,
            system_program: system_program::ID,
            event_authority,
            program,
        };
        self.call(accounts, data::Issue { order, asset: asset.0, max_tokens: max_tokens.0 })
    }

    /// Redeems from the issuer's token account `source`.
    pub fn redeem(
        &self,
        issuer: Pubkey,
        payer: Pubkey,
        source: Pubkey,
        order: Order,
        redemption: Redemption,
    ) -> Instruction {
        let Self { config, mint, collector, event_authority, program } = *self;
        let accounts = accounts::Redeem {
            issuer,
            payer,
            config,
            mint,
            collector,
            source,
            receipt: self.receipt(&order.reference),
            token_program: token_2022::ID,
            system_program: system_program::ID,
            event_authority,
            program,
        };
        match redemption {
            Redemption::Asset { asset: Asset(asset), max_tokens: Tokens(max_tokens) } => {
                self.call(accounts, data::RedeemAsset { order, asset, max_tokens })
            }
            Redemption::Tokens { tokens: Tokens(tokens), min_asset: Asset(min_asset) } => {
                self.call(accounts, data::RedeemTokens { order, tokens, min_asset })
            }
        }
    }

    /// Puts `tokens` from the holder's token account `source` in escrow.
    pub fn request_redemption(
        &self,
        holder: Pubkey,
        payer: Pubkey,
        source: Pubkey,
        id: u64,
        tokens: Tokens,
        min_asset: Asset,
    ) -> Instruction {
        let Self { config, mint, event_authority, program, .. } = *self;
        let request = self.request(&holder, id);
        let accounts = accounts::RequestRedemption {
            holder,
            payer,
            config,
            mint,
            source,
            request,
            escrow: self.account_of(&request),
            token_program: token_2022::ID,
            associated_token_program: associated_token::ID,
            system_program: system_program::ID,
            event_authority,
            program,
        };
        self.call(
            accounts,
            data::RequestRedemption { id, tokens: tokens.0, min_asset: min_asset.0 },
        )
    }

    /// The same, for an amount of `asset`, such as a bar. What it does not take of `tokens` comes back.
    pub fn request_asset(
        &self,
        holder: Pubkey,
        payer: Pubkey,
        source: Pubkey,
        id: u64,
        tokens: Tokens,
        asset: Asset,
    ) -> Instruction {
        let data = data::RequestAsset { id, tokens: tokens.0, asset: asset.0 }.data();
        Instruction { data, ..self.request_redemption(holder, payer, source, id, tokens, asset) }
    }

    /// The holder takes a request's tokens back, into the token account `destination`.
    pub fn cancel_request(
        &self,
        holder: Pubkey,
        request: &Request,
        destination: Pubkey,
    ) -> Instruction {
        self.call(self.return_accounts(holder, request, destination), data::CancelRequest {})
    }

    /// The issuer sends a request's tokens back, into the token account `destination`.
    pub fn reject_request(
        &self,
        issuer: Pubkey,
        request: &Request,
        destination: Pubkey,
    ) -> Instruction {
        self.call(self.return_accounts(issuer, request, destination), data::RejectRequest {})
    }

    /// Burns a request's tokens.
    pub fn fulfil_request(
        &self,
        issuer: Pubkey,
        payer: Pubkey,
        request: &Request,
        order: Order,
        min_asset: Asset,
    ) -> Instruction {
        let Self { config, mint, collector, event_authority, program } = *self;
        let accounts = accounts::FulfilRequest {
            issuer,
            payer,
            config,
            mint,
            collector,
            request: self.address_of(request),
            escrow: request.escrow,
            rent_payer: request.payer,
            receipt: self.receipt(&order.reference),
            token_program: token_2022::ID,
            system_program: system_program::ID,
            event_authority,
            program,
        };
        self.call(
            accounts,
            data::FulfilRequest {
                order,
                request_sequence: request.sequence,
                min_asset: min_asset.0,
            },
        )
    }

    /// Burns what `asset` takes of a request's tokens. The rest go to the token account `destination`.
    pub fn fulfil_asset(
        &self,
        issuer: Pubkey,
        payer: Pubkey,
        request: &Request,
        destination: Pubkey,
        order: Order,
        asset: Asset,
    ) -> Instruction {
        let Self { config, mint, collector, event_authority, program } = *self;
        let accounts = accounts::FulfilAsset {
            issuer,
            payer,
            config,
            mint,
            collector,
            request: self.address_of(request),
            escrow: request.escrow,
            rent_payer: request.payer,
            destination,
            receipt: self.receipt(&order.reference),
            token_program: token_2022::ID,
            memo_program: Memo::id(),
            system_program: system_program::ID,
            event_authority,
            program,
        };
        let request_sequence = request.sequence;
        self.call(accounts, data::FulfilAsset { order, request_sequence, asset: asset.0 })
    }

    /// Takes `asset` out of the surplus.
    pub fn release_surplus(
        &self,
        admin: Pubkey,
        payer: Pubkey,
        order: Order,
        asset: Asset,
    ) -> Instruction {
        let Self { config, mint, collector, event_authority, program } = *self;
        let accounts = accounts::ReleaseSurplus {
            admin,
            payer,
            config,
            mint,
            collector,
            receipt: self.receipt(&order.reference),
            token_program: token_2022::ID,
            system_program: system_program::ID,
            event_authority,
            program,
        };
        self.call(accounts, data::ReleaseSurplus { order, asset: asset.0 })
    }

    /// Posts a count of the vault.
    pub fn attest(&self, attestor: Pubkey, report: Report) -> Instruction {
        self.govern(attestor, data::Attest { report })
    }

    /// Announces a rate, effective on the date that begins at `effective_at`.
    pub fn schedule_rate(&self, admin: Pubkey, rate: Rate, effective_at: u64) -> Instruction {
        self.govern(admin, data::ScheduleRate { rate: rate.0, effective_at })
    }

    /// Withdraws the scheduled rate.
    pub fn cancel_rate(&self, admin_or_guardian: Pubkey) -> Instruction {
        self.govern(admin_or_guardian, data::CancelRate {})
    }

    /// Announces a change of role or limit.
    pub fn propose_change(&self, admin: Pubkey, change: Change) -> Instruction {
        self.govern(admin, data::ProposeChange { change })
    }

    /// Withdraws a pending change.
    pub fn cancel_change(&self, admin_or_guardian: Pubkey, setting: Setting) -> Instruction {
        self.govern(admin_or_guardian, data::CancelChange { setting })
    }

    /// Applies a change whose notice has ended. For a handover, `signer` is the new admin.
    pub fn apply_change(&self, signer: Pubkey, setting: Setting) -> Instruction {
        self.govern(signer, data::ApplyChange { setting })
    }

    /// Stops issuing and redeeming.
    pub fn pause(&self, guardian: Pubkey) -> Instruction {
        self.govern(guardian, data::Pause {})
    }

    /// Lets them resume.
    pub fn unpause(&self, admin: Pubkey) -> Instruction {
        self.govern(admin, data::Unpause {})
    }

    /// Announces a new heir, or none.
    pub fn propose_heir(&self, admin: Pubkey, heir: Option<Pubkey>) -> Instruction {
        self.govern(admin, data::ProposeHeir { heir })
    }

    /// Withdraws the pending change of heir.
    pub fn cancel_heir(&self, admin_or_guardian: Pubkey) -> Instruction {
        self.govern(admin_or_guardian, data::CancelHeir {})
    }

    /// Applies the change of heir, once its notice has ended.
    pub fn apply_heir(&self, signer: Pubkey) -> Instruction {
        self.govern(signer, data::ApplyHeir {})
    }

    /// Starts to replace the admin with `new_admin`.
    pub fn start_recovery(&self, heir: Pubkey, new_admin: Pubkey) -> Instruction {
        self.govern(heir, data::StartRecovery { new_admin })
    }

    /// Seconds the recovery, if it is to `new_admin`.
    pub fn second_recovery(&self, guardian: Pubkey, new_admin: Pubkey) -> Instruction {
        self.govern(guardian, data::SecondRecovery { new_admin })
    }

    /// Cancels the recovery, if it is to `new_admin`. `signer` is the admin, the guardian or the heir.
    pub fn cancel_recovery(&self, signer: Pubkey, new_admin: Pubkey) -> Instruction {
        self.govern(signer, data::CancelRecovery { new_admin })
    }

    /// Takes over as the admin, once the recovery's wait has ended.
    pub fn finish_recovery(&self, new_admin: Pubkey) -> Instruction {
        self.govern(new_admin, data::FinishRecovery {})
    }

    /// The address of an open request.
    pub fn address_of(&self, request: &Request) -> Pubkey {
        self.request(&request.holder, request.id)
    }

    fn return_accounts(
        &self,
        authority: Pubkey,
        request: &Request,
        destination: Pubkey,
    ) -> accounts::ReturnRequest {
        let Self { config, mint, event_authority, program, .. } = *self;
        accounts::ReturnRequest {
            authority,
            config,
            mint,
            request: self.address_of(request),
            escrow: request.escrow,
            rent_payer: request.payer,
            destination,
            token_program: token_2022::ID,
            memo_program: Memo::id(),
            event_authority,
            program,
        }
    }

    fn govern(&self, authority: Pubkey, data: impl InstructionData) -> Instruction {
        let Self { config, event_authority, program, .. } = *self;
        self.call(accounts::Govern { authority, config, event_authority, program }, data)
    }

    fn call(&self, accounts: impl ToAccountMetas, data: impl InstructionData) -> Instruction {
        Instruction {
            program_id: self.program,
            accounts: accounts.to_account_metas(None),
            data: data.data(),
        }
    }
}
