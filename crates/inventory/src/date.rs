//! The day that a list says it is of.

use chrono::NaiveDate;

use crate::text::{is_in, words};

/// The dates that follow `As at`, `As of` or `Date`, in Unix seconds; `None` for one that reads two ways.
pub fn stated_in(text: &str) -> Vec<Option<u64>> {
    let mut words = words(text);
    words.retain(|word| !is_in(word, "c o b cob close business the st nd rd th"));
    let is_label = |at: &usize| match (at.checked_sub(1).map(|it| &*words[it]), &*words[*at]) {
        (Some("as"), "at" | "of" | "on") | (None, "date" | "stand" | "stichtag") => true,
        (Some(kind), "date") => is_in(kind, "statement report list inventory holdings position"),
        _ => false,
    };
    let date = |at: usize| {
        let mut parts = words[at + 1..].iter().filter(|word| *word != "of");
        let [a, b, c] = [parts.next()?, parts.next()?, parts.next()?];
        let orders: &[&str] = match (a.len(), c.len()) {
            (4, ..=2) if a.parse::<u16>().is_ok() => &["%Y %m %d"],
            (_, 4) if text.contains(&format!("{a}.{b}.{c}")) => &["%d %m %Y"],
            (_, 4) => &["%d %B %Y", "%B %d %Y", "%d %m %Y", "%m %d %Y"],
            _ => return None,
        };
        let read = |order: &&str| NaiveDate::parse_from_str(&format!("{a} {b} {c}"), order).ok();
        let mut days = orders.iter().filter_map(read);
        let day = days.next()?;
        let seconds = day.and_time(Default::default()).and_utc().timestamp();
        Some(seconds.try_into().ok().filter(|_| days.all(|other| other == day)))
    };
    (0..words.len()).filter(is_label).filter_map(date).collect()
}
