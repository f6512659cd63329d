//! What the readers of keyword files are held to.
//!
//! The readers are private to fks-build, so its sources are compiled into this crate, under the
//! names by which they know each other.

#[path = "../../fks-build/src"]
#[allow(dead_code, unused_imports, reason = "the command is left out")]
mod fks_build {
    pub(crate) mod builder;
    pub(crate) mod check;
    pub(crate) mod error;
    pub(crate) mod limits;
    pub(crate) mod messages;
    pub(crate) mod output;
    pub(crate) mod read;
    pub(crate) mod rust;
    pub(crate) mod select;
    pub(crate) mod settings;
    pub(crate) mod stack;
}

pub mod columns;
pub mod decode;
#[path = "../../fks-build/src/select/tests/document.rs"]
mod document;
pub mod gperf;
pub mod plain;
mod reading;
pub mod trees;

use fks_build::*;
use {builder::Layout, read::Format, settings::Duplicates};
