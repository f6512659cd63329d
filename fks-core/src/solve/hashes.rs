//! The keys' hashes under one draw of the seeds after another.

use fks_lookup::plan::{Case, Hash, Reduction, StringHash, digest};
use fks_lookup::steps::scramble;
#[cfg(feature = "unicode")]
use fks_lookup::unicode::Folded;

use super::random::Random;
use crate::key::Key;
use crate::options::{Layout, Options};
use crate::strings::in_places;

/// The current hash function, and every key's hashes under it.
pub(crate) struct Hashes {
    pub(super) hash: Hash,
    pub(super) strings: StringHash,
    /// For each key, the hash of the first level above that of the second.
    pub(super) values: Vec<u64>,
    /// A new draw leaves these as they are.
    pub(super) digests: Vec<u64>,
    /// Whether the values come from [`scramble`], as those of groups and of pilots do.
    is_scrambled: bool,
    random: Random,
}

impl Hashes {
    /// The first draw, under the cheapest digest that tells the keys apart; and the [`repeats`]
    /// that are left if none does.
    pub(crate) fn first(keys: &[Key], options: &Options) -> (Self, Vec<(usize, usize)>) {
        let mut random = Random::new(options.seed);
        let hash = random.hash();
        let strings = StringHash::cheapest(
            &in_places(keys, None),
            options.case,
            options.layout != Layout::Compact,
        );
        let mut hashes = Self {
            hash,
            strings,
            values: Vec::new(),
            digests: Vec::new(),
            is_scrambled: options.has_groups() || options.layout == Layout::Compact,
            random,
        };
        loop {
            hashes.digest(keys);
            let repeats = repeats(&hashes.digests);
            if repeats.is_empty() || !hashes.strings.strengthen() {
                hashes.fill();
                return (hashes, repeats);
            }
        }
    }

    /// Gives up one shortcut of the hash and hashes the keys again, unless none is left.
    pub(super) fn strengthen(&mut self, keys: &[Key]) -> bool {
        if !self.strings.strengthen() {
            return false;
        }
        self.digest(keys);
        self.fill();
        true
    }

    /// Draws new seeds, and leaves `values` stale until [`Self::fill`].
    pub(super) fn redraw(&mut self) {
        self.hash.seeds = self.random.odd_seeds();
    }

    pub(super) fn fill(&mut self) {
        self.values.resize(self.digests.len(), 0);
        let (values, digests) = (&mut self.values, &self.digests);
        let mut entry = 0;
        while entry < digests.len() {
            let (first, second) = match self.is_scrambled {
                true => scramble(digests[entry], self.hash.seeds),
                false => self.hash.of_digest(digests[entry]),
            };
            values[entry] = (first as u64) << 32 | second as u64;
            entry += 1;
        }
    }

    pub(super) fn digest(&mut self, keys: &[Key]) {
        self.digests.resize(keys.len(), 0);
        let (digests, seeds) = (&mut self.digests, self.hash.mix_seeds);
        let mut entry = 0;
        while entry < keys.len() {
            digests[entry] = match (&keys[entry], self.strings.case, keys[entry].text()) {
                #[cfg(feature = "unicode")]
                (Key::Str(text), Case::IgnoreUnicode, _) => digest(&Folded(text), seeds),
                (_, _, Some(text)) => self.strings.digest(text, seeds),
                (key, _, None) => digest(key, seeds),
            };
            entry += 1;
        }
    }
}

/// What `classic` has in place of a digest.
pub(super) fn residue(key: &Key, reduction: Reduction, case: Case) -> u64 {
    match (key, case, key.text()) {
        #[cfg(feature = "unicode")]
        (Key::Str(text), Case::IgnoreUnicode, _) => reduction.of_fields(&Folded(text)),
        (_, _, Some(text)) => reduction.of_string(text, case.bits()),
        (_, _, None) => reduction.of_fields(key),
    }
}

/// Each position whose value stands earlier too, after the first position of that value.
pub(crate) fn repeats(values: &[u64]) -> Vec<(usize, usize)> {
    const SEEDS: [u64; 2] = [0x9e37_79b9_7f4a_7c15, 0x243f_6a88_85a3_08d3];
    // Open addressing over positions counted from 1, at most half full.
    let mask = (2 * values.len()).next_power_of_two() - 1;
    let positions = &mut vec![0; mask + 1];
    let mut repeats = Vec::new();
    let mut position = 0;
    while position < values.len() {
        let value = values[position];
        let mut slot = scramble(value, SEEDS).0 as usize & mask;
        while positions[slot] != 0 && values[positions[slot] as usize - 1] != value {
            slot = (slot + 1) & mask;
        }
        match positions[slot] {
            0 => positions[slot] = position as u32 + 1,
            earlier => repeats.push((earlier as usize - 1, position)),
        }
        position += 1;
    }
    repeats
}
