//! Reports errors about entries, and knows where each entry came from.

use fks_core::generate::Problem;

use crate::error::Fault;
use crate::read::Log;

/// The log, with entries named by their position.
pub(crate) struct Report {
    pub(crate) log: Log,
    /// For each entry its line, or else its number from 1.
    lines: Vec<u32>,
}

impl Report {
    pub(super) fn new(log: Log, lines: Vec<u32>) -> Self {
        Self { log, lines }
    }

    pub(super) fn line(&self, entry: usize) -> u32 {
        self.lines[entry]
    }

    /// How a message about one entry names another: "line 3".
    pub(crate) fn place(&self, entry: usize) -> String {
        self.log.place(self.lines[entry])
    }

    pub(crate) fn error(&mut self, entry: usize, message: impl Into<Fault>) {
        self.log.error(self.lines[entry], message);
    }

    /// Reports each message about its entry.
    pub(super) fn errors(&mut self, errors: Vec<(usize, String)>) {
        for (entry, message) in errors {
            self.error(entry, message);
        }
    }

    pub(crate) fn table_error(&mut self, message: impl Into<String>) {
        self.log.file_error(message);
    }

    pub(crate) fn problem(&mut self, problem: Problem) {
        let message = problem.message;
        match (problem.key, problem.earlier) {
            (None, _) => self.table_error(message),
            (Some(entry), None) => self.error(entry, message),
            (Some(entry), Some((earlier, _))) => {
                let (first, second) = (self.place(earlier), self.place(entry));
                self.error(entry, format!("{message} ({first} and {second})"));
            }
        }
    }
}
