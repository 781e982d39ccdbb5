//! The one path by which a command changes state: simulate, show, ask, send.

mod effects;
mod figures;
mod frozen;
mod options;
mod outcome;
mod proposal;

use std::{
    cell::RefCell,
    io::{BufRead, IsTerminal, stdin, stdout},
};

use anyhow::Result;
use effects::Effects;
use frs_client::{
    AccountSource, Chain, Emitted, Error, Instruction, Memo, Prepared, Pubkey, Resolver, Signature,
    Signer, Snapshot, Token, Use,
    checks::{Check, Name},
};
use frs_math::{Asset, Tokens};
pub use options::{Priority, Sending};
use serde_json::{Value, json};

use crate::{
    context::Context,
    exit::Exit,
    input::Key,
    output::{self, Format, cover::Cover, event::units, mark_on_chain, merged, print, tell, text},
};

/// How often an expired transaction is signed again with a higher bid.
const NEW_BIDS: usize = 2;

/// Somebody about to act on a token.
pub struct Actor {
    pub chain: Chain,
    pub token: Token,
    /// The token's, once that is known. It is a stranger's text.
    pub unit: String,
    /// If the token is a basket, its components.
    pub components: Vec<Snapshot>,
    /// Further fields for the JSON, such as those that name a desk.
    pub subject: Value,
    pub address: Pubkey,
    pub payer: Pubkey,
    pub sending: Sending,
    pub output: Format,
    keys: Vec<Key>,
    warnings: RefCell<Vec<String>>,
}

/// A transaction, and what its simulation cannot show.
#[derive(Default)]
pub struct Plan {
    pub instructions: Vec<Instruction>,
    /// Sentences that follow the events' in the preview.
    pub notes: Vec<String>,
    /// The last second at which it can execute, and why.
    pub expiry: Option<(u64, &'static str)>,
    /// The asset that it issues.
    pub issuing: Option<Asset>,
    /// The token account that it takes from, and its balance.
    pub source: Option<(Pubkey, Tokens)>,
    /// How much of what it collects is not carry, if that is known.
    pub sent_in: Option<Tokens>,
    /// The rent of the transactions that follow it unasked, in lamports.
    pub later_rent: u64,
    /// The rent that it adds to an account that exists.
    pub added_rent: u64,
    /// Whether it does its work without any event.
    pub is_silent: bool,
    /// The figures of the request that it fulfils, in words.
    pub request: Option<String>,
    /// The memo among its instructions.
    pub memo: Option<String>,
}

impl Plan {
    pub fn of(instructions: impl Into<Vec<Instruction>>) -> Self {
        Self { instructions: instructions.into(), ..Self::default() }
    }

    /// The same request or rejection, with a `memo` if there is one.
    pub fn with_memo(mut self, token: &Token, memo: Option<Memo>) -> Self {
        if let Some(memo) = memo {
            memo.attach(token, &mut self.instructions);
            self.memo = Some(memo.to_string());
        }
        self
    }

    /// What its simulation `emitted`, with what only the plan knows.
    fn effects(&self, mut emitted: Emitted) -> Effects {
        emitted.memo = self.memo.clone();
        Effects { emitted, sent_in: self.sent_in }
    }
}

impl Sending {
    /// Acts on the token of `mint`. `extra` keys sign too.
    pub async fn actor(self, context: &Context, mint: Pubkey, extra: Vec<Key>) -> Result<Actor> {
        let (chain, key, payer) = (context.chain()?, context.key()?, context.fee_payer()?);
        let token = chain.token(mint);
        for (key, name) in [(Some(&key), "signer"), (payer.as_ref(), "fee payer")] {
            if let Some(Key::Address(address)) = key {
                // One who signs elsewhere is most often a vault, so there is no cause for doubt.
                chain.identify(&token, address).await?.check(Use::Role, name)?;
            }
        }
        Ok(Actor {
            chain,
            token,
            unit: String::new(),
            components: Vec::new(),
            subject: Value::Null,
            address: key.address(),
            payer: payer.as_ref().unwrap_or(&key).address(),
            sending: self,
            output: context.output,
            keys: [key].into_iter().chain(payer).chain(extra).collect(),
            warnings: RefCell::default(),
        })
    }
}

/// The chain's accounts, with each doubt about an address kept for the preview.
impl AccountSource for Actor {
    async fn data(&self, address: &Pubkey) -> frs_client::Result<Option<Vec<u8>>> {
        self.chain.data(address).await
    }

