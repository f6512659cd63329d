//! Notices the row of sums that a spreadsheet has under its data, or above it.

use super::rows::Row;
use crate::read::Log;
use crate::read::options::WHERE_NOT;

/// Sums are looked for in this many columns.
const SUMMED_COLUMNS: usize = 32;

#[derive(Default)]
pub(super) struct Totals {
    /// `None` for a column that has held text.
    columns: Vec<Option<Sum>>,
}

/// The numbers of one column so far.
#[derive(Clone, Copy, Default)]
struct Sum {
    total: f64,
    /// How many of the numbers are not zero.
    terms: usize,
    first: Option<Term>,
    last: Option<Term>,
}

#[derive(Clone, Copy)]
struct Term {
    number: f64,
    line: u32,
    /// Whether the row starts with a word such as "Total".
    says_total: bool,
    /// Whether the row is kept, and has a label in place of a key such as `3000`.
    may_be_total: bool,
}

impl Totals {
    /// Adds a row with its `key`. A row that is left out has none, and is a term but no total.
    pub(super) fn add(&mut self, row: &Row<'_>, key: Option<&str>) {
        let says_total = says_total(&row.cells[0]);
        let may_be_total = key.is_some_and(|key| says_total || number(key).is_none());
        let width = row.cells.len().min(SUMMED_COLUMNS).max(self.columns.len());
        self.columns.resize(width, Some(Sum::default()));
        for (column, cell) in self.columns.iter_mut().zip(&row.cells) {
            let Some(sum) = column.as_mut().filter(|_| !cell.is_empty()) else {
                continue;
            };
            let Some(number) = number(cell) else {
                *column = None;
                continue;
            };
            let term = Term {
                number,
                line: row.line,
                says_total,
                may_be_total,
            };
            sum.total += number;
            sum.terms += usize::from(number != 0.0);
            sum.first.get_or_insert(term);
            sum.last = Some(term);
        }
    }

    pub(super) fn finish(self, log: &mut Log) {
        let found = (1..).zip(&self.columns).find_map(|(column, sum)| {
            let sum = sum.filter(|sum| sum.terms > 2)?;
            let is_sum = |term: &Term| {
                // Three numbers add up by chance if they are small, or count as 10, 20 and 30 do.
                let counts = sum
                    .first
                    .is_some_and(|first| term.number == 3.0 * first.number);
                let is_chance = sum.terms == 3 && (term.number.abs() <= 4.0 || counts);
                (sum.total - 2.0 * term.number).abs() <= 1e-9 * sum.total.abs()
                    && term.number != 0.0
                    && term.may_be_total
                    && (term.says_total || !is_chance)
            };
            let first = sum.first.filter(|term| term.says_total);
            Some((column, sum.last.filter(is_sum).or(first.filter(is_sum))?))
        });
        if let Some((column, term)) = found {
            log.warning(
                term.line,
                format!(
                    "this row was read as an entry, and its cell in column {column} is the sum \
                     of the others; if it is a total, leave it out with {WHERE_NOT}"
                ),
            );
        }
    }
}

/// The number in a cell such as `1200`, `1,200`, `1.5`, `1,5` and `40%`.
fn number(cell: &str) -> Option<f64> {
    let cell = cell.trim_matches(['$', '€', '£', '%', ' ']);
    let is_grouped = cell.split(',').skip(1).all(|group| group.len() >= 3);
    let number =
        (cell.parse()).or_else(|_| cell.replace(',', if is_grouped { "" } else { "." }).parse());
    number.ok().filter(|number: &f64| number.is_finite())
}

fn says_total(cell: &str) -> bool {
    ["total", "sum", "grand"]
        .iter()
        .any(|word| (cell.get(..word.len())).is_some_and(|start| start.eq_ignore_ascii_case(word)))
}
