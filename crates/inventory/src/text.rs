//! Bytes as text, and text as words.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Text in the encoding that its byte-order mark names. Without a mark it is UTF-16 if it starts
/// like that, or else UTF-8; if it is not that either, it is read as Windows-1252, and the flag is set.
pub fn decode(bytes: &[u8]) -> (Cow<'_, str>, bool) {
    let encoding: &Encoding = match bytes {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ => UTF_8,
    };
    match encoding.decode(bytes) {
        (_, used, true) if used == UTF_8 => (WINDOWS_1252.decode(bytes).0, true),
        (text, _, damaged) => (text, damaged),
    }
}

/// The start of a cell, for a message.
pub fn excerpt(cell: &str) -> String {
    cell.trim_start_matches('=').chars().take(60).collect()
}

/// The words of a cell in lower case, split at anything but a letter or a digit, and in camelCase.
pub fn words(cell: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for c in cell.chars().take(200) {
        if c.is_uppercase() && previous.is_lowercase() || c.is_alphabetic() && previous.is_numeric()
        {
            spaced.push(' ');
        }
        spaced.extend(if c.is_alphanumeric() { c } else { ' ' }.to_lowercase());
        previous = c;
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// The runs of letters and digits, as they are written.
pub fn pieces(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|piece| !piece.is_empty())
}

/// Without what a spreadsheet or a typist may change: case, punctuation and leading zeros.
pub fn canonical(text: &str) -> String {
    text.chars()
        .filter(|c| c.is_alphanumeric())
        .skip_while(|c| *c == '0')
        .flat_map(char::to_lowercase)
        .collect()
}

pub fn has_digit(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
}

/// Whether any of `words` is in `list`, whose entries stand between spaces.
pub fn has(words: &[String], list: &str) -> bool {
    words.iter().any(|word| is_in(word, list))
}

/// Whether there are `words`, and all are in `list`.
pub fn only(words: &[String], list: &str) -> bool {
    !words.is_empty() && words.iter().all(|word| is_in(word, list))
}

pub fn is_in(word: &str, list: &str) -> bool {
    list.as_bytes().split(|byte| *byte == b' ').any(|it| it.eq_ignore_ascii_case(word.as_bytes()))
}
