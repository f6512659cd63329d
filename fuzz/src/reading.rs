//! Reads bytes as a keyword file, and checks what must hold whatever the bytes and the format.

use std::path::Path;

use crate::check::Entries;
use crate::check::values::Written;
use crate::document::Document;
use crate::error::{Diagnostic, is_invisible};
use crate::messages::Messages;
use crate::output::TableKind;
use crate::read::{Format, Input, Options};
use crate::settings::Settings;

const PATH: &str = "keys.txt";

/// `None` if the file is refused as a whole.
pub(crate) fn read(input: &[u8], options: &Options) -> Option<Document> {
    let is_line_end = |byte: &&u8| -> bool { matches!(byte, b'\n' | b'\r') };
    let last_line = 1 + input.iter().filter(is_line_end).count() as u32;
    let document = match Document::read(PATH, input, options) {
        Ok(document) => document,
        Err(refusal) => {
            assert_ne!(refusal.diagnostics(), []);
            check_errors(refusal.diagnostics(), last_line);
            return None;
        }
    };
    check_errors(&document.errors, last_line);
    for warning in document.warnings.iter().chain(&document.notes) {
        check_diagnostic(warning, last_line);
    }
    let records = &document.records;
    // An alias has the lines of its anchor, and a table of TOML can be written in pieces.
    if !matches!(options.format, Some(Format::Toml | Format::Yaml)) {
        assert!(records.is_sorted_by_key(|record| record.line));
    }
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

/// Takes `input` on to typed keys and values. Whatever it holds, they must be Rust.
pub(crate) fn check_values(input: &[u8], settings: &Settings) {
    let entries = Input::from_stream(Path::new(PATH), input, &settings.reading)
        .and_then(|input| Entries::from_file(&input, settings, Messages::Terminal));
    let Ok(mut entries) = entries else { return };
    let kind = TableKind::take(&mut entries, settings);
    let keys = entries.count();
    match (entries.report.log.finish(), kind) {
        (Err(error), _) => check_errors(error.diagnostics(), u32::MAX),
        (Ok(_), TableKind::Map(values)) => {
            let Written::Expressions(expressions) = &values.written else {
                panic!("values are packed only on request");
            };
            assert_eq!(expressions.len(), keys);
            // The parser has no limit of its own, and the stack has.
            if values.value_type.len() < 200 {
                syn::parse_str::<syn::Type>(&values.value_type).expect(&values.value_type);
                for code in expressions {
                    syn::parse_str::<syn::Expr>(code).expect(code);
                }
            }
        }
        (Ok(_), TableKind::Set | TableKind::Enum(..)) => {}
    }
}

/// Sets the options that every format shares from the bits of `choice`.
pub(crate) fn settings(reading: Options, choice: u8) -> Settings {
    use crate::Duplicates::{Collect, Error, First, Last};
    let types = [
        None,
        None,
        None,
        Some("char"),
        Some("u8"),
        Some("&[Option<f32>]"),
        Some("(&str, bool)"),
        Some("&str"),
    ];
    Settings {
        reading: Options {
            skip_bad_keys: choice & 1 != 0,
            // This takes the second of the two choices that name no key type.
            ranges: choice >> 6 == 1,
            ..reading
        },
        duplicates: [Error, First, Last, Collect][usize::from(choice >> 1 & 3)],
        value_type: types[usize::from(choice >> 3 & 7)].map(str::to_owned),
        key_type: [None, None, Some("u16"), Some("char")][usize::from(choice >> 6)]
            .map(str::to_owned),
        ..Settings::default()
    }
}

pub(crate) fn options(format: Format) -> Options {
    Options {
        format: Some(format),
        ..Options::default()
    }
}

pub(crate) fn keys(document: &Document) -> Vec<&[u8]> {
    let records = document.records.iter();
    records.map(|record| &record.key[..]).collect()
}

/// Asserts that `written` has the entries of `document` and no error.
pub(crate) fn assert_reads_back(written: &str, options: &Options, document: &Document) {
    let again = read(written.as_bytes(), options).expect("it is text");
    assert_eq!(again.errors, [], "{written}");
    assert_eq!(keys(&again), keys(document), "{written}");
    for (new, old) in again.records.iter().zip(&document.records) {
        assert_eq!(new.value, old.value, "{written}");
    }
}

fn check_errors(errors: &[Diagnostic], last_line: u32) {
    for error in errors {
        check_diagnostic(error, last_line);
    }
}

fn check_diagnostic(diagnostic: &Diagnostic, last_line: u32) {
    assert_eq!(diagnostic.path(), Some(Path::new(PATH)));
    assert!((1..=last_line).contains(&diagnostic.line().unwrap_or(1)));
    let printed = diagnostic.to_string().replacen('\n', " ", 1);
    assert!(!printed.contains(is_invisible), "{printed:?}");
}
