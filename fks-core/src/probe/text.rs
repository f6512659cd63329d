//! Tables of strings and byte strings.

use super::found::Found;
use super::hash::block;
use super::index::Index;
use super::packed::{Packed, chunk};
use super::word::{Ends, OUTLINED, Outline, SHORT, Shape, word_at};

/// The zeros on each side of the keys' bytes, so that a load may reach past any key.
pub const PADDING: usize = 16;

/// The keys as they were declared, laid out as [`Text::compared`] is.
#[derive(Clone, Copy)]
pub enum Spelling<'a> {
    /// Strings.
    Str(&'a str),
    /// Byte strings.
    Bytes(&'a [u8]),
}

/// A lookup that stands in for the usual one.
#[derive(Clone, Copy)]
pub struct Detour {
    /// A pointer, so that a program with no such table links none of it.
    pub find: fn(&Text<'_>, &[u8]) -> Found,
    /// Whether it folds Unicode case, which [`Text::find_const`] cannot.
    pub unicode: bool,
}

impl Detour {
    /// The detour of the `classic` layout.
    pub const CLASSIC: Self = Self {
        find: |table: &Text<'_>, query: &[u8]| table.find_const(query),
        unicode: false,
    };
}

/// A set of strings.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    /// Finds the entry to compare with.
    pub index: Index<'a>,
    /// What the keys have in common.
    pub shape: Shape,
    /// Each key's [`Ends`] in 16 bytes, so that a short query is one compare away from its entry.
    /// Left empty where that would not pay: in very large tables, and among many long keys.
    pub records: &'a [u8],
    /// All the keys in order, between two paddings; in lower case if `shape.fold` is set.
    pub compared: &'a [u8],
    /// The same as declared.
    pub spelling: Spelling<'a>,
    /// Where each key starts after the padding, and where the last one ends.
    pub starts: Packed<'a>,
    /// Set for `classic` and for Unicode folding.
    pub detour: Option<&'a Detour>,
}

impl<'a> Text<'a> {
    /// The table of no keys.
    pub const EMPTY: Self = Self {
        index: Index::EMPTY,
        shape: Shape {
            shortest: 0,
            longest: 0,
            fold: false,
        },
        records: &[],
        compared: &[],
        spelling: Spelling::Str(""),
        starts: Packed::new(&[], 1),
        detour: None,
    };

    /// Looks `query` up.
    #[inline(always)]
    #[must_use]
    pub fn find(&self, query: &[u8]) -> Found {
        if !self.records.is_empty() {
            if self.records_decide(query.len()) {
                return self.find_in_records(Ends::read(query, self.shape));
            }
        } else if self.detour.is_none() && !query.is_empty() {
            return self.find_in_text(Outline::read(query, self.shape), query);
        }
        self.find_rare(query)
    }

    /// Looks `source[span]` up, reading whole words that may reach beyond the span.
    ///
    /// # Panics
    ///
    /// If `source[span]` does.
    #[inline(always)]
    #[track_caller]
    pub fn find_span<R: core::ops::RangeBounds<usize>>(&self, source: &[u8], span: R) -> Found {
        let query: &[u8] = &source[(span.start_bound().cloned(), span.end_bound().cloned())];
        let start: usize = query.as_ptr().addr() - source.as_ptr().addr();
        let (onward, so_far): (&[u8], &[u8]) = (&source[start..], &source[..start + query.len()]);
        if !self.records.is_empty() {
            let fits: bool = self.records_decide(query.len());
            if let (Some(first), Some(last), true) =
                (onward.first_chunk(), so_far.last_chunk(), fits)
            {
                return self.find_in_records(Ends::mask(*first, *last, query.len(), self.shape));
            }
        } else if let (Some(front), Some(back), None) =
            (onward.first_chunk(), so_far.last_chunk(), self.detour)
        {
            return self.find_in_text(Outline::mask(front, back, query.len(), self.shape), query);
        }
        self.find_rare(query)
    }

    /// Looks `query` up a byte at a time, in any layout. Knows nothing of Unicode folding.
    #[must_use]
    pub const fn find_const(&self, query: &[u8]) -> Found {
        if query.len() > self.shape.longest as usize {
            return Found::MISS;
        }
        let outline: Outline = Outline::spell(query, self.shape.fold);
        match self.index.classic {
            None => self.find_in_text(outline, query),
            Some(classic) => {
                let slot: usize = classic.locate_bytes(query, self.shape.fold);
                self.compare(self.index.slots.get(slot), outline, query)
            }
        }
    }

    /// The key of `entry` as declared, in a table of strings.
    #[inline]
    #[must_use]
    pub fn key_str(&self, entry: usize) -> Option<&'a str> {
        let (start, end): (usize, usize) = self.starts.pair(entry)?;
        match self.spelling {
            Spelling::Str(keys) => keys.get(PADDING + start..PADDING + end),
            Spelling::Bytes(_) => None,
        }
    }

    /// The key of `entry` as declared.
    #[inline]
    #[must_use]
    pub fn key_bytes(&self, entry: usize) -> Option<&'a [u8]> {
        let (start, end): (usize, usize) = self.starts.pair(entry)?;
        let keys: &'a [u8] = match self.spelling {
            Spelling::Str(keys) => keys.as_bytes(),
            Spelling::Bytes(keys) => keys,
        };
        keys.get(PADDING + start..PADDING + end)
    }

    /// Whether the records alone answer a query of this length. Where every key is short they
    /// also turn away long queries, by the length byte, so those cost no mispredicted branch.
    #[inline(always)]
    const fn records_decide(&self, length: usize) -> bool {
        let all_short: bool = self.shape.longest as usize <= SHORT;
        length.wrapping_sub(1) < if all_short { 255 } else { SHORT }
    }

    #[inline(always)]
    const fn find_in_records(&self, query: Ends) -> Found {
        let entry: usize = self.index.entry(query.hash(&self.index.seeds));
        let records: &[[u8; 16]] = self.records.as_chunks().0;
        if entry >= records.len() {
            return Found::MISS;
        }
        let key: Ends = Ends {
            first: word_at(&records[entry], 0),
            last: word_at(&records[entry], 8),
        };
        let hit: bool = query.difference(key) == 0;
        Found { entry, hit }
    }

    #[inline(always)]
    const fn find_in_text(&self, outline: Outline, query: &[u8]) -> Found {
        if query.len() > OUTLINED && query.len() > self.shape.longest as usize {
            return Found::MISS;
        }
        let hash: u64 = outline.hash(query, &self.index.seeds, self.shape.fold);
        self.compare(self.index.entry(hash), outline, query)
    }

    /// The cases that are not worth inlining: the empty query, a long one among short keys, a
    /// span at the edge of its source, and the detours.
    #[cold]
    #[inline(never)]
    fn find_rare(&self, query: &[u8]) -> Found {
        match self.detour {
            Some(detour) => (detour.find)(self, query),
            None if query.len() > self.shape.longest as usize => Found::MISS,
            None if query.is_empty() => self.find_in_text(Outline::spell(&[], false), &[]),
            None => self.find_in_text(Outline::read(query, self.shape), query),
        }
    }

    /// Compares `query`, whose outline is given, with the key of `entry`.
    #[inline(always)]
    const fn compare(&self, entry: usize, outline: Outline, query: &[u8]) -> Found {
        let Some((start, end)) = self.starts.pair(entry) else {
            return Found::MISS;
        };
        let (Some(front), Some(back)) = (
            chunk::<16>(self.compared, PADDING + start),
            chunk::<16>(self.compared, end),
        ) else {
            return Found::MISS;
        };
        let folded_already: Shape = Shape {
            fold: false,
            ..self.shape
        };
        let key: Outline = Outline::mask(front, back, query.len(), folded_already);
        let lengths: usize = end.wrapping_sub(start) ^ query.len();
        let mut hit: bool = outline.difference(key) | lengths as u64 == 0;
        if query.len() > OUTLINED {
            hit &= self.same_middle(PADDING + start, query);
        }
        Found { entry, hit }
    }

    /// Whether the blocks that an outline leaves out are those of the key at `start`.
    #[inline(always)]
    const fn same_middle(&self, start: usize, query: &[u8]) -> bool {
        let mut difference: u128 = 0;
        let mut at: usize = 16;
        while at + 16 <= query.len() {
            let Some(key) = chunk::<16>(self.compared, start + at) else {
                return false;
            };
            difference |= u128::from_le_bytes(*key) ^ block(query, at, self.shape.fold);
            at += 16;
        }
        difference == 0
    }
}
