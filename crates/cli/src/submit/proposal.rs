//! `--unsigned`: a transaction that any member of a multisig can execute, and by when.

use anyhow::Result;
use frs_client::{Error, Event, Instruction, Pubkey, Snapshot, checks::Name};
use frs_math::DAY;
use serde_json::json;

use super::{Actor, Effects, Plan, figures, notes};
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
        let effects = Effects {
            sent_in: plan.sent_in,
            memo: plan.memo.clone(),
            ..rehearsal.map(Effects::from).unwrap_or_default()
        };
        let execute_by = self.execute_by(plan, &effects.events).await?;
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
        let limits = events.iter().filter_map(|event| limit(event, &snapshot)).chain(plan.expiry);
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

/// Until when the program would accept what `event` records, and why no longer.
fn limit(event: &Event, snapshot: &Snapshot) -> Option<(u64, &'static str)> {
    let config = &snapshot.config;
    Some(match event {
        Event::Issued(_) => {
            let counted_at = config.attestation.count()?.counted_at;
            let stale = counted_at.saturating_add(config.attestation_max_age.value);
            (stale, "the attestation then goes stale, unless a new count is posted")
        }
        Event::RateScheduled(it) => {
            (it.effective_at - DAY - config.notice, "after that, its notice is too short")
        }
        Event::RateCancelled(it) => (it.effective_at - DAY - 1, "the rate is then final"),
        Event::ChangeCancelled(it) => {
            let (_, ready_at) = config.pending(it.change.setting())?;
            (snapshot.time.max(ready_at - 1), "the change can then be applied")
        }
        Event::HeirCancelled(_) => {
            (snapshot.time.max(config.pending_heir()?.1 - 1), "the change can then be applied")
        }
        _ => return None,
    })
}

fn signs(instructions: &[Instruction], key: &Pubkey) -> bool {
    instructions.iter().flat_map(|it| &it.accounts).any(|it| it.is_signer && it.pubkey == *key)
}

fn replace_signer(instructions: &mut [Instruction], old: &Pubkey, new: Pubkey) {
    let metas = instructions.iter_mut().flat_map(|instruction| &mut instruction.accounts);
    metas.filter(|it| it.is_signer && it.pubkey == *old).for_each(|it| it.pubkey = new);
}
