//! Standard output and standard error. Writing to them never fails, so that whether anyone reads
//! them changes neither what a command does nor its exit code.

use std::{
    io::{ErrorKind, Write, stderr, stdout},
    sync::{
        OnceLock,
        atomic::{AtomicBool, Ordering},
    },
};

static LOST: OnceLock<String> = OnceLock::new();
static CLOSED: AtomicBool = AtomicBool::new(false);
static ON_CHAIN: AtomicBool = AtomicBool::new(false);

/// Prints text and a newline to standard output.
pub fn print(text: impl AsRef<str>) {
    let written = writeln!(stdout().lock(), "{}", text.as_ref());
    CLOSED.fetch_or(written.is_err(), Ordering::Relaxed);
    // A reader that has left, as `head` does, has all that it wanted.
    if let Some(error) = written.err().filter(|error| error.kind() != ErrorKind::BrokenPipe) {
        LOST.get_or_init(|| format!("the output could not be written: {error}"));
    }
}

/// Whether standard output has failed, or its reader has left.
pub fn is_closed() -> bool {
    CLOSED.load(Ordering::Relaxed)
}

/// Prints text as it is to standard error.
pub fn tell(text: impl AsRef<str>) {
    let _ = stderr().write_all(text.as_ref().as_bytes());
}

/// Notes that the command's result is on chain, and that its output only reports it.
pub fn mark_on_chain() {
    ON_CHAIN.store(true, Ordering::Relaxed);
}

pub fn is_on_chain() -> bool {
    ON_CHAIN.load(Ordering::Relaxed)
}

/// Why output was lost, as to a full disk, and whether that output was the command's whole result.
pub fn lost() -> Option<(&'static str, bool)> {
    Some((LOST.get()?, !is_on_chain()))
}
