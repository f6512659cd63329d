//! The sizes past which input is refused.

/// The most bytes in one file.
pub(crate) const FILE_BYTES: u64 = 1 << 30;

/// The most keys in one table.
pub(crate) const KEYS: usize = 10_000_000;

/// The most bytes in one key.
pub(crate) const KEY_BYTES: usize = 65_535;

/// The deepest nesting of a JSON document, a Rust expression or a Rust type.
#[cfg(any(feature = "json", feature = "expressions"))]
pub(crate) const NESTING: usize = 128;

/// The most bytes in one Rust expression or type, whose tokens take many times that in memory.
#[cfg(feature = "expressions")]
pub(crate) const CODE_BYTES: usize = 1 << 20;

/// Reading stops after this many errors, so that a wrong file cannot fill the memory with them.
pub(crate) const ERRORS: usize = 10_000;

/// A file's warnings past this many are only counted.
pub(crate) const WARNINGS: usize = 50;
