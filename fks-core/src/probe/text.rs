//! Tables of strings and byte strings.

use super::found::Found;
use super::index::Index;
use super::long::{hash_long, same_long};
use super::outline::Outline;
use super::packed::{Packed, chunk};
use super::records::Records;
use super::shape::{NARROW, Shape};

/// The zeros before the keys' bytes. Twice as many follow, so that a load may reach past any key.
pub const PADDING: usize = 16;

/// The keys as they were declared, place by place, between two paddings.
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
///
/// A key's *place* is where its record and its text are. In `dense` that is its slot, so that a
/// lookup need not wait for the entry. The other layouts have many free slots, and use the entry.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    /// Finds the entry to compare with.
    pub index: Index<'a>,
    /// What the keys have in common.
    pub shape: Shape,
    /// Queries of 1 to this many bytes take the inlined path. Where every key fits an outline it
    /// is 255, so that a long query misses on its length byte and costs no mispredicted branch.
    pub reach: u8,
    /// Empty in a very large table, where the inlined path compares with `spelling` instead.
    pub records: Records<'a>,
    /// The keys.
    pub spelling: Spelling<'a>,
    /// Where the text in each place starts after the padding, and where the last one ends.
    pub starts: Packed<'a>,
    /// Only in `dense`: the place of each entry.
    pub places: Packed<'a>,
    /// The number of keys.
    pub len: usize,
    /// Set for `classic` and for Unicode folding.
    pub detour: Option<&'a Detour>,
}

impl<'a> Text<'a> {
    /// The table of no keys.
    pub const EMPTY: Self = Self {
        index: Index::EMPTY,
        shape: Shape {
            shortest: 1,
            longest: 0,
            wide: false,
            summed: false,
            fold: false,
            strict: false,
        },
        reach: 0,
        records: Records {
            outlines: &[],
            letters: &[],
        },
        spelling: Spelling::Str(""),
        starts: Packed::new(&[], 1),
        places: Packed::new(&[], 1),
        len: 0,
        detour: None,
    };

    /// Looks `query` up.
    #[inline(always)]
    #[must_use]
    pub fn find(&self, query: &[u8]) -> Found {
        if !self.reaches(query.len()) {
            self.find_beyond(query)
        } else if self.shape.wide {
            self.find_outline(Outline::read(query, self.inlined(true)), true)
        } else {
            self.find_outline(Outline::read(query, self.inlined(false)), false)
        }
    }

    /// Looks `source[span]` up, reading whole words that may reach beyond the span.
    ///
    /// # Panics
    ///
    /// If `source[span]` does.
    #[inline(always)]
    #[track_caller]
    pub fn find_span<R: core::ops::RangeBounds<usize>>(&self, source: &[u8], span: R) -> Found {
        // A bound that saturates is past the end of any source.
        let start: usize = match span.start_bound() {
            core::ops::Bound::Included(&start) => start,
            core::ops::Bound::Excluded(&before) => before.saturating_add(1),
            core::ops::Bound::Unbounded => 0,
        };
        let end: usize = match span.end_bound() {
            core::ops::Bound::Included(&last) => last.saturating_add(1),
            core::ops::Bound::Excluded(&end) => end,
            core::ops::Bound::Unbounded => source.len(),
        };
        if !self.reaches(end.wrapping_sub(start)) {
            self.find_beyond(&source[start..end])
        } else if self.shape.wide {
            self.find_outline(
                Outline::of_span::<16>(source, start, end, self.inlined(true)),
                true,
            )
        } else {
            self.find_outline(
                Outline::of_span::<8>(source, start, end, self.inlined(false)),
                false,
            )
        }
    }

    /// Looks `query` up in any layout, with branches. Knows nothing of Unicode folding.
    #[must_use]
    pub const fn find_const(&self, query: &[u8]) -> Found {
        if !self.has_length(query.len()) {
            return Found::MISS;
        }
        let slot: usize = match self.index.classic {
            None => self.index.slot(self.shape.hash(query, &self.index.seeds)),
            Some(classic) => classic.locate_bytes(query, self.shape.fold),
        };
        if query.len() > NARROW {
            return self.compare_long(slot, query, self.shape.fold);
        }
        let narrow: Shape = Shape {
            wide: false,
            ..self.shape
        };
        self.compare(slot, Outline::spell(query, narrow), narrow)
    }

