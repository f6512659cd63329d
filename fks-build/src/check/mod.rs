//! Gives keys and values their Rust types, and checks all that will be pasted into code.

mod duplicates;
mod entries;
mod gather;
pub(crate) mod item;
pub(crate) mod key_type;
pub(crate) mod keys;
mod memory;
pub(crate) mod names;
pub(crate) mod ranges;
mod report;
pub(crate) mod scalar;
pub(crate) mod values;
pub(crate) mod variants;

#[cfg(feature = "cli")]
pub(crate) use entries::Solved;
pub(crate) use entries::{AnyTable, Entries};
pub(crate) use memory::Memory;
pub(crate) use report::Report;
