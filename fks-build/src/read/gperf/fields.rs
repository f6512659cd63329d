//! The C fields after a keyword, as cells. Only those that the options name are checked.

use std::borrow::Cow;

use super::c;
use crate::error::excerpt;
use crate::read::column::Position;
use crate::read::options::{self, VALUE_COLUMN};
use crate::read::{Log, Options};

/// The fields that the options name, where the keyword is at index 0.
pub(super) fn used(options: &Options, names: &[String]) -> Result<Vec<Position>, String> {
    let find = |column| {
        let is_own_value = options.key_columns.is_empty()
            && matches!(&options.value_columns[..], [only] if only == column);
        let problem = match Position::find(column, names) {
            Ok(Some(Position::One(0))) if is_own_value => "is the keyword itself",
            Ok(Some(position)) => return Ok(position),
            Ok(None) | Err(_) => "is not a field that the file declares",
        };
        let column = excerpt(column.trim().as_bytes());
        Err(format!(
            "`{column}` {problem}; give {VALUE_COLUMN} {}",
            choices(names)
        ))
    };
    options.columns().map(find).collect()
}

/// The keyword and the fields in `rest`. Those that are not `used` are left empty.
pub(super) fn cells<'key>(
    line: u32,
    keyword: &'key [u8],
    rest: &[u8],
    used: &[Position],
    log: &mut Log,
) -> Result<Vec<Cow<'key, str>>, String> {
    if used.is_empty() {
        return Ok(Vec::new());
    }
    let mut cells = vec![String::from_utf8_lossy(keyword)];
    if rest.trim_ascii().is_empty() {
        return Ok(cells);
    }
    for (index, field) in (1..).zip(c::split(rest, b",")?) {
        cells.push(if used.iter().any(|position| position.contains(index)) {
            read_field(line, field.trim_ascii(), index + 1, log)?.into()
        } else {
            "".into()
        });
    }
    Ok(cells)
}

fn read_field(line: u32, field: &[u8], number: usize, log: &mut Log) -> Result<String, String> {
    if c::is_octal(field) {
        log.warning(
            line,
            format!(
                "field {number} is octal in C, but as a number it is read as decimal here; write \
                 it in decimal or hexadecimal, or in double quotes if it is text"
            ),
        );
    }
    let bytes = match field {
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
    String::from_utf8(bytes).map_err(|_| {
        format!(
            "field {number} is not UTF-8; correct it, or name the file's encoding with {}",
            options::ENCODING
        )
    })
}

pub(super) fn dropped(fields: &[String]) -> String {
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
