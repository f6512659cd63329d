//! Plain text: a key on each line, `key => expression`, or words.

mod entry;
pub(crate) mod quoted;
mod words;

pub(crate) use entry::find_arrow;

use super::lookalikes::check_visible;
use super::options::{COMMENT, PATTERN};
use super::{Fields, Format, Log, Reader, Record, Schema, Sink};

/// The bytes that mean nothing to any reader of plain text: a line made of them is a key as it stands.
pub(crate) static IS_ORDINARY: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] = !matches!(
            byte as u8,
            0..=b' ' | 0x7f | b'"' | b'#' | b'\'' | b',' | b';' | b'=' | b'|'
            // These start the invisible characters, other spaces, accents and curly quotes.
            | 0xc2 | 0xcc | 0xcd | 0xd8 | 0xe1..=0xe3 | 0xef | 0xf3
        );
        byte += 1;
    }
    table
};

/// The `reader` says whether a line of several words is an error, one key or several.
pub(super) fn read(text: &str, reader: Reader, sink: &mut dyn Sink, log: &mut Log) {
    if sink.start(Schema::Keys, log).is_break() {
        return;
    }
    // Plain loops over a slice, because build scripts are not optimised.
    let bytes = text.as_bytes();
    let length = bytes.len();
    let mut start = 0;
    let mut line = 1;
    while start < length && !log.is_stopped() {
        let mut end = start;
        let mut is_ordinary = true;
        while end < length && bytes[end] != b'\n' {
            is_ordinary &= IS_ORDINARY[bytes[end] as usize];
            end += 1;
        }
        if !is_ordinary {
            let content = trim(&text[start..end]);
            if is_comment(content) {
                check_comment(line, content, (&text[..start], &text[end..]), log);
            } else if reader == Reader::Of(Format::Words) {
                words::read(line, content, sink, log);
            } else if !content.is_empty()
                && entry::read(line, content, reader, sink, log).is_break()
            {
                return;
            }
        } else if end > start {
            sink.record(key_record(line, &bytes[start..end]), log);
        }
        start = end + 1;
        line += 1;
    }
}

/// Reads the quoted key that starts `text`, and warns of invisible characters that are not escaped.
fn read_quoted<'text>(
    line: u32,
    text: &'text str,
    log: &mut Log,
) -> Result<(Vec<u8>, &'text str), String> {
    let (key, rest) = quoted::read(text)?;
    check_visible(line, text[..text.len() - rest.len()].chars(), log);
    Ok((key, rest))
}

fn key_record(line: u32, key: &[u8]) -> Record<'_> {
    Record {
        line,
        name: Some(key),
        fields: Fields::None,
    }
}

fn is_ordinary(key: &str) -> bool {
    key.bytes().all(|byte| IS_ORDINARY[usize::from(byte)])
}

fn trim(text: &str) -> &str {
    text.trim_matches(|character: char| character.is_whitespace() || character == '\u{feff}')
}

pub(crate) fn is_comment(content: &str) -> bool {
    content
        .strip_prefix('#')
        .is_some_and(|rest| rest.is_empty() || rest.starts_with(char::is_whitespace))
}

/// The lines of `text` that are not blank and no comment, without the white space after them.
pub(crate) fn entry_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let lines = text.lines().map(str::trim_end);
    lines.filter(|line| !line.is_empty() && !is_comment(line.trim_start()))
}

/// Warns about a comment that may be meant as the key `#`.
fn check_comment(line: u32, comment: &str, (before, after): (&str, &str), log: &mut Log) {
    let body = trim(&comment[1..]);
    let is_in_block = || {
        let neighbours = [before.rsplit('\n').nth(1), after.split('\n').nth(1)];
        neighbours
            .into_iter()
            .flatten()
            .any(|neighbour| is_comment(trim(neighbour)))
    };
    if body.starts_with("=>") || (body.is_empty() && !is_in_block()) {
        log.warning(
            line,
            format!(
                "this line was read as a comment; for the key `#`, write \"#\" in quotes, or \
             read the file with {PATTERN}"
            ),
        );
    }
}

/// Adds the warnings for a key that is written without quotes, or fails if it cannot be one.
fn check_unquoted(line: u32, key: &str, log: &mut Log) -> Result<(), String> {
    if is_ordinary(key) {
        return Ok(());
    }
    if key.contains('\u{feff}') {
        return Err(
            "there is a byte-order mark (U+FEFF) inside this line, as when two files are \
                    joined; put a line break in its place"
                .to_owned(),
        );
    }
    if key.starts_with('#') {
        log.warning(
            line,
            format!(
                "this was read as a key, not as a comment; if `#` starts a comment, give it to \
             {COMMENT}, and if not, read the file with {PATTERN} or put the key in double quotes"
            ),
        );
    }
    if is_in_other_quotes(key) {
        log.warning(
            line,
            format!("these quotation marks were read as part of the key; take what is between them with \
             {PATTERN}, or use straight double quotes in their place or around them"),
        );
    }
    check_visible(line, key.chars(), log);
    Ok(())
}

fn is_in_other_quotes(key: &str) -> bool {
    const QUOTES: [char; 9] = ['\'', '‘', '’', '‚', '“', '”', '„', '«', '»'];
    let inner = key
        .strip_prefix(QUOTES)
        .and_then(|rest| rest.strip_suffix(QUOTES));
    inner.is_some_and(|inner| inner.contains(|character| !QUOTES.contains(&character)))
}
