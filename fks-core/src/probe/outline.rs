//! Reads a string as two or four words, with no branch on its length.
//!
//! The length of the next token is as hard to predict as a coin, and a wrong guess costs more
//! than a whole lookup. So a load that does not fit is pointed at zeros instead of being skipped.

use super::hash::difference;
use super::load::{head, number, rare, tail, word};
use super::shape::{NARROW, Shape};

/// The two ends of a string. Two words hold all of a string of up to 15 bytes, and four all of
/// one of up to 31. A longer string differs from those in its length byte, up to 255 bytes.
///
/// Each end is as long as the widest load that fits and is needed, so no word is ever shifted by
/// a variable count:
///
/// | Length | 1 | 2 to 3 | 4 to 8 | 9 to 15 | 16 to 31, if wide |
/// |---|---|---|---|---|---|
/// | Bytes from the start | 0 | 2 | 4 | 8 | 16 |
/// | Bytes from the end | 1 | 1 | 4 | 7, or 4 if no key is over 12 | 15 |
#[derive(Clone, Copy)]
pub struct Outline {
    /// The bytes from the start.
    pub first: u64,
    /// The low byte of the length, and at the top of the word the bytes from the end.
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
    pub const fn spell(bytes: &[u8], shape: Shape) -> Self {
        let length: usize = bytes.len();
        let (front, back): (usize, usize) = ends(length, shape.longest > 12);
        let long: bool = shape.wide && length > NARROW;
        Self {
            first: number(bytes, 0, front),
            last: number(bytes, length - back, back) << ((64 - 8 * back) % 64)
                | length as u8 as u64,
            second: if long { number(bytes, 8, 8) } else { 0 },
            penultimate: if long {
                number(bytes, length - 15, 8)
            } else {
                0
            },
        }
    }

    /// Reads a string of 1 to 255 bytes. The loads overlap, and agree where they do.
    #[inline(always)]
    pub(super) fn read(bytes: &[u8], shape: Shape) -> Self {
        let mut outline: Self = Self {
            first: 0,
            last: bytes.len() as u64,
            second: 0,
            penultimate: 0,
        };
        if shape.shortest < 4 {
            outline.first |= u16::from_le_bytes(*head(bytes)) as u64;
            outline.last |= (bytes[bytes.len() - 1] as u64) << 56;
        }
        if shape.longest > 3 && (shape.shortest < 9 || !shape.wide) {
            outline.first |= u32::from_le_bytes(*head(bytes)) as u64;
            outline.last |= (u32::from_le_bytes(*tail(bytes)) as u64) << 32;
        }
        if shape.longest > 8 {
            outline.first |= word(head::<9>(bytes), 0);
            if shape.longest > 12 {
                outline.last |= word(tail::<9>(bytes), 1) & !0xff;
            }
        }
        if shape.wide {
            outline.second = word(head::<16>(bytes), 8);
            outline.penultimate = word(tail::<16>(bytes), 1);
        }
        outline
    }

    /// Reads `source[start..end]`, of 1 to 31 bytes, through windows of `N` bytes.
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
            let length: usize = end.wrapping_sub(start);
            let (words, own): (Self, Self) = (
                Self::of_windows(front, back, shape),
                Self::masks(length, shape),
            );
            return Self {
                first: words.first & own.first,
                last: words.last & own.last | length as u64,
                second: words.second & own.second,
                penultimate: words.penultimate & own.penultimate,
            };
        }
        rare();
        Self::read(&source[start..end], shape)
    }

    /// Zero if this is the outline of a string of its length, in any case if the shape folds it.
    /// `front` is the 16 bytes that start with that string, and `back` those that end with it.
    #[inline(always)]
    pub(super) const fn difference(self, front: &[u8; 16], back: &[u8; 16], shape: Shape) -> u64 {
        let key: Self = Self::of_windows(front, back, shape);
        let own: Self = Self::masks(self.last as u8 as usize, shape);
        difference(self.first, key.first, shape.fold) & own.first
            | difference(self.last, key.last, shape.fold) & own.last
            | (difference(self.second, key.second, shape.fold)
                | difference(self.penultimate, key.penultimate, shape.fold))
                & own.second
    }

    /// The words of a string along with whatever lies beside it, from the window that starts with
    /// it and the one that ends with it. Each has 8 bytes, or 16 for a wide outline.
    #[inline(always)]
    const fn of_windows(front: &[u8], back: &[u8], shape: Shape) -> Self {
        Self {
            first: word(front, 0),
            last: word(back, back.len() - 8),
            second: if shape.wide { word(front, 8) } else { 0 },
            penultimate: if shape.wide { word(back, 1) } else { 0 },
        }
    }

    /// The bits of those words that belong to a string of this length.
    #[inline(always)]
    const fn masks(length: usize, shape: Shape) -> Self {
        // Past 31 bytes the row is the wrong one, but such a string misses on its length.
        let row: usize = length % 32;
        let masks: &Masks = if shape.longest > 12 {
            MASKS
        } else {
            MASKS_OF_SHORT_KEYS
        };
        let long: u64 = if shape.wide { masks[2][row] } else { 0 };
        Self {
            first: masks[0][row],
            last: masks[1][row],
            second: long,
            penultimate: long,
        }
    }
}

/// How many bytes of a string of this length are in `first`, and how many in `last`.
#[inline(always)]
const fn ends(length: usize, long_keys: bool) -> (usize, usize) {
    match length {
        0 | 1 => (0, length),
        2 | 3 => (2, 1),
        4..=8 => (4, 4),
        _ => (8, if long_keys { 7 } else { 4 }),
    }
}

/// By length, the bits that belong to a string: of `first`, of `last`, and of the other two.
type Masks = [[u64; 32]; 3];

const MASKS: &Masks = &masks(true);
const MASKS_OF_SHORT_KEYS: &Masks = &masks(false);

const fn masks(long_keys: bool) -> Masks {
    let mut masks: Masks = [[0; 32]; 3];
    let mut length: usize = 1;
    while length < 32 {
        let (front, back): (usize, usize) = ends(length, long_keys);
        masks[0][length] = ((1u128 << (8 * front)) - 1) as u64;
        masks[1][length] = !(u64::MAX >> (8 * back));
        masks[2][length] = if length > NARROW { u64::MAX } else { 0 };
        length += 1;
    }
    masks
}
