//! Holding a transaction to its preview, before it is sent and once it has landed.

use anyhow::Result;
use frs_client::{Signature, checks::Name};
use serde_json::{Value, json};

use super::{Actor, Effects, Plan};
use crate::{
    exit::Exit,
    output::{self, merged, text},
};

impl Actor {
    /// The prompt may have waited long, and the program cannot hold every instruction to what was shown.
    pub(super) async fn check_unchanged(&self, plan: &Plan, shown: &Effects) -> Result<()> {
        if !shown.is_open() {
            return Ok(());
        }
        let now = Effects::of(self.prepare(plan).await?);
        if now.agree(shown, &self.components) {
            return Ok(());
        }
        let now = now.sentences(&self.unit, &self.components).join(" ");
        Err(Exit::Refused.because(format!(
            "nothing was sent, since the token has changed since the preview. It would now do this: {now}"
        )))
    }

    /// What a transaction did that has landed, whether or not the node can show it yet.
    pub(super) async fn outcome(&self, signature: &Signature, shown: Effects) -> (String, Value) {
        let landed = self.chain.emitted(signature).await.ok().flatten().map(Effects::of);
        let as_shown = landed.as_ref().map(|it| it.agree(&shown, &self.components));
        let mut json = json!({ "signature": signature.to_string(), "simulated": landed.is_none(), "as_shown": as_shown });
        let (text, effects) = match landed {
            Some(landed) if as_shown == Some(true) => {
                ("Done. ".into(), Effects { sent_in: shown.sent_in, ..landed })
            }
            Some(landed) => {
                output::warn(Name::Outcome, "what landed is not what the preview showed");
                json["shown"] = shown.json(&self.components).into();
                let mut lines = landed.sentences(&self.unit, &self.components);
                lines.extend(landed.emitted.is_empty().then(|| "Nothing was left to do.".into()));
                let lines = String::from_iter(lines.iter().map(|it| text::plain(it) + "\n"));
                (format!("It has landed, but NOT AS SHOWN. This is what it did:\n{lines}"), landed)
            }
            None => {
                let mint = self.token.mint;
                let advice = format!("the outcome could not be read back. See `frs events {mint}`");
                output::warn(Name::Outcome, advice);
                ("It has landed, but the node does not show what it did. ".into(), shown)
            }
        };
        (format!("{text}Signature: {signature}"), merged(self.result("done", &effects), json))
    }
}
