//! Lays out the keys of a table of strings, and chooses how a query is compared with them.

use fks_lookup::make::{distinct_lengths, write_records};
use fks_lookup::plan::{
    Case, Index, KeyRanges, KeyText, SlotFunction, Strength, StringHash, StringTable,
};

use crate::bits::OffsetBlocks;
use crate::key::Key;
use crate::numbers::NumberArray;
use crate::options::Layout;

/// The bytes before the text under [`Comparison::TextWords`]. Twice as many follow it, so that a
/// load may reach past any key.
pub(crate) const PADDING: usize = 16;

/// What fills the padding. It takes one character in a literal; a zero takes four.
const FILLER: &[u8] = &[b'.'; 2 * PADDING];

/// The plan and the arrays of a table of strings, other than its index.
pub(crate) struct StringArrays {
    pub(crate) hash: StringHash,
    pub(crate) comparison: Comparison,
    pub(crate) text: Text,
    pub(crate) ranges: Ranges,
    /// Whether a key's place is its slot, and not its entry.
    pub(crate) places_are_slots: bool,
    len: usize,
}

/// What a query is compared with.
pub(crate) enum Comparison {
    /// The record in its place. A long key's record leads to its text.
    Records(Vec<u8>),
    /// Words that are loaded from the text, in `compact`.
    TextWords,
    /// The text, byte for byte. No query is read as words.
    Whole,
}

/// The owned form of [`KeyText`].
pub(crate) enum Text {
    Str(String),
    Bytes(Vec<u8>),
}

/// The owned form of [`KeyRanges`].
pub(crate) enum Ranges {
    Offsets(NumberArray),
    Blocks(OffsetBlocks),
}

/// What a table's hash is made from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum HashedAs {
    /// The words of a [`StringHash`].
    Words,
    /// All the bytes: in `classic`, and under Unicode folding.
    Bytes,
}

impl StringArrays {
    /// `slots` is given if a key's place is its slot.
    pub(crate) fn new(
        keys: &[Key],
        slots: Option<&[u32]>,
        hash: StringHash,
        input: HashedAs,
        layout: Layout,
    ) -> Self {
        let placed = in_places(keys, slots);
        let (comparison, padding) = match (input, layout) {
            (HashedAs::Bytes, _) => (Comparison::Whole, 0),
            (HashedAs::Words, Layout::Compact) => (Comparison::TextWords, PADDING),
            (HashedAs::Words, _) => {
                let mut records = vec![0; keys.len() * hash.record_size()];
                write_records(&placed, &hash, &mut records);
                (Comparison::Records(records), 0)
            }
        };
        let (text, ranges) = end_to_end(&placed, padding, layout);
        let text = match keys.first() {
            Some(Key::Bytes(_)) => Text::Bytes(text),
            _ => Text::Str(String::from_utf8(text).expect("strings were joined")),
        };
        Self {
            hash,
            comparison,
            text,
            ranges,
            places_are_slots: slots.is_some(),
            len: keys.len(),
        }
    }

