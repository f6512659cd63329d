//! Keys as values of their types.

use fks_core::generate::{Integer, Key, KeyType};

use crate::check::scalar;
use crate::error::{Fault, excerpt};
use crate::select::{KeyField, Notation};
use crate::settings::KEY_TYPE;

/// The key that `bytes` spell.
pub(crate) fn parse(bytes: Vec<u8>, key_type: &KeyType) -> Result<Key, Fault> {
    let text = |bytes| {
        String::from_utf8(bytes)
            .map_err(|_| Fault::from(format!("the key is not UTF-8; set {KEY_TYPE} to `&[u8]`")))
    };
    match key_type {
        KeyType::Str => text(bytes).map(Key::Str),
        KeyType::Bytes => Ok(Key::Bytes(bytes)),
        KeyType::Array(length) if bytes.len() == *length => Ok(Key::Array(bytes)),
        KeyType::Array(length) => Err(format!(
            "the key `{}` has {} bytes, and its type holds {length}; use the type `&[u8]`",
            excerpt(&bytes),
            bytes.len()
        )
        .into()),
        KeyType::IntegerSlice(element) | KeyType::IntegerArray(element, _) => {
            if element.name() != "u16" {
                return Err(format!(
                    "text cannot be read as a sequence of `{}`; set {KEY_TYPE} to `&[u16]` for its \
                     UTF-16, or read the keys as hexadecimal numbers",
                    element.name()
                )
                .into());
            }
            let text = text(bytes)?;
            sequence(widened(text.encode_utf16()), key_type)
        }
        KeyType::Reference(array) => parse(bytes, array),
        KeyType::Integer(integer_type) => {
            scalar::integer(&text(bytes)?, *integer_type).map(Key::Integer)
        }
        KeyType::Char => scalar::character(&text(bytes)?).map(Key::Char),
        KeyType::Bool => scalar::truth(&text(bytes)?).map(Key::Bool),
        KeyType::Tuple(_) => Err("text cannot be read as a tuple".into()),
    }
}

/// The key that one column spells. Text of no named type is a string, or bytes if it is not UTF-8.
pub(super) fn parse_field(field: &KeyField<'_>, key_type: Option<&KeyType>) -> Result<Key, Fault> {
    match (field.notation, key_type) {
        (Notation::Hex, _) => parse_hex(field.text, key_type),
        (Notation::Text, Some(key_type)) => parse(field.text.to_vec(), key_type),
        (Notation::Text, None) => Ok(String::from_utf8(field.text.to_vec())
            .map_or_else(|error| Key::Bytes(error.into_bytes()), Key::Str)),
    }
}

/// The key that `bytes` spell in hexadecimal. Where no type is named, it is any integer.
pub(super) fn parse_hex(bytes: &[u8], key_type: Option<&KeyType>) -> Result<Key, Fault> {
    let text = String::from_utf8_lossy(bytes);
    let number = || scalar::one_hex(&text);
    match key_type {
        None => Ok(Key::Integer(number()?.into())),
        Some(KeyType::Integer(integer_type)) => {
            scalar::in_range(number()?.into(), *integer_type).map(Key::Integer)
        }
        Some(KeyType::Char) => scalar::code_point(number()?).map(Key::Char),
        Some(KeyType::Str) => scalar::code_points(&text).map(Key::Str),
        Some(of_type @ (KeyType::IntegerSlice(_) | KeyType::IntegerArray(..))) => {
            sequence(widened(scalar::hex_numbers(&text)?), of_type)
        }
        Some(KeyType::Reference(array)) => parse_hex(bytes, Some(array)),
        Some(_) => Err(format!(
            "a hexadecimal key is an integer, a `char`, a `&str`, or a sequence of integers \
             wider than a byte; change {KEY_TYPE}"
        )
        .into()),
    }
}

/// These integers as a key that is a slice or an array.
fn sequence(integers: Vec<Integer>, key_type: &KeyType) -> Result<Key, Fault> {
    let element = match *key_type {
        KeyType::IntegerSlice(element) | KeyType::IntegerArray(element, _) => element,
        KeyType::Bytes | KeyType::Array(_) => return parse(to_bytes(&integers)?, key_type),
        _ => {
            return Err(
                format!("the key is a sequence of integers; change or remove {KEY_TYPE}").into(),
            );
        }
    };
    for &integer in &integers {
        scalar::in_range(integer, element)?;
    }
    match *key_type {
        KeyType::IntegerArray(_, len) if integers.len() == len => Ok(Key::IntegerArray(integers)),
        KeyType::IntegerArray(_, len) => {
            let (count, element) = (integers.len(), element.name());
            Err(format!("the key has {count} elements, and its type holds {len}; use the type `&[{element}]`").into())
        }
        _ => Ok(Key::IntegerSlice(integers)),
    }
}

fn widened(numbers: impl IntoIterator<Item = impl Into<u128>>) -> Vec<Integer> {
    Vec::from_iter(numbers.into_iter().map(|number| number.into().into()))
}

fn to_bytes(integers: &[Integer]) -> Result<Vec<u8>, Fault> {
    let byte_type = scalar::integer_type("u8");
    let byte = |&integer| Ok(scalar::in_range(integer, byte_type)?.bits() as u8);
    integers.iter().map(byte).collect()
}

/// A key from memory as a value of the type that the user named. Text and bytes are read as a
/// file's are, and so is a sequence of integers that `may_be_bytes`, such as `vec![65, 66]`.
pub(super) fn convert(key: Key, key_type: &KeyType, may_be_bytes: bool) -> Result<Key, Fault> {
    let is_wide = matches!(
        key_type,
        KeyType::IntegerSlice(_) | KeyType::IntegerArray(..)
    );
    match (key, key_type) {
        (Key::Str(text), _) => parse(text.into_bytes(), key_type),
        (Key::Tuple(fields), KeyType::Tuple(types)) if fields.len() == types.len() => {
            let convert = |(field, of_type)| convert(field, of_type, may_be_bytes);
            let fields = fields.into_iter().zip(types).map(convert);
            fields.collect::<Result<_, _>>().map(Key::Tuple)
        }
        (key, KeyType::Reference(array)) => convert(key, array, may_be_bytes),
        (Key::Bytes(bytes) | Key::Array(bytes), _) if is_wide => sequence(widened(bytes), key_type),
        (Key::Bytes(bytes) | Key::Array(bytes), _) => parse(bytes, key_type),
        (Key::Integer(integer), KeyType::Integer(integer_type)) => {
            scalar::in_range(integer, *integer_type).map(Key::Integer)
        }
        (Key::IntegerSlice(integers) | Key::IntegerArray(integers), _) => {
            match may_be_bytes && !is_wide {
                true => parse(to_bytes(&integers)?, key_type),
                false => sequence(integers, key_type),
            }
        }
        (key @ Key::Char(_), KeyType::Char) | (key @ Key::Bool(_), KeyType::Bool) => Ok(key),
        (key, _) => {
            let key = scalar::quoted(&key.to_string());
            Err(format!(
                "the key {key} is not of the type given to `.key_type(..)`; remove that call"
            )
            .into())
        }
    }
}
