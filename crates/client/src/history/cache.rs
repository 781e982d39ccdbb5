//! Fetched transactions, kept on disk.
//!
//! `MINT.jsonl` only grows. Each line is a result of `getTransaction` as the node gave it, less its
//! logs. A line that was cut short is skipped, and fetched again. The file can hold transactions of
//! chains that have since been reset, so `MINT.index` names those that the last search found
//! together: a signature and a slot to a line, oldest first.

use std::{
    fs::{self, File},
    io::{self, BufRead, BufReader, Write},
    path::{Path, PathBuf},
};

use anchor_lang::prelude::Pubkey;
use serde_json::Value;
use solana_signature::Signature;
use tempfile::NamedTempFile;

/// A cache that cannot be written costs only time, so it goes on without one.
#[derive(Default)]
pub struct Cache {
    open: Option<(PathBuf, File)>,
    /// Why it does.
    pub trouble: Option<String>,
}

impl Cache {
    pub fn open(folder: Option<&Path>, mint: &Pubkey) -> Self {
        let (Some(folder), mut cache) = (folder, Self::default()) else { return Self::default() };
        let path = folder.join(format!("{mint}.jsonl"));
        let file = fs::create_dir_all(folder)
            .and_then(|()| File::options().create(true).append(true).open(&path));
        match file {
            Ok(file) => cache.open = Some((path, file)),
            Err(error) => cache.give_up(&path, &error),
        }
        cache
    }

    pub fn transactions(&self) -> impl Iterator<Item = Value> + use<> {
        let file = self.open.as_ref().and_then(|(path, _)| File::open(path).ok());
        let lines = file.into_iter().flat_map(|file| BufReader::new(file).split(b'\n'));
        lines.map_while(Result::ok).filter_map(|line| serde_json::from_slice(&line).ok())
    }

    /// One write, which starts its own line, so that neither a crash nor another run can spoil it.
    pub fn add(&mut self, transaction: &Value) {
        self.write(|_, file| file.write_all(format!("\n{transaction}").as_bytes()));
    }

    pub fn index(&self) -> Vec<(Signature, u64)> {
        let path = self.open.as_ref().map(|(path, _)| path.with_extension("index"));
        let text = path.and_then(|path| fs::read_to_string(path).ok()).unwrap_or_default();
        let entry = |line: &str| {
            let (signature, slot) = line.split_once(' ')?;
            Some((signature.parse().ok()?, slot.parse().ok()?))
        };
        text.lines().filter_map(entry).collect()
    }

    pub fn set_index(&mut self, entries: &[(Signature, u64)]) {
        let lines = entries.iter().map(|(signature, slot)| format!("{signature} {slot}\n"));
        self.write(|path, _| replace(&path.with_extension("index"), lines));
    }

    fn write(&mut self, write: impl FnOnce(&Path, &mut File) -> io::Result<()>) {
        let Some((path, mut file)) = self.open.take() else { return };
        match write(&path, &mut file) {
            Ok(()) => self.open = Some((path, file)),
            Err(error) => self.give_up(&path, &error),
        }
    }

    fn give_up(&mut self, path: &Path, error: &io::Error) {
        self.trouble = Some(format!("going on without the cache {}: {error}", path.display()));
    }
}

/// Writes a file whole or not at all, for anyone to read.
pub fn replace(path: &Path, mut parts: impl Iterator<Item = impl AsRef<str>>) -> io::Result<()> {
    let create = |path: &Path| File::create_new(path);
    let folder = path.parent().unwrap_or(Path::new(""));
    let mut file = io::BufWriter::new(tempfile::Builder::new().make_in(folder, create)?);
    parts.try_for_each(|part| file.write_all(part.as_ref().as_bytes()))?;
    let file: NamedTempFile = file.into_inner()?;
    Ok(file.persist(path).map(drop)?)
}
