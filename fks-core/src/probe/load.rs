//! Takes words out of byte strings.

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

/// Tells the compiler that the path which calls it is seldom taken.
#[cold]
#[inline]
pub(super) const fn rare() {}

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

/// The first `N` bytes, or zeros if there are fewer, chosen with no branch. `N` is at most 16.
#[inline(always)]
#[must_use]
pub fn head<const N: usize>(bytes: &[u8]) -> &[u8; N] {
    chunk(at_least::<N>(bytes), 0)
}

/// The same for the last `N` bytes.
#[inline(always)]
#[must_use]
pub fn tail<const N: usize>(bytes: &[u8]) -> &[u8; N] {
    let bytes: &[u8] = at_least::<N>(bytes);
    chunk(bytes, bytes.len() - N)
}

/// Choosing between slices leaves LLVM no branch to begin with, whereas it sometimes keeps the one
/// inside `last_chunk`.
#[inline(always)]
fn at_least<const N: usize>(bytes: &[u8]) -> &[u8] {
    // One array for every `N`, so that its address takes one register.
    const ZEROS: &[u8; 16] = &[0; 16];
    core::hint::select_unpredictable(bytes.len() >= N, bytes, &ZEROS[..N])
}