    /// Lends the table in the form that a lookup reads.
    pub(crate) fn with_view<R>(
        &self,
        index: Index<'_>,
        borrower: impl FnOnce(&StringTable<'_>) -> R,
    ) -> R {
        let blocks;
        borrower(&StringTable {
            index,
            hash: self.hash,
            text: match &self.text {
                Text::Str(text) => KeyText::Str(text),
                Text::Bytes(text) => KeyText::Bytes(text),
            },
            ranges: match &self.ranges {
                Ranges::Offsets(offsets) => KeyRanges::Offsets(offsets.view()),
                Ranges::Blocks(offsets) => {
                    blocks = offsets.view();
                    KeyRanges::Blocks(&blocks)
                }
            },
            places_are_slots: self.places_are_slots,
            len: self.len,
            records: self.records(),
            max_span_len: self
                .max_span_len()
                .filter(|_| self.has_plain_search(&index)),
            masks: self.hash.masks(),
        })
    }

    /// The records, if the table has any.
    pub(crate) fn records(&self) -> &[u8] {
        match &self.comparison {
            Comparison::Records(records) => records,
            Comparison::TextWords | Comparison::Whole => &[],
        }
    }

    /// Whether any key is short enough to be read as words.
    pub(crate) fn has_short_keys(&self) -> bool {
        self.len > 0 && usize::from(self.hash.shortest) <= self.hash.max_words_len()
    }

    /// The longest span that is read as whole words of its source, if any is.
    pub(crate) fn max_span_len(&self) -> Option<u8> {
        let is_by_words = self.has_short_keys() && !matches!(self.comparison, Comparison::Whole);
        is_by_words.then_some(self.hash.max_span_len())
    }

    /// Whether [`StringTable::find_span`] can follow the plan.
    fn has_plain_search(&self, index: &Index<'_>) -> bool {
        let has_plain_slots = match index.function {
            SlotFunction::Flat { .. } => index.slots.width == 1,
            SlotFunction::Circle { .. } => true,
            SlotFunction::Groups { .. } | SlotFunction::Classic(_) | SlotFunction::Pilots(_) => {
                false
            }
        };
        has_plain_slots && self.hash.strength == Strength::Sum
    }

    /// The name and the size of each array.
    #[cfg(feature = "files")]
    pub(crate) fn sizes(&self) -> [(&'static str, usize); 3] {
        let offsets = match &self.ranges {
            Ranges::Offsets(offsets) => offsets.bytes.len(),
            Ranges::Blocks(offsets) => offsets.size(),
        };
        [
            ("key text", self.text.len()),
            ("key offsets", offsets),
            ("records", self.records().len()),
        ]
    }
}

impl Text {
    #[cfg(feature = "files")]
    pub(crate) fn len(&self) -> usize {
        match self {
            Text::Str(text) => text.len(),
            Text::Bytes(text) => text.len(),
        }
    }
}

/// How many words a key is read as.
pub(crate) fn word_count(hash: &StringHash) -> usize {
    if hash.four_words { 4 } else { 2 }
}

/// The distinct lengths of the keys, from the longest down. Under Unicode folding they are those of
/// the folded keys.
pub(crate) fn lengths(keys: &[Key], case: Case) -> Vec<u32> {
    if case == Case::IgnoreUnicode {
        let folded: Vec<_> = keys
            .iter()
            .map(|key| key.folded(case).into_owned())
            .collect();
        return lengths(&folded, Case::Sensitive);
    }
    // Folding can make a key three times as long.
    let is_taken = &mut vec![false; 3 * usize::from(u16::MAX) + 1];
    let mut lengths = vec![0; keys.len()];
    let count = distinct_lengths(&in_places(keys, None), is_taken, &mut lengths);
    lengths.truncate(count);
    lengths
}

/// The text of the key in each place. Without `slots`, places are entries.
pub(crate) fn in_places<'a>(keys: &'a [Key], slots: Option<&[u32]>) -> Vec<&'a [u8]> {
    let mut placed = Vec::with_capacity(keys.len());
    let mut place = 0;
    while place < keys.len() {
        let entry = if let Some(slots) = slots {
            slots[place] as usize
        } else {
            place
        };
        placed.push(keys[entry].text().unwrap_or_default());
        place += 1;
    }
    placed
}

fn end_to_end(keys: &[&[u8]], padding: usize, layout: Layout) -> (Vec<u8>, Ranges) {
    let mut text = FILLER[..padding].to_vec();
    let offsets = &mut vec![padding as u32; keys.len() + 1];
    let mut place = 0;
    while place < keys.len() {
        text.extend_from_slice(keys[place]);
        offsets[place + 1] = offsets[place] + keys[place].len() as u32;
        place += 1;
    }
    text.extend_from_slice(&FILLER[..2 * padding]);
    let ranges = match layout {
        Layout::Compact => Ranges::Blocks(OffsetBlocks::new(offsets)),
        _ => Ranges::Offsets(NumberArray::new(offsets, offsets[keys.len()])),
    };
    (text, ranges)
}
