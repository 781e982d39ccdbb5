//! What a font's codes say, and how wide they are.

use encoding_rs::{MACINTOSH, WINDOWS_1252};
use hayro_cmap::{BfString, CMap};
use hayro_syntax::object::{Array, Dict, Name, Object, Stream};

use super::streams::Budget;

/// The widths of printable ASCII in two of the fonts that a PDF may use without describing them.
#[rustfmt::skip]
const HELVETICA: [u16; 95] = [
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
#[rustfmt::skip]
const TIMES: [u16; 95] = [
    250, 333, 408, 500, 500, 833, 778, 180, 333, 333, 500, 564, 250, 333, 250, 278, 500, 500, 500,
    500, 500, 500, 500, 500, 500, 500, 278, 278, 564, 564, 564, 444, 921, 722, 667, 667, 722, 611,
    556, 722, 722, 333, 389, 722, 611, 889, 722, 722, 556, 722, 667, 556, 611, 722, 722, 944, 722,
    722, 611, 333, 278, 333, 469, 500, 333, 444, 500, 444, 500, 444, 333, 500, 500, 278, 278, 500,
    278, 778, 500, 500, 500, 500, 333, 389, 278, 500, 500, 722, 500, 500, 444, 480, 200, 480, 541,
];
/// The names of the glyphs from the space to the colon.
const GLYPH_NAMES: &str = "space exclam quotedbl numbersign dollar percent ampersand quotesingle \
    parenleft parenright asterisk plus comma hyphen period slash zero one two three four five six \
    seven eight nine colon";

pub struct Font {
    /// Whether a code takes two bytes.
    pub is_wide: bool,
    /// Whether its size says nothing of its letters'.
    pub is_scaled: bool,
    to_unicode: Option<CMap>,
    /// The text and the width, in ems, of each code of one byte.
    narrow: Vec<(String, f32)>,
    /// The first and last of each range of two-byte codes, in order, and their width.
    ranges: Vec<(u32, u32, f32)>,
    default_width: f32,
}

impl Font {
    pub fn read(dict: &Dict, budget: &mut Budget) -> Result<Self, String> {
        let map = dict.get::<Stream>("ToUnicode").map(|it| budget.decode(&[it])).transpose()?;
        let mut font = Self {
            is_wide: is_named(dict, "Subtype", "Type0"),
            is_scaled: dict.contains_key("FontMatrix"),
            to_unicode: map.and_then(|map| CMap::parse(&map, |_| None)),
            narrow: Vec::new(),
            ranges: Vec::new(),
            default_width: 1.0,
        };
        if !font.is_wide {
            let texts =
                (0..).zip(encoding(dict)).map(|(code, text)| font.mapped(code).unwrap_or(text));
            font.narrow = texts.zip(narrow_widths(dict)).collect();
        } else if !is_named(dict, "Encoding", "Identity-H") {
            font.to_unicode = None;
        } else if let Some(inner) =
            dict.get::<Array>("DescendantFonts").and_then(|it| it.iter::<Dict>().next())
        {
            font.default_width = inner.get::<f32>("DW").unwrap_or(1_000.0) / 1_000.0;
            font.ranges = wide_widths(&inner.get("W").unwrap_or_default());
        }
        Ok(font)
    }

    /// Puts a code's text in `text`, or U+FFFD if the font does not say what it is. Returns its width.
    pub fn glyph(&self, code: u32, text: &mut String) -> f32 {
        text.clear();
        if let Some((known, width)) = self.narrow.get(code as usize) {
            text.push_str(known);
            return *width;
        }
        text.push_str(self.mapped(code).as_deref().unwrap_or("\u{fffd}"));
        let range = self.ranges[..self.ranges.partition_point(|it| it.0 <= code)].last();
        range.filter(|it| code <= it.1).map_or(self.default_width, |it| it.2)
    }

    fn mapped(&self, code: u32) -> Option<String> {
        Some(match self.to_unicode.as_ref()?.lookup_bf_string(code)? {
            BfString::Char('\u{fb01}') => "fi".into(),
            BfString::Char(c) => c.into(),
            BfString::String(text) => text,
        })
    }
}

fn is_named(dict: &Dict, key: &str, value: &str) -> bool {
    dict.get::<Name>(key).is_some_and(|name| name.as_str() == value)
}

/// The text of each code of one byte.
fn encoding(font: &Dict) -> Vec<String> {
    let own = font.get::<Dict>("Encoding").unwrap_or_default();
    let is_mac = is_named(font, "Encoding", "MacRomanEncoding")
        || is_named(&own, "BaseEncoding", "MacRomanEncoding");
    let base = if is_mac { MACINTOSH } else { WINDOWS_1252 };
    let mut texts: Vec<String> =
        (0..=255).map(|code| base.decode_without_bom_handling(&[code]).0.into()).collect();
    let mut code = 0;
    for entry in own.get::<Array>("Differences").unwrap_or_default().iter::<Object>() {
        match entry {
            Object::Number(number) => code = number.as_i64() as usize,
            Object::Name(name) if code < texts.len() => {
                texts[code] = glyph_named(name.as_str());
                code += 1;
            }
            _ => {}
        }
    }
    texts
}

/// An unknown glyph becomes U+FFFD, which no number can hold.
fn glyph_named(name: &str) -> String {
    let listed = (' '..).zip(GLYPH_NAMES.split(' ')).find(|(_, it)| *it == name).map(|(c, _)| c);
    let coded = || char::from_u32(u32::from_str_radix(name.strip_prefix("uni")?, 16).ok()?);
    match name {
        "minus" | "endash" => "-".into(),
        "quoteright" => "'".into(),
        _ if name.len() == 1 || ["fi", "fl", "ff"].contains(&name) => name.into(),
        _ => listed.or_else(coded).unwrap_or(char::REPLACEMENT_CHARACTER).into(),
    }
}

fn narrow_widths(font: &Dict) -> Vec<f32> {
    let scale = font.get::<[f32; 6]>("FontMatrix").map_or(0.001, |matrix| matrix[0].abs());
    let first = font.get::<usize>("FirstChar").unwrap_or(0);
    let given: Vec<f32> =
        font.get::<Array>("Widths").unwrap_or_default().iter().take(256).collect();
    let is =
        |family: &str| font.get::<Name>("BaseFont").is_some_and(|it| it.as_str().contains(family));
    let (is_courier, standard) = (is("Courier"), if is("Times") { TIMES } else { HELVETICA });
    let width = |code: usize| match code.checked_sub(first).and_then(|index| given.get(index)) {
        Some(width) => *width,
        None if is_courier => 600.0,
        None => standard.get(code.wrapping_sub(32)).copied().unwrap_or(500).into(),
    };
    (0..256).map(|code| width(code) * scale).collect()
}

/// From entries of the forms `first [width ...]` and `first last width`.
fn wide_widths(entries: &Array) -> Vec<(u32, u32, f32)> {
    let (mut ranges, mut numbers) = (Vec::new(), Vec::new());
    for entry in entries.iter::<Object>() {
        match (entry, numbers.as_slice()) {
            (Object::Array(widths), &[first]) => {
                ranges.extend(
                    (first..=0xffff)
                        .zip(widths.iter::<f32>())
                        .map(|(code, it)| (code, code, it / 1_000.0)),
                );
            }
            (Object::Number(width), &[first, last]) => {
                ranges.push((first, last, width.as_f32() / 1_000.0))
            }
            (Object::Number(number), _) => {
                numbers.push(number.as_i64() as u32);
                continue;
            }
            _ => {}
        }
        numbers.clear();
        if ranges.len() > 0xffff {
            break;
        }
    }
    ranges.sort_by_key(|range| range.0);
    ranges
}
