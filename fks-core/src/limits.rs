//! The limits that the options, the checks and the solver share.

/// The most keys in a table.
pub const MAX_KEYS: usize = 10_000_000;

/// The most bytes in a key.
pub const MAX_KEY_BYTES: usize = u16::MAX as usize;

/// The most fields in a tuple.
pub const MAX_TUPLE_FIELDS: usize = 12;

/// The most bytes in all the keys of a table, so that an offset fits in 32 bits with a sign.
pub(crate) const MAX_TOTAL_BYTES: u64 = 1 << 30;

/// The most keys in the layout `flat`, whose slots then take 4 MiB.
pub(crate) const MAX_FLAT_KEYS: usize = 4096;

/// The most keys in the layout `sieve`, whose search is cubic at worst.
pub(crate) const MAX_SIEVE_KEYS: usize = 1024;

/// The most bits in a fingerprint. The other half of the hash places the key.
pub(crate) const MAX_FINGERPRINT_BITS: u32 = 32;
