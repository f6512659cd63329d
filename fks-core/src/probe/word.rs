//! Reads a string as a few words, with no branch on its length.
//!
//! The length of the next token is as hard to predict as a coin, and a wrong guess costs more
//! than a whole lookup. So a load that does not fit is pointed at zeros instead of being skipped.

use super::hash::{Seeds, block, lower_case, mix};
use super::packed::{chunk, number};

/// The longest string that its [`Ends`] determine.
pub const SHORT: usize = 15;

/// The longest string that its [`Outline`] determines.
pub(super) const OUTLINED: usize = 31;

/// What all the keys of a table have in common. A load that no key needs is left out: a query
/// that would need it has a length that no key has, and misses on that.
#[derive(Clone, Copy)]
pub struct Shape {
    /// The length of the shortest key.
    pub shortest: u16,
    /// The length of the longest key.
    pub longest: u16,
    /// Whether ASCII case is ignored.
    pub fold: bool,
}

/// The two ends of a string.
#[derive(Clone, Copy)]
pub struct Ends {
    /// The first eight bytes, padded with zeros.
    pub first: u64,
    /// The low byte of the length; above it, the last seven bytes of a string longer than eight.
    pub last: u64,
}

impl Ends {
    /// Reads a string that is not empty.
    #[inline(always)]
    #[must_use]
    pub fn read(bytes: &[u8], shape: Shape) -> Self {
        let length: usize = bytes.len();
        let first: u64 = if shape.shortest >= 8 {
            u64::from_le_bytes(*head::<8>(bytes))
        } else {
            first_word(bytes, shape.shortest < 4)
        };
        let last: u64 = if shape.longest > 8 {
            let [_, last @ ..]: [u8; 9] = *tail::<9>(bytes);
            u64::from_le_bytes(last)
        } else {
            0
        };
        Self::new(first, last, length, shape.fold)
    }

    /// Reads a string of `length` bytes from the eight bytes at its start and the eight that end
    /// with it, whatever those hold beyond it.
    #[inline(always)]
    #[must_use]
    pub const fn mask(first: [u8; 8], last: [u8; 8], length: usize, shape: Shape) -> Self {
        let row: usize = if length < 9 { length } else { 9 };
        let first: u64 = u64::from_le_bytes(first) & MASKS[0][row];
        let last: u64 = if shape.longest > 8 {
            u64::from_le_bytes(last) & MASKS[1][row]
        } else {
            0
        };
        Self::new(first, last, length, shape.fold)
    }

    /// The hash of a string of up to [`SHORT`] bytes.
    #[inline(always)]
    #[must_use]
    pub const fn hash(self, seeds: &Seeds) -> u64 {
        mix(self.first ^ seeds.0[0], self.last ^ seeds.0[1])
    }

    /// Zero if the two are equal.
    #[inline(always)]
    #[must_use]
    pub const fn difference(self, other: Self) -> u64 {
        (self.first ^ other.first) | (self.last ^ other.last)
    }

    #[inline(always)]
    const fn new(first: u64, last: u64, length: usize, fold: bool) -> Self {
        Self {
            first: lower_case(first, fold),
            last: lower_case(last, fold) & !0xff | length as u8 as u64,
        }
    }
}

/// The first 16 and the last 15 bytes of a string.
#[derive(Clone, Copy)]
pub struct Outline {
    /// All of a short string.
    pub ends: Ends,
    /// The eight bytes after `ends.first`; zero in a short string.
    second: u64,
    /// The eight bytes before those of `ends.last`; zero in a short string.
    penultimate: u64,
}

impl Outline {
    /// Reads a string that is not empty.
    #[inline(always)]
    #[must_use]
    pub fn read(bytes: &[u8], shape: Shape) -> Self {
        let ends: Ends = Ends::read(bytes, shape);
        if shape.longest as usize <= SHORT {
            return Self::new(ends, 0, 0, false);
        }
        let second: u64 = word_at(head::<16>(bytes), 8);
        Self::new(ends, second, word_at(tail::<16>(bytes), 1), shape.fold)
    }

    /// Reads a string of `length` bytes from the 16 bytes at its start and the 16 that end with
    /// it, whatever those hold beyond it.
    #[inline(always)]
    #[must_use]
    pub const fn mask(front: &[u8; 16], back: &[u8; 16], length: usize, shape: Shape) -> Self {
        let (first, last): (u64, u64) = (word_at(front, 0), word_at(back, 8));
        let ends: Ends = Ends::mask(first.to_le_bytes(), last.to_le_bytes(), length, shape);
        if shape.longest as usize <= SHORT {
            return Self::new(ends, 0, 0, false);
        }
        let long: u64 = ((length > SHORT) as u64).wrapping_neg();
        let (second, penultimate): (u64, u64) = (word_at(front, 8), word_at(back, 1));
        Self::new(ends, second & long, penultimate & long, shape.fold)
    }

