mod proxy;
mod run;
mod world;

pub use proxy::{Act, Proxy, first, rewrite_events, signature_of};
pub use run::{Ran, Running, command, frs, until};
pub use world::{START, World};
