//! The one source of randomness.

use fks_lookup::plan::Hash;
use rand_pcg::Pcg64;
use rand_pcg::rand_core::Rng;

/// Raw words from PCG, whose stream `rand_pcg` promises to keep the same on every host.
pub struct Random(Pcg64);

impl Random {
    /// The stream of this seed.
    pub fn new(seed: u64) -> Self {
        const STREAM: u128 = u128::from_be_bytes(*b"Fredman, K., Sz.");
        Self(Pcg64::new(u128::from(seed), STREAM))
    }

    /// The next word.
    pub fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number below `bound`, each as likely as any other.
    pub fn below(&mut self, bound: u64) -> u64 {
        let mask = u64::MAX >> bound.leading_zeros();
        loop {
            let candidate = self.word() & mask;
            if candidate < bound {
                return candidate;
            }
        }
    }

    /// A first hash function. Later draws change only its odd seeds.
    pub(crate) fn hash(&mut self) -> Hash {
        Hash {
            mix_seeds: [self.word(), self.word()],
            seeds: self.odd_seeds(),
        }
    }

    pub(crate) fn odd_seeds(&mut self) -> [u64; 2] {
        [self.word() | 1, self.word() | 1]
    }
}
