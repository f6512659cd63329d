//! The internals of fks. Depend on `fks` or `fks-build`: nothing here is
//! a stable interface.
//!
//! - [`probe`] looks keys up. It is `no_std`, and all that a user's program links.
//! - `dynamic` (feature `alloc`) is the table that changes at run time.
//! - `generate` (feature `generate`) checks keys, finds a layout and writes it as Rust.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "generate")]
extern crate std;

#[cfg(feature = "alloc")]
pub mod dynamic;
#[cfg(feature = "generate")]
pub mod generate;
pub mod probe;
pub mod source;
