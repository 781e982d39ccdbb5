//! What an admin that leaves still holds.

use super::{
    check::{Check, Checks},
    name::Name,
};
use crate::{Chain, Pubkey, Result, Snapshot};

impl Chain {
    /// Which of the mint's authorities the admin keeps once `new` takes over. They are Token-2022's,
    /// and do not follow the role.
    pub async fn check_handover(&self, snapshot: &Snapshot, new: Pubkey) -> Result<Checks> {
        Ok(findings(self.authorities_kept(snapshot, new).await?))
    }

    /// The same for a recovery, with the other roles that the lost or stolen key holds.
    pub async fn check_recovery(&self, snapshot: &Snapshot, new: Pubkey) -> Result<Checks> {
        let ([_, roles @ ..], old) = (snapshot.roles(), snapshot.config.admin.key);
        let roles = roles.into_iter().filter(|(_, key)| *key == Some(old)).map(|(name, _)| {
            let command = format!("frs change propose {} {name} ADDRESS", snapshot.token.mint);
            format!("the old admin, {old}, stays the {name}. To replace it, run `{command}`")
        });
        Ok(findings([roles.collect(), self.authorities_kept(snapshot, new).await?].concat()))
    }

    async fn authorities_kept(&self, snapshot: &Snapshot, new: Pubkey) -> Result<Vec<String>> {
        let (old, mint, controls) =
            (snapshot.config.admin.key, snapshot.token.mint, snapshot.mint.compliance);
        let by_frs = format!("frs metadata authority {mint} {new}");
        let by_spl_token = |kind: &str| format!("spl-token authorize {mint} {kind} {new}");
        let authorities = [
            (snapshot.mint.metadata_authority, "metadata authority", by_frs),
            (controls.freeze_authority, "freeze authority", by_spl_token("freeze")),
            (controls.pause_authority, "pause authority", by_spl_token("pause")),
            (controls.permanent_delegate, "permanent delegate", by_spl_token("permanent-delegate")),
            (controls.hook_authority, "hook authority", by_spl_token("transfer-hook-program-id")),
        ];
        let is_kept = |key: Option<Pubkey>| key == Some(old) && old != new;
        let kept = authorities.into_iter().filter(|it| is_kept(it.0)).map(|(_, name, command)| {
            format!("the old admin, {old}, stays the {name}. To move that, it runs `{command}`")
        });
        let mut kept = Vec::from_iter(kept);
        let freezer = self.freezer(&mint, &controls).await?;
        if is_kept(freezer) && freezer != controls.freeze_authority {
            kept.push(format!(
                "the old admin, {old}, stays Token ACL's authority, and can freeze any account. Only that key can move it, through Token ACL"
            ));
        }
        Ok(kept)
    }
}

fn findings(doubts: Vec<String>) -> Checks {
    let evidence = "No admin that leaves keeps an authority over the mint";
    let holds = doubts.is_empty().then(|| Check::holds(Name::Handover, evidence));
    doubts.iter().map(|doubt| Check::doubtful(Name::Handover, doubt)).chain(holds).collect()
}
