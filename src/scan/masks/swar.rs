//! Masks by arithmetic on eight bytes in an integer ("SIMD within a register").
//!
//! Adding `0x80 - bound` to a seven-bit byte sets its top bit if the byte is at least `bound`, and
//! never carries into the next byte. A byte is in one of several ranges if it reaches an odd number
//! of their bounds, so the sums are joined by `^`.

use fks_lookup::steps::bytes_from as from;

use super::Block;
use crate::scan::classes::AsciiSet;

/// Times a byte, it gives eight of that byte.
const ONES: u64 = u64::MAX / 0xff;
const TOP_BITS: u64 = ONES * 0x80;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn word_mask(block: &Block, changes: AsciiSet) -> u64 {
    mask(block, changes, |bytes| {
        let ascii = bytes & !TOP_BITS;
        let lower = ascii | const { ONES * 0x20 };
        let letter = (lower + const { from(b'a') }) ^ (lower + const { from(b'z' + 1) });
        let digit = (ascii + const { from(b'0') }) ^ (ascii + const { from(b'9' + 1) });
        let underscore = (ascii + const { from(b'_') }) ^ (ascii + const { from(b'_' + 1) });
        letter | digit | underscore | bytes
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn space_mask(block: &Block, changes: AsciiSet) -> u64 {
    mask(block, changes, |bytes| {
        let ascii = bytes & !TOP_BITS;
        let tab_or_newline = (ascii + const { from(b'\t') }) ^ (ascii + const { from(b'\n' + 1) });
        let feed_or_return = (ascii + const { from(0x0c) }) ^ (ascii + const { from(b'\r' + 1) });
        let space = (ascii + const { from(b' ') }) ^ (ascii + const { from(b' ' + 1) });
        (tab_or_newline | feed_or_return | space) & !bytes
    })
}

/// `in_class` answers in the top bit of each byte, and may leave anything in the other bits.
#[inline(always)]
fn mask(block: &Block, changes: AsciiSet, in_class: impl Fn(u64) -> u64) -> u64 {
    let mut mask = 0;
    let mut rest = block.as_chunks().0;
    while let [before @ .., eight] = rest {
        let bytes = u64::from_le_bytes(*eight);
        let mut flags = in_class(bytes);
        let mut changes = changes;
        while let Some(changed) = changes.pop() {
            let difference = bytes ^ (ONES * u64::from(changed));
            flags ^= !(((difference & !TOP_BITS) + const { from(1) }) | difference);
        }
        // The product has the top bit of byte `i` in bit `56 + i`.
        mask = mask << 8 | (flags & TOP_BITS).wrapping_mul(0x0002_0408_1020_4081) >> 56;
        rest = before;
    }
    mask
}
