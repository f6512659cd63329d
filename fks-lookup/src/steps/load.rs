//! Reads numbers out of byte strings. All are little-endian, on every target.
//!
//! `last_chunk` and `split_at` are avoided: at `opt-level = "z"` they stay calls that can panic.

use super::seldom;

/// An array whose records do not straddle two cache lines.
#[repr(align(32))]
pub struct Aligned<const N: usize>(pub [u8; N]);

/// The `N` bytes from `start`, or zeros if the bytes end too soon.
#[inline(always)]
pub const fn chunk<const N: usize>(bytes: &[u8], start: usize) -> &[u8; N] {
    if let Some((_, rest)) = bytes.split_at_checked(start) {
        if let Some(chunk) = rest.first_chunk() {
            return chunk;
        }
    }
    seldom(&[0; N])
}

/// The bytes from `start` on, or none if the bytes end too soon.
#[inline(always)]
pub const fn skip(bytes: &[u8], start: usize) -> &[u8] {
    match bytes.split_at_checked(start) {
        Some((_, rest)) => rest,
        None => &[],
    }
}

/// The eight bytes from `start`, as a word.
#[inline(always)]
pub const fn word_at(bytes: &[u8], start: usize) -> u64 {
    u64::from_le_bytes(*chunk(bytes, start))
}

/// An element of an array whose numbers have `width` bytes each, from 1 to 4. The array is padded,
/// so that a whole word can be read at any number.
#[inline(always)]
pub const fn number_at(numbers: &[u8], width: usize, position: usize) -> u32 {
    let word = word_at(numbers, position.wrapping_mul(width));
    match width {
        1 => word as u8 as u32,
        2 => word as u16 as u32,
        3 => word as u32 & 0xff_ffff,
        _ => word as u32,
    }
}

/// The first and the last `N` bytes of a key, or zeros if it has fewer.
///
/// The length of the next token is hard to predict, so reading zeros is quicker than a branch that
/// skips the read.
#[inline(always)]
pub fn ends<const N: usize>(key: &[u8]) -> [&[u8; N]; 2] {
    let zeros = const { [0; 16].split_at(N).0 };
    let key = core::hint::select_unpredictable(key.len() >= N, key, zeros);
    [chunk(key, 0), chunk(key, key.len() - N)]
}
