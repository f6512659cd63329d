//! Rows that are no data: titles, and the header again.

use std::borrow::Cow;
use std::iter::zip;

use super::rows::Row;
use super::shape::Shape;
use crate::read::Log;
use crate::read::options::{NO_HEADER, WHERE_NOT};

/// Warns if a row that is skipped as a title could be data.
pub(super) fn check_titles(shape: &Shape<'_>, log: &mut Log) {
    let Some(header) = &shape.header else {
        return;
    };
    let name = header
        .cells
        .get(shape.key)
        .map_or(String::new(), |cell| cell.to_lowercase());
    // A sheet that was sorted with its header has entries above it, some with empty cells.
    let has_key = |title: &Row<'_>| {
        let is_word = |cell: &Cow<'_, str>| cell.split_whitespace().count() == 1;
        title.cells.len() >= shape.width && title.cells.get(shape.key).is_some_and(is_word)
    };
    let keys = shape.titles.iter().filter(|title| has_key(title)).count();
    let could_be_data = |title: &&Row| {
        title.filled() >= header.filled()
            || (has_key(title) && (keys > 1 || title.filled() > 1))
            || title.cells.iter().any(|cell| cell.to_lowercase() == name)
    };
    for title in shape.titles.iter().filter(could_be_data) {
        let line = header.line;
        log.warning(
            title.line,
            format!(
                "this row was skipped as a title, because line {line} is the header; if it is \
                 an entry, give the columns by number with {NO_HEADER}, and leave the header out \
                 with {WHERE_NOT}"
            ),
        );
    }
}

/// Whether `row`, which has content, is an entry and not the header again. Warns if it is read as
/// one and may be none.
pub(super) fn is_entry(row: &Row<'_>, shape: &Shape<'_>, log: &mut Log) -> bool {
    let doubt = if shape
        .titles
        .first()
        .is_some_and(|title| title.line == row.line)
    {
        "is a title"
    } else if !repeats_header(row, shape) {
        return true;
    } else if shape.width == 1 {
        "only repeats the header"
    } else if shape.titles.is_empty() {
        log.warning(
            row.line,
            "this row was skipped, because it repeats the header",
        );
        return false;
    } else {
        let message = format!(
            "this row repeats the header; leave it out with {WHERE_NOT}, and any title above it too"
        );
        log.error(row.line, message);
        return false;
    };
    let message =
        format!("this row was read as a key; if it {doubt}, leave it out with {WHERE_NOT}");
    log.warning(row.line, message);
    true
}

fn repeats_header(row: &Row<'_>, shape: &Shape<'_>) -> bool {
    match &shape.header {
        None => false,
        // One cell is weak evidence: `KEY` is a fair keyword under the header `key`.
        Some(header) if shape.width == 1 => header.cells == row.cells,
        Some(header) => {
            row.cells.len() == shape.width
                && zip(&header.cells, &row.cells)
                    .all(|(name, cell)| name.eq_ignore_ascii_case(cell))
        }
    }
}
