//! From a key to the one entry that could hold it.

use super::{Bits, Classic, Fields, Numbers, StringHash, digest};
use crate::steps::{
    grouped_slot, joined_hash, mix_integer, multiply_shift, number_at, perfect_index, scale,
    scramble, slot_on_circle,
};

/// A perfect hash function. It gives each key its *entry*, which is its position in the order of
/// declaration. Any other query gets some entry, whose key then fails to compare equal.
#[derive(Clone, Copy)]
pub struct Index<'a> {
    /// The hash. `classic` has its own.
    pub hash: Hash,
    /// From the hash to a slot.
    pub function: SlotFunction<'a>,
    /// The entry in each slot, and one more for empty buckets at the end. A free slot holds 0.
    pub slots: Numbers<'a>,
}

/// One hash function of the `flat` and `dense` layouts.
#[derive(Clone, Copy, Debug)]
pub struct Hash {
    /// The seeds with which a key's words are mixed into its digest.
    pub mix_seeds: [u64; 2],
    /// The odd seeds that turn the digest into a hash for each level.
    pub seeds: [u64; 2],
}

/// How a slot is found, in each layout.
#[derive(Clone, Copy)]
pub enum SlotFunction<'a> {
    /// One level.
    Flat {
        /// The number of slots.
        slots: u32,
    },
    /// Two levels, with every bucket spread over all the slots.
    Circle {
        /// The number of buckets.
        buckets: u32,
        /// Four bytes for each, as [`slot_on_circle`] takes them.
        headers: &'a [u8],
        /// The number of slots.
        slots: u32,
    },
    /// Two levels, with a group of slots for each bucket.
    Groups {
        /// The number of buckets.
        buckets: u32,
        /// As [`grouped_slot`] takes them.
        headers: &'a [u8],
    },
    /// Two levels as published.
    Classic(&'a Classic<'a>),
    /// Two levels, with a byte for each bucket.
    Pilots(&'a Pilots<'a>),
}

/// A minimal perfect hash, as [`perfect_index`] takes it.
pub struct Pilots<'a> {
    /// The number of keys.
    pub keys: u32,
    /// The slots that a pilot chooses among.
    pub slots: u32,
    /// A byte for each bucket.
    pub pilots: &'a [u8],
    /// The slots that stand for those from `keys` on.
    pub redirects: &'a [u8],
    /// The entry in each slot, in place of [`Index::slots`].
    pub entries: Bits<'a>,
}

impl Index<'_> {
    /// The index of no keys.
    pub const EMPTY: Self = Self {
        hash: Hash {
            mix_seeds: [0; 2],
            seeds: [0; 2],
        },
        function: SlotFunction::Flat { slots: 0 },
        slots: Numbers::EMPTY,
    };

    /// The entry for a key that is not a plain string.
    #[inline(always)]
    pub fn entry<K: Fields + ?Sized>(&self, key: &K) -> usize {
        self.entry_in(match self.function {
            SlotFunction::Classic(classic) => classic.slot_of_fields(key),
            _ => self.slot_of_digest(digest(key, self.hash.mix_seeds)),
        })
    }

    /// The entry for an integer or a `char`, in a `const` context.
    pub const fn entry_of_integer(&self, integer: u128) -> usize {
        self.entry_in(match self.function {
            SlotFunction::Classic(classic) => classic.slot_of_integer(integer),
            _ => self.slot_of_digest(mix_integer(0, integer, self.hash.mix_seeds)),
        })
    }

    /// The entry in a slot.
    #[inline(always)]
    pub(super) const fn entry_in(&self, slot: usize) -> usize {
        match self.function {
            SlotFunction::Pilots(pilots) => pilots.entries.get(slot),
            _ => self.slots.get(slot),
        }
    }

    /// The slot for a string.
    #[inline(always)]
    pub(super) const fn slot_of_string(&self, key: &[u8], hash: &StringHash) -> usize {
        match self.function {
            SlotFunction::Classic(classic) => classic.slot_of_string(key, hash.case.bits()),
            _ => self.slot_of_digest(hash.digest(key, self.hash.mix_seeds)),
        }
    }

    #[inline(always)]
    pub(super) const fn slot_of_digest(&self, digest: u64) -> usize {
        match self.function {
            SlotFunction::Flat { slots } => scale(self.hash.of_digest(digest).0, slots),
            SlotFunction::Circle {
                buckets,
                headers,
                slots,
            } => {
                let (first, second) = self.hash.of_digest(digest);
                slot_on_circle(second, number_at(headers, 4, scale(first, buckets)), slots)
            }
            SlotFunction::Groups { buckets, headers } => {
                let (first, second) = scramble(digest, self.hash.seeds);
                grouped_slot(second, headers, scale(first, buckets))
            }
            SlotFunction::Pilots(plan) => {
                let (first, second) = scramble(digest, self.hash.seeds);
                let hash = joined_hash(first, second);
                perfect_index(hash, plan.keys, plan.slots, plan.pilots, plan.redirects)
            }
            // It takes a residue, so the callers have dealt with it.
            SlotFunction::Classic(_) => 0,
        }
    }
}

impl Hash {
    /// The hashes for the first level and for the second, in `flat` and on a circle. An array would
    /// be packed into one register.
    #[inline(always)]
    pub const fn of_digest(&self, digest: u64) -> (u32, u32) {
        let [first, second] = self.seeds;
        (
            multiply_shift(digest, first),
            multiply_shift(digest, second),
        )
    }
}
