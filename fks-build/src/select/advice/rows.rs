//! Guesses the header and the columns of rows of cells.

use std::collections::BTreeSet;

use super::header::{FirstRow, SAMPLE_COLUMNS, cells, is_header};
use crate::read::sheet::{Delimiter, Row, Sample, delimiter};
use crate::read::{Options, Reader};
use crate::select::hex;

/// So many rows of one shape are no accident.
pub(crate) const LONG_TABLE: usize = 20;

/// Options for CSV or delimited text whose header and columns are not given.
pub(crate) fn for_sheet(text: &str, reader: Reader, given: &Options) -> Option<Options> {
    if !given.key_columns.is_empty() || given.no_header {
        return None;
    }
    let samples = Sample::all(&delimiter::body(text, reader, given).ok()?);
    let (index, first_row) = Sample::likeliest(&samples)?;
    let Sample { delimiter, rows } = &samples[index];
    let first_word = rows[0].cells[0].split(' ').next();
    let is_remark = rows[0].filled() == 1 || rows[0].cells[0].contains(' ');
    let marker = first_word.filter(|word| is_remark && matches!(*word, "#" | "//"));
    if marker.is_some() && given.comment.is_none() {
        let comment = marker.map(str::to_owned);
        return Some(Options {
            comment,
            ..Options::default()
        });
    }
    if let Some(delimiter) = unusual_delimiter(rows).filter(|_| given.delimiter.is_none()) {
        let delimiter = Some(delimiter.to_string());
        let split = Options {
            delimiter: delimiter.clone(),
            ..given.clone()
        };
        return Some(Options {
            delimiter,
            ..for_sheet(text, reader, &split)?
        });
    }
    // Titles come before the first row that fills most of the usual number of cells.
    let width = rows[first_row].cells.len();
    let is_full = |row: &Row<'_>| 2 * row.filled() > width;
    let start = rows.iter().position(is_full).unwrap_or(first_row);
    let usual = if reader == Reader::Delimited {
        FirstRow::Data
    } else {
        FirstRow::Header
    };
    let mut guess = for_rows(&rows[start..], *delimiter, usual);
    let splitting = samples
        .iter()
        .filter(|sample| sample.rows.iter().any(|row| row.cells.len() > 1));
    if guess.no_header && splitting.count() > 1 {
        guess.delimiter = Some(delimiter.name());
    }
    Some(guess)
}

/// A delimiter that CSV is not tried with, if every row is one cell with as many of it.
fn unusual_delimiter(rows: &[Row<'_>]) -> Option<char> {
    ['|', ':'].into_iter().find(|&delimiter| {
        let count = |row: &Row<'_>| row.cells[0].matches(delimiter).count();
        let is_name = |cell: &str| cell.contains("::") || cell.contains("://");
        let is_split =
            |row: &Row<'_>| row.cells.len() == 1 && count(row) > 0 && !is_name(&row.cells[0]);
        rows.iter()
            .all(|row| is_split(row) && count(row) == count(&rows[0]))
    })
}

/// Options that map a column of `rows`, as a rule the first, to the next.
pub(super) fn for_rows(rows: &[Row<'_>], delimiter: Delimiter<'_>, usual: FirstRow) -> Options {
    let header = rows
        .first()
        .filter(|first| is_header(first, &rows[1..], usual));
    let data = &rows[usize::from(header.is_some())..];
    let label = |index: usize| {
        let name = header.and_then(|header| header.cells.get(index));
        let name = name.filter(|name| !name.is_empty());
        name.map_or_else(|| (index + 1).to_string(), ToString::to_string)
    };
    let has_values = data.iter().any(|row| row.filled() > 1);
    // A list loses no cell, where rows differ in length or spaces may have split a phrase.
    let widths: BTreeSet<_> = data.iter().map(|row| row.cells.len()).collect();
    let is_long = header.is_none() && widths.last().is_some_and(|&width| width > 2);
    let is_ragged = match delimiter {
        Delimiter::Space => is_long || widths.contains(&1),
        _ => is_long && widths.range(2..).count() > 1,
    };
    let key = if is_ragged { 0 } else { key_index(data) };
    let is_last = key > 0 && cells(data, key + 1).all(str::is_empty);
    let next = if is_last { 0 } else { key + 1 };
    let value = if is_ragged {
        "2..".to_owned()
    } else {
        label(next)
    };
    let columns = [key]
        .into_iter()
        .chain((has_values && !is_ragged).then_some(next));
    Options {
        no_header: header.is_none(),
        key_columns: Vec::from_iter((header.is_some() || key > 0).then(|| label(key))),
        value_columns: has_values.then_some(value).into_iter().collect(),
        hex_columns: columns
            .filter(|&index| is_hex(cells(data, index)))
            .map(label)
            .collect(),
        ..Options::default()
    }
}

/// The first column, unless it is a category that many rows share and another tells them apart.
fn key_index(rows: &[Row<'_>]) -> usize {
    let distinct = |index| cells(rows, index).collect::<BTreeSet<_>>().len();
    if rows.len() < LONG_TABLE || 4 * distinct(0) > rows.len() {
        return 0;
    }
    let mut others = 1..rows[0].cells.len().min(SAMPLE_COLUMNS);
    (others.find(|&index| 10 * distinct(index) > 9 * rows.len())).unwrap_or(0)
}

/// Years and postal codes are not: a bare column needs a letter, or else zeros before every cell.
pub(crate) fn is_hex<'a>(column: impl Iterator<Item = &'a str> + Clone) -> bool {
    let mut cells = column.flat_map(str::split_whitespace);
    let has_letter = |cell: &str| cell.contains(char::is_alphabetic);
    cells
        .clone()
        .all(|cell| cell.len() >= 4 && hex::numbers(cell).is_ok())
        && cells.clone().any(hex::is_evident)
        && (cells.clone().any(has_letter) || cells.all(|cell| cell.starts_with('0')))
}
