//! `frs metadata json`

use anyhow::Result;
use frs_client::{MintInfo, Pubkey};
use serde_json::json;

use crate::{
    exit::Exit,
    input,
    output::{Format, print, tell},
};

/// Print the JSON that wallets read a logo from. Publish it, and set the URI to its link. Needs no key
#[derive(clap::Args)]
#[command(after_help = "Example:
  frs metadata json $MINT --image https://example.com/logo.png > token.json")]
pub struct Document {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    pub mint: Pubkey,
    /// The link to the logo
    #[arg(long, visible_alias = "logo", value_name = "URL", value_parser = input::link)]
    image: String,
    /// A sentence or two about the token
    #[arg(long, value_name = "TEXT", value_parser = input::public)]
    description: Option<String>,
    /// The link to the issuer's site
    #[arg(long, value_name = "URL", value_parser = input::link)]
    website: Option<String>,
}

impl Document {
    pub fn run(&self, mint: &MintInfo, output: Format) -> Result<()> {
        if mint.name.is_empty() {
            return Err(Exit::BadInput.because(
                "the mint holds no name, and so no URI by which wallets could find this",
            ));
        }
        let mut json = json!({ "name": mint.name, "symbol": mint.symbol, "image": self.image });
        for (key, value) in [("description", &self.description), ("external_url", &self.website)] {
            if let Some(value) = value {
                json[key] = json!(value);
            }
        }
        print(serde_json::to_string_pretty(&json)?);
        if output == Format::Text {
            tell(format!("Publish this, and run `frs metadata set {} --uri LINK`.\n", self.mint));
        }
        Ok(())
    }
}
