//! The little of Solidity's ABI that reading a far chain needs.

use sha3::{Digest, Keccak256};

use crate::{Result, error::malformed};

pub type Word = [u8; 32];
pub type Address = [u8; 20];

pub fn keccak(bytes: impl AsRef<[u8]>) -> Word {
    Keccak256::digest(bytes).into()
}

/// As the EVM's tools and nodes write bytes.
pub fn hex(bytes: impl AsRef<[u8]>) -> String {
    format!("0x{}", hex::encode(bytes))
}

/// Reads that.
pub fn unhex(text: &str) -> Result<Vec<u8>> {
    hex::decode(text.trim_start_matches("0x")).map_err(malformed)
}

/// Bytes as the EVM and Hyperlane hold them in a word.
pub fn padded(bytes: &[u8]) -> Word {
    let mut word = [0; 32];
    word.iter_mut().rev().zip(bytes.iter().rev()).for_each(|(place, byte)| *place = *byte);
    word
}

pub fn address(word: &Word) -> Address {
    std::array::from_fn(|index| word[12 + index])
}

pub fn number<T: TryFrom<u128>>(word: &Word) -> Result<T> {
    let (high, low) = word.split_at(16);
    let low = low.try_into().ok().filter(|_| high.iter().all(|byte| *byte == 0));
    low.and_then(|low| u128::from_be_bytes(low).try_into().ok())
        .ok_or_else(|| malformed("the far chain gave a number that is too large"))
}

/// The arguments of a function that takes only `bytes`.
pub fn byte_strings(strings: &[&[u8]]) -> Vec<Word> {
    let (mut head, mut tail) = (Vec::new(), Vec::new());
    for string in strings {
        head.push(padded(&(32 * (strings.len() + tail.len())).to_be_bytes()));
        tail.push(padded(&string.len().to_be_bytes()));
        let word = |chunk: &[u8]| std::array::from_fn(|index| *chunk.get(index).unwrap_or(&0));
        tail.extend(string.chunks(32).map(word));
    }
    [head, tail].concat()
}

/// The array that is the first of the values in `words`.
pub fn array(words: &[Word]) -> Option<&[Word]> {
    let (length, rest) = first_dynamic(words)?;
    rest.get(..length)
}

/// The same of `bytes`, or of a string.
pub fn byte_string(words: &[Word]) -> Option<&[u8]> {
    let (length, rest) = first_dynamic(words)?;
    rest.as_flattened().get(..length)
}

fn first_dynamic(words: &[Word]) -> Option<(usize, &[Word])> {
    let offset: usize = number(words.first()?).ok()?;
    let (length, rest) = words.get(offset / 32..)?.split_first()?;
    Some((number(length).ok()?, rest))
}
