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
