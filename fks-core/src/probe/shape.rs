//! What the keys of a table have in common, and the hash of a string that follows from it.

use super::hash::{CASE_BITS, Seeds, lower_case, mix};
use super::long::hash_long;
use super::outline::Outline;

/// The longest string that two words hold.
pub const NARROW: usize = 15;

/// The longest string that four words hold.
pub const WIDE: usize = 31;

/// What all the keys of a table have in common. A load that no key needs is left out: a query
/// that would need it has a length that no key has, and misses on that.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// The length of the shortest key.
    pub shortest: u16,
    /// The length of the longest key.
    pub longest: u16,
    /// Whether an [`Outline`] has four words and not two.
    pub wide: bool,
    /// Whether the sums of their words tell the keys apart, as they do in most sets of real
    /// words. The hash then takes in just that sum.
    pub summed: bool,
    /// Whether ASCII case is ignored. The hash then leaves out the case bit of every byte, which
    /// takes one instruction where finding the letters takes ten. The comparison is exact.
    pub fold: bool,
    /// Whether that bit alone tells two keys apart, as it does `[` and `{`. The hash then has to
    /// find the letters after all.
    pub strict: bool,
}

impl Shape {
    /// The longest string that its outline determines. Any longer one is hashed block by block.
    #[inline(always)]
    #[must_use]
    pub const fn outlined(self) -> usize {
        if self.wide { WIDE } else { NARROW }
    }

    /// This shape, with what a path knows of its case spelled out for the compiler.
    #[inline(always)]
    pub(super) const fn folding(self, fold: bool) -> Self {
        Self {
            fold,
            strict: false,
            ..self
        }
    }

    /// The hash of any string.
    #[inline(always)]
    #[must_use]
    pub const fn hash(self, bytes: &[u8], seeds: &Seeds) -> u64 {
        if bytes.len() > self.outlined() {
            return hash_long(bytes, self, seeds);
        }
        self.hash_outline(Outline::spell(bytes, self), seeds)
    }

    /// The hash of the string that has this outline.
    #[inline(always)]
    pub(super) const fn hash_outline(self, outline: Outline, seeds: &Seeds) -> u64 {
        if self.summed {
            let mut sum: u64 = self.sum(outline.first, outline.last);
            if self.wide {
                sum = sum.wrapping_add(self.sum(outline.second, outline.penultimate));
            }
            return hash_sum(sum, seeds);
        }
        let ends: u64 = self.pair(outline.first, outline.last, seeds.0[0], seeds.0[1]);
        if !self.wide {
            return ends;
        }
        ends ^ self.pair(outline.second, outline.penultimate, seeds.0[2], seeds.0[3])
    }

    /// Adds two words.
    #[inline(always)]
    pub(super) const fn sum(self, left: u64, right: u64) -> u64 {
        self.blur(left).wrapping_add(self.blur(right))
    }

    /// Hashes two words. Both factors hold a seed, so no input cancels under every seed.
    #[inline(always)]
    pub(super) const fn pair(self, left: u64, right: u64, one: u64, other: u64) -> u64 {
        mix(self.blur(left) ^ one, self.blur(right) ^ other)
    }

    /// Takes out of a word what the hash must not see.
    #[inline(always)]
    const fn blur(self, word: u64) -> u64 {
        if self.strict {
            return lower_case(word, true);
        }
        word | if self.fold { CASE_BITS } else { 0 }
    }
}

/// The hash of a string whose words have this sum.
#[inline(always)]
pub(super) const fn hash_sum(sum: u64, seeds: &Seeds) -> u64 {
    // The top half, which is all that `flat` reads, needs only the low product.
    let product: u128 = (sum as u128).wrapping_mul((seeds.0[0] | 1) as u128);
    product as u64 ^ (product >> 64) as u32 as u64
}