    /// Reads any string, a byte at a time: the definition, and the form that `const` allows.
    #[inline(always)]
    #[must_use]
    pub const fn spell(bytes: &[u8], fold: bool) -> Self {
        let length: usize = bytes.len();
        let (first, last): (u64, u64) = if length > 8 {
            (number(bytes, 0, 8), number(bytes, length - 8, 8))
        } else {
            (number(bytes, 0, length), 0)
        };
        let ends: Ends = Ends::new(first, last, length, fold);
        if length <= SHORT {
            return Self::new(ends, 0, 0, false);
        }
        let penultimate: u64 = number(bytes, length - 15, 8);
        Self::new(ends, number(bytes, 8, 8), penultimate, fold)
    }

    /// The hash of `bytes`, whose outline this is. For a short string it is that of its ends.
    #[inline(always)]
    #[must_use]
    pub const fn hash(self, bytes: &[u8], seeds: &Seeds, fold: bool) -> u64 {
        let mut state: u64 = seeds.0[3];
        if bytes.len() > OUTLINED {
            state = seeds.absorb(state, bytes.len() as u128);
            let mut start: usize = 16;
            while start + 16 <= bytes.len() {
                state = seeds.absorb(state, block(bytes, start, fold));
                start += 16;
            }
        }
        let inner: u64 = mix(self.second ^ seeds.0[2], self.penultimate ^ state);
        self.ends.hash(seeds) ^ inner ^ mix(seeds.0[2], seeds.0[3])
    }

    /// Zero if the two are equal.
    #[inline(always)]
    #[must_use]
    pub const fn difference(self, other: Self) -> u64 {
        let inner: u64 = (self.second ^ other.second) | (self.penultimate ^ other.penultimate);
        self.ends.difference(other.ends) | inner
    }

    #[inline(always)]
    const fn new(ends: Ends, second: u64, penultimate: u64, fold: bool) -> Self {
        Self {
            ends,
            second: lower_case(second, fold),
            penultimate: lower_case(penultimate, fold),
        }
    }
}

/// Which bits of the first and of the last word belong to a string, by its length up to 9.
const MASKS: [[u64; 10]; 2] = {
    let mut masks: [[u64; 10]; 2] = [[u64::MAX; 10], [0; 10]];
    let mut length: usize = 0;
    while length < 8 {
        masks[0][length] = (1 << (8 * length)) - 1;
        length += 1;
    }
    masks[1][9] = !0xff;
    masks
};

/// Up to eight bytes, padded with zeros. The pieces overlap, and agree where they do.
#[inline(always)]
fn first_word(bytes: &[u8], tiny_keys: bool) -> u64 {
    let count: usize = if bytes.len() < 8 { bytes.len() } else { 8 };
    let bytes: &[u8] = bytes.split_at(count).0;
    let bits: u32 = 8 * count as u32;
    let front: u64 = u32::from_le_bytes(*head::<4>(bytes)) as u64;
    let back: u64 = u32::from_le_bytes(*tail::<4>(bytes)) as u64;
    let word: u64 = front | back.wrapping_shl(bits.wrapping_sub(32));
    match bytes {
        [.., last] if tiny_keys => {
            word | u16::from_le_bytes(*head::<2>(bytes)) as u64 | (*last as u64) << (bits - 8)
        }
        _ => word,
    }
}

/// The first `N` bytes, or zeros if there are fewer.
#[inline(always)]
fn head<const N: usize>(bytes: &[u8]) -> &[u8; N] {
    or_zeros(bytes.first_chunk::<N>(), bytes.len() >= N)
}

/// The last `N` bytes, or zeros if there are fewer.
#[inline(always)]
fn tail<const N: usize>(bytes: &[u8]) -> &[u8; N] {
    or_zeros(bytes.last_chunk::<N>(), bytes.len() >= N)
}

#[inline(always)]
fn or_zeros<const N: usize>(bytes: Option<&[u8; N]>, present: bool) -> &[u8; N] {
    let zeros: &[u8; N] = &[0; N];
    core::hint::select_unpredictable(present, bytes.unwrap_or(zeros), zeros)
}

/// The eight bytes from `start`, which is at most 8.
#[inline(always)]
pub(super) const fn word_at(bytes: &[u8; 16], start: usize) -> u64 {
    match chunk::<8>(bytes, start) {
        Some(word) => u64::from_le_bytes(*word),
        None => 0,
    }
}
