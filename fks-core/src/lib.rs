//! The generator of fks: keys in, Rust out. Depend on `fks` or `fks-build`: nothing here is a
//! stable interface.
//!
//! ```text
//! key/ ─ check ─ solve/ ─ table, strings, packed/, filter/ ─ emit/
//! ```
//!
//! [`generate`] is all that the front ends use of it.

#![forbid(unsafe_code)]
// Without `files`, a few helpers of the modules that it brings have no caller.
#![cfg_attr(not(feature = "files"), allow(dead_code, unused_imports))]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod bits;
mod check;
mod emit;
mod filter;
pub mod generate;
mod key;
mod limits;
mod numbers;
mod options;
mod packed;
mod problem;
mod ranges;
mod solve;
#[cfg(feature = "files")]
mod statistics;
mod strings;
mod table;

pub use fks_lookup::source;
