//! Works out a sheet's delimiter, header and columns from its first rows.

use std::cmp::Reverse;

use super::rows::{Row, Rows};
use crate::error::excerpt;
use crate::read::Options;
use crate::read::options::{self, KEY_COLUMN, NO_HEADER, VALUE_COLUMN};

/// How many rows with content are searched for the header and the delimiter.
const SAMPLE_ROWS: usize = 100;

/// What is wrong, and the line that shows it if one does.
pub(super) type Problem = (Option<u32>, String);

/// How to read the rows.
pub(super) struct Shape {
    pub(super) delimiter: u8,
    /// The rows with content above the header; without one, a first row that looks like a title.
    pub(super) titles: Vec<Row>,
    pub(super) header: Option<Row>,
    /// The line of the row after the header, if it has the columns' names too.
    pub(super) rival_header: Option<u32>,
    /// How many cells a row should have.
    pub(super) width: usize,
    pub(super) key: usize,
    pub(super) value: Option<usize>,
}

/// The first rows with content, as one delimiter splits them.
pub(super) struct Sample {
    delimiter: u8,
    rows: Vec<Row>,
}

/// Chooses among `samples`, of which there is at least one. Ties go to the earlier.
pub(super) fn find(samples: Vec<Sample>, options: &Options) -> Result<Shape, Problem> {
    match &options.key_column {
        _ if options.no_header => without_header(&samples, options),
        Some(key) => with_header(samples, key, options.value_column.as_deref()),
        None => Err(explain(
            &samples,
            &format!(
                "name the column of the keys with {KEY_COLUMN}, or say that the file \
                 has no header with {NO_HEADER}"
            ),
        )),
    }
}

impl Sample {
    pub(super) fn new(text: &str, first_line: u32, delimiter: u8) -> Self {
        Self {
            delimiter,
            rows: Rows::new(text, first_line, delimiter)
                .filter(|row| row.filled() > 0)
                .take(SAMPLE_ROWS)
                .collect(),
        }
    }

    /// The index of the header: the first row that has the `names`.
    fn header(&self, names: &[&str]) -> Option<usize> {
        let has_names = |row: &Row| -> bool {
            names
                .iter()
                .all(|name| columns_named(row, name).next().is_some())
        };
        let first: usize = self.rows.iter().position(has_names)?;
        // A title may be the very name of the key column; the header is then the first full row.
        let full: Option<usize> =
            (first..self.rows.len()).find(|&index| self.rows[index].filled() > 1);
        Some(
            full.filter(|&index| has_names(&self.rows[index]))
                .unwrap_or(first),
        )
    }

    /// The commonest number of cells in a row, and how many rows have it.
    fn usual_width(&self) -> (usize, usize) {
        let rows_with = |width: usize| -> usize {
            self.rows
                .iter()
                .filter(|row| row.cells.len() == width)
                .count()
        };
        self.rows
            .iter()
            .map(|row| (row.cells.len(), rows_with(row.cells.len())))
            .max_by_key(|&(width, rows)| (rows, width))
            .unwrap_or((1, 0))
    }

    fn splits_some_row(&self) -> bool {
        self.rows
            .iter()
            .any(|row| row.is_well_quoted && row.cells.len() > 1)
    }

    fn splits_evenly(&self) -> bool {
        self.usual_width().1 == self.rows.len() && self.rows.iter().all(|row| row.is_well_quoted)
    }
}

fn with_header(mut samples: Vec<Sample>, key: &str, value: Option<&str>) -> Result<Shape, Problem> {
    let names: Vec<&str> = [key].into_iter().chain(value).collect();
    let Some((sample, index)) = best_header(&samples, &names) else {
        return Err(no_header_found(&samples, key, value));
    };
    let Sample {
        delimiter,
        rows: mut titles,
    } = samples.swap_remove(sample);
    let header: Row = titles.remove(index);
    // An exact repeat is dealt with where the rows are read.
    let rival_header: Option<u32> = titles
        .get(index)
        .filter(|next| next.filled() > 1 && next.cells != header.cells)
        .filter(|next| {
            names
                .iter()
                .all(|name| columns_named(next, name).next().is_some())
        })
        .map(|next| next.line);
    titles.truncate(index);
    Ok(Shape {
        delimiter,
        titles,
        width: header.cells.len(),
        key: only_column(&header, key)?,
        value: value.map(|name| only_column(&header, name)).transpose()?,
        header: Some(header),
        rival_header,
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
            let rows: &[Row] = &samples[sample].rows[row..];
            let width: usize = rows[0].cells.len();
            // One cell proves nothing: a delimiter that the file lacks gives every row that width.
            let is_alike = |row: &&Row| -> bool { width > 1 && row.cells.len() == width };
            (
                Reverse(rows.iter().filter(is_alike).count()),
                rows[0].line,
                Reverse(width),
            )
        })
}

