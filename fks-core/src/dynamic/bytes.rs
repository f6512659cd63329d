//! Hashes a slice, with no branch on its length from 1 to 16 bytes.
//!
//! The probe reads a string into a form that it can compare. Here `Eq` compares, so it is enough
//! that the words cover every byte.

use crate::probe::{Seeds, block, head, lower_case, tail};

/// Takes in any slice, in lower case if `fold` is set.
#[inline(always)]
pub(super) fn absorb(seeds: &Seeds, mut state: u64, bytes: &[u8], fold: bool) -> u64 {
    if (1..=16).contains(&bytes.len()) {
        state = seeds.absorb(state, ends(bytes, fold));
    } else {
        let mut rest: &[u8] = bytes;
        while let Some((whole, later @ [_, ..])) = rest.split_first_chunk::<16>() {
            (state, rest) = (seeds.absorb(state, block(whole, 0, fold)), later);
        }
        state = seeds.absorb(state, block(tail::<16>(bytes), 0, fold));
    }
    // Before the multiplies, a difference in the bytes could cancel one in the length.
    state.wrapping_add(bytes.len() as u64)
}

/// The first and the last eight bytes, or as many as the widest load that fits. The loads overlap,
/// and agree where they do.
#[inline(always)]
fn ends(bytes: &[u8], fold: bool) -> u128 {
    let first: u64 = u64::from(u16::from_le_bytes(*head(bytes)))
        | u64::from(u32::from_le_bytes(*head(bytes)))
        | u64::from_le_bytes(*head(bytes));
    let last: u64 = u64::from(bytes[bytes.len() - 1]) << 56
        | u64::from(u32::from_le_bytes(*tail(bytes))) << 32
        | u64::from_le_bytes(*tail(bytes));
    u128::from(lower_case(first, fold)) | u128::from(lower_case(last, fold)) << 64
}
