//! Accounts that start frozen: asking a gate to admit one, or creating it so that it can be thawed.

use anyhow::Result;
use frs_client::{Error, Instruction, Pubkey, Refusal, Token, checks::Name};

use super::{Actor, Plan, confirm};
use crate::output::{tell, text};

impl Actor {
    /// Thaws the account of `owner` for `token`, if Token ACL's gate admits it. The command can do
    /// without, so a gate that does not is only a warning.
    pub async fn try_thaw(&self, token: Token, owner: Pubkey) -> Result<Option<Instruction>> {
        let resolver = self.chain.resolver(token, self.payer);
        let Some(thaw) = resolver.thaw(&owner).await? else { return Ok(None) };
        let alone = [resolver.create_account(&owner), thaw.clone()];
        match self.chain.rehearse(&token, &alone, &self.payer).await {
            Err(Error::Refused(refusal)) if refusal.gate().is_some() => {
                let account = token.account_of(&owner);
                let cause = format!("{account} stays frozen. {refusal}. It must admit {owner}");
                self.warn(Name::Gate, cause);
                Ok(None)
            }
            // Any other failure shows again in the command's own simulation.
            _ => Ok(Some(thaw)),
        }
    }

    /// A transaction that fails creates nothing, and what does not exist cannot be thawed. So the
    /// accounts that `plan` failed for are created by themselves.
    pub(super) async fn create_frozen(&self, error: &Error, plan: &Plan) -> Result<()> {
        if self.sending.dry_run || !matches!(error, Error::Refused(it) if it.is_for_frozen()) {
            return Ok(());
        }
        let (mut instructions, mut lines) = (Vec::new(), Vec::new());
        for it in self.chain.unthawed(&plan.instructions).await? {
            let Some(creation) = it.creation else { continue };
            instructions.push(creation);
            lines.push(format!("Create {}, the account of {}.", it.account, it.owner));
        }
        if instructions.is_empty() {
            return Ok(());
        }
        self.check_strictly()?;
        let fees = self.sending.priority.into();
        let (prepared, rent) =
            self.chain.prepare_with_rent(&instructions, &self.payer, fees).await?;
        let preview = format!(
            "New accounts start frozen, so only this can be done now:\n{}\n{}",
            lines.join("\n"),
            self.cost(prepared.fee, "Rent", rent)
        );
        let signers = self.signers(&prepared)?;
        self.repeat_warnings();
        match self.sending.yes {
            true => tell(preview + "\n"),
            false => confirm(&preview)?,
        }
        let plan = Plan { instructions, is_silent: true, ..Plan::default() };
        let signature = self.send(&plan, &prepared, &signers).await?;
        tell(format!("Created. Signature: {signature}\n"));
        Ok(())
    }

    /// Whom a gate must admit, or which accounts must be thawed and by whom.
    pub(super) async fn to_be_thawed(&self, refusal: &Refusal, plan: &Plan) -> Option<String> {
        if let Some(owner) = refusal.unadmitted(&plan.instructions) {
            return Some(format!("It must admit {owner}{}", self.role_of(owner, plan)));
        }
        let unthawed = self.chain.unthawed(&plan.instructions).await.ok()?;
        let each = unthawed.iter().map(|it| {
            let first = if it.creation.is_some() { ", once anyone has created it" } else { "" };
            let (who, role) = (text::holder(it.authority), self.role_of(it.owner, plan));
            format!("{who} can thaw {}, the account of {}{role}{first}", it.account, it.owner)
        });
        let each = Vec::from_iter(each).join("; ");
        (!each.is_empty())
            .then(|| format!("New accounts start frozen: {each}. Then run this again"))
    }

    fn role_of(&self, owner: Pubkey, plan: &Plan) -> &'static str {
        let calls = plan.instructions.iter().filter(|it| it.program_id == self.token.program);
        let is_written = calls
            .flat_map(|it| &it.accounts)
            .any(|it| it.pubkey == owner && it.is_writable && !it.is_signer);
        match owner {
            _ if owner == self.token.config => " (it owns the collector)",
            _ if owner == self.chain.basket(self.token.mint).address => " (it owns the vaults)",
            _ if is_written && plan.source.is_some() => " (the request, which owns its escrow)",
            _ => "",
        }
    }
}
