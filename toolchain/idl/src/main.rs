//! Writes an Anchor program's IDL, and a reference page made from it. The page opens with the
//! `reference.md` in the program's folder.

mod reference;

use std::{fs, path::PathBuf};

use anchor_lang_idl::build::IdlBuilder;
use anyhow::{Result, bail};

fn main() -> Result<()> {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [program, output] = &arguments[..] else {
        bail!("usage: build-idl PROGRAM_FOLDER OUTPUT_FOLDER")
    };
    let idl = IdlBuilder::new()
        .program_path(fs::canonicalize(program)?)
        .cargo_args(vec!["--locked".into(), "--lib".into()])
        .build()?;

    let json = serde_json::to_string_pretty(&idl)? + "\n";
    fs::write(output.join(&idl.metadata.name).with_extension("json"), json)?;
    let page = format!("{}.md", idl.metadata.name.replace('_', "-"));
    // An introduction's links start from `docs/`, and its page is one folder further down.
    let introduction = fs::read_to_string(program.join("reference.md"))?
        .replace("](", "](../")
        .replace("](../reference.md", "](frs.md");
    Ok(fs::write(output.join(page), reference::page(&idl, introduction)?)?)
}
