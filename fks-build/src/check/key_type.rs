//! Key types by name, and those of keys from memory.

use fks_core::generate::{IntegerType, Key, KeyType};

use super::scalar;
use crate::{limits, rust};

/// The key type of this name. `str` and `bytes` spare a shell's user the quotes.
pub(crate) fn named(name: &str) -> Result<KeyType, String> {
    let bare: String = name.replace("'static", "").split_whitespace().collect();
    named_within(&bare, limits::NESTING).ok_or_else(|| {
        format!(
            "unknown key type {}; the types are `&str`, `char`, `bool`, the integer types, their \
             slices and arrays such as `&[u8]` and `[u16; 2]`, and tuples of these",
            scalar::quoted(name)
        )
    })
}

/// `name` has no white space, and may nest `depth` tuples. It is not given to `syn`, because
/// every key type is available without the feature `expressions`.
fn named_within(name: &str, depth: usize) -> Option<KeyType> {
    if let Some(fields) = rust::tuple_fields(name) {
        let depth = depth.checked_sub(1)?;
        let fields = fields.iter().map(|field| named_within(field, depth));
        return fields.collect::<Option<_>>().map(KeyType::Tuple);
    }
    KeyType::scalar_named(name).or_else(|| sequence(if name == "bytes" { "[u8]" } else { name }))
}

/// `&[T]`, `[T]`, `[T;N]` or `&[T;N]`.
fn sequence(name: &str) -> Option<KeyType> {
    let referent = name.strip_prefix('&');
    let inside = (referent.unwrap_or(name).strip_prefix('['))?.strip_suffix(']')?;
    let Some((element, len)) = inside.split_once(';') else {
        return IntegerType::named(inside).map(KeyType::slice_of);
    };
    let array = KeyType::array_of(IntegerType::named(element)?, len.parse().ok()?);
    Some(match referent {
        Some(_) => KeyType::Reference(Box::new(array)),
        None => array,
    })
}

/// `key_type` with bytes in place of each sequence of `i32` that is all bytes in `keys`. Rust
/// makes `[1, 2]` an array of `i32`, and as a key it means two bytes.
pub(crate) fn preferring_bytes(key_type: &KeyType, keys: &[&Key]) -> KeyType {
    let is_bytes = |key: &&Key| match key {
        Key::IntegerSlice(integers) | Key::IntegerArray(integers) => {
            integers.iter().all(|integer| integer.bits() < 256)
        }
        _ => true,
    };
    let narrows = |element: &IntegerType| element.name() == "i32" && keys.iter().all(is_bytes);
    match key_type {
        KeyType::IntegerSlice(element) if narrows(element) => KeyType::Bytes,
        KeyType::IntegerArray(element, len) if narrows(element) => KeyType::Array(*len),
        KeyType::Tuple(types) => {
            let field_type = |(position, field_type)| {
                let fields = keys.iter().filter_map(|key| match key {
                    Key::Tuple(fields) => fields.get(position),
                    _ => None,
                });
                preferring_bytes(field_type, &fields.collect::<Vec<_>>())
            };
            KeyType::Tuple(types.iter().enumerate().map(field_type).collect())
        }
        other => other.clone(),
    }
}