    async fn vet(
        &self,
        token: &Token,
        address: &Pubkey,
        purpose: Use,
        name: &'static str,
    ) -> frs_client::Result<()> {
        let doubt = self.chain.identify(token, address).await?.check(purpose, name)?;
        if let Some(doubt) = doubt.filter(|_| *address != self.address) {
            self.warn(Name::Address, doubt);
        }
        Ok(())
    }
}

impl Actor {
    pub fn resolver(&self) -> Resolver<'_, Self> {
        Resolver { accounts: self, token: self.token, payer: self.payer }
    }

    /// Adds a warning to the preview, and to the JSON.
    pub fn warn(&self, name: Name, warning: impl ToString) {
        let warning = warning.to_string();
        if output::warnings::note(name, &warning) {
            self.warnings.borrow_mut().push(warning);
        }
    }

    /// Warns of a check, unless it holds.
    pub fn heed(&self, check: &Check) {
        if check.is_warning() {
            self.warn(check.name, check);
        }
    }

    pub fn heed_all(&self, checks: impl IntoIterator<Item = Check>) {
        checks.into_iter().for_each(|check| self.heed(&check));
    }

    /// Warns unless the last count covers the books, and gives a note if it does not cover `asset`.
    pub fn cover(&self, snapshot: &Snapshot, asset: Asset) -> Result<Option<String>> {
        let cover = Cover::of(snapshot, asset)?;
        cover.checks.iter().for_each(|check| self.heed(check));
        Ok(cover.sentence(&format!("the {asset} {}", self.unit)))
    }

    /// Under `--strict`, nothing that has a warning is sent or proposed.
    fn check_strictly(&self) -> Result<()> {
        let Some(objection) = output::warnings::objection() else { return Ok(()) };
        self.warnings.borrow().iter().for_each(output::tell_warning);
        Err(Exit::BadInput.because(format!("nothing was sent. {objection}")))
    }

    /// What is shown is what the simulation did, followed by the `notes`.
    pub async fn submit(&self, instructions: &[Instruction], notes: &[String]) -> Result<()> {
        self.carry_out(&Plan { notes: notes.into(), ..Plan::of(instructions) }).await
    }

    pub async fn carry_out(&self, plan: &Plan) -> Result<()> {
        self.carry_out_then(plan, async || ()).await
    }

    /// The same, with more work to do once it has landed, and before the result is printed.
    pub async fn carry_out_then(&self, plan: &Plan, follow_up: impl AsyncFnOnce()) -> Result<()> {
        if self.sending.unsigned {
            return self.propose(plan).await;
        }
        let fees = self.sending.priority.into();
        let (prepared, rent) =
            match self.chain.prepare_with_rent(&plan.instructions, &self.payer, fees).await {
                Ok(priced) => priced,
                Err(error) => {
                    self.create_frozen(&error, plan).await?;
                    return Err(self.explain(error, plan).await);
                }
            };
        if prepared.is_idle && !plan.is_silent {
            return self.nothing_due();
        }
        let shown = plan.effects(prepared.clone().into());
        if shown.emitted.is_empty() && !plan.is_silent {
            self.warn(Name::Node, "the node's simulation does not show what this will do");
        }
        if self.sending.time_to_execute() != 0 {
            self.heed_deadline(self.execute_by(plan, &shown.emitted.events).await?);
        }
        self.check_strictly()?;
        let rent = rent.map(|rent| rent.saturating_add(plan.later_rent + plan.added_rent));
        let cost = self.cost(prepared.fee, shown.cost_name(), rent);
        let preview = format!("{}\n{cost}", self.preview(&shown, plan));
        let terms = json!({ "fee": units(prepared.fee), "rent": rent.map(units), "notes": notes(&shown, plan) });
        if self.sending.dry_run {
            self.repeat_warnings();
            let text = format!("{preview}\nDry run: nothing was sent.");
            return self.output.show(text, &merged(self.result("dry-run", &shown), terms));
        }

        let signers = self.signers(&prepared)?;
        if !self.sending.yes {
            confirm(&preview)?;
            self.check_unchanged(plan, &shown).await?;
        } else {
            self.repeat_warnings();
            if self.output == Format::Text {
                print(&preview);
            }
        }
        let signature = self.send(plan, &prepared, &signers).await?;
        mark_on_chain();
        follow_up().await;
        let (text, outcome) = self.outcome(&signature, shown).await;
        self.output.show(text, &merged(outcome, terms))
    }

