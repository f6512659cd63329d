//! The sizes past which input is refused.

#![allow(dead_code, reason = "some formats are behind features")]

/// The most bytes in one file.
pub(crate) const FILE_BYTES: u64 = 1 << 30;

/// The most keys in one table.
pub(crate) const KEYS: usize = fks_core::generate::MAX_KEYS;

/// The most bytes in one key.
pub(crate) const KEY_BYTES: usize = fks_core::generate::MAX_KEY_BYTES;

/// The most bytes in all the keys of one table.
pub(crate) const ALL_KEY_BYTES: usize = 1 << 30;

/// The deepest nesting of a document, a Rust expression or a Rust type.
pub(crate) const NESTING: usize = 128;

/// The most bytes in one Rust expression or type, whose tokens take many times that in memory.
pub(crate) const CODE_BYTES: usize = 1 << 20;

/// Reading stops after this many errors, so that a wrong file cannot fill the memory with them.
pub(crate) const ERRORS: usize = 10_000;

/// A file's warnings past this many are only counted.
pub(crate) const WARNINGS: usize = 50;

/// The most values in YAML, or outermost values in JSON, unless the file has `BYTES_PER_VALUE` for each.
pub(crate) const VALUES: usize = 4_000_000;

/// Ten million distinct keys need more than this each, so they pass.
pub(crate) const BYTES_PER_VALUE: usize = 6;

/// The most bytes of TOML, whose parser can take 72 for each.
pub(crate) const TOML_BYTES: usize = 8 << 20;

/// The most bytes of YAML.
pub(crate) const YAML_BYTES: usize = 16 << 20;

/// The most commas and opening brackets in TOML or YAML, and in TOML dots.
pub(crate) const TOML_YAML_MARKS: usize = 500_000;

/// The most bytes that the copies of values may take when a list of keys shares them.
pub(crate) const COPIED_BYTES: usize = 64 << 20;
