//! Measures the run of a set's members at the start of a text.
//!
//! A loop over bytes mispredicts the end of nearly every run. Here the ASCII members are counted
//! 16 bytes at a time, and only other characters are looked up.

use super::{ends, rarely, seldom, skip};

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

/// A block that starts with a text of fewer than 16 bytes. The loads overlap, and one that the text
/// is too short for reads zeros, so that there is no branch on the length.
#[inline(always)]
pub fn short_block(text: &[u8]) -> [u8; 16] {
    let (three, eight) = (text.len().min(3), text.len().min(8));
    let [&[first], _] = ends::<1>(text);
    let [&[_, second], &[_, third]] = ends::<2>(&text[..three]);
    let [&start, &end] = ends::<4>(&text[..eight]);
    let start = u32::from_le_bytes(start) | u32::from_le_bytes([first, second, third, 0]);
    let end = (u32::from_le_bytes(end) as u64).wrapping_shl((8 * eight as u32).wrapping_sub(32));
    let high = u64::from_le_bytes(*ends::<8>(text)[1]);
    let high = high.wrapping_shr((8 * text.len() as u32).wrapping_neg());
    ((start as u64 | end) as u128 | (high as u128) << 64).to_le_bytes()
}

/// The length of the run of ASCII members at the start of a text, and whether it is sure that no
/// other character follows them. `ascii` counts the members at the start of a block.
#[inline(always)]
pub fn ascii_prefix<A: Fn(&[u8; 16]) -> usize>(text: &[u8], ascii: &A) -> (usize, bool) {
    let (mut rest, mut start) = (text, 0);
    while let Some((block, later)) = rest.split_first_chunk() {
        let len = ascii(block);
        if len < 16 {
            return (start + len, block[len] < 0x80);
        }
        rest = seldom(later);
        start += 16;
    }
    let block = short_block(rest);
    let len = ascii(&block).min(rest.len());
    (start + len, block[len] < 0x80)
}

/// The length of the run of members at the start of a text. `ascii` is as in `ascii_prefix`. `other`
/// gives the length of the member at a position, or 0, and is asked only outside ASCII.
#[inline(always)]
pub fn run_length<A, O>(text: &[u8], ascii: A, other: O) -> usize
where
    A: Fn(&[u8; 16]) -> usize,
    O: Fn(usize) -> usize,
{
    let (mut end, is_whole) = ascii_prefix(text, &ascii);
    if is_whole {
        return end;
    }
    rarely(move || {
        while let Some(byte) = text.get(end) {
            let len = match byte.is_ascii() {
                true => ascii_prefix(skip(text, end), &ascii).0,
                false => other(end),
            };
            if len == 0 {
                break;
            }
            end += len;
        }
        end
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
