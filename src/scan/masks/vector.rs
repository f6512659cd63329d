//! Masks by vector instructions. `wide` splits a block among the registers that the target has.

use wide::{bytemuck, i8x64};

use super::Block;
use crate::scan::classes::AsciiSet;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn word_mask(block: &Block, changes: AsciiSet) -> u64 {
    let bytes = bytemuck::cast(*block);
    let letter = within(bytes | splat(0x20), b'a', b'z');
    // The digits become 0 to 9, and bytes from 0x80 stay negative.
    let digit_or_high = splat(10).simd_gt(bytes ^ splat(b'0'));
    mask(bytes, changes, letter | digit_or_high | equal(bytes, b'_'))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn space_mask(block: &Block, changes: AsciiSet) -> u64 {
    let bytes = bytemuck::cast(*block);
    // The vertical tab lies among the others, but is no white space.
    let control = within(bytes, b'\t', b'\r') ^ equal(bytes, b'\x0b');
    mask(bytes, changes, control | equal(bytes, b' '))
}

/// The rest of the vector is zeros whose bits are dropped, so the compiler leaves their work out.
#[inline(always)]
pub(super) fn ascii_run(block: &[u8; 16], tests: &[[u8; 3]]) -> usize {
    let bytes: i8x64 = bytemuck::cast([*block, [0; 16], [0; 16], [0; 16]]);
    let mut members = splat(0);
    for &[bit, first, last] in tests {
        members |= within(bytes | splat(bit), first, last);
    }
    u32::from(members.to_bitmask() as u16).trailing_ones() as usize
}

/// The changes are made to the mask and not to `flags`. Where they are known only at run time, as in
/// a stored `Scanner`, LLVM would carry a vector round the loop one byte at a time.
#[inline(always)]
fn mask(bytes: i8x64, mut changes: AsciiSet, flags: i8x64) -> u64 {
    let mut mask = flags.to_bitmask();
    while let Some(changed) = changes.pop() {
        mask ^= equal(bytes, changed).to_bitmask();
    }
    mask
}

/// SSE2 compares only signed bytes, so the range is first moved to end at the greatest of them.
#[cfg_attr(not(debug_assertions), inline(always))]
fn within(bytes: i8x64, low: u8, high: u8) -> i8x64 {
    let shift = 0x7f - high;
    (bytes + splat(shift)).simd_gt(splat((low + shift).wrapping_sub(1)))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn equal(bytes: i8x64, byte: u8) -> i8x64 {
    bytes.simd_eq(splat(byte))
}

#[inline(always)]
fn splat(byte: u8) -> i8x64 {
    i8x64::splat(byte.cast_signed())
}
