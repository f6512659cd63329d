//! What reading a file gives.

use super::Source;
use crate::error::Diagnostic;

/// A keyword file as read.
#[derive(Debug)]
pub(crate) struct Document {
    pub(crate) source: Source,
    /// The good entries in the file's order, repeated keys included. All have a value, or none.
    pub(crate) records: Vec<Record>,
    /// Whether the file asks for it, with gperf's `%ignore-case`.
    pub(crate) ignore_ascii_case: bool,
    pub(crate) warnings: Vec<Diagnostic>,
    /// Unless this is empty, `records` is incomplete: good for finding more errors, not for a
    /// table.
    pub(crate) errors: Vec<Diagnostic>,
}

/// One entry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Record {
    /// UTF-8, unless it comes from gperf input or a `b"..."` key.
    pub(crate) key: Vec<u8>,
    pub(crate) value: Option<Value>,
    /// Where the entry starts, counted from 1.
    pub(crate) line: u32,
}

/// What a file gives as the value of a key.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    /// Exactly one Rust expression, free of comments.
    Code(String),
    /// Data from a CSV or TSV cell or a gperf field.
    Cell(String),
    /// The value of a member of a JSON object.
    #[cfg_attr(
        not(feature = "json"),
        allow(dead_code, reason = "spares every match a `cfg`")
    )]
    Json(Json),
}

/// A JSON value, nested no deeper than the limit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    not(feature = "json"),
    allow(dead_code, reason = "spares every match a `cfg`")
)]
pub(crate) enum Json {
    Null,
    Bool(bool),
    /// Exactly as written.
    Number(String),
    String(String),
    Array(Vec<Json>),
    /// In the file's order, with distinct names.
    Object(Vec<(String, Json)>),
}
