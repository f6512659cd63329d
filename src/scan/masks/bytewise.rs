//! Masks by plain loops over the bytes, which the compiler turns into vector instructions.
//!
//! The tests use `|` and not `||`, since a branch would keep it from doing so.

use super::{BLOCK, Block};
use crate::scan::classes::AsciiSet;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn word_mask(block: &Block, changes: AsciiSet) -> u64 {
    mask(block, changes, |byte| {
        let letter = (byte | 0x20).is_ascii_lowercase();
        // The digits become 0 to 9, and bytes from 0x80 stay negative.
        let digit_or_high = (byte ^ b'0').cast_signed() < 10;
        letter | digit_or_high | (byte == b'_')
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn space_mask(block: &Block, changes: AsciiSet) -> u64 {
    // The vertical tab lies among the others, but is no white space.
    mask(block, changes, |byte| {
        (b'\t'..=b'\r').contains(&byte) ^ (byte == b'\x0b') | (byte == b' ')
    })
}

/// The block is taken as a square of eight rows of eight bytes. Each byte in the class gets its row's
/// bit, so that merging the rows gives a byte for each column. The mask is the transpose of that.
#[inline(always)]
fn mask(block: &Block, mut changes: AsciiSet, in_class: impl Fn(u8) -> bool) -> u64 {
    let bit = |at: usize, is_set: bool| if is_set { ROW_BITS[at] } else { 0 };
    let mut bits = [0; BLOCK];
    for at in 0..BLOCK {
        bits[at] = bit(at, in_class(block[at]));
    }
    while let Some(changed) = changes.pop() {
        for at in 0..BLOCK {
            bits[at] ^= bit(at, block[at] == changed);
        }
    }
    let mut merged = 0;
    for two_rows in bits.as_chunks().0 {
        merged |= u128::from_le_bytes(*two_rows);
    }
    transpose(merged as u64 | (merged >> 64) as u64)
}

/// For each byte of a block, the bit of its row.
const ROW_BITS: Block = {
    let (mut bits, mut at) = ([0; BLOCK], 0);
    while at < BLOCK {
        bits[at] = 1 << (at / 8);
        at += 1;
    }
    bits
};

/// Moves bit `i` of byte `j` to bit `j` of byte `i`. It swaps the two corners that are off the
/// diagonal in every square of 2 by 2 bits, then of 4 by 4, and then of the whole.
#[inline(always)]
fn transpose(square: u64) -> u64 {
    let swap = |square: u64, corners: u64, distance: u32| {
        let changes = (square ^ square >> distance) & corners;
        square ^ changes ^ changes << distance
    };
    let square = swap(square, 0x00aa_00aa_00aa_00aa, 7);
    let square = swap(square, 0x0000_cccc_0000_cccc, 14);
    swap(square, 0x0000_0000_f0f0_f0f0, 28)
}
