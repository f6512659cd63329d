//! A map's values as Rust expressions of one type.

mod data;
mod data_type;
mod infer;
pub(crate) mod literal;
mod packed;

use std::mem;
use std::rc::Rc;

use fks_core::generate::Packable;

use super::{Duplicates, Entries, Report, rust, scalar};
use crate::read::options::{RECORDS, VALUE_COLUMN};
use crate::read::{Member, Value, column};
use crate::settings::{Form, Settings};
use data::{Text, Writer};

pub(crate) use data_type::DataType;

const VALUE_TYPE: &str = "`--value-type` (in build.rs, `.value_type(..)`)";
const AS_CODE: &str = "`--values-as-code` (in build.rs, `.values_as_code()`)";
pub(crate) const PACKED: &str = "`--packed` (in build.rs, `.packed()`)";

/// The values of a map.
pub(crate) struct Values {
    pub(crate) value_type: String,
    pub(crate) written: Written,
}

/// The form in which they go into the table.
pub(crate) enum Written {
    Expressions(Vec<String>),
    Packed(Packable),
}

/// Takes the values out of `entries`. `None` is a set, or else an error in their report.
pub(crate) fn take(entries: &mut Entries, settings: &Settings) -> Option<Values> {
    let mut values = mem::take(&mut entries.values);
    let has_keys = !entries.is_empty();
    let report = &mut entries.report;
    let columns = settings.reading.value_columns.len();
    let is_packed = settings.table.packed && settings.table.filter.is_none();
    let is_asked = settings.value_type.is_some() || columns > 0 || is_packed;
    if values.is_empty() && (has_keys || !is_asked) {
        let options = [
            (settings.values_as_code, AS_CODE),
            (settings.value_type.is_some(), VALUE_TYPE),
            (is_packed, PACKED),
        ];
        if let Some((_, option)) = options.iter().find(|(is_set, _)| has_keys && *is_set) {
            report.table_error(format!(
                "{option} is given, and the keys have no values; remove it, or give them values \
                 with `key => value` or a value column"
            ));
        }
        return None;
    }
    // Where several columns have their types, only those of the user's own types are code.
    let is_typed_by_column =
        (columns > 1 && settings.value_type.is_some()) || !settings.fields.is_empty();
    if settings.values_as_code && !is_typed_by_column && !make_code(&mut values, settings, report) {
        return None;
    }
    let value_type = match named_type(settings) {
        Ok(Some(name)) => name,
        Ok(None) if values.is_empty() => "&str".to_owned(),
        Ok(None) => match type_left_to_rustc(&values, settings).filter(|_| !is_packed) {
            Some(placeholder) => placeholder.to_owned(),
            None => infer::value_type(&values, report)?,
        },
        Err(message) => {
            report.table_error(message);
            return None;
        }
    };
    let value_type = with_static_lifetimes(&value_type);
    let data_type = DataType::named(&value_type, &settings.fields);
    let lines: Vec<_> = (0..values.len()).map(|entry| report.line(entry)).collect();
    let mut writer = Writer {
        text: if settings.values_as_code {
            Text::Code
        } else {
            Text::Data
        },
        log: &mut report.log,
        line: 0,
        has_warned: false,
    };
    if is_packed {
        let of_type = (&*value_type, &data_type);
        let written = Written::Packed(packed::take(&values, &lines, of_type, &mut writer)?);
        return Some(Values {
            value_type,
            written,
        });
    }
    let mut expressions = Vec::with_capacity(values.len());
    for (value, line) in values.into_iter().zip(lines) {
        if writer.log.is_stopped() {
            break;
        }
        writer.line = line;
        match writer.write(&value, &data_type) {
            Ok(expression) => expressions.push(expression),
            Err(message) => writer.log.error(writer.line, message),
        }
    }
    Some(Values {
        value_type,
        written: Written::Expressions(expressions),
    })
}

/// An expression never names its value type, so code needs none. Data does, to be written.
fn type_left_to_rustc(values: &[Value], settings: &Settings) -> Option<&'static str> {
    let is_code = |value: &Value| matches!(value, Value::Code(_));
    match (settings.form, values.first()?) {
        (Form::Items, _) => None,
        (Form::Expression, Value::List(collected)) => {
            is_code(&collected.first()?.value).then_some("&[_]")
        }
        (Form::Expression, first) => is_code(first).then_some("_"),
    }
}

