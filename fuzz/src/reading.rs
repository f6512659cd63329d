//! Reads bytes as a keyword file, and checks what must hold whatever the bytes and the format.

use std::path::Path;

use crate::error::{Diagnostic, is_invisible};
use crate::read::{self, Document, Format, Options, Record};

const PATH: &str = "keys.txt";

/// The only errors that are about no one line.
const ABOUT_THE_FILE: [&str; 5] = [
    "the file is ",
    "the file's byte-order mark",
    "unknown encoding",
    "`--value-column`",
    "reading stopped",
];

/// `None` if the file is refused as a whole.
pub(crate) fn read(input: &[u8], options: &Options) -> Option<Document> {
    let is_line_end = |byte: &&u8| -> bool { matches!(byte, b'\n' | b'\r') };
    let last_line: u32 = 1 + input.iter().filter(is_line_end).count() as u32;
    let document: Document = match read::stream(PATH, input, options) {
        Ok(document) => document,
        Err(refusal) => {
            assert_ne!(refusal.diagnostics(), []);
            check_errors(refusal.diagnostics(), last_line);
            return None;
        }
    };
    check_errors(&document.errors, last_line);
    for warning in &document.warnings {
        check_diagnostic(warning, last_line);
    }
    let records: &[Record] = &document.records;
    assert!(records.is_sorted_by_key(|record: &Record| record.line));
    for record in records {
        assert!((1..=last_line).contains(&record.line));
        assert_eq!(record.value.is_some(), records[0].value.is_some());
    }
    assert!(
        !(records.is_empty() && document.errors.is_empty() && document.warnings.is_empty()),
        "an empty table is never made in silence"
    );
    Some(document)
}

pub(crate) fn options(format: Format) -> Options {
    Options {
        format: Some(format),
        ..Options::default()
    }
}

pub(crate) fn keys(document: &Document) -> Vec<&[u8]> {
    let records = document.records.iter();
    records.map(|record: &Record| &record.key[..]).collect()
}

/// Asserts that `written` has the entries of `document` and no error.
pub(crate) fn assert_reads_back(written: &str, options: &Options, document: &Document) {
    let again: Document = read(written.as_bytes(), options).expect("it is text");
    assert_eq!(again.errors, [], "{written}");
    assert_eq!(keys(&again), keys(document), "{written}");
    for (new, old) in again.records.iter().zip(&document.records) {
        assert_eq!(new.value, old.value, "{written}");
    }
}

fn check_errors(errors: &[Diagnostic], last_line: u32) {
    for error in errors {
        check_diagnostic(error, last_line);
        let says = |part: &str| -> bool { error.message().contains(part) };
        assert!(
            error.line().is_some() || ABOUT_THE_FILE.into_iter().any(says),
            "no line in {error}"
        );
    }
}

fn check_diagnostic(diagnostic: &Diagnostic, last_line: u32) {
    assert_eq!(diagnostic.path(), Some(Path::new(PATH)));
    assert!((1..=last_line).contains(&diagnostic.line().unwrap_or(1)));
    let printed: String = diagnostic.to_string().replacen('\n', " ", 1);
    assert!(!printed.contains(is_invisible), "{printed:?}");
}
