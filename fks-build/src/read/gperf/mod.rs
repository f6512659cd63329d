//! The input of GNU gperf: declarations, `%%`, keywords, `%%`, C code.
//!
//! Where gperf's manual and gperf 3.1 differ, this follows the program: a keyword without quotes
//! runs to the first delimiter, blanks included.

mod c;
mod declarations;

use super::collector::Collector;
use super::options::{self, VALUE_COLUMN};
use super::{Options, Value, source};
use crate::error::excerpt;
use declarations::Declarations;

pub(super) fn read(bytes: &[u8], options: &Options, collector: &mut Collector<'_>) {
    let (first_line, end_line): (u32, u32) = keyword_section(bytes, collector);
    let declarations: Declarations<'_> = declarations::read(
        source::lines(bytes).take_while(|&(line, _)| line + 1 < first_line),
        collector,
    );
    let field: Option<usize> = options.value_column.as_deref().and_then(|column| {
        find_field(column, &declarations.fields)
            .map_err(|message| collector.file_error(message))
            .ok()
    });
    let mut drops_silently: bool = options.value_column.is_none();
    for (line, text) in source::lines(bytes).skip(first_line as usize - 1) {
        if line == end_line || collector.is_full() {
            break;
        }
        if text.is_empty() || text[0] == b'#' {
            continue;
        }
        match read_keyword(line, text, declarations.delimiters, field, collector) {
            Err(message) => collector.error(line, message),
            Ok(rest) if drops_silently && !rest.trim_ascii().is_empty() => {
                drops_silently = false;
                collector.warning(line, dropped_fields(&declarations.fields));
            }
            Ok(_) => {}
        }
    }
}

/// The first line of the keywords, and the line after their last.
fn keyword_section(bytes: &[u8], collector: &mut Collector<'_>) -> (u32, u32) {
    let separators: Vec<u32> = source::lines(bytes)
        .filter(|(_, text)| text.starts_with(b"%%"))
        .map(|(line, _)| line)
        .take(2)
        .collect();
    let separator: u32 = match separators[..] {
        [] => return (1, u32::MAX),
        [first, second, ..] => return (first + 1, second),
        [only] => only,
    };
    if declarations::are_present(
        source::lines(bytes)
            .take(separator as usize - 1)
            .map(|(_, text)| text),
    ) {
        return (separator + 1, u32::MAX);
    }
    if source::lines(bytes)
        .skip(separator as usize)
        .any(|(_, text)| !text.trim_ascii().is_empty())
    {
        collector.warning(
            separator,
            "the lines before this only `%%` were read as keywords, and those after it as C code; \
             if that is right, start the file with another `%%`, and if not, end it with one",
        );
    }
    (1, separator)
}

/// Adds the keyword of one line, and returns the text of its other fields.
fn read_keyword<'text>(
    line: u32,
    text: &'text [u8],
    delimiters: &[u8],
    field: Option<usize>,
    collector: &mut Collector<'_>,
) -> Result<&'text [u8], String> {
    let (key, after): (Vec<u8>, &[u8]) = split_keyword(text, delimiters)?;
    let spelling: &[u8] = &text[..text.len() - after.len()];
    check_spelling(line, spelling, collector);
    let rest: &[u8] = after.get(1..).unwrap_or_default();
    let value: Option<Value> = field
        .map(|index| read_field(line, rest, index, collector))
        .transpose()?;
    collector.add(line, &key, value);
    Ok(rest)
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
        let (key, after): (Vec<u8>, &[u8]) = c::string(text)?;
        if after.first().is_some_and(|next| !delimiters.contains(next))
            && !after.trim_ascii().is_empty()
        {
            let delimiters: String = excerpt(delimiters);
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

fn check_spelling(line: u32, spelling: &[u8], collector: &mut Collector<'_>) {
    const FIX: &str = "gperf reads it so too; remove them, or put the keyword in double quotes";
    if spelling.iter().all(u8::is_ascii_graphic) {
        return;
    }
    if !spelling.starts_with(b"\"") && spelling.contains(&b' ') {
        let key: String = excerpt(spelling);
        collector.warning(
            line,
            format!("the key \"{key}\" includes spaces, and {FIX}"),
        );
    }
    match str::from_utf8(spelling) {
        Ok(text) => collector.check_visible(line, text.chars()),
        Err(_) => collector.warning(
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

/// The index of the field that `column` names, where the keyword is at index 0.
fn find_field(column: &str, fields: &[String]) -> Result<usize, String> {
    let wanted: &str = column.trim();
    let index: Option<usize> = options::column_index(wanted)
        .or_else(|| fields.iter().position(|name| name == wanted))
        .or_else(|| {
            fields
                .iter()
                .position(|name| name.eq_ignore_ascii_case(wanted))
        });
    let problem: &str = match index {
        Some(0) => "is the keyword itself",
        Some(index) => return Ok(index),
        None => "is not a field that the file declares",
    };
    let wanted: String = excerpt(wanted.as_bytes());
    Err(format!(
        "`{wanted}` {problem}; give {VALUE_COLUMN} {}",
        choices(fields)
    ))
}

fn read_field(
    line: u32,
    rest: &[u8],
    index: usize,
    collector: &mut Collector<'_>,
) -> Result<Value, String> {
    let number: usize = index + 1;
    let fields: Vec<Vec<u8>> = c::split(rest, b",")?;
    let field: &[u8] = fields
        .get(index - 1)
        .map_or(&[], |field| field.trim_ascii());
    if c::is_octal(field) {
        collector.warning(
            line,
            format!(
                "field {number} is octal in C, but as a number it is read as decimal here; write \
                 it in decimal or hexadecimal, or in double quotes if it is text"
            ),
        );
    }
    let bytes: Vec<u8> = match field {
        [] => {
            return Err(format!(
                "this keyword has no field {number} to be its value; add one"
            ));
        }
        [b'.', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
            return Err(
                "a field with a designator cannot be a value; write the fields in order".to_owned(),
            );
        }
        _ => c::joined_strings(field)?.unwrap_or_else(|| field.to_vec()),
    };
    String::from_utf8(bytes).map(Value::Cell).map_err(|_| {
        format!(
            "field {number} is not UTF-8; correct it, or name the file's encoding with {}",
            options::ENCODING
        )
    })
}

fn dropped_fields(fields: &[String]) -> String {
    format!(
        "the C fields after the keywords were dropped; to keep one as the value, give \
         {VALUE_COLUMN} {}",
        choices(fields)
    )
}

fn choices(fields: &[String]) -> String {
    match fields {
        [] | [_] => "a field's number, where the keyword is 1".to_owned(),
        [_, names @ ..] => format!(
            "a field's name ({}) or number, where the keyword is 1",
            excerpt(names.join(", ").as_bytes())
        ),
    }
}
