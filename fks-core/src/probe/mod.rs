//! Looks keys up. The generator places keys with this code, and standalone output copies it.
//!
//! The copy is these files run together without their `use` lines, in a crate of any edition.
//! So they keep each `use` on one line, import only from `super`, spell out `core::` paths, and
//! use no syntax that needs a particular edition.

// The public methods are inlined by force so that a table's options fold to constants, and the
// helpers so that the generator, which Cargo does not optimise, pays for no calls.
#![allow(clippy::inline_always)]

mod classic;
mod found;
mod hash;
mod index;
mod packed;
mod text;
#[cfg(feature = "unicode")]
mod unicode;
mod word;

pub use classic::{CarterWegman, Classic, MERSENNE, Reduction};
pub use found::Found;
pub use hash::{Feed, Seeds, block, lower_case, mix};
pub use index::{Index, scale, slot_in_bucket};
pub use packed::Packed;
pub use text::{Detour, PADDING, Spelling, Text};
#[cfg(feature = "unicode")]
pub use unicode::Folded;
pub use word::{Ends, Outline, SHORT, Shape};
