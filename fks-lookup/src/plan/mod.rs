//! A table's plan as data, and the lookups that follow from it.
//!
//! The solver hashes keys with these types, so it uses the steps that the emitted code will. At
//! run time they serve the lookups that have no function of their own: those of keys that are not
//! strings, those of spans, and those in a `const` context, where no function pointer can be called.

mod classic;
mod constants;
mod fields;
mod filter;
mod index;
mod numbers;
mod span;
mod string_hash;
mod strings;

pub use classic::{CarterWegman, Classic, Reduction};
pub use fields::{Element, Fields, Sink, digest};
pub use filter::{FilterHash, FilterLayout, FilterPlan};
pub use index::{Hash, Index, Pilots, SlotFunction};
pub use numbers::{Bits, BlockOffsets, Numbers};
pub use span::Masks;
pub use string_hash::{Case, FOUR_WORDS_LEN, Strength, StringHash, TWO_WORDS_LEN};
pub use strings::{Finder, KeyRanges, KeyText, StringLookups, StringTable};
