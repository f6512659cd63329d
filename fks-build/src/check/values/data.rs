//! Values as Rust expressions of a given type. Data becomes literals, and never code unasked.

use std::fmt::Debug;
use std::str::FromStr;

use fks_core::generate::{Integer, IntegerType};

use super::data_type::{self, DataType};
use super::{AS_CODE, VALUE_TYPE, describe_object, literal};
use crate::check::{rust, scalar};
use crate::error::Fault;
use crate::read::options::{PATTERN, WHERE};
use crate::read::{Log, Value};

/// What text is where its type is one of the user's own.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Text {
    Data,
    Code,
}

pub(super) struct Writer<'a> {
    pub(super) text: Text,
    pub(super) log: &'a mut Log,
    /// The line of the value that is being written.
    pub(super) line: u32,
    /// Whether a number that may be hexadecimal has been pointed out.
    pub(super) has_warned: bool,
}

impl Writer<'_> {
    /// After an error, `line` is that of the part at fault.
    pub(super) fn write(&mut self, value: &Value, data_type: &DataType) -> Result<String, Fault> {
        use DataType::{Char, F32, F64, Other, Slice, Str, Struct, Tuple};
        match (value, data_type) {
            (Value::Code(code), _) => checked_code(code, data_type),
            (_, DataType::Option(_)) if is_none(value) => Ok("None".to_owned()),
            (_, DataType::Option(inner)) => Ok(format!("Some({})", self.write(value, inner)?)),
            (Value::Object(members), _) => Err(describe_object(members).into()),
            (_, Other(name)) => match value.text().filter(|_| self.text == Text::Code) {
                Some(code) => Ok(rust::check_expression(code)?),
                None => {
                    self.log.stop(not_data(name));
                    Ok(String::new())
                }
            },
            (_, Struct(path, fields)) => {
                let values = match value {
                    Value::Tuple(values) => values,
                    only => std::slice::from_ref(only),
                };
                let fields = fields.iter().zip(values).map(|((name, data_type), value)| {
                    Ok(format!("{name}: {}", self.write(value, data_type)?))
                });
                let fields = fields.collect::<Result<Vec<_>, Fault>>()?;
                Ok(format!("{path} {{ {} }}", fields.join(", ")))
            }
            (Value::Tuple(values), Tuple(types)) if values.len() == types.len() => {
                self.tuple(values.iter(), types)
            }
            (Value::List(nodes), Tuple(types)) if nodes.len() == types.len() => {
                self.tuple(nodes.iter().map(|node| &node.value), types)
            }
            (Value::List(nodes), Slice(element)) => {
                let mut list = "&[".to_owned();
                for (index, node) in nodes.iter().enumerate() {
                    self.line = node.line;
                    list.extend([
                        if index > 0 { ", " } else { "" },
                        &self.write(&node.value, element)?,
                    ]);
                }
                Ok(list + "]")
            }
            (Value::Hex(text), _) => hexadecimal(text, data_type),
            (Value::Bool(truth), DataType::Bool) => Ok(truth.to_string()),
            (
                Value::Number(text) | Value::PrefixedInteger(text),
                DataType::Integer(_) | F32 | F64,
            )
            | (Value::Cell(text) | Value::Unquoted(text) | Value::String(text), _) => {
                match data_type {
                    Str => Ok(literal::string(text)),
                    Char => scalar::character(text).map(literal::character),
                    DataType::Bool => scalar::yes_or_no(text).map(|truth| truth.to_string()),
                    DataType::Integer(integer_type) => self.integer(text, *integer_type),
                    F32 => self.float::<f32>(text, "f32"),
                    F64 => self.float::<f64>(text, "f64"),
                    Slice(element) if matches!(**element, DataType::Integer(byte) if byte.name() == "u8") => {
                        Ok(format!("b\"{}\"", text.as_bytes().escape_ascii()))
                    }
                    _ => Err(mismatch(value, data_type).into()),
                }
            }
            _ => Err(mismatch(value, data_type).into()),
        }
    }

    fn tuple<'v>(
        &mut self,
        values: impl Iterator<Item = &'v Value>,
        types: &[DataType],
    ) -> Result<String, Fault> {
        let fields = values
            .zip(types)
            .map(|(value, data_type)| self.write(value, data_type));
        let fields = fields.collect::<Result<Vec<_>, _>>()?;
        let comma = if fields.len() == 1 { "," } else { "" };
        Ok(format!("({}{comma})", fields.join(", ")))
    }

    fn float<F>(&mut self, text: &str, name: &str) -> Result<String, Fault>
    where
        F: FromStr + Debug + Copy + Into<f64>,
    {
        let shown = || scalar::quoted(text);
        let parsed = text.parse::<F>().ok();
        let Some(number) = parsed.filter(|&number| number.into().is_finite()) else {
            return Err(format!(
                "{} is not a finite `{name}`; write it as `1.5` or `-2e3`",
                shown()
            )
            .into());
        };
        if is_altered(text, number.into()) {
            let message = format!(
                "{} becomes {number:?} as an `{name}`; to keep it, give {VALUE_TYPE} a type that \
                 holds it",
                shown()
            );
            self.log.warning(self.line, message);
        }
        Ok(format!("{number:?}"))
    }

    fn integer(&mut self, text: &str, integer_type: IntegerType) -> Result<String, Fault> {
        let integer = scalar::integer(text, integer_type)?;
        if let Some(doubt) = scalar::doubt_about_decimal(text).filter(|_| !self.has_warned) {
            self.log.warning(self.line, doubt);
            self.has_warned = true;
        }
        Ok(literal::integer(integer.to_string(), integer, integer_type))
    }
}

