//! Strings of 16 bytes or more, in steps of two blocks. The last step overlaps the one before.

use super::hash::{Seeds, difference};
use super::load::{chunk, word};
use super::shape::{Shape, hash_sum};

/// The hash of a string that is too long for its outline.
#[inline(always)]
pub(super) const fn hash_long(bytes: &[u8], shape: Shape, seeds: &Seeds) -> u64 {
    let length: usize = bytes.len();
    let mut even: u64 = absorb(
        shape,
        chunk(bytes, last_step(length)),
        seeds.0[0],
        seeds.0[1],
    );
    let mut odd: u64 = absorb(shape, chunk(bytes, length - 16), seeds.0[2], seeds.0[3]);
    let mut rest: &[u8] = bytes;
    while rest.len() > 32 {
        even = absorb(shape, chunk(rest, 0), seeds.0[2], even);
        odd = absorb(shape, chunk(rest, 16), seeds.0[0], odd);
        rest = rest.split_at(32).1;
    }
    // Blocks overlap, so strings of different lengths can have the same ones.
    if shape.summed {
        return hash_sum(even.wrapping_add(odd).wrapping_add(length as u64), seeds);
    }
    even ^ odd ^ (length as u64).wrapping_mul(seeds.0[1] | 1)
}

/// Whether two strings of one length are equal. It does not stop at the first difference, whose
/// place no predictor could guess.
#[inline(always)]
pub(super) const fn same_long(mut query: &[u8], mut key: &[u8], fold: bool) -> bool {
    let (even, odd): (usize, usize) = (last_step(query.len()), query.len() - 16);
    let mut same: bool =
        differences(query, key, even, fold) | differences(query, key, odd, fold) == 0;
    while query.len() > 32 {
        same &= differences(query, key, 0, fold) | differences(query, key, 16, fold) == 0;
        (query, key) = (query.split_at(32).1, key.split_at(32).1);
    }
    same
}

/// Where the last step starts. Below 32 bytes its two blocks overlap.
#[inline(always)]
const fn last_step(length: usize) -> usize {
    length.saturating_sub(32)
}

#[inline(always)]
const fn absorb(shape: Shape, block: &[u8; 16], seed: u64, state: u64) -> u64 {
    let (left, right): (u64, u64) = (word(block, 0), word(block, 8));
    if shape.summed {
        return state.wrapping_add(shape.sum(left, right));
    }
    shape.pair(left, right, seed, state)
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
