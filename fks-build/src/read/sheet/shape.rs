//! Works out a sheet's delimiter, header and columns from its first rows.

use std::cmp::Reverse;

use super::rows::{Delimiter, Row};
use super::sample::{SAMPLE_ROWS, Sample, has_names};
use crate::error::excerpt;
use crate::read::column::{self, Position};
use crate::read::options::{DELIMITER, KEY_COLUMN, NO_HEADER};
use crate::read::{Log, Options, Problem};

/// How to read the rows.
pub(super) struct Shape<'text> {
    pub(super) delimiter: Delimiter<'text>,
    /// The rows with content above the header; without one, a first row that looks like a title.
    pub(super) titles: Vec<Row<'text>>,
    pub(super) header: Option<Row<'text>>,
    /// How many cells a row should have.
    pub(super) width: usize,
    /// The highest number that a column can be given by.
    pub(super) widest: usize,
    /// The index of the key's cell.
    pub(super) key: usize,
}

/// Chooses among `samples`, of which there is at least one. Ties go to the earlier.
pub(super) fn find<'text>(
    samples: Vec<Sample<'text>>,
    options: &Options,
    log: &mut Log,
) -> Result<Shape<'text>, Problem> {
    match options.key_columns.first() {
        _ if options.no_header => without_header(&samples, options, log),
        Some(key) => with_header(samples, key, options, log),
        None => Err(explain(
            &samples,
            &format!(
                "name the column of the keys with {KEY_COLUMN}, or say that the file \
                 has no header with {NO_HEADER}"
            ),
        )),
    }
}

fn with_header<'text>(
    mut samples: Vec<Sample<'text>>,
    key: &str,
    options: &Options,
    log: &mut Log,
) -> Result<Shape<'text>, Problem> {
    let columns: Vec<_> = options.columns().collect();
    let mut names = columns.clone();
    names.retain(|name| Position::numbered(name).is_none());
    // A row of data can hold `1` too. A number beyond the row, such as a year, must be a name.
    let is_header = |&(sample, row): &(usize, usize)| {
        let width = samples[sample].rows[row].cells.len();
        (columns.iter()).any(|name| Position::numbered(name).is_none_or(|at| at.first() >= width))
    };
    let first_full_row = || {
        let (sample, row) = Sample::likeliest(&samples)?;
        let full = samples[sample].rows.iter().position(|row| row.filled() > 1);
        Some((sample, full.unwrap_or(row)))
    };
    let found = (best_header(&samples, &columns).filter(is_header)).or_else(|| match names[..] {
        [] => first_full_row(),
        // Without all the names, the header is still found, so that the error can list it.
        [first, ..] => best_header(&samples, &names).or_else(|| best_header(&samples, &[first])),
    });
    let Some((sample, index)) = found else {
        let name = excerpt(names.first().unwrap_or(&key).as_bytes());
        let message = format!(
            "no column is named `{name}`; give {KEY_COLUMN} a name from the header, or a \
             number from 1 together with {NO_HEADER}"
        );
        return Err(explain(&samples, &message));
    };
    let Sample {
        delimiter,
        rows: mut titles,
    } = samples.swap_remove(sample);
    let header = titles.remove(index);
    if names.is_empty() && !has_names(&header, &columns) {
        let message =
            format!("this row was skipped as the header; if it is data, pass {NO_HEADER}");
        log.warning(header.line, message);
    }
    // An exact repeat of the header is dealt with where the rows are read.
    let rival = (titles.get(index))
        .filter(|next| next.filled() > 1 && next.cells != header.cells)
        .filter(|next| has_names(next, &columns));
    if let Some(Row { line, .. }) = rival {
        let message = format!(
            "this row was read as the header; if line {line} is the header, name a column that \
             only that line has, or give {DELIMITER}"
        );
        log.warning(header.line, message);
    }
    titles.truncate(index);
    let key = Position::find(key, &header.cells).ok().flatten();
    Ok(Shape {
        delimiter,
        titles,
        width: header.cells.len(),
        widest: header.cells.len(),
        key: key.map_or(0, Position::first),
        header: Some(header),
    })
}

