//! Values as people type them. What could mean two things is refused, never guessed.

mod choice;
mod number;
mod time;

pub use choice::Rollover;
pub use number::{amount, rate};
pub use time::{date, today};
