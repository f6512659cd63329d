//! A line that is one entry: `key`, or `key => expression`.

use std::borrow::Cow;
use std::ops::ControlFlow;

use super::{check_unquoted, is_ordinary, key_record, quoted, read_quoted, trim};
use crate::read::options::DELIMITER;
use crate::read::{Fields, Format, Log, Reader, Record, Sink, Value};
use crate::rust;

/// A key, and the text after its `=>` if it has one.
type Entry<'text> = (Cow<'text, [u8]>, Option<&'text str>);

/// Reads a trimmed line. Breaks if every other entry would only repeat the error.
pub(super) fn read(
    line: u32,
    content: &str,
    reader: Reader,
    sink: &mut dyn Sink,
    log: &mut Log,
) -> ControlFlow<()> {
    match split(line, content, reader, log) {
        Err(message) => sink.unclear_line(line, message, log),
        Ok((key, Some(code))) => match rust::check_expression(trim(code)) {
            Ok(code) => {
                let value = Value::Code(code);
                let (name, fields) = (Some(&*key), Fields::Value(&value));
                sink.record(Record { line, name, fields }, log);
            }
            Err(message) => {
                log.error(line, message);
                if cfg!(not(feature = "expressions")) {
                    return ControlFlow::Break(());
                }
            }
        },
        Ok((key, None)) => sink.record(key_record(line, &key), log),
    }
    ControlFlow::Continue(())
}

fn split<'text>(
    line: u32,
    content: &'text str,
    reader: Reader,
    log: &mut Log,
) -> Result<Entry<'text>, String> {
    if quoted::starts(content) {
        let (key, rest) = read_quoted(line, content, log)?;
        let code = trim(rest).strip_prefix("=>");
        if code.is_none() && !rest.is_empty() {
            return Err(format!(
                "only `=> value` may follow a quoted key; read a list of keys with {}, or remove \
                 the rest of the line",
                Format::Words.option()
            ));
        }
        return Ok((Cow::Owned(key), code));
    }
    let (key, code) = match find_arrow(content) {
        Some(arrow) => (trim(&content[..arrow]), Some(&content[arrow + 2..])),
        None => (content, None),
    };
    check_unquoted(line, key, log)?;
    if reader == Reader::Text && !is_ordinary(key) {
        check_unambiguous(line, key, code.is_some(), log)?;
    }
    Ok((Cow::Borrowed(key.as_bytes()), code))
}

/// Finds the first `=>` after a space or a word, so that `=>` and `<=>` can be keys.
pub(crate) fn find_arrow(content: &str) -> Option<usize> {
    content
        .match_indices('=')
        .map(|(index, _)| index)
        .find(|&index| {
            content[index + 1..].starts_with('>')
                && content[..index].ends_with(|last: char| last.is_whitespace() || is_word(last))
        })
}

/// Fails if `key`, which has no quotes, could be several keys or a key with its value.
fn check_unambiguous(line: u32, key: &str, has_value: bool, log: &mut Log) -> Result<(), String> {
    if !has_value
        && key
            .split_once("=>")
            .is_some_and(|(_, rest)| rest.contains(is_word))
    {
        return Err(
            "it is unclear where the key ends; write `key => value` with spaces around the \
                    arrow, or put the key in double quotes"
                .to_owned(),
        );
    }
    if key.contains(char::is_whitespace) || has_separating_comma(key) {
        return Err(ambiguous(key, has_value));
    }
    let is_between_words =
        |(index, _)| key[..index].ends_with(is_word) && key[index + 1..].starts_with(is_word);
    if key.match_indices([';', '|']).any(is_between_words) {
        log.warning(
            line,
            format!(
                "this was read as one key, because `;` and `|` do not separate keys; split it with \
             {DELIMITER}, or confirm it with {}",
                Format::Lines.option()
            ),
        );
    }
    Ok(())
}

/// A comma that only leads punctuation, as in `,` or Lisp's `,@`, separates nothing.
fn has_separating_comma(key: &str) -> bool {
    let rest = key.trim_start_matches(',');
    rest.contains(',') || (rest.len() < key.len() && rest.contains(is_word))
}

fn is_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn ambiguous(key: &str, has_value: bool) -> String {
    let (words, lines) = (Format::Words.option(), Format::Lines.option());
    if has_value {
        return format!(
            "the text before `=>` could be one key or several; put the key in double quotes, \
             give each key its own line, or take it as one key with {lines}"
        );
    }
    let may_be_comment = key.starts_with(['#', ';']) || key.contains("//") || key.contains(" #");
    let hint = if may_be_comment {
        "; a comment is a whole line that starts with `# `, or what `--comment` marks"
    } else {
        ""
    };
    format!(
        "this line could be one key or several; split at white space and commas with {words}, \
         take each line as one key with {lines}, or put the key in double quotes{hint}"
    )
}
