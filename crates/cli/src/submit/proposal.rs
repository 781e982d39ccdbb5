//! `--unsigned`: a transaction that any member of a multisig can execute, and by when.

use anyhow::Result;
use frs_client::{Error, Event, Instruction, Pubkey, checks::Name};
use serde_json::json;

use super::{Actor, Plan, figures, notes};
use crate::output::{event::units, merged, tell, text};

impl Actor {
    pub(super) async fn propose(&self, plan: &Plan) -> Result<()> {
        let rehearsal = self.chain.rehearse(&self.token, &plan.instructions, &self.payer).await;
        let rehearsal = match rehearsal {
            Ok(rehearsal) if rehearsal.is_idle && !plan.is_silent => return self.nothing_due(),
            Ok(mut rehearsal) => {
                rehearsal.rent += plan.added_rent;
                Some(rehearsal)
            }
            Err(Error::Refused(refusal)) if refusal.lacks_sol() => None,
            Err(error) => return Err(self.explain(error, plan).await),
        };
        match &rehearsal {
            Some(it) if it.missing(0) != 0 => self.warn(Name::Proposal, format!(
                "it cannot execute until the rent is there. {}",
                figures::of_funds(&self.payer, it, 0)
            )),
            Some(_) => {}
            None => self.warn(Name::Proposal, format!(
                "it has not been simulated, since {} has too little SOL. Send it 0.02 SOL for rent",
                self.payer
            )),
        }

        // A vault cannot pay a fee, and whoever executes its proposal does. So a fee payer would
        // only be a second signer, without whom no other member could execute it.
        let rent = rehearsal.as_ref().map(|it| it.rent);
        let (mut instructions, mut payer) = (plan.instructions.clone(), self.payer);
        if payer != self.address && !self.address.is_on_curve() {
            if rent.map_or_else(|| signs(&instructions, &payer), |rent| rent != 0) {
                self.warn(Name::Proposal, format!(
                    "{payer} pays the rent, so it must sign, and no other member can execute this. \
                     To let any, leave out --fee-payer and keep some SOL in the vault"
                ));
            } else {
                replace_signer(&mut instructions, &payer, self.address);
                payer = self.address;
            }
        }

        if self.sending.priority.is_given() {
            let cause = "a proposal sets no priority fee: whoever executes it does";
            self.warn(Name::Ignored, cause);
        }
        let effects = plan.effects(rehearsal.map(Into::into).unwrap_or_default());
        let execute_by = self.execute_by(plan, &effects.emitted.events).await?;
        // Without a simulation, some deadlines cannot be seen.
        if rent.is_some() {
            self.heed_deadline(execute_by);
        }
        let unsigned = self.chain.unsigned(&instructions, &payer).await?;
        let when = execute_by.map_or_else(
            || "It does not expire: cancel the proposal once it is not wanted.".into(),
            |time| format!("It must execute by {}.", text::time(time)),
        );
        self.check_strictly()?;
        let cost =
            rent.map_or("not known".into(), |it| format!("{}, paid by {payer}", text::sol(it)));
        let preview = self.preview(&effects, plan);
        tell(format!("{preview}\n{}: {cost}.\n{when}\n", effects.cost_name()));

        let json = json!({
            "message": unsigned.message,
            "transaction": unsigned.transaction,
            "transaction_base58": unsigned.transaction_base58,
            "execute_by": execute_by.map(text::time),
            "rent": rent.map(units),
            "notes": notes(&effects, plan),
        });
        let whole = self.sending.whole_transaction;
        let text = if whole { unsigned.transaction_base58 } else { unsigned.message };
        self.output.show(text, &merged(self.result("unsigned", &effects), json))
    }

    pub(super) fn heed_deadline(&self, execute_by: Option<u64>) {
        if self.sending.execute_within.is_some() && execute_by.is_none() {
            self.warn(Name::Ignored, "this has no deadline for --execute-within to set");
        }
    }

    /// The last second at which it is sure to work, if nobody changes the token meanwhile.
    pub(super) async fn execute_by(&self, plan: &Plan, events: &[Event]) -> Result<Option<u64>> {
        let snapshot = match self.chain.snapshot(&self.token).await {
            Err(Error::NotAToken(_)) => return Ok(None),
            snapshot => snapshot?,
        };
        let limits =
            events.iter().filter_map(|event| snapshot.deadline_of(event)).chain(plan.expiry);
        let Some((last, cause)) = limits.min() else { return Ok(None) };
        // The chain's clock has moved a little since the plan was made.
        let allowed = self.sending.time_to_execute();
        if last.saturating_add(60) < snapshot.time + allowed {
            self.warn(
                Name::Proposal,
                format!(
                    "it must execute within {}, and not {}: {cause}",
                    text::span(last.saturating_sub(snapshot.time)),
                    text::span(allowed)
                ),
            );
        }
        Ok(Some(last))
    }
}

fn signs(instructions: &[Instruction], key: &Pubkey) -> bool {
    instructions.iter().flat_map(|it| &it.accounts).any(|it| it.is_signer && it.pubkey == *key)
}

fn replace_signer(instructions: &mut [Instruction], old: &Pubkey, new: Pubkey) {
    let metas = instructions.iter_mut().flat_map(|instruction| &mut instruction.accounts);
    metas.filter(|it| it.is_signer && it.pubkey == *old).for_each(|it| it.pubkey = new);
}
