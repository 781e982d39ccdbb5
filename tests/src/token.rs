//! A token on a bank, with one short method for each thing that a test does to it.

use std::sync::atomic::{AtomicU64, Ordering};

use anchor_lang::AccountDeserialize;
use frs::{Change, Config, Interval, Order, Quote, Report, Request, Rollover, Terms};
use frs_client::{
    Compliance, Instruction, NewMint, Pubkey, Redemption, Reference, Resolver, Snapshot,
    spl_token_2022::{self, extension::StateWithExtensions, state::Account},
};
use frs_math::{Asset, DAY, Ledger, Tokens};
use spl_tlv_account_resolution::{account::ExtraAccountMeta, state::ExtraAccountMetaList};
use spl_transfer_hook_interface::{
    get_extra_account_metas_address, instruction::ExecuteInstruction,
};

use crate::{Bank, Outcome, asset, day, key, percent, tokens};

/// 0.30%, daily, with a key of its own for each role, no attestor and no cap on issues.
pub fn terms() -> Terms {
    Terms {
        rate: percent("0.30").0,
        interval: Interval::Day,
        rollover: Rollover::Never,
        notice: 7 * DAY,
        rate_cap: percent("2").0,
        admin: key("admin"),
        issuer: key("issuer"),
        attestor: None,
        guardian: Some(key("guardian")),
        beneficiary: key("beneficiary"),
        issue_cap: u64::MAX,
        attestation_max_age: 30 * DAY,
    }
}

/// An order with a new reference, and no deadline.
pub fn order() -> Order {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    let reference = Reference::new(&format!("order {}", NEXT.fetch_add(1, Ordering::Relaxed)));
    Order { reference: reference.0, deadline: u64::MAX }
}

pub struct Token {
    pub bank: Bank,
    /// Its addresses, and the builders of its instructions.
    pub keys: frs_client::Token,
    /// As created.
    pub terms: Terms,
}

impl Token {
    /// A token with the usual [`terms`], whose issuer holds tokens for `reserve`.
    pub async fn with_reserve(reserve: &str) -> Self {
        Self::with(terms(), reserve).await
    }

    pub async fn with(terms: Terms, reserve: &str) -> Self {
        let token = Self::empty(terms).await;
        token.issue(reserve).await.unwrap();
        token
    }

    pub async fn empty(terms: Terms) -> Self {
        Self::create(Bank::new().await, "mint", terms, Compliance::default()).await.unwrap()
    }

    /// A token that has not been created, at the mint of this name.
    pub fn planned(bank: Bank, mint: &str, terms: Terms) -> Self {
        Self { bank, keys: frs_client::Token::new(key(mint)), terms }
    }

    pub async fn create(
        bank: Bank,
        mint: &str,
        terms: Terms,
        compliance: Compliance,
    ) -> Result<Self, frs_client::Refusal> {
        let token = Self::planned(bank, mint, terms);
        let new_mint = NewMint { compliance, ..NewMint::new("Silver", "XAG", key("admin")) };
        token.send_all(token.client().create(&new_mint, terms).await).await?;
        Ok(token)
    }

