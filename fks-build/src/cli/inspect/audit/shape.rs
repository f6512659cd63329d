//! The shape of a line. In a table, every line has the same, and none has another format's syntax.

use std::collections::{BTreeMap, BTreeSet};

use crate::error::Tally;
use crate::select::hex;
use crate::select::range::is_range;

/// What sets one kind of key apart from another.
const MARKS: [char; 8] = [' ', '/', ':', ';', ',', '|', '#', '%'];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Shape {
    is_indented: bool,
    is_number: bool,
    marks: [bool; MARKS.len()],
}

impl Shape {
    /// The shape of `line`, whose key is `key`. `None` if that is syntax, as `[colours]`, `red=1`,
    /// `<name>`, `f(x)` and `Name:` are. `is_hex` says that the file's numbers are hexadecimal.
    pub(super) fn of(line: &str, key: &str, is_hex: bool) -> Option<Self> {
        let is_entity = key.starts_with('&');
        let is_syntax = key.contains(['=', '<', '>', '{', '}', '(', '"', '\t'])
            || key.contains("  ")
            || key.starts_with(['[', '|'])
            || (key.ends_with([',', ':', ';']) && !is_entity);
        let is_decimal = key.bytes().all(|byte| byte.is_ascii_digit());
        let is_number = is_decimal || is_range(key) || (is_hex && hex::numbers(key).is_ok());
        (!is_syntax).then(|| Self {
            // Spaces before a number only line it up to the right.
            is_indented: line.starts_with('\t') || (line.starts_with(' ') && !is_decimal),
            is_number,
            marks: MARKS.map(|mark| key.contains(mark) && !is_number && !is_entity),
        })
    }
}

/// The least of the commonest items.
pub(super) fn commonest<T: Ord>(items: impl Iterator<Item = T>) -> Option<T> {
    let mut counts = BTreeMap::new();
    items.for_each(|item| *counts.entry(item).or_insert(0_usize) += 1);
    (counts.into_iter().rev().max_by_key(|&(_, count)| count)).map(|(item, _)| item)
}

/// Counts the lines that are syntax, or are not of the commonest shape.
pub(super) fn odd_lines(shapes: &[(u32, Option<Shape>)]) -> Tally {
    let usual = commonest(shapes.iter().filter_map(|&(_, shape)| shape));
    let is_odd = |(_, shape): &&(u32, Option<Shape>)| shape.is_none() || *shape != usual;
    let odd: BTreeSet<_> = shapes
        .iter()
        .filter(is_odd)
        .map(|&(line, _)| line)
        .collect();
    Tally::from_iter(odd)
}

/// Whether a value still has its format's syntax: quotes, a comment, a variable, a bracket that a
/// later line closes, or the gap before another column.
pub(super) fn has_syntax(value: &str) -> bool {
    let is_quoted = value.len() > 1 && value.starts_with('\'') && value.ends_with('\'');
    let parts = [
        "\t", "  ", " #", " //", " ;", "/*", "${", "$(", "&#", "&amp;",
    ];
    is_quoted
        || value.starts_with(['"', '$', '{', '='])
        || value.ends_with([';', '{', '[', '('])
        || parts.iter().any(|part| value.contains(part))
}

/// Whether `cell` has an escape such as `\u00e9`, or a `\` that joins it to the next line.
pub(super) fn has_escape(cell: &str) -> bool {
    cell.len() > 1 && cell.contains('\\')
}
