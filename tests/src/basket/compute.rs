//! What a basket's transactions take of each of the runtime's limits.

use frs_client::{Compliance, Instruction, Pubkey};
use solana_compute_budget_interface::ComputeBudgetInstruction as Budget;
use solana_message::{AddressLookupTableAccount, v0};

use super::{Basket, bank_with_hooks, hook};
use crate::key;

/// Of a whole transaction, with a compute limit and a priority fee, that the holder alone signs.
#[derive(Clone, Copy, Debug)]
pub struct Cost {
    pub units: u64,
    /// Its instructions and all their calls. The limit is 64.
    pub trace: usize,
    /// With the basket's lookup table. The limit is 1,232.
    pub bytes: usize,
}

/// The holder, who pays the rent too.
fn wallet() -> Pubkey {
    key("payer")
}

async fn cost(basket: &Basket, instructions: Vec<Instruction>) -> Cost {
    let all = [vec![Budget::set_compute_unit_price(1)], instructions].concat();
    let done = basket.bank.send(&all).await.unwrap();

    let state = basket.snapshot().await.state;
    let addresses = state.shared_accounts(basket.keys.address, basket.keys.event_authority);
    let table = AddressLookupTableAccount { key: key("table"), addresses };
    let all = [vec![Budget::set_compute_unit_limit(1)], all].concat();
    let message = v0::Message::try_compile(&wallet(), &all, &[table], Default::default()).unwrap();
    let signatures = 1 + 64 * usize::from(message.header.num_required_signatures);
    Cost { units: done.units, trace: done.trace, bytes: signatures + message.serialize().len() }
}

/// A basket whose first components have these `hooks`, each of which takes one account of its own.
async fn basket(program: &[u8], count: usize, hooks: &[Pubkey]) -> Basket {
    let controls =
        |index| Compliance { transfer_hook: hooks.get(index).copied(), ..Compliance::default() };
    let controls = Vec::from_iter((0..count).map(controls));
    let basket = Basket::planned(bank_with_hooks(program).await, &controls).await;
    basket.create().await.unwrap();
    basket.fund(wallet()).await;
    // As `frs basket create` does.
    let vaults = basket.parts.iter().map(|part| part.client().create_account(&basket.keys.address));
    basket.bank.send(&Vec::from_iter(vaults)).await.unwrap();
    basket
}

/// Leaves the wallet with no account for any component.
async fn close_accounts(basket: &Basket) {
    use frs_client::spl_token_2022::{ID, instruction::close_account};
    for part in &basket.parts {
        part.burn(wallet(), wallet(), part.balance(wallet()).await).await.unwrap();
        let account = part.keys.account_of(&wallet());
        part.send(close_account(&ID, &account, &wallet(), &wallet(), &[]).unwrap()).await.unwrap();
    }
}

/// Each instruction, for baskets of several kinds. "Opening" ones create the holder's accounts too.
pub async fn measure(program: &[u8]) -> Vec<(String, Cost)> {
    let own = Vec::from_iter((0..8).map(hook));
    let mut costs = Vec::new();
    for (kind, count, hooks) in [
        ("2", 2, &own[..0]),
        ("8", 8, &own[..0]),
        ("8, 5 hooks", 8, &own[..5]),
        ("8, 6 hooks", 8, &own[..6]),
        ("8, 7 hooks", 8, &own[..7]),
        ("8, one hook for all", 8, &[hook(0); 8]),
    ] {
        let (it, all) = (basket(program, count, hooks).await, u8::MAX >> (8 - count));
        let mut record = async |name: &str, instructions| {
            costs.push((format!("{name} {kind}"), cost(&it, instructions).await));
        };
        record("opening mint", it.minting(wallet(), "10").await).await;
        record("mint", it.minting(wallet(), "10").await).await;
        record("redeem", it.redeeming(wallet(), "5", 0).await).await;
        record("defer", it.redeeming(wallet(), "5", all).await).await;
        record("claim", it.claiming(wallet(), all).await).await;
        close_accounts(&it).await;
        record("opening redeem", it.redeeming(wallet(), "5", 0).await).await;
    }
    costs
}
