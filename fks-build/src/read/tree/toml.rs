//! TOML.

use std::rc::Rc;

use toml::de::{DeInteger, DeTable, DeValue};

use super::budget;
use crate::error::visible;
use crate::limits;
use crate::read::source::LineIndex;
use crate::read::{Node, Problem, Value};
use crate::stack::on_large_stack;

pub(super) fn parse(text: &str) -> Result<Node, Problem> {
    budget::check_size(text, limits::TOML_BYTES, ",[{.")?;
    let index = LineIndex::new(text.as_bytes());
    let line_at = |offset| index.line_at(text.as_bytes(), offset);
    // The library allows 80 brackets with a key of 80 parts in each. It drops a table of that depth
    // by recursion, both after a syntax error and when the table is no longer needed.
    let parsed = on_large_stack(|| DeTable::parse(text)).map_err(|message| (None, message))?;
    let table = parsed.map_err(|error| {
        let line = error.span().map(|span| line_at(span.start));
        (line, format!("invalid TOML: {}", visible(error.message())))
    })?;
    let table = DeValue::Table(table.into_inner());
    let root = convert(&table, 1, 1, &line_at);
    on_large_stack(|| drop(table)).map_err(|message| (None, message))?;
    root
}

/// The node for `value`, which is on `line` and at `depth`, counted from 1.
fn convert(
    value: &DeValue<'_>,
    line: u32,
    depth: usize,
    line_at: &dyn Fn(usize) -> u32,
) -> Result<Node, Problem> {
    let child = |value, offset| convert(value, line_at(offset), depth + 1, line_at);
    let value = match value {
        DeValue::Array(_) | DeValue::Table(_) if depth > limits::NESTING => {
            return Err(budget::too_deep(depth, line));
        }
        DeValue::String(text) => Value::String(text.as_ref().into()),
        DeValue::Integer(written) => integer(written).ok_or((
            Some(line),
            "invalid TOML: invalid integer number".to_owned(),
        ))?,
        DeValue::Float(float) => Value::Number(float.as_str().into()),
        DeValue::Boolean(truth) => Value::Bool(*truth),
        DeValue::Datetime(datetime) => Value::String(datetime.to_string().into()),
        DeValue::Array(array) => {
            let elements = (array.iter()).map(|item| child(item.get_ref(), item.span().start));
            Value::list(elements.collect::<Result<_, _>>()?)
        }
        DeValue::Table(table) => {
            // The library sorts a table by name.
            let mut members: Vec<_> = table.iter().collect();
            members.sort_by_key(|(name, _)| name.span().start);
            let members = members.into_iter().map(|(name, value)| {
                let node = child(value.get_ref(), name.span().start)?;
                Ok((Rc::from(name.get_ref().as_ref()), node))
            });
            Value::Object(Rc::new(members.collect::<Result<_, Problem>>()?))
        }
    };
    Ok(Node { line, value })
}

/// An integer in decimal, so that `0x10` is the key that `16` is.
///
/// `None` for text such as `1_0xyz` or `0x`, whose digits the library leaves to its caller.
fn integer(written: &DeInteger<'_>) -> Option<Value> {
    let (text, radix) = (written.as_str(), written.radix());
    let digits = text.trim_start_matches(['+', '-']);
    let is_valid = !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix));
    is_valid.then(
        || match (text.parse::<i128>(), u128::from_str_radix(text, radix)) {
            (_, Ok(number)) if radix != 10 => Value::PrefixedInteger(number.to_string().into()),
            (Ok(number), _) => Value::Number(number.to_string().into()),
            _ => Value::Number(written.to_string().into()),
        },
    )
}
