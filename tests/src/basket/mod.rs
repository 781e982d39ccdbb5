//! A basket on a bank, with one short method for each thing that a test does to it.

pub mod compute;

use frs_basket::Claim;
use frs_client::{
    Compliance, Instruction, NewMint, Pubkey,
    basket::{BasketSnapshot, Builder},
};
use frs_math::Tokens;

use crate::{Bank, Outcome, Token, bytecode, key, terms, tokens};

/// The tokens of each component for one basket token. The first four are the GLTR trust's.
pub const RECIPE: [&str; 8] = ["0.03", "1.1", "0.004", "0.006", "2", "0.5", "0.25", "0.000000001"];

pub struct Basket {
    pub bank: Bank,
    /// Its addresses, and the builders of its bare instructions.
    pub keys: frs_client::basket::Basket,
    pub parts: Vec<Token>,
}

pub fn holder() -> Pubkey {
    key("holder")
}

/// A bank with FRS, the basket program and the probe.
pub async fn bank() -> Bank {
    let others = [("frs_basket", frs_basket::ID), ("frs_probe", frs_probe::ID)];
    Bank::with(&others).await
}

/// Where the probe runs as the hook of the component at `index`, on a [`bank_with_hooks`].
pub fn hook(index: usize) -> Pubkey {
    key(&format!("hook {index}"))
}

/// A bank with FRS, this basket `program`, and a hook for each of eight components.
pub async fn bank_with_hooks(program: &[u8]) -> Bank {
    let hooks = (0..8).map(|index| (bytecode("frs_probe"), hook(index)));
    let ours = [(bytecode("frs"), frs::ID), (program.to_vec(), frs_basket::ID)];
    Bank::running(hooks.chain(ours).collect()).await
}

impl Basket {
    /// A basket of components with these controls, of each of which the [`holder`] has 1,000.
    pub async fn of(controls: &[Compliance]) -> Self {
        Self::on(bank().await, controls).await
    }

    pub async fn on(bank: Bank, controls: &[Compliance]) -> Self {
        let basket = Self::planned(bank, controls).await;
        basket.create().await.unwrap();
        basket.fund(holder()).await;
        basket
    }

    /// The components exist, and the basket does not.
    pub async fn planned(bank: Bank, controls: &[Compliance]) -> Self {
        let mut parts = Vec::new();
        for (index, &controls) in controls.iter().enumerate() {
            let name = format!("component {index}");
            let part = Token::create(bank.clone(), &name, terms(), controls).await.unwrap();
            if let Some(hook) = controls.transfer_hook {
                part.count_transfers(hook);
            }
            parts.push(part);
        }
        Self { bank, keys: frs_client::basket::Basket::new(key("basket")), parts }
    }

    /// Another basket of the same components, which has been created.
    pub async fn sibling(&self) -> Self {
        let part = |it: &Token| Token { bank: it.bank.clone(), ..*it };
        let keys = frs_client::basket::Basket::new(key("other basket"));
        let other =
            Self { bank: self.bank.clone(), keys, parts: self.parts.iter().map(part).collect() };
        other.create().await.unwrap();
        other
    }

    pub fn recipe(&self) -> Vec<(frs_client::Token, Tokens)> {
        self.parts.iter().map(|part| part.keys).zip(RECIPE.map(tokens)).collect()
    }

    pub async fn create(&self) -> Outcome {
        let (new_mint, recipe) = (NewMint::new("Metals", "MTL", key("creator")), self.recipe());
        self.send(self.keys.create_with_mint(&self.bank, key("payer"), &new_mint, &recipe).await)
            .await
    }

    /// Issues 1,000 of each component.
    pub async fn fund(&self, owner: Pubkey) {
        for part in &self.parts {
            part.issue_to(owner, "1000").await.unwrap();
        }
    }

    /// Each component's mint, and the associated account of `owner` for it.
    pub fn legs(&self, owner: Pubkey) -> Vec<(Pubkey, Pubkey)> {
        self.parts.iter().map(|part| (part.keys.mint, part.keys.account_of(&owner))).collect()
    }

    /// The basket's own token. Only what needs no `Config` works on it.
    pub fn token(&self) -> Token {
        Token {
            bank: self.bank.clone(),
            keys: frs_client::Token::new(self.keys.mint),
            terms: terms(),
        }
    }

    pub async fn minting(&self, holder: Pubkey, amount: &str) -> Vec<Instruction> {
        let sources = Vec::from_iter(self.legs(holder).into_iter().map(|(_, account)| account));
        self.builder(&self.snapshot().await, holder).mint(tokens(amount), &sources).await.unwrap()
    }

    pub async fn redeeming(&self, holder: Pubkey, amount: &str, deferred: u8) -> Vec<Instruction> {
        let (snapshot, source) = (self.snapshot().await, self.keys.account_of(&holder));
        self.builder(&snapshot, holder).redeem(tokens(amount), source, deferred).await.unwrap()
    }

    pub async fn claiming(&self, holder: Pubkey, chosen: u8) -> Vec<Instruction> {
        let claim = self.claim_of(holder).await.expect("the holder has a claim");
        self.builder(&self.snapshot().await, holder).claim(&claim, chosen).await.unwrap()
    }

    pub async fn mint(&self, holder: Pubkey, amount: &str) -> Outcome {
        self.bank.send(&self.minting(holder, amount).await).await
    }

    pub async fn redeem(&self, holder: Pubkey, amount: &str, deferred: u8) -> Outcome {
        self.bank.send(&self.redeeming(holder, amount, deferred).await).await
    }

    pub async fn claim(&self, holder: Pubkey, chosen: u8) -> Outcome {
        self.bank.send(&self.claiming(holder, chosen).await).await
    }

    pub async fn claim_of(&self, holder: Pubkey) -> Option<Claim> {
        let address = self.keys.claim_of(&holder);
        self.bank.account(&address).await?;
        Some(self.token().read(&address).await)
    }

    /// What `owner` has of each component. The basket's own address gives its vaults.
    pub async fn holdings(&self, owner: Pubkey) -> Vec<Tokens> {
        let mut all = Vec::new();
        for part in &self.parts {
            all.push(part.balance(owner).await);
        }
        all
    }

    pub async fn snapshot(&self) -> BasketSnapshot {
        let mut parts = Vec::new();
        for part in &self.parts {
            let vault = self.bank.account(&self.keys.vault(&part.keys.mint)).await;
            parts.push((part.snapshot().await, vault.map(|it| it.data)));
        }
        let token = self.token();
        let state = BasketSnapshot::state_of(&token.data(&self.keys.address).await).unwrap();
        BasketSnapshot::unpack(self.keys, state, &token.data(&self.keys.mint).await, parts).unwrap()
    }

    fn builder<'a>(&'a self, snapshot: &'a BasketSnapshot, holder: Pubkey) -> Builder<'a, Bank> {
        Builder { accounts: &self.bank, snapshot, holder, payer: key("payer") }
    }

    async fn send(&self, instructions: frs_client::Result<Vec<Instruction>>) -> Outcome {
        self.bank.send(&instructions.unwrap()).await
    }
}
