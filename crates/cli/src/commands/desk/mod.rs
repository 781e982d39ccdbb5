//! `frs desk`

mod action;
mod follow;
mod price;
mod status;
mod stock;
mod terms;
mod trade;
mod trades;

use anyhow::Result;

use crate::context::Context;

/// Buy and sell a token for cash, or deal in one
#[derive(clap::Subcommand)]
pub enum Desk {
    List(status::List),
    Status(status::Status),
    Buy(trade::Buy),
    Sell(trade::Sell),
    Open(terms::Open),
    Set(terms::Set),
    Price(price::Price),
    Fund(stock::Fund),
    Withdraw(stock::Withdraw),
    Close(stock::Close),
    Trades(trades::Trades),
}

impl Desk {
    pub async fn run(self, context: &Context) -> Result<()> {
        match self {
            Self::List(command) => command.run(context).await,
            Self::Status(command) => command.run(context).await,
            Self::Buy(command) => command.run(context).await,
            Self::Sell(command) => command.run(context).await,
            Self::Open(command) => command.run(context).await,
            Self::Set(command) => command.run(context).await,
            Self::Price(command) => command.run(context).await,
            Self::Fund(command) => command.run(context).await,
            Self::Withdraw(command) => command.run(context).await,
            Self::Close(command) => command.run(context).await,
            Self::Trades(command) => command.run(context).await,
        }
    }
}
