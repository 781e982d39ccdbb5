//! The figures behind a refusal: what the limit is, and when it lifts.

use frs::FrsError;
use frs_client::{Error, Fees, Pubkey, Rehearsal};

use super::{Actor, Plan};
use crate::{exit::Figures, output::text::sol};

impl Actor {
    /// The error, with its figures where they can be had.
    pub(super) async fn explain(&self, error: Error, plan: &Plan) -> anyhow::Error {
        let figures = match (&error, error.program_error(), plan.source) {
            (Error::Refused(refusal), ..) if refusal.lacks_sol() => self.missing_sol(plan).await,
            (Error::Refused(refusal), ..)
                if refusal.gate().is_some() || refusal.is_for_frozen() =>
            {
                self.to_be_thawed(refusal, plan).await
            }
            (_, Some(FrsError::InsufficientTokens), Some((account, tokens))) => {
                Some(format!("The account {account} holds {tokens} tokens"))
            }
            (_, Some(FrsError::LessThanRequested | FrsError::MoreThanEscrowed), _) => {
                plan.request.clone()
            }
            (_, Some(reason), _) => (self.chain.snapshot(&self.token).await.ok())
                .and_then(|snapshot| snapshot.explain(reason, plan.issuing)),
            _ => None,
        };
        match figures {
            Some(figures) => anyhow::Error::new(error).context(Figures(figures)),
            None => error.into(),
        }
    }

    async fn missing_sol(&self, plan: &Plan) -> Option<String> {
        let signatures = Fees::PER_SIGNATURE * self.keys.len() as u64;
        let fee = Fees::from(self.sending.priority).max_priority_fee.saturating_add(signatures);
        match self.chain.rehearse(&self.token, &plan.instructions, &self.payer).await {
            Ok(mut rehearsal) => {
                rehearsal.rent += plan.added_rent;
                Some(of_funds(&self.payer, &rehearsal, fee))
            }
            Err(_) => {
                let balance = sol(self.chain.rpc().get_balance(&self.payer).await.ok()?);
                Some(format!("{} has {balance}. No command needs more than 0.02 SOL", self.payer))
            }
        }
    }
}

/// How much `payer` lacks for the rent of a `rehearsal` and a `fee`.
pub fn of_funds(payer: &Pubkey, rehearsal: &Rehearsal, fee: u64) -> String {
    let fee_due = if fee == 0 { String::new() } else { format!(" and up to {} in fees", sol(fee)) };
    format!(
        "Send {} to {payer}: it has {}, owes {} of rent{fee_due}, and must keep {}",
        sol(rehearsal.missing(fee)),
        sol(rehearsal.balance),
        sol(rehearsal.rent),
        sol(rehearsal.minimum),
    )
}
