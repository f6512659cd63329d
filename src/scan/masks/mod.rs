//! Turns a block of bytes into a mask with a bit for each, the first byte's being the lowest.
//!
//! There are three ways to do it. Each compares the bytes with the default class, and then flips
//! the bits of the bytes that have changed class.

#[cfg(any(test, not(feature = "simd")))]
mod bytewise;
mod swar;
#[cfg(test)]
mod tests;
#[cfg(feature = "simd")]
mod vector;

use super::ByteClasses;
#[cfg(not(feature = "simd"))]
use bytewise as vectorised;
#[cfg(feature = "simd")]
use vector as vectorised;

/// The bytes in a block, and the bits in a mask.
pub(super) const BLOCK: usize = u64::BITS as usize;

type Block = [u8; BLOCK];

/// Whether to use `vector` or `bytewise`. They lose to `swar` on a target with no vector registers,
/// and in a build that is not optimised, which debug assertions hint at.
const USE_VECTORS: bool = cfg!(all(
    not(debug_assertions),
    any(
        target_feature = "sse2",
        target_feature = "simd128",
        all(target_arch = "aarch64", target_feature = "neon"),
    ),
));

/// The word bytes of the block at `start`. Bytes past the end of the source are none.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn word_mask_at(source: &[u8], start: usize, classes: ByteClasses) -> u64 {
    match block_at(source, start) {
        Some(block) => word_mask(block, classes),
        None => last_masks(source, start, classes).0,
    }
}

/// The word bytes and the punctuation of the block at `start`. Bytes past the end are neither.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn masks_at(source: &[u8], start: usize, classes: ByteClasses) -> (u64, u64) {
    match block_at(source, start) {
        Some(block) => masks(block, classes),
        None => last_masks(source, start, classes),
    }
}

/// How many bytes at the start of `block` pass one of `tests`, which are those of a `RangePlan`.
#[inline(always)]
pub(crate) fn ascii_run(block: &[u8; 16], tests: &[[u8; 3]]) -> usize {
    #[cfg(feature = "simd")]
    if USE_VECTORS {
        return vector::ascii_run(block, tests);
    }
    fks_lookup::steps::ascii_run(block, tests)
}

#[inline(always)]
fn block_at(source: &[u8], start: usize) -> Option<&Block> {
    source.get(start..)?.first_chunk()
}

/// [`masks_at`] where less than a block is left.
#[cold]
fn last_masks(source: &[u8], start: usize, classes: ByteClasses) -> (u64, u64) {
    let rest = source.get(start..).unwrap_or_default();
    if rest.is_empty() {
        return (0, 0);
    }
    let mut block = [0; BLOCK];
    for (copy, byte) in block.iter_mut().zip(rest) {
        *copy = *byte;
    }
    let (word, punctuation) = masks(&block, classes);
    let in_source = !(u64::MAX << rest.len());
    (word & in_source, punctuation & in_source)
}

#[inline(always)]
fn masks(block: &Block, classes: ByteClasses) -> (u64, u64) {
    let word = word_mask(block, classes);
    (word, !(word | space_mask(block, classes)))
}

/// The word bytes of `block`.
#[inline(always)]
fn word_mask(block: &Block, classes: ByteClasses) -> u64 {
    if USE_VECTORS {
        vectorised::word_mask(block, classes.word_changes)
    } else {
        swar::word_mask(block, classes.word_changes)
    }
}

/// The white space of `block`.
#[inline(always)]
fn space_mask(block: &Block, classes: ByteClasses) -> u64 {
    if USE_VECTORS {
        vectorised::space_mask(block, classes.space_changes)
    } else {
        swar::space_mask(block, classes.space_changes)
    }
}
