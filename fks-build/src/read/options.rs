//! The options for reading a file. Each is one row of the table here, which gives its field in
//! [`Options`], its flag and help in the command, and its name in messages and in printed commands.

use std::path::Path;

use super::Format;
use super::flags::{self, Flag, Group, Row};
use crate::error::{Diagnostic, Error, visible};

/// Makes [`Options`], a [`ReadingOption`] constant for each row, and [`ALL`].
macro_rules! reading_options {
    ($($name:ident, $field:ident: $type:ty = $usage:literal, $group:ident, $applies:expr, $help:literal;)*) => {
        /// How to read a file, and which of its columns to take, as the user wrote it.
        #[derive(Clone, Debug, Default, PartialEq, Eq)]
        pub(crate) struct Options {
            $(#[doc = $help] pub(crate) $field: $type,)*
        }

        flags::rows! { Options; $($name, $field = $usage, $group, $help;)* }

        /// For each of [`ALL`], whether it applies to a reader.
        const APPLIES_TO: &[fn(Reader) -> bool] = &[$($applies),*];
    };
}

// The constant that names it in messages, its field, its usage, its heading in the help, the
// readers that it applies to, and its help. The builder's method is in `builder/reading.rs`.
reading_options! {
    FORMAT, format: Option<Format> = "format NAME", Reading, |_| true,
        "By default the extension decides";
    ENCODING, encoding: Option<String> = "encoding LABEL", Reading, |_| true,
        "Such as windows-1252; UTF-8 and UTF-16 need no label";
    COMMENT, comment: Option<String> = "comment TEXT", Reading, Reader::lacks_comments,
        "Drop from this text to the end of the line";
    DELIMITER, delimiter: Option<String> = "delimiter TEXT", Reading, Reader::has_rows,
        "Split lines at this text, at `space` or at `tab`";
    PATTERN, pattern: Option<String> = "pattern REGEX", Reading, |reader| reader == Reader::Pattern,
        "Lines that match are records, and groups are columns";
    RECORDS, records: Option<String> = "records PATH", Reading, Reader::has_paths,
        "Where the records are in JSON, TOML or YAML: a.*.b";
    NO_HEADER, no_header: bool = "no-header", Reading,
        |reader| reader.has_rows() || reader == Reader::Pattern,
        "The first row is data";
    KEY_COLUMN, key_columns: Vec<String> = "key-column COLUMN", Columns, Reader::has_columns,
        "The keys; a list gives an entry for each; repeat it for a tuple";
    VALUE_COLUMN, value_columns: Vec<String> = "value-column COLUMN", Columns, Reader::has_columns,
        "The values; repeat it for a tuple";
    WHERE, conditions: Vec<Condition> = "where COLUMN=TEXT", Columns, Reader::has_columns,
        "Keep only these records; may be repeated";
    WHERE_NOT, exclusions: Vec<Condition> = "where-not COLUMN=TEXT", Columns, Reader::has_columns,
        "Drop these records; may be repeated";
    HAS, required_columns: Vec<String> = "has COLUMN", Columns, Reader::has_columns,
        "Keep only the records in which this column is there and not empty; may be repeated";
    HEX, hex_columns: Vec<String> = "hex COLUMN", Columns, |_| true,
        "This column is hexadecimal; may be repeated";
    RANGES, ranges: bool = "ranges", Columns, |_| true,
        "A key may be a range that includes both ends: A..B, A..=B or A-B";
    SKIP_BAD_KEYS, skip_bad_keys: bool = "skip-bad-keys", Columns, |_| true,
        "Drop records whose key is missing, empty or outside its type";
}

/// A column, and a text to compare it with.
type Condition = (String, String);

pub(crate) type ReadingOption = &'static Row<Options>;

/// Which reader the options and the file's name call for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reader {
    /// Plain text in which a line of several words is an error.
    Text,
    Delimited,
    Pattern,
    Of(Format),
}

