//! Measures the run of a set's members at the start of a text.
//!
//! A loop over bytes mispredicts the end of nearly every run. Here the ASCII members are counted
//! 16 bytes at a time, and only other characters are looked up.

use super::{chunk, rarely, skip};

/// What to add to eight bytes of seven bits each, to set the top bit of those that reach `bound`.
/// No sum carries into the next byte.
#[inline(always)]
pub const fn bytes_from(bound: u8) -> u64 {
    (u64::MAX / 0xff).wrapping_mul(0x80u8.wrapping_sub(bound) as u64)
}

/// How many bytes at the start of a block pass one of `tests`, by arithmetic on two words.
///
/// The tests are those of `RangePlan::ascii`.
#[inline(always)]
pub fn ascii_run(block: &[u8; 16], tests: &[[u8; 3]]) -> usize {
    let top_bits = bytes_from(0);
    let bytes = u128::from_le_bytes(*block);
    let (low, high) = (bytes as u64, (bytes >> 64) as u64);
    let (mut low_members, mut high_members) = (0, 0);
    for &[bit, first, last] in tests {
        let (from, past) = (bytes_from(first), bytes_from(last.wrapping_add(1)));
        let bits = u64::from_ne_bytes([bit; 8]);
        let (low, high) = (low & !top_bits | bits, high & !top_bits | bits);
        low_members |= low.wrapping_add(from) ^ low.wrapping_add(past);
        high_members |= high.wrapping_add(from) ^ high.wrapping_add(past);
    }
    let low_run = ((!low_members | low) & top_bits).trailing_zeros();
    let high_run = ((!high_members | high) & top_bits).trailing_zeros();
    (core::hint::select_unpredictable(low_run == 64, 64 + high_run, low_run) / 8) as usize
}

/// A text of fewer than 16 bytes, with zeros after it. The loads overlap, and one that the text is
/// too short for reads zeros, so that there is no branch on the length.
#[inline(always)]
pub fn padded_block(text: &[u8]) -> [u8; 16] {
    let at_least = |len| core::hint::select_unpredictable(text.len() >= len, text, &[0; 8][..]);
    let (eight, four, one) = (at_least(8), at_least(4), at_least(1));
    let quarter = |at: usize| (u32::from_le_bytes(*chunk(four, at)) as u64) << (8 * at);
    let byte = |at: usize| (chunk::<1>(one, at)[0] as u64) << (8 * at);
    let low = quarter(0) | quarter(four.len().min(8) - 4);
    let low = low | byte(0) | byte((one.len() - 1).min(1)) | byte((one.len() - 1).min(2));
    let last = u64::from_le_bytes(*chunk(eight, eight.len() - 8));
    let high = (last >> 8).wrapping_shr(15u32.wrapping_sub(eight.len() as u32).wrapping_mul(8));
    (low as u128 | (high as u128) << 64).to_le_bytes()
}

/// The ASCII members among the first 16 bytes of a text, and whether the whole run ends with them.
#[inline(always)]
pub fn block_run<A: Fn(&[u8; 16]) -> usize>(text: &[u8], ascii: &A) -> (usize, bool) {
    if let Some(block) = text.first_chunk() {
        let len = ascii(block);
        return (len, len < 16 && block[len] < 0x80);
    }
    let block = padded_block(text);
    let len = ascii(&block).min(text.len());
    (len, block[len] < 0x80)
}

/// The length of the run of members at the start of a text. `ascii` counts those at the start of a
/// block. `other` gives the length of the member at a position, or 0, and is asked only past ASCII.
#[inline(always)]
pub fn run_length<A, O>(text: &[u8], ascii: A, other: O) -> usize
where
    A: Fn(&[u8; 16]) -> usize,
    O: Fn(usize) -> usize,
{
    let (mut end, is_whole) = block_run(text, &ascii);
    if is_whole {
        return end;
    }
    rarely(move || {
        loop {
            while text.get(end).is_some_and(|byte| !byte.is_ascii()) {
                match other(end) {
                    0 => return end,
                    len => end += len,
                }
            }
            let (len, is_whole) = block_run(skip(text, end), &ascii);
            end += len;
            if is_whole {
                return end;
            }
        }
    })
}

/// The length in bytes of the character at `position` if it is a member, and otherwise 0.
#[inline(always)]
pub fn member_len<M: Fn(char) -> bool>(text: &str, position: usize, is_member: M) -> usize {
    match text.get(position..).and_then(|rest| rest.chars().next()) {
        Some(next) if is_member(next) => next.len_utf8(),
        _ => 0,
    }
}
