//! Hashes a slice with no branch on its length, up to [`SHORT`] bytes.
//!
//! The probe reads a string into a form that it can compare. Here `Eq` compares, so it is enough
//! that the words cover every byte, and overlapping loads do that in half the instructions.

use core::hint::select_unpredictable;

use crate::probe::{Seeds, lower_case, mix};

/// The most bytes that four words cover.
pub(super) const SHORT: usize = 32;

/// Takes in any slice, in lower case if `fold` is set.
#[inline(always)]
pub(super) fn absorb(seeds: &Seeds, mut state: u64, bytes: &[u8], fold: bool) -> u64 {
    let mut rest: &[u8] = bytes;
    while rest.len() > SHORT {
        state = absorb_short(seeds, state, &rest[..SHORT], fold);
        rest = &rest[SHORT..];
    }
    absorb_short(seeds, state, rest, fold)
}

/// Takes in up to [`SHORT`] bytes.
#[inline(always)]
pub(super) fn absorb_short(seeds: &Seeds, state: u64, bytes: &[u8], fold: bool) -> u64 {
    let fours: &[u8] = at_least::<4>(bytes);
    let front: u64 = u64::from(u32::from_le_bytes(load(fours, 0)))
        | u64::from(u32::from_le_bytes(load(fours, 4))) << 32;
    let tiny: u64 = match bytes {
        [] => 0,
        _ => {
            let byte = |at: usize| -> u64 { u64::from(bytes[at]) };
            byte(0) | byte(bytes.len() / 2) << 8 | byte(bytes.len() - 1) << 16
        }
    };
    let first: u64 = lower_case(select_unpredictable(bytes.len() < 4, tiny, front), fold);
    let eights: &[u8] = at_least::<8>(bytes);
    let word = |at: usize| -> u64 { lower_case(u64::from_le_bytes(load(eights, at)), fold) };
    let halves: u64 = mix(first ^ seeds.0[0], word(8) ^ state)
        ^ mix(word(16) ^ seeds.0[2], word(24) ^ seeds.0[3]);
    // Before the multiplies, a difference in the bytes could cancel one in the length.
    halves.wrapping_add(bytes.len() as u64)
}

/// The bytes, or `N` zeros if there are fewer.
#[inline(always)]
fn at_least<const N: usize>(bytes: &[u8]) -> &[u8] {
    select_unpredictable(bytes.len() >= N, bytes, &[0; N])
}

/// The `N` bytes from `at`, or the last `N` if those would reach too far.
#[inline(always)]
fn load<const N: usize>(bytes: &[u8], at: usize) -> [u8; N] {
    let so_far: &[u8] = &bytes[..bytes.len().min(at + N)];
    so_far.last_chunk().copied().unwrap_or([0; N])
}
