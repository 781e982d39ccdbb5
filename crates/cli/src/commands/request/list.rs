//! `frs request list`

use anyhow::Result;
use frs_client::{Pubkey, checks::Name};
use frs_math::{Asset, Tokens};
use futures::{StreamExt, stream};
use serde_json::json;

use crate::{
    context::{self, Context},
    output::{
        cover::Cover,
        event::units,
        table::table,
        text::{asset_heading, time},
        warn,
    },
};

/// How many requests' memos are looked up at once.
const LOOKUPS: usize = 8;

pub async fn run(context: &Context, mint: Pubkey, holder: Option<Pubkey>) -> Result<()> {
    let (chain, snapshot) = context.open(mint).await?;
    let mut requests = match holder {
        None => chain.requests(&snapshot.token, None).await?,
        Some(holder) => {
            let identity = context::owner(&chain, &snapshot.token, &holder, "holder").await?;
            let wallet = (!identity.is_holding()).then_some(&holder);
            chain.requests(&snapshot.token, wallet).await?
        }
    };
    requests.retain(|it| holder.is_none_or(|key| [it.holder, it.source].contains(&key)));
    let memos = stream::iter(&requests).map(|request| chain.memo_of(&snapshot.token, request));
    let memos: Vec<_> = memos.buffered(LOOKUPS).map(|it| it.ok().flatten()).collect().await;
    if memos.contains(&None) {
        warn(
            Name::Node,
            "the node does not show how some requests were made, so they may have memos",
        );
    }

    let (mut rows, mut json, mut total) = (Vec::new(), Vec::new(), Asset::ZERO);
    for (request, memo) in requests.into_iter().zip(memos) {
        let asset = snapshot.q()?.asset_down(Tokens(request.tokens))?;
        let covered = snapshot.covered(asset)?.map(|it| it.to_string());
        total = total.plus(asset)?;
        let lapses_at = snapshot.lapses_at(Tokens(request.tokens), Asset(request.min_asset))?;
        let lapsed = lapses_at == Some(snapshot.time);
        let lapses_at = lapses_at.filter(|_| !lapsed).map(time);
        let asset = asset.to_string();
        let (holder, id) = (request.holder.to_string(), request.id.to_string());
        let (tokens, min_asset, requested_at) =
            (units(request.tokens), units(request.min_asset), time(request.requested_at));
        json.push(json!({
            "request": snapshot.token.address_of(&request).to_string(), "holder": holder, "id": id,
            "tokens": tokens, "asset": asset, "min_asset": min_asset, "requested_at": requested_at,
            "sequence": request.sequence, "covered": covered, "for_asset": request.is_for_asset(),
            "lapses_at": lapses_at, "lapsed": lapsed, "memo": memo, "memo_known": memo.is_some(),
        }));
        rows.push([
            holder,
            id,
            request.sequence.to_string(),
            tokens,
            asset,
            min_asset,
            if request.is_for_asset() { "returned" } else { "" }.into(),
            requested_at,
            if lapsed { "LAPSED".into() } else { lapses_at.unwrap_or_default() },
            memo.map_or("(not known)".into(), Option::unwrap_or_default),
        ]);
    }
    let unit = snapshot.config.unit();
    let today = format!("{} today", asset_heading(unit));
    let header = [
        "Holder",
        "Id",
        "Sequence",
        "Tokens",
        &today,
        "At least",
        "Change",
        "Requested",
        "Lapses",
        "Memo",
    ];
    let text = Cover::heeded(&snapshot, total)?.below(table(header, rows), "what they stand for");
    context.output.show(text, &json!({ "unit": unit, "requests": json }))
}
