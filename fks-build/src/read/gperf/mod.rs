//! The input of GNU gperf: declarations, `%%`, keywords, `%%`, C code.
//!
//! Where gperf's manual and gperf 3.1 differ, this follows the program: a keyword without quotes
//! runs to the first delimiter, blanks included.

mod c;
mod declarations;
mod fields;
mod sections;

use super::lookalikes::check_visible;
use super::{Fields, Log, Options, Record, Schema, Sink, options, source};
use crate::error::excerpt;

pub(super) fn read(bytes: &[u8], options: &Options, sink: &mut dyn Sink, log: &mut Log) {
    let keywords = sections::keyword_lines(bytes, log);
    let before = source::lines(bytes).take_while(|&(line, _)| line + 1 < keywords.start);
    let declarations = declarations::read(before, log);
    if declarations.ignores_case {
        sink.ignore_ascii_case();
    }
    let (names, width) = (&declarations.fields, usize::MAX);
    let used = match fields::used(options, names) {
        Ok(used) => used,
        Err(message) => return log.file_error(message),
    };
    let schema = Schema::Cells {
        names,
        width,
        header_line: None,
    };
    if sink.start(schema, log).is_break() {
        return;
    }
    let delimiters = declarations.delimiters.unwrap_or(b",");
    let mut drops_silently = used.is_empty();
    for (line, text) in source::lines(bytes).skip(keywords.start as usize - 1) {
        if line == keywords.end || log.is_stopped() {
            break;
        }
        if text.is_empty() || text[0] == b'#' {
            continue;
        }
        let read = split_keyword(text, delimiters).and_then(|(key, after)| {
            check_spelling(line, &text[..text.len() - after.len()], log);
            let rest = after.get(1..).unwrap_or_default();
            let cells = fields::cells(line, &key, rest, &used, log)?;
            let (name, fields) = (Some(&*key), Fields::Cells(&cells));
            sink.record(Record { line, name, fields }, log);
            Ok(rest)
        });
        match read {
            Err(message) => log.error(line, message),
            Ok(rest) if drops_silently && !rest.trim_ascii().is_empty() => {
                drops_silently = false;
                log.warning(line, fields::dropped(names));
            }
            Ok(_) => {}
        }
    }
}

/// The keyword, and the text from its delimiter on.
fn split_keyword<'text>(
    text: &'text [u8],
    delimiters: &[u8],
) -> Result<(Vec<u8>, &'text [u8]), String> {
    if text.starts_with(b"%") {
        return Err(
            "a declaration cannot stand among the keywords; move it above the first `%%`, \
                    or put a keyword that starts with `%` in double quotes"
                .to_owned(),
        );
    }
    if text.starts_with(b"\"") {
        let (key, after) = c::string(text)?;
        if after.first().is_some_and(|next| !delimiters.contains(next))
            && !after.trim_ascii().is_empty()
        {
            let delimiters = excerpt(delimiters);
            return Err(format!(
                "a delimiter (`{delimiters}`) must follow the closing quote directly"
            ));
        }
        return Ok((key, after));
    }
    match text
        .iter()
        .position(|byte| delimiters.contains(byte))
        .unwrap_or(text.len())
    {
        0 => Err(
            "the line starts with a delimiter; put a keyword that holds one in double quotes"
                .to_owned(),
        ),
        end => Ok((text[..end].to_vec(), &text[end..])),
    }
}

fn check_spelling(line: u32, spelling: &[u8], log: &mut Log) {
    const FIX: &str = "gperf reads it so too; remove them, or put the keyword in double quotes";
    if spelling.iter().all(u8::is_ascii_graphic) {
        return;
    }
    if !spelling.starts_with(b"\"") && spelling.contains(&b' ') {
        let key = excerpt(spelling);
        log.warning(
            line,
            format!("the key \"{key}\" includes spaces, and {FIX}"),
        );
    }
    match str::from_utf8(spelling) {
        Ok(text) => check_visible(line, text.chars(), log),
        Err(_) => log.warning(
            line,
            format!(
                "this keyword is not UTF-8, and its bytes were kept as they are; to convert it, \
                 name the file's encoding with {}, or write the bytes as escapes in a \
                 quoted keyword",
                options::ENCODING
            ),
        ),
    }
}
