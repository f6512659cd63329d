//! Draws seeds until the search of `dense` places every constant.

use fks_lookup::make::{Circle, Failure, bucket_count};
use fks_lookup::plan::{Hash, Index, Numbers, SlotFunction, StringHash};
use fks_lookup::steps::{joined_hash, mix_integer};

use super::{Recipe, message};

/// The keys, in a form that a `const fn` can hash and compare.
pub(super) enum Keys<'a, const N: usize> {
    /// Integers in two's complement.
    Integers(&'a [u128; N]),
    /// Strings, and their hash, which the search strengthens if it must.
    Strings(&'a [&'static [u8]; N], &'a mut StringHash),
}

/// An [`Index`] with its arrays: the headers, and then two bytes for the entry in each slot.
pub(super) struct OwnedIndex<const BYTES: usize> {
    hash: Hash,
    buckets: usize,
    bytes: [u8; BYTES],
}

impl<const BYTES: usize> OwnedIndex<BYTES> {
    /// Stops the build if two keys are equal.
    #[track_caller]
    pub(super) const fn search<const N: usize>(keys: &mut Keys<'_, N>, recipe: &Recipe) -> Self {
        assert!(
            matches!(keys, Keys::Strings(..)) || recipe.case.bits() == 0,
            "only strings and byte strings have a case to ignore; remove `ignore_ascii_case`"
        );
        let mut bytes = [0; BYTES];
        // There are at most twice as many buckets as keys, and one more start.
        let (mut starts, mut members, mut points, mut slots) =
            ([[0; 3]; N], [0; N], [0; N], [0; N]);
        let (mut digests, mut draw) = (keys.digests(recipe.mix_seeds), 0);
        while draw < recipe.draws.len() {
            let hash = Hash {
                mix_seeds: recipe.mix_seeds,
                seeds: recipe.draws[draw],
            };
            draw += 1;
            let buckets = bucket_count(N, draw as u64);
            let (headers, entries) = bytes.split_at_mut(4 * buckets);
            let mut circle = Circle {
                headers: headers.as_chunks_mut().0,
                starts: starts.as_flattened_mut().split_at_mut(buckets + 1).0,
                members: &mut members,
                points: &mut points,
                slots: &mut slots,
            };
            match circle.search(&hashes(&digests, &hash)) {
                Ok(_) => {
                    write_entries(&slots, entries.as_chunks_mut().0);
                    return Self {
                        hash,
                        buckets,
                        bytes,
                    };
                }
                Err(Failure::SameHashes(one, other)) if keys.are_equal(one, other) => {
                    message::equal_keys(recipe, one, other)
                }
                Err(Failure::SameHashes(..)) if keys.strengthen() => {
                    digests = keys.digests(recipe.mix_seeds);
                }
                Err(_) => {}
            }
        }
        panic!("no layout was found for these constants; put `#![seed = 1]` or another seed first")
    }

    /// The index of this many keys.
    pub(super) const fn view(&self, keys: usize) -> Index<'_> {
        let bytes = self.bytes.split_at(4 * self.buckets).1;
        Index {
            hash: self.hash,
            function: SlotFunction::Circle {
                buckets: self.buckets as u32,
                // What follows them serves as the padding that their last load needs.
                headers: &self.bytes,
                slots: keys as u32,
            },
            slots: Numbers { bytes, width: 2 },
        }
    }
}

impl<const N: usize> Keys<'_, N> {
    const fn digests(&self, seeds: [u64; 2]) -> [u64; N] {
        let (mut digests, mut entry) = ([0; N], 0);
        while entry < N {
            digests[entry] = match self {
                Self::Integers(keys) => mix_integer(0, keys[entry], seeds),
                Self::Strings(keys, hash) => hash.digest(keys[entry], seeds),
            };
            entry += 1;
        }
        digests
    }

    const fn are_equal(&self, one: usize, other: usize) -> bool {
        match self {
            Self::Integers(keys) => keys[one] == keys[other],
            Self::Strings(keys, hash) => hash.case.equates(keys[one], keys[other]),
        }
    }

    const fn strengthen(&mut self) -> bool {
        match self {
            Self::Integers(_) => false,
            Self::Strings(_, hash) => hash.strengthen(),
        }
    }
}

const fn hashes<const N: usize>(digests: &[u64; N], hash: &Hash) -> [u64; N] {
    let (mut hashes, mut entry) = ([0; N], 0);
    while entry < N {
        let (first, second) = hash.of_digest(digests[entry]);
        hashes[entry] = joined_hash(first, second);
        entry += 1;
    }
    hashes
}

const fn write_entries<const N: usize>(slots: &[u32; N], entries: &mut [[u8; 2]]) {
    let mut slot = 0;
    while slot < N {
        entries[slot] = [slots[slot] as u8, (slots[slot] >> 8) as u8];
        slot += 1;
    }
}
