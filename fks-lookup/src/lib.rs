//! The part of fks that runs in a user's program. Depend on `fks`: nothing here is a stable
//! interface.
//!
//! - [`steps`] are the small functions that every lookup is made of.
//! - [`plan`] describes a table as data, and runs the steps that it names.
//! - [`make`] has the parts of the generator that also run at compile time, for constants as keys.
//! - [`list`] is the list of strings that a packed table gives.
//! - `unicode` (feature `unicode`) folds case.
//! - `dynamic` (feature `alloc`) is the table that changes at run time.

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "alloc")]
pub mod dynamic;
pub mod list;
pub mod make;
pub mod plan;
pub mod source;
pub mod steps;
#[cfg(feature = "unicode")]
pub mod unicode;

// Here and not in `list`, whose text is copied into files that depend on no crate.
#[cfg(feature = "serde")]
impl serde::Serialize for list::StrList {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