/// The indices of the sample and the row that make the likeliest header with the `names`.
///
/// Width alone would not do: under the wrong delimiter, a note such as `id, name, type` is a wide
/// row with the name `name`. What tells a header is that the rows below it have its width.
fn best_header(samples: &[Sample], names: &[&str]) -> Option<(usize, usize)> {
    samples
        .iter()
        .enumerate()
        .filter_map(|(index, sample)| Some((index, sample.header(names)?)))
        .min_by_key(|&(sample, row)| {
            let rows = &samples[sample].rows[row..];
            let width = rows[0].cells.len();
            // One cell proves nothing: a delimiter that the file lacks gives every row that width.
            let is_alike = |row: &&Row| width > 1 && row.cells.len() == width;
            (
                Reverse(rows.iter().filter(is_alike).count()),
                rows[0].line,
                Reverse(width),
            )
        })
}

/// Adds the row that looks most like a header to `message`.
fn explain(samples: &[Sample<'_>], message: &str) -> Problem {
    let Some((sample, row)) = Sample::likeliest(samples) else {
        return (None, format!("{message}; the file has no rows"));
    };
    let row = &samples[sample].rows[row];
    let columns = column::list(&row.cells);
    let mut message = format!("{message}; if this is the header, the columns are {columns}");
    if row.cells.len() == 1 && row.cells[0].contains(['|', ':', '=', ' ']) {
        message += &format!("; if that is several, split it with {DELIMITER}");
    } else if super::quotes::splits_quotation(row) {
        message += ", because only double quotes protect a delimiter";
    }
    (Some(row.line), message)
}

fn without_header<'text>(
    samples: &[Sample<'text>],
    options: &Options,
    log: &mut Log,
) -> Result<Shape<'text>, Problem> {
    let splitting: Vec<&Sample> = samples
        .iter()
        .filter(|sample| sample.splits_some_row())
        .collect();
    let even: Vec<&Sample> = splitting
        .iter()
        .copied()
        .filter(|sample| sample.splits_evenly())
        .collect();
    let sample = match (&splitting[..], &even[..]) {
        ([], _) => &samples[0],
        // A delimiter in a few rows only may as well be part of their keys.
        ([only], _) if only.usual_width().0 == 1 && only.delimiter != samples[0].delimiter => {
            return Err(unclear_delimiter(&samples[0], only));
        }
        ([only], _) | (_, [only]) => only,
        ([first, second, ..], _) => return Err(unclear_delimiter(first, second)),
    };
    // Lines such as `&amp;` split evenly at a delimiter that separates nothing.
    if sample.delimiter != samples[0].delimiter && sample.rows.iter().all(|row| row.filled() == 1) {
        let [taken, other] = [sample, &samples[0]].map(|sample| sample.delimiter.name());
        log.file_warning(format!(
            "`{taken}` was taken for the delimiter and dropped, though no row has text on both \
             sides of it; give {DELIMITER} `{other}` to keep it, or `{taken}` to confirm this"
        ));
    }
    let titles = match &sample.rows[..] {
        [first, second, ..]
            if sample.delimiter != Delimiter::Space
                && first.filled() == 1
                && second.filled() > 1 =>
        {
            vec![first.clone()]
        }
        _ => Vec::new(),
    };
    let key = options
        .key_columns
        .first()
        .and_then(|key| Position::numbered(key));
    let widest = sample.rows.iter().map(|row| row.cells.len()).max();
    Ok(Shape {
        delimiter: sample.delimiter,
        titles,
        header: None,
        width: sample.usual_width().0,
        // Rows beyond the sample may be wider, and a file with no rows lacks no column.
        widest: (widest.filter(|_| sample.rows.len() < SAMPLE_ROWS)).unwrap_or(usize::MAX),
        key: key.map_or(0, Position::first),
    })
}

fn unclear_delimiter(first: &Sample, second: &Sample) -> Problem {
    let line = second
        .rows
        .iter()
        .find(|row| row.cells.len() > 1)
        .map(|row| row.line);
    let [one, other] = [first, second].map(|sample| sample.delimiter.name());
    let [first, second] = [&one, &other].map(|name| name.replace("tab", "\\t"));
    let message = format!(
        "the cells could be separated by `{one}` or by `{other}`; say which with {DELIMITER}, or \
         with a first line `sep={first}` or `sep={second}`"
    );
    (line, message)
}
