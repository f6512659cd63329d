//! Looks keys up. The generator places keys with this code, and standalone output copies it.
//!
//! The copy is these files run together without their `use` lines, in a crate of any edition.
//! So they keep each `use` on one line, import only from `super`, spell out `core::` paths, and
//! use no syntax that needs a particular edition.

// The public methods are inlined by force so that a table's options fold to constants, and the
// helpers so that the generator, which Cargo does not optimise, pays for no calls.
#![allow(clippy::inline_always)]
// `if a && let` needs edition 2024.
#![allow(clippy::collapsible_if)]

mod classic;
mod found;
mod hash;
mod index;
mod load;
mod long;
mod outline;
mod packed;
mod records;
mod search;
mod shape;
mod text;
#[cfg(feature = "unicode")]
mod unicode;

pub use classic::{CarterWegman, Classic, MERSENNE, Reduction};
pub use found::{Found, value_or};
pub use hash::{Feed, Seeds, block, letters, lower_case, mix};
pub use index::{Index, scale, slot_in_group, turned};
pub use load::{head, tail};
pub use outline::Outline;
pub use packed::Packed;
pub use records::Records;
pub use shape::{NARROW, Shape, WIDE};
pub use text::{Detour, PADDING, Route, Spelling, Text};
#[cfg(feature = "unicode")]
pub use unicode::Folded;