/// The type that the user gave, checked. With `collect` it may be that of the list or of one value.
pub(crate) fn named_type(settings: &Settings) -> Result<Option<String>, String> {
    check_fields(settings)?;
    let name = match settings.value_type.as_deref() {
        None => return Ok(None),
        Some("str") => "&str".to_owned(),
        Some("bytes") => "&[u8]".to_owned(),
        Some(name) => rust::check_type(name)?,
    };
    let is_slice = matches!(DataType::named(&name, &[]), DataType::Slice(_));
    let is_element = settings.duplicates == Duplicates::Collect && !is_slice;
    Ok(Some(if is_element {
        format!("&[{name}]")
    } else {
        name
    }))
}

fn check_fields(settings: &Settings) -> Result<(), String> {
    let fields = &settings.fields;
    for field in fields {
        if !rust::is_identifier(&field.name)
            && !field.name.strip_prefix("r#").is_some_and(rust::is_raw_name)
        {
            let name = scalar::quoted(&field.name);
            return Err(format!(
                "{name} cannot name a field; write a name such as `code` or `r#type`"
            ));
        }
        rust::check_type(&field.rust_type)?;
    }
    let columns = settings.reading.value_columns.len();
    if !fields.is_empty() && (settings.value_type.is_none() || fields.len() != columns) {
        let message = "`.value_field(..)` needs the struct's path in `.value_type(..)`, and takes \
                       the place of `.value_column(..)`";
        return Err(message.to_owned());
    }
    Ok(())
}

/// Turns data into code, and returns whether all of it was code.
fn make_code(values: &mut [Value], settings: &Settings, report: &mut Report) -> bool {
    let mut is_code = true;
    for (entry, value) in values.iter_mut().enumerate() {
        let made = match value {
            Value::List(collected) if settings.duplicates == Duplicates::Collect => {
                (Rc::make_mut(collected).iter_mut()).try_for_each(|node| {
                    node.value = code(&node.value)?;
                    Ok(())
                })
            }
            _ => code(value).map(|code| *value = code),
        };
        if let Err(message) = made {
            report.error(entry, message);
            is_code = false;
        }
    }
    is_code
}

fn code(value: &Value) -> Result<Value, String> {
    match (value, value.text()) {
        (Value::Code(_) | Value::Hex(_), _) => Ok(value.clone()),
        (Value::Tuple(fields), _) => fields
            .iter()
            .map(code)
            .collect::<Result<_, _>>()
            .map(Value::Tuple),
        (Value::Object(members), _) => Err(describe_object(members)),
        (_, Some(text)) => rust::check_expression(text).map(Value::Code),
        (_, None) => Err("the value is not Rust code; write that in a string".to_owned()),
    }
}

/// The message for an object where a value should be.
fn describe_object(members: &[Member]) -> String {
    let names: Vec<_> = members.iter().map(|(name, _)| name).collect();
    format!(
        "the value is an object, with the members {}; take one or several with {VALUE_COLUMN}, \
         or if they are the entries, lead to them with {RECORDS}",
        column::list(&names)
    )
}

/// Spells out the `'static` that a `static` item implies and a function's signature does not.
/// References from a function type onward have lifetimes of their own.
fn with_static_lifetimes(rust_type: &str) -> String {
    let mut spelled = String::new();
    let mut word_start = 0;
    for (at, letter) in rust_type.char_indices() {
        let rest = &rust_type[at + letter.len_utf8()..];
        if !letter.is_alphanumeric() && letter != '_' {
            if matches!(&rust_type[word_start..at], "fn" | "Fn" | "FnMut" | "FnOnce") {
                return spelled + &rust_type[at..];
            }
            word_start = at + letter.len_utf8();
        }
        spelled.push(letter);
        if letter == '&' && !rest.trim_start().starts_with('\'') {
            spelled.push_str("'static ");
        }
    }
    spelled
}
