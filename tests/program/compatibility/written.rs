//! Instructions and accounts as a release's JSON has them.

use anchor_lang::prelude::AccountMeta;
use frs_client::{Instruction, Pubkey, spl_token_2022};
use frs_tests::Bank;
use serde_json::{Value, json};

use super::list;

pub fn bytes(value: &Value) -> Vec<u8> {
    hex::decode(value.as_str().unwrap()).unwrap()
}

fn address(value: &Value) -> Pubkey {
    value.as_str().unwrap().parse().unwrap()
}

pub fn write_instructions(instructions: &[Instruction]) -> Value {
    let meta = |it: &AccountMeta| json!([it.pubkey.to_string(), it.is_signer, it.is_writable]);
    let write = |it: &Instruction| {
        json!({
            "program": it.program_id.to_string(),
            "accounts": it.accounts.iter().map(meta).collect::<Value>(),
            "data": hex::encode(&it.data),
        })
    };
    instructions.iter().map(write).collect()
}

pub fn read_instructions(written: &Value) -> Vec<Instruction> {
    let meta = |it: &Value| AccountMeta {
        pubkey: address(&it[0]),
        is_signer: it[1] == true,
        is_writable: it[2] == true,
    };
    let read = |it: &Value| Instruction {
        program_id: address(&it["program"]),
        accounts: list(&it["accounts"]).iter().map(meta).collect(),
        data: bytes(&it["data"]),
    };
    list(written).iter().map(read).collect()
}

/// The accounts of our programs and of the token programs that these transactions name, as they are now.
pub async fn write_accounts(bank: &Bank, transactions: &[Value]) -> Value {
    let owners = [frs::ID, frs_basket::ID, frs_desk::ID, spl_token_2022::ID, anchor_spl::token::ID];
    let instructions = transactions.iter().flat_map(|it| read_instructions(&it["instructions"]));
    let mut accounts = json!({});
    for meta in instructions.flat_map(|it| it.accounts) {
        if let Some(it) = bank.account(&meta.pubkey).await.filter(|it| owners.contains(&it.owner)) {
            accounts[meta.pubkey.to_string()] =
                json!({ "owner": it.owner.to_string(), "data": hex::encode(it.data) });
        }
    }
    accounts
}

pub fn restore_accounts(bank: &Bank, accounts: &Value) {
    for (at, account) in accounts.as_object().unwrap() {
        bank.put(at.parse().unwrap(), address(&account["owner"]), bytes(&account["data"]));
    }
}
