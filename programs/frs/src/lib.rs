//! The Fungible Reserve Standard.
//!
//! The asset behind each token, `q`, falls on a public schedule, and the tokens that this frees are
//! minted to a CarryCollector: supply × `q` stays equal to the reserve, and no balance ever changes.
//!
//! A handler in [`instructions`] checks its accounts, asks [`Config`] what happens, makes the calls
//! to Token-2022, and emits one event. All arithmetic is in [`frs_math`]. Amounts have 9 decimals,
//! and times are Unix seconds.
//!
//! The crate is built for size. `#[inline]` marks buy compute on the path of `reconcile` and size
//! off it, as `scripts/bench` measures them.

#![deny(
    clippy::arithmetic_side_effects,
    clippy::expect_used,
    clippy::float_arithmetic,
    clippy::panic,
    clippy::unwrap_used
)]

use anchor_lang::prelude::*;

mod emit;
pub mod error;
pub mod events;
pub mod instructions;
pub mod state;
pub mod token;

pub use error::FrsError;
pub use frs_math as math;
use instructions::*;
pub use state::*;

declare_id!("FRS1111111111111111111111111111111111111111");

// Whoever deploys the program puts their own site and contacts here: see `docs/deploying.md`.
#[cfg(not(feature = "no-entrypoint"))]
solana_security_txt::security_txt! {
    name: "FRS: the Fungible Reserve Standard",
    project_url: "None yet",
    contacts: "other:The holder of this program's upgrade authority",
    policy: "Report faults in private, and test only on a local chain. There is no bounty.",
    auditors: "None"
}

#[program]
pub mod frs {
    use super::*;

    /// Anyone: mints the carry that is due to the collector. Does nothing when nothing is due.
    pub fn reconcile(ctx: Context<Reconcile>) -> Result<()> {
        reconcile::handle(ctx)
    }

    /// Anyone: returns the token's figures for now, or for a later time. Changes nothing.
    pub fn quote(ctx: Context<GetQuote>, at: Option<u64>) -> Result<Quote> {
        quote::handle(ctx, at)
    }

