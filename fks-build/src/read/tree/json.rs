//! JSON.
//!
//! Every value is first taken as a slice of the text. That keeps numbers as written and repeated
//! names apart, and the slice's address gives the line.

use std::fmt;
use std::rc::Rc;

use serde_core::de::{Deserializer as _, MapAccess, SeqAccess, Visitor};
use serde_json::Deserializer;
use serde_json::value::RawValue;

use super::budget::{self, Budget};
use crate::error::{excerpt, visible};
use crate::limits;
use crate::read::options::COMMENT;
use crate::read::source::LineIndex;
use crate::read::{Node, Problem, Value};

pub(super) fn parse(text: &str) -> Result<Node, Problem> {
    check_limits(text)?;
    let index = LineIndex::new(text.as_bytes());
    let parser = Parser { text, index };
    let start = text.trim_start();
    let line = parser.line_of(start);
    if !start.starts_with(['[', '{']) {
        let message = format!(
            "expected a JSON array of keys, or an object of keys and values; nothing may come \
             before its `[` or `{{` but the comments that {COMMENT} marks"
        );
        return Err((Some(line), message));
    }
    let value = parser.container(text)?;
    Ok(Node { line, value })
}

struct Parser<'text> {
    text: &'text str,
    index: LineIndex,
}

impl<'text> Parser<'text> {
    /// The value that `raw` spells. [`check_limits`] bounds the recursion.
    fn value(&self, raw: &'text str) -> Result<Value, Problem> {
        Ok(match raw.as_bytes() {
            b"null" => Value::Null,
            b"true" => Value::Bool(true),
            b"false" => Value::Bool(false),
            [b'"', ..] => Value::String(self.string(raw)?),
            [b'[' | b'{', ..] => self.container(raw)?,
            _ => Value::Number(raw.into()),
        })
    }

    fn container(&self, raw: &'text str) -> Result<Value, Problem> {
        let (mut elements, mut members) = (Vec::new(), Vec::new());
        let mut add = |name: Option<&'text str>, raw| {
            let line = self.line_of(name.unwrap_or(raw));
            let name = name.map(|name| self.string(name)).transpose()?;
            let value = self.value(raw)?;
            match name {
                Some(name) => members.push((name, Node { line, value })),
                None => elements.push(Node { line, value }),
            }
            Ok(())
        };
        let mut outcome = Ok(());
        let mut deserializer = Deserializer::from_str(raw);
        // After a problem the syntax is still checked to the end, which needs no memory.
        (deserializer.deserialize_any(Children(&mut |name, raw| {
            if outcome.is_ok() {
                outcome = add(name, raw);
            }
        })))
        .and_then(|()| deserializer.end())
        .map_err(|error| invalid(&error, raw))?;
        outcome?;
        members.shrink_to_fit();
        Ok(if raw.trim_start().starts_with('{') {
            Value::Object(Rc::new(members))
        } else {
            Value::list(elements)
        })
    }

    fn string(&self, raw: &str) -> Result<Rc<str>, Problem> {
        if !raw.contains('\\') {
            return Ok(raw[1..raw.len() - 1].into());
        }
        // The syntax has been checked, which leaves one way to fail.
        serde_json::from_str::<String>(raw)
            .map(Rc::from)
            .map_err(|_| {
                let (line, raw) = (self.line_of(raw), excerpt(raw.as_bytes()));
                let message =
                    format!("the string {raw} holds half of a surrogate pair; write both halves");
                (Some(line), message)
            })
    }

    /// The line on which `slice`, a part of the text, starts.
    fn line_of(&self, slice: &str) -> u32 {
        let offset = slice.as_ptr().addr() - self.text.as_ptr().addr();
        self.index.line_at(self.text.as_bytes(), offset)
    }
}

/// Calls a function with each element of an array, or with each name and value of an object.
struct Children<'visit, 'text>(&'visit mut dyn FnMut(Option<&'text str>, &'text str));

impl<'text> Visitor<'text> for Children<'_, 'text> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an array or an object")
    }

    fn visit_seq<Array: SeqAccess<'text>>(self, mut array: Array) -> Result<(), Array::Error> {
        while let Some(element) = array.next_element::<&RawValue>()? {
            (self.0)(None, element.get());
        }
        Ok(())
    }

    fn visit_map<Object: MapAccess<'text>>(self, mut object: Object) -> Result<(), Object::Error> {
        while let Some((name, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            (self.0)(Some(name.get()), value.get());
        }
        Ok(())
    }
}

/// Counts the outermost values and the nesting before anything is stored. Nesting past the limit is
/// reported on the line where it is deepest.
fn check_limits(text: &str) -> Result<(), Problem> {
    let bytes = text.as_bytes();
    let (mut depth, mut deepest, mut deepest_line) = (0_usize, 0, 0);
    let mut is_in_string = false;
    let (mut position, mut line) = (0, 1);
    let (mut budget, mut is_value_due) = (Budget::new(text), false);
    while position < bytes.len() {
        let byte = bytes[position];
        if byte == b'\n' {
            line += 1;
        } else if !is_in_string && !byte.is_ascii_whitespace() {
            if is_value_due && !matches!(byte, b']' | b'}') && depth == 1 {
                budget.spend(1, line)?;
            }
            is_value_due = matches!(byte, b'[' | b'{' | b',');
        }
        match (byte, is_in_string) {
            (b'"', _) => is_in_string = !is_in_string,
            (b'\\', true) => position += 1,
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > deepest {
            (deepest, deepest_line) = (depth, line);
        }
        position += 1;
    }
    if deepest <= limits::NESTING {
        return Ok(());
    }
    Err(budget::too_deep(deepest, deepest_line))
}

/// Describes a syntax error. Its place is in the whole `text`, which is parsed before any part.
fn invalid(error: &serde_json::Error, text: &str) -> Problem {
    let described = visible(&error.to_string());
    // The diagnostic gives the line itself.
    let reason = (described.rsplit_once(" at line ")).map_or(&*described, |(reason, _)| reason);
    let (line, column) = (error.line().max(1), error.column());
    let content = text.lines().nth(line - 1).unwrap_or_default();
    let rest = content.get(column.saturating_sub(1)..).unwrap_or_default();
    let fix = if rest.starts_with("//") {
        "; drop comments with `--comment //` (in build.rs, `.comment(\"//\")`)"
    } else if rest.starts_with(['{', '[']) && reason == "trailing characters" {
        "; if this is JSON Lines, with a value on each line, make one array of it with `jq -s`"
    } else {
        ""
    };
    let message = format!("invalid JSON at column {column}: {reason}{fix}");
    (Some(line as u32), message)
}
