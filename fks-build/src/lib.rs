//! Perfect-hash tables from keyword files, for build scripts and the command line.

#![forbid(unsafe_code)]

mod error;
mod limits;
mod read;
mod rust;

pub use error::{Diagnostic, Error};
pub use read::Format;
