//! JSON: an array of keys, or an object.
//!
//! Every element is first taken as a slice of the text. That keeps numbers as written and
//! repeated keys apart, and the slice's address gives the line.

use std::collections::BTreeSet;
use std::fmt;

use serde_core::de::{Deserializer as _, MapAccess, SeqAccess, Visitor};
use serde_json::Deserializer;
use serde_json::de::StrRead;
use serde_json::value::RawValue;

use super::collector::Collector;
use super::{Json, Value, source};
use crate::error::{excerpt, visible};
use crate::limits;

pub(super) fn read(text: &str, collector: &mut Collector<'_>) {
    if let Err((line, message)) = check_depth(text.as_bytes()) {
        return collector.error(line, message);
    }
    let mut lines: LineFinder<'_> = LineFinder {
        text,
        offset: 0,
        line: 1,
    };
    let start: &str = text.trim_start();
    if !start.starts_with(['[', '{']) {
        let message: &str = "expected a JSON array of keys, or an object of keys and values; \
            nothing, not even a comment, may come before its `[` or `{`";
        return collector.error(lines.line_of(start), message);
    }
    let mut entries: usize = 0;
    let mut has_list: bool = false;
    let parsed: serde_json::Result<()> = for_each_entry(text, &mut |key, value| {
        entries += 1;
        has_list = value.is_some_and(|value| value.starts_with(['[', '{']));
        if !collector.is_full() {
            read_entry(lines.line_of(key), key, value, collector);
        }
    });
    match parsed {
        Err(error) => collector.error(error.line().max(1) as u32, invalid(&error)),
        Ok(()) if entries == 1 && has_list => collector.warning(
            lines.line,
            "this name was read as the only key; if the keys are inside its value, \
             remove the object around that",
        ),
        Ok(()) => {}
    }
}

fn read_entry(line: u32, key: &str, value: Option<&str>, collector: &mut Collector<'_>) {
    let value: Option<&str> = value.filter(|_| !collector.is_counting());
    match (read_key(key), value.map(read_value).transpose()) {
        (Ok(key), Ok(value)) => {
            if !key.is_ascii() {
                // JSON has ASCII's controls only as escapes, which are in plain sight.
                collector
                    .check_visible(line, key.chars().filter(|character| !character.is_ascii()));
            }
            collector.check_padding(line, key.as_bytes(), "remove them unless they are meant");
            collector.add(line, key.as_bytes(), value.map(Value::Json));
        }
        (Err(message), _) | (_, Err(message)) => collector.error(line, message),
    }
}

fn read_key(raw: &str) -> Result<String, String> {
    if raw.starts_with('"') {
        return read_string(raw);
    }
    if raw
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b'-')
    {
        return Ok(raw.to_owned());
    }
    let fix: &str = if raw.starts_with(['[', '{']) {
        "write a set as [\"key\", ...] and a map as {\"key\": value, ...}"
    } else {
        "put it in double quotes"
    };
    Err(format!(
        "a key must be a string or an integer, not `{}`; {fix}",
        excerpt(raw.as_bytes())
    ))
}

fn read_string(raw: &str) -> Result<String, String> {
    // The syntax has been checked, which leaves one way to fail.
    serde_json::from_str(raw).map_err(|_| {
        format!(
            "the string {} holds half of a surrogate pair; write both halves",
            excerpt(raw.as_bytes())
        )
    })
}

/// The recursion is bounded by [`check_depth`].
fn read_value(raw: &str) -> Result<Json, String> {
    match raw.as_bytes() {
        b"null" => Ok(Json::Null),
        b"true" => Ok(Json::Bool(true)),
        b"false" => Ok(Json::Bool(false)),
        [b'"', ..] => read_string(raw).map(Json::String),
        [b'[', ..] => entries(raw)?
            .into_iter()
            .map(|(element, _)| read_value(element))
            .collect::<Result<Vec<Json>, String>>()
            .map(Json::Array),
        [b'{', ..] => read_object(raw),
        _ => Ok(Json::Number(raw.to_owned())),
    }
}

