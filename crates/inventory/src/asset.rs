//! Assets, by any of their names. `tests/assets.csv` holds the dashboard to the same rules.

use crate::text::{has, is_in, words};

pub const CARBON: &str = "carbon";

/// Each asset's names, and the symbols that stand for it only where nothing but an asset is named.
const KNOWN: [(&str, &str); 12] = [
    ("gold feingold", "au xau or oro"),
    ("silver silber", "ag xag argent plata"),
    ("platinum platin", "pt xpt"),
    ("palladium", "pd xpd"),
    ("rhodium", "rh xrh"),
    ("copper kupfer", "cu xcu"),
    ("aluminium aluminum", "al"),
    ("nickel", "ni"),
    ("zinc", "zn"),
    ("", "lead pb"),
    ("", "tin sn"),
    ("carbon", "co2 co2e tco2e vcu vcus ver vers"),
];

pub fn is_same(a: &str, b: &str) -> bool {
    let (a, b) = (words(a), words(b));
    let known = |words: &[String]| {
        // `Gold Standard` is a registry of credits.
        KNOWN
            .iter()
            .rposition(|(names, _)| has(words, names))
            .or_else(|| KNOWN.iter().position(|(_, symbols)| has(words, symbols)))
    };
    match (known(&a), known(&b)) {
        (None, None) => {
            a.iter().all(|word| b.contains(word)) || b.iter().all(|word| a.contains(word))
        }
        (a, b) => a == b,
    }
}

/// The assets that a title or a heading names.
pub fn named_in(words: &[String]) -> impl Iterator<Item = &'static str> {
    let named = KNOWN.iter().filter(|(names, _)| words.iter().any(|word| is_in(word, names)));
    named.filter_map(|(names, _)| names.split(' ').next())
}
