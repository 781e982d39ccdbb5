//! One entry point for each function of `frs-math` that is proved.
//!
//! Each takes and gives a flat list of numbers, so the proofs need not know how Rust lays out a type.
//! What a function may change is given back beside its result, after a refusal too.

#![no_std]

mod words;

use frs_math::{
    Asset, CashPrice, Count, Epoch, Interval, IssueWindow, Ledger, Policy, Q, Rate, Removals,
    Rollover, Schedule, Share, Tokens, Vault,
};
use words::{Input, Output, Read, Words, Write};

macro_rules! entries {
    ($($name:ident($($argument:tt: $type:ty),*) => $call:expr;)*) => {$(
        /// Returns the number of words that it wrote.
        #[inline(never)]
        pub fn $name(input: &Words, words: &mut Words) -> usize {
            let (mut input, mut output) = (Input::new(input), Output::new(words));
            $(#[allow(unused_mut)] let mut $argument = <$type>::read(&mut input);)*
            $call.write(&mut output);
            output.written()
        }
    )*};
}

entries! {
    asset_down(q: Q, tokens: Tokens) => q.asset_down(tokens);
    asset_up(q: Q, tokens: Tokens) => q.asset_up(tokens);
    tokens_down(q: Q, asset: Asset) => q.tokens_down(asset);
    tokens_up(q: Q, asset: Asset) => q.tokens_up(asset);

    adopt(supply: Tokens) => Ledger::adopt(supply);
    outstanding(books: Ledger) => books.outstanding();
    in_vault(books: Ledger) => books.vault();
    settle(books: Ledger, supply: Tokens, q: Q, open: bool) => (books.settle(supply, q, open), books);
    issue(books: Ledger, asset: Asset) => (books.issue(asset), books);
    redeem_asset(books: Ledger, asset: Asset) => (books.redeem_asset(asset), books);
    redeem_tokens(books: Ledger, tokens: Tokens) => (books.redeem_tokens(tokens), books);
    release(books: Ledger, asset: Asset) => (books.release(asset), books);
    check_books(books: Ledger, supply: Tokens) => books.check(supply);

    epoch_q(epoch: Epoch, interval: Interval, time: u64) => epoch.q(interval, time);
    new_schedule(interval: Interval, rollover: Rollover, rate: Rate, now: u64)
        => Schedule::new(interval, rollover, rate, now);
    next_epoch(schedule: Schedule) => schedule.next_epoch();
    at(schedule: Schedule, time: u64) => schedule.at(time);
    q(schedule: Schedule) => schedule.q();
    announce(schedule: Schedule, policy: Policy, rate: Rate, effective_at: u64)
        => (schedule.announce(&policy, rate, effective_at), schedule);
    cancel(schedule: Schedule) => (schedule.cancel(), schedule);
    check_policy(policy: Policy, rate: Rate) => policy.check(rate);

    removed(removals: Removals, asset: Asset) => removals.plus(asset);
    cover(count: Count, removals: Removals) => count.cover(removals);
    uncovered(count: Count, removals: Removals, vault: Asset) => count.shortfall(removals, vault);
    is_fresh(count: Count, max_age: u64, now: u64) => count.is_fresh(max_age, now);

    used(window: IssueWindow, now: u64) => window.used(now);
    record(window: IssueWindow, asset: Asset, cap: Asset, now: u64)
        => (window.record(asset, cap, now), window);

    deposit(share: Share, baskets: Tokens) => share.deposit(baskets);
    withdrawal(share: Share, baskets: Tokens) => share.withdrawal(baskets);
    basket_asset(share: Share, baskets: Tokens, q: Q) => share.asset(baskets, q);
    vault(share: Share, balance: Tokens, supply: Tokens, claims: Tokens)
        => share.vault(balance, supply, claims);
    shortfall(vault: Vault) => vault.shortfall();
    payout(vault: Vault, due: Tokens) => vault.payout(due);
    is_as_sound_as(vault: Vault, before: Vault) => vault.is_as_sound_as(before);

    buy(price: CashPrice, q: Q, tokens: Tokens) => price.buy(q, tokens);
    sell(price: CashPrice, q: Q, tokens: Tokens) => price.sell(q, tokens);
    tokens_costing(price: CashPrice, q: Q, cash: u64) => price.tokens_costing(q, cash);
    tokens_paying(price: CashPrice, q: Q, cash: u64) => price.tokens_paying(q, cash);
}
