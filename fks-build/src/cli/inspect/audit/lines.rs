//! Accounts for each line: it is a record like the others, the header, blank or a comment.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::iter::zip;

use super::shape::{self, Shape};
use super::{Audit, Row, doubt};
use crate::error::Tally;
use crate::read::plain;
use crate::select::advice::header::{Votes, is_number, most};
use crate::select::advice::rows::LONG_TABLE;
use crate::select::hex;
use crate::select::range::is_range;

/// A table may have one entry in this many commented out, as in `#name`, and draw no doubt.
const ENTRIES_PER_REMOVED: usize = 500;

impl Audit<'_> {
    /// Whether so many lines are odd that the guess is no reading at all: more than a quarter.
    pub(crate) fn is_irregular(&self) -> bool {
        let lines = self
            .survey
            .rows
            .chunk_by(|one, next| one.line == next.line)
            .count();
        let odd = self.odd_lines().count();
        self.is_format_guessed && odd > 2 && 4 * odd > lines
    }

    pub(crate) fn other_shapes(&self) -> Option<String> {
        let what = "there is a key of another shape, or another format's syntax,";
        let fix = "if these are no entries, choose the lines with `--pattern`";
        doubt(what, &self.odd_lines(), "line", fix)
    }

    /// The lines that are unlike the rest. Where the format is known, a key may have any shape, but
    /// text among numbers is still odd, as a footnote or a second row of the header is.
    fn odd_lines(&self) -> Tally {
        let key = self.survey.key_index();
        let keys =
            || (self.survey.rows.iter()).filter_map(|row| Some((row, &**row.cells.get(key)?)));
        let is_numeric =
            |cell: &str| is_number(cell) || is_range(cell) || hex::numbers(cell).is_ok();
        let has_numbers = most(self.survey.column(key), is_numeric);
        if !self.is_format_guessed || self.has_one_tab_in_each_row() {
            let is_open = self.given.columns().next().is_none() && !self.options.skip_bad_keys;
            let texts = keys().filter(|(_, key)| is_open && has_numbers && !is_numeric(key));
            return Tally::from_iter(texts.map(|(row, _)| row.line));
        }
        let has_arrows = matches!(self.options.delimiter.as_deref(), Some("->" | "→"));
        let shapes = keys().filter_map(|(row, key)| {
            let line = self.line(row);
            // An arrow, or plain text's quotes, show what the key is. `<=` alone is an operator.
            let is_explained = if self.reader.has_rows() {
                has_arrows && row.cells.len() == 2 && !key.contains([' ', '('])
            } else {
                let is_operator = !(line.trim())
                    .contains(|letter: char| letter.is_alphanumeric() || letter == ' ');
                is_operator
                    || line.trim_start().starts_with('"')
                    || plain::find_arrow(line).is_some()
            };
            (!is_explained).then(|| (row.line, Shape::of(line, key, has_numbers)))
        });
        shape::odd_lines(&shapes.collect::<Vec<_>>())
    }

    /// One tab between two cells, in all of many rows, shows the format as plainly as a flag does.
    fn has_one_tab_in_each_row(&self) -> bool {
        let rows = &self.survey.rows;
        // Two spaces may be the gap before a third column.
        let is_pair = |row: &Row| {
            self.line(row).split('\t').count() == 2
                && row.cells.len() == 2
                && (row.cells.iter()).all(|cell| !cell.is_empty() && !cell.contains("  "))
        };
        rows.len() >= LONG_TABLE && rows.iter().all(is_pair) && !self.is_split_at_spaces()
    }

    /// Whether the first row is a header is explained if its cells show it, by two votes to one.
    pub(super) fn first_row(&self) -> Option<String> {
        let is_open = !self.given.no_header && self.given.key_columns.is_empty();
        let first = (self.survey.rows.first()).filter(|_| self.reader.has_rows() && is_open)?;
        let rows = self.survey.rows.iter().map(|row| &row.cells[..]);
        if let Some(line) = self.survey.header_line {
            let names: Vec<_> = self.survey.names.iter().map(Cow::from).collect();
            let Votes {
                header,
                data,
                has_heading,
            } = Votes::count(&names, rows);
            // A cell can differ from those below by chance, and plain text seldom has a header.
            let needed = if has_heading {
                1 + usize::from(self.is_format_guessed)
            } else {
                3
            };
            return (header < 2 * data + needed).then(|| {
                format!(
                    "1 row, on line {line}, is left out as the header; if it is data, pass \
                     `--no-header`"
                )
            });
        }
        let Votes { header, data, .. } = Votes::count(&first.cells, rows.skip(1));
        (data <= 2 * header && !self.is_split_in_pairs()).then(|| {
            format!(
                "1 row, on line {}, is read as data; if it is the header, name its columns with \
                 `--key-column` and `--value-column`",
                first.line
            )
        })
    }

    /// Lines that are no record, no header, not blank and no comment.
    pub(super) fn unread_lines(&self) -> Option<String> {
        let lines_of = |first: u32, breaks: usize| first..=first + breaks as u32;
        let breaks = |cell: &str| cell.matches('\n').count();
        let header_breaks = self.survey.names.iter().map(|name| breaks(name)).sum();
        let header =
            (self.survey.header_line.iter()).flat_map(|&line| lines_of(line, header_breaks));
        let records = (self.survey.rows.iter()).flat_map(|row| {
            let cells = row.cells.iter().filter(|_| self.reader.has_rows());
            lines_of(row.line, cells.map(|cell| breaks(cell)).sum())
        });
        let read: BTreeSet<_> = header.chain(records).collect();
        let is_blank = |text: &str| match self.reader.has_rows() {
            true => text.starts_with("sep=") || text.chars().all(|mark| ",;\t ".contains(mark)),
            false => text.is_empty() || plain::is_comment(text),
        };
        let unread = zip(1.., &self.kept)
            .filter(|(line, text)| !read.contains(line) && !is_blank(text.trim()));
        let fix = "they are not in the table";
        doubt(
            "there is no record",
            &Tally::from_iter(unread.map(|(line, _)| line)),
            "line",
            fix,
        )
    }

    /// Each line that has a comment, with the text before its mark and the text after.
    fn comments(&self) -> impl Iterator<Item = (u32, &str, &str)> + Clone {
        let marker = self.options.comment.as_deref().unwrap_or_default();
        zip(1.., zip(&self.written, &self.kept)).filter_map(move |(line, (written, kept))| {
            let comment = written
                .get(kept.len()..)
                .filter(|comment| !comment.is_empty())?;
            Some((line, *kept, comment.strip_prefix(marker)?))
        })
    }

    /// A mark after an entry is plainly a comment if white space sets it off, unlike that of `C#`.
    /// Between delimiters a cell may hold white space too, so there most rows must have one.
    pub(super) fn cut_text(&self) -> Option<String> {
        let marker = self.options.comment.as_deref()?;
        let cuts = self
            .comments()
            .filter(|(_, before, _)| !before.trim().is_empty());
        let may_be_cell = self.reader.has_rows() && !self.is_split_at_spaces();
        let is_rare = may_be_cell && 2 * cuts.clone().count() < self.survey.count;
        let doubtful = cuts.filter(|(_, before, after)| {
            let is_spaced = after.chars().next().is_none_or(char::is_whitespace);
            !before.ends_with(char::is_whitespace)
                || (self.given.comment.is_none() && (is_rare || !is_spaced))
        });
        let what = format!("`{marker}` cuts text that may be no comment");
        let fix = "`--pattern` can keep it";
        doubt(
            &what,
            &Tally::from_iter(doubtful.map(|(line, ..)| line)),
            "line",
            fix,
        )
    }

    /// The lines that have a comment.
    pub(crate) fn commented_lines(&self) -> Tally {
        Tally::from_iter(self.comments().map(|(line, ..)| line))
    }

    /// Entries such as `#fff`, `!important` and `--help` start as comments do, and in a table of
    /// punctuation so does `% remainder`.
    pub(super) fn marked_lines(&self) -> Option<String> {
        let marker = (self.options.comment.as_deref()).filter(|_| self.given.comment.is_none())?;
        let whole = self
            .comments()
            .filter(|(_, before, _)| before.trim().is_empty());
        let is_joined = |after: &str| {
            after.starts_with(char::is_alphanumeric) && !matches!(marker, "|" | ";" | "//")
        };
        let joined = whole.clone().filter(|(.., after)| is_joined(after)).count();
        // In a list of bare keys, no columns show what is an entry.
        let is_common = joined * ENTRIES_PER_REMOVED > self.survey.count || !self.reader.has_rows();
        let mut keys = self.survey.column(self.survey.key_index());
        let has_punctuation =
            keys.any(|key| key.len() == 1 && !key.starts_with(char::is_alphanumeric));
        let marked = whole.filter(|(.., after)| {
            // `#` and a variation selector start an emoji.
            has_punctuation || (is_common && is_joined(after)) || after.starts_with('\u{fe0f}')
        });
        let what = format!("`{marker}` hides what may be an entry");
        doubt(
            &what,
            &Tally::from_iter(marked.map(|(line, ..)| line)),
            "line",
            "it is read as a comment",
        )
    }
}
