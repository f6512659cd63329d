//! The hash of the `flat` and `dense` layouts. No step multiplies to more than 64 bits, which
//! would be a call on a 32-bit target.
//!
//! A key's words are first combined into one, its *digest*. That is their sum where the sums of
//! all the keys differ, or else a weighted sum, or else their [`mix`]. The digest then gives one or
//! two 32-bit hashes.

use super::{end_words, mix_long};

/// Adds a word to a sum, which is first multiplied by `weight`.
#[inline(always)]
pub const fn weigh(sum: u64, word: u64, weight: u64) -> u64 {
    sum.wrapping_mul(weight).wrapping_add(word)
}

/// Adds a word to a digest. Two digests that differ stay apart under all but one in 2^33 of the
/// seeds, because each half of the digest has a multiplier of its own.
#[inline(always)]
pub const fn mix(digest: u64, word: u64, seeds: [u64; 2]) -> u64 {
    let high = (digest >> 32).wrapping_mul(seeds[1]);
    digest
        .wrapping_mul(seeds[0])
        .wrapping_add(high)
        .wrapping_add(word)
}

/// Adds an integer to a digest. It is the value in two's complement, whatever the type's width.
#[inline(always)]
pub const fn mix_integer(digest: u64, integer: u128, seeds: [u64; 2]) -> u64 {
    mix(
        mix(digest, (integer >> 64) as u64, seeds),
        integer as u64,
        seeds,
    )
}

/// Adds a byte array, or a string that is a field of a tuple, to a digest.
#[inline(always)]
pub const fn mix_bytes(digest: u64, bytes: &[u8], seeds: [u64; 2]) -> u64 {
    if bytes.len() > 15 {
        return mix(digest, mix_long(bytes, 0, seeds), seeds);
    }
    let [first, last] = end_words(bytes);
    mix(mix(digest, first, seeds), last, seeds)
}

/// Dietzfelbinger's hash: the top half of the product with an odd seed.
#[inline(always)]
pub const fn multiply_shift(digest: u64, seed: u64) -> u32 {
    (digest.wrapping_mul(seed) >> 32) as u32
}

/// Two hashes that look random even if the digests are as regular as 1, 2, 3. Groups and pilots
/// need such hashes.
#[inline(always)]
pub const fn scramble(digest: u64, seeds: [u64; 2]) -> (u32, u32) {
    let product = digest.wrapping_mul(seeds[0]);
    let both = (product ^ product >> 32).wrapping_mul(seeds[1]);
    ((both >> 32) as u32, both as u32)
}
