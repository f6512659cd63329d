//! Accounts for the cells of each record: where they are split, and what they hold.

use std::iter::zip;

use super::{Audit, Row, Survey, doubt, shape};
use crate::error::{Tally, excerpt};
use crate::read::Reader;
use crate::read::column::Position;
use crate::select::advice::header::{is_number, most};

impl Audit<'_> {
    pub(super) fn syntax_in_values(&self) -> Option<String> {
        let columns = || self.options.value_columns.iter().map(String::as_str);
        // A comma after most values belongs to the list that the lines are part of.
        let commas = self
            .rows_with(columns(), |value| value.ends_with(','))
            .count();
        let has_commas = 2 * commas > self.survey.count;
        let rows = self.rows_with(columns(), |value| {
            self.is_format_guessed
                && (shape::has_syntax(value) || (has_commas && value.ends_with(',')))
        });
        let fix = "values are taken as they are written";
        doubt(
            "a value has quotes, a comment, a gap of two spaces or other syntax",
            &rows,
            "row",
            fix,
        )
    }

    /// A guessed delimiter may as well stand inside a key or a value.
    pub(super) fn unclear_split(&self) -> Option<String> {
        let rows = |is_unclear: &dyn Fn(&Row) -> bool| {
            let rows = self.survey.rows.iter().filter(|row| is_unclear(row));
            Tally::from_iter(rows.map(|row| row.line))
        };
        let is_open = self.given.value_columns.is_empty() && self.given.key_columns.is_empty();
        if !self.reader.has_rows() {
            let is_key = |row: &Row| !self.line(row).trim().contains([' ', '\t', ',']);
            let is_open = self.given.format.is_none() && self.options.format.is_some();
            let fix = "choose with `--format lines`, `--format words` or `--delimiter`";
            let several = rows(&|row| is_open && !is_key(row));
            doubt(
                "the words may be one key, several keys or columns",
                &several,
                "record",
                fix,
            )
        } else if self.is_split_at_spaces() {
            let is_open = is_open && !self.has_gaps_between_columns();
            let fix = "`--pattern` can keep a phrase whole";
            doubt(
                "spaces may split a phrase",
                &rows(&|row| is_open && row.cells.len() > 1),
                "row",
                fix,
            )
        } else {
            let is_list =
                |label: &String| matches!(self.survey.position(label), Some(Position::From(_)));
            // Three cells in every row are columns, unless an arrow or `=` joins a pair.
            let is_usual_in_text = match self.options.delimiter.as_deref() {
                Some("," | ":") => self.other_lengths().count() > 0 || self.survey.widest <= 3,
                _ => self.is_split_in_pairs(),
            };
            let is_unclear = self.options.value_columns.iter().any(is_list)
                || (is_usual_in_text
                    && self.is_format_guessed
                    && self.survey.header_line.is_none());
            let long = rows(&|row| is_open && is_unclear && row.cells.len() > 2);
            let fix =
                "name the columns with `--value-column`, or keep a value whole with `--pattern`";
            doubt(
                "there are cells past the second, which may be part of it,",
                &long,
                "row",
                fix,
            )
        }
    }

    /// Whether the white space in rows is plainly no part of a phrase. That is so for two columns
    /// that are lined up or of which one is numbers, and for a key that is set off from a list of
    /// words in small letters, which is often empty.
    fn has_gaps_between_columns(&self) -> bool {
        let Survey { rows, widest, .. } = self.survey;
        let filled = || rows.iter().filter(|row| row.cells.len() > 1);
        let is_set_off = most(filled().map(|row| self.line(row).trim()), |line| {
            let gap = line.trim_start_matches(|letter: char| !letter.is_whitespace());
            gap.starts_with("  ") || gap.starts_with('\t')
        });
        if *widest <= 2 {
            return is_set_off || (0..2).any(|index| most(self.survey.column(index), is_number));
        }
        let words = filled().flat_map(|row| &row.cells[1..]).map(|cell| &**cell);
        is_set_off
            && 4 * filled().count() <= 3 * rows.len()
            && most(words, |word| !word.starts_with(char::is_uppercase))
    }

    pub(super) fn escapes(&self) -> Option<String> {
        let key = self.survey.label(self.survey.key_index());
        // Plain text has read the escapes of a key in quotes.
        let is_read = |line: &&str| {
            !self.reader.has_rows() && self.reader != Reader::Pattern && line.contains('"')
        };
        let escaped = self.matching_rows(self.options.columns().chain([&*key]), shape::has_escape);
        let unread = escaped.iter().filter(|row| !is_read(&self.line(row)));
        let rows = Tally::from_iter(unread.map(|row| row.line));
        let fix = "it is taken as it is written, so convert the file if it is an escape";
        doubt("there is a `\\`", &rows, "record", fix)
    }

    /// A guessed `--hex` needs more than cells that could be hexadecimal. Digits such as `0010` are as
    /// good in decimal, `E009` may be a letter and a number, and `0050` beside `0050C2` is a prefix.
    pub(super) fn assumed_hex(&self) -> Option<String> {
        let guessed =
            (self.options.hex_columns.iter()).filter(|_| self.given.hex_columns.is_empty());
        guessed.map(String::as_str).find_map(|label| {
            let rows_with = |has: &dyn Fn(&str) -> bool| self.rows_with([label], has);
            let is_padded = |cell: &str| {
                cell.starts_with('0') && cell.chars().all(|digit| digit.is_ascii_hexdigit())
            };
            let mut padded = self
                .survey
                .column(self.survey.position(label)?.first())
                .filter(|cell| is_padded(cell));
            let width = padded.next().map(str::len);
            let (what, rows) = if rows_with(&|cell| cell.contains(char::is_alphabetic)).count() == 0
            {
                ("digits alone are read as hexadecimal", rows_with(&|_| true))
            } else if rows_with(&|cell| cell.chars().skip(1).any(char::is_alphabetic)).count() == 0
            {
                (
                    "a letter and digits are read as hexadecimal",
                    rows_with(&|cell| cell.starts_with(char::is_alphabetic)),
                )
            } else {
                let what = "leading zeros are lost from numbers of another width";
                (
                    what,
                    rows_with(&|cell| is_padded(cell) && Some(cell.len()) != width),
                )
            };
            doubt(
                what,
                &rows,
                "row",
                "if they are decimal or text, drop `--hex`",
            )
        })
    }

    /// The first column is what a reader takes for the key.
    pub(super) fn moved_key(&self) -> Option<String> {
        let key = self.survey.key_index();
        (key > 0 && self.given.key_columns.is_empty()).then(|| {
            format!(
                "the key is column `{}`, because most of the first column repeats; for that one, pass \
                 `--key-column 1 --duplicates collect`",
                excerpt(self.survey.label(key).as_bytes())
            )
        })
    }

    /// A guessed value is in the wrong column if it is nearly always empty, or if it is empty before
    /// a filled cell where the delimiter is a guess too, as between tabs that line columns up.
    pub(super) fn empty_values(&self) -> Option<String> {
        let label =
            (self.options.value_columns.first()).filter(|_| self.given.value_columns.is_empty())?;
        let value = self.survey.position(label)?.first();
        let is_usual = most(self.survey.column(value), str::is_empty);
        let is_gap = |row: &&Row| match row.cells.get(value..) {
            Some([cell, later @ ..]) if cell.is_empty() => {
                is_usual || (self.is_format_guessed && later.iter().any(|cell| !cell.is_empty()))
            }
            _ => false,
        };
        let rows = Tally::from_iter(self.survey.rows.iter().filter(is_gap).map(|row| row.line));
        doubt(
            "the value is empty",
            &rows,
            "row",
            "choose with `--value-column` or `--delimiter`",
        )
    }

    /// A list takes any number of cells, but rows of another length may be another kind of record.
    pub(super) fn unequal_rows(&self) -> Option<String> {
        let is_list =
            |label: &String| matches!(self.survey.position(label), Some(Position::From(_)));
        let is_open =
            self.given.value_columns.is_empty() && self.options.value_columns.iter().any(is_list);
        let fix = "they may be records of another kind; choose the lines with `--pattern`";
        let doubt = doubt(
            "there are more or fewer cells than usual",
            &self.other_lengths(),
            "row",
            fix,
        );
        doubt.filter(|_| is_open && self.is_split_at_spaces() && !self.has_gaps_between_columns())
    }

    /// The rows that have not the commonest number of cells.
    fn other_lengths(&self) -> Tally {
        let rows = &self.survey.rows;
        let usual = shape::commonest(rows.iter().map(|row| row.cells.len()));
        Tally::from_iter(
            rows.iter()
                .filter(|row| Some(row.cells.len()) != usual)
                .map(|row| row.line),
        )
    }

    /// Until the user gives `--ranges`, what `0041..005A` stands for is a guess. Skipped ranges are
    /// counted apart.
    pub(super) fn ranges(&self) -> Option<String> {
        let lines = self.survey.range_lines();
        let line = (lines.first()).filter(|_| !self.given.ranges && !self.skips_ranges)?;
        let reading = match self.options.ranges {
            true => "is taken to hold both its ends and all between, as `--ranges` reads it",
            false => {
                "is one key here, and nothing within it will be found; `--ranges` would find \
                      it, once `--where` leaves no two that overlap"
            }
        };
        let count = lines.len();
        Some(format!(
            "a range, as on line {line}, {reading}; there are {count}"
        ))
    }

    fn rows_with<'b>(
        &self,
        labels: impl IntoIterator<Item = &'b str>,
        has: impl Fn(&str) -> bool,
    ) -> Tally {
        Tally::from_iter(self.matching_rows(labels, has).iter().map(|row| row.line))
    }

    /// The rows in which a cell of these columns `has` something.
    fn matching_rows<'b>(
        &self,
        labels: impl IntoIterator<Item = &'b str>,
        has: impl Fn(&str) -> bool,
    ) -> Vec<&Row> {
        let taken: Vec<_> = (labels.into_iter())
            .filter_map(|label| self.survey.position(label))
            .collect();
        let is_taken = |index| taken.iter().any(|position| position.contains(index));
        let matches =
            |row: &&Row| zip(0.., &row.cells).any(|(index, cell)| is_taken(index) && has(cell));
        self.survey.rows.iter().filter(matches).collect()
    }
}
