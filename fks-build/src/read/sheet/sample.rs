//! The first rows of a sheet, from which its delimiter and its header are worked out.

use std::cmp::Reverse;

use super::delimiter::Body;
use super::rows::{Delimiter, Row, Rows};
use crate::read::column;

/// How many rows with content are searched for the header and the delimiter.
pub(super) const SAMPLE_ROWS: usize = 100;

/// The first rows with content, as one delimiter splits them.
pub(crate) struct Sample<'text> {
    pub(crate) delimiter: Delimiter<'text>,
    pub(crate) rows: Vec<Row<'text>>,
}

impl<'text> Sample<'text> {
    fn new(text: &'text str, first_line: u32, delimiter: Delimiter<'text>) -> Self {
        Self {
            delimiter,
            rows: Rows::new(text, first_line, delimiter)
                .filter(|row| row.filled() > 0)
                .take(SAMPLE_ROWS)
                .collect(),
        }
    }

    /// A sample for each delimiter that `body` may have.
    pub(crate) fn all(body: &Body<'text>) -> Vec<Self> {
        let sample = |&delimiter| Self::new(body.text, body.first_line, delimiter);
        body.delimiters.iter().map(sample).collect()
    }

    /// The sample that splits the most cells evenly, and the index of its first full row.
    pub(crate) fn likeliest(samples: &[Self]) -> Option<(usize, usize)> {
        let candidates = samples.iter().enumerate().filter_map(|(index, sample)| {
            let (width, rows) = sample.usual_width();
            let usual = (0..sample.rows.len()).filter(|&row| sample.rows[row].cells.len() == width);
            let row = usual.min_by_key(|&row| Reverse(sample.rows[row].filled()))?;
            Some((Reverse((width - 1) * rows), index, row))
        });
        candidates.min().map(|(_, index, row)| (index, row))
    }

    /// The index of the header: the first row that has the `names`.
    pub(super) fn header(&self, names: &[&str]) -> Option<usize> {
        let has_names = |row| has_names(row, names);
        let first = self.rows.iter().position(has_names)?;
        // A title may be the very name of the key column; the header is then the first full row.
        let full = (first..self.rows.len()).find(|&index| self.rows[index].filled() > 1);
        Some(
            full.filter(|&index| has_names(&self.rows[index]))
                .unwrap_or(first),
        )
    }

    /// The commonest number of cells in a row, and how many rows have it.
    pub(super) fn usual_width(&self) -> (usize, usize) {
        let rows_with = |width| {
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

    pub(super) fn splits_some_row(&self) -> bool {
        self.rows
            .iter()
            .any(|row| row.is_well_quoted && row.cells.len() > 1)
    }

    pub(super) fn splits_evenly(&self) -> bool {
        self.usual_width().1 == self.rows.len() && self.rows.iter().all(|row| row.is_well_quoted)
    }
}

/// Whether `row` has all the `names`. `note..` asks for `note`, unless a cell has the dots too.
pub(super) fn has_names(row: &Row<'_>, names: &[&str]) -> bool {
    let has = |name| column::named(name, &row.cells).next().is_some();
    (names.iter()).all(|&name| has(name) || name.strip_suffix("..").is_some_and(has))
}
