//! From a key's hash to the one entry that could hold it.

use super::classic::Classic;
use super::hash::{Feed, Seeds};
use super::load::damaged;
use super::packed::Packed;

/// A perfect hash function. It gives each key its entry, counted in the order of declaration,
/// and gives any other query some entry whose key then fails to compare equal.
#[derive(Clone, Copy)]
pub struct Index<'a> {
    /// The first-level function of `flat` and `dense`.
    pub seeds: Seeds,
    /// How many values that function takes: slots in `flat`, buckets in `dense`.
    pub range: u32,
    /// Only in `dense`: four bytes for each bucket. They are the turn that [`turned`] takes; or,
    /// for groups, `offset << 8 | seed`, with one more header to end the last group.
    pub headers: &'a [u8],
    /// The number of slots if the buckets are interleaved, and 0 if each has a group to itself.
    pub circle: u32,
    /// The entry in each slot, and one more for empty buckets at the end. A free slot holds 0.
    pub slots: Packed<'a>,
    /// Only in `classic`, where it replaces `seeds`, `range` and `headers`.
    pub classic: Option<&'a Classic<'a>>,
}

impl Index<'_> {
    /// The index of no keys.
    pub const EMPTY: Self = Self {
        seeds: Seeds([0; 4]),
        range: 0,
        headers: &[],
        circle: 0,
        slots: Packed::new(&[0; 7], 1),
        classic: None,
    };

    /// The entry for a key that is not a plain string, in any layout.
    #[inline(always)]
    pub fn locate<K: Feed + ?Sized>(&self, key: &K) -> usize {
        match self.classic {
            None => self.slots.get(self.slot(self.seeds.hash(key))),
            Some(classic) => self.slots.get(classic.locate(key)),
        }
    }

    /// The slot for a hash, in `flat` or `dense`.
    #[inline(always)]
    #[must_use]
    pub const fn slot(&self, hash: u64) -> usize {
        if self.headers.is_empty() {
            return self.first_level(hash);
        }
        if self.circle != 0 {
            return self.slot_on_circle(hash);
        }
        let bucket: usize = self.first_level(hash);
        let (header, next): (u32, u32) = (self.header(bucket), self.header(bucket + 1));
        let (offset, size): (u32, u32) = (header >> 8, (next >> 8).wrapping_sub(header >> 8));
        offset as usize + slot_in_group(hash, header, size)
    }

    /// The entry for a hash, in `flat` with a byte for each slot.
    #[inline(always)]
    pub(super) const fn entry_of_few(&self, hash: u64) -> usize {
        self.slots.byte(self.first_level(hash))
    }

    /// The slot for a hash, where the buckets are interleaved.
    #[inline(always)]
    pub(super) const fn slot_on_circle(&self, hash: u64) -> usize {
        turned(hash, self.header(self.first_level(hash)), self.circle)
    }

    #[inline(always)]
    const fn first_level(&self, hash: u64) -> usize {
        scale((hash >> 32) as u32, self.range)
    }

    #[inline(always)]
    const fn header(&self, bucket: usize) -> u32 {
        let headers: &[[u8; 4]] = self.headers.as_chunks().0;
        if bucket >= headers.len() {
            damaged();
        }
        u32::from_le_bytes(headers[bucket])
    }
}

/// Maps `fraction / 2^32` onto `0..range` with no division.
#[inline(always)]
#[must_use]
pub const fn scale(fraction: u32, range: u32) -> usize {
    ((fraction as u64 * range as u64) >> 32) as usize
}

/// The second-level function of `dense`. The half of the hash that did not pick the bucket is a
/// point on a circle of slots, and the bucket's header turns it.
#[inline(always)]
#[must_use]
pub const fn turned(hash: u64, turn: u32, circle: u32) -> usize {
    scale((hash as u32).wrapping_add(turn), circle)
}

/// The second-level function within a group, on the same half of the hash.
/// The whole header is the multiplier, which spares the instructions that would isolate the seed.
#[inline(always)]
#[must_use]
pub const fn slot_in_group(hash: u64, header: u32, size: u32) -> usize {
    scale((hash as u32).wrapping_mul(header), size)
}
