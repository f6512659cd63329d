//! The internals of [fks](https://docs.rs/fks). Depend on `fks` or `fks-build`: nothing here is
//! a stable interface.
//!
//! - [`probe`] looks keys up. It is `no_std`, and all that a user's program links.
//! - `generate` (feature `generate`) checks keys, finds a layout and writes it as Rust.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "generate")]
extern crate std;

#[cfg(feature = "generate")]
pub mod generate;
pub mod probe;
pub mod source;
