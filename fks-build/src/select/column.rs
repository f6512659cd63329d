//! Takes one column from a record.

use crate::read::column::Position;
use crate::read::tree::path;
use crate::read::{Fields, Node, Record, Value};

pub(super) use crate::read::column::NAME;

/// How the user names a record's whole value as a column.
pub(super) const VALUE: &str = "@value";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Column<'a> {
    Cells(Position),
    /// A dotted path in a tree, or one of [`NAME`] and [`VALUE`].
    Path(&'a str),
}

impl Column<'_> {
    /// `None` if the record lacks it.
    pub(super) fn get(self, record: Record<'_>) -> Option<Value> {
        let line = record.line;
        match (self, record.fields) {
            (Self::Cells(Position::One(index)), Fields::Cells(cells)) => {
                Some(Value::Cell(cells.get(index)?.as_ref().into()))
            }
            (Self::Cells(Position::From(index)), Fields::Cells(cells)) => {
                // A spreadsheet pads each row to the width of the widest.
                let end = (cells.iter().rposition(|cell| !cell.is_empty())).map_or(0, |at| at + 1);
                let rest = cells.get(index..end).unwrap_or_default().iter();
                let values = rest.map(|cell| Value::Cell(cell.as_ref().into()));
                Some(Value::list(
                    values.map(|value| Node { line, value }).collect(),
                ))
            }
            (Self::Path(path), Fields::Value(value)) => {
                follow(record, path).or_else(|| own_part(record, value, path))
            }
            _ => None,
        }
    }
}

fn follow(record: Record<'_>, path: &str) -> Option<Value> {
    let reached = path::follow(record, path);
    if !reached.dead_ends.is_empty() {
        return None;
    }
    let mut found = reached.found.iter().filter_map(|found| {
        let (line, value) = (found.line, found.value()?.clone());
        Some(Node { line, value })
    });
    if reached.is_list {
        Some(Value::list(found.collect()))
    } else {
        found.next().map(|node| node.value)
    }
}

/// A member such as `"http": 80` also counts as a row of two cells.
fn own_part(record: Record<'_>, value: &Value, path: &str) -> Option<Value> {
    let name = || Some(Value::String(str::from_utf8(record.name?).ok()?.into()));
    match path {
        NAME => name(),
        VALUE => Some(value.clone()),
        "1" if !value.is_container() => name().or_else(|| Some(value.clone())),
        "2" if !value.is_container() => record.name.map(|_| value.clone()),
        _ => None,
    }
}
