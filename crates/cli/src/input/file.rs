//! Files as editors and spreadsheets save them.

use std::{borrow::Cow, fs::File, io::Read, path::Path};

use anyhow::Result;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::exit::Exit;

/// A file's bytes. One of more than `limit` is refused without being read whole.
pub fn read_file(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let refuse = |cause: &dyn std::fmt::Display| {
        Exit::BadInput.because(format!("{}: {cause}", path.display()))
    };
    let too_large =
        || refuse(&format!("the file is over the limit of {}", indicatif::HumanBytes(limit)));
    let file = File::open(path).map_err(|error| refuse(&error))?;
    let size = file.metadata().map_err(|error| refuse(&error))?.len();
    if size > limit {
        return Err(too_large());
    }

    // A pipe has no size to go by.
    let mut bytes = Vec::with_capacity(size.try_into()?);
    let read = file.take(limit + 1).read_to_end(&mut bytes).map_err(|error| refuse(&error))?;
    if read as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Text in the encoding that its byte-order mark names. Without a mark it is UTF-16 if it starts
/// like that, or else UTF-8; if it is not that either, it is read as Windows-1252, and `guessed`.
pub fn decode(bytes: &[u8]) -> (Cow<'_, str>, bool) {
    let encoding: &Encoding = match bytes {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ => UTF_8,
    };
    match encoding.decode(bytes) {
        (_, used, true) if used == UTF_8 => (WINDOWS_1252.decode(bytes).0, true),
        (text, _, damaged) => (text, damaged),
    }
}
