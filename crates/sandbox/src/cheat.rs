//! Surfpool's own methods, which do what no transaction could.

use frs_client::Chain;
use serde_json::Value;
use solana_rpc_client_api::request::RpcRequest;

pub async fn cheat(chain: &Chain, method: &'static str, params: Value) -> frs_client::Result<()> {
    chain.rpc().send::<Value>(RpcRequest::Custom { method }, params).await?;
    Ok(())
}
