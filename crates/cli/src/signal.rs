//! Stopping a command that would run for ever.

use anyhow::Result;
use tokio::signal::unix::{SignalKind, signal};

/// Resolves on SIGTERM or Ctrl-C. The handlers are in place once this returns.
pub fn stop_signal() -> Result<impl Future<Output = ()>> {
    let (mut terminate, mut interrupt) =
        (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}
