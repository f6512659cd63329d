//! What a run puts out: Rust source and the file that holds it.

pub(crate) mod file;
mod source;

#[cfg_attr(
    not(feature = "cli"),
    allow(unused_imports, reason = "only the command asks")
)]
pub(crate) use source::TableKind;
pub(crate) use source::source;
