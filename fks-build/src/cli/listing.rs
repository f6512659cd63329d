//! Entries as lines of text: `list` and `lookup`.

use std::borrow::Cow;
use std::ffi::OsString;
use std::io::{self, Write};
use std::ops::{Bound, RangeBounds};

use fks_core::generate::{Key, KeyRange, KeyType};

use crate::check::{AnyTable, Solved, scalar};
use crate::error::{Diagnostic, is_invisible, visible};
use crate::messages::Messages;
use crate::read::lookalikes::literal;
use crate::read::{Node, Value};
use crate::rust::DataType;

pub(super) fn list(
    solved: &Solved,
    data_type: Option<&DataType>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let keys: &mut dyn Iterator<Item = Cow<'_, str>> = match &solved.table {
        AnyTable::Keys(table) => &mut table.keys().iter().map(key),
        AnyTable::Filter(filter) => &mut filter.keys().iter().map(key),
        AnyTable::Ranges(_, ranges) => {
            &mut (ranges.all.iter()).map(|range| visible(&range.to_string()).into())
        }
    };
    for (entry, key) in keys.enumerate() {
        out.write_all(key.as_bytes())?;
        end_line(solved.values.get(entry), data_type, out)?;
    }
    Ok(())
}

pub(super) fn lookup(
    solved: &Solved,
    data_type: Option<&DataType>,
    queries: &[OsString],
    out: &mut dyn Write,
) -> io::Result<()> {
    for query in queries {
        let query = query.as_encoded_bytes();
        let found = match super::query::parse(query, &solved.key_type) {
            Ok(key) => answer(&solved.table, &key),
            Err(message) => {
                Messages::Terminal.warn(&Diagnostic::new(message));
                None
            }
        };
        match found {
            Some((words, entry)) => {
                write!(out, "{}\t{words}", shown_key(query))?;
                end_line(solved.values.get(entry), data_type, out)?;
            }
            None => writeln!(out, "{}\tmiss", shown_key(query))?,
        }
    }
    Ok(())
}

/// Unless the key is a miss, what to print of it, and the entry whose value it gets.
fn answer(table: &AnyTable, key: &Key) -> Option<(String, usize)> {
    match table {
        AnyTable::Keys(table) => table
            .find(key)
            .map(|entry| (format!("hit\t{entry}"), entry)),
        AnyTable::Filter(filter) => {
            let place = filter.find(key)?;
            let words = match filter.is_indexed() {
                true => format!("maybe\t{place}"),
                false => "maybe".to_owned(),
            };
            Some((words, filter.entry_in(place)))
        }
        AnyTable::Ranges(table, ranges) => {
            // The table knows the key's value, and not which of the ranges with that value has it.
            let entry = table.find(key)?;
            let position = ranges.all.iter().position(|KeyRange { first, end }| {
                let start = first.as_ref().map_or(Bound::Unbounded, Bound::Included);
                (start, end.as_ref()).contains(key)
            })?;
            Some((format!("hit\t{position}"), entry))
        }
    }
}

/// A key on one line, with nothing hidden.
pub(super) fn key(key: &Key) -> Cow<'_, str> {
    match key {
        Key::Str(text) => shown_key(text.as_bytes()),
        Key::Bytes(bytes) | Key::Array(bytes) => shown_key(bytes),
        Key::Char(letter) => shown_key(letter.to_string().as_bytes()).into_owned().into(),
        other => other.to_string().into(),
    }
}

fn shown_key(bytes: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(bytes) {
        Ok(blank) if blank.bytes().all(|byte| byte == b' ') => format!("{blank:?}").into(),
        Ok(text) => shown(text),
        Err(_) => literal(&Key::Bytes(bytes.to_vec())).into(),
    }
}

/// `text` as it is, or as a Rust literal if it has an invisible character or looks like one.
fn shown(text: &str) -> Cow<'_, str> {
    let opened = text.strip_prefix('b').unwrap_or(text).strip_prefix('"');
    if text.contains(is_invisible) || opened.is_some_and(|rest| rest.ends_with('"')) {
        literal(&Key::Str(text.to_owned())).into()
    } else {
        text.into()
    }
}

