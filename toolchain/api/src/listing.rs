//! A crate's public items as lines, each a promise that later releases must keep.

use std::{
    collections::{BTreeSet, HashMap, HashSet},
    fs,
    path::Path,
};

use anyhow::Result;
use public_api::{Builder, PublicItem};
use serde_json::Value;

/// Stable Rust cannot name these traits, and they come and go with the compiler.
const UNSTABLE: [&str; 4] = ["Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"];
const TYPES: [&str; 5] = ["struct", "enum", "union", "trait", "type"];

pub struct Listing {
    lines: BTreeSet<String>,
    /// The item that each public path of a type leads to.
    types: HashMap<String, u32>,
}

impl Listing {
    pub fn read(name: &str, path: &Path) -> Result<Self> {
        let api = Builder::from_rustdoc_json(path).omit_blanket_impls(true).build()?;
        let json: Value = serde_json::from_str(&fs::read_to_string(path)?)?;
        let index = &json["index"];

        let mut listing = Self { lines: BTreeSet::new(), types: HashMap::new() };
        for item in api.items().filter(|item| is_promised(item, index)) {
            let line = map_paths(&item.to_string(), |path| without_foreign_modules(path, name));
            let subject = line.split(|it| !is_in_path(it)).find(|it| it.contains("::"));
            let subject = subject.unwrap_or_default();
            if TYPES.iter().any(|kind| line.contains(&format!("pub {kind} {subject}"))) {
                listing.types.insert(subject.to_owned(), item.id().0);
            }
            if subject.contains("::__") && !line.starts_with("impl") {
                continue;
            }
            if let Some(members) = exhaustive_members(&index[item.id().0.to_string()], index) {
                listing.lines.insert(format!("exactly {subject} {{ {} }}", members.join(", ")));
            }
            listing.lines.insert(line);
        }
        Ok(listing)
    }

    pub fn text(&self) -> String {
        self.lines.iter().map(|line| format!("{line}\n")).collect()
    }

    pub fn lacks<'a>(&self, released: &'a str) -> Vec<&'a str> {
        let now = self.lines.iter().map(|line| self.resolve(line));
        let now: HashSet<_> = now.flat_map(|it| [it.replace("const fn ", "fn "), it]).collect();
        released.lines().filter(|line| !now.contains(&self.resolve(line))).collect()
    }

    /// Puts types in place of their paths, so that it does not matter which path a line uses.
    fn resolve(&self, line: &str) -> String {
        map_paths(line, |path| {
            let mut ends = path.match_indices("::").map(|(at, _)| at).chain([path.len()]);
            let found = ends.find_map(|end| Some((self.types.get(&path[..end])?, &path[end..])));
            found.map_or_else(|| path.to_owned(), |(id, member)| format!("#{id}{member}"))
        })
    }
}

/// Leaves out Anchor's internals, what a type does not implement, and what a trait already sets.
fn is_promised(item: &PublicItem, index: &Value) -> bool {
    let inner = |id: u32| &index[id.to_string()]["inner"];
    if item.parent_id().is_some_and(|parent| inner(parent.0)["impl"]["trait"].is_object()) {
        return inner(item.id().0)["assoc_type"].is_object();
    }
    if index[item.id().0.to_string()]["name"].as_str().is_some_and(|it| it.starts_with("__")) {
        return false;
    }
    let block = &inner(item.id().0)["impl"];
    let name = block["trait"]["path"].as_str().and_then(|path| path.rsplit("::").next());
    block["is_negative"] != true && !name.is_some_and(|name| UNSTABLE.contains(&name))
}

/// The fields, variants or required items that a user may have listed in full.
fn exhaustive_members<'a>(item: &Value, index: &'a Value) -> Option<Vec<&'a str>> {
    if item["attrs"].as_array()?.iter().any(|it| it == "non_exhaustive") {
        return None;
    }
    let (kind, inner) = item["inner"].as_object()?.iter().next()?;
    let (ids, has_private) = match kind.as_str() {
        "struct" | "variant" => {
            let fields = &inner["kind"][if kind == "struct" { "plain" } else { "struct" }];
            (&fields["fields"], &fields["has_stripped_fields"])
        }
        "enum" => (&inner["variants"], &inner["has_stripped_variants"]),
        "trait" => (&inner["items"], &Value::Null),
        _ => return None,
    };
    let members = ids.as_array().filter(|_| has_private != true)?.iter();
    let members = members.map(|id| &index[id.to_string()]);
    let members = members.filter(|it| it["inner"]["function"]["has_body"] != true);
    Some(members.filter_map(|it| it["name"].as_str()).collect())
}

/// Another crate's item is known by the module that defines it, which may be private, and move.
fn without_foreign_modules(path: &str, own_crate: &str) -> String {
    let (Some((first, _)), Some((_, last))) = (path.split_once("::"), path.rsplit_once("::"))
    else {
        return path.to_owned();
    };
    match first {
        "core" | "alloc" | "std" => last.to_owned(),
        _ if first == own_crate => path.to_owned(),
        _ => format!("{first}::{last}"),
    }
}

fn is_in_path(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | ':')
}

fn map_paths(line: &str, change: impl Fn(&str) -> String) -> String {
    let pieces = line.split_inclusive(|it| !is_in_path(it)).map(|piece| {
        let path = piece.trim_end_matches(|it| it == ':' || !is_in_path(it));
        change(path) + &piece[path.len()..]
    });
    pieces.collect()
}
