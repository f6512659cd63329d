//! From a key's hash to the one entry that could hold it.

use super::classic::Classic;
use super::hash::{Feed, Seeds};
use super::packed::{Packed, chunk};

/// A perfect hash function. It gives each key its entry, counted in the order of declaration,
/// and gives any other query some entry whose key then fails to compare equal.
#[derive(Clone, Copy)]
pub struct Index<'a> {
    /// The first-level function of `flat` and `dense`.
    pub seeds: Seeds,
    /// How many values that function takes: slots in `flat`, buckets in `dense`.
    pub range: u32,
    /// Only in `dense`: `offset << 8 | seed` in four bytes for each bucket, and one more to end
    /// the last. A bucket's slots reach from its offset to the next.
    pub headers: &'a [u8],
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
        slots: Packed::new(&[0; 7], 1),
        classic: None,
    };

    /// The entry for a key that is not a plain string, in any layout.
    #[inline(always)]
    pub fn locate<K: Feed + ?Sized>(&self, key: &K) -> usize {
        match self.classic {
            None => self.entry(self.seeds.hash(key)),
            Some(classic) => self.slots.get(classic.locate(key)),
        }
    }

    /// The entry for a hash, in `flat` or `dense`.
    #[inline(always)]
    #[must_use]
    pub const fn entry(&self, hash: u64) -> usize {
        let first: usize = scale((hash >> 32) as u32, self.range);
        if self.headers.is_empty() {
            return self.slots.get(first);
        }
        let header: u32 = u32::from_le_bytes(*chunk(self.headers, 4 * first));
        let next: u32 = u32::from_le_bytes(*chunk(self.headers, 4 * first + 4));
        let (offset, size): (u32, u32) = (header >> 8, (next >> 8).wrapping_sub(header >> 8));
        self.slots
            .get(offset as usize + slot_in_bucket(hash, header, size))
    }
}

/// Maps `fraction / 2^32` onto `0..range` with no division.
#[inline(always)]
#[must_use]
pub const fn scale(fraction: u32, range: u32) -> usize {
    ((fraction as u64 * range as u64) >> 32) as usize
}

/// The second-level function of `dense`, on the half of the hash that did not pick the bucket.
/// The whole header is the multiplier, which spares the instructions that would isolate the seed.
#[inline(always)]
#[must_use]
pub const fn slot_in_bucket(hash: u64, header: u32, size: u32) -> usize {
    scale((hash as u32).wrapping_mul(header), size)
}
