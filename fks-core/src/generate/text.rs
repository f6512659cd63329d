//! Lays strings and numbers out as the probe reads them.

use std::string::String;
use std::vec;
use std::vec::Vec;

use super::key::Key;
use crate::probe::{Ends, Outline, PADDING, Packed, SHORT, Shape, Spelling};

/// Past this many keys, records would double the size of a table that no longer fits the cache.
const MAX_RECORDS: usize = 16_384;

/// Records are kept while at most one key in this many is too long for them.
const KEYS_PER_LONG_KEY: usize = 6;

/// The arrays of a table of strings, other than its index.
pub(super) struct TextArrays {
    pub(super) shape: Shape,
    pub(super) records: Vec<u8>,
    pub(super) declared: Declared,
    /// The keys in lower case, if case is ignored and that changes any of them.
    pub(super) folded: Option<Vec<u8>>,
    pub(super) starts: Numbers,
}

/// All the keys between two paddings.
pub(super) enum Declared {
    Str(String),
    Bytes(Vec<u8>),
}

impl TextArrays {
    /// `inline` is whether lookups take the inlined path, the only one that reads records.
    pub(super) fn new(keys: &[Key], fold: bool, inline: bool) -> Self {
        let mut bytes: Vec<u8> = vec![0; PADDING];
        let starts: &mut [u32] = &mut vec![0; keys.len() + 1];
        let (mut shortest, mut longest, mut long_keys): (usize, usize, usize) = (usize::MAX, 0, 0);
        let mut entry: usize = 0;
        while entry < keys.len() {
            let text: &[u8] = keys[entry].text().unwrap_or_default();
            bytes.extend_from_slice(text);
            shortest = if text.len() < shortest {
                text.len()
            } else {
                shortest
            };
            longest = if text.len() > longest {
                text.len()
            } else {
                longest
            };
            long_keys += (text.len() > SHORT) as usize;
            starts[entry + 1] = starts[entry] + text.len() as u32;
            entry += 1;
        }
        bytes.extend_from_slice(&[0; PADDING]);
        let records_pay: bool =
            inline && keys.len() <= MAX_RECORDS && long_keys * KEYS_PER_LONG_KEY <= keys.len();
        let folded: Option<Vec<u8>> = fold.then(|| bytes.to_ascii_lowercase());
        Self {
            shape: Shape {
                shortest: shortest.min(longest) as u16,
                longest: longest as u16,
                fold,
            },
            records: if records_pay {
                records(keys, fold)
            } else {
                Vec::new()
            },
            folded: folded.filter(|folded: &Vec<u8>| *folded != bytes),
            declared: match keys.first() {
                Some(Key::Bytes(_)) => Declared::Bytes(bytes),
                _ => Declared::Str(String::from_utf8(bytes).expect("strings were joined")),
            },
            starts: Numbers::new(starts, starts[keys.len()]),
        }
    }

    pub(super) fn spelling(&self) -> Spelling<'_> {
        match &self.declared {
            Declared::Str(keys) => Spelling::Str(keys),
            Declared::Bytes(keys) => Spelling::Bytes(keys),
        }
    }

    pub(super) fn compared(&self) -> &[u8] {
        match (&self.folded, &self.declared) {
            (Some(keys), _) | (None, Declared::Bytes(keys)) => keys,
            (None, Declared::Str(keys)) => keys.as_bytes(),
        }
    }

    pub(super) fn size(&self) -> usize {
        let copies: usize = 1 + usize::from(self.folded.is_some());
        self.records.len() + copies * self.compared().len() + self.starts.bytes.len()
    }
}

fn records(keys: &[Key], fold: bool) -> Vec<u8> {
    let mut records: Vec<u8> = Vec::with_capacity(16 * keys.len());
    for text in keys.iter().filter_map(Key::text) {
        // A long key gets the record of the empty string, which never comes to the records.
        let short: &[u8] = if text.len() <= SHORT { text } else { &[] };
        let ends: Ends = Outline::spell(short, fold).ends;
        records.extend_from_slice(&ends.first.to_le_bytes());
        records.extend_from_slice(&ends.last.to_le_bytes());
    }
    records
}

/// The owned form of [`Packed`].
pub(super) struct Numbers {
    pub(super) bytes: Vec<u8>,
    pub(super) width: u32,
}

impl Numbers {
    /// Packs `numbers` as narrowly as `greatest` allows. Any above it are stored as 0.
    pub(super) fn new(numbers: &[u32], greatest: u32) -> Self {
        let width: usize = (greatest | 1).ilog2() as usize / 8 + 1;
        let mut packed: Vec<u8> = vec![0; numbers.len() * width + 8 - 2 * width];
        let bytes: &mut [u8] = &mut packed;
        let (mut position, mut at): (usize, usize) = (0, 0);
        while position < numbers.len() {
            let mut number: u32 = if numbers[position] <= greatest {
                numbers[position]
            } else {
                0
            };
            position += 1;
            while at < position * width {
                bytes[at] = number as u8;
                (number, at) = (number >> 8, at + 1);
            }
        }
        Self {
            bytes: packed,
            width: width as u32,
        }
    }

    pub(super) fn packed(&self) -> Packed<'_> {
        Packed::new(&self.bytes, self.width)
    }
}
