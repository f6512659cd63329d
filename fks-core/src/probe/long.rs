//! Strings of 16 bytes or more: a block at each end, and between them 32 bytes at a step.

use super::hash::{Seeds, difference};
use super::load::{chunk, word};
use super::shape::Shape;

/// The hash of a string that is too long for its outline.
#[inline(always)]
pub(super) const fn hash_long(bytes: &[u8], shape: Shape, seeds: &Seeds) -> u64 {
    let length: usize = bytes.len();
    let mut even: u64 = absorb(shape, chunk(bytes, 0), seeds.0[0], seeds.0[1]);
    let mut odd: u64 = absorb(shape, chunk(bytes, length - 16), seeds.0[2], seeds.0[3]);
    let mut at: usize = 16;
    while at < length - 16 {
        let step: &[u8; 32] = step(bytes, at);
        even = absorb(shape, chunk(step, 0), seeds.0[2], even);
        odd = absorb(shape, chunk(step, 16), seeds.0[0], odd);
        at += 32;
    }
    // Blocks overlap, so strings of different lengths can have the same ones.
    even ^ odd ^ (length as u64).wrapping_mul(seeds.0[1] | 1)
}

/// Whether two strings of one length are equal. It does not stop at the first difference, whose
/// place no predictor could guess.
#[inline(always)]
pub(super) const fn same_long(query: &[u8], key: &[u8], fold: bool) -> bool {
    let last: usize = query.len() - 16;
    let mut same: bool =
        differences(query, key, 0, fold) | differences(query, key, last, fold) == 0;
    let mut at: usize = 16;
    while at < last {
        let (asked, held): (&[u8; 32], &[u8; 32]) = (step(query, at), step(key, at));
        same &= differences(asked, held, 0, fold) | differences(asked, held, 16, fold) == 0;
        at += 32;
    }
    same
}

/// The 32 bytes from `at`, moved back as far as they must be to fit.
#[inline(always)]
const fn step(bytes: &[u8], at: usize) -> &[u8; 32] {
    let last: usize = bytes.len() - 32;
    chunk(bytes, if at < last { at } else { last })
}

#[inline(always)]
const fn absorb(shape: Shape, block: &[u8; 16], seed: u64, state: u64) -> u64 {
    shape.pair(word(block, 0), word(block, 8), seed, state)
}

/// Zero if the blocks at `at` are equal.
#[inline(always)]
const fn differences(query: &[u8], key: &[u8], at: usize, fold: bool) -> u128 {
    let (asked, held): (&[u8; 16], &[u8; 16]) = (chunk(query, at), chunk(key, at));
    if !fold {
        return u128::from_le_bytes(*asked) ^ u128::from_le_bytes(*held);
    }
    let low: u64 = difference(word(asked, 0), word(held, 0), true);
    (low | difference(word(asked, 8), word(held, 8), true)) as u128
}