    /// The key of `entry` as declared, in a table of strings.
    #[inline]
    #[must_use]
    pub fn key_str(&self, entry: usize) -> Option<&'a str> {
        match self.spelling {
            Spelling::Str(keys) => keys.get(self.text_of(entry)?),
            Spelling::Bytes(_) => None,
        }
    }

    /// The key of `entry` as declared.
    #[inline]
    #[must_use]
    pub fn key_bytes(&self, entry: usize) -> Option<&'a [u8]> {
        self.keys().get(self.text_of(entry)?)
    }

    #[inline]
    fn text_of(&self, entry: usize) -> Option<core::ops::Range<usize>> {
        if entry >= self.len {
            return None;
        }
        let place: usize = if self.index.headers.is_empty() {
            entry
        } else {
            self.places.get(entry)
        };
        let (start, end): (usize, usize) = self.starts.pair(place);
        Some(PADDING + start..PADDING + end)
    }

    /// The entry in `slot`, and its place.
    #[inline(always)]
    const fn occupant(&self, slot: usize) -> (usize, usize) {
        let entry: usize = self.index.slots.get(slot);
        (
            entry,
            if self.index.headers.is_empty() {
                entry
            } else {
                slot
            },
        )
    }

    #[inline(always)]
    const fn keys(&self) -> &'a [u8] {
        match self.spelling {
            Spelling::Str(keys) => keys.as_bytes(),
            Spelling::Bytes(keys) => keys,
        }
    }

    #[inline(always)]
    const fn reaches(&self, length: usize) -> bool {
        length.wrapping_sub(1) < self.reach as usize
    }

    /// This also keeps the empty query from free slots, whose text is empty.
    #[inline(always)]
    const fn has_length(&self, length: usize) -> bool {
        self.shape.shortest as usize <= length && length <= self.shape.longest as usize
    }

    /// The shape, with what the inlined path knows of it spelled out for the compiler.
    #[inline(always)]
    const fn inlined(&self, wide: bool) -> Shape {
        Shape {
            wide,
            strict: false,
            ..self.shape
        }
    }

    /// The inlined path.
    #[inline(always)]
    const fn find_outline(&self, query: Outline, wide: bool) -> Found {
        let shape: Shape = self.inlined(wide);
        let slot: usize = self
            .index
            .slot(shape.hash_outline(query, &self.index.seeds));
        if self.records.outlines.is_empty() {
            return self.compare(
                slot,
                query,
                Shape {
                    fold: false,
                    ..shape
                },
            );
        }
        let (entry, place): (usize, usize) = self.occupant(slot);
        let hit: bool = self.records.holds(place, query, shape);
        Found { entry, hit }
    }

    /// Where the compiler can see that no key is out of reach, this is a plain miss.
    #[inline(always)]
    fn find_beyond(&self, query: &[u8]) -> Found {
        match self.detour {
            Some(detour) => (detour.find)(self, query),
            None if !self.has_length(query.len()) => Found::veiled_miss(),
            None if query.len() <= self.shape.outlined() || self.shape.fold => {
                self.find_apart(query)
            }
            None if self.reach == 0 => self.find_long(query),
            None => self.find_long_apart(query),
        }
    }

    /// Looks up a query that is too long for an outline, in a table that minds case.
    #[inline(always)]
    fn find_long(&self, query: &[u8]) -> Found {
        let exact: Shape = Shape {
            fold: false,
            strict: false,
            ..self.shape
        };
        let hash: u64 = hash_long(query, exact, &self.index.seeds);
        self.compare_long(self.index.slot(hash), query, false)
    }

    /// The same for a table that has shorter keys too.
    #[inline(never)]
    fn find_long_apart(&self, query: &[u8]) -> Found {
        self.find_long(query)
    }

    /// The other cases that are not worth inlining: the empty key, and lookups that must find the
    /// letters in order to ignore case.
    #[inline(never)]
    fn find_apart(&self, query: &[u8]) -> Found {
        if query.is_empty() || query.len() > self.shape.outlined() {
            return self.find_const(query);
        }
        let outline: Outline = Outline::read(query, self.shape);
        let hash: u64 = self.shape.hash_outline(outline, &self.index.seeds);
        self.compare(self.index.slot(hash), outline, self.shape)
    }

    /// Compares an outline with the text of the key in `slot`.
    #[inline(always)]
    const fn compare(&self, slot: usize, query: Outline, shape: Shape) -> Found {
        let (entry, place): (usize, usize) = self.occupant(slot);
        let (start, end): (usize, usize) = self.starts.pair(place);
        // Going by the query's length keeps the masks from waiting for the loads of the key's.
        let length: usize = query.last as u8 as usize;
        let window: &[u8; 48] = chunk(self.keys(), start);
        let (front, back): (&[u8; 16], &[u8; 16]) =
            (chunk(window, PADDING), chunk(window, length % 32));
        let key: Outline = Outline::mask(front, back, length, shape);
        let lengths: usize = end.wrapping_sub(start) ^ length;
        let hit: bool = query.difference(key, shape.fold) | lengths as u64 == 0;
        Found { entry, hit }
    }

    /// Compares a query of 16 bytes or more with the text of the key in `slot`.
    #[inline(always)]
    const fn compare_long(&self, slot: usize, query: &[u8], fold: bool) -> Found {
        let (entry, place): (usize, usize) = self.occupant(slot);
        let (start, end): (usize, usize) = self.starts.pair(place);
        // Near the end a window of the query's length may not fit, but then the key is shorter.
        let last: usize = self.keys().len() - query.len();
        let from: usize = if PADDING + start < last {
            PADDING + start
        } else {
            last
        };
        let same: bool = same_long(
            query,
            self.keys().split_at(from).1.split_at(query.len()).0,
            fold,
        );
        Found {
            entry,
            hit: same & (end - start == query.len()),
        }
    }
}