    pub fn client(&self) -> Resolver<'_, Bank> {
        Resolver { accounts: &self.bank, token: self.keys, payer: key("payer") }
    }

    pub async fn send(&self, instruction: Instruction) -> Outcome {
        self.bank.send(&[instruction]).await
    }

    pub async fn send_all(&self, instructions: frs_client::Result<Vec<Instruction>>) -> Outcome {
        self.bank.send(&instructions.unwrap()).await
    }

    /// Has the probe at `hook` count this token's transfers, in the account that is returned.
    pub fn count_transfers(&self, hook: Pubkey) -> Pubkey {
        let counter = key(&format!("counter of {}", self.keys.mint));
        let mut list = vec![0; ExtraAccountMetaList::size_of(1).unwrap()];
        let extra = ExtraAccountMeta::new_with_pubkey(&counter, false, true).unwrap();
        ExtraAccountMetaList::init::<ExecuteInstruction>(&mut list, &[extra]).unwrap();
        self.bank.put(get_extra_account_metas_address(&self.keys.mint, &hook), hook, list);
        self.bank.put(counter, hook, vec![0]);
        counter
    }

    pub fn pass_days(&self, days: u64) {
        self.bank.set_time(self.bank.time() + days * DAY);
    }

    /// Issues to the issuer.
    pub async fn issue(&self, amount: &str) -> Outcome {
        self.issue_to(self.terms.issuer, amount).await
    }

    pub async fn issue_to(&self, to: Pubkey, amount: &str) -> Outcome {
        self.issue_order(to, order(), amount, Tokens::MAX).await
    }

    pub async fn issue_order(
        &self,
        to: Pubkey,
        order: Order,
        amount: &str,
        max_tokens: Tokens,
    ) -> Outcome {
        self.send_all(
            self.client().issue(self.terms.issuer, to, order, asset(amount), max_tokens).await,
        )
        .await
    }

    pub async fn redeem_asset(&self, amount: &str) -> Outcome {
        self.redeem(order(), Redemption::Asset { asset: asset(amount), max_tokens: Tokens::MAX })
            .await
    }

    pub async fn redeem_tokens(&self, tokens: Tokens) -> Outcome {
        self.redeem(order(), Redemption::Tokens { tokens, min_asset: Asset::ZERO }).await
    }

    pub async fn redeem(&self, order: Order, redemption: Redemption) -> Outcome {
        let issuer = self.terms.issuer;
        self.send_all(
            self.client().redeem(issuer, self.keys.account_of(&issuer), order, redemption).await,
        )
        .await
    }

    pub async fn reconcile(&self) -> Outcome {
        self.send(self.keys.reconcile()).await
    }

    pub async fn collect_carry(&self) -> Outcome {
        let beneficiary = self.config().await.beneficiary.key;
        self.send_all(self.client().collect_carry(beneficiary, self.collected().await).await).await
    }

    pub async fn release_surplus(&self, amount: &str) -> Outcome {
        self.send(self.keys.release_surplus(self.terms.admin, key("payer"), order(), asset(amount)))
            .await
    }

    pub async fn schedule_rate(&self, rate: &str, effective_day: u64) -> Outcome {
        self.send(self.keys.schedule_rate(self.terms.admin, percent(rate), day(effective_day)))
            .await
    }

    pub async fn propose(&self, change: Change) -> Outcome {
        self.send(self.keys.propose_change(self.terms.admin, change)).await
    }

    /// Proposes a change, waits out its notice, and applies it.
    pub async fn change(&self, change: Change) {
        self.propose(change).await.unwrap();
        self.bank.set_time(self.bank.time() + self.terms.notice);
        let signer =
            if let Change::Admin(successor) = change { successor } else { key("stranger") };
        self.send(self.keys.apply_change(signer, change.setting())).await.unwrap();
    }

    /// A count made now, by when every removal so far has left the vault.
    pub async fn report(&self, amount: &str) -> Report {
        let (counted_at, cleared) = (self.bank.time(), self.config().await.removals().0);
        Report {
            amount: asset(amount).0,
            counted_at,
            cleared,
            sha256: [7; 32],
            uri: "https://example.com/bars.csv".into(),
        }
    }

    pub async fn post(&self, report: Report) -> Outcome {
        self.send(self.keys.attest(self.config().await.attestor.key, report)).await
    }

    pub async fn attest(&self, amount: &str) -> Outcome {
        self.post(self.report(amount).await).await
    }

    pub async fn try_request(
        &self,
        holder: Pubkey,
        id: u64,
        amount: &str,
        min_asset: &str,
    ) -> Outcome {
        let source = self.keys.account_of(&holder);
        self.send_all(
            self.client()
                .request_redemption(holder, source, id, tokens(amount), asset(min_asset))
                .await,
        )
        .await
    }

    /// Puts `escrow` tokens in escrow, for an `amount` of asset.
    pub async fn try_request_asset(
        &self,
        holder: Pubkey,
        id: u64,
        escrow: &str,
        amount: &str,
    ) -> Outcome {
        let (client, source) = (self.client(), self.keys.account_of(&holder));
        self.send_all(client.request_asset(holder, source, id, tokens(escrow), asset(amount)).await)
            .await
    }

    pub async fn fulfil_asset(&self, request: &Request, amount: &str) -> Outcome {
        let (client, amount) = (self.client(), asset(amount));
        let burned = self.snapshot().await.q().unwrap().tokens_up(amount).unwrap();
        self.send_all(
            client.fulfil_asset(self.terms.issuer, request, order(), amount, burned).await,
        )
        .await
    }

    /// Opens a request, and returns its account.
    pub async fn request(&self, holder: Pubkey, id: u64, amount: &str) -> Request {
        self.try_request(holder, id, amount, "0").await.unwrap();
        self.read(&self.keys.request(&holder, id)).await
    }

    pub async fn cancel(&self, request: &Request) -> Outcome {
        self.send_all(self.client().cancel_request(request.holder, request).await).await
    }

    pub async fn reject(&self, request: &Request) -> Outcome {
        self.send_all(self.client().reject_request(self.terms.issuer, request).await).await
    }

    pub async fn fulfil(&self, request: &Request) -> Outcome {
        self.send(self.keys.fulfil_request(
            self.terms.issuer,
            key("payer"),
            request,
            order(),
            Asset::ZERO,
        ))
        .await
    }

    pub async fn transfer(&self, from: Pubkey, to: Pubkey, amount: &str) -> Outcome {
        self.send_all(self.client().transfer(from, to, tokens(amount)).await).await
    }

    /// Burns through Token-2022 itself, as `authority`, from the account of `owner`.
    pub async fn burn(&self, authority: Pubkey, owner: Pubkey, tokens: Tokens) -> Outcome {
        let (account, mint) = (self.keys.account_of(&owner), self.keys.mint);
        let burn = spl_token_2022::instruction::burn(
            &spl_token_2022::ID,
            &account,
            &mint,
            &authority,
            &[],
            tokens.0,
        );
        self.send(burn.unwrap()).await
    }

    pub async fn quote(&self, at: Option<u64>) -> Quote {
        self.send(self.keys.quote(at)).await.unwrap().value()
    }

    pub async fn snapshot(&self) -> Snapshot {
        let frs_client::Token { config, mint, collector, .. } = &self.keys;
        let (config, mint, collector) =
            (self.data(config).await, self.data(mint).await, self.data(collector).await);
        Snapshot::unpack(self.keys, &config, &mint, &collector, self.bank.time()).unwrap()
    }

    pub async fn config(&self) -> Config {
        self.snapshot().await.config
    }

    pub async fn ledger(&self) -> Ledger {
        self.config().await.ledger()
    }

    /// The mint's supply.
    pub async fn supply(&self) -> Tokens {
        self.snapshot().await.mint.supply
    }

    /// The tokens in the collector.
    pub async fn collected(&self) -> Tokens {
        self.snapshot().await.collected
    }

    /// The tokens in the associated token account of `owner`.
    pub async fn balance(&self, owner: Pubkey) -> Tokens {
        Tokens(self.holding(&self.keys.account_of(&owner)).await.amount)
    }

    pub async fn holding(&self, address: &Pubkey) -> Account {
        StateWithExtensions::unpack(&self.data(address).await).unwrap().base
    }

    pub async fn read<T: AccountDeserialize>(&self, address: &Pubkey) -> T {
        T::try_deserialize(&mut self.data(address).await.as_slice()).unwrap()
    }

    pub async fn data(&self, address: &Pubkey) -> Vec<u8> {
        self.bank.account(address).await.expect("the account exists").data
    }
}
