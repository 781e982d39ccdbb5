//! Fetched transactions, kept on disk.
//!
//! A token has one file, `MINT.jsonl`, that only grows. Each line is a result of `getTransaction`
//! as the node gave it, less its logs. A line that was cut short is skipped, and fetched again.

use std::{
    fs::{self, File},
    io::{self, BufRead, BufReader, Write},
    path::{Path, PathBuf},
};

use frs_client::Pubkey;
use serde_json::Value;

use crate::output::{secret, warn};

pub struct Cache {
    path: PathBuf,
    file: File,
}

impl Cache {
    /// A cache that cannot be written costs only time, so that is a warning.
    pub fn open(folder: &Path, mint: &Pubkey) -> Option<Self> {
        let path = folder.join(format!("{mint}.jsonl"));
        let file = fs::create_dir_all(folder)
            .and_then(|()| File::options().create(true).append(true).open(&path));
        let file = file.inspect_err(|error| give_up(&path, error)).ok()?;
        Some(Self { path, file })
    }

    pub fn transactions(&self) -> impl Iterator<Item = Value> {
        let lines =
            File::open(&self.path).into_iter().flat_map(|file| BufReader::new(file).split(b'\n'));
        lines.map_while(Result::ok).filter_map(|line| serde_json::from_slice(&line).ok())
    }

    /// One write, which starts its own line, so that neither a crash nor another run can spoil it.
    pub fn add(mut self, mut transaction: Value) -> Option<Self> {
        transaction["meta"]["logMessages"].take();
        let written = self.file.write_all(format!("\n{transaction}").as_bytes());
        written.inspect_err(|error| give_up(&self.path, error)).ok().map(|()| self)
    }
}

fn give_up(path: &Path, error: &io::Error) {
    warn(secret::hide(&format!("going on without the cache {}: {error}", path.display())));
}
