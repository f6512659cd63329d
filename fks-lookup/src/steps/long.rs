//! Strings of 16 bytes or more. They are read in blocks of 16 bytes, two at a time, and the last
//! two overlap those before them.

use super::{chunk, lowercase, mix, skip, weigh, word_difference};

/// The two words from `start`.
#[inline(always)]
pub const fn block_at(bytes: &[u8], start: usize) -> [u64; 2] {
    let block = u128::from_le_bytes(*chunk(bytes, start));
    [block as u64, (block >> 64) as u64]
}

/// The sum of a long key's length and words, with the `case_bits` set in each word. Before a word is
/// added, the sum so far is multiplied by `weight`.
#[inline(always)]
pub const fn sum_long(mut key: &[u8], case_bits: u64, weight: u64) -> u64 {
    #[inline(always)]
    const fn add(sum: u64, block: [u64; 2], case_bits: u64, weight: u64) -> u64 {
        let sum = weigh(sum, block[0] | case_bits, weight);
        weigh(sum, block[1] | case_bits, weight)
    }
    let (front, back) = (key.len().saturating_sub(32), key.len().wrapping_sub(16));
    let mut sum = add(key.len() as u64, block_at(key, front), case_bits, weight);
    sum = add(sum, block_at(key, back), case_bits, weight);
    while key.len() > 32 {
        sum = add(sum, block_at(key, 0), case_bits, weight);
        sum = add(sum, block_at(key, 16), case_bits, weight);
        key = skip(key, 32);
    }
    sum
}

/// The mix of a long key's length and words, in lower case under these `case_bits`.
#[inline(always)]
pub const fn mix_long(mut key: &[u8], case_bits: u64, seeds: [u64; 2]) -> u64 {
    #[inline(always)]
    const fn add(digest: u64, block: [u64; 2], case_bits: u64, seeds: [u64; 2]) -> u64 {
        let digest = mix(digest, lowercase(block[0], case_bits), seeds);
        mix(digest, lowercase(block[1], case_bits), seeds)
    }
    // Two digests, which the processor can work on at once.
    let mut even = add(
        0,
        block_at(key, key.len().saturating_sub(32)),
        case_bits,
        seeds,
    );
    let mut odd = add(
        key.len() as u64,
        block_at(key, key.len().wrapping_sub(16)),
        case_bits,
        seeds,
    );
    while key.len() > 32 {
        even = add(even, block_at(key, 0), case_bits, seeds);
        odd = add(odd, block_at(key, 16), case_bits, seeds);
        key = skip(key, 32);
    }
    mix(even, odd, [seeds[1], seeds[0]])
}

/// The second word in the record of a long key. The first is where the key starts in the text.
///
/// The low byte is where a short key has its length, so no short query equals this word.
#[inline(always)]
pub const fn long_mark(len: usize) -> u64 {
    (len as u64) << 8 | 0xff
}

/// 0 if a long key equals the bytes from `start` in `text`. The caller compares the lengths.
///
/// It does not stop at the first difference, whose place would be a mispredicted branch.
#[inline(always)]
pub fn long_difference(key: &[u8], text: &[u8], start: usize, case_bits: u64) -> u64 {
    #[inline(always)]
    fn differ(key: &[u8], stored: &[u8], start: usize, case_bits: u64) -> u64 {
        let (left, right) = (block_at(key, start), block_at(stored, start));
        word_difference(left[0], right[0], case_bits)
            | word_difference(left[1], right[1], case_bits)
    }
    // Near the end of the text the key's length may not fit, but then the stored key is shorter.
    let start = start.min(text.len().saturating_sub(key.len()));
    let stored = skip(text, start).get(..key.len()).unwrap_or(key);
    let mut differences = differ(key, stored, key.len().saturating_sub(32), case_bits)
        | differ(key, stored, key.len().wrapping_sub(16), case_bits);
    let mut pairs = (key.as_chunks::<32>().0, stored.as_chunks::<32>().0);
    while let ([key, key_rest @ ..], [stored, stored_rest @ ..]) = pairs {
        differences |= differ(key, stored, 0, case_bits) | differ(key, stored, 16, case_bits);
        pairs = (key_rest, stored_rest);
    }
    // In a loop on x86, LLVM turns the caller's choice into a branch if it sees that the condition
    // comes much later than the value, as it does from the text.
    core::hint::black_box(differences)
}
