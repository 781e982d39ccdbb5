//! What is said of a list, and where.

use std::fmt;

use crate::layout::{line, name};

/// What is wrong with a row, or worth reporting.
#[derive(Debug, Default)]
pub struct Problem {
    /// The offset of its row in the text.
    pub at: usize,
    pub cause: String,
    /// The line of a layout that gets past it, if that is not one that skips the row.
    pub way: Option<String>,
    /// Whether it may only mean that the wrong decimal mark was tried.
    pub about_digits: bool,
    /// How far the reading had got.
    pub reached: usize,
}

impl Problem {
    pub fn new(at: usize, cause: impl ToString) -> Self {
        Self { at, cause: cause.to_string(), ..Self::default() }
    }

    pub fn of_digits(at: usize, cause: impl ToString) -> Self {
        Self { about_digits: true, ..Self::new(at, cause) }
    }

    pub fn way(self, line: impl ToString) -> Self {
        Self { way: Some(line.to_string()), ..self }
    }

    /// With a way on that may take other values.
    pub fn choice<T: fmt::Debug>(self, table: &str, key: &str, value: T, others: &[T]) -> Self {
        let others = Vec::from_iter(others.iter().map(name)).join(" or ");
        self.way(format!("{}  # or {others}", line(table, key, value)))
    }
}

pub fn with_way(cause: &str, line: &str) -> String {
    let stop = if cause.ends_with('?') { "" } else { "." };
    format!("{cause}{stop} To read on, put this line in a --layout file, if it is true: {line}")
}
