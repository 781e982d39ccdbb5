use frs_basket::BasketError::*;
use frs_client::{Pubkey, basket::BasketEvent};
use frs_tests::{basket::*, *};
use solana_address_lookup_table_interface::instruction as table;

use super::{event, plain};

/// A table of `addresses`, made by the real program, whose authority is the key of this `name`.
async fn new_table(basket: &Basket, name: &str, addresses: &[Pubkey], is_frozen: bool) -> Pubkey {
    let (authority, payer) = (key(name), key("payer"));
    let (create, address) = table::create_lookup_table(authority, payer, 0);
    let extend = table::extend_lookup_table(address, authority, Some(payer), addresses.into());
    let freeze = is_frozen.then(|| table::freeze_lookup_table(address, authority));
    basket.bank.send(&Vec::from_iter([create, extend].into_iter().chain(freeze))).await.unwrap();
    address
}

#[tokio::test]
async fn only_a_frozen_and_complete_table_is_named_and_only_once() {
    let basket = Basket::of(&plain::<2>()).await;
    let keys = basket.keys;
    let all = basket.snapshot().await.state.shared_accounts(keys.address, keys.event_authority);
    let set = async |table| basket.bank.send(&[keys.set_table(table)]).await;

    let open = new_table(&basket, "open", &all, false).await;
    set(open).await.refused(UnfitTable);
    basket.bank.send(&[table::deactivate_lookup_table(open, key("open"))]).await.unwrap();
    set(open).await.refused(UnfitTable);
    for missing in 0..all.len() {
        let rest = [&all[..missing], &all[missing + 1..]].concat();
        set(new_table(&basket, &format!("lacks {missing}"), &rest, true).await)
            .await
            .refused(UnfitTable);
    }
    let fit = new_table(&basket, "fit", &all, true).await;
    basket.bank.put(key("copy"), frs_probe::ID, basket.token().data(&fit).await);
    set(key("copy")).await.refused(UnfitTable);

    let BasketEvent::TableSet(named) = event(set(fit).await) else { panic!() };
    assert_eq!((named.header.sequence, named.table), (2, fit));
    assert_eq!(basket.snapshot().await.table(), Some(fit));
    set(new_table(&basket, "second", &all, true).await).await.refused(TableAlreadySet);
}
