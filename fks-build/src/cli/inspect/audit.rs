//! Holds a reading to one rule: it is offered plainly only if it accounts for the whole file.
//!
//! Whatever it drops or cannot explain is a doubt, with a count and the first line. What the user's
//! own flags say is taken as explained.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::iter::zip;

use super::shape::{self, Shape};
use super::survey::{Row, Survey};
use super::tally;
use crate::error::Tally;
use crate::read::column::Position;
use crate::read::{Format, Options, Reader, plain};
use crate::select::advice::header::{Votes, is_number, most};
use crate::select::hex;
use crate::select::range::is_range;

/// A reading of a file, with all that is needed to judge it.
pub(super) struct Audit<'a> {
    pub(super) survey: &'a Survey<'a>,
    pub(super) reader: Reader,
    /// The user's options, and those with the guesses added.
    pub(super) given: &'a Options,
    pub(super) options: &'a Options,
    /// Whether neither the file's name nor a flag says what its format is.
    pub(super) is_format_guessed: bool,
    /// The file's lines as they are written, and without their comments.
    pub(super) written: Vec<&'a str>,
    pub(super) kept: Vec<&'a str>,
}

/// "`what` in 3 lines, the first on line 7; `fix`", or `None` if nothing was counted.
pub(super) fn doubt(what: &str, lines: &Tally, noun: &str, fix: &str) -> Option<String> {
    Some(format!("{what} in {}; {fix}", lines.describe(noun)?))
}

