//! Values as data that can be packed.
//!
//! A value from a file is first written as its literal, so it passes the same checks as when it is
//! not packed. That literal, or the user's own, is then read.

use fks_core::generate::{IntegerType, NumberType, Packable};

use super::data::Writer;
use super::{DataType, PACKED};
use crate::check::{rust, scalar};
use crate::read::Value;
use crate::read::plain::quoted;

/// `None`, with an error in the log, if values of this type cannot be packed.
pub(super) fn take(
    values: &[Value],
    lines: &[u32],
    (type_name, data_type): (&str, &DataType),
    writer: &mut Writer<'_>,
) -> Option<Packable> {
    let mut reader = Reader {
        values,
        lines,
        data_type: &with_wide_sizes(data_type),
        writer,
    };
    let element = match data_type {
        DataType::Slice(element) => Some(&**element),
        _ => None,
    };
    let number_type = number_type(element.unwrap_or(data_type));
    let packable = match (data_type, element, number_type) {
        (DataType::Str, ..) => Packable::Strings(reader.all(own_text, string)),
        (_, Some(DataType::Str), _) => {
            let own = |value: &Value| match value {
                Value::List(nodes) => nodes.iter().map(|node| own_text(&node.value)).collect(),
                _ => None,
            };
            Packable::StringLists(reader.all(own, |code| list(code, string)))
        }
        (_, Some(DataType::Integer(byte)), Some(of_type)) if byte.name() == "u8" => {
            let byte = |code: &str| Some(number(code, of_type)? as u8);
            let bytes = |code: &str| match code.strip_prefix('b') {
                Some(_) => text(code),
                None => list(code, byte),
            };
            Packable::ByteStrings(reader.all(|_| None, bytes))
        }
        (_, Some(_), Some(of_type)) => {
            let numbers = |code: &str| list(code, |code| number(code, of_type));
            Packable::NumberLists(of_type, reader.all(|_| None, numbers))
        }
        (_, None, Some(of_type)) => {
            Packable::Numbers(of_type, reader.all(|_| None, |code| number(code, of_type)))
        }
        (_, _, None) => {
            writer.log.file_error(format!(
                "values of the type {} cannot be packed, but only strings, byte strings, numbers, \
                 and lists of strings or of numbers; choose one of these, or remove {PACKED}",
                scalar::quoted(&type_name.replace("'static ", ""))
            ));
            return None;
        }
    };
    if let Some(message) = packable.mistake() {
        writer.log.file_error(message);
    }
    Some(packable)
}

struct Reader<'a, 'log> {
    values: &'a [Value],
    lines: &'a [u32],
    data_type: &'a DataType,
    writer: &'a mut Writer<'log>,
}

impl Reader<'_, '_> {
    /// Each value as `direct` takes it, or else as `of_literal` reads its code.
    fn all<T>(
        &mut self,
        direct: impl Fn(&Value) -> Option<T>,
        of_literal: impl Fn(&str) -> Option<T>,
    ) -> Vec<T> {
        let mut all = Vec::with_capacity(self.values.len());
        for (value, &line) in self.values.iter().zip(self.lines) {
            if let Some(data) = direct(value) {
                all.push(data);
                continue;
            }
            if self.writer.log.is_stopped() {
                break;
            }
            self.writer.line = line;
            let read = self.writer.write(value, self.data_type).and_then(|code| {
                of_literal(&code).ok_or_else(|| {
                    format!(
                        "{} is no literal of the values' type, so it cannot be packed; write one, \
                         or remove {PACKED}",
                        scalar::quoted(&code)
                    )
                    .into()
                })
            });
            match read {
                Ok(data) => all.push(data),
                Err(message) => self.writer.log.error(self.writer.line, message),
            }
        }
        all
    }
}

fn number_type(data_type: &DataType) -> Option<NumberType> {
    match data_type {
        DataType::Integer(integer) => Some(NumberType::Integer(*integer)),
        DataType::F32 => Some(NumberType::F32),
        DataType::F64 => Some(NumberType::F64),
        DataType::Char => Some(NumberType::Char),
        DataType::Bool => Some(NumberType::Bool),
        _ => None,
    }
}

/// `u64` for `usize`, so that a literal comes with no check of the target. Packed numbers have their own.
fn with_wide_sizes(data_type: &DataType) -> DataType {
    match data_type {
        DataType::Slice(element) => DataType::Slice(Box::new(with_wide_sizes(element))),
        DataType::Integer(integer) => {
            let wide = IntegerType::named(&integer.name().replace("size", "64"));
            DataType::Integer(wide.unwrap_or(*integer))
        }
        other => other.clone(),
    }
}

/// The text of a value that is a string as it stands.
fn own_text(value: &Value) -> Option<String> {
    match value {
        Value::Cell(text) | Value::Unquoted(text) | Value::String(text) => {
            Some(String::from(&**text))
        }
        _ => None,
    }
}

/// The elements of `&[a, b]`.
fn list<T>(code: &str, element: impl Fn(&str) -> Option<T>) -> Option<Vec<T>> {
    let group = Some(code.strip_prefix('&')?.trim_start()).filter(|rest| rust::is_one_group(rest));
    let inside = group?.strip_prefix('[')?.strip_suffix(']')?;
    rust::split_list(inside, ',')
        .into_iter()
        .map(element)
        .collect()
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
