//! Compute units of each instruction, on the bytecode. They are the same on every run and machine.

use frs::{Change, Order, RECEIPT_SEED, Rollover, Setting, Terms};
use frs_client::{NewMint, Pubkey, Redemption, Reference};
use frs_math::{Asset, Tokens};
use solana_program_runtime::execution_budget::SVMTransactionExecutionCost;

use crate::{Bank, Outcome, Token, asset, key, terms, tokens};

/// What the system program charges, and does not log.
const SYSTEM_PROGRAM_UNITS: u64 = 150;

#[derive(Clone, Copy, Debug)]
pub struct Cost {
    pub units: u64,
    /// Of those: the clock, the runtime's price for each call, and the other programs' own work.
    pub floor: u64,
}

impl Cost {
    /// Of the FRS instruction in a transaction, from the runtime's log.
    fn of(outcome: Outcome) -> Self {
        let prices = SVMTransactionExecutionCost::default();
        let (frs, system) = (frs::ID.to_string(), anchor_lang::system_program::ID.to_string());
        let mut cost = Self {
            units: 0,
            floor: prices.sysvar_base_cost + size_of::<anchor_lang::prelude::Clock>() as u64,
        };
        let mut stack: Vec<&str> = Vec::new();
        let logs = outcome.unwrap().logs;
        for line in &logs {
            let is_our_call = stack == [&frs];
            match line.split(' ').collect::<Vec<_>>()[..] {
                ["Program", program, "invoke", _] => {
                    if is_our_call {
                        cost.floor += prices.invoke_units
                            + if program == system { SYSTEM_PROGRAM_UNITS } else { 0 };
                    }
                    stack.push(program);
                }
                ["Program", _, "success"] => drop(stack.pop()),
                ["Program", program, "consumed", units, ..] if stack[0] == frs => match stack.len()
                {
                    1 => cost.units = units.parse().unwrap(),
                    2 if program != frs => cost.floor += units.parse::<u64>().unwrap(),
                    _ => {}
                },
                _ => {}
            }
        }
        cost
    }
}

/// Runs every instruction once, on a token with metadata and an attestor. Each that settles has a
/// day's carry to mint, and each receipt's address is found at the first try.
pub async fn measure(bytecode: Vec<u8>) -> Vec<(&'static str, Cost)> {
    let terms = Terms { attestor: Some(key("attestor")), rollover: Rollover::Yearly, ..terms() };
    let token = Token::planned(Bank::running(vec![(bytecode, frs::ID)]).await, "mint", terms);
    let (keys, [admin, issuer, payer]) = (token.keys, ["admin", "issuer", "payer"].map(key));
    let references = (0..).map(|number| Reference::new(&format!("{number}")).0);
    let mut references = references.filter(|it| {
        Pubkey::find_program_address(&[RECEIPT_SEED, keys.config.as_ref(), it], &frs::ID).1 == 255
    });
    let mut tomorrow = || {
        token.pass_days(1);
        Order { reference: references.next().unwrap(), deadline: u64::MAX }
    };
    let mut costs = Vec::new();
    let mut record = |name, outcome| costs.push((name, Cost::of(outcome)));

    record(
        "initialize",
        token
            .send_all(token.client().create(&NewMint::new("Silver", "XAG", admin), terms).await)
            .await,
    );
    record("attest", token.attest("1000000").await);
    token.issue("100000").await.unwrap();
    tomorrow();
    record("quote", token.send(keys.quote(None)).await);
    record("reconcile", token.reconcile().await);
    record("reconcile_idle", token.reconcile().await);
    record("issue", token.issue_order(issuer, tomorrow(), "2500", Tokens::MAX).await);
    record(
        "redeem",
        token
            .redeem(tomorrow(), Redemption::Asset { asset: asset("1000"), max_tokens: Tokens::MAX })
            .await,
    );
    record(
        "redeem_tokens",
        token
            .redeem(
                tomorrow(),
                Redemption::Tokens { tokens: tokens("1000"), min_asset: Asset::ZERO },
            )
            .await,
    );

    record("request_redemption", token.try_request(issuer, 0, "10", "0").await);
    record("cancel_request", token.cancel(&token.read(&keys.request(&issuer, 0)).await).await);
    record("reject_request", token.reject(&token.request(issuer, 0, "10").await).await);
    let request = token.request(issuer, 0, "10").await;
    record(
        "fulfil_request",
        token.send(keys.fulfil_request(issuer, payer, &request, tomorrow(), Asset::ZERO)).await,
    );
    token.burn(issuer, issuer, tokens("5")).await.unwrap();
    record(
        "release_surplus",
        token.send(keys.release_surplus(admin, payer, tomorrow(), asset("1"))).await,
    );
    tomorrow();
    record("collect_carry", token.collect_carry().await);

    record("schedule_rate", token.schedule_rate("0.5", 100).await);
    record("cancel_rate", token.send(keys.cancel_rate(admin)).await);
    record("pause", token.send(keys.pause(key("guardian"))).await);
    record("unpause", token.send(keys.unpause(admin)).await);
    record("propose_change", token.propose(Change::IssueCap(1)).await);
    record("cancel_change", token.send(keys.cancel_change(admin, Setting::IssueCap)).await);
    token.propose(Change::IssueCap(1)).await.unwrap();

    // The year holds a rollover.
    token.pass_days(365);
    record("reconcile_after_year", token.reconcile().await);
    record("apply_change", token.send(keys.apply_change(admin, Setting::IssueCap)).await);

    record("request_asset", token.try_request_asset(issuer, 0, "11", "10").await);
    let request: frs::Request = token.read(&keys.request(&issuer, 0)).await;
    let fulfil =
        keys.fulfil_asset(issuer, payer, &request, request.source, tomorrow(), asset("10"));
    record("fulfil_asset", token.send(fulfil).await);

    let [heir, guardian, new_admin] = ["heir", "guardian", "new admin"].map(key);
    record("propose_heir", token.send(keys.propose_heir(admin, None)).await);
    record("cancel_heir", token.send(keys.cancel_heir(admin)).await);
    token.send(keys.propose_heir(admin, Some(heir))).await.unwrap();
    token.pass_days(7);
    record("apply_heir", token.send(keys.apply_heir(admin)).await);
    record("start_recovery", token.send(keys.start_recovery(heir, new_admin)).await);
    record("cancel_recovery", token.send(keys.cancel_recovery(admin, new_admin)).await);
    record("second_recovery", token.send(keys.second_recovery(guardian, new_admin)).await);
    token.pass_days(7);
    record("finish_recovery", token.send(keys.finish_recovery(new_admin)).await);

    let (other, gold) =
        (Token::planned(token.bank.clone(), "other", terms), NewMint::new("Gold", "XAU", admin));
    let create =
        other.client().create_with_heir(&gold, terms, Default::default(), Some(heir)).await;
    record("initialize_with_heir", other.send_all(create).await);
    costs
}
