//! A map's values as Rust expressions of one type.

mod data;
mod infer;
mod packed;

use std::mem;
use std::rc::Rc;

use fks_core::generate::Packable;

use super::{Entries, scalar};
use crate::read::Value;
use crate::rust::{self, DataType, Type};
use crate::settings::{AS_CODE, Duplicates, Field, Form, PACKED, Settings, VALUE_TYPE};
use data::{Writer, describe_object};

/// The values of a map.
pub(crate) struct Values {
    pub(crate) value_type: String,
    pub(crate) written: Written,
}

/// The form in which values go into a table.
pub(crate) enum Written {
    Expressions(Vec<String>),
    Packed(Packable),
}

/// Takes the values out of `entries`. `None` is a set, or else an error in their report.
pub(crate) fn take(entries: &mut Entries, settings: &Settings) -> Option<Values> {
    let mut values = mem::take(&mut entries.values);
    let has_keys = entries.count() > 0;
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
    let errors = make_code(&mut values, settings);
    if !errors.is_empty() {
        report.errors(errors);
        return None;
    }
    let named = named_type(settings).map_err(|message| report.table_error(message));
    let left_to_rustc = type_left_to_rustc(&values, settings).filter(|_| !is_packed);
    let of_type = (named.ok()?.or(left_to_rustc)).or_else(|| infer::value_type(&values, report))?;
    let mut writer = Writer {
        report,
        takes_code: settings.values_as_code,
        is_packed,
        line: 0,
        has_warned: false,
    };
    let written = if is_packed {
        Written::Packed(packed::take(&values, &of_type, &mut writer)?)
    } else {
        let data_type = &of_type.data_type;
        Written::Expressions(writer.each(&values, |writer, value| writer.write(value, data_type)))
    };
    Some(Values {
        value_type: rust::with_static_lifetimes(&of_type.name),
        written,
    })
}

/// An expression never names its value type, so code needs none. Data does, to be written.
fn type_left_to_rustc(values: &[Value], settings: &Settings) -> Option<Type> {
    let unnamed = |value: &Value| matches!(value, Value::Code(_)).then(|| Type::plain("_"));
    match (settings.form, values.first()?) {
        (Form::Items, _) => None,
        (Form::Expression, Value::List(all)) => unnamed(&all.first()?.value).map(Type::slice),
        (Form::Expression, first) => unnamed(first),
    }
}

/// The type that the user gave, checked. With `collect` it may be that of the list or of one value.
pub(crate) fn named_type(settings: &Settings) -> Result<Option<Type>, String> {
    let fields = settings.fields.iter().map(check_field);
    let fields = fields.collect::<Result<Vec<_>, _>>()?;
    let columns = settings.reading.value_columns.len();
    if !fields.is_empty() && (settings.value_type.is_none() || fields.len() != columns) {
        let message = "`.value_field(..)` needs the struct's path in `.value_type(..)`, and takes \
                       the place of `.value_column(..)`";
        return Err(message.to_owned());
    }
    let mut named = match settings.value_type.as_deref() {
        None => return Ok(None),
        Some("str") => Type::plain("&str"),
        Some("bytes") => Type::plain("&[u8]"),
        Some(name) => rust::parse_type(name)?,
    };
    named.data_type = named.data_type.with_fields(&fields);
    let is_slice = matches!(named.data_type, DataType::Slice(_));
    let is_element = settings.duplicates == Duplicates::Collect && !is_slice;
    Ok(Some(if is_element { named.slice() } else { named }))
}

fn check_field(Field { name, rust_type }: &Field) -> Result<(String, DataType), String> {
    if !rust::is_identifier(name) && !name.strip_prefix("r#").is_some_and(rust::is_raw_name) {
        let name = scalar::quoted(name);
        return Err(format!(
            "{name} cannot name a field; write a name such as `code` or `r#type`"
        ));
    }
    Ok((name.clone(), rust::parse_type(rust_type)?.data_type))
}

/// Turns data into code if `--values-as-code` asks for that. Returns the entries whose values are
/// no code, each with a message.
pub(super) fn make_code(values: &mut [Value], settings: &Settings) -> Vec<(usize, String)> {
    // Where several columns have their types, only those of the user's own types are code.
    let has_typed_tuple = settings.reading.value_columns.len() > 1 && settings.value_type.is_some();
    if !settings.values_as_code || has_typed_tuple || !settings.fields.is_empty() {
        return Vec::new();
    }
    let replace = |value: &mut Value| code(value).map(|code| *value = code);
    let failure = |(entry, value): (usize, &mut Value)| {
        let made = match value {
            Value::List(collected) if settings.duplicates == Duplicates::Collect => {
                (Rc::make_mut(collected).iter_mut()).try_for_each(|node| replace(&mut node.value))
            }
            _ => replace(value),
        };
        Some((entry, made.err()?))
    };
    values.iter_mut().enumerate().filter_map(failure).collect()
}

fn code(value: &Value) -> Result<Value, String> {
    match (value, value.text()) {
        (Value::Code(_) | Value::Hex(_), _) => Ok(value.clone()),
        (Value::Tuple(fields), _) => Ok(Value::Tuple(
            fields.iter().map(code).collect::<Result<_, _>>()?,
        )),
        (Value::Object(members), _) => Err(describe_object(members)),
        (_, Some(text)) => rust::check_expression(text).map(Value::Code),
        (_, None) => Err(format!(
            "the value is not Rust code in a string; remove {AS_CODE}"
        )),
    }
}
