//! Limits on what a PDF inflates to. The parser has none, and it forgives a damaged stream.

use std::io::{Read, copy, sink};

use flate2::bufread::ZlibDecoder;
use hayro_syntax::object::{Dict, FromBytes, Name, Object, Stream};
use memchr::memmem;

const MAX_STREAM_BYTES: u64 = 32 << 20;
const MAX_TOTAL_BYTES: u64 = 1 << 30;
/// The parser keeps the streams that hold objects.
const MAX_KEPT_BYTES: u64 = 64 << 20;

/// What has been inflated so far. A stream counts each time that it is used.
#[derive(Default)]
pub struct Budget(u64);

impl Budget {
    /// The streams' contents, one after another.
    pub fn decode(&mut self, streams: &[Stream]) -> Result<Vec<u8>, String> {
        let mut content = Vec::new();
        for stream in streams {
            let start = content.len();
            inflate(stream.dict(), &stream.raw_data(), &mut content)?;
            content.push(b'\n');
            // Even an empty one takes time.
            self.0 += (content.len() - start).max(256) as u64;
            if content.len() as u64 > MAX_STREAM_BYTES || self.0 > MAX_TOTAL_BYTES {
                return Err(too_large());
            }
        }
        Ok(content)
    }
}

/// Measures the streams that the parser inflates by itself: those of objects, and of their index.
pub fn check(bytes: &[u8]) -> Result<(), String> {
    let (mut from, mut kept) = (0, 0);
    let is_key = |at: usize| bytes.get(at + 8).is_some_and(|next| !next.is_ascii_alphabetic());
    let is_encrypted = memmem::find_iter(bytes, b"/Encrypt").any(is_key);
    for at in memmem::find_iter(bytes, b"stream") {
        let before = &bytes[from..at];
        from = at;
        let head = memmem::find_iter(before, b"obj").map(|start| before[start + 3..].trim_ascii());
        let dict = head
            .filter(|it| it.starts_with(b"<<") && it.ends_with(b">>"))
            .last()
            .and_then(Dict::from_bytes);
        if let Some(dict) = dict.filter(|it| it.contains_key("First") || it.contains_key("W")) {
            let data = &bytes[at + 6..];
            let data = data.strip_prefix(b"\r\n").or(data.get(1..)).unwrap_or_default();
            let is_flate =
                dict.get::<Name>("Filter").is_some_and(|it| it.as_str() == "FlateDecode");
            if is_encrypted && is_flate && !dict.contains_key("W") {
                // It cannot be measured yet, but Flate inflates at most 1,032-fold, which makes 1 GiB.
                kept += dict.get::<u32>("Length").map_or(data.len() as u64, u64::from) * 64;
            } else if dict.contains_key("Filter") {
                kept += inflate(&dict, data, &mut sink())?;
            }
            if kept > MAX_KEPT_BYTES {
                return Err(too_large());
            }
        }
    }
    Ok(())
}

fn inflate(dict: &Dict, data: &[u8], to: &mut impl std::io::Write) -> Result<u64, String> {
    let filters: Vec<Name> = match dict.get::<Object>("Filter") {
        Some(Object::Name(name)) => vec![name],
        Some(Object::Array(names)) => names.iter().collect(),
        _ if dict.contains_key("Filter") => return Err(damaged("a stream's filter is missing")),
        _ => Vec::new(),
    };
    let filters: Vec<&str> = filters.iter().map(Name::as_str).collect();
    let decoded;
    let (data, filters) = match filters.split_first() {
        Some((&"ASCII85Decode", rest)) => {
            decoded = ascii85(data).ok_or_else(|| damaged("a stream is not ASCII85"))?;
            (decoded.as_slice(), rest)
        }
        _ => (data, filters.as_slice()),
    };
    let size = match filters {
        [] => copy(&mut data.take(MAX_STREAM_BYTES + 1), to),
        ["FlateDecode"] => copy(&mut ZlibDecoder::new(data).take(MAX_STREAM_BYTES + 1), to),
        _ => {
            return Err(format!(
                "this PDF is compressed with {}, which is not read. Ask the custodian for CSV",
                filters.join(" and ")
            ));
        }
    };
    Some(size.map_err(damaged)?).filter(|size| *size <= MAX_STREAM_BYTES).ok_or_else(too_large)
}

/// Five digits of base 85 for every four bytes, and `z` for four zeros.
fn ascii85(text: &[u8]) -> Option<Vec<u8>> {
    let digits = text.iter().take_while(|it| **it != b'~').filter(|it| !it.is_ascii_whitespace());
    let digits =
        digits.flat_map(|it| if *it == b'z' { b"!!!!!" } else { std::slice::from_ref(it) });
    let digits: Vec<u8> = digits.copied().take(2 * MAX_STREAM_BYTES as usize).collect();
    let mut bytes = Vec::new();
    for group in digits.chunks(5) {
        let mut padded = group.iter().chain(b"uuuu").take(5);
        let value = padded.try_fold(0u32, |value, digit| {
            value.checked_mul(85)?.checked_add(digit.checked_sub(b'!')?.into())
        })?;
        bytes.extend(&value.to_be_bytes()[..group.len() - 1]);
    }
    Some(bytes)
}

fn too_large() -> String {
    "this PDF inflates beyond the limit of 32 MiB for a page or a stream, 64 MiB for its objects, or 1 GiB in all".into()
}

pub fn damaged(cause: impl std::fmt::Display) -> String {
    format!("this PDF is damaged: {cause}")
}