impl Reader {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Text => "plain text",
            Self::Delimited => "delimited text",
            Self::Pattern => "lines that match a pattern",
            Self::Of(format) => format.name(),
        }
    }

    /// Whether the records are rows of cells, which may have a header.
    pub(crate) fn has_rows(self) -> bool {
        matches!(self, Self::Delimited | Self::Of(Format::Csv | Format::Tsv))
    }

    fn has_columns(self) -> bool {
        !matches!(self, Self::Text | Self::Of(Format::Lines | Format::Words))
    }

    fn has_paths(self) -> bool {
        matches!(self, Self::Of(Format::Json | Format::Toml | Format::Yaml))
    }

    /// Whether the format leaves it to `--comment` to say what a comment is.
    fn lacks_comments(self) -> bool {
        use Format::{Gperf, Stanzas, Toml, Yaml};
        !matches!(self, Self::Of(Toml | Yaml | Gperf | Stanzas))
    }
}

impl Options {
    /// Every column that a key, a value or a condition is taken from.
    pub(crate) fn columns(&self) -> impl Iterator<Item = &str> {
        let conditions = self.conditions.iter().chain(&self.exclusions);
        (self.key_columns.iter())
            .chain(&self.value_columns)
            .chain(conditions.map(|(column, _)| column))
            .chain(&self.required_columns)
            .map(String::as_str)
    }

    /// All that differs from the defaults.
    pub(crate) fn flags(&self) -> Vec<Flag> {
        ALL.iter().flat_map(|option| option.flags(self)).collect()
    }

    /// How a message names these options: "`--comment //` (in build.rs, `.comment("//")`)".
    pub(crate) fn advice(&self) -> String {
        let flags = self.flags();
        let (shell, calls) = (flags::for_shell(&flags), flags::for_builder(&flags));
        let shell = shell.trim_start();
        visible(&format!("`{shell}` (in build.rs, `{calls}`)"))
    }

    /// The reader for `path`, whose format is `named` unless the options differ. Options that it
    /// has no use for are refused: they show that the format is mistaken.
    pub(super) fn reader(&self, path: &Path, named: Option<Format>) -> Result<Reader, Error> {
        let reader = match (self.format, named) {
            (None | Some(Format::Lines), _) if self.pattern.is_some() => Reader::Pattern,
            (None, Some(format @ (Format::Csv | Format::Tsv))) => Reader::Of(format),
            (None | Some(Format::Lines), _) if self.delimiter.is_some() => Reader::Delimited,
            (Some(format), _) | (None, Some(format)) => Reader::Of(format),
            (None, None) => Reader::Text,
        };
        let mistakes = self.misplaced(reader).chain(self.malformed());
        let errors: Vec<_> = mistakes
            .map(|message| Diagnostic::in_file(path, message))
            .collect();
        if errors.is_empty() {
            Ok(reader)
        } else {
            Err(Error::new(errors))
        }
    }

    fn misplaced(&self, reader: Reader) -> impl Iterator<Item = String> {
        let fix = if reader.has_columns() {
            format!("give the file's format with {FORMAT}")
        } else {
            format!(
                "say how a line is split into columns, with {DELIMITER} or {PATTERN}, or give \
                 the file's format, such as {}",
                Format::Csv.option()
            )
        };
        // Columns come first, because they are what the user is after.
        let of_group =
            |group| (ALL.iter().zip(APPLIES_TO)).filter(move |(option, _)| option.group == group);
        (of_group(Group::Columns).chain(of_group(Group::Reading)))
            .filter(move |(_, applies_to)| !applies_to(reader))
            .filter(|(option, _)| option.flags(self).next().is_some())
            .map(move |(option, _)| {
                let reader = reader.name();
                format!("{option} does not apply to a file read as {reader}; remove it, or {fix}")
            })
    }

    fn malformed(&self) -> impl Iterator<Item = String> {
        let is_bad = |text: &str| text.is_empty() || text.contains(['\n', '\r', '"']);
        [(DELIMITER, &self.delimiter), (COMMENT, &self.comment)]
            .into_iter()
            .filter(move |(_, text)| text.as_deref().is_some_and(is_bad))
            .map(|(option, _)| {
                format!("{option} takes text that is not empty and has no line break and no `\"`")
            })
    }
}
