//! Keeps what could be a secret out of messages, wherever it was typed.

use std::{ops::Range, sync::LazyLock};

use bip39::Language;
use regex::Regex;

pub const HIDDEN: &str = "<hidden: it could be a secret>";
/// So many words in a row, all but one of them in a seed phrase's word list, are taken for one.
const PHRASE: usize = 8;
/// No seed phrase has these, so they show that a run of words is a sentence.
const JOINING: [&str; 12] =
    ["a", "an", "and", "as", "by", "for", "in", "is", "it", "of", "or", "the"];

/// A key in base64; one in base58 or hex, which is longer than any address, even if a line
/// break has halved it; a list of bytes.
static KEY: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r#"(?x)
        [A-Za-z0-9+/]{43,}={1,2}
        | [A-Za-z0-9]{30,} (?:[\ \t]* (?:[\r\n] | \\[nr])+ [\ \t]* [A-Za-z0-9]{30,})+
        | [A-Za-z0-9]{45,}
        | (?: (?:0x[[:xdigit:]]{2} | [0-9]{1,3}) (?:[\ \t\r\n,;|"'`] | \\[nrt])+ ){7,} [0-9]*
    "#;
    Regex::new(pattern).expect("the pattern is valid")
});
static WORD: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"[\p{L}\p{M}]+").expect("the pattern is valid"));

/// `text`, less anything that could be a key or a seed phrase.
pub fn hide(text: &str) -> String {
    let (mut shown, mut end) = (String::new(), 0);
    for span in spans(text) {
        if span.start >= end {
            shown.extend([&text[end..span.start], HIDDEN]);
        }
        end = end.max(span.end);
    }
    shown + &text[end..]
}

/// Whether any of `text` could be a key or a seed phrase.
pub fn is_in(text: &str) -> bool {
    !spans(text).is_empty()
}

fn spans(text: &str) -> Vec<Range<usize>> {
    let mut spans: Vec<_> = KEY.find_iter(text).map(|key| key.range()).collect();
    let words: Vec<_> = WORD.find_iter(text).collect();
    for language in Language::ALL {
        let is_listed = |word: &str| language.find_word(&word.to_lowercase()).is_some();
        let listed: Vec<_> = words.iter().map(|word| is_listed(word.as_str())).collect();
        for (listed, words) in listed.windows(PHRASE).zip(words.windows(PHRASE)) {
            let is_sentence = words.iter().any(|word| JOINING.contains(&word.as_str()));
            if !is_sentence && listed.iter().filter(|listed| !**listed).count() <= 1 {
                spans.push(words[0].start()..words[PHRASE - 1].end());
            }
        }
    }
    spans.sort_by_key(|span| span.start);
    spans
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_paths_amounts_and_advice_stay() {
        for text in [
            "keys/EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v.json: No such file",
            "1,250,000,000.5 could mean 1250 or 1.250, at 2026-03-18T14:30:00Z",
            "give the key that you use for this token account, or only one other address",
        ] {
            assert_eq!(hide(text), text);
        }
    }

    #[test]
    fn a_key_that_a_line_break_has_halved_is_hidden() {
        for gap in ["\n", "\r\n", "\\n", " \n  "] {
            let text = format!("'{}{gap}{}'", "5a".repeat(22), "b7".repeat(21));
            assert_eq!(hide(&text), format!("'{HIDDEN}'"));
        }
    }

    #[test]
    fn a_phrase_with_a_typo_is_hidden_whole() {
        let text = "'Legal winner thank year wavv sausage worth useful legal winner thank yellow'";
        assert_eq!(hide(text), format!("'{HIDDEN}'"));
    }
}
