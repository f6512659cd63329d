//! Guesses whether the first row is a header, from whether its cells are like those below them.

use std::borrow::Cow;

use crate::read::sheet::Row;
use crate::select::hex;

/// How many columns are looked at.
pub(super) const SAMPLE_COLUMNS: usize = 16;

/// Words that head a column far more often than they are data.
const HEADINGS: [&str; 9] = [
    "code",
    "description",
    "id",
    "key",
    "keyword",
    "name",
    "token",
    "value",
    "word",
];

/// With fewer cells than this, a column can have one length or one case by chance.
const LONG_COLUMN: usize = 5;

/// What a first row is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum FirstRow {
    /// As in most CSV files.
    Header,
    Data,
}

/// How many columns show the first row to be a header, and how many show it to be data.
#[cfg_attr(
    not(feature = "cli"),
    allow(dead_code, reason = "only the command weighs headings")
)]
pub(crate) struct Votes {
    pub(crate) header: usize,
    pub(crate) data: usize,
    /// Whether a cell is a word such as `name`, or is text above numbers.
    pub(crate) has_heading: bool,
}

impl Votes {
    pub(crate) fn count<'a>(
        first: &[Cow<'_, str>],
        rest: impl Iterator<Item = &'a [Cow<'a, str>]> + Clone,
    ) -> Self {
        let below = |index: usize| rest.clone().filter_map(move |row| Some(&**row.get(index)?));
        let votes: Vec<_> = (first.iter().take(SAMPLE_COLUMNS).enumerate())
            .filter(|(_, top)| !top.is_empty())
            .map(|(index, top)| vote(top, below(index).filter(|cell| !cell.is_empty())))
            .collect();
        let count = |kind| votes.iter().filter(|&&vote| vote == Some(kind)).count();
        Self {
            header: count(FirstRow::Header),
            data: count(FirstRow::Data),
            has_heading: (first.iter().take(SAMPLE_COLUMNS).enumerate()).any(|(index, top)| {
                is_heading(top) || (!is_number(top) && most(below(index), is_number))
            }),
        }
    }
}

/// A first row is data unless the columns show otherwise, because a header is left out. Where
/// data is `usual`, they must show it more clearly.
pub(super) fn is_header(first: &Row<'_>, rest: &[Row<'_>], usual: FirstRow) -> bool {
    let Votes { header, data, .. } =
        Votes::count(&first.cells, rest.iter().map(|row| &row.cells[..]));
    let width = first.cells.len().min(SAMPLE_COLUMNS);
    let heads_numbers = || (0..width).any(|index| most(cells(rest, index), is_number));
    let is_full = first.filled() == first.cells.len() && width > 1;
    !rest.is_empty()
        && header > 0
        && match usual {
            FirstRow::Header => header >= data,
            FirstRow::Data => is_full && data == 0 && (2 * header > width || heads_numbers()),
        }
}

/// What the cell at the top of a column seems to be.
fn vote<'a>(top: &str, below: impl Iterator<Item = &'a str> + Clone) -> Option<FirstRow> {
    let is_capitals = |cell: &str| !cell.contains(char::is_lowercase);
    let is_path = |cell: &str| cell.contains('/');
    let length = below.clone().next().map_or(0, str::len);
    let has_length = |cell: &str| cell.len() == length;
    let marks: [&dyn Fn(&str) -> bool; 4] = [&is_number, &is_capitals, &is_path, &has_length];
    let trusted = if below.clone().count() < LONG_COLUMN {
        1
    } else {
        marks.len()
    };
    let shared: Vec<_> = (marks[..trusted].iter())
        .filter(|mark| most(below.clone(), mark))
        .collect();
    if is_number(top) && most(below.clone(), is_number) {
        // A year heads a column of figures as readily as it starts a column of years.
        let is_year = |cell: &str| {
            cell.parse()
                .is_ok_and(|year: u16| (1900..2100).contains(&year))
        };
        return (!is_year(top) || most(below, is_year)).then_some(FirstRow::Data);
    }
    if is_heading(top) || shared.iter().any(|mark| !mark(top)) {
        return Some(FirstRow::Header);
    }
    let is_data = !shared.is_empty()
        || top.starts_with(|first: char| first.is_ascii_digit())
        || below.clone().any(|cell| cell == top);
    is_data.then_some(FirstRow::Data)
}

/// The cells of one column.
pub(super) fn cells<'a>(
    rows: &'a [Row<'_>],
    index: usize,
) -> impl Iterator<Item = &'a str> + Clone {
    rows.iter()
        .filter_map(move |row| Some(&**row.cells.get(index)?))
}

fn is_heading(cell: &str) -> bool {
    HEADINGS.contains(&&*cell.to_lowercase())
}

pub(crate) fn is_number(cell: &str) -> bool {
    let digits = cell.strip_prefix(['+', '-']).unwrap_or(cell);
    digits.starts_with(|first: char| first.is_ascii_digit()) || hex::is_evident(cell)
}

/// Whether more than nine in ten of the cells have the mark.
pub(crate) fn most<'a>(
    cells: impl Iterator<Item = &'a str> + Clone,
    mark: impl Fn(&str) -> bool,
) -> bool {
    10 * cells.clone().filter(|cell| mark(cell)).count() > 9 * cells.count()
}