    /// Sends what the preview has only mentioned.
    pub async fn send_unasked(&self, instructions: Vec<Instruction>) -> Result<()> {
        let plan = Plan::of(instructions);
        let prepared = self.prepare(&plan).await?;
        self.send(&plan, &prepared, &self.signers(&prepared)?).await.map(drop)
    }

    /// What every sending command prints as JSON.
    fn result(&self, status: &str, effects: &Effects) -> Value {
        let events = effects.json(&self.components);
        let (mint, warnings) = (self.token.mint.to_string(), self.warnings.borrow());
        let result = json!({ "status": status, "mint": mint, "unit": Some(&self.unit).filter(|it| !it.is_empty()), "events": events, "warnings": *warnings });
        merged(result, self.subject.clone())
    }

    pub fn nothing_due(&self) -> Result<()> {
        let json = self.result("nothing-due", &Effects::default());
        self.output.show("Nothing is due. Nothing was sent.", &json)
    }

    fn preview(&self, effects: &Effects, plan: &Plan) -> String {
        let warnings = self.warnings.borrow();
        let warnings = warnings.iter().map(|warning| format!("Warning: {warning}."));
        let lines = effects.sentences(&self.unit, &self.components).into_iter();
        let lines = lines.chain(notes(effects, plan));
        Vec::from_iter(lines.chain(warnings).map(|line| text::plain(&line))).join("\n")
    }

    fn cost(&self, fee: u64, name: &str, rent: Option<u64>) -> String {
        let rent = rent.map_or("the node does not say".into(), text::sol);
        format!("Fee: {}. {name}: {rent}. Both are paid by {}.", text::sol(fee), self.payer)
    }

    /// The preview goes to standard output, where a person may not see it.
    fn repeat_warnings(&self) {
        if self.output != Format::Text || !stdout().is_terminal() {
            self.warnings.borrow().iter().for_each(output::tell_warning);
        }
    }

    async fn prepare(&self, plan: &Plan) -> Result<Prepared> {
        let fees = self.sending.priority.into();
        match self.chain.prepare(&plan.instructions, &self.payer, fees).await {
            Ok(prepared) => Ok(prepared),
            Err(error) => Err(self.explain(error, plan).await),
        }
    }

    /// An expired transaction can never land, so one with a higher bid may take its place.
    async fn send(
        &self,
        plan: &Plan,
        prepared: &Prepared,
        signers: &[&dyn Signer],
    ) -> Result<Signature> {
        let (mut fee, mut sent) = (prepared.fee, self.chain.send_with(prepared, signers).await);
        for _ in 0..NEW_BIDS {
            if !matches!(sent, Err(Error::Expired(_))) || !self.chain.has_live_blockhash().await? {
                break;
            }
            let higher = self.prepare(plan).await?;
            if higher.is_idle && !plan.is_silent || higher.fee <= fee {
                break;
            }
            fee = higher.fee;
            let fee = text::sol(fee);
            output::warn(Name::Node, format!("it expired, and is sent again for {fee}"));
            sent = self.chain.send_with(&higher, signers).await;
        }
        match sent {
            Ok(signature) => Ok(signature),
            Err(error) => Err(self.explain(error, plan).await),
        }
    }

    fn signers(&self, prepared: &Prepared) -> Result<Vec<&dyn Signer>> {
        let find = |needed: &Pubkey| {
            let signer =
                self.keys.iter().filter(|key| key.address() == *needed).find_map(Key::signer);
            signer.ok_or_else(|| {
                Exit::BadInput.because(format!(
                    "{needed} must sign. Give its keypair file, or use --unsigned"
                ))
            })
        };
        prepared.message.signer_keys().into_iter().map(find).collect()
    }
}

fn notes(effects: &Effects, plan: &Plan) -> Vec<String> {
    plan.notes.iter().cloned().chain(effects.caveats()).collect()
}

fn confirm(preview: &str) -> Result<()> {
    tell(format!("{preview}\nSend it? [y/N] "));
    let mut answer = String::new();
    if stdin().lock().read_line(&mut answer)? == 0 {
        tell("\n");
    }
    match answer.trim().to_ascii_lowercase().as_str() {
        "y" | "yes" => Ok(()),
        _ => Err(Exit::Declined.because("nothing was sent. Answer y, or pass --yes")),
    }
}
