//! Works out which options would read a file. Its guesses go into messages and into
//! `fks inspect`, and never decide how a file is read.

pub(crate) mod formats;
pub(crate) mod header;
pub(crate) mod rows;
mod text;
pub(crate) mod tree;

use crate::read::{Format, Options};

pub(crate) use rows::for_sheet;
pub(crate) use text::for_text;
pub(crate) use tree::{doubt_about_tree, for_tree, member_names};

/// A better way to read a file than as plain text.
pub(crate) struct Advice {
    /// What the file looks like: "columns".
    pub(crate) kind: &'static str,
    /// The options to add, or the way on for a format that fks does not read.
    pub(crate) how: Result<Options, &'static str>,
    /// Whether a list of words or of phrases is ruled out.
    pub(crate) is_sure: bool,
}

impl Advice {
    pub(super) fn instead_of_error(&self) -> String {
        let (kind, how) = (self.kind, self.how());
        format!("this line is not one key, and the file looks like {kind}; {how}")
    }

    pub(super) fn after_error(&self, error: &str) -> String {
        format!("{error}; or, if the file is {}, {}", self.kind, self.how())
    }

    pub(super) fn as_warning(&self) -> String {
        let (kind, how, lines) = (self.kind, self.how(), Format::Lines.option());
        format!(
            "each line was read as one key, but the file looks like {kind}; {how}, or confirm \
             that the lines are keys with {lines}"
        )
    }

    fn how(&self) -> String {
        match &self.how {
            Ok(options) => format!("read it with {}", options.advice()),
            Err(way_on) => (*way_on).to_owned(),
        }
    }
}