fn read_object(raw: &str) -> Result<Json, String> {
    let mut names: BTreeSet<String> = BTreeSet::new();
    let mut members: Vec<(String, Json)> = Vec::new();
    for (name, value) in entries(raw)? {
        let name: String = read_string(name)?;
        if !names.insert(name.clone()) {
            let name: String = excerpt(name.as_bytes());
            return Err(format!(
                "this key's value has two members named \"{name}\"; remove one"
            ));
        }
        members.push((name, read_value(value.unwrap_or("null"))?));
    }
    Ok(Json::Object(members))
}

fn entries(container: &str) -> Result<Vec<(&str, Option<&str>)>, String> {
    let mut entries: Vec<(&str, Option<&str>)> = Vec::new();
    for_each_entry(container, &mut |key, value| entries.push((key, value)))
        .map_err(|error| invalid(&error))?;
    Ok(entries)
}

/// Calls `visit` with each element of an array, or with each name and value of an object.
fn for_each_entry<'text>(
    container: &'text str,
    visit: &mut dyn FnMut(&'text str, Option<&'text str>),
) -> serde_json::Result<()> {
    let mut deserializer: Deserializer<StrRead<'text>> = Deserializer::from_str(container);
    deserializer.deserialize_any(Entries(visit))?;
    deserializer.end()
}

struct Entries<'visit, 'text>(&'visit mut dyn FnMut(&'text str, Option<&'text str>));

impl<'text> Visitor<'text> for Entries<'_, 'text> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an array or an object")
    }

    fn visit_seq<Array: SeqAccess<'text>>(self, mut array: Array) -> Result<(), Array::Error> {
        while let Some(element) = array.next_element::<&RawValue>()? {
            (self.0)(element.get(), None);
        }
        Ok(())
    }

    fn visit_map<Object: MapAccess<'text>>(self, mut object: Object) -> Result<(), Object::Error> {
        while let Some((name, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            (self.0)(name.get(), Some(value.get()));
        }
        Ok(())
    }
}

/// Gives the lines of slices of `text`, which must come in order.
struct LineFinder<'text> {
    text: &'text str,
    offset: usize,
    line: u32,
}

impl LineFinder<'_> {
    fn line_of(&mut self, slice: &str) -> u32 {
        let offset: usize = slice.as_ptr().addr() - self.text.as_ptr().addr();
        self.line += source::count(&self.text.as_bytes()[self.offset..offset], b'\n') as u32;
        self.offset = offset;
        self.line
    }
}

/// Fails with the line on which the nesting is deepest, if that is past the limit.
fn check_depth(bytes: &[u8]) -> Result<(), (u32, String)> {
    let (mut depth, mut deepest, mut deepest_at): (usize, usize, usize) = (0, 0, 0);
    let mut is_in_string: bool = false;
    let mut position: usize = 0;
    while position < bytes.len() {
        match (bytes[position], is_in_string) {
            (b'"', _) => is_in_string = !is_in_string,
            (b'\\', true) => position += 1,
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > deepest {
            (deepest, deepest_at) = (depth, position);
        }
        position += 1;
    }
    if deepest <= limits::NESTING {
        return Ok(());
    }
    let line: u32 = source::count(&bytes[..deepest_at], b'\n') as u32 + 1;
    Err((
        line,
        format!(
            "the JSON is nested {deepest} deep, and the limit is {}",
            limits::NESTING
        ),
    ))
}

fn invalid(error: &serde_json::Error) -> String {
    let described: String = visible(&error.to_string());
    // The diagnostic gives the line itself.
    let reason: &str = described
        .rsplit_once(" at line ")
        .map_or(&described, |(reason, _)| reason);
    format!("invalid JSON at column {}: {reason}", error.column())
}
