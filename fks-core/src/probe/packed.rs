//! Numbers stored in a byte string, which rustc reads far sooner than a token for each.

use super::load::{chunk, word};

/// Little-endian numbers of one to four bytes each.
///
/// `8 - 2 * width` bytes of padding follow them, so that one load fetches two neighbours.
#[derive(Clone, Copy)]
pub struct Packed<'a> {
    bytes: &'a [u8],
    width: u8,
    mask: u32,
}

impl<'a> Packed<'a> {
    /// Views `bytes` as numbers of `width` bytes.
    #[must_use]
    pub const fn new(bytes: &'a [u8], width: u8) -> Self {
        let mask: u32 = u32::MAX >> (32 - 8 * width as u32);
        Self { bytes, width, mask }
    }

    /// The number at `position`, which must exist.
    #[inline(always)]
    #[must_use]
    pub const fn get(&self, position: usize) -> usize {
        let bytes: [u8; 4] = *chunk(self.bytes, position * self.width as usize);
        (u32::from_le_bytes(bytes) & self.mask) as usize
    }

    /// The same where the numbers are known to have one byte.
    #[inline(always)]
    pub(super) const fn byte(&self, position: usize) -> usize {
        chunk::<1>(self.bytes, position)[0] as usize
    }

    /// The numbers at `position` and after it, which must both exist.
    #[inline(always)]
    #[must_use]
    pub const fn pair(&self, position: usize) -> (usize, usize) {
        let both: u64 = word(self.bytes, position * self.width as usize);
        let next: u32 = (both >> (8 * self.width)) as u32;
        (
            (both as u32 & self.mask) as usize,
            (next & self.mask) as usize,
        )
    }
}
