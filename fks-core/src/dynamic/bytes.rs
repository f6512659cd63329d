//! Hashes a slice, with no branch on its length from 1 to 16 bytes.
//!
//! The probe reads a string into a form that it can compare. Here `Eq` compares, so it is enough
//! that the words cover every byte.

use crate::probe::{Seeds, head, lower_case, mix, tail};

/// Takes in any slice, in lower case if `fold` is set.
#[inline(always)]
pub(super) fn absorb(seeds: &Seeds, mut state: u64, bytes: &[u8], fold: bool) -> u64 {
    let pair = |state: u64, (low, high): (u64, u64)| -> u64 {
        mix(
            lower_case(low, fold) ^ seeds.0[0],
            lower_case(high, fold) ^ state,
        )
    };
    if (1..=16).contains(&bytes.len()) {
        state = pair(state, ends(bytes));
    } else {
        let mut rest: &[u8] = bytes;
        while let Some((block, later @ [_, ..])) = rest.split_first_chunk::<16>() {
            (state, rest) = (pair(state, halves(block)), later);
        }
        state = pair(state, halves(tail(bytes)));
    }
    // Before the multiplies, a difference in the bytes could cancel one in the length.
    state.wrapping_add(bytes.len() as u64)
}

/// The first and the last eight bytes, or as many as the widest load that fits. The loads overlap,
/// and agree where they do.
#[inline(always)]
fn ends(bytes: &[u8]) -> (u64, u64) {
    let first: u64 = u64::from(u16::from_le_bytes(*head(bytes)))
        | u64::from(u32::from_le_bytes(*head(bytes)))
        | u64::from_le_bytes(*head(bytes));
    let last: u64 = u64::from(bytes[bytes.len() - 1]) << 56
        | u64::from(u32::from_le_bytes(*tail(bytes))) << 32
        | u64::from_le_bytes(*tail(bytes));
    (first, last)
}

#[inline(always)]
fn halves(block: &[u8; 16]) -> (u64, u64) {
    let both: u128 = u128::from_le_bytes(*block);
    (both as u64, (both >> 64) as u64)
}
