//! A finished filter: a few bits of each key's hash, and no key.

mod fuse;
#[cfg(test)]
mod tests;

use fks_lookup::plan::{FilterHash, FilterLayout, FilterPlan};

use crate::bits::pack_bits;
use crate::check::checked_hashes;
use crate::key::Key;
use crate::numbers::NumberArray;
use crate::options::Options;
use crate::problem::Problem;
use crate::solve::{PerfectHash, Random};
use fuse::Fuse;

/// Most searches end at the first seed, and each failure makes the next less likely.
const MAX_ATTEMPTS: usize = 100;

/// What a filter is to answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FilterUse {
    /// Whether it may have a key; or with no bits, the key's index.
    Membership,
    /// The key's value too.
    Values,
}

/// A filter that is ready to be emitted.
pub struct FilterTable {
    keys: Vec<Key>,
    hash: FilterHash,
    bits: u32,
    solution: FilterSolution,
    attempts: usize,
}

enum FilterSolution {
    Fuse(Fuse),
    Indexed {
        perfect: PerfectHash,
        fingerprints: Vec<u8>,
        /// The entry at each index.
        entries: Vec<u32>,
        /// The entries as the filter stores them, if the values stay in the order of declaration.
        places: Option<NumberArray>,
    },
}

impl FilterTable {
    /// Makes the filter of `keys`, with `options.filter` bits of fingerprint.
    ///
    /// # Errors
    ///
    /// All that is wrong with the keys and the options.
    pub fn new(
        keys: Vec<Key>,
        options: &Options,
        purpose: FilterUse,
    ) -> Result<Self, Vec<Problem>> {
        checked_hashes(&keys, options)?;
        let bits = options.filter.unwrap_or(0);
        let mut random = Random::new(options.seed);
        for failures in 0..MAX_ATTEMPTS {
            let hash = FilterHash {
                seed: random.word(),
                case: options.case,
            };
            let hashes: Vec<_> = keys.iter().map(|key| hash_of(key, &hash)).collect();
            let solution = match purpose {
                FilterUse::Membership if bits > 0 => {
                    Fuse::new(&hashes, bits, failures).map(FilterSolution::Fuse)
                }
                FilterUse::Membership => indexed(&hashes, bits, Order::Any),
                FilterUse::Values if options.fixed_order => indexed(&hashes, bits, Order::Declared),
                FilterUse::Values => indexed(&hashes, bits, Order::Any),
            };
            if let Some(solution) = solution {
                let filter = Self {
                    keys,
                    hash,
                    bits,
                    solution,
                    attempts: failures + 1,
                };
                return match filter.first_lost_key(&hashes) {
                    None => Ok(filter),
                    Some(entry) => Err(vec![Problem::of_lost_key(entry)]),
                };
            }
        }
        let message = format!(
            "none of {MAX_ATTEMPTS} hash functions gives these keys a filter; set another `seed`"
        );
        Err(vec![Problem::of_table(message)])
    }

    /// The keys, in the order of declaration.
    pub fn keys(&self) -> &[Key] {
        &self.keys
    }

    /// The entry in each place: the order in which values are to be written.
    pub fn order(&self) -> impl Iterator<Item = usize> {
        (0..self.keys.len()).map(|place| self.entry_in(place))
    }

    /// The entry in a place.
    pub fn entry_in(&self, place: usize) -> usize {
        match &self.solution {
            FilterSolution::Indexed {
                entries,
                places: None,
                ..
            } => entries[place] as usize,
            FilterSolution::Indexed { .. } | FilterSolution::Fuse(_) => place,
        }
    }

    /// The place of `key` if the filter says yes, as the emitted one would.
    #[cfg(feature = "files")]
    pub fn find(&self, key: &Key) -> Option<usize> {
        let found = self.plan().find(hash_of(key, &self.hash));
        found.is_hit().then_some(found.place)
    }

    /// Whether each key has a place of its own.
    pub fn is_indexed(&self) -> bool {
        matches!(self.solution, FilterSolution::Indexed { .. })
    }

    /// The filter in the form that lookups take.
    pub fn plan(&self) -> FilterPlan<'_> {
        let (layout, fingerprints) = match &self.solution {
            &FilterSolution::Fuse(Fuse {
                starts,
                segment,
                ref slots,
            }) => (FilterLayout::Fuse { starts, segment }, slots),
            FilterSolution::Indexed {
                perfect,
                fingerprints,
                places,
                ..
            } => {
                let layout = FilterLayout::Indexed {
                    slots: perfect.slots,
                    pilots: &perfect.pilots,
                    redirects: &perfect.redirects,
                    places: places.as_ref().map(NumberArray::view),
                };
                (layout, fingerprints)
            }
        };
        FilterPlan {
            hash: self.hash,
            len: self.keys.len() as u32,
            bits: self.bits,
            layout,
            fingerprints,
        }
    }

    /// The size of its arrays, not counting values.
    pub fn bytes(&self) -> usize {
        match &self.solution {
            FilterSolution::Fuse(fuse) => fuse.slots.len(),
            FilterSolution::Indexed {
                perfect,
                fingerprints,
                places,
                ..
            } => {
                let places = places.as_ref().map_or(0, |places| places.bytes.len());
                perfect.pilots.len() + perfect.redirects.len() + fingerprints.len() + places
            }
        }
    }

    /// How many seeds were tried.
    pub fn attempts(&self) -> usize {
        self.attempts
    }

    fn first_lost_key(&self, hashes: &[u64]) -> Option<usize> {
        let (plan, is_indexed) = (self.plan(), self.is_indexed());
        (0..hashes.len()).find(|&entry| {
            let found = plan.find(hashes[entry]);
            !found.is_hit() || is_indexed && self.entry_in(found.place) != entry
        })
    }
}

/// The order in which the values are written.
#[derive(PartialEq)]
enum Order {
    Any,
    Declared,
}

fn indexed(hashes: &[u64], bits: u32, order: Order) -> Option<FilterSolution> {
    let perfect = PerfectHash::new(hashes)?;
    let (mut entries, mut fingerprints) = (vec![0; hashes.len()], vec![0; hashes.len()]);
    for (entry, &hash) in hashes.iter().enumerate() {
        let index = perfect.index(hash);
        (entries[index], fingerprints[index]) = (entry as u32, hash as u32);
    }
    Some(FilterSolution::Indexed {
        fingerprints: pack_bits(&fingerprints, bits),
        places: (order == Order::Declared).then(|| NumberArray::new(&entries, perfect.keys)),
        perfect,
        entries,
    })
}

fn hash_of(key: &Key, hash: &FilterHash) -> u64 {
    match key {
        Key::Str(text) => hash.of_str(text),
        Key::Bytes(bytes) => hash.of_bytes(bytes),
        _ => hash.of_fields(key),
    }
}
