//! The reading options, and how messages name them.

use std::path::Path;

use super::Format;
use crate::error::{Diagnostic, Error};

pub(super) const ENCODING: &str = "`--encoding` (in build.rs, `.encoding(..)`)";
pub(super) const KEY_COLUMN: &str = "`--key-column` (in build.rs, `.key_column(..)`)";
pub(super) const VALUE_COLUMN: &str = "`--value-column` (in build.rs, `.value_column(..)`)";
pub(super) const NO_HEADER: &str = "`--no-header` (in build.rs, `.no_header()`)";

/// How to read a file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Options {
    /// `None` goes by the extension.
    pub(crate) format: Option<Format>,
    /// A label of the Encoding Standard. `None` is UTF-8 or UTF-16.
    pub(crate) encoding: Option<String>,
    /// A name in the header; with `no_header`, a number from 1.
    pub(crate) key_column: Option<String>,
    /// Like `key_column`. In gperf input, a field's name or number, where the key is field 1.
    pub(crate) value_column: Option<String>,
    pub(crate) no_header: bool,
}

impl Options {
    /// Refuses the options that `format` has no use for: they show that the format is mistaken.
    pub(super) fn check(&self, path: &Path, format: Option<Format>) -> Result<(), Error> {
        let has_columns: bool = matches!(format, Some(Format::Csv | Format::Tsv));
        let has_fields: bool = has_columns || format == Some(Format::Gperf);
        let misplaced: [(&str, bool); 3] = [
            (KEY_COLUMN, self.key_column.is_some() && !has_columns),
            (VALUE_COLUMN, self.value_column.is_some() && !has_fields),
            (NO_HEADER, self.no_header && !has_columns),
        ];
        let errors: Vec<Diagnostic> = misplaced
            .into_iter()
            .filter(|&(_, is_misplaced)| is_misplaced)
            .map(|(option, _)| Diagnostic::in_file(path, does_not_apply(option, format)))
            .collect();
        if errors.is_empty() {
            Ok(())
        } else {
            Err(Error::new(errors))
        }
    }
}

/// The index of a column that is given by its number from 1.
pub(super) fn column_index(number: &str) -> Option<usize> {
    number.trim().parse::<usize>().ok()?.checked_sub(1)
}

fn does_not_apply(option: &str, format: Option<Format>) -> String {
    format!(
        "{option} does not apply to a file read as {}; remove it, or give the file's \
         format, such as {}",
        format.map_or("plain text", Format::name),
        Format::Csv.option()
    )
}
