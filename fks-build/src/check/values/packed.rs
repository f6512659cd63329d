//! Values as data that can be packed.
//!
//! A value from a file is first written as its literal, so it passes the same checks as when it is
//! not packed. That literal, or the user's own, is then read.

use fks_core::generate::{KeyType, NumberType, Packable};

use super::data::Writer;
use crate::check::scalar;
use crate::read::Value;
use crate::read::plain::quoted;
use crate::rust::{self, DataType, Type};
use crate::settings::PACKED;

/// `None`, with an error in the report, if values of this type cannot be packed.
pub(super) fn take(values: &[Value], of_type: &Type, writer: &mut Writer<'_>) -> Option<Packable> {
    let data_type = &of_type.data_type;
    let element = match data_type {
        DataType::Slice(element) => Some(&**element),
        _ => None,
    };
    let number_type = number_type(element.unwrap_or(data_type));
    let typed = (values, data_type);
    let packable = match (data_type, element, number_type) {
        (DataType::Scalar(KeyType::Str), ..) => {
            Packable::Strings(all(writer, typed, own_text, string))
        }
        (_, Some(DataType::Scalar(KeyType::Str)), _) => {
            let own = |value: &Value| match value {
                Value::List(nodes) => nodes.iter().map(|node| own_text(&node.value)).collect(),
                _ => None,
            };
            Packable::StringLists(all(writer, typed, own, |code| list(code, string)))
        }
        (_, Some(element), Some(of_type)) if element.is_byte() => {
            let byte = |code: &str| Some(number(code, of_type)? as u8);
            let bytes = |code: &str| match code.strip_prefix('b') {
                Some(_) => text(code),
                None => list(code, byte),
            };
            Packable::ByteStrings(all(writer, typed, |_| None, bytes))
        }
        (_, Some(_), Some(of_type)) => {
            let numbers = |code: &str| list(code, |code| number(code, of_type));
            Packable::NumberLists(of_type, all(writer, typed, |_| None, numbers))
        }
        (_, None, Some(of_type)) => Packable::Numbers(
            of_type,
            all(writer, typed, |_| None, |code| number(code, of_type)),
        ),
        (_, _, None) => {
            writer.report.table_error(format!(
                "values of the type {} cannot be packed, but only strings, byte strings, numbers, \
                 and lists of strings or of numbers; choose one of these, or remove {PACKED}",
                scalar::quoted(&of_type.name)
            ));
            return None;
        }
    };
    if let Some(message) = packable.mistake() {
        writer.report.table_error(message);
    }
    Some(packable)
}

/// Each value as `direct` takes it, or else as `of_literal` reads its code.
fn all<T>(
    writer: &mut Writer<'_>,
    (values, data_type): (&[Value], &DataType),
    direct: impl Fn(&Value) -> Option<T>,
    of_literal: impl Fn(&str) -> Option<T>,
) -> Vec<T> {
    writer.each(values, |writer, value| {
        if let Some(data) = direct(value) {
            return Ok(data);
        }
        let code = writer.write(value, data_type)?;
        let why = "is no literal of the values' type, so it cannot be packed; write one";
        let fault = || format!("{} {why}, or remove {PACKED}", scalar::quoted(&code)).into();
        of_literal(&code).ok_or_else(fault)
    })
}

fn number_type(data_type: &DataType) -> Option<NumberType> {
    match data_type {
        DataType::Scalar(KeyType::Integer(integer)) => Some(NumberType::Integer(*integer)),
        DataType::Scalar(KeyType::Char) => Some(NumberType::Char),
        DataType::Scalar(KeyType::Bool) => Some(NumberType::Bool),
        DataType::F32 => Some(NumberType::F32),
        DataType::F64 => Some(NumberType::F64),
        _ => None,
    }
}

/// The text of a value that is a string as it stands.
fn own_text(value: &Value) -> Option<String> {
    match value {
        Value::Cell(text) | Value::Unquoted(text) | Value::String(text) => Some(text.to_string()),
        _ => None,
    }
}

/// The elements of `&[a, b]`.
fn list<T>(code: &str, element: impl Fn(&str) -> Option<T>) -> Option<Vec<T>> {
    let elements = rust::slice_elements(code)?;
    elements.into_iter().map(element).collect()
}

fn string(code: &str) -> Option<String> {
    String::from_utf8(text(code).filter(|_| !code.starts_with('b'))?).ok()
}

/// The bytes of a string or a byte string, raw or not.
fn text(code: &str) -> Option<Vec<u8>> {
    let code = &code.replace("\r\n", "\n");
    let Some(raw) = code.strip_prefix('b').unwrap_or(code).strip_prefix('r') else {
        return quoted::whole(code);
    };
    let (hashes, rest) = raw.split_once('"')?;
    let (inside, after) = rest.split_once(&format!("\"{hashes}"))?;
    (after.is_empty() && hashes.bytes().all(|byte| byte == b'#')).then(|| inside.into())
}

/// The bits of a number.
fn number(code: &str, number_type: NumberType) -> Option<u128> {
    let float = |suffix| {
        let digits = code.strip_suffix(suffix).unwrap_or(code).replace('_', "");
        Some(digits).filter(|digits| digits.trim_start_matches('-').starts_with(char::is_numeric))
    };
    match number_type {
        NumberType::Integer(byte) if code.starts_with('b') && byte.name() == "u8" => {
            Some((*character("b", &code[1..])?.first()?).into())
        }
        NumberType::Integer(integer) => {
            let digits = code.strip_suffix(integer.name()).unwrap_or(code);
            Some(scalar::integer(digits, integer).ok()?.bits())
        }
        NumberType::F32 => {
            let number = float("f32")?.parse::<f32>().ok()?;
            number.is_finite().then(|| number.to_bits().into())
        }
        NumberType::F64 => {
            let number = float("f64")?.parse::<f64>().ok()?;
            number.is_finite().then(|| number.to_bits().into())
        }
        NumberType::Char => {
            let text = String::from_utf8(character("", code)?).ok()?;
            Some(text.parse::<char>().ok()?.into())
        }
        NumberType::Bool => Some(code.parse::<bool>().ok()?.into()),
    }
}

/// The bytes of `'x'`. With the `prefix` `b` it is read as a byte.
fn character(prefix: &str, code: &str) -> Option<Vec<u8>> {
    let bytes = match code.strip_prefix('\'')?.strip_suffix('\'')? {
        "\"" => vec![b'"'],
        inside => quoted::whole(&format!("{prefix}\"{inside}\""))?,
    };
    // `b'a' + b'b'` starts and ends as a byte does.
    (prefix.is_empty() || bytes.len() == 1).then_some(bytes)
}
