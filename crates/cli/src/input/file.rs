//! Files as editors and spreadsheets save them.

use std::{fs::File, io::Read, path::Path};

use anyhow::Result;
pub use frs_inventory::decode;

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

/// A TOML file of up to 64 KiB, and what gives an error at an offset in it its line.
pub fn read_toml<T: serde::de::DeserializeOwned>(
    path: &Path,
) -> Result<(T, impl Fn(usize, &str) -> anyhow::Error)> {
    let bytes = read_file(path, 64 * 1024)?;
    let (text, guessed) = decode(&bytes);
    let (table, foreign) = (toml::from_str(&text), text.find(|c: char| !c.is_ascii()));
    let text = text.into_owned();
    let refuse = move |offset: usize, cause: &str| {
        let line = text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1;
        Exit::BadInput.because(format!("{}, line {line}: {cause}", path.display()))
    };
    match table {
        _ if guessed => {
            Err(refuse(foreign.unwrap_or(0), "this is not UTF-8. Save the file as UTF-8"))
        }
        Err(error) => Err(refuse(error.span().map_or(0, |span| span.start), error.message())),
        Ok(table) => Ok((table, refuse)),
    }
}
