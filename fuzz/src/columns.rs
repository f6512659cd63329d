//! Rows of cells: CSV, TSV, `--delimiter` and `--pattern`, with `--comment`.

use crate::document::Document;
use crate::read::{Format, Options, Value};
use crate::reading::{assert_reads_back, check_values, keys, options, read, settings};

const DELIMITERS: [&str; 4] = [";", "->", "space", "tab"];
/// They are compiled for each input, which Unicode classes such as `\w` would make slow.
const PATTERNS: [&str; 5] = [
    r"^(?<k>[a-z0-9]+)=(?<v>[!-~]*)(,.*)?",
    r#"\("(.*?)", *([a-z0-9]+)"#,
    "(a*)(b*)",
    r"[0-9]+[^;\n]*",
    r"^(?<k>[a-z]*)\n+(?<v>.*)",
];

/// The first two bytes choose the options, and every reader gets the rest.
pub fn check(input: &[u8]) {
    let [columns, choice, file @ ..] = input else {
        return;
    };
    let variant = usize::from(columns >> 6);
    let sheet = options([Format::Csv, Format::Tsv][variant % 2]);
    for reading in [
        sheet,
        delimited(DELIMITERS[variant]),
        matching(PATTERNS[variant + usize::from(choice >> 7)]),
    ] {
        let reading = with_columns(reading, *columns);
        read(file, &reading);
        check_values(file, &settings(reading, *choice));
    }
    // With no options, the file is only looked at for advice.
    read(file, &Options::default());
    check_csv(file);
    // The rest are the business of decoding.
    if let Ok(text) = str::from_utf8(file)
        && !text.contains(['\0', '\r', '\x1a', '\u{feff}', '"'])
    {
        check_delimiter(text);
        check_pattern(text);
    }
}

fn delimited(delimiter: &str) -> Options {
    Options {
        delimiter: Some(delimiter.to_owned()),
        no_header: true,
        ..Options::default()
    }
}

fn matching(pattern: &str) -> Options {
    Options {
        pattern: Some(pattern.to_owned()),
        ..Options::default()
    }
}

fn with_columns(reading: Options, bits: u8) -> Options {
    let (key, values, hex): (_, &[_], &[_]) = match bits & 7 {
        0 => ("1", &[], &[]),
        1 => ("1", &["2"], &[]),
        2 => ("1", &["2"], &["1", "2"]),
        3 => ("2..", &["1"], &[]),
        4 => ("1", &["2.."], &["2.."]),
        5 => ("1", &["2", "3"], &[]),
        6 => ("k", &["v"], &[]),
        _ => ("k", &["2.."], &[]),
    };
    let owned = |names: &[&str]| names.iter().map(ToString::to_string).collect();
    // One bit adds a condition or a second key column, and the two below it say which.
    let adds = |which| bits & 32 != 0 && bits >> 3 & 3 == which;
    let condition = |which| Vec::from_iter(adds(which).then(|| ("2".to_owned(), "a".to_owned())));
    Options {
        no_header: key != "k" && bits & 8 == 0,
        key_columns: owned(&[key, "3"][..if adds(1) { 2 } else { 1 }]),
        value_columns: owned(values),
        hex_columns: owned(hex),
        comment: (bits & 16 != 0).then(|| "#".to_owned()),
        conditions: condition(0),
        exclusions: condition(2),
        required_columns: owned(if adds(3) { &["2"] } else { &[] }),
        ..reading
    }
}

/// Entries written out with every cell in quotes read back the same.
fn check_csv(file: &[u8]) {
    let csv = Options {
        format: Some(Format::Csv),
        value_columns: vec!["2".to_owned()],
        ..delimited(",")
    };
    let Some(document) = read(file, &csv).filter(|document| document.errors.is_empty()) else {
        return;
    };
    let quoted = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
    let rows = document.records.iter().map(|record| {
        let key = str::from_utf8(&record.key).expect("a cell is text");
        let value = record.value.as_ref().and_then(Value::text).expect("a cell");
        format!("{},{}\n", quoted(key), quoted(value))
    });
    assert_reads_back(&rows.collect::<String>(), &csv, &document);
}

/// Without quotes, `--delimiter` and `--comment` agree with `str::split`.
fn check_delimiter(text: &str) {
    let reading = Options {
        comment: Some("//".to_owned()),
        skip_bad_keys: true,
        ..delimited("->")
    };
    let first = |text, marker| str::split(text, marker).next().unwrap_or_default();
    let expected = text
        .lines()
        .map(|line| first(first(line, "//"), "->").trim());
    if !text.contains('\'') {
        assert_keys(read(text.as_bytes(), &reading), expected);
    }
}

/// A pattern for the first word of a line agrees with `str::split_whitespace`.
fn check_pattern(text: &str) {
    let expected = text
        .lines()
        .filter_map(|line| line.split_whitespace().next());
    assert_keys(read(text.as_bytes(), &matching(r"(\S+)")), expected);
}

fn assert_keys<'a>(document: Option<Document>, expected: impl Iterator<Item = &'a str>) {
    let Some(document) = document else { return };
    let expected: Vec<_> = expected
        .filter(|key| !key.is_empty())
        .map(str::as_bytes)
        .collect();
    assert_eq!(document.errors, []);
    assert_eq!(keys(&document), expected);
}
