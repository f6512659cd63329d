//! Holds a reading to one rule: it is offered plainly only if it accounts for the whole file.
//!
//! Whatever it drops or cannot explain is a doubt, with a count and the first line. What the user's
//! own flags say is taken as explained.

mod cells;
mod lines;
mod shape;

use super::survey::{Row, Survey};
use crate::error::Tally;
use crate::read::{Format, Options, Reader};

/// A reading of a file, with all that is needed to judge it.
pub(super) struct Audit<'a> {
    pub(super) survey: &'a Survey<'a>,
    pub(super) reader: Reader,
    /// The user's options, and those with the guesses added.
    pub(super) given: &'a Options,
    pub(super) options: &'a Options,
    /// Whether neither the file's name nor a flag says what its format is.
    pub(super) is_format_guessed: bool,
    /// Whether the keys are numbers, and the user has asked to skip those that are not.
    pub(super) skips_ranges: bool,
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
                self.moved_key(),
                self.unclear_split(),
                self.unequal_rows(),
                self.empty_values(),
                self.syntax_in_values(),
                self.escapes(),
                self.assumed_hex(),
                self.ranges(),
            ],
        };
        doubts.into_iter().flatten().collect()
    }

    fn unused_members(&self) -> Option<String> {
        let is_open = self.given.columns().next().is_none();
        let (line, _) = self.survey.first.first().filter(|_| is_open)?;
        let fix = "take them with `--records` or `--value-column`";
        if self.options.value_columns.is_empty() && !self.survey.unused().is_empty() {
            let records = Tally::from_iter((0..self.survey.count).map(|_| *line));
            return doubt("the values are left out", &records, "record", fix);
        }
        doubt(
            "further records or cells are left out",
            &self.survey.nested,
            "record",
            fix,
        )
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