    /// Anyone: pays all that the collector holds to the beneficiary.
    pub fn collect_carry<'info>(ctx: Context<'info, CollectCarry<'info>>) -> Result<()> {
        collect_carry::handle(ctx)
    }

    /// Mint authority: hands a Token-2022 mint over to FRS, with its supply backed one for one.
    pub fn initialize(ctx: Context<Initialize>, terms: Terms) -> Result<()> {
        initialize::handle(ctx, terms, Denomination::default(), None)
    }

    /// Mint authority: does what `initialize` does, and fixes the token's asset and unit for ever.
    pub fn initialize_denominated(
        ctx: Context<Initialize>,
        terms: Terms,
        denomination: Denomination,
    ) -> Result<()> {
        initialize::handle(ctx, terms, denomination, None)
    }

    /// Mint authority: does what `initialize_denominated` does, and names an heir, with no notice.
    pub fn initialize_with_heir(
        ctx: Context<Initialize>,
        terms: Terms,
        denomination: Denomination,
        heir: Pubkey,
    ) -> Result<()> {
        initialize::handle(ctx, terms, denomination, Some(heir))
    }

    /// Issuer: mints tokens, rounded down, for asset added to the vault.
    pub fn issue(ctx: Context<Issue>, order: Order, asset: u64, max_tokens: u64) -> Result<()> {
        issue::handle(ctx, order, asset, max_tokens)
    }

    /// Issuer: takes an exact amount of asset out of the vault, and burns its own tokens, rounded up.
    pub fn redeem_asset(
        ctx: Context<Redeem>,
        order: Order,
        asset: u64,
        max_tokens: u64,
    ) -> Result<()> {
        redeem::by_asset(ctx, order, asset, max_tokens)
    }

    /// Issuer: burns an exact amount of its own tokens, and takes their asset out, rounded down.
    pub fn redeem_tokens(
        ctx: Context<Redeem>,
        order: Order,
        tokens: u64,
        min_asset: u64,
    ) -> Result<()> {
        redeem::by_tokens(ctx, order, tokens, min_asset)
    }

    /// Holder: puts tokens in escrow, to be redeemed for at least `min_asset`.
    pub fn request_redemption<'info>(
        ctx: Context<'info, RequestRedemption<'info>>,
        id: u64,
        tokens: u64,
        min_asset: u64,
    ) -> Result<()> {
        request_redemption::by_tokens(ctx, id, tokens, min_asset)
    }

    /// Holder: puts tokens in escrow, to be redeemed for `asset`, such as a bar. The change comes back.
    pub fn request_asset<'info>(
        ctx: Context<'info, RequestRedemption<'info>>,
        id: u64,
        tokens: u64,
        asset: u64,
    ) -> Result<()> {
        request_redemption::by_asset(ctx, id, tokens, asset)
    }

    /// Holder: takes back all that a request's escrow holds.
    pub fn cancel_request<'info>(ctx: Context<'info, ReturnRequest<'info>>) -> Result<()> {
        return_request::cancel(ctx)
    }

    /// Issuer: sends back all that a request's escrow holds.
    pub fn reject_request<'info>(ctx: Context<'info, ReturnRequest<'info>>) -> Result<()> {
        return_request::reject(ctx)
    }

    /// Issuer: burns a request's tokens, and takes their asset out for the holder, rounded down.
    pub fn fulfil_request(
        ctx: Context<FulfilRequest>,
        order: Order,
        request_sequence: u64,
        min_asset: u64,
    ) -> Result<()> {
        fulfil_request::handle(ctx, order, request_sequence, min_asset)
    }

    /// Issuer: takes an exact amount of asset out for a request, burns its tokens, rounded up, and
    /// returns the rest of the escrow to the holder.
    pub fn fulfil_asset<'info>(
        ctx: Context<'info, FulfilAsset<'info>>,
        order: Order,
        request_sequence: u64,
        asset: u64,
    ) -> Result<()> {
        fulfil_asset::handle(ctx, order, request_sequence, asset)
    }

    /// Attestor: posts a count of the vault.
    pub fn attest(ctx: Context<Govern>, report: Report) -> Result<()> {
        attest::handle(ctx, report)
    }

    /// Admin: takes asset that backs no token out of the vault.
    pub fn release_surplus(ctx: Context<ReleaseSurplus>, order: Order, asset: u64) -> Result<()> {
        release_surplus::handle(ctx, order, asset)
    }

    /// Admin: announces a rate, effective on the date that begins at `effective_at`.
    pub fn schedule_rate(ctx: Context<Govern>, rate: u64, effective_at: u64) -> Result<()> {
        rate::schedule(ctx, rate, effective_at)
    }

    /// Admin or guardian: withdraws a rate change before its checkpoint.
    pub fn cancel_rate(ctx: Context<Govern>) -> Result<()> {
        rate::cancel(ctx)
    }

    /// Admin: announces a new holder of a role, or a new limit.
    pub fn propose_change(ctx: Context<Govern>, change: Change) -> Result<()> {
        change::propose(ctx, change)
    }

    /// Admin or guardian: withdraws a change. The guardian cannot stop its own replacement.
    pub fn cancel_change(ctx: Context<Govern>, setting: Setting) -> Result<()> {
        change::cancel(ctx, setting)
    }

    /// Anyone: applies a change that has waited out its notice. Only the new admin can apply a handover.
    pub fn apply_change(ctx: Context<Govern>, setting: Setting) -> Result<()> {
        change::apply(ctx, setting)
    }

    /// Guardian: stops issuing and redeeming, at once.
    pub fn pause(ctx: Context<Govern>) -> Result<()> {
        pause::set(ctx, true)
    }

    /// Admin: lets issuing and redeeming resume.
    pub fn unpause(ctx: Context<Govern>) -> Result<()> {
        pause::set(ctx, false)
    }

    /// Admin: announces a new heir, or none.
    pub fn propose_heir(ctx: Context<Govern>, heir: Option<Pubkey>) -> Result<()> {
        heir::propose(ctx, heir)
    }

    /// Admin or guardian: withdraws a change of heir.
    pub fn cancel_heir(ctx: Context<Govern>) -> Result<()> {
        heir::cancel(ctx)
    }

    /// Anyone: applies a change of heir that has waited out its notice. The old heir's recovery ends.
    pub fn apply_heir(ctx: Context<Govern>) -> Result<()> {
        heir::apply(ctx)
    }

    /// Heir: starts to replace the admin. Alone it waits 90 days, or twice the notice if that is longer.
    pub fn start_recovery(ctx: Context<Govern>, new_admin: Pubkey) -> Result<()> {
        recovery::start(ctx, new_admin)
    }

    /// Guardian: backs the recovery to `new_admin`, even one that the admin has cancelled. It then
    /// waits one notice period, and no change can be applied until it ends.
    pub fn second_recovery(ctx: Context<Govern>, new_admin: Pubkey) -> Result<()> {
        recovery::second(ctx, new_admin)
    }

    /// Heir or guardian, or the admin unless it is seconded: cancels the recovery to `new_admin`.
    pub fn cancel_recovery(ctx: Context<Govern>, new_admin: Pubkey) -> Result<()> {
        recovery::cancel(ctx, new_admin)
    }

    /// New admin: takes over, within 30 days of the wait's end. Every pending change is dropped.
    pub fn finish_recovery(ctx: Context<Govern>) -> Result<()> {
        recovery::finish(ctx)
    }
}
