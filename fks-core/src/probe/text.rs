//! Tables of strings and byte strings.

use super::found::Found;
use super::index::Index;
use super::load::chunk;
use super::packed::Packed;
use super::records::Records;
use super::shape::Shape;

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

/// Which code finishes a lookup on the inlined path.
///
/// Most tables have a summed hash and records, and are either `flat` with a byte for each slot or
/// in the order of their slots. Where the compiler cannot see a table, one test of its route takes
/// the place of a test for each of those.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// Such a table that minds case.
    Exact,
    /// Such a table that ignores ASCII case.
    Folded,
    /// Any table.
    General,
}

/// A set of strings.
///
/// A key's *entry* is its position in the order of declaration, and its *place* is where its
/// record, its text and its value are. That is its slot where no slot is free, which spares a
/// lookup one load, and otherwise its entry.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    /// Finds the entry to compare with.
    pub index: Index<'a>,
    /// What the keys have in common.
    pub shape: Shape,
    /// Queries of 1 to this many bytes take the inlined path. Where every key fits an outline it
    /// is 255, so that a long query misses on its length byte and costs no mispredicted branch.
    pub reach: u8,
    /// How that path goes on.
    pub route: Route,
    /// Empty in a very large table, where the inlined path compares with `spelling` instead.
    pub records: Records<'a>,
    /// The keys.
    pub spelling: Spelling<'a>,
    /// Where the text in each place starts after the padding, and where the last one ends.
    pub starts: Packed<'a>,
    /// If not 0, there are no `starts`: each place has this many bytes of text, and the last of
    /// them is the key's length. In a table beyond the cache, that spares a lookup one miss.
    pub cell: u8,
    /// The place of each entry, if places are slots.
    pub places: Option<Packed<'a>>,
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
        route: Route::General,
        records: Records {
            outlines: &[],
            letters: &[],
        },
        spelling: Spelling::Str(""),
        starts: Packed::new(&[], 1),
        cell: 0,
        places: None,
        len: 0,
        detour: None,
    };

    /// The entry that a lookup found.
    #[inline(always)]
    #[must_use]
    pub fn entry(&self, found: Found) -> Option<usize> {
        found.pick(|place: usize| Some(self.entry_in(place)))
    }

    /// The entry in a place.
    #[inline(always)]
    #[must_use]
    pub const fn entry_in(&self, place: usize) -> usize {
        match self.places {
            Some(_) => self.index.slots.get(place),
            None => place,
        }
    }

    /// The place of an entry, if there is such an entry.
    #[inline]
    #[must_use]
    pub const fn place_of(&self, entry: usize) -> Option<usize> {
        match &self.places {
            _ if entry >= self.len => None,
            Some(places) => Some(places.get(entry)),
            None => Some(entry),
        }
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
        let (start, length): (usize, usize) = self.extent(self.place_of(entry)?);
        Some(PADDING + start..PADDING + start + length)
    }

    /// Where the text in a place starts after the padding, and its length.
    #[inline(always)]
    pub(super) const fn extent(&self, place: usize) -> (usize, usize) {
        if self.cell == 0 {
            let (start, end): (usize, usize) = self.starts.pair(place);
            return (start, end.wrapping_sub(start));
        }
        let start: usize = place * self.cell as usize;
        let length: &[u8; 1] = chunk(self.keys(), PADDING + start + self.cell as usize - 1);
        (start, length[0] as usize)
    }

    #[inline(always)]
    pub(super) const fn keys(&self) -> &'a [u8] {
        match self.spelling {
            Spelling::Str(keys) => keys.as_bytes(),
            Spelling::Bytes(keys) => keys,
        }
    }
}
