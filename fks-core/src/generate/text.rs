//! Lays strings and numbers out as the probe reads them.

use std::string::String;
use std::vec;
use std::vec::Vec;

use super::key::Key;
use crate::probe::{Outline, PADDING, Packed, Records, Shape, Spelling, WIDE, letters};

/// Past this many keys, records would double the size of a table that no longer fits the cache.
const MAX_RECORDS: usize = 16_384;

/// What fills a cell. It takes one character in a literal, where a zero takes four.
const FILLER: &[u8] = &[b'.'; WIDE + 1];

/// The arrays of a table of strings, other than its index.
pub(super) struct TextArrays {
    pub(super) shape: Shape,
    pub(super) reach: u8,
    pub(super) outlines: Vec<u8>,
    pub(super) letters: Vec<u8>,
    pub(super) declared: Declared,
    pub(super) starts: Numbers,
    pub(super) cell: u8,
    pub(super) places: Option<Numbers>,
}

/// All the keys between two paddings.
pub(super) enum Declared {
    Str(String),
    Bytes(Vec<u8>),
}

impl TextArrays {
    /// `slots` is given if a key's place is its slot. `detour` is whether lookups leave the usual
    /// paths altogether.
    pub(super) fn new(keys: &[Key], slots: Option<&[u32]>, shape: Shape, detour: bool) -> Self {
        let count: usize = keys.len();
        let text_in = |place: usize| -> &[u8] {
            let entry: usize = if let Some(slots) = slots {
                slots[place] as usize
            } else {
                place
            };
            keys[entry].text().unwrap_or_default()
        };
        let few: bool = keys.len() <= MAX_RECORDS;
        let cell: u8 = if few { 0 } else { cell(keys, shape) };
        let mut bytes: Vec<u8> = vec![0; PADDING];
        let starts: &mut [u32] = &mut vec![0; if cell == 0 { count + 1 } else { 1 }];
        let mut place: usize = 0;
        while place < count {
            let text: &[u8] = text_in(place);
            bytes.extend_from_slice(text);
            if cell == 0 {
                starts[place + 1] = starts[place] + text.len() as u32;
            } else {
                bytes.extend_from_slice(&FILLER[text.len() + 1..cell as usize]);
                bytes.push(text.len() as u8);
            }
            place += 1;
        }
        bytes.extend_from_slice(&[0; 2 * PADDING]);
        let outlined: bool = !keys.is_empty() && shape.shortest as usize <= WIDE;
        let inline: bool = outlined && !detour && !shape.strict && (few || !shape.fold);
        let mut arrays: Self = Self {
            shape,
            reach: match inline {
                false => 0,
                true if shape.longest as usize <= shape.outlined() => u8::MAX,
                true => shape.outlined() as u8,
            },
            outlines: Vec::new(),
            letters: Vec::new(),
            declared: match keys.first() {
                Some(Key::Bytes(_)) => Declared::Bytes(bytes),
                _ => Declared::Str(String::from_utf8(bytes).expect("strings were joined")),
            },
            starts: Numbers::new(starts, starts[starts.len() - 1]),
            cell,
            places: slots.map(places),
        };
        if inline && few {
            (0..count).for_each(|place: usize| arrays.add_record(text_in(place)));
        }
        arrays
    }

    pub(super) fn records(&self) -> Records<'_> {
        Records {
            outlines: &self.outlines,
            letters: &self.letters,
        }
    }

    pub(super) fn spelling(&self) -> Spelling<'_> {
        match &self.declared {
            Declared::Str(keys) => Spelling::Str(keys),
            Declared::Bytes(keys) => Spelling::Bytes(keys),
        }
    }

    pub(super) fn size(&self) -> usize {
        let keys: usize = match &self.declared {
            Declared::Str(keys) => keys.len(),
            Declared::Bytes(keys) => keys.len(),
        };
        self.outlines.len()
            + self.letters.len()
            + keys
            + self.starts.bytes.len()
            + self
                .places
                .as_ref()
                .map_or(0, |places: &Numbers| places.bytes.len())
    }

    fn add_record(&mut self, text: &[u8]) {
        let Shape { wide, fold, .. }: Shape = self.shape;
        let fits: bool = text.len() <= self.shape.outlined();
        let key: Outline = Outline::spell(if fits { text } else { &[] }, self.shape);
        let words: [u64; 4] = [key.first, key.last, key.second, key.penultimate];
        let mut marks: u64 = 0;
        for (position, &word) in words[..if wide { 4 } else { 2 }].iter().enumerate() {
            let small: u64 = if fold { letters(word) } else { 0 };
            self.outlines
                .extend_from_slice(&(word | small).to_le_bytes());
            marks |= small >> position;
        }
        if fold {
            self.letters.extend_from_slice(&marks.to_le_bytes());
        }
    }
}

/// The size of a cell that holds any key and its length; or 0 if cells would be over half as large
/// again as the keys end to end, with three bytes for the start of each.
fn cell(keys: &[Key], shape: Shape) -> u8 {
    let (mut packed, mut entry): (u64, usize) = (0, 0);
    while entry < keys.len() {
        packed += 3 + keys[entry].text().map_or(0, <[u8]>::len) as u64;
        entry += 1;
    }
    let cell: u64 = u64::from(shape.longest) + 1;
    if shape.longest as usize <= WIDE && 2 * cell * keys.len() as u64 <= 3 * packed {
        cell as u8
    } else {
        0
    }
}

/// The slot of each entry.
fn places(slots: &[u32]) -> Numbers {
    let places: &mut [u32] = &mut vec![0; slots.len()];
    let mut slot: usize = 0;
    while slot < slots.len() {
        places[slots[slot] as usize] = slot as u32;
        slot += 1;
    }
    Numbers::new(places, slots.len() as u32)
}

/// The owned form of [`Packed`].
pub(super) struct Numbers {
    pub(super) bytes: Vec<u8>,
    pub(super) width: u8,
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
            width: width as u8,
        }
    }

    pub(super) fn packed(&self) -> Packed<'_> {
        Packed::new(&self.bytes, self.width)
    }
}
