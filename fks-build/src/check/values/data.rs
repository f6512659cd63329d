//! Values as Rust expressions of a given type. Data becomes literals, and never code unasked.

use std::fmt::Debug;
use std::str::FromStr;
use std::{iter, slice};

use fks_core::generate::{Integer, IntegerType, Key, KeyType};

use crate::check::{Report, keys, scalar};
use crate::error::Fault;
use crate::read::lookalikes::literal;
use crate::read::options::{PATTERN, RECORDS, VALUE_COLUMN, WHERE};
use crate::read::{Member, Value, column};
use crate::rust::{self, DataType};
use crate::settings::{AS_CODE, VALUE_TYPE};

pub(super) struct Writer<'a> {
    pub(super) report: &'a mut Report,
    /// Whether text is code where its type is one of the user's own.
    pub(super) takes_code: bool,
    /// Packed numbers have a check of the target's width of their own, and need none in a literal.
    pub(super) is_packed: bool,
    /// The line of the value that is being written, or of its part.
    pub(super) line: u32,
    /// Whether a number that may be hexadecimal has been pointed out.
    pub(super) has_warned: bool,
}

impl Writer<'_> {
    /// What `convert` makes of each value. Where it fails, the report gets an error instead.
    pub(super) fn each<T>(
        &mut self,
        values: &[Value],
        convert: impl Fn(&mut Self, &Value) -> Result<T, Fault>,
    ) -> Vec<T> {
        let mut all = Vec::with_capacity(values.len());
        for (entry, value) in values.iter().enumerate() {
            if self.report.log.is_stopped() {
                break;
            }
            self.line = self.report.line(entry);
            match convert(self, value) {
                Ok(converted) => all.push(converted),
                Err(fault) => self.report.log.error(self.line, fault),
            }
        }
        all
    }

    /// After an error, `line` is that of the part at fault.
    pub(super) fn write(&mut self, value: &Value, data_type: &DataType) -> Result<String, Fault> {
        use DataType::{F32, F64, Other, Scalar, Slice, Struct, Tuple};
        match (value, data_type) {
            (Value::Code(code), _) => self.checked_code(code, data_type),
            (_, DataType::Option(_)) if is_none(value) => Ok("None".to_owned()),
            (_, DataType::Option(inner)) => Ok(format!("Some({})", self.write(value, inner)?)),
            (Value::Object(members), _) => Err(describe_object(members).into()),
            (_, Other(name)) => match value.text().filter(|_| self.takes_code) {
                Some(code) => Ok(rust::check_expression(code)?),
                None => {
                    self.report.log.stop(not_data(name));
                    Ok(String::new())
                }
            },
            (_, Struct(path, fields)) => {
                let values = match value {
                    Value::Tuple(values) => values,
                    only => slice::from_ref(only),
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
            (Value::List(nodes), Slice(element)) => list(nodes.iter().map(|node| {
                self.line = node.line;
                self.write(&node.value, element)
            })),
            (Value::Hex(text), _) => self.hexadecimal(text, data_type),
            (Value::Bool(truth), Scalar(KeyType::Bool)) => Ok(truth.to_string()),
            (
                Value::Number(text) | Value::PrefixedInteger(text),
                Scalar(KeyType::Integer(_)) | F32 | F64,
            )
            | (Value::Cell(text) | Value::Unquoted(text) | Value::String(text), _) => {
                match data_type {
                    Scalar(KeyType::Bool) => Ok(scalar::yes_or_no(text)?.to_string()),
                    Scalar(of_type) => {
                        let key = keys::parse(text.as_bytes().to_vec(), of_type)?;
                        if let (Key::Integer(_), false) = (&key, self.has_warned) {
                            self.has_warned =
                                scalar::warn_if_hex(text, self.line, &mut self.report.log);
                        }
                        Ok(self.scalar(&key, of_type))
                    }
                    F32 => self.float::<f32>(text, "f32"),
                    F64 => self.float::<f64>(text, "f64"),
                    Slice(element) if element.is_byte() => {
                        Ok(literal(&Key::Bytes(text.as_bytes().to_vec())))
                    }
                    _ => Err(mismatch(value, data_type)),
                }
            }
            _ => Err(mismatch(value, data_type)),
        }
    }

    fn tuple<'v>(
        &mut self,
        values: impl Iterator<Item = &'v Value>,
        types: &[DataType],
    ) -> Result<String, Fault> {
        let fields = iter::zip(values, types).map(|(value, of_type)| self.write(value, of_type));
        Ok(rust::tuple(&fields.collect::<Result<Vec<_>, _>>()?))
    }

    fn float<F>(&mut self, text: &str, name: &str) -> Result<String, Fault>
    where
        F: FromStr + Debug + Copy + Into<f64>,
    {
        let parsed = text.parse::<F>().ok();
        let Some(number) = parsed.filter(|&number| number.into().is_finite()) else {
            return Err(scalar::misfit(
                text,
                &format!("a finite `{name}`, as `1.5` and `-2e3` are"),
            ));
        };
        if is_altered(text, number.into()) {
            let message = format!(
                "{} becomes {number:?} as an `{name}`; to keep it, give {VALUE_TYPE} a type that \
                 holds it",
                scalar::quoted(text)
            );
            self.report.log.warning(self.line, message);
        }
        Ok(format!("{number:?}"))
    }

    /// Several numbers in one cell are a slice, or the characters of a string.
    fn hexadecimal(&self, text: &str, data_type: &DataType) -> Result<String, Fault> {
        match data_type {
            DataType::Scalar(of_type) if *of_type != KeyType::Bool => {
                match keys::parse_hex(text.as_bytes(), Some(of_type)) {
                    Ok(key) => Ok(self.scalar(&key, of_type)),
                    Err(fault) if *of_type == KeyType::Char && fault.kinds.is_empty() => Err(
                        format!("{fault}, or pick the other records with {WHERE} or {PATTERN}")
                            .into(),
                    ),
                    Err(fault) => Err(fault),
                }
            }
            DataType::Slice(element) => {
                list((text.split_whitespace()).map(|word| self.hexadecimal(word, element)))
            }
            _ => Err(mismatch(&Value::Hex(text.into()), data_type)),
        }
    }

    fn scalar(&self, value: &Key, of_type: &KeyType) -> String {
        match (value, of_type) {
            (Key::Integer(integer), KeyType::Integer(of_type)) => {
                self.with_target_check(integer.to_string(), *integer, *of_type)
            }
            _ => literal(value),
        }
    }

    /// The user's `code`, unless an integer literal in it is outside its type. rustc's own check
    /// of that is a lint, which Cargo turns off in a dependency.
    fn checked_code(&self, code: &str, data_type: &DataType) -> Result<String, Fault> {
        // The parts keep their spelling unless one gains a check of the target.
        let changed = |parts: Vec<&str>, types: &mut dyn Iterator<Item = &DataType>| {
            let checked =
                iter::zip(&parts, types).map(|(part, inner)| self.checked_code(part, inner));
            let checked = checked.collect::<Result<Vec<_>, _>>()?;
            Ok::<_, Fault>((checked != parts).then(|| checked.join(", ")))
        };
        let checked = match data_type {
            DataType::Scalar(KeyType::Integer(of_type)) => {
                match scalar::any_integer(code.trim_end_matches(of_type.name())) {
                    Ok(integer) => {
                        let integer = scalar::in_range(integer, *of_type)?;
                        return Ok(self.with_target_check(code.to_owned(), integer, *of_type));
                    }
                    Err(_) => None,
                }
            }
            DataType::Option(inner) => {
                let parts = code
                    .strip_prefix("Some(")
                    .and_then(|rest| rest.strip_suffix(')'));
                let checked = changed(Vec::from_iter(parts), &mut iter::once(&**inner))?;
                checked.map(|inner| format!("Some({inner})"))
            }
            DataType::Slice(element) => {
                let parts = rust::slice_elements(code).unwrap_or_default();
                changed(parts, &mut iter::repeat(&**element))?.map(|all| format!("&[{all}]"))
            }
            DataType::Tuple(types) => {
                let parts = rust::tuple_fields(code).filter(|parts| parts.len() == types.len());
                changed(parts.unwrap_or_default(), &mut types.iter())?
                    .map(|all| format!("({all},)"))
            }
            _ => None,
        };
        Ok(checked.unwrap_or_else(|| code.to_owned()))
    }

    /// The literal `written`, with a check of the target if it needs a `usize` or `isize` of 64 bits.
    fn with_target_check(&self, written: String, integer: Integer, of_type: IntegerType) -> String {
        let narrow = match of_type.name() {
            "usize" => IntegerType::named("u32"),
            "isize" => IntegerType::named("i32"),
            _ => None,
        };
        if self.is_packed || narrow.is_none_or(|narrow| narrow.range().contains(&integer)) {
            return written;
        }
        let check = "assert!(usize::BITS >= 64, \"this value needs a 64-bit target\")";
        format!("{{ const _: () = {check}; {written} }}")
    }
}

