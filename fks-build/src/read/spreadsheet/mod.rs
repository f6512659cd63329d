//! CSV and TSV, as spreadsheets export them.

mod rows;
mod shape;

use std::iter::zip;

use super::collector::Collector;
use super::{Options, Value};
use rows::{Row, Rows};
use shape::{Sample, Shape};

/// Reads `text`, whose cells are separated by one of `delimiters` unless a `sep=` line says
/// otherwise.
pub(super) fn read(
    text: &str,
    delimiters: &[u8],
    options: &Options,
    collector: &mut Collector<'_>,
) {
    let (delimiters, text, first_line): (&[u8], &str, u32) = match split_declaration(text) {
        Some((declared, rest, line)) => (declared, rest, line + 1),
        None => (delimiters, text, 1),
    };
    let samples: Vec<Sample> = delimiters
        .iter()
        .map(|&delimiter| Sample::new(text, first_line, delimiter))
        .collect();
    let shape: Shape = match shape::find(samples, options) {
        Ok(shape) => shape,
        Err((Some(line), message)) => return collector.error(line, message),
        Err((None, message)) => return collector.file_error(message),
    };
    check_titles(&shape, collector);
    let header_line: u32 = shape.header.as_ref().map_or(0, |header| header.line);
    for row in Rows::new(text, first_line, shape.delimiter) {
        if collector.is_full() {
            return;
        }
        // A bad quote in a title harms nothing, as the header was found after it.
        if !row.is_well_quoted && row.line >= header_line {
            collector.error(
                row.line,
                "a quote in this row is not closed, or is out of place; start a quoted cell right \
                 after the delimiter, and double each quote inside it, as in \"say \"\"no\"\"\"",
            );
        } else if row.line > header_line
            && is_entry(&row, &shape, collector)
            && check_width(&row, &shape, collector)
        {
            check_lone_quotes(&row, &shape, collector);
            read_entry(row, &shape, collector);
        }
    }
}

/// The delimiter that a leading `sep=` line declares, the text after that line, and its number.
fn split_declaration(text: &str) -> Option<(&[u8], &str, u32)> {
    let start: &str = text.trim_start_matches('\n');
    let (line, rest): (&str, &str) = start.split_once('\n').unwrap_or((start, ""));
    let (name, value): (&str, &str) = line.trim_matches('"').split_once('=')?;
    let delimiter: &[u8] = match value.as_bytes() {
        b"\\t" => b"\t",
        // A spreadsheet pads the line like any other row.
        [first, more @ ..]
            if *first != b'"' && more.iter().all(|byte| byte == first || *byte == b' ') =>
        {
            &value.as_bytes()[..1]
        }
        _ => return None,
    };
    let number: u32 = (text.len() - start.len()) as u32 + 1;
    name.trim()
        .eq_ignore_ascii_case("sep")
        .then_some((delimiter, rest, number))
}

/// Warns if a row that is skipped as a title could be data, or one that is read could be a title.
fn check_titles(shape: &Shape, collector: &mut Collector<'_>) {
    let Some(header) = &shape.header else {
        if let Some(title) = shape.titles.first() {
            collector.warning(
                title.line,
                "this row was read as a key; if it is a title, remove it",
            );
        }
        return;
    };
    if let Some(rival) = shape.rival_header {
        collector.warning(
            header.line,
            format!(
                "this row was read as the header; if line {rival} is the header, remove this one"
            ),
        );
    }
    let name: String = header.cells[shape.key].to_lowercase();
    // A sheet that was sorted with its header has entries above it, some with empty cells.
    let has_key = |title: &Row| -> bool {
        title.cells.len() >= shape.width && title.cells[shape.key].split_whitespace().count() == 1
    };
    let keys: usize = shape.titles.iter().filter(|title| has_key(title)).count();
    let could_be_data = |title: &&Row| -> bool {
        title.filled() >= header.filled()
            || (has_key(title) && (keys > 1 || title.filled() > 1))
            || title.cells.iter().any(|cell| cell.to_lowercase() == name)
    };
    for title in shape.titles.iter().filter(could_be_data) {
        let line: u32 = header.line;
        collector.warning(
            title.line,
            format!(
                "this row was skipped as a title, because line {line} is the header; remove it, \
                 or move it below that line"
            ),
        );
    }
}

