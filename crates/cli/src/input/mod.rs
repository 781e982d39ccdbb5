//! Values as people type them. What could mean two things is refused, never guessed.

mod cash;
mod choice;
mod file;
mod key;
mod number;
mod price;
mod quantity;
mod routes;
mod text;
mod time;

pub use cash::Money;
pub use choice::{Interval, Rollover, Setting};
pub use file::{decode, read_file, read_toml};
pub use key::{Key, address, optional_address};
pub use number::{Portion, amount, portion, rate};
pub use price::Quoted;
pub use quantity::{Quantity, asset_name, unit_name};
pub use routes::Routes;
pub use text::{link, memo, public};
pub use time::{Deadline, date, period, span, time, today};
