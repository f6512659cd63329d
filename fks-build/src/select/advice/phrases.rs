//! Recognises lines that end in a phrase, which white space as a delimiter would cut short.

use super::header::{is_number, most};
use super::rows::{LONG_TABLE, SAMPLE_COLUMNS, cells};
use crate::read::Options;
use crate::read::columns::Row;

/// A pattern for `rows`, which were split at white space, if they are such lines.
pub(super) fn pattern(rows: &[Row<'_>]) -> Option<Options> {
    let is_even = (rows.iter()).all(|row| row.cells.len() == rows[0].cells.len());
    if rows.len() < LONG_TABLE || is_even {
        return None;
    }
    let is_capital = |cell: &str| cell.starts_with(char::is_uppercase);
    let is_word = |cell: &str| is_capital(cell) && cell.contains(char::is_lowercase);
    let share = |index, mark: &dyn Fn(&str) -> bool| {
        cells(rows, index).filter(|cell| mark(cell)).count() as f64 / rows.len() as f64
    };
    let numbers = (0..SAMPLE_COLUMNS)
        .take_while(|&index| share(index, &is_number) > 0.9)
        .count();
    let last_cells = rows.iter().filter_map(|row| Some(&**row.cells.last()?));
    let (pattern, key, values) = if most(last_cells, |cell| cell.ends_with(';')) {
        // `text/html  html htm;`
        (r"^\s*(\S+)\s+([^;]*);".to_owned(), None, 2..3)
    } else if numbers > 1 && share(numbers, &|_| true) > 0.9 {
        // `248 248 255  ghost white`
        let pattern = format!(r"^\s*{}(.+)", r"(\S+)\s+".repeat(numbers));
        (pattern, Some(numbers + 1), 1..numbers + 1)
    } else if share(0, &is_word) < 0.1 && share(1, &is_word) > 0.5 {
        // `404  Not Found`
        (r"^\s*(\S+)\s+(.+)".to_owned(), None, 2..3)
    } else {
        return None;
    };
    Some(Options {
        pattern: Some(pattern),
        key_columns: Vec::from_iter(key.map(|number| number.to_string())),
        value_columns: values.map(|number| number.to_string()).collect(),
        ..Options::default()
    })
}
