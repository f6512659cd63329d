//! What a run puts out: Rust source and the file that holds it.

pub(crate) mod file;
mod source;

#[allow(unused_imports, reason = "only the command asks for `TableKind`")]
pub(crate) use source::{TableKind, source};
