//! A line of keys that are separated by white space and commas.

use super::{check_unquoted, key_record, quoted, read_quoted};
use crate::read::options::COMMENT;
use crate::read::{Format, Log, Sink};

pub(super) fn read(line: u32, content: &str, sink: &mut dyn Sink, log: &mut Log) {
    if content.split_whitespace().nth(1) == Some("=>") {
        let lines = Format::Lines.option();
        log.warning(
            line,
            format!(
                "`=>` was read as a key; read a map with {lines}, or write \"=>\" in quotes to \
                 silence this warning"
            ),
        );
    }
    let mut rest = content.trim_start_matches(is_separator);
    while !rest.is_empty() && !log.is_stopped() {
        match read_word(line, rest, sink, log) {
            Ok(after) => rest = after.trim_start_matches(is_separator),
            Err(message) => return log.error(line, message),
        }
    }
}

/// Reads the key at the start of `text`, and returns what follows it.
fn read_word<'text>(
    line: u32,
    text: &'text str,
    sink: &mut dyn Sink,
    log: &mut Log,
) -> Result<&'text str, String> {
    if quoted::starts(text) {
        let (key, rest) = read_quoted(line, text, log)?;
        if rest.starts_with(|next| !is_separator(next)) {
            return Err(
                "a space or a comma must follow a quoted key; write a quote inside a key as `\\\"`"
                    .to_owned(),
            );
        }
        sink.record(key_record(line, &key), log);
        return Ok(rest);
    }
    let (word, rest) = text.split_at(text.find(is_separator).unwrap_or(text.len()));
    if word == "#" {
        return Err(format!(
            "this `#` could be a key or start a comment; write \"#\" in quotes, or give `#` to \
             {COMMENT}"
        ));
    }
    check_unquoted(line, word, log)?;
    sink.record(key_record(line, word.as_bytes()), log);
    Ok(rest)
}

/// Whether `character` ends a word. A byte-order mark does, being where two files were joined.
fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | '\u{feff}')
}