impl Audit<'_> {
    pub(super) fn doubts(&self) -> Vec<String> {
        let doubts = match self.reader {
            Reader::Of(Format::Gperf) => Vec::new(),
            _ if self.survey.is_document => vec![self.cut_text(), self.unused_members()],
            Reader::Pattern => vec![self.cut_text(), self.escapes(), self.ranges()],
            _ => vec![
                self.unread_lines(),
                self.cut_text(),
                self.marked_lines(),
                self.other_shapes(),
                self.first_row(),
                self.unclear_split(),
                self.syntax_in_values(),
                self.escapes(),
                self.assumed_hex(),
                self.ranges(),
            ],
        };
        doubts.into_iter().flatten().collect()
    }

    /// The lines that are unlike the rest, where only their likeness shows the file to be a table.
    pub(super) fn odd_lines(&self) -> Tally {
        let key = self.survey.key_index();
        let is_hex = most(self.survey.column(key), |cell| {
            is_range(cell) || hex::numbers(cell).is_ok()
        });
        let shapes = self.survey.rows.iter().filter_map(|row| {
            let (line, key) = (self.line(row), row.cells.get(key)?);
            // Plain text has syntax of its own for these, and a line such as `<=` is an operator.
            let is_explained = !self.reader.has_rows()
                && (line.trim_start().starts_with('"')
                    || plain::find_arrow(line).is_some()
                    || !line
                        .trim()
                        .contains(|letter: char| letter.is_alphanumeric() || letter == ' '));
            (self.is_format_guessed && !is_explained)
                .then(|| (row.line, Shape::of(line, key, is_hex)))
        });
        shape::odd_lines(&shapes.collect::<Vec<_>>())
    }

    pub(super) fn other_shapes(&self) -> Option<String> {
        let what = "there is a key of another shape, or another format's syntax,";
        let fix = "if these are no entries, choose the lines with `--pattern`";
        doubt(what, &self.odd_lines(), "line", fix)
    }

    /// Lines that are no record, no header, not blank and no comment.
    fn unread_lines(&self) -> Option<String> {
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
            &tally(unread.map(|(line, _)| line)),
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
    fn cut_text(&self) -> Option<String> {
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
        doubt(&what, &tally(doubtful.map(|(line, ..)| line)), "line", fix)
    }

    /// Entries such as `#fff`, `!important` and `--help` start as comments do.
    fn marked_lines(&self) -> Option<String> {
        let marker = (self.options.comment.as_deref()).filter(|_| self.given.comment.is_none())?;
        let marked = self.comments().filter(|(_, before, after)| {
            let is_joined =
                after.starts_with(char::is_alphanumeric) && !matches!(marker, "|" | ";" | "//");
            let is_row =
                after.starts_with('\t') && self.reader.has_rows() && !self.is_split_at_spaces();
            before.trim().is_empty() && (is_joined || is_row)
        });
        let what = format!("`{marker}` hides what may be an entry");
        doubt(
            &what,
            &tally(marked.map(|(line, ..)| line)),
            "line",
            "it is read as a comment",
        )
    }

    /// Whether the first row is a header is explained if its cells show it, by two votes to one.
    fn first_row(&self) -> Option<String> {
        let is_given = self.given.no_header || !self.given.key_columns.is_empty();
        let first = self
            .survey
            .rows
            .first()
            .filter(|_| self.reader.has_rows() && !is_given)?;
        let rows = self.survey.rows.iter().map(|row| &row.cells[..]);
        if let Some(line) = self.survey.header_line {
            let names: Vec<_> = self.survey.names.iter().map(Cow::from).collect();
            let Votes { header, data } = Votes::count(&names, rows);
            // Plain text seldom has a header, so one vote is not enough there.
            return (header <= 2 * data + usize::from(self.is_format_guessed)).then(|| {
                format!("1 row, on line {line}, is left out as the header; if it is data, pass `--no-header`")
            });
        }
        let Votes { header, data } = Votes::count(&first.cells, rows.skip(1));
        (data <= 2 * header && !self.is_split_in_pairs()).then(|| {
            let line = first.line;
            format!("1 row, on line {line}, is read as data; if it is the header, name its columns with `--key-column` and `--value-column`")
        })
    }

    /// A guessed delimiter may as well stand inside a key or a value.
    fn unclear_split(&self) -> Option<String> {
        let rows = |is_unclear: &dyn Fn(&Row) -> bool| {
            let rows = self.survey.rows.iter().filter(|row| is_unclear(row));
            tally(rows.map(|row| row.line))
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
            let is_usual_in_text =
                self.is_split_in_pairs() || self.options.delimiter.as_deref() == Some(",");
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

    fn syntax_in_values(&self) -> Option<String> {
        let columns = self
            .options
            .value_columns
            .iter()
            .filter(|_| self.is_format_guessed);
        let rows = self.rows_with(columns.map(String::as_str), shape::has_syntax);
        let fix = "values are taken as they are written";
        doubt(
            "a value has quotes, a comment or other syntax",
            &rows,
            "row",
            fix,
        )
    }

    fn escapes(&self) -> Option<String> {
        let key = self.survey.label(self.survey.key_index());
        // Plain text has read the escapes of a key in quotes.
        let is_read = |line: &&str| {
            !self.reader.has_rows() && self.reader != Reader::Pattern && line.contains('"')
        };
        let mut rows = Tally::default();
        for row in self.matching_rows(self.options.columns().chain([&*key]), shape::has_escape) {
            if !is_read(&self.line(row)) {
                rows.add(row.line);
            }
        }
        let fix = "it is taken as it is written, so convert the file if it is an escape";
        doubt("there is a `\\`", &rows, "record", fix)
    }

    /// Digits such as `0010` are as good in decimal, unless some cell has a letter.
    fn assumed_hex(&self) -> Option<String> {
        let guessed =
            (self.options.hex_columns.iter()).filter(|_| self.given.hex_columns.is_empty());
        let has_letter = |cell: &str| cell.contains(char::is_alphabetic);
        let mut columns = guessed.map(String::as_str);
        let label = columns.find(|&label| self.rows_with([label], has_letter).count() == 0)?;
        let rows = self.rows_with([label], |_| true);
        doubt(
            "digits alone are read as hexadecimal",
            &rows,
            "row",
            "if they are decimal, drop `--hex`",
        )
    }

    /// Ranges that are read as one key each: `0041..005A`, or a row `<…, First>` for the next too.
    fn ranges(&self) -> Option<String> {
        let index = self.survey.key_index();
        let is_number_or_range = |key: &str| is_range(key) || hex::numbers(key).is_ok();
        let is_text = self.options.hex_columns.is_empty() && !self.options.skip_bad_keys;
        let has_ranges = is_text && most(self.survey.column(index), is_number_or_range);
        let ranges = self.survey.rows.iter().filter(|row| {
            (has_ranges && row.cells.get(index).is_some_and(|key| is_range(key)))
                || row.cells.iter().any(|cell| cell.ends_with(", First>"))
        });
        let (line, count) = (ranges.clone().next()?.line, ranges.count());
        Some(format!(
            "a range, as on line {line}, is one key here, and nothing within it will be found; \
             there are {count}"
        ))
    }

    fn unused_members(&self) -> Option<String> {
        let is_open = self.given.columns().next().is_none();
        let (line, _) = self.survey.first.first().filter(|_| is_open)?;
        let fix = "take them with `--records` or `--value-column`";
        if self.options.value_columns.is_empty() && !self.survey.unused().is_empty() {
            let records = tally((0..self.survey.count).map(|_| *line));
            return doubt("the values are left out", &records, "record", fix);
        }
        doubt(
            "further records or cells are left out",
            &self.survey.nested,
            "record",
            fix,
        )
    }

    fn rows_with<'b>(
        &self,
        labels: impl IntoIterator<Item = &'b str>,
        has: impl Fn(&str) -> bool,
    ) -> Tally {
        tally(self.matching_rows(labels, has).iter().map(|row| row.line))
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

    /// The line on which `row` starts, without its comment.
    fn line(&self, row: &Row) -> &str {
        self.kept.get(row.line as usize - 1).unwrap_or(&"")
    }

    fn is_split_at_spaces(&self) -> bool {
        self.options.delimiter.as_deref() == Some("space")
    }

    /// Whether the delimiter is one that joins a key to its value, in files that have no header.
    fn is_split_in_pairs(&self) -> bool {
        matches!(
            self.options.delimiter.as_deref(),
            Some("->" | "→" | "=" | ":")
        )
    }
}
