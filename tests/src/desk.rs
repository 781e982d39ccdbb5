//! A desk on a bank, with one short method for each thing that a test does to it.

use anchor_spl::associated_token::spl_associated_token_account::instruction::create_associated_token_account_idempotent;
use frs::Terms;
use frs_client::{
    Compliance, Instruction, Pubkey,
    desk::{Amendment, Builder, Cash, DeskEvent, DeskSnapshot, DeskTerms, Side, Size, Stock},
    spl_token_2022::{
        self,
        extension::{ExtensionType, pausable, transfer_fee, transfer_hook},
        instruction as spl,
        state::Mint,
    },
};
use frs_math::{Rate, Tokens, YEAR};
use solana_system_interface::instruction::create_account;

use crate::{Bank, Outcome, Token, asset, bytecode, key, terms, tokens};

/// A kind of cash. The officer can mint it and freeze it.
#[derive(Clone, Copy)]
pub struct Currency {
    pub program: Pubkey,
    pub decimals: u8,
    pub hook: Option<Pubkey>,
}

/// A classic token, as USDC is.
pub const CLASSIC: Currency = Currency { program: anchor_spl::token::ID, decimals: 6, hook: None };
/// As PYUSD, it has a permanent delegate, and a fee of 0 and a hook that can be set. It can also pause.
pub const EXTENDED: Currency = Currency { program: spl_token_2022::ID, ..CLASSIC };

pub struct Desk {
    pub token: Token,
    pub cash: Cash,
    /// Its addresses, and the builders of its bare instructions.
    pub keys: frs_client::desk::Desk,
}

pub fn owner() -> Pubkey {
    key("owner")
}

pub fn pricer() -> Pubkey {
    key("pricer")
}

pub fn customer() -> Pubkey {
    key("customer")
}

pub fn price(text: &str) -> u64 {
    tokens(text).0
}

/// An amount of a cash of six decimals.
pub fn dollars(text: &str) -> u64 {
    tokens(text).0 / 1_000
}

/// A floor of 2,500, a ceiling of 2,800, and 100 a day.
pub fn desk_terms() -> DeskTerms {
    DeskTerms {
        pricer: pricer(),
        floor: price("2500"),
        ceiling: price("2800"),
        daily_limit: asset("100").0,
    }
}

/// A bank with FRS, this desk `program` and the probe.
pub async fn bank_with(program: Vec<u8>) -> Bank {
    let others =
        [("frs", frs::ID), ("frs_probe", frs_probe::ID)].map(|(name, id)| (bytecode(name), id));
    Bank::running([(program, frs_desk::ID)].into_iter().chain(others).collect()).await
}

pub async fn bank() -> Bank {
    bank_with(bytecode("frs_desk")).await
}

impl Currency {
    /// Creates its mint, at a key that must sign.
    pub fn create(self, payer: &Pubkey, mint: &Pubkey) -> Vec<Instruction> {
        let (Self { program, decimals, hook }, officer) = (self, key("officer"));
        let (id, may) = (&spl_token_2022::ID, Some(&officer));
        let mut extensions = vec![
            (
                ExtensionType::PermanentDelegate,
                spl::initialize_permanent_delegate(id, mint, &officer),
            ),
            (
                ExtensionType::MintCloseAuthority,
                spl::initialize_mint_close_authority(id, mint, may),
            ),
            (ExtensionType::Pausable, pausable::instruction::initialize(id, mint, &officer)),
            (
                ExtensionType::TransferHook,
                transfer_hook::instruction::initialize(id, mint, Some(officer), hook),
            ),
            (
                ExtensionType::TransferFeeConfig,
                transfer_fee::instruction::initialize_transfer_fee_config(id, mint, may, may, 0, 0),
            ),
        ];
        extensions.retain(|_| program == *id);
        let kinds = Vec::from_iter(extensions.iter().map(|(kind, _)| *kind));
        let size = ExtensionType::try_calculate_account_len::<Mint>(&kinds).unwrap();
        let mut all = vec![create_account(payer, mint, 10_000_000, size as u64, &program)];
        all.extend(extensions.into_iter().map(|(_, call)| call.unwrap()));
        all.push(spl::initialize_mint2(&program, mint, &officer, may, decimals).unwrap());
        all
    }
}

/// Opens the associated account of `owner` for the desk's cash, and mints to it.
pub fn give_cash(
    desk: &frs_client::desk::Desk,
    payer: &Pubkey,
    owner: Pubkey,
    amount: u64,
) -> [Instruction; 2] {
    let (mint, program, account) =
        (&desk.cash_mint, &desk.cash_program, desk.party(owner).cash_account);
    [
        create_associated_token_account_idempotent(payer, &owner, mint, program),
        spl::mint_to(program, mint, &account, &key("officer"), &[], amount).unwrap(),
    ]
}

impl Desk {
    /// A default token against a classic dollar.
    pub async fn new() -> Self {
        Self::of(Compliance::default(), CLASSIC).await
    }

    pub async fn of(controls: Compliance, currency: Currency) -> Self {
        Self::planned(bank().await, terms(), controls, currency).await.opened().await
    }

