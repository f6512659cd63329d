//! Numbers stored in a byte string, which rustc reads far sooner than a token for each.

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

/// The `N` bytes from `start`, which must exist.
#[inline(always)]
pub(super) const fn chunk<const N: usize>(bytes: &[u8], start: usize) -> &[u8; N] {
    if let Some((so_far, _)) = bytes.split_at_checked(start + N) {
        if let Some(chunk) = so_far.last_chunk::<N>() {
            return chunk;
        }
    }
    damaged()
}

/// The eight bytes from `start`, which must exist, as a little-endian number.
#[inline(always)]
pub(super) const fn word(bytes: &[u8], start: usize) -> u64 {
    u64::from_le_bytes(*chunk(bytes, start))
}

/// Where a read outside a table's arrays would end. No query leads here: every slot holds an
/// entry, and every array is padded. Answering "miss" instead would slow the path that is taken.
#[cold]
#[inline(never)]
pub(super) const fn damaged() -> ! {
    core::panic!("this table was changed after fks made it; generate it again")
}

/// The `count` bytes from `start` as a little-endian number. `count` is at most 8.
#[inline(always)]
pub(super) const fn number(bytes: &[u8], start: usize, mut count: usize) -> u64 {
    let mut value: u64 = 0;
    while count > 0 {
        count -= 1;
        value = value << 8 | bytes[start + count] as u64;
    }
    value
}
