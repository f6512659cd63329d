//! From a key's hashes to its slot, in the `flat` and `dense` layouts.

use super::{number_at, seldom};

/// Maps a hash evenly onto `0..range`, with no division.
#[inline(always)]
pub const fn scale(hash: u32, range: u32) -> usize {
    ((hash as u64).wrapping_mul(range as u64) >> 32) as usize
}

/// The second level of `dense`. The hash is a point on a circle of slots, which the header turns.
#[inline(always)]
pub const fn slot_on_circle(hash: u32, header: u32, slots: u32) -> usize {
    scale(hash.wrapping_add(header), slots)
}

/// The second level within a group of slots. The whole header is the multiplier, which spares the
/// instructions that would isolate its seed.
#[inline(always)]
pub const fn slot_in_group(hash: u32, header: u32, size: u32) -> usize {
    scale(hash.wrapping_mul(header), size)
}

/// The second level where each bucket has a group of slots. A header is `offset << 8 | seed`, and
/// the next header's offset ends the group.
#[inline(always)]
pub const fn grouped_slot(hash: u32, headers: &[u8], bucket: usize) -> usize {
    let (header, next) = (
        number_at(headers, 4, bucket),
        number_at(headers, 4, bucket + 1),
    );
    (header >> 8) as usize + slot_in_group(hash, header, (next >> 8).wrapping_sub(header >> 8))
}

/// Shows the compiler that a stored position is below `len`, so that no use of it can panic.
#[inline(always)]
pub const fn below(position: usize, len: usize) -> usize {
    if position < len { position } else { seldom(0) }
}
