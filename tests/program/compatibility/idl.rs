//! The interface may grow, and nothing in it may change.

use frs_tests::in_checkout;
use serde_json::{Value, json};

use super::{list, pinned, releases};

/// Leaves out what is only for people to read.
fn bare(value: &Value) -> Value {
    match value {
        Value::Array(items) => items.iter().map(bare).collect(),
        Value::Object(fields) => {
            let kept = fields.iter().filter(|(name, _)| !["docs", "msg"].contains(&name.as_str()));
            kept.map(|(name, value)| (name.clone(), bare(value))).collect()
        }
        other => other.clone(),
    }
}

/// Whether a type differs only by new members at its end, where its readers allow that.
fn has_grown(idl: &Value, old: &Value, new: &Value) -> bool {
    let is_in = |section| list(&idl[section]).iter().any(|it| it["name"] == old["name"]);
    let members = |it: &Value, key| {
        let in_use = list(&it["type"][key]).iter().filter(|member| member["name"] != "spare");
        in_use.cloned().collect::<Vec<_>>()
    };
    let key = match old["type"]["kind"] == "enum" {
        true => "variants",
        false if is_in("events") || is_in("accounts") => "fields",
        false => return false,
    };
    old["repr"] == new["repr"] && members(new, key).starts_with(&members(old, key))
}

/// The names of what `new` has dropped or changed.
fn breaks(old: &Value, new: &Value) -> Vec<String> {
    let (idl, new) = (bare(old), bare(new));
    let mut broken = Vec::new();
    for section in ["instructions", "accounts", "events", "errors", "types", "constants"] {
        for old in list(&idl[section]) {
            let new = list(&new[section]).iter().find(|new| new["name"] == old["name"]);
            if !new.is_some_and(|new| new == old || section == "types" && has_grown(&idl, old, new))
            {
                broken.push(format!("{section}: {}", old["name"]));
            }
        }
    }
    broken
}

/// Each program's IDL in `idl/`, and its name in a release.
pub const FILES: [(&str, &str); 4] = [
    ("frs.json", "idl.json"),
    ("frs_basket.json", "idl-basket.json"),
    ("frs_beacon.json", "idl-beacon.json"),
    ("frs_desk.json", "idl-desk.json"),
];

fn current(file: &str) -> Value {
    serde_json::from_slice(&std::fs::read(in_checkout("idl").join(file)).unwrap()).unwrap()
}

#[test]
fn no_released_interface_has_changed() {
    for (file, name) in FILES {
        // Releases up to 0.2.0 have no desk.
        for released in if file == "frs_desk.json" { pinned(name) } else { releases(name) } {
            assert_eq!(breaks(&released, &current(file)), [""; 0], "{file}");
        }
    }
}

#[test]
fn a_change_is_a_break_and_an_addition_is_not() {
    let idl = current("frs.json");
    let breaks_after = |section: &str, name: &str, pointer: &str, edit: fn(&mut Value)| {
        let mut edited = idl.clone();
        let item = edited[section].as_array_mut().unwrap().iter_mut().find(|it| it["name"] == name);
        edit(item.unwrap().pointer_mut(pointer).unwrap());
        breaks(&idl, &edited).len()
    };
    let swap = |list: &mut Value| list.as_array_mut().unwrap().swap(0, 1);
    let append = |list: &mut Value| list.as_array_mut().unwrap().push(json!({ "name": "new" }));

    assert_eq!(breaks_after("instructions", "issue", "/discriminator", swap), 1);
    assert_eq!(breaks_after("instructions", "issue", "/accounts", swap), 1);
    assert_eq!(breaks_after("instructions", "issue", "/args", append), 1);
    assert_eq!(breaks_after("events", "Issued", "/discriminator", swap), 1);
    assert_eq!(breaks_after("errors", "Paused", "/code", |code| *code = json!(7000)), 1);
    assert_eq!(breaks_after("types", "Config", "/type/fields", swap), 1);
    assert_eq!(breaks_after("types", "Books", "/type/fields", append), 1);
    assert_eq!(breaks_after("types", "Issued", "/type/fields", append), 0);
    assert_eq!(breaks_after("types", "Setting", "/type/variants", append), 0);
}
