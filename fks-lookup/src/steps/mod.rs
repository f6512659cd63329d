//! The steps of a lookup. Each is a small function with one job.
//!
//! The generator places keys with these steps, and writes for each table a function that calls
//! the ones it needs. Standalone files and the derive name no crate, so they get a copy of those
//! steps' text, found by name. For that to work, a step keeps to these rules:
//!
//! - It has no blank line inside, and a blank line before and after.
//! - It names only other steps, the prelude, and paths that start with `core::`.
//! - It compiles in every edition.
//! - It cannot panic. A read past the end of an array gives zeros.
//! - Unless it is `#[cold]`, it is `#[inline(always)]`, so that its constant arguments fold at
//!   `opt-level = "z"` too, and so that unoptimised code pays for no call.

// `if let .. && let ..` needs edition 2024.
#![allow(clippy::collapsible_if)]

mod answer;
mod bits;
mod case;
mod classic;
mod filter;
mod folding;
mod hash;
mod load;
mod long;
mod packed;
mod perfect;
mod prefix;
mod ranges;
mod run;
mod sequence;
mod slot;
mod span;
mod text;
mod words;

pub use answer::*;
pub use bits::*;
pub use case::*;
pub use classic::*;
pub use filter::*;
pub use folding::*;
pub use hash::*;
pub use load::*;
pub use long::*;
pub use packed::*;
pub use perfect::*;
pub use prefix::*;
pub use ranges::*;
pub use run::*;
pub use sequence::*;
pub use slot::*;
pub use span::*;
pub use text::*;
pub use words::*;
