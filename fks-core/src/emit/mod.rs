//! Writes a table as Rust. Every front end comes through here.

mod arrays;
mod code;
mod constants;
mod expression;
#[cfg(feature = "files")]
mod file;
mod filter;
mod keywords;
pub(crate) mod literal;
mod lookup;
mod methods;
mod packed;
mod ranges;
mod steps;
pub(crate) mod template;

pub use constants::solve_constants;
pub use expression::{RangeCheck, range_checks, set_expression};
#[cfg(feature = "files")]
pub use file::{Content, ItemOptions, Module};
pub use filter::{fingerprints_expression, key_type_expression};
pub use keywords::{
    Derive, DerivedItem, ENUM_COMMENT, Keywords, OtherVariant, Variant, WordStorage,
    derived_keywords, placeholder,
};
pub use literal::{character, string};
pub use packed::{packed_expression, packed_ranges};
pub use ranges::range_set_expression;