fn no_header_found(samples: &[Sample], key: &str, value: Option<&str>) -> Problem {
    if let (Some(value), Some((sample, row))) = (value, best_header(samples, &[key])) {
        let header: &Row = &samples[sample].rows[row];
        let (value, columns): (String, String) = (excerpt(value.as_bytes()), list(header));
        let message: String =
            format!("no column is named `{value}`; give {VALUE_COLUMN} one of {columns}");
        return (Some(header.line), message);
    }
    let key: String = excerpt(key.as_bytes());
    explain(
        samples,
        &format!(
            "no column is named `{key}`; give {KEY_COLUMN} a name from the header, or a \
             number from 1 together with {NO_HEADER}"
        ),
    )
}

/// Adds the row that looks most like a header to `message`.
fn explain(samples: &[Sample], message: &str) -> Problem {
    let likely: Option<(&Row, usize)> = samples
        .iter()
        .filter_map(|sample| {
            let (width, rows): (usize, usize) = sample.usual_width();
            Some((
                sample
                    .rows
                    .iter()
                    .filter(|row| row.cells.len() == width)
                    .min_by_key(|row| Reverse(row.filled()))?,
                (width - 1) * rows,
            ))
        })
        .min_by_key(|&(_, delimiters)| Reverse(delimiters));
    match likely {
        Some((row, _)) => (
            Some(row.line),
            format!(
                "{message}; if this is the header, the columns are {}",
                list(row)
            ),
        ),
        None => (None, format!("{message}; the file has no rows")),
    }
}

fn list(row: &Row) -> String {
    let mut shown: Vec<String> = row
        .cells
        .iter()
        .filter(|cell| !cell.is_empty())
        .take(20)
        .map(|cell| format!("`{}`", excerpt(cell.as_bytes())))
        .collect();
    if row.filled() > shown.len() {
        shown.push(format!("and {} more", row.filled() - shown.len()));
    }
    shown.join(", ")
}

fn columns_named(row: &Row, name: &str) -> impl Iterator<Item = usize> {
    let wanted: String = name.trim().to_lowercase();
    (0..row.cells.len()).filter(move |&index| row.cells[index].trim().to_lowercase() == wanted)
}

fn only_column(header: &Row, name: &str) -> Result<usize, Problem> {
    match columns_named(header, name).collect::<Vec<usize>>()[..] {
        [index] => Ok(index),
        ref several => {
            let name: String = excerpt(name.as_bytes());
            Err((
                Some(header.line),
                format!(
                    "{} columns are named `{name}`; rename all but one",
                    several.len()
                ),
            ))
        }
    }
}

fn without_header(samples: &[Sample], options: &Options) -> Result<Shape, Problem> {
    let splitting: Vec<&Sample> = samples
        .iter()
        .filter(|sample| sample.splits_some_row())
        .collect();
    let even: Vec<&Sample> = splitting
        .iter()
        .copied()
        .filter(|sample| sample.splits_evenly())
        .collect();
    let sample: &Sample = match (&splitting[..], &even[..]) {
        ([], _) => &samples[0],
        // A delimiter in a few rows only may as well be part of their keys.
        ([only], _) if only.usual_width().0 == 1 && only.delimiter != samples[0].delimiter => {
            return Err(unclear_delimiter(&samples[0], only));
        }
        ([only], _) | (_, [only]) => only,
        ([first, second, ..], _) => return Err(unclear_delimiter(first, second)),
    };
    let titles: Vec<Row> = match &sample.rows[..] {
        [first, second, ..] if first.filled() == 1 && second.filled() > 1 => vec![first.clone()],
        _ => Vec::new(),
    };
    let key: Option<&str> = options.key_column.as_deref();
    let value: Option<&str> = options.value_column.as_deref();
    Ok(Shape {
        delimiter: sample.delimiter,
        titles,
        header: None,
        rival_header: None,
        width: sample.usual_width().0,
        key: numbered_column(sample, key.unwrap_or("1"), KEY_COLUMN)?,
        value: value
            .map(|number| numbered_column(sample, number, VALUE_COLUMN))
            .transpose()?,
    })
}

fn numbered_column(sample: &Sample, number: &str, option: &str) -> Result<usize, Problem> {
    let widest: usize = sample
        .rows
        .iter()
        .map(|row| row.cells.len())
        .max()
        .unwrap_or(1);
    options::column_index(number)
        .filter(|&index| index < widest || sample.rows.is_empty())
        .ok_or_else(|| {
            let number: String = excerpt(number.as_bytes());
            (
                None,
                format!(
                    "with {NO_HEADER}, {option} takes a number from 1 to {widest}, not `{number}`"
                ),
            )
        })
}

fn unclear_delimiter(first: &Sample, second: &Sample) -> Problem {
    let line: Option<u32> = second
        .rows
        .iter()
        .find(|row| row.cells.len() > 1)
        .map(|row| row.line);
    let (one, other): (String, String) =
        (excerpt(&[first.delimiter]), excerpt(&[second.delimiter]));
    let message: String = format!(
        "the cells could be separated by `{one}` or by `{other}`; say which with a \
         first line `sep={one}` or `sep={other}`"
    );
    (line, message)
}
