//! The keys' hashes under one draw of the seeds after another.

use std::vec;
use std::vec::Vec;

use super::random::Random;
use crate::generate::key::Key;
use crate::generate::options::{Case, Options};
#[cfg(feature = "unicode")]
use crate::probe::Folded;
use crate::probe::{Feed, NARROW, Reduction, Seeds, Shape, mix};

/// Outlines stay narrow while at most one key in this many is too long for that. Such a key costs
/// a mispredicted branch and a call, and a wide outline costs every lookup about a twelfth of it.
const KEYS_PER_LONG_KEY: usize = 12;

/// The current draw, and every key's hash under it.
pub(in crate::generate) struct Hashes {
    pub(super) seeds: Seeds,
    pub(super) values: Vec<u64>,
    pub(super) shape: Shape,
    random: Random,
    case: Case,
}

impl Hashes {
    /// The first draw, under the cheapest hash that tells the keys apart; and the [`repeats`] that
    /// are left if none does.
    pub(in crate::generate) fn first(
        keys: &[Key],
        options: &Options,
    ) -> (Self, Vec<(usize, usize)>) {
        let mut random: Random = Random::new(options.seed);
        let mut hashes: Self = Self {
            seeds: random.seeds(),
            values: vec![0; keys.len()],
            shape: shape(keys, options.case),
            random,
            case: options.case,
        };
        loop {
            hashes.fill(keys);
            let repeats: Vec<(usize, usize)> = repeats(&hashes.values);
            if repeats.is_empty() || !hashes.strengthen() {
                return (hashes, repeats);
            }
        }
    }

    /// Gives up one shortcut of the hash, if any is left, and leaves `values` stale.
    pub(super) fn strengthen(&mut self) -> bool {
        match self.shape {
            Shape { summed: true, .. } => self.shape.summed = false,
            Shape {
                fold: true,
                strict: false,
                ..
            } => self.shape.strict = true,
            _ => return false,
        }
        true
    }

    /// Draws new seeds, and leaves `values` stale until [`Self::fill`].
    pub(super) fn redraw(&mut self) {
        self.seeds = self.random.seeds();
    }

    pub(super) fn fill(&mut self, keys: &[Key]) {
        let values: &mut [u64] = &mut self.values;
        let mut position: usize = 0;
        while position < keys.len() {
            values[position] = hash(&keys[position], &self.seeds, self.case, self.shape);
            position += 1;
        }
    }

    /// One key's hash under the current seeds.
    pub(super) fn of(&self, key: &Key) -> u64 {
        hash(key, &self.seeds, self.case, self.shape)
    }
}

/// What the strings among `keys` have in common. With none, no length is in range.
fn shape(keys: &[Key], case: Case) -> Shape {
    let (mut shortest, mut longest, mut long_keys): (usize, usize, usize) = (usize::MAX, 0, 0);
    let mut entry: usize = 0;
    while entry < keys.len() {
        if let Some(text) = keys[entry].text() {
            if text.len() < shortest {
                shortest = text.len();
            }
            if text.len() > longest {
                longest = text.len();
            }
            long_keys += (text.len() > NARROW) as usize;
        }
        entry += 1;
    }
    Shape {
        shortest: shortest as u16,
        longest: longest as u16,
        wide: long_keys * KEYS_PER_LONG_KEY > keys.len(),
        summed: longest > 0 && case != Case::IgnoreUnicode,
        fold: case == Case::IgnoreAscii,
        strict: false,
    }
}

fn hash(key: &Key, seeds: &Seeds, case: Case, shape: Shape) -> u64 {
    match (key, case, key.text()) {
        #[cfg(feature = "unicode")]
        (Key::Str(text), Case::IgnoreUnicode, _) => seeds.hash(&Folded(text)),
        (_, _, Some(text)) => shape.hash(text, seeds),
        _ => seeds.hash(key),
    }
}

/// What `classic` has in place of a hash.
pub(super) fn residue(key: &Key, reduction: Reduction, case: Case) -> u64 {
    match (key, case, key.text()) {
        #[cfg(feature = "unicode")]
        (Key::Str(text), Case::IgnoreUnicode, _) => {
            reduction.of_words(&|sink| Folded(text).feed(sink))
        }
        (_, _, Some(text)) => reduction.of_bytes(text, matches!(case, Case::IgnoreAscii)),
        _ => reduction.of_words(&|sink| key.feed(sink)),
    }
}

/// Each position whose value stands earlier too, after the first position of that value.
pub(super) fn repeats(values: &[u64]) -> Vec<(usize, usize)> {
    // Open addressing over positions counted from 1, at most half full.
    let mask: usize = (2 * values.len()).next_power_of_two() - 1;
    let places: &mut [u32] = &mut vec![0; mask + 1];
    let mut repeats: Vec<(usize, usize)> = Vec::new();
    let mut position: usize = 0;
    while position < values.len() {
        let value: u64 = values[position];
        let mut place: usize = mix(value, 0x9e37_79b9_7f4a_7c15) as usize & mask;
        while places[place] != 0 && values[places[place] as usize - 1] != value {
            place = (place + 1) & mask;
        }
        match places[place] {
            0 => places[place] = position as u32 + 1,
            earlier => repeats.push((earlier as usize - 1, position)),
        }
        position += 1;
    }
    repeats
}
