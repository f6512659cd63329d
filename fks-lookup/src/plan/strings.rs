//! Tables of strings and byte strings.

use super::{BlockOffsets, Case, Index, Masks, Numbers, Strength, StringHash};
use crate::steps::{Found, offset_range, opaque_miss, skip};

/// The data of a table.
///
/// A key's *place* is the position of its text and of its value. In a table with no free slot
/// that is its slot, which spares a lookup one load. Otherwise it is its entry.
#[derive(Clone, Copy)]
pub struct StringTable<'a> {
    /// Finds the entry to compare with.
    pub index: Index<'a>,
    /// How a string is hashed.
    pub hash: StringHash,
    /// The keys as they were declared, place by place.
    pub text: KeyText<'a>,
    /// Where each lies in the text.
    pub ranges: KeyRanges<'a>,
    /// Whether places are slots. The index's array of slots then goes on with the slot of each entry.
    pub places_are_slots: bool,
    /// The number of keys.
    pub len: usize,
    /// A record for each place, which holds a short key's words, or a long key's start in the text
    /// and its [`long_mark`](crate::steps::long_mark).
    ///
    /// If ASCII case is ignored the words are in lower case, and one more word has the case bits of
    /// the letters in the first, and of those in each later word one place lower.
    ///
    /// A table that is compact, or whose keys are not read as words, has no records.
    pub records: &'a [u8],
    /// The longest span that [`Self::find_span`] takes. It takes none unless the table has records,
    /// a plain sum for its digest, and a layout that `auto` picks.
    pub max_span_len: Option<u8>,
    /// The masks of the hash.
    pub masks: &'a Masks,
}

/// The text of all the keys.
#[derive(Clone, Copy)]
pub enum KeyText<'a> {
    /// Strings.
    Str(&'a str),
    /// Byte strings.
    Bytes(&'a [u8]),
    /// Constants, each of which lies where the compiler put it. They need no [`KeyRanges`].
    Pieces(&'a [&'a [u8]]),
}

/// How a key is found in that text.
#[derive(Clone, Copy)]
pub enum KeyRanges<'a> {
    /// By where each starts, and where the last one ends.
    Offsets(Numbers<'a>),
    /// By offsets of a few bits each.
    Blocks(&'a BlockOffsets<'a>),
}

/// The function that looks a string up.
///
/// Where the compiler can see the table, it calls the function directly, or inlines it. Another crate
/// cannot see into a `static`, and pays for one call.
#[derive(Clone, Copy)]
pub enum Finder {
    /// One that the generator wrote for this table.
    Own(fn(&[u8]) -> Found),
    /// One that follows the plan, for a table that the compiler made.
    Planned(fn(&StringTable<'_>, &[u8]) -> Found),
}

/// A table with all that its lookups need.
#[derive(Clone, Copy)]
pub struct StringLookups {
    /// The data.
    pub table: StringTable<'static>,
    /// Its function.
    pub finder: Finder,
    /// The roles of bytes, for [`longest_key`](crate::steps::longest_key).
    pub roles: &'static [u8; 128],
    /// The distinct lengths of the keys, from the longest down.
    pub lengths: &'static [u32],
}

impl StringLookups {
    /// Those of a table with no keys.
    pub const EMPTY: Self = Self {
        table: StringTable {
            index: Index::EMPTY,
            hash: StringHash {
                shortest: 0,
                longest: 0,
                four_words: false,
                strength: Strength::Sum,
                case: Case::Sensitive,
            },
            text: KeyText::Str(""),
            ranges: KeyRanges::Offsets(Numbers::EMPTY),
            places_are_slots: false,
            len: 0,
            records: &[],
            max_span_len: None,
            masks: &[[0; 32]; 3],
        },
        finder: Finder::Own(|_| opaque_miss()),
        roles: &[0; 128],
        lengths: &[],
    };

    /// Looks a string up.
    #[inline(always)]
    pub fn find(&self, key: &[u8]) -> Found {
        match self.finder {
            Finder::Own(find) => find(key),
            Finder::Planned(find) => find(&self.table, key),
        }
    }
}

impl<'a> StringTable<'a> {
    /// Looks `key` up by following the plan. It knows nothing of Unicode folding.
    pub const fn find(&self, key: &[u8]) -> Found {
        let place = self.place_for(key);
        let hit = place < self.len && self.hash.case.equates(key, self.bytes_in(place));
        Found::new(place, hit)
    }

    /// The only place that could hold `key`.
    pub const fn place_for(&self, key: &[u8]) -> usize {
        self.place_in(self.index.slot_of_string(key, &self.hash))
    }

    #[inline(always)]
    pub(super) const fn place_in(&self, slot: usize) -> usize {
        match self.places_are_slots {
            true => slot,
            false => self.index.entry_in(slot),
        }
    }

    /// The entry in a place.
    #[inline(always)]
    pub const fn entry_in(&self, place: usize) -> usize {
        match self.places_are_slots {
            true => self.index.entry_in(place),
            false => place,
        }
    }

    /// The place of an entry, if there is such an entry.
    #[inline]
    pub const fn place_of(&self, entry: usize) -> Option<usize> {
        match self.places_are_slots {
            _ if entry >= self.len => None,
            true => Some(self.index.slots.get(self.len + entry)),
            false => Some(entry),
        }
    }

    /// The key of `entry` as it was declared, in a table of strings.
    #[inline]
    pub fn key_str(&self, entry: usize) -> Option<&'a str> {
        let place = self.place_of(entry)?;
        match self.text {
            KeyText::Str(text) => {
                let (start, end) = self.range(place);
                text.get(start..end)
            }
            KeyText::Pieces(_) => str::from_utf8(self.bytes_in(place)).ok(),
            KeyText::Bytes(_) => None,
        }
    }

    /// The key of `entry` as it was declared.
    #[inline]
    pub fn key_bytes(&self, entry: usize) -> Option<&'a [u8]> {
        Some(self.bytes_in(self.place_of(entry)?))
    }

    #[inline]
    pub(super) const fn bytes_in(&self, place: usize) -> &'a [u8] {
        let text = match self.text {
            KeyText::Str(text) => text.as_bytes(),
            KeyText::Bytes(text) => text,
            KeyText::Pieces(pieces) if place < pieces.len() => return pieces[place],
            KeyText::Pieces(_) => &[],
        };
        let (start, end) = self.range(place);
        match text.split_at_checked(end) {
            Some((so_far, _)) => skip(so_far, start),
            None => &[],
        }
    }

    #[inline(always)]
    const fn range(&self, place: usize) -> (usize, usize) {
        match self.ranges {
            KeyRanges::Offsets(offsets) => {
                offset_range(offsets.bytes, offsets.width as usize, place)
            }
            KeyRanges::Blocks(offsets) => offsets.range(place),
        }
    }
}
