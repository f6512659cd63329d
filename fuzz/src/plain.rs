//! Plain text: lines, words and `key => expression`.

use proc_macro2::TokenStream;
use syn::{ExprArray, LitStr};

use crate::document::{Document, Record};
use crate::read::{Format, Options, Value};
use crate::reading::{assert_reads_back, keys, options, read};

/// Reads `input` in each of the three plain formats.
pub fn check(input: &[u8]) {
    let Some(lines) = read(input, &options(Format::Lines)) else {
        return;
    };
    let words = read(input, &options(Format::Words)).expect("it is text");
    let unnamed = read(input, &Options::default()).expect("it is text");
    if unnamed.errors.is_empty() {
        assert_eq!(unnamed.records, lines.records);
    }
    assert_reads_back(&written(&lines, "\n"), &Options::default(), &lines);
    assert_reads_back(&written(&words, ", "), &options(Format::Words), &words);
    for record in &lines.records {
        if let Some(Value::Code(code)) = &record.value {
            let array: ExprArray = syn::parse_str(&format!("[{code}, 0]")).expect(code);
            assert_eq!(array.elems.len(), 2, "{code} is one element");
        }
    }
    // The rest are the business of decoding.
    if let Ok(text) = str::from_utf8(input)
        && !text.contains(['\0', '\r', '\x1a', '\u{feff}'])
    {
        check_lines(text, &lines);
        check_words(text, &words);
    }
}

/// Every line is blank, a comment, an error or an entry.
fn check_lines(text: &str, document: &Document) {
    let is_refused = |line| (document.errors.iter()).any(|error| error.line() == Some(line));
    // Of keys with and without values, only those like the first are taken. If that first key is
    // the odd one, it gets the error, and the lines unlike it are neither entries nor errors.
    if (document.records.first()).is_some_and(|first| is_refused(first.line)) {
        return;
    }
    for (line, content) in (1..).zip(text.lines().map(str::trim)) {
        let record = (document.records.iter()).find(|record| record.line == line);
        let is_entry = !content.is_empty() && !is_comment(content);
        assert_eq!(
            record.is_some() || is_refused(line),
            is_entry,
            "line {line}"
        );
        if let Some(record) = record {
            check_entry(content, record);
        }
    }
}

fn check_entry(content: &str, record: &Record) {
    if content.starts_with('"') || content.starts_with("b\"") {
        if let Ok(literal) = syn::parse_str::<LitStr>(content) {
            assert_eq!(record.key, literal.value().as_bytes(), "Rust's escapes");
        }
        return;
    }
    let key = str::from_utf8(&record.key).expect("only an escape makes other bytes");
    let rest = content.strip_prefix(key).expect("the key starts the line");
    let Some(Value::Code(code)) = &record.value else {
        return assert_eq!(rest, "");
    };
    let source = rest.trim_start().strip_prefix("=>").expect("an arrow");
    // The tokenizer makes tokens of doc comments and of `(/*ERROR*/)`, and the reader drops them.
    let marks = ["///", "//!", "/**", "/*!", "(/*ERROR*/)"];
    let keeps_comment = marks.iter().any(|mark| source.contains(mark));
    if !keeps_comment && let Some(before) = tokens(source) {
        let before = before.strip_suffix(',').unwrap_or(&before);
        assert_eq!(tokens(code).as_deref(), Some(before), "only comments go");
    }
}

fn check_words(text: &str, document: &Document) {
    let words: Vec<&[u8]> = (text.lines())
        .filter(|line| !is_comment(line.trim()))
        .flat_map(|line: &str| line.split(|next: char| next.is_whitespace() || next == ','))
        .filter(|word| !word.is_empty())
        .map(str::as_bytes)
        .collect();
    if !text.contains('"') && !words.contains(&&b"#"[..]) {
        assert_eq!(document.errors, []);
        assert_eq!(keys(document), words);
    }
}

fn is_comment(content: &str) -> bool {
    content.split_whitespace().next() == Some("#")
}

/// The tokens of `code` with no white space, which a comment's removal may change.
fn tokens(code: &str) -> Option<String> {
    let stream: TokenStream = code.parse().ok()?;
    Some(stream.to_string().split_whitespace().collect())
}

/// The entries with every key in quotes.
fn written(document: &Document, separator: &str) -> String {
    let entry = |record: &Record| -> String {
        let key = match str::from_utf8(&record.key) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("b\"{}\"", record.key.escape_ascii()),
        };
        match &record.value {
            Some(Value::Code(code)) => format!("{key} => {code}{separator}"),
            _ => key + separator,
        }
    };
    document.records.iter().map(entry).collect()
}