fn is_none(value: &Value) -> bool {
    value.is_null() || matches!(value, Value::Cell(text) | Value::Hex(text) if text.is_empty())
}

/// Cargo turns off rustc's own check of a literal's range in a dependency.
fn checked_code(code: &str, data_type: &DataType) -> Result<String, Fault> {
    let parts = |parts: &[&str], types: &mut dyn Iterator<Item = &DataType>| {
        let checked = parts
            .iter()
            .zip(types)
            .map(|(part, inner)| checked_code(part, inner));
        let checked = checked.collect::<Result<Vec<_>, _>>()?;
        Ok::<_, Fault>((checked != parts).then(|| checked.join(", ")))
    };
    let inside = |open, close| {
        code.strip_prefix(open)
            .and_then(|rest| rest.strip_suffix(close))
    };
    let guarded = match (data_type, inside("Some(", ')'), inside("&[", ']')) {
        (DataType::Integer(integer_type), ..) => {
            match scalar::any_integer(code.trim_end_matches(integer_type.name())) {
                Ok(integer) => {
                    let integer = scalar::in_range(integer, *integer_type)?;
                    Some(literal::integer(code.to_owned(), integer, *integer_type))
                }
                Err(_) => None,
            }
        }
        (DataType::Option(inner), Some(code), _) => {
            Some(format!("Some({})", checked_code(code, inner)?))
        }
        (DataType::Slice(element), _, Some(list)) => {
            let elements = parts(
                &rust::split_list(list, ','),
                &mut std::iter::repeat(&**element),
            )?;
            elements.map(|elements| format!("&[{elements}]"))
        }
        (DataType::Tuple(types), ..) => match rust::tuple_fields(code) {
            Some(fields) if fields.len() == types.len() => {
                parts(&fields, &mut types.iter())?.map(|fields| format!("({fields},)"))
            }
            _ => None,
        },
        _ => None,
    };
    Ok(guarded.unwrap_or_else(|| code.to_owned()))
}

/// Several numbers in one cell are a slice, or the characters of a string.
fn hexadecimal(text: &str, data_type: &DataType) -> Result<String, Fault> {
    match data_type {
        DataType::Integer(integer_type) => {
            let integer = scalar::in_range(Integer::from(scalar::one_hex(text)?), *integer_type)?;
            Ok(literal::integer(
                integer.to_string(),
                integer,
                *integer_type,
            ))
        }
        DataType::Char => match scalar::code_point(scalar::one_hex(text)?) {
            Ok(letter) => Ok(literal::character(letter)),
            Err(message) => Err(format!(
                "{message}, or pick the other records with {WHERE} or {PATTERN}"
            )
            .into()),
        },
        DataType::Str => scalar::code_points(text).map(|text| literal::string(&text)),
        DataType::Slice(element) => {
            let elements = text
                .split_whitespace()
                .map(|word| hexadecimal(word, element));
            Ok(format!(
                "&[{}]",
                elements.collect::<Result<Vec<_>, _>>()?.join(", ")
            ))
        }
        _ => Err(mismatch(&Value::Hex(text.into()), data_type).into()),
    }
}

/// Whether `number` lost a digit of the integer `text`, or all of a `text` such as `1e-400`. That
/// `0.1` is rounded surprises no one.
fn is_altered(text: &str, number: f64) -> bool {
    let digits = text.trim_start_matches(['+', '-', '0']);
    if number == 0.0 {
        let significand = digits.split(['e', 'E']).next().unwrap_or_default();
        return significand.contains(|digit| matches!(digit, '1'..='9'));
    }
    digits.bytes().all(|byte| byte.is_ascii_digit()) && digits != format!("{:.0}", number.abs())
}

fn not_data(type_name: &str) -> String {
    format!(
        "the values are data, which cannot be checked against {}; set {VALUE_TYPE} to {}, or \
         pass {AS_CODE} if they are Rust expressions",
        scalar::quoted(type_name),
        data_type::TYPES
    )
}

fn mismatch(value: &Value, data_type: &DataType) -> String {
    let found = match value {
        Value::Null => "`null`".to_owned(),
        Value::Bool(_) => "`true` or `false`".to_owned(),
        Value::Number(_) | Value::PrefixedInteger(_) | Value::Hex(_) => "a number".to_owned(),
        Value::Code(_) | Value::Cell(_) | Value::Unquoted(_) => "text".to_owned(),
        Value::String(_) => "a string".to_owned(),
        Value::List(elements) => format!("a list of {}", elements.len()),
        Value::Object(_) => "an object".to_owned(),
        Value::Tuple(fields) => format!("{} columns", fields.len()),
    };
    let wanted = data_type.wanted();
    format!(
        "the value is {found}, where its type needs {wanted}; correct it or choose another type"
    )
}
