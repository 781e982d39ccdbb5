//! What an attestor states about a custodian's lists, so that the reader need not guess it.

use std::{collections::BTreeMap, fmt, str::FromStr, sync::LazyLock};

use serde::Deserialize;

use crate::{error::Error, text::pieces};

const MAX_BYTES: usize = 64 << 10;

macro_rules! files {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../layouts/", $name, ".toml")))),*] };
}

static BUILT_IN: LazyLock<[(&str, Layout); 9]> = LazyLock::new(|| {
    let files = files! {
        "jpmorgan", "hsbc", "icbc-standard", "bundesbank",
        "verra", "gold-standard", "acr", "art", "climate-action-reserve"
    };
    files.map(|(name, text)| (name, text.parse().expect("every test reads them")))
});

/// A custodian's columns, unit, statuses and rows to skip, parsed from TOML. What it leaves open is
/// taken from a built-in layout that knows the header, or else guessed.
#[derive(Clone, Debug, Default)]
pub struct Layout(pub(crate) Stated);

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Stated {
    /// It is for a header that has all the headings of one of these.
    pub known_by: Vec<Vec<Key>>,
    pub unit: Option<String>,
    pub weight: Option<Weight>,
    pub decimal: Option<Mark>,
    pub sheet: Option<String>,
    pub allow_twins: bool,
    pub london_weights: bool,
    pub hidden: Option<Hidden>,
    pub skip_pictures: bool,
    pub columns: BTreeMap<Key, Role>,
    pub statuses: BTreeMap<Key, Status>,
    pub rows: BTreeMap<Key, Rule>,
}

/// A text, which is matched whatever its case and punctuation.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(from = "String")]
pub struct Key {
    pub words: Vec<String>,
    text: String,
}

/// The column that is added up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Weight {
    /// Of the pure metal.
    Fine,
    /// As it lies on the scales.
    Gross,
    /// Without packing.
    Net,
    /// A number of credits, bushels or the like.
    Quantity,
}

/// A decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    /// `1,250.5`
    Point,
    /// `1.250,5`
    Comma,
}

impl Weight {
    pub(crate) fn role(self) -> Role {
        [Role::Fine, Role::Gross, Role::Net, Role::Quantity][self as usize]
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["fine", "gross", "net", "quantity"][*self as usize])
    }
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Serial,
    /// A bar's number, which is the serial number unless a column is called that.
    Bar,
    Warrant,
    Lot,
    /// How many bars the row stands for.
    Pieces,
    Brand,
    Year,
    Assay,
    Metal,
    /// A description, which may name the metal.
    Product,
    Unit,
    Vault,
    Status,
    /// Whether a lot has left, or on which day.
    Gone,
    Fine,
    Gross,
    Net,
    Quantity,
    /// A weight that does not say which it is.
    Weight,
    Ignored,
    Unread,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Held,
    Gone,
}

/// What a row is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Rule {
    Lot,
    Total,
    /// The lots under it are held.
    Heading,
    Skip,
    /// Nothing under it is read, down to the next `Heading`.
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Hidden {
    Skip,
    Read,
}

impl Layout {
    /// The layouts of known custodians and registries, by name. A list that has one's headings is
    /// read by it unasked.
    pub fn built_in() -> impl Iterator<Item = (&'static str, &'static Self)> {
        BUILT_IN.iter().map(|(name, layout)| (*name, layout))
    }
}

impl FromStr for Layout {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text.len() > MAX_BYTES {
            return Err(Error("the layout is over the limit of 64 KiB".into()));
        }
        // The parser's own message quotes the line, and the wrong file could hold a secret.
        let it: Stated = toml::from_str(text).map_err(|error| {
            let before = text.bytes().take(error.span().map_or(0, |span| span.start));
            let line = 1 + before.filter(|byte| *byte == b'\n').count();
            let expected = error.message().rfind("expected").map(|at| &error.message()[at..]);
            Error(format!("line {line}: {}", expected.unwrap_or(error.message())))
        })?;
        let empty = it.rows.keys().find(|key| key.words.is_empty());
        match twice(&it.columns).or(twice(&it.statuses)).or(twice(&it.rows)).or(empty) {
            Some(key) => Err(Error(format!("{key} is stated twice, or has no letter or digit"))),
            None => Ok(Self(it)),
        }
    }
}

fn twice<T>(map: &BTreeMap<Key, T>) -> Option<&Key> {
    map.keys().zip(map.keys().skip(1)).find(|(a, b)| a.words == b.words).map(|pair| pair.1)
}

/// What is stated of this very text.
pub fn of<T: Copy>(map: &BTreeMap<Key, T>, text: &str) -> Option<T> {
    let is_it = |key: &Key| key.starts(pieces(text)) && key.words.len() == pieces(text).count();
    map.iter().find(|(key, _)| is_it(key)).map(|(_, value)| *value)
}

/// A line of a layout file.
pub fn line(table: &str, key: impl Into<Key>, value: impl fmt::Debug) -> String {
    format!("{table}.{} = {}", key.into(), name(value))
}

pub fn quote(text: &str) -> String {
    toml::Value::from(text.replace(char::is_control, " ")).to_string()
}

/// A value, as a layout file spells it.
pub fn name(value: impl fmt::Debug) -> String {
    format!("\"{value:?}\"").to_lowercase()
}

impl Key {
    pub fn starts<'a>(&self, mut text: impl Iterator<Item = &'a str>) -> bool {
        self.words.iter().all(|word| text.next().is_some_and(|it| lower(it).eq(word.chars())))
    }
}

fn lower(word: &str) -> impl Iterator<Item = char> {
    word.chars().flat_map(char::to_lowercase)
}

impl<T: AsRef<str>> From<T> for Key {
    fn from(text: T) -> Self {
        let is_plain = |c: char| c.is_alphanumeric() || c.is_ascii_graphic() && !"\"\\".contains(c);
        let text = text.as_ref().replace(|c| !is_plain(c), " ");
        Self { words: pieces(&text).map(|word| lower(word).collect()).collect(), text }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\"", self.text)
    }
}