fn list(elements: impl Iterator<Item = Result<String, Fault>>) -> Result<String, Fault> {
    let elements = elements.collect::<Result<Vec<_>, _>>()?;
    Ok(format!("&[{}]", elements.join(", ")))
}

fn is_none(value: &Value) -> bool {
    value.is_null() || matches!(value, Value::Cell(text) | Value::Hex(text) if text.is_empty())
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

/// The message for an object where a value should be.
pub(super) fn describe_object(members: &[Member]) -> String {
    let names: Vec<_> = members.iter().map(|(name, _)| name).collect();
    format!(
        "the value is an object, with the members {}; take one or several with {VALUE_COLUMN}, \
         or if they are the entries, lead to them with {RECORDS}",
        column::list(&names)
    )
}

fn not_data(type_name: &str) -> String {
    format!(
        "the values are data, which cannot be checked against {}; set {VALUE_TYPE} to `&str`, \
         `char`, `bool`, a number type, or an `Option`, a slice or a tuple of these, or pass \
         {AS_CODE} if they are Rust expressions",
        scalar::quoted(type_name),
    )
}

fn mismatch(value: &Value, data_type: &DataType) -> Fault {
    let found = match value {
        Value::Null => "`null`",
        Value::Bool(_) => "`true` or `false`",
        Value::Number(_) | Value::PrefixedInteger(_) | Value::Hex(_) => "a number",
        Value::Code(_) | Value::Cell(_) | Value::Unquoted(_) => "text",
        Value::String(_) => "a string",
        Value::List(elements) => &format!("a list of {}", elements.len()),
        Value::Object(_) => "an object",
        Value::Tuple(fields) => &format!("{} columns", fields.len()),
    };
    let wanted = match data_type {
        DataType::Scalar(KeyType::Bool) => "`true` or `false`",
        DataType::Scalar(KeyType::Integer(_)) | DataType::F32 | DataType::F64 => "a number",
        DataType::Scalar(_) => "a string",
        DataType::Option(inner) => return mismatch(value, inner),
        DataType::Slice(_) => "a list",
        DataType::Tuple(fields) => &format!("{} columns", fields.len()),
        DataType::Struct(..) | DataType::Other(_) => "Rust code",
    };
    format!("the value is {found}, where its type needs {wanted}; give another {VALUE_TYPE}").into()
}
