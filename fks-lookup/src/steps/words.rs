//! A short string as two or four words, which are quick to hash and to compare.
//!
//! The words hold the string's length and its two ends. Each end is as long as the widest load
//! that fits, so the same words can also be read with overlapping loads and no branch, which is
//! what optimised builds do while the table fits the cache.

use super::{ends, seldom, word_at};

/// A key's first bytes, and its length with its last bytes, which cover a key of up to 15 bytes.
#[inline(always)]
pub const fn end_words(key: &[u8]) -> [u64; 2] {
    let len = if key.len() < 255 { key.len() } else { 255 } as u64;
    let (first, last) = match (key, key) {
        (&[a, b, c, d, e, f, g, h, _, ..], _) => {
            let last = word_at(key, key.len() - 8);
            (u64::from_le_bytes([a, b, c, d, e, f, g, h]), last & !0xff)
        }
        (&[a, b, c, d, ..], &[.., e, f, g, h]) => {
            let last = u32::from_le_bytes([e, f, g, h]) as u64;
            (u32::from_le_bytes([a, b, c, d]) as u64, last << 32)
        }
        (&[a, b, ..], &[.., c]) => (a as u64 | (b as u64) << 8, (c as u64) << 56),
        (&[a], _) => (0, (a as u64) << 56),
        _ => (0, 0),
    };
    [first, last | len]
}

/// The eight bytes next to each of those ends. With them the words cover a key of up to 31 bytes.
#[inline(always)]
pub const fn middle_words(key: &[u8]) -> [u64; 2] {
    if key.len() < 16 {
        return [0, 0];
    }
    [word_at(key, 8), word_at(key, key.len() - 15)]
}

/// What `end_words` gives for a length from `shortest` to `longest`, with no branch on it.
///
/// Any other length shows in the last word. A load that no key needs is left out. Unless the empty
/// string is a key, its words serve as a miss for a huge query too.
#[inline(always)]
pub fn branch_free_end_words(key: &[u8], shortest: usize, longest: usize) -> [u64; 2] {
    if key.is_empty() || key.len() > 255 {
        let is_huge = shortest == 0 && !key.is_empty();
        return seldom([0, if is_huge { 255 } else { 0 }]);
    }
    let (mut first, mut last) = (0, key.len() as u64);
    if shortest < 4 {
        first |= u16::from_le_bytes(*ends(key)[0]) as u64;
        last |= (key[key.len() - 1] as u64) << 56;
    }
    if longest > 3 && (shortest < 9 || longest <= 12) {
        first |= u32::from_le_bytes(*ends(key)[0]) as u64;
        last |= (u32::from_le_bytes(*ends(key)[1]) as u64) << 32;
    }
    if longest > 8 {
        let [front, back] = ends::<9>(key);
        first |= word_at(front, 0);
        last |= word_at(back, 1) & if longest > 12 { !0xff } else { 0 };
    }
    [first, last]
}

/// What `middle_words` gives, with no branch on the key's length.
#[inline(always)]
pub fn branch_free_middle_words(key: &[u8]) -> [u64; 2] {
    let [front, back] = ends::<16>(key);
    [word_at(front, 8), word_at(back, 1)]
}
