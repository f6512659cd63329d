//! Quotes that do not do what the author of a row meant.

use super::rows::{Delimiter, Row};
use crate::read::Log;
use crate::read::options::{DELIMITER, PATTERN};

/// Quotation marks that protect no delimiter: each opening mark with its closing mark.
const OTHER_QUOTES: [(char, char); 3] = [('\'', '\''), ('‘', '’'), ('“', '”')];

/// Reports what is wrong with the quotes of `row`, and returns whether its cells can be trusted.
pub(super) fn check(row: &Row<'_>, delimiter: Delimiter<'_>, log: &mut Log) -> bool {
    let as_text = || {
        let lines = crate::read::Format::Lines.option();
        format!("if quotes are plain text in this file, give {lines} and {DELIMITER}")
    };
    if !row.is_well_quoted {
        let message = format!(
            "a quote in this row is not closed, or is out of place; {}; otherwise start a quoted \
             cell right after the delimiter, and double each quote inside it, as in \
             \"say \"\"no\"\"\"",
            as_text()
        );
        log.error(row.line, message);
    } else if holds_rows(row, delimiter) {
        let message = format!(
            "a quote in this row takes the next lines into its cell; {}, or else write a cell that \
             is one quote as \"\"\"\"",
            as_text()
        );
        log.warning(row.line, message);
    } else if splits_quotation(row) {
        let message = format!(
            "a quotation was split in {{}}, because only double quotes protect a delimiter; if it \
             is one cell, read the file with {PATTERN}"
        );
        log.tally_warning(row.line, "row", &message);
    }
    row.is_well_quoted
}

/// Whether a cell that is only a quote has paired with another, some rows further down.
#[cfg_attr(not(feature = "csv"), expect(unused_variables))]
fn holds_rows(row: &Row<'_>, delimiter: Delimiter<'_>) -> bool {
    match delimiter {
        #[cfg(feature = "csv")]
        Delimiter::Csv(byte) => {
            let ends = [char::from(byte), '\n'];
            (row.cells.iter())
                .any(|cell| cell.starts_with(ends) && ends.iter().all(|&end| cell.contains(end)))
        }
        _ => false,
    }
}

/// Whether a quotation opens in one cell and closes in a later one, as `'>='` does around `=`.
pub(super) fn splits_quotation(row: &Row<'_>) -> bool {
    OTHER_QUOTES.into_iter().any(|(open, close)| {
        let opens = |cell: &str| {
            cell.strip_prefix(open)
                .is_some_and(|rest| !rest.contains(close))
        };
        let mut cells = row.cells.iter();
        cells.any(|cell| opens(cell)) && cells.any(|cell| cell.ends_with(close))
    })
}