    /// The token and the cash exist, and the desk does not. The owner has 1,000 tokens and the customer
    /// 200, and each has a million of cash.
    pub async fn planned(
        bank: Bank,
        terms: Terms,
        controls: Compliance,
        currency: Currency,
    ) -> Self {
        let token = Token::create(bank.clone(), "mint", terms, controls).await.unwrap();
        bank.send(&currency.create(&key("payer"), &key("cash"))).await.unwrap();
        let cash =
            Cash::unpack(key("cash"), currency.program, &token.data(&key("cash")).await).unwrap();
        let it =
            Self { keys: frs_client::desk::Desk::new(token.keys, &cash, owner(), 0), token, cash };
        if terms.attestor.is_some() {
            it.token.attest("1200").await.unwrap();
        }
        for (holder, amount) in [(owner(), "1000"), (customer(), "200")] {
            it.token.issue_to(holder, amount).await.unwrap();
            let cash = 1_000_000 * 10u64.pow(currency.decimals.into());
            bank.send(&give_cash(&it.keys, &key("payer"), holder, cash)).await.unwrap();
        }
        it
    }

    /// It has half of the owner's tokens and cash, and bids 2,640 and asks 2,660 for ten years.
    pub async fn opened(self) -> Self {
        self.open().await.unwrap();
        let [tokens, cash] = self.holdings(owner()).await;
        self.fund(Tokens(tokens / 2), cash / 2).await.unwrap();
        self.quote("2640", "2660").await.unwrap();
        self
    }

    /// The cash, for what needs no `Config` and is of Token-2022.
    pub fn cash_token(&self) -> Token {
        Token::planned(self.token.bank.clone(), "cash", terms())
    }

    pub fn builder(&self, signer: Pubkey) -> Builder<'_, Bank> {
        let (desk, party) = (self.keys, self.keys.party(signer));
        Builder { accounts: &self.token.bank, desk, party, payer: key("payer") }
    }

    pub async fn open(&self) -> Outcome {
        self.token.send_all(self.builder(owner()).open(desk_terms()).await).await
    }

    pub async fn set(&self, change: impl FnOnce(&mut Amendment)) -> Outcome {
        let mut amendment = Amendment::default();
        change(&mut amendment);
        self.token.send(self.keys.set(owner(), amendment)).await
    }

    pub async fn quote(&self, bid: &str, ask: &str) -> Outcome {
        let expires_at = self.token.bank.time() + 10 * YEAR;
        self.token.send(self.keys.price(pricer(), price(bid), price(ask), expires_at)).await
    }

    /// The customer's trade with no bound, no deadline and no hook's accounts.
    pub fn trading(&self, side: Side, amount: &str) -> Instruction {
        let bound = if side == Side::Buy { u64::MAX } else { 0 };
        self.keys.trade(&self.keys.party(customer()), side, tokens(amount), bound, u64::MAX)
    }

    pub async fn buy(&self, amount: &str) -> Outcome {
        self.token.send(self.trading(Side::Buy, amount)).await
    }

    pub async fn sell(&self, amount: &str) -> Outcome {
        self.token.send(self.trading(Side::Sell, amount)).await
    }

    /// The same as the client builds it, for anyone.
    pub async fn offered(&self, signer: Pubkey, side: Side, size: Size) -> Vec<Instruction> {
        let offer = self.snapshot().await.offer(side, size, Rate(0)).unwrap();
        self.builder(signer).trade(offer, u64::MAX).await.unwrap()
    }

    pub async fn fund(&self, tokens: Tokens, cash: u64) -> Outcome {
        self.token.send_all(self.builder(owner()).fund(tokens, cash).await).await
    }

    pub async fn withdraw(&self, tokens: Tokens, cash: u64) -> Outcome {
        self.token.send_all(self.builder(owner()).withdraw(tokens, cash).await).await
    }

    pub async fn close(&self, leave_tokens: bool, leave_cash: bool) -> Outcome {
        self.token.send_all(self.builder(owner()).close(leave_tokens, leave_cash).await).await
    }

    /// The tokens and the cash of `holder`. The desk's own address gives its vaults.
    pub async fn holdings(&self, holder: Pubkey) -> [u64; 2] {
        self.stocks(holder).await.map(|stock| stock.amount)
    }

    pub async fn snapshot(&self) -> DeskSnapshot {
        let state = DeskSnapshot::state_of(&self.token.data(&self.keys.address).await).unwrap();
        let stocks = self.stocks(self.keys.address).await;
        DeskSnapshot::new(frs_desk::ID, state, self.token.snapshot().await, self.cash, stocks)
    }

    async fn stocks(&self, holder: Pubkey) -> [Stock; 2] {
        let read = async |address| {
            Stock::of(self.token.bank.account(&address).await.map(|it| it.data).as_deref())
        };
        let party = self.keys.party(holder);
        [read(party.token_account).await, read(party.cash_account).await]
    }
}

/// The one event of a transaction that must succeed.
#[track_caller]
pub fn event(outcome: Outcome) -> DeskEvent {
    let [event] = outcome.unwrap().desk_events.try_into().unwrap();
    event
}

/// The compute units of each instruction alone, with a token that has metadata and an attestor.
pub async fn measure(program: &[u8]) -> Vec<(String, u64)> {
    let mut costs = Vec::new();
    for (kind, currency) in [("classic cash", CLASSIC), ("Token-2022 cash", EXTENDED)] {
        let terms = Terms { attestor: Some(key("attestor")), ..terms() };
        let bank = bank_with(program.to_vec()).await;
        let it = Desk::planned(bank, terms, Compliance::default(), currency).await.opened().await;
        // Every transaction also sets its compute limit.
        let overhead = it.token.bank.send(&[]).await.unwrap().units;
        let mut record = |name: &str, outcome: Outcome| {
            costs.push((format!("{name}, {kind}"), outcome.unwrap().units - overhead));
        };
        it.token.pass_days(365);
        record("price", it.quote("2641", "2661").await);
        record("buy", it.buy("2.5").await);
        record("sell", it.sell("2.5").await);
        record("withdraw", it.withdraw(tokens("1"), 1).await);
        record("close", it.close(false, false).await);
    }
    costs
}
