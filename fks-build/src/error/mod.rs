//! What went wrong, and where.

mod fault;
mod tally;
mod text;

#[cfg(test)]
mod tests;

use std::fmt;
use std::path::{Path, PathBuf};

pub(crate) use fault::{Fault, Kind};
pub(crate) use tally::Tally;
pub(crate) use text::{excerpt, is_invisible, visible};

/// How many diagnostics an [`Error`] prints before it only counts the rest.
const SHOWN: usize = 20;

/// Everything that was wrong in one run.
///
/// `Debug` prints the same text as `Display`, so `?` and `unwrap` in a build script read well.
#[derive(Clone)]
pub struct Error {
    diagnostics: Vec<Diagnostic>,
    /// Printed after the errors, so that they cannot bury them.
    warnings: Vec<Diagnostic>,
}

/// One error or warning, with the place that it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    path: Option<PathBuf>,
    line: Option<u32>,
    line_text: String,
    message: Fault,
}

impl Error {
    /// The errors: first those about a whole file, then the others in the order of their lines.
    #[must_use]
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The warnings of the run that failed.
    #[must_use]
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Gathers errors from any number of stages into one report.
    pub(crate) fn new(mut diagnostics: Vec<Diagnostic>) -> Self {
        diagnostics.sort_by_key(Diagnostic::line);
        Self {
            diagnostics,
            warnings: Vec::new(),
        }
    }

    /// Whether any of the errors is of this kind.
    #[allow(dead_code, reason = "only the command picks remedies")]
    pub(crate) fn has(&self, kind: Kind) -> bool {
        self.diagnostics.iter().any(|error| error.is(kind))
    }

    pub(crate) fn with_warnings(self, warnings: Vec<Diagnostic>) -> Self {
        Self { warnings, ..self }
    }
}

impl Diagnostic {
    /// The file, as it was named. `None` when the diagnostic is not about a file.
    #[must_use]
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// The line, counted from 1. `None` when the diagnostic is not about one line.
    #[must_use]
    pub fn line(&self) -> Option<u32> {
        self.line
    }

    /// What is wrong and how to fix it, without the place.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message.message
    }

    /// A diagnostic that is about no file. Text from the input belongs in [`excerpt`].
    pub(crate) fn new(message: impl Into<Fault>) -> Self {
        Self {
            path: None,
            line: None,
            line_text: String::new(),
            message: message.into(),
        }
    }

    /// Whether it is of this kind.
    #[allow(dead_code, reason = "only the command picks remedies")]
    pub(crate) fn is(&self, kind: Kind) -> bool {
        self.message.is(kind)
    }

    pub(crate) fn append(&mut self, text: &str) {
        self.message.message.push_str(text);
    }

    /// A diagnostic about a whole file.
    pub(crate) fn in_file(path: &Path, message: impl Into<Fault>) -> Self {
        Self {
            path: Some(path.to_owned()),
            ..Self::new(message)
        }
    }

    /// A diagnostic about one line, whose text is shortened and escaped here.
    pub(crate) fn at_line(path: &Path, line: u32, text: &[u8], message: impl Into<Fault>) -> Self {
        Self {
            line: Some(line),
            line_text: excerpt(text),
            ..Self::in_file(path, message)
        }
    }
}

/// The message for `what`, which this build cannot do.
#[allow(dead_code, reason = "with every feature, none is missing")]
pub(crate) fn missing_feature(what: &str, feature: &str) -> String {
    format!(
        "{what} needs the `{feature}` feature of fks-build; \
         add `features = [\"{feature}\"]` to that dependency in Cargo.toml"
    )
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::new(vec![diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, diagnostic) in self.diagnostics.iter().take(SHOWN).enumerate() {
            if index > 0 {
                writeln!(formatter)?;
            }
            write!(formatter, "{diagnostic}")?;
        }
        match self.diagnostics.len().saturating_sub(SHOWN) {
            0 => {}
            1 => write!(formatter, "\nand 1 more error")?,
            rest => write!(formatter, "\nand {rest} more errors")?,
        }
        (self.warnings.iter()).try_for_each(|warning| write!(formatter, "\nwarning: {warning}"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}

/// Prints `path:line: message`, and the line's text on a second line.
impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(path) = &self.path {
            formatter.write_str(&visible(&path.to_string_lossy()))?;
            if let Some(line) = self.line {
                write!(formatter, ":{line}")?;
            }
            formatter.write_str(": ")?;
        }
        formatter.write_str(self.message())?;
        match self.line {
            Some(line) if !self.line_text.is_empty() => {
                write!(formatter, "\n{line:>5} | {}", self.line_text)
            }
            _ => Ok(()),
        }
    }
}
