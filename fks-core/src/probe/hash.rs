//! The hash of the `flat` and `dense` layouts, and keys as sequences of words.

use super::load::number;

/// The random words that pick a hash function.
#[derive(Clone, Copy)]
pub struct Seeds(pub [u64; 4]);

impl Seeds {
    /// The state before the first word.
    #[inline(always)]
    #[must_use]
    pub const fn start(&self) -> u64 {
        self.0[1]
    }

    /// Takes in 16 bytes. Both factors hold a seed, so no input cancels under every seed.
    #[inline(always)]
    #[must_use]
    pub const fn absorb(&self, state: u64, word: u128) -> u64 {
        mix(word as u64 ^ self.0[0], (word >> 64) as u64 ^ state)
    }

    /// Hashes a key that is not a plain string.
    #[inline(always)]
    pub fn hash<K: Feed + ?Sized>(&self, key: &K) -> u64 {
        let mut state: u64 = self.start();
        key.feed(&mut |word: u128| state = self.absorb(state, word));
        state
    }
}

/// A key as a sequence of words. No key's sequence begins with that of another key of its type,
/// so the fields of a tuple cannot run together.
pub trait Feed {
    /// Passes each word to `sink`.
    fn feed<S: FnMut(u128) + ?Sized>(&self, sink: &mut S);
}

/// An integer is its value in two's complement, whatever its type's width.
impl Feed for u128 {
    #[inline(always)]
    fn feed<S: FnMut(u128) + ?Sized>(&self, sink: &mut S) {
        sink(*self);
    }
}

/// A string is its length and then its blocks.
impl Feed for [u8] {
    #[inline]
    fn feed<S: FnMut(u128) + ?Sized>(&self, sink: &mut S) {
        sink(self.len() as u128);
        let mut start: usize = 0;
        while start < self.len() {
            sink(block(self, start, false));
            start += 16;
        }
    }
}

impl<K: Feed + ?Sized> Feed for &K {
    #[inline(always)]
    fn feed<S: FnMut(u128) + ?Sized>(&self, sink: &mut S) {
        (**self).feed(sink);
    }
}

/// A tuple is its fields in order. Longer ones nest.
impl<A: Feed, B: Feed> Feed for (A, B) {
    #[inline(always)]
    fn feed<S: FnMut(u128) + ?Sized>(&self, sink: &mut S) {
        self.0.feed(sink);
        self.1.feed(sink);
    }
}

/// Multiplies to 128 bits and folds the halves together.
#[inline(always)]
#[must_use]
pub const fn mix(left: u64, right: u64) -> u64 {
    let product: u128 = (left as u128).wrapping_mul(right as u128);
    product as u64 ^ (product >> 64) as u64
}

/// Up to 16 bytes from `start`, padded with zeros, in lower case if `fold` is set.
#[inline(always)]
#[must_use]
pub const fn block(bytes: &[u8], start: usize, fold: bool) -> u128 {
    let rest: &[u8] = bytes.split_at(start).1;
    let (low, high): (u64, u64) = match rest.first_chunk::<16>() {
        Some(whole) => {
            let word: u128 = u128::from_le_bytes(*whole);
            (word as u64, (word >> 64) as u64)
        }
        None if rest.len() > 8 => (number(rest, 0, 8), number(rest, 8, rest.len() - 8)),
        None => (number(rest, 0, rest.len()), 0),
    };
    lower_case(low, fold) as u128 | (lower_case(high, fold) as u128) << 64
}

/// The bit of each byte in which a small letter differs from its capital.
pub(super) const CASE_BITS: u64 = 0x20 * EACH;

const EACH: u64 = 0x0101_0101_0101_0101;

/// The case bit of each byte that is an ASCII letter.
#[inline(always)]
#[must_use]
pub const fn letters(word: u64) -> u64 {
    // With the top bits cleared, a sum reaches its byte's top bit but never the next byte.
    let small: u64 = (word | CASE_BITS) & (0x7f * EACH);
    let from_a: u64 = small + (0x80 - b'a' as u64) * EACH;
    let past_z: u64 = small + (0x7f - b'z' as u64) * EACH;
    (from_a & !(past_z | word)) >> 2 & CASE_BITS
}

/// If `fold` is set, turns `A` to `Z` into `a` to `z` in all eight bytes, and changes no other.
#[inline(always)]
#[must_use]
pub const fn lower_case(word: u64, fold: bool) -> u64 {
    if fold { word | letters(word) } else { word }
}

/// Zero if two words are equal, in any case if `fold` is set.
#[inline(always)]
pub(super) const fn difference(asked: u64, held: u64, fold: bool) -> u64 {
    (asked ^ held) & if fold { !letters(held) } else { u64::MAX }
}
