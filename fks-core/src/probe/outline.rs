//! Reads a string as two or four words, with no branch on its length.
//!
//! The length of the next token is as hard to predict as a coin, and a wrong guess costs more
//! than a whole lookup. So a load that does not fit is pointed at zeros instead of being skipped.

use super::hash::difference;
use super::packed::{number, word};
use super::shape::{NARROW, Shape};

/// The two ends of a string. Two words hold all of a string of up to 15 bytes, and four all of
/// one of up to 31. A longer string differs from those in its length byte, up to 255 bytes.
///
/// Each end is as long as the widest load that fits and is needed, so no word is ever shifted by
/// a variable count:
///
/// | Length | 1 | 2 to 3 | 4 to 8 | 9 to 12 | 13 to 15 | 16 to 31, if wide |
/// |---|---|---|---|---|---|---|
/// | Bytes from the start | 1 | 1 | 4 | 4 | 7 | 15 |
/// | Bytes from the end | 0 | 2 | 4 | 8 | 8 | 16 |
#[derive(Clone, Copy)]
pub struct Outline {
    /// The low byte of the length, and above it the bytes from the start.
    pub first: u64,
    /// The bytes from the end, at the top of the word.
    pub last: u64,
    /// The eight bytes after those of `first`.
    pub second: u64,
    /// The eight bytes before those of `last`.
    pub penultimate: u64,
}

impl Outline {
    /// Reads any string, with branches: the form that `const` allows.
    #[inline(always)]
    #[must_use]
    pub const fn spell(bytes: &[u8], wide: bool) -> Self {
        let length: usize = bytes.len();
        let (front, back): (usize, usize) = ends(length);
        let long: bool = wide && length > NARROW;
        Self {
            first: number(bytes, 0, front) << 8 | length as u8 as u64,
            last: number(bytes, length - back, back) << ((64 - 8 * back) % 64),
            second: if long { number(bytes, 7, 8) } else { 0 },
            penultimate: if long {
                number(bytes, length - 16, 8)
            } else {
                0
            },
        }
    }

    /// Reads a string of 1 to 255 bytes. The loads overlap, and agree where they do.
    #[inline(always)]
    pub(super) fn read(bytes: &[u8], shape: Shape) -> Self {
        let (mut first, mut last): (u64, u64) = (0, 0);
        if shape.shortest < 4 {
            first |= bytes[0] as u64;
            last |= (u16::from_le_bytes(*tail::<2>(bytes)) as u64) << 48;
        }
        if shape.shortest < 13 {
            first |= u32::from_le_bytes(*head::<4>(bytes)) as u64;
            last |= (u32::from_le_bytes(*tail::<4>(bytes)) as u64) << 32;
        }
        if shape.longest >= 9 {
            last |= word(tail::<9>(bytes), 1);
        }
        if shape.longest >= 13 {
            first |= word(head::<13>(bytes), 0);
        }
        Self {
            first: first << 8 | bytes.len() as u64,
            last,
            second: if shape.wide {
                word(head::<16>(bytes), 7)
            } else {
                0
            },
            penultimate: if shape.wide {
                word(tail::<16>(bytes), 0)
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
        let long: u64 = if shape.wide { MASKS[2][row] } else { 0 };
        Self {
            first: word(front, 0) << 8 & MASKS[0][row] | length as u64,
            last: word(back, back.len() - 8) & MASKS[1][row],
            second: if shape.wide { word(front, 7) & long } else { 0 },
            penultimate: if shape.wide { word(back, 0) & long } else { 0 },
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

/// How many bytes of a string of this length are in `first`, and how many in `last`.
#[inline(always)]
const fn ends(length: usize) -> (usize, usize) {
    match length {
        0 => (0, 0),
        1 => (1, 0),
        2..=3 => (1, 2),
        4..=8 => (4, 4),
        9..=12 => (4, 8),
        _ => (7, 8),
    }
}

/// By length, the bits that belong to a string: of `first`, of `last`, and of the other two.
const MASKS: [[u64; 32]; 3] = {
    let mut masks: [[u64; 32]; 3] = [[0; 32]; 3];
    let mut length: usize = 1;
    while length < 32 {
        let full: Outline = Outline::spell([0xff; 32].split_at(length).0, true);
        masks[0][length] = full.first & !0xff;
        masks[1][length] = full.last;
        masks[2][length] = full.second;
        length += 1;
    }
    masks
};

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
