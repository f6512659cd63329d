//! The generator of fks: keys in, Rust out. Depend on `fks` or `fks-build`: nothing here is a
//! stable interface.
//!
//! The macros and the builder use only [`generate`]. They hand it keys and options, and it works in
//! four stages:
//!
//! 1. [`check`](fn@generate::check) finds every mistake, and names a key by its position.
//! 2. The solver searches for a layout, from a fixed seed and within a bound.
//! 3. The keys are laid out in arrays, and each is looked up in the finished
//!    [`Table`](generate::Table) by the code that a user's program will run. A
//!    [`FilterTable`](generate::FilterTable) and a [`RangeTable`](generate::RangeTable) have layouts
//!    of their own.
//! 4. [`emit`](generate::emit) writes the arrays, and the steps of the lookup, as Rust.
//!
//! The feature `files` adds what only `fks-build` needs, so that the macros compile less.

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
mod order;
mod packed;
mod problem;
mod ranges;
mod solve;
#[cfg(feature = "files")]
mod statistics;
mod strings;
mod table;

pub use fks_lookup::source;
