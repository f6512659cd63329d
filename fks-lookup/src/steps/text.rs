//! Where a key lies in the text of all the keys.

use super::word_at;

/// The start and the end of the key in `place`, from an array of offsets of `width` bytes.
#[inline(always)]
pub const fn offset_range(offsets: &[u8], width: usize, place: usize) -> (usize, usize) {
    let both = word_at(offsets, place.wrapping_mul(width));
    let mask = u64::MAX.wrapping_shr((8 * width as u32).wrapping_neg());
    let next = both.wrapping_shr(8 * width as u32);
    ((both & mask) as usize, (next & mask) as usize)
}
