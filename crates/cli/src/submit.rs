//! The one path by which a command changes state: simulate, show, ask, send.

use std::io::{BufRead, stdin};

use anyhow::Result;
use frs_client::{Chain, Event, Fees, Instruction, Prepared, Pubkey, Resolver, Token};
use serde_json::{Value, json};

use crate::{
    context::Context,
    exit::Exit,
    input::Key,
    output::{Format, event, print, text},
};

#[derive(clap::Args, Clone, Copy)]
pub struct Sending {
    /// Send without asking
    #[arg(short, long, help_heading = "Sending")]
    yes: bool,
    /// Show what would happen, and stop
    #[arg(long, help_heading = "Sending")]
    dry_run: bool,
    /// Print the transaction for a multisig to import, and do not send it
    #[arg(long, conflicts_with = "dry_run", help_heading = "Sending")]
    pub unsigned: bool,
    #[command(flatten)]
    priority: Priority,
}

#[derive(clap::Args, Clone, Copy)]
pub struct Priority {
    /// The priority fee, in micro-lamports per compute unit [default: the recent median]
    #[arg(long, value_name = "PRICE", help_heading = "Sending")]
    with_compute_unit_price: Option<u64>,
    /// The most that one transaction pays for priority
    #[arg(long, value_name = "LAMPORTS", default_value_t = Fees::default().max_priority_fee, help_heading = "Sending")]
    max_priority_fee: u64,
}

impl From<Priority> for Fees {
    fn from(priority: Priority) -> Self {
        Self {
            unit_price: priority.with_compute_unit_price,
            max_priority_fee: priority.max_priority_fee,
        }
    }
}

/// Somebody about to act on a token.
pub struct Actor {
    pub chain: Chain,
    pub token: Token,
    pub address: Pubkey,
    pub payer: Pubkey,
    pub sending: Sending,
    pub output: Format,
    keys: Vec<Key>,
}

impl Sending {
    /// Acts on the token of `mint`. `extra` keys sign too.
    pub fn actor(self, context: &Context, mint: Pubkey, extra: Vec<Key>) -> Result<Actor> {
        let (chain, key, payer) = (context.chain()?, context.key()?, context.fee_payer()?);
        let (token, address, output) = (chain.token(mint), key.address(), context.output);
        let payer_address = payer.as_ref().map_or(address, Key::address);
        let keys = [key].into_iter().chain(payer).chain(extra).collect();
        Ok(Actor { chain, token, address, payer: payer_address, sending: self, output, keys })
    }
}

impl Actor {
    pub fn resolver(&self) -> Resolver<'_, Chain> {
        self.chain.resolver(self.token, self.payer)
    }

    /// What is shown is what the simulation did, followed by the `notes`.
    pub async fn submit(&self, instructions: &[Instruction], notes: &[String]) -> Result<()> {
        let Sending { yes, dry_run, unsigned, priority } = self.sending;
        let prepared = self.chain.prepare(instructions, &self.payer, priority.into()).await?;
        let result = |status: &str, events: &[Event]| -> Value {
            let events: Vec<_> = events.iter().map(event::json).collect();
            json!({ "status": status, "mint": self.token.mint.to_string(), "events": events })
        };
        if prepared.events.is_empty() {
            return self
                .output
                .show("Nothing is due. Nothing was sent.", &result("nothing-due", &[]));
        }
        let lines: Vec<_> = prepared
            .events
            .iter()
            .flat_map(event::sentences)
            .chain(notes.to_vec())
            .map(|line| text::plain(&line))
            .collect();
        let preview = lines.join("\n");

        if unsigned {
            let unsigned = self.chain.unsigned(instructions, &self.payer).await?;
            eprintln!("{preview}");
            let mut json = result("unsigned", &prepared.events);
            (json["message"], json["transaction"]) =
                (json!(unsigned.message), json!(unsigned.transaction));
            return self.output.show(unsigned.message, &json);
        }
        let preview = format!(
            "{preview}\nFee: {}, besides any rent, paid by {}.",
            text::sol(prepared.fee),
            self.payer
        );
        if dry_run {
            return self.output.show(
                format!("{preview}\nDry run: nothing was sent."),
                &result("dry-run", &prepared.events),
            );
        }

        let signers = self.signers(&prepared)?;
        match (yes, self.output) {
            (true, Format::Text) => print(&preview)?,
            (true, _) => {}
            (false, _) => confirm(&preview)?,
        }
        let signature = self.chain.send(&prepared, &signers).await?;

        // It has landed, whether or not the node can show it yet.
        let landed = self.chain.transaction(&signature).await.ok().flatten();
        let mut json =
            result("done", landed.as_ref().map_or(&prepared.events, |landed| &landed.events));
        (json["signature"], json["simulated"]) =
            (json!(signature.to_string()), json!(landed.is_none()));
        self.output.show(format!("Done. Signature: {signature}"), &json)
    }

    fn signers(&self, prepared: &Prepared) -> Result<Vec<&(dyn frs_client::Signer + Sync)>> {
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

fn confirm(preview: &str) -> Result<()> {
    eprint!("{preview}\nSend it? [y/N] ");
    let mut answer = String::new();
    if stdin().lock().read_line(&mut answer)? == 0 {
        eprintln!();
    }
    match answer.trim().to_ascii_lowercase().as_str() {
        "y" | "yes" => Ok(()),
        _ => Err(Exit::Declined.because("nothing was sent. Answer y, or pass --yes")),
    }
}
