//! Reads a string as two or four words, with no branch on its length.
//!
//! The length of the next token is as hard to predict as a coin, and a wrong guess costs more
//! than a whole lookup. So a load that does not fit is pointed at zeros instead of being skipped.

use super::hash::difference;
use super::packed::{number, word};
use super::shape::{NARROW, Shape};

/// The two ends of a string. Two words hold all of a string of up to 15 bytes, and four all of
/// one of up to 31. A longer string differs from those in its length byte, up to 255 bytes.
#[derive(Clone, Copy)]
pub struct Outline {
    /// The first eight bytes, padded with zeros.
    pub first: u64,
    /// The low byte of the length; above it, the last seven bytes of a string longer than eight.
    pub last: u64,
    /// In a wide outline of more than 15 bytes, the eight after `first`. Otherwise zero.
    pub second: u64,
    /// Likewise the eight bytes before those of `last`.
    pub penultimate: u64,
}

impl Outline {
    /// Reads any string: the definition, and the form that `const` allows.
    #[inline(always)]
    #[must_use]
    pub const fn spell(bytes: &[u8], wide: bool) -> Self {
        let length: usize = bytes.len();
        let long: bool = wide && length > NARROW;
        Self {
            first: number(bytes, 0, if length < 8 { length } else { 8 }),
            last: with_length(
                if length > 8 {
                    word(bytes, length - 8)
                } else {
                    0
                },
                length,
            ),
            second: if long { word(bytes, 8) } else { 0 },
            penultimate: if long { word(bytes, length - 15) } else { 0 },
        }
    }

    /// Reads a string of 1 to 255 bytes.
    #[inline(always)]
    pub(super) fn read(bytes: &[u8], shape: Shape) -> Self {
        let last: u64 = if shape.longest > 8 {
            word(tail::<9>(bytes), 1)
        } else {
            0
        };
        Self {
            first: first_word(bytes, shape),
            last: with_length(last, bytes.len()),
            second: if shape.wide {
                word(head::<16>(bytes), 8)
            } else {
                0
            },
            penultimate: if shape.wide {
                word(tail::<16>(bytes), 1)
            } else {
                0
            },
        }
    }

    /// Reads `source[start..end]`, of 1 to 255 bytes, through windows of `N` bytes.
    #[inline(always)]
    #[track_caller]
    pub(super) fn of_span<const N: usize>(
        source: &[u8],
        start: usize,
        end: usize,
        shape: Shape,
    ) -> Self {
        if end <= source.len() && end >= N && start <= source.len() - N {
            let (front, back): (&[u8], &[u8]) = (&source[start..][..N], &source[end - N..end]);
            return Self::mask(front, back, end.wrapping_sub(start), shape);
        }
        at_the_edge();
        Self::read(&source[start..end], shape)
    }

    /// Reads a string of up to 255 bytes from the window that starts with it and the one that
    /// ends with it, whatever those hold beyond it. Each has 8 bytes, or 16 for a wide outline.
    #[inline(always)]
    pub(super) const fn mask(front: &[u8], back: &[u8], length: usize, shape: Shape) -> Self {
        // Past 31 bytes the row is the wrong one, but such a string misses on its length.
        let row: usize = length % 32;
        let last: u64 = if shape.longest > 8 {
            word(back, back.len() - 8)
        } else {
            0
        };
        let long: u64 = if shape.wide { MASKS[2][row] } else { 0 };
        Self {
            first: word(front, 0) & MASKS[0][row],
            last: last & MASKS[1][row] | length as u64,
            second: if shape.wide { word(front, 8) & long } else { 0 },
            penultimate: if shape.wide { word(back, 1) & long } else { 0 },
        }
    }

    /// Zero if the two are equal, in any case if `fold` is set.
    #[inline(always)]
    pub(super) const fn difference(self, key: Self, fold: bool) -> u64 {
        difference(self.first, key.first, fold)
            | difference(self.last, key.last, fold)
            | difference(self.second, key.second, fold)
            | difference(self.penultimate, key.penultimate, fold)
    }
}

/// Tells the compiler which branch to lay out first.
#[cold]
#[inline]
fn at_the_edge() {}

#[inline(always)]
const fn with_length(last: u64, length: usize) -> u64 {
    last & !0xff | length as u8 as u64
}

/// By length, the bits that belong to a string: of `first`, of `last`, and of the other two.
const MASKS: [[u64; 32]; 3] = {
    let mut masks: [[u64; 32]; 3] = [[0; 32]; 3];
    let mut length: usize = 1;
    while length < 32 {
        masks[0][length] = masks[0][length - 1] << 8 | 0xff;
        masks[1][length] = if length > 8 { !0xff } else { 0 };
        masks[2][length] = if length > NARROW { u64::MAX } else { 0 };
        length += 1;
    }
    masks
};

/// At `n + 4`, the factor that moves a byte to position `n`. On x86-64 a shift by a variable
/// count takes more instructions than this multiplication does.
const PLACES: [u64; 12] = [
    0,
    0,
    0,
    0,
    1,
    1 << 8,
    1 << 16,
    1 << 24,
    1 << 32,
    1 << 40,
    1 << 48,
    1 << 56,
];

/// Up to eight bytes, padded with zeros. The pieces overlap, and agree where they do.
#[inline(always)]
fn first_word(bytes: &[u8], shape: Shape) -> u64 {
    if shape.shortest >= 8 {
        return u64::from_le_bytes(*head::<8>(bytes));
    }
    let count: usize = if bytes.len() < 8 { bytes.len() } else { 8 };
    let bytes: &[u8] = &bytes[..count];
    let mut first: u64 = 0;
    if shape.longest >= 4 {
        first |= u32::from_le_bytes(*head::<4>(bytes)) as u64;
        first |= u32::from_le_bytes(*tail::<4>(bytes)) as u64 * PLACES[count];
    }
    if shape.shortest < 4 {
        first |= u16::from_le_bytes(*head::<2>(bytes)) as u64;
        first |= bytes[count - 1] as u64 * PLACES[count + 3];
    }
    first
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
    // One array for every `N`, so that its address takes one register.
    let zeros: &[u8; N] = ZEROS.first_chunk::<N>().unwrap_or(&[0; N]);
    core::hint::select_unpredictable(present, bytes.unwrap_or(zeros), zeros)
}

const ZEROS: &[u8; 16] = &[0; 16];
