//! `frs metadata`

mod document;
mod edit;

use anyhow::Result;
use frs_client::{Chain, MintInfo, Pubkey};
use serde_json::{Map, Value, json};

use crate::{
    context::{Context, Subject, subject},
    input,
    output::{
        table::{fields, table},
        text::holder,
    },
};

/// Show and set what wallets read of a token or a basket: its name, its logo and further fields
#[derive(clap::Subcommand)]
pub enum Metadata {
    /// Show the name, the symbol, the URI and the further fields. Needs no key
    #[command(after_help = "Example:\n  frs metadata show $MINT")]
    Show {
        /// The mint of a token or a basket
        #[arg(value_parser = input::address)]
        mint: Pubkey,
    },
    Set(edit::Set),
    Json(document::Document),
    Authority(edit::Authority),
}

impl Metadata {
    pub async fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::Show { mint } => show(context, mint).await,
            Self::Set(command) => command.run(context).await,
            Self::Json(command) => {
                command.run(&read(&context.chain()?, command.mint).await?, context.output)
            }
            Self::Authority(command) => command.run(context).await,
        }
    }
}

async fn read(chain: &Chain, mint: Pubkey) -> Result<MintInfo> {
    Ok(match subject(chain, mint).await? {
        Subject::Token(token) => token.mint,
        Subject::Basket(basket) => basket.mint,
    })
}

async fn show(context: &Context, mint: Pubkey) -> Result<()> {
    let MintInfo { name, symbol, uri, fields: further, metadata_authority, .. } =
        read(&context.chain()?, mint).await?;
    let json = json!({
        "mint": mint.to_string(), "name": name, "symbol": symbol, "uri": uri,
        "authority": metadata_authority.map(|it| it.to_string()),
        "fields": Map::from_iter(further.iter().map(|(key, it)| (key.clone(), Value::from(&**it)))),
    });
    let authority = holder(metadata_authority);
    let mut text = fields([
        ("Name", name),
        ("Symbol", symbol),
        ("URI", uri),
        ("Metadata authority", authority),
    ]);
    if !further.is_empty() {
        text += &format!("\n\n{}", table(["Field", "Value"], further.into_iter().map(Into::into)));
    }
    context.output.show(text, &json)
}
