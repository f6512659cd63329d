//! A sheet is rows of cells: CSV and TSV as spreadsheets export them, or text that `--delimiter`
//! splits.

pub(crate) mod delimiter;
mod quotes;
mod rows;
mod sample;
mod shape;
mod titles;
mod totals;

use super::column::Position;
use super::options::{COMMENT, DELIMITER, PATTERN, WHERE_NOT};
use super::{Fields, Log, Options, Reader, Record, Schema, Sink};
use crate::error::Tally;
use shape::Shape;
use totals::Totals;

pub(crate) use rows::{Delimiter, Row, Rows};
pub(crate) use sample::Sample;

/// After this many rows of another width, the last cells are plainly optional, and more such rows
/// are only counted.
const UNEVEN_ROWS_SHOWN: usize = 3;

pub(super) fn read(
    text: &str,
    reader: Reader,
    options: &Options,
    sink: &mut dyn Sink,
    log: &mut Log,
) {
    let found = delimiter::body(text, reader, options)
        .and_then(|body| Ok((shape::find(Sample::all(&body), options, log)?, body)));
    let (shape, body) = match found {
        Ok(found) => found,
        Err(problem) => return super::report(problem, log),
    };
    titles::check_titles(&shape, log);
    let header = shape.header.iter().flat_map(|header| &header.cells);
    let names: Vec<_> = header.map(ToString::to_string).collect();
    let (names, width) = (&names, shape.widest);
    let header_line = shape.header.as_ref().map(|header| header.line);
    let schema = Schema::Cells {
        names,
        width,
        header_line,
    };
    if sink.start(schema, log).is_break() {
        return;
    }
    let taken: Vec<_> = (options.columns())
        .filter_map(|column| Position::find(column, names).ok()?)
        .collect();
    // Rows differ in length by design where they end in a list, or in words.
    let is_list = |position: &Position| matches!(position, Position::From(_));
    let is_ragged = shape.delimiter == Delimiter::Space || taken.iter().any(is_list);
    let is_taken = |&index: &usize| index == shape.key || taken.iter().any(|at| at.contains(index));
    let (mut uneven, mut totals) = (Tally::default(), Totals::default());
    let header_line = header_line.unwrap_or(0);
    for row in Rows::new(body.text, body.first_line, shape.delimiter) {
        let (line, name, fields) = (row.line, None, Fields::Cells(&row.cells));
        let record = Record { line, name, fields };
        if log.is_stopped() {
            return;
        }
        // A bad quote in a title harms nothing, as the header was found after it.
        if line < header_line || !quotes::check(&row, shape.delimiter, log) || line == header_line {
            continue;
        }
        if row.filled() == 0 {
            if shape.width == 1 && row.cells.len() > 1 {
                let message = format!(
                    "this row was skipped as empty; if it is a key, give another {DELIMITER}"
                );
                log.warning(line, message);
            }
            continue;
        }
        // A long row may fail a condition only because its cells have moved.
        if (is_ragged || row.cells.len() <= shape.width) && !sink.keeps(record) {
            totals.add(&row, None);
        } else if titles::is_entry(&row, &shape, log)
            && (is_ragged || check_width(&row, &shape, &mut uneven, log))
        {
            check_first_cell(&row, &shape, log);
            if row.lost_spaces.iter().any(is_taken) {
                let message = format!(
                    "a no-break space or the like was trimmed from a key or a value in {{}}; to \
                     keep it, read the file with {PATTERN}, or put the cell in double quotes"
                );
                log.tally_warning(line, "row", &message);
            }
            totals.add(&row, row.cells.get(shape.key).map(AsRef::as_ref));
            sink.record(record, log);
        }
    }
    totals.finish(log);
    if let Some(rows) = uneven
        .describe("row")
        .filter(|_| uneven.count() > UNEVEN_ROWS_SHOWN)
    {
        log.file_warning(format!(
            "the number of cells is not {} in {rows}",
            shape.width
        ));
    }
}

/// Reports a row with too many or too few cells, and returns whether it can still be read.
fn check_width(row: &Row<'_>, shape: &Shape<'_>, uneven: &mut Tally, log: &mut Log) -> bool {
    let mut warn = |message, log: &mut Log| {
        uneven.add(row.line);
        if uneven.count() <= UNEVEN_ROWS_SHOWN {
            log.warning(row.line, message);
        }
    };
    let (cells, width) = (row.cells.len(), shape.width);
    if cells < width {
        let message = format!(
            "this row has only {cells} of {width} cells; if it is no entry, leave it out with \
             {WHERE_NOT}"
        );
        warn(message, log);
    } else if row.cells[width..].iter().any(|cell| !cell.is_empty()) {
        let message = format!(
            "this row has {cells} cells where {width} were expected; take the last cells as a list \
             with a column such as `{width}..`, split the row with {PATTERN}, or put a cell that \
             holds the delimiter in double quotes"
        );
        if shape.header.is_some() {
            log.error(row.line, message);
            return false;
        }
        warn(message, log);
    }
    true
}

/// Warns about a row that may be a comment or a `sep=` line.
fn check_first_cell(row: &Row<'_>, shape: &Shape<'_>, log: &mut Log) {
    let first = row.cells.first().map_or("", |cell| cell);
    let is_comment = |marker: &str| match first.strip_prefix(marker) {
        Some("") => shape.delimiter == Delimiter::Space && row.cells.len() > shape.width,
        Some(rest) => rest.starts_with(' ') || rest.starts_with(marker),
        None => false,
    };
    if let Some(marker) = ["#", "//"].into_iter().find(|marker| is_comment(marker)) {
        let message = format!(
            "this row was read as data; if `{marker}` starts a comment, give it to {COMMENT}"
        );
        log.warning(row.line, message);
    }
    if row.line == 1 && first.to_ascii_lowercase().starts_with("sep=") {
        let message = format!(
            "this row was read as a key; to declare the delimiter, write `sep=` and one ASCII \
             character alone on the line, or give {DELIMITER} and drop the row with {WHERE_NOT}"
        );
        log.warning(row.line, message);
    }
}