fn end_line(
    value: Option<&Value>,
    data_type: Option<&DataType>,
    out: &mut dyn Write,
) -> io::Result<()> {
    match value {
        None => writeln!(out),
        Some(value) => writeln!(out, "\t{}", self::value(value, data_type)),
    }
}

/// A value as the file has it, but with truths and hexadecimal numbers as the table has them.
/// Several columns have tabs between them.
pub(super) fn value(value: &Value, data_type: Option<&DataType>) -> String {
    match (value, &*decoded(value, data_type)) {
        (Value::Tuple(fields), _) => parts(fields.iter(), data_type, self::value).join("\t"),
        (_, Value::Cell(text) | Value::Unquoted(text) | Value::String(text)) => shown(text).into(),
        _ => visible(&json(value, data_type)),
    }
}

fn json(value: &Value, data_type: Option<&DataType>) -> String {
    let string = |text: &str| serde_json::Value::from(text).to_string();
    match &*decoded(value, data_type) {
        Value::Null => "null".to_owned(),
        Value::Bool(truth) => truth.to_string(),
        Value::Code(code) => code.clone(),
        Value::Number(text) | Value::PrefixedInteger(text) | Value::Hex(text) => text.to_string(),
        Value::Cell(text) | Value::Unquoted(text) | Value::String(text) => string(text),
        Value::List(elements) => {
            let elements = elements.iter().map(|node| &node.value);
            format!("[{}]", parts(elements, data_type, json).join(", "))
        }
        Value::Tuple(fields) => format!("({})", parts(fields.iter(), data_type, json).join(", ")),
        Value::Object(members) => {
            let members: Vec<_> = (members.iter())
                .map(|(name, node)| format!("{}: {}", string(name), json(&node.value, None)))
                .collect();
            format!("{{{}}}", members.join(", "))
        }
    }
}

fn parts<'a>(
    values: impl Iterator<Item = &'a Value>,
    data_type: Option<&DataType>,
    show: fn(&Value, Option<&DataType>) -> String,
) -> Vec<String> {
    let show = |(index, value)| show(value, data_type.and_then(|whole| part(whole, index)));
    values.enumerate().map(show).collect()
}

/// The type of the part at `index` of a value of the type `whole`.
fn part(whole: &DataType, index: usize) -> Option<&DataType> {
    match whole {
        DataType::Option(inner) => part(inner, index),
        DataType::Slice(element) => Some(element),
        DataType::Tuple(fields) => fields.get(index),
        _ => None,
    }
}

/// `yes` as `true`, and `0041` as `65` or `A`.
fn decoded<'a>(value: &'a Value, data_type: Option<&DataType>) -> Cow<'a, Value> {
    let decoded = match (value, data_type) {
        (_, Some(DataType::Option(inner))) => return decoded(value, Some(inner)),
        (Value::Hex(text), Some(DataType::Scalar(KeyType::Char | KeyType::Str))) => {
            (scalar::code_points(text).ok()).map(|text| Value::String(text.into()))
        }
        (Value::Hex(text), _)
            if matches!(data_type, Some(DataType::Slice(_)))
                || text.contains(char::is_whitespace) =>
        {
            let words = text.split_whitespace().map(|word| Value::Hex(word.into()));
            Some(Value::list(
                words.map(|value| Node { line: 0, value }).collect(),
            ))
        }
        (Value::Hex(text), _) => {
            (scalar::one_hex(text).ok()).map(|number| Value::Number(number.to_string().into()))
        }
        // Code such as `ON` names a constant, whatever its value is.
        (Value::Code(_), _) => None,
        (_, Some(DataType::Scalar(KeyType::Bool))) => {
            (value.text()).and_then(|text| scalar::yes_or_no(text).ok().map(Value::Bool))
        }
        _ => None,
    };
    decoded.map_or(Cow::Borrowed(value), Cow::Owned)
}

/// "1 key", or "3 keys".
pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
