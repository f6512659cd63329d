//! The errors, warnings and notes of one run, from every stage.

use std::path::Path;
use std::rc::Rc;

use super::source::{self, Source};
use crate::error::{Diagnostic, Error, Fault, Tally};
use crate::limits;

#[derive(Debug, Default)]
pub(crate) struct Log {
    /// `None` for keys from memory, whose "line" is their number from 1.
    source: Option<Rc<Source>>,
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    /// Counts of what the options asked to leave out.
    notes: Vec<Diagnostic>,
    unlisted_warnings: usize,
    /// The message, the noun and the lines of each [`tally_warning`](Self::tally_warning).
    tallies: Vec<(String, &'static str, Tally)>,
    /// The lines that are not UTF-8, in order. Whatever else is found on them is noise.
    undecodable_lines: Vec<u32>,
    is_stopped: bool,
}

/// What a run that succeeded has to say.
pub(crate) struct Remarks {
    pub(crate) warnings: Vec<Diagnostic>,
    pub(crate) notes: Vec<Diagnostic>,
}

impl Log {
    pub(crate) fn new(source: Rc<Source>) -> Self {
        Self {
            source: Some(source),
            ..Self::default()
        }
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        self.source.as_deref().map(Source::path)
    }

    /// How a message about one entry names another: "line 3".
    pub(crate) fn place(&self, line: u32) -> String {
        let noun = self.source.as_ref().map_or("entry", |_| "line");
        format!("{noun} {line}")
    }

    pub(crate) fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// Whether there is no point in reading on.
    pub(crate) fn is_stopped(&self) -> bool {
        self.is_stopped
    }

    pub(crate) fn error(&mut self, line: u32, fault: impl Into<Fault>) {
        if self.is_stopped || self.is_undecodable(line) {
            return;
        }
        self.errors.push(self.at_line(line, fault));
        if self.errors.len() >= limits::ERRORS {
            self.stop(format!("reading stopped after {} errors", limits::ERRORS));
        }
    }

    pub(crate) fn file_error(&mut self, message: impl Into<String>) {
        self.errors.push(self.in_file(message.into()));
    }

    /// Reports an error about the whole file, and ends the reading.
    pub(crate) fn stop(&mut self, message: impl Into<String>) {
        self.file_error(message);
        self.is_stopped = true;
    }

    /// Reports that the file is being read the wrong way, which makes all else about it noise.
    pub(crate) fn stop_misreading(&mut self, line: u32, message: impl Into<String>) {
        self.errors = vec![self.at_line(line, message.into())];
        self.warnings.clear();
        self.unlisted_warnings = 0;
        self.is_stopped = true;
    }

    /// Adds `advice` to the message of the last error.
    pub(crate) fn advise(&mut self, advice: &str) {
        if let Some(error) = self.errors.last_mut() {
            error.append(advice);
        }
    }

    pub(crate) fn warning(&mut self, line: u32, message: impl Into<String>) {
        if self.is_stopped || self.is_undecodable(line) {
            return;
        }
        if self.warnings.len() < limits::WARNINGS {
            self.warnings.push(self.at_line(line, message.into()));
        } else {
            self.unlisted_warnings += 1;
        }
    }

    /// Warns once about all the lines that share `message`. Its `{}` stands for their number, as in
    /// "3 rows, the first on line 7" for the `noun` "row".
    pub(crate) fn tally_warning(&mut self, line: u32, noun: &'static str, message: &str) {
        let known = self.tallies.iter().position(|(held, ..)| held == message);
        let index = known.unwrap_or_else(|| {
            (self.tallies).push((message.to_owned(), noun, Tally::default()));
            self.tallies.len() - 1
        });
        self.tallies[index].2.add(line);
    }

    /// Warns about the whole file. Such warnings say the most, so they come first and are all kept.
    pub(crate) fn file_warning(&mut self, fault: impl Into<Fault>) {
        self.warnings.insert(0, self.in_file(fault));
    }

    pub(crate) fn note(&mut self, message: impl Into<String>) {
        self.notes.push(self.in_file(message.into()));
    }

    /// Reports each line of `bytes` that is not UTF-8. Call it before the reader runs.
    pub(super) fn refuse_undecodable_lines(&mut self, bytes: &[u8], message: &str) {
        if str::from_utf8(bytes).is_ok() {
            return;
        }
        for (line, text) in source::lines(bytes) {
            if !self.is_stopped && str::from_utf8(text).is_err() {
                self.error(line, message);
                self.undecodable_lines.push(line);
            }
        }
    }

    pub(crate) fn is_undecodable(&self, line: u32) -> bool {
        !self.undecodable_lines.is_empty() && self.undecodable_lines.binary_search(&line).is_ok()
    }

    /// Fails if there was any error. The warnings then follow the errors in its text.
    pub(crate) fn finish(mut self) -> Result<Remarks, Error> {
        for (message, noun, tally) in std::mem::take(&mut self.tallies) {
            self.file_warning(message.replace("{}", &tally.describe(noun).unwrap_or_default()));
        }
        if self.unlisted_warnings > 0 {
            let rest = self.in_file(format!("and {} more warnings", self.unlisted_warnings));
            self.warnings.push(rest);
        }
        if self.has_errors() {
            return Err(self.into_error());
        }
        Ok(Remarks {
            warnings: self.warnings,
            notes: self.notes,
        })
    }

    pub(crate) fn into_error(self) -> Error {
        Error::new(self.errors).with_warnings(self.warnings)
    }

    fn at_line(&self, line: u32, fault: impl Into<Fault>) -> Diagnostic {
        let fault = fault.into();
        match &self.source {
            Some(source) => source.diagnostic(line, fault),
            None => Diagnostic::new(format!("entry {line}: {fault}")),
        }
    }

    fn in_file(&self, message: impl Into<Fault>) -> Diagnostic {
        match self.path() {
            Some(path) => Diagnostic::in_file(path, message),
            None => Diagnostic::new(message),
        }
    }
}