/// Whether `row` is neither empty nor the header again.
fn is_entry(row: &Row, shape: &Shape, collector: &mut Collector<'_>) -> bool {
    if row.filled() == 0 {
        if shape.width == 1 && row.cells.len() > 1 {
            collector.warning(
                row.line,
                "this row was skipped as empty; if it is a key, put it in double quotes",
            );
        }
        return false;
    }
    if !repeats_header(row, shape) {
        return true;
    }
    if shape.width == 1 {
        collector.warning(
            row.line,
            "this row was read as a key; if it only repeats the header, remove it",
        );
    } else if shape.titles.is_empty() {
        collector.warning(
            row.line,
            "this row was skipped, because it repeats the header; remove it",
        );
    } else {
        collector.error(
            row.line,
            "this row repeats the header; remove it, and any title above it",
        );
    }
    shape.width == 1
}

fn repeats_header(row: &Row, shape: &Shape) -> bool {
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

/// Reports a row with too many or too few cells, and returns whether it can still be read.
fn check_width(row: &Row, shape: &Shape, collector: &mut Collector<'_>) -> bool {
    let (cells, width): (usize, usize) = (row.cells.len(), shape.width);
    let (is_error, message): (bool, String) = if shape.value.is_some_and(|index| index >= cells) {
        (
            true,
            format!(
                "this row has {cells} of {width} cells, and none for the value; \
                 add the missing delimiters, or remove the row"
            ),
        )
    } else if cells < width {
        (
            false,
            format!("this row has only {cells} of {width} cells; if it is no entry, remove it"),
        )
    } else if row.cells[width..].iter().any(|cell| !cell.is_empty()) {
        (
            shape.header.is_some(),
            format!(
                "this row has {cells} cells where {width} were expected; \
                 put a cell that holds the delimiter in double quotes"
            ),
        )
    } else {
        return true;
    };
    if is_error {
        collector.error(row.line, message);
    } else {
        collector.warning(row.line, message);
    }
    !is_error
}

/// Warns if a cell that is only a quote may have paired with another, some rows further down.
fn check_lone_quotes(row: &Row, shape: &Shape, collector: &mut Collector<'_>) {
    let ends: [char; 2] = [char::from(shape.delimiter), '\n'];
    let holds_rows = |cell: &String| -> bool {
        cell.starts_with(ends) && ends.iter().all(|&end| cell.contains(end))
    };
    if row.cells.iter().any(holds_rows) {
        collector.warning(
            row.line,
            "a quote in this row takes the next lines into its cell; if they are rows, write a \
             cell that is one quote as \"\"\"\"",
        );
    }
}

fn read_entry(mut row: Row, shape: &Shape, collector: &mut Collector<'_>) {
    let line: u32 = row.line;
    let value: Option<Value> = shape
        .value
        .map(|index| Value::Cell(row.cells.get(index).cloned().unwrap_or_default()));
    let key: String = row
        .cells
        .get_mut(shape.key)
        .map(std::mem::take)
        .unwrap_or_default();
    if key.is_empty() {
        return collector.error(
            line,
            format!(
                "the key's cell (column {}) is empty; fill it, or remove the row",
                shape.key + 1
            ),
        );
    }
    if shape.key == 0 && key.starts_with("# ") {
        collector.warning(
            line,
            "this row was read as a key, because CSV has no comments; if it is one, remove it",
        );
    }
    if line == 1 && key.to_ascii_lowercase().starts_with("sep=") {
        collector.warning(
            line,
            "this row was read as a key; to declare the delimiter, write `sep=` and one ASCII \
             character, with nothing else on the line",
        );
    }
    collector.check_visible(line, key.chars());
    collector.check_padding(
        line,
        key.as_bytes(),
        "remove them from inside the quotes unless they are meant",
    );
    collector.add(line, key.as_bytes(), value);
}
