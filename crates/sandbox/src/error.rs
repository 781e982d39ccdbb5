//! What can go wrong.

/// Why the sandbox could not do as asked.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("cannot listen on 127.0.0.1:{port}: {cause}. Choose another port")]
    Port { port: u16, cause: std::io::Error },
    #[error("the sandbox did not start: {0}")]
    Startup(String),
    #[error(transparent)]
    Client(#[from] frs_client::Error),
}
