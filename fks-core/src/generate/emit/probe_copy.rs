//! The probe's source as the body of one module, for output that depends on no crate.

use std::string::String;

use crate::source::{COMMON, TEXT};

/// Appends the probe, indented one step. `strings` adds what only tables of strings need, and
/// `comments` keeps the comments.
pub(super) fn write(strings: bool, comments: bool, source: &mut String) {
    let text: &[&str] = if strings { &TEXT } else { &[] };
    let mut gap: bool = false;
    for line in COMMON
        .iter()
        .chain(text)
        .flat_map(|file: &&str| file.lines())
    {
        let is_comment: bool = line.trim_start().starts_with("//");
        if line.starts_with("//!") || line.starts_with("use ") || (is_comment && !comments) {
            continue;
        }
        if line.is_empty() {
            gap = !source.ends_with("{\n");
            continue;
        }
        source.extend([if gap { "\n    " } else { "    " }, line, "\n"]);
        gap = false;
    }
}
