//! Strings of 16 bytes or more, taken 32 bytes at a step. The last blocks overlap.

use super::hash::{Seeds, difference, mix};
use super::packed::word;
use super::shape::Shape;

/// The hash of a string that is too long for its outline.
#[inline(always)]
pub(super) const fn hash_long(bytes: &[u8], shape: Shape, seeds: &Seeds) -> u64 {
    let (mut even, mut odd, mut at): (u64, u64, usize) = (seeds.0[1], seeds.0[3], 0);
    while at < bytes.len() {
        let [a, b, c, d]: [u64; 4] = step(bytes, at);
        even = shape.pair(a, b, seeds.0[0], even);
        odd = shape.pair(c, d, seeds.0[2], odd);
        at += 32;
    }
    mix(even ^ bytes.len() as u64, odd)
}

/// Whether two strings of one length are equal. It does not stop at the first difference, whose
/// place no predictor could guess.
#[inline(always)]
pub(super) const fn same_long(query: &[u8], key: &[u8], fold: bool) -> bool {
    let (mut differences, mut at): (u64, usize) = (0, 0);
    while at < query.len() {
        let (asked, held): ([u64; 4], [u64; 4]) = (step(query, at), step(key, at));
        differences |= difference(asked[0], held[0], fold) | difference(asked[1], held[1], fold);
        differences |= difference(asked[2], held[2], fold) | difference(asked[3], held[3], fold);
        at += 32;
    }
    differences == 0
}

/// Two blocks from `at`, each moved back as far as it must be to fit.
#[inline(always)]
const fn step(bytes: &[u8], at: usize) -> [u64; 4] {
    let last: usize = bytes.len() - 16;
    let one: usize = if at < last { at } else { last };
    let other: usize = if at + 16 < last { at + 16 } else { last };
    [
        word(bytes, one),
        word(bytes, one + 8),
        word(bytes, other),
        word(bytes, other + 8),
    ]
}
