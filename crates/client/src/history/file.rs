//! A token's history as one file, which an issuer can publish.
//!
//! It is JSON Lines: a [`Heading`], and then each transaction as `getTransaction` gave it, less its
//! logs, oldest first.

use std::{
    fs::File,
    io::{BufRead, BufReader, Read},
    path::Path,
};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::cache::replace;
use crate::{Error, Pubkey, Result, Token};

const FORMAT: &str = "frs-history";
const VERSION: u64 = 1;
const MAX_BYTES: u64 = 1 << 30;
const MAX_LINE_BYTES: u64 = 1 << 20;

#[derive(Serialize, Deserialize)]
struct Heading {
    format: String,
    version: u64,
    #[serde(default)]
    program: String,
    #[serde(default)]
    mint: String,
    /// How many follow, so that a file that was cut short shows it.
    #[serde(default)]
    transactions: usize,
}

/// Hands each of the file's transactions to `take`, if it is a whole history file of `token`.
pub fn read(path: &Path, token: &Token, mut take: impl FnMut(&Value) -> Result<()>) -> Result<()> {
    let mut lines = Lines::open(path)?;
    let Heading { version, program, mint, transactions, .. } = lines.heading()?;
    if version > VERSION {
        return Err(refuse(format!("it is of version {version}, and needs a newer release")));
    }
    for (what, theirs, ours) in [("mint", mint, token.mint), ("program", program, token.program)] {
        match theirs.parse::<Pubkey>() {
            Ok(theirs) if theirs == ours => {}
            Ok(theirs) => return Err(refuse(format!("it is of another {what}, {theirs}"))),
            Err(_) => return Err(refuse(format!("its first line names no {what}"))),
        }
    }

    let mut count = 0;
    while let Some(line) = lines.next()? {
        let damaged = || refuse(format!("line {} is cut short or damaged", lines.number));
        take(&serde_json::from_slice(&line).map_err(|_| damaged())?).map_err(
            |error| match error {
                Error::UnknownVersion(_) => error,
                _ => damaged(),
            },
        )?;
        count += 1;
    }
    if count != transactions {
        return Err(refuse(format!(
            "it says that it has {transactions} transactions, and has {count}. It was cut short or edited"
        )));
    }
    Ok(())
}

/// Refuses a `path` that holds anything but an earlier export of `mint`, which would be lost.
pub fn check_replaceable(path: &Path, mint: &Pubkey) -> Result<()> {
    if path.metadata().is_ok_and(|it| !it.is_file() || it.len() > 0) {
        let kept = |what| Err(refuse(format!("it exists, and is {what}, so it is left as it is")));
        match Lines::open(path)?.heading() {
            Ok(heading) if heading.mint == mint.to_string() => {}
            Ok(_) => return kept("another token's history"),
            Err(_) => return kept("not a history file"),
        }
    }
    match path.parent().filter(|folder| *folder != Path::new("") && !folder.is_dir()) {
        Some(_) => Err(refuse("its folder does not exist")),
        None => Ok(()),
    }
}

pub fn write(path: &Path, token: &Token, transactions: &[&str]) -> Result<()> {
    check_replaceable(path, &token.mint)?;
    let heading = Heading {
        format: FORMAT.into(),
        version: VERSION,
        program: token.program.to_string(),
        mint: token.mint.to_string(),
        transactions: transactions.len(),
    };
    let heading = serde_json::to_string(&heading).map_err(refuse)?;
    let lines = [heading.as_str()].into_iter().chain(transactions.iter().copied());
    replace(path, lines.flat_map(|line| [line, "\n"])).map_err(refuse)
}

struct Lines {
    reader: std::io::Take<BufReader<File>>,
    number: usize,
}

impl Lines {
    fn open(path: &Path) -> Result<Self> {
        let file = File::open(path).map_err(refuse)?;
        if file.metadata().map_err(refuse)?.len() > MAX_BYTES {
            return Err(refuse("it is over the limit of 1 GiB"));
        }
        Ok(Self { reader: BufReader::new(file).take(MAX_BYTES), number: 0 })
    }

    fn heading(&mut self) -> Result<Heading> {
        let line = self.next()?.unwrap_or_default();
        if line.starts_with(b"\xff\xfe") || line.starts_with(b"\xfe\xff") || line.contains(&0) {
            return Err(refuse("it is not UTF-8. Use the file as it was exported"));
        }
        let heading = serde_json::from_slice(line.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&line));
        (heading.ok().filter(|heading: &Heading| heading.format == FORMAT))
            .ok_or_else(|| refuse("it is not a history file, as `frs audit --export` writes one"))
    }

    /// The next line that is not blank.
    fn next(&mut self) -> Result<Option<Vec<u8>>> {
        loop {
            let mut line = Vec::new();
            let read = self.reader.by_ref().take(MAX_LINE_BYTES).read_until(b'\n', &mut line);
            self.number += 1;
            match read.map_err(refuse)? as u64 {
                0 => return Ok(None),
                MAX_LINE_BYTES => {
                    return Err(refuse(format!("line {} is over 1 MiB", self.number)));
                }
                _ if line.trim_ascii().is_empty() => {}
                _ => return Ok(Some(line)),
            }
        }
    }
}

fn refuse(cause: impl ToString) -> Error {
    Error::HistoryFile(cause.to_string())
}
